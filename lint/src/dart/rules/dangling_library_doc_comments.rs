use crate::dart::docs::{Doc, comments_before, is_doc};
use crate::dart::prelude::*;

rule! {
    /// A doc comment at the top of a file belongs to no `library` directive.
    ///
    /// Bad:
    /// ```dart
    /// /// Shapes.
    ///
    /// class Circle {}
    /// ```
    /// Good:
    /// ```dart
    /// /// Shapes.
    /// library;
    ///
    /// class Circle {}
    /// ```
    RULE = "dart/dangling-library-doc-comments", dart[SOURCE_FILE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let finding =
        |comment| RULE.warning(comment, "this doc comment belongs to no `library` directive");
    let Some(first) = node.first_child() else {
        return cx
            .comments()
            .iter()
            .copied()
            .filter(|it| is_doc(cx.text_of(it)))
            .map(finding)
            .collect();
    };
    dangling_before(&first, cx).map(finding).into_iter().collect()
}

/// The part of the doc comment of a file's first directive or declaration that is reported.
fn dangling_before(first: &SyntaxNode, cx: &Context) -> Option<TextRange> {
    require(!matches!(first.kind(), LIBRARY_DIRECTIVE | PART_OF_DIRECTIVE))?;
    let doc = Doc::of(first, cx)?;
    if ast::Directive::can_cast(first.kind()) {
        return doc.comments.first().copied();
    }
    let has_blank_line = |pair: &[TextRange]| {
        cx.text_of(TextRange::new(pair[0].end(), pair[1].start())).matches('\n').count() > 1
    };
    if let Some(pair) = doc.comments.windows(2).find(|pair| has_blank_line(pair)) {
        return Some(pair[0]);
    }
    let mut code = first.children_with_tokens().filter(|it| !it.kind().is_trivia());
    let next = code.find(|it| it.text_range().start() >= doc.range().end())?.text_range();
    let rest = comments_before(next.start(), cx).iter().filter(|it| it.end() >= doc.range().end());
    let rest: Vec<_> = rest.copied().chain([next]).collect();
    rest.windows(2).any(has_blank_line).then(|| doc.range())
}
