use crate::dart::prelude::*;
use crate::dart::strings::Quoted;

rule! {
    /// A string has double quotes, where single ones would need no escape.
    ///
    /// Bad:
    /// ```dart
    /// var s = "text";
    /// ```
    /// Good:
    /// ```dart
    /// var s = 'text';
    /// ```
    RULE = "dart/prefer-single-quotes", dart[STRING_LITERAL, INTERPOLATED_STRING] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(cx.text_of(node).ends_with('"'))?;
    let string = Quoted::of(node, cx).filter(|it| !it.contains('\''))?;
    // A string within another is easier to read in other quotes.
    require(
        !node.ancestors().any(|it| it.kind() == INTERPOLATION)
            && !node.descendants().skip(1).any(|it| is_string(&it)),
    )?;
    let edits = string.requoting();
    Some(
        RULE.warning(node, "this string could have single quotes")
            .with_fix("change the quotes", edits),
    )
}
