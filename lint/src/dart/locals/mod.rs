//! Which parameters and local variables are used and assigned.
//!
//! The resolver's scopes cover a whole library and parse it anew. These need only the tree at hand.

mod gathering;

use std::rc::Rc;

use tercet_syntax::TextSize;

use super::prelude::*;

#[derive(Default)]
pub(super) struct Locals {
    /// The start of each name that declares or uses a variable, in order, with the variable's index.
    names: Vec<(TextSize, usize)>,
    variables: Vec<Variable>,
}

#[derive(Default)]
struct Variable {
    is_used: bool,
    /// The names by which it is assigned, in order.
    writes: Vec<TextRange>,
}

impl Locals {
    pub(super) fn of(node: &SyntaxNode, cx: &Context) -> Rc<Locals> {
        cx.shared(|| gathering::gather(node.tree_top().green(), cx.text()))
    }

    fn index_of(&self, name: &SyntaxToken) -> Option<usize> {
        let place = self.names.binary_search_by_key(&name.text_range().start(), |it| it.0).ok()?;
        Some(self.names[place].1)
    }

    pub(super) fn is_local(&self, name: &SyntaxToken) -> bool {
        self.index_of(name).is_some()
    }

    pub(super) fn are_same(&self, a: &SyntaxToken, b: &SyntaxToken) -> bool {
        self.index_of(a) == self.index_of(b) && a.text() == b.text()
    }

    pub(super) fn is_used(&self, name: &SyntaxToken) -> bool {
        self.index_of(name).is_some_and(|index| self.variables[index].is_used)
    }

    /// The names by which a variable is assigned, in order.
    pub(super) fn writes(&self, name: &SyntaxToken) -> &[TextRange] {
        self.index_of(name).map_or(&[], |index| &self.variables[index].writes)
    }

    pub(super) fn is_assigned(&self, name: &SyntaxToken) -> bool {
        !self.writes(name).is_empty()
    }

    /// Whether a pattern declares variables, and none of them is assigned.
    pub(super) fn could_be_final(&self, pattern: &SyntaxNode) -> bool {
        let variables = pattern.descendants().filter(|it| it.kind() == VARIABLE_PATTERN);
        let mut names = variables.filter_map(|it| name_of(&it)).peekable();
        names.peek().is_some() && names.all(|name| !self.is_assigned(&name))
    }
}

/// Makes a declaration with `var` or a type `final`.
pub(super) fn making_final(declaration: &SyntaxNode) -> Option<[TextEdit; 1]> {
    match declaration.token(VAR_KW) {
        Some(keyword) => Some(replace(keyword, "final")),
        None => Some([TextEdit::insert(type_of(declaration)?.text_range().start(), "final ")]),
    }
}
