use crate::dart::prelude::*;

rule! {
    /// Two string literals are joined with `+`.
    ///
    /// Bad:
    /// ```dart
    /// var s = 'a' + 'b';
    /// ```
    /// Good:
    /// ```dart
    /// var s = 'a' 'b';
    /// ```
    RULE = "dart/prefer-adjacent-string-concatenation", dart[BINARY_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let plus = node.token(PLUS)?;
    let first = node.first_child().filter(is_string)?;
    require(first.next_sibling().as_ref().is_some_and(is_string))?;
    // `''+'a'` would open a multiline string.
    let fix = (plus.prev_token()?.kind() == WHITESPACE).then(|| match plus.next_token() {
        Some(space)
            if space.text().contains('\n')
                && !cx
                    .text_of(TextRange::new(first.text_range().end(), plus.text_range().start()))
                    .contains(['\n', '/']) =>
        {
            replace(TextRange::new(first.text_range().end(), plus.text_range().end()), "")
        }
        _ => delete_word(&plus),
    });
    Some(RULE.warning(&plus, "string literals need no `+`").fixed_by("remove `+`", fix))
}
