//! The package clause and imports, each with a blank line below it.

use tercet_syntax::cue::SyntaxKind::*;

use super::Printer;
use super::gap::{Break, Comma};
use crate::cue::source::Node;

impl Printer<'_> {
    /// `package name`
    pub(super) fn package_clause(&mut self) {
        self.token();
        self.gap.space();
        self.pinned_token();
        self.gap.line(Break::BlankLine).pin();
    }

    /// ```text
    /// import "list"    import (
    ///                      m "math"
    ///                  )
    /// ```
    pub(super) fn import_declaration(&mut self, node: Node) {
        self.token();
        self.gap.space();
        if self.peek().kind != L_PAREN {
            self.import_spec();
        } else if node.first_child().is_some() {
            self.import_group(node);
        } else {
            self.token();
            self.token();
            self.gap.line(Break::Line);
            return;
        }
        self.gap.line(Break::BlankLine).pin();
    }

    fn import_group(&mut self, node: Node) {
        self.token();
        self.gap.line(Break::Line).open_level();
        if let Some(last) = node.last_child() {
            self.carry_loose_comments(last.text_range().end());
        }
        self.import_spec();
        for _ in node.children().skip(1) {
            self.gap.comma(Comma::IfLineGoesOn);
            self.import_spec();
        }
        self.all_comments();
        self.gap.line(Break::Line).close_level();
        self.token();
    }

    /// `"path"` or `name "path"`
    fn import_spec(&mut self) {
        if self.peek().kind != STRING {
            self.token();
            self.gap.space();
        }
        self.string_literal();
        self.gap.line(Break::Line);
        self.comments_of_last_item();
    }
}
