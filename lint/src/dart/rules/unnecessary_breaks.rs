use crate::dart::prelude::*;

rule! {
    /// A `case` ends in a `break`, which Dart 3 does not need.
    ///
    /// Bad:
    /// ```dart
    /// void f(int a) {
    ///   switch (a) {
    ///     case 0:
    ///       f(1);
    ///       break;
    ///   }
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(int a) {
    ///   switch (a) {
    ///     case 0:
    ///       f(1);
    ///   }
    /// }
    /// ```
    RULE = "dart/unnecessary-breaks", dart[BREAK_STMT] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(node.is_in(SWITCH_CASE) && !node.has(IDENT) && node.next_sibling().is_none())?;
    require(ast::Stmt::can_cast(node.prev_sibling()?.kind()) && is_at_least(cx, 3, 0))?;
    let range = TextRange::new(
        node.first_token()?
            .prev_token()
            .filter(|it| it.kind() == WHITESPACE)
            .map_or(node.text_range(), |it| it.text_range())
            .start(),
        node.text_range().end(),
    );
    // A comment after the `break` must not end up within one before it.
    let ends_line = cx.text()[range.end().into()..].starts_with(['\n', '\r']);
    let fix = (ends_line || !cx.text_of(range).contains('\n')).then(|| replace(range, ""));
    Some(RULE.warning(node, "this `break` is not needed").fixed_by("remove it", fix))
}
