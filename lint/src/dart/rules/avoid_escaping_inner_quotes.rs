use crate::dart::prelude::*;
use crate::dart::strings::Quoted;

rule! {
    /// A string escapes its quotes, where the other quotes would need no escape.
    ///
    /// Bad:
    /// ```dart
    /// var s = 'It\'s';
    /// ```
    /// Good:
    /// ```dart
    /// var s = "It's";
    /// ```
    RULE = "dart/avoid-escaping-inner-quotes", dart[STRING_LITERAL, INTERPOLATED_STRING] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(cx.text_of(node).contains('\\'))?;
    let string = Quoted::of(node, cx).filter(|it| !it.is_raw && !it.is_multiline)?;
    require(string.contains(string.quote) && !string.contains(string.other_quote()))?;
    Some(
        RULE.warning(node, "the other quotes would need no escape")
            .with_fix("change the quotes", string.requoting()),
    )
}
