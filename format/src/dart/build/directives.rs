//! Imports and exports. A shorthand is never split, just as a quoted URI is not.

use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use crate::dart::pieces::Indent;
use crate::dart::source::{Node, Nodes};

/// From 3.13, a blank line parts directives of different sections.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Section {
    Platform,
    Package,
    Relative,
}

impl<'a> Builder<'a> {
    /// ```text
    /// import 'a.dart'
    ///     if (dart.library.io) 'b.dart'
    ///     as a
    ///     show B;
    /// ```
    pub(super) fn import_or_export(&mut self, mut nodes: Nodes<'a>) {
        let header = nodes.take_some(2);
        self.with_clauses(|this| this.words(header), nodes.until(|kind| kind == SEMICOLON), false);
        self.tight(nodes);
    }

    /// `if (name == 'value') uri`
    pub(super) fn configuration(&mut self, mut nodes: Nodes<'a>) {
        self.words(nodes.take_some(2));
        let test = nodes.until(|kind| kind == R_PAREN);
        if let (Some(name), 3) = (test.peek(), test.count()) {
            self.comments_before(name.first_token());
            self.operands(test, Indent::Continuation, |this, nodes| this.words(nodes.take_some(2)));
        } else {
            self.tight(test);
        }
        self.words(nodes);
    }

    pub(super) fn section(&self, node: Node<'a>) -> Option<Section> {
        if !self.rules.since_3_13 || !matches!(node.kind(), IMPORT_DIRECTIVE | EXPORT_DIRECTIVE) {
            return None;
        }
        let uri = node.subnodes().find(|it| it.kind() != ANNOTATION)?;
        let first = uri.first_word();
        Some(if uri.kind() == SHORTHAND {
            match (first, self.source.token(uri.first_token() + 1).kind) {
                ("dart", COLON) => Section::Platform,
                ("." | ".." | "/", _) => Section::Relative,
                _ => Section::Package,
            }
        } else {
            match first.trim_start_matches('r').trim_start_matches(['\'', '"']).split_once(':') {
                Some(("dart", _)) => Section::Platform,
                Some(("package", _)) => Section::Package,
                _ => Section::Relative,
            }
        })
    }
}
