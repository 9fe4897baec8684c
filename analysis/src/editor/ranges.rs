//! What can be folded, and how a selection grows.

use std::path::Path;

use tercet_syntax::{Kind, LineIndex, NodeExt, NodeOrToken, TextRange, TextSize};

use super::document::{C, Cue, D, Dart, Document, Node, S, Sass, Token};
use crate::{Cancelled, Snapshot};

/// Whole lines that can be hidden behind the line before them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fold {
    /// The line that stays, from 0.
    pub first_line: u32,
    /// The last line that is hidden. A line that starts with the closing bracket is not.
    pub last_line: u32,
    /// What the lines hold.
    pub kind: FoldKind,
}

/// What a fold holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum FoldKind {
    Code,
    Comment,
    Imports,
}

impl Snapshot {
    /// The folds of a file, in order. No two start on one line.
    pub fn folds(&self, path: &Path) -> Result<Vec<Fold>, Cancelled> {
        self.ask(|resolver| Document::read(resolver, path).map(|it| folds(&it)).unwrap_or_default())
    }

    /// For each offset, the ranges of the syntax around it, innermost first.
    pub fn selections(
        &self,
        path: &Path,
        offsets: &[TextSize],
    ) -> Result<Vec<Vec<TextRange>>, Cancelled> {
        self.ask(|resolver| {
            let document = Document::read(resolver, path);
            let around = |&offset: &TextSize| {
                let token = document.as_ref().and_then(|it| it.token_at(offset));
                token.map_or_else(|| vec![TextRange::empty(offset)], |it| ranges_around(&it))
            };
            offsets.iter().map(around).collect()
        })
    }
}

fn ranges_around(token: &Token) -> Vec<TextRange> {
    let own = token.text_range();
    let of_nodes = token.parent_ancestors().flat_map(|it| [it.code_range(), it.text_range()]);
    let mut ranges = vec![own];
    for range in of_nodes {
        if ranges.last().is_some_and(|last| *last != range && range.contains_range(*last)) {
            ranges.push(range);
        }
    }
    ranges
}

fn folds(document: &Document) -> Vec<Fold> {
    let index = LineIndex::new(document.text());
    let line = |offset| index.line_column(offset, tercet_syntax::ColumnUnit::Utf8).line;
    let fold = |range: TextRange, kind| Fold {
        first_line: line(range.start()),
        last_line: line(range.end()),
        kind,
    };
    let starts_line = |offset: TextSize| {
        let start = index.line_range(line(offset)).map_or(offset, |it| it.start().min(offset));
        document.text()[TextRange::new(start, offset)].bytes().all(|it| it.is_ascii_whitespace())
    };
    let (mut code, mut runs, mut openers) = (Vec::new(), Vec::<Fold>::new(), Vec::new());
    // The lines between two imports hold nothing but comments, while a blank line parts two comments.
    let mut join = |next: Fold, is_joined: &dyn Fn(&Fold) -> bool| match runs
        .iter_mut()
        .rev()
        .find(|it| it.kind == next.kind)
        .filter(|it| is_joined(it))
    {
        Some(run) => run.last_line = next.last_line,
        None => runs.push(next),
    };
    for node in document.parse.syntax().children().filter(is_import) {
        let follows_import = node.prev_sibling().is_some_and(|it| is_import(&it));
        join(fold(node.code_range(), FoldKind::Imports), &|_| follows_import);
    }
    for element in document.parse.syntax().descendants_with_tokens() {
        let range = element.text_range();
        match element {
            NodeOrToken::Node(node) => {
                let has_no_braces = node.kind() == Sass(S::BLOCK)
                    && document.language == tercet_syntax::Language::Sass;
                let rule = node.parent().filter(|_| has_no_braces);
                code.extend(rule.map(|it| fold(it.code_range(), FoldKind::Code)));
            }
            NodeOrToken::Token(token) if token.kind().is_comment() => {
                let next = fold(range, FoldKind::Comment);
                if starts_line(range.start()) {
                    join(next, &|run| run.last_line + 1 == next.first_line);
                }
            }
            NodeOrToken::Token(token) => match token.kind() {
                Dart(D::L_BRACE | D::L_BRACKET | D::L_PAREN | D::STRING_OPEN)
                | Sass(S::L_BRACE | S::L_BRACKET | S::L_PAREN)
                | Cue(C::L_BRACE | C::L_BRACKET | C::L_PAREN | C::STRING_OPEN) => {
                    openers.push(token)
                }
                Dart(D::R_BRACE | D::R_BRACKET | D::R_PAREN | D::STRING_CLOSE)
                | Sass(S::R_BRACE | S::R_BRACKET | S::R_PAREN)
                | Cue(C::R_BRACE | C::R_BRACKET | C::R_PAREN | C::STRING_CLOSE) => {
                    // An opener whose node has ended was never closed.
                    let has_ended = |it: &mut Token| {
                        it.parent().is_none_or(|it| it.text_range().end() < range.end())
                    };
                    while openers.pop_if(has_ended).is_some() {}
                    if let Some(opener) = openers.pop_if(|it| it.parent() == token.parent()) {
                        let mut found = fold(opener.text_range().cover(range), FoldKind::Code);
                        if found.first_line < found.last_line && starts_line(range.start()) {
                            found.last_line -= 1;
                        }
                        code.push(found);
                    }
                }
                Dart(D::STRING) | Cue(C::STRING) => code.push(fold(range, FoldKind::Code)),
                _ => {}
            },
        }
    }
    runs.extend(code);
    runs.retain(|it| it.first_line < it.last_line);
    runs.sort_by_key(|it| (it.first_line, std::cmp::Reverse(it.last_line)));
    runs.dedup_by_key(|it| it.first_line);
    runs
}

fn is_import(node: &Node) -> bool {
    matches!(
        node.kind(),
        Dart(D::IMPORT_DIRECTIVE | D::EXPORT_DIRECTIVE)
            | Sass(S::USE_RULE | S::FORWARD_RULE | S::IMPORT_RULE)
            | Cue(C::IMPORT_DECL)
    )
}
