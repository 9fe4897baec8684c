//! The comments at the top of a file that are about the file, and not about its first node.

use rowan::{SyntaxNode, SyntaxToken};

use super::TokenExt;
use super::trivia::{self, any_kind};
use crate::{AnyKind, Grammar, Kind, dart};

/// In lower case, the words by which a comment speaks for the whole file.
const FILE_MARKERS: &[&str] = &[
    "copyright",
    "©",
    "spdx-",
    "@license",
    "licensed ",
    "subject to the terms",
    "do not edit",
    "do not modify",
    "@dart",
    "ignore_for_file:",
    "ignore-file",
    "dart format ",
];

/// The same for a comment that speaks to a tool about the next line alone.
const LINE_MARKERS: &[&str] = &["ignore:", "-next-line", "prettier-ignore", "tercet-ignore "];

/// The header of the file whose root is `root`. [`crate::Parse::file_header`] gives the rule.
pub(crate) fn header<G: Grammar>(root: &SyntaxNode<G>) -> Vec<SyntaxToken<G>> {
    let mut comments = Vec::new();
    let mut tokens = std::iter::successors(root.first_token(), SyntaxToken::next_token);
    let first_code = tokens.find(|token| {
        comments.extend(token.kind().is_comment().then(|| token.clone()));
        !may_precede_code(token)
    });
    if first_code.is_none_or(|code| code.blank_lines_before() > 0) {
        return comments;
    }
    let start = comments.iter().rposition(|comment| comment.blank_lines_before() > 0).unwrap_or(0);
    let paragraph = &comments[start..];
    let is_doc = paragraph.first().is_some_and(|first| first.kind().is_doc_comment());
    let marked = paragraph.iter().rposition(|comment| has_marker(comment, FILE_MARKERS));
    if marked.is_none() && (start > 0 || is_doc) {
        comments.truncate(start);
        return comments;
    }
    let is_the_nodes = |comment: &&SyntaxToken<G>| {
        has_marker(comment, LINE_MARKERS) || comment.kind().is_doc_comment() && !is_doc
    };
    let marked = marked.map_or(0, |last| last + 1);
    let unmarked = paragraph[marked..].iter().take_while(|it| !is_the_nodes(it)).count();
    comments.truncate(start + marked + unmarked);
    comments
}

/// How many of `comments`, which stand in a row, are of their file's header.
pub(super) fn count_in_header<G: Grammar>(comments: &[SyntaxToken<G>]) -> usize {
    let first =
        comments.first().filter(|it| trivia::tokens_before(it).all(|it| may_precede_code(&it)));
    let root = first.and_then(|first| first.parent_ancestors().last());
    let end = root.and_then(|root| header(&root).pop()).map(|last| last.text_range().end());
    comments.iter().take_while(|comment| Some(comment.text_range().end()) <= end).count()
}

fn may_precede_code<G: Grammar>(token: &SyntaxToken<G>) -> bool {
    token.kind().is_trivia()
        || any_kind::<G>(token.kind()) == AnyKind::Dart(dart::SyntaxKind::SCRIPT_TAG)
}

fn has_marker<G: Grammar>(comment: &SyntaxToken<G>, markers: &[&str]) -> bool {
    let text = comment.text().to_lowercase();
    markers.iter().any(|marker| text.contains(marker))
}

#[cfg(test)]
mod tests {
    use crate::Language::{Cue, Dart, Scss};

    #[test]
    fn the_header_ends_where_the_first_nodes_own_comments_start() {
        // `¦` marks the header's end.
        for (language, marked) in [
            (Dart, "// Ours.¦\nimport a;"),
            (Dart, "// Ours.\n\n// More.¦\n\nimport a;"),
            (Dart, "// Ours.¦\n\n// About a.\nimport a;"),
            (Dart, "// Ours.\n\n// @dart=2.9¦\n// ignore: b\nimport a;"),
            (Dart, "#!/bin/dart\n// Ours.¦\n/// About A.\nclass A {}"),
            (Dart, "¦// ignore: b\nimport a;"),
            (Dart, "¦/// About A.\nclass A {}"),
            (Dart, "// Nothing else.¦"),
            (Scss, "/*! Ours. */¦\n// stylelint-disable-next-line b\na {}"),
            (Cue, "// Copyright us.\n// See the licence.¦\na: 1"),
            (Cue, "¦// About a.\na: 1"),
        ] {
            let parse = crate::parse(&marked.replace('¦', ""), language, &Default::default());
            let end = parse.file_header().pop().map_or(0, |last| last.text_range().end().into());
            assert_eq!(Some(end), marked.find('¦'), "{marked}");
        }
    }
}
