//! Imports, exports and parts, less their targets.

use tercet_syntax::TextRange;
use tercet_syntax::dart::SyntaxKind::*;

use super::cursor::Node;
use super::model::{Combinator, Directive};
use super::walker::Walker;
use crate::model::ImportKind;

impl<'t> Walker<'t> {
    pub(super) fn directive(&mut self, node: Node<'t>) {
        self.docs(node);
        self.annotations(node);
        self.outline.is_part |= node.kind == PART_OF_DIRECTIVE;
        let (kind, keyword) = match node.kind {
            IMPORT_DIRECTIVE => (ImportKind::Import, IMPORT_KW),
            EXPORT_DIRECTIVE => (ImportKind::Export, EXPORT_KW),
            PART_DIRECTIVE => (ImportKind::Part, PART_KW),
            _ => return,
        };
        let start = node.token(keyword).map_or(node.range(), |it| it.range).start();
        let uris = node.children().chain(node.all(CONFIGURATION).flat_map(Node::children));
        let alias = node.child(IMPORT_ALIAS);
        let combinators = node.all(COMBINATOR).map(|combinator| Combinator {
            is_show: combinator.has(SHOW_KW),
            names: combinator.children().filter_map(Node::word).map(|it| self.ident(it)).collect(),
        });
        let directive = Directive {
            kind,
            range: TextRange::new(start, node.range().end()),
            uris: uris
                .filter(|it| matches!(it.kind, QUOTED_URI | SHORTHAND))
                .map(Node::range)
                .collect(),
            combinators: combinators.collect(),
            prefix: alias.and_then(Node::name).map(|it| self.ident(it)),
            is_deferred: alias.is_some_and(|it| it.has(DEFERRED_KW)),
            is_annotated: node.has(ANNOTATION),
        };
        self.outline.directives.push(directive);
    }
}
