use crate::dart::prelude::*;

rule! {
    /// The body of a loop, or of an `if` that has an `else` or several lines, has no braces.
    ///
    /// Bad:
    /// ```dart
    /// void f(bool a) {
    ///   while (a)
    ///     f(a);
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(bool a) {
    ///   while (a) {
    ///     f(a);
    ///   }
    /// }
    /// ```
    RULE = "dart/curly-braces-in-flow-control-structures", dart[IF_STMT, FOR_STMT, WHILE_STMT, DO_STMT] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let (bodies, range) = (bodies_of(node), node.code_range());
    let is_else = node
        .parent()
        .is_some_and(|it| it.kind() == IF_STMT && it.has(ELSE_KW) && node.next_sibling().is_none());
    if node.kind() == IF_STMT
        && bodies.len() == 1
        && !is_else
        && cx.on_one_line(range.start(), range.end())
    {
        return Vec::new();
    }
    let bare = bodies
        .iter()
        .enumerate()
        .filter(|&(index, it)| it.kind() != BLOCK && (index, it.kind()) != (1, IF_STMT));
    bare.map(|(_, it)| {
        RULE.warning(it, "this body should be in braces")
            .fixed_by("add braces", braces(node, it, cx))
    })
    .collect()
}

fn braces(statement: &SyntaxNode, body: &SyntaxNode, cx: &Context) -> Option<[TextEdit; 2]> {
    let before = std::iter::successors(body.first_token()?.prev_token(), SyntaxToken::prev_token)
        .find(|it| !it.kind().is_trivia())?;
    let (start, range) = (before.text_range().end(), body.text_range());
    let open = TextEdit::insert(start, " {");
    if cx.on_one_line(start, range.end()) {
        return Some([open, TextEdit::insert(range.end(), " }")]);
    }
    let line = cx.line_before(statement.code_range().start());
    let indentation = &line[..line.len() - line.trim_start().len()];
    let end =
        body.trailing_comments().last().map_or(range.end(), |comment| comment.text_range().end());
    Some([open, TextEdit::insert(end, format!("{}{indentation}}}", cx.line_end()))])
}
