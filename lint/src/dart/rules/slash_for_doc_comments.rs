use crate::dart::docs::{Doc, docs_containing};
use crate::dart::prelude::*;

rule! {
    /// A doc comment is written with `/** */`.
    ///
    /// Bad:
    /// ```dart
    /// /** A box. */
    /// class Box {}
    /// ```
    /// Good:
    /// ```dart
    /// /// A box.
    /// class Box {}
    /// ```
    RULE = "dart/slash-for-doc-comments", dart[SOURCE_FILE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let block = |doc: &Doc| {
        let comment = doc.is_block(cx).then(|| doc.range())?;
        require(match doc.owner.kind() {
            PARAMETER | TYPE_PARAMETER => false,
            kind => !ast::Directive::can_cast(kind) || doc.owner.prev_sibling().is_none(),
        })?;
        Some(
            RULE.warning(comment, "a doc comment should use `///`")
                .fixed_by("write `///`", with_slashes(doc, comment, cx)),
        )
    };
    docs_containing("/**", node, cx).iter().filter_map(block).collect()
}

fn with_slashes(doc: &Doc, comment: TextRange, cx: &Context) -> Option<[TextEdit; 1]> {
    let indentation = cx.line_before(comment.start());
    let after = cx.text()[comment.end().into()..].lines().next()?;
    require(indentation.trim().is_empty() && after.trim().is_empty())?;
    let body = doc
        .lines(cx)
        .into_iter()
        .map(|(range, _)| cx.text_of(range))
        .collect::<Vec<_>>()
        .join("\n");
    // The last line's `*` may have been taken for its mark.
    let body = body.strip_suffix("*/").or_else(|| body.strip_suffix('/'))?.trim();
    let lines: Vec<_> =
        body.split('\n').map(|line| format!("/// {line}").trim_end().to_owned()).collect();
    Some(replace(comment, lines.join(&[cx.line_end(), indentation].concat())))
}
