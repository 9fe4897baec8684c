use crate::dart::prelude::*;

rule! {
    /// A function type alias has the old form, with no `=`.
    ///
    /// Bad:
    /// ```dart
    /// typedef int Parser(String text);
    /// ```
    /// Good:
    /// ```dart
    /// typedef Parser = int Function(String text);
    /// ```
    RULE = "dart/prefer-generic-function-type-aliases", dart[FUNCTION_ALIAS_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name = name_of(node)?;
    let fix = || {
        let (start, list) = (node.token(TYPEDEF_KW)?.text_range().end(), node.child(PARAMETERS)?);
        let head = TextRange::new(start, list.text_range().start());
        require(!cx.has_comment_in(head) && suits_function_type(&list))?;
        let generics = node.child(TYPE_PARAMETERS).map_or("", |it| cx.text_of(it));
        let returned = type_of(node).map(|it| format!("{} ", cx.text_of(it))).unwrap_or_default();
        Some(replace(head, format!(" {name}{generics} = {returned}Function")))
    };
    Some(
        RULE.warning(&name, "this alias has the old form")
            .fixed_by("write it with `Function`", fix()),
    )
}
