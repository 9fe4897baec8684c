use crate::dart::prelude::*;

rule! {
    /// An interpolation has braces around a bare name.
    ///
    /// Bad:
    /// ```dart
    /// String f(int a) => '${a} items';
    /// ```
    /// Good:
    /// ```dart
    /// String f(int a) => '$a items';
    /// ```
    RULE = "dart/unnecessary-brace-in-string-interps", dart[INTERPOLATION] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let inner = node
        .first_child()
        .filter(|it| node.has(INTERPOLATION_OPEN) && matches!(it.kind(), NAME_REF | THIS_EXPR))?;
    let (name, after) = (cx.text_of(inner), &cx.text()[node.text_range().end().into()..]);
    require(
        !name.contains('$')
            && !after.starts_with(|it: char| it.is_ascii_alphanumeric() || it == '_'),
    )?;
    let fix = (!cx.has_comment_in(node.text_range())).then(|| replace(node, format!("${name}")));
    Some(RULE.warning(node, "these braces are not needed").fixed_by("remove them", fix))
}
