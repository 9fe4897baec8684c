use crate::dart::docs::{docs, is_doc};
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
    let dangling = || {
        require(!matches!(first.kind(), LIBRARY_DIRECTIVE | PART_OF_DIRECTIVE))?;
        let docs = docs(node, cx);
        let doc = docs.first().filter(|doc| doc.owner == first)?;
        if ast::Directive::can_cast(first.kind()) {
            return doc.comments.first().copied();
        }
        let is_parted = |end, start| cx.line_of(start) > cx.line_of(end) + 1;
        if let Some(pair) = doc.comments.windows(2).find(|it| is_parted(it[0].end(), it[1].start()))
        {
            return Some(pair[0]);
        }
        let last = *doc.comments.last()?;
        let rest = cx
            .comments()
            .iter()
            .copied()
            .skip_while(|it| *it != last)
            .take_while(|it| it.start() < doc.code_start);
        let rest: Vec<_> = rest.chain([TextRange::empty(doc.code_start)]).collect();
        rest.windows(2).find(|it| is_parted(it[0].end(), it[1].start())).map(|_| last)
    };
    dangling().map(finding).into_iter().collect()
}
