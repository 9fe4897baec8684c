use crate::dart::prelude::*;

rule! {
    /// A list of arguments, parameters or elements has several lines, and no comma at its end.
    ///
    /// From Dart 3.7 the formatter sets those commas, and the rule does not apply.
    ///
    /// Bad:
    /// ```dart
    /// // @dart = 3.6
    /// var sizes = [
    ///   1
    /// ];
    /// ```
    /// Good:
    /// ```dart
    /// // @dart = 3.6
    /// var sizes = [
    ///   1,
    /// ];
    /// ```
    RULE = "dart/require-trailing-commas", dart[ARGUMENTS, PARAMETERS, LIST_LITERAL, SET_OR_MAP_LITERAL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(cx.text_of(node).contains('\n') && !is_at_least(cx, 3, 7))?;
    let list = node.child(OPTIONAL_PARAMETERS).unwrap_or_else(|| node.clone());
    let last = list.last_child().filter(|it| it.kind() != TYPE_ARGUMENTS)?;
    let close =
        std::iter::successors(last.next_sibling_or_token(), |it| it.next_sibling_or_token())
            .find(|it| !it.kind().is_trivia())?;
    require(close.kind() != COMMA)?;
    let open = node
        .children_with_tokens()
        .find(|it| matches!(it.kind(), L_PAREN | L_BRACKET | L_BRACE))?;
    require(
        !cx.on_one_line(open.text_range().start(), node.text_range().end()) && !may_hug(&last, cx),
    )?;
    let comma = [TextEdit::insert(last.text_range().end(), ",")];
    Some(RULE.warning(close.text_range(), "a trailing comma is missing").with_fix("add it", comma))
}

/// Whether a last item of several lines may end right at the closing bracket.
fn may_hug(item: &SyntaxNode, cx: &Context) -> bool {
    let is_block_like = match item.kind() {
        LIST_LITERAL | SET_OR_MAP_LITERAL => true,
        FUNCTION_EXPR => item.has(BLOCK_BODY),
        CALL_EXPR => {
            item.has(FUNCTION_EXPR)
                && item.child(ARGUMENTS).is_some_and(|it| !cx.text_of(it).contains('\n'))
        }
        _ => is_string(item),
    };
    is_block_like && cx.text_of(item).contains('\n')
}
