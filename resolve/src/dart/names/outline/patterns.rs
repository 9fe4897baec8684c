//! Patterns, and the variables that they declare.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use tercet_syntax::dart::SyntaxKind::*;

use super::cursor::{Node, Token};
use super::expressions::Idents;
use super::kind::BindingKind;
use super::locals::Traits;
use super::model::Role;
use super::symbols::Symbol;
use super::walker::Walker;
use crate::dart::names::finding::Finding;
use crate::model::codes;

/// The locals that a pattern declares, by name.
type Variables = IndexMap<Symbol, usize, FxBuildHasher>;

fn is_pattern(node: &Node) -> bool {
    matches!(
        node.kind,
        OR_PATTERN
            | AND_PATTERN
            | RELATIONAL_PATTERN
            | CAST_PATTERN
            | NULL_CHECK_PATTERN
            | NULL_ASSERT_PATTERN
            | CONSTANT_PATTERN
            | VARIABLE_PATTERN
            | ASSIGNED_PATTERN
            | WILDCARD_PATTERN
            | PAREN_PATTERN
            | LIST_PATTERN
            | REST_PATTERN
            | MAP_PATTERN
            | MAP_PATTERN_ENTRY
            | RECORD_PATTERN
            | OBJECT_PATTERN
            | PATTERN_FIELD
    )
}

/// The name of a pattern's field. In `:var x?` it is the variable's.
fn field_name(field: Node) -> Option<Token> {
    field.token(COLON)?;
    field.word().or_else(|| {
        let is_wrapper = |it: &Node| {
            matches!(
                it.kind,
                CAST_PATTERN | NULL_CHECK_PATTERN | NULL_ASSERT_PATTERN | PAREN_PATTERN
            )
        };
        let inner =
            std::iter::successors(field.first(), |it| it.first()).find(|it| !is_wrapper(it))?;
        inner.name().or_else(|| inner.child(NAME_REF)?.word())
    })
}

impl<'t> Walker<'t> {
    /// Takes the pattern and the guard of a case, and gives the variables that are now in scope.
    pub(super) fn case(&mut self, mut parts: impl Iterator<Item = Node<'t>>) -> Vec<usize> {
        let Some(pattern) = parts.next() else { return Vec::new() };
        let first = self.locals.all.len();
        let variables = self.declare_pattern(pattern, Traits::MATCHED | Traits::PENDING);
        self.pattern(pattern);
        self.locals.all[first..].iter_mut().for_each(|it| it.traits.remove(Traits::PENDING));
        parts.for_each(|guard| self.visit(guard));
        variables.into_values().collect()
    }

    pub(super) fn switch_arm(&mut self, node: Node<'t>) {
        self.scoped(node.range(), |this| this.case(node.children()));
    }

    /// Declares the variables of a declaration or a loop that has a pattern.
    pub(super) fn declare_pattern_of(&mut self, node: Node<'t>, mut traits: Traits) {
        let Some(pattern) = node.children().find(is_pattern) else { return };
        traits.set(Traits::FIXED, node.has(FINAL_KW));
        let first = self.locals.all.len();
        self.declare_pattern(pattern, traits);
        if node.kind == PATTERN_VARIABLE_DECL {
            self.locals.groups.push(first..self.locals.all.len());
        }
    }

    pub(super) fn pattern_declaration(&mut self, node: Node<'t>) {
        node.children().for_each(|child| self.pattern(child));
        self.pass_pattern(node);
    }

    fn pass_pattern(&mut self, node: Node<'t>) {
        if node.kind == VARIABLE_PATTERN {
            self.pass(node);
        }
        node.children().filter(is_pattern).for_each(|inner| self.pass_pattern(inner));
    }

    pub(super) fn pattern_assignment(&mut self, node: Node<'t>) {
        node.children().for_each(|child| self.pattern(child));
    }

    fn declare_pattern(&mut self, pattern: Node<'t>, traits: Traits) -> Variables {
        let mut variables = Variables::default();
        self.collect_variables(pattern, traits, &mut variables);
        variables.values().for_each(|&local| self.bind(local));
        variables
    }

    fn collect_variables(&mut self, node: Node<'t>, traits: Traits, into: &mut Variables) {
        match (node.kind, node.name()) {
            (VARIABLE_PATTERN, Some(word)) => {
                let fixed = if node.has(FINAL_KW) { Traits::FIXED } else { Traits::empty() };
                let name = self.ident(word);
                let local = self.locals.add(name, BindingKind::Variable, traits | fixed);
                self.add_variable(local, into);
            }
            (OR_PATTERN, _) => {
                let variables = self.join_branches(node, traits);
                variables.into_values().for_each(|local| self.add_variable(local, into));
            }
            _ => node
                .children()
                .filter(is_pattern)
                .for_each(|it| self.collect_variables(it, traits, into)),
        }
    }

    fn add_variable(&mut self, local: usize, into: &mut Variables) {
        let name = self.locals.all[local].name;
        let first = *into.entry(name.symbol).or_insert(local);
        if first != local {
            self.locals.all[local].traits |= Traits::EXEMPT;
            let message = format!("this pattern already declares `{}`", self.text(name));
            let finding = Finding::error(
                codes::DART_PATTERN,
                "duplicate_variable_pattern",
                name.range,
                message,
            );
            self.report(finding.after(self.locals.all[first].name.range));
        }
    }

    /// Each side of `||` must declare the same variables.
    fn join_branches(&mut self, node: Node<'t>, traits: Traits) -> Variables {
        let (mut all, mut branches) = (Variables::default(), Vec::new());
        for branch in node.children() {
            let mut own = Variables::default();
            self.collect_variables(branch, traits, &mut own);
            for (&symbol, &local) in &own {
                let first = *all.entry(symbol).or_insert(local);
                self.locals.all[local].joined = Some(first).filter(|&first| first != local);
            }
            branches.push((branch, own));
        }
        for (branch, own) in branches {
            if let Some(&missing) = all.keys().find(|symbol| !own.contains_key(*symbol)) {
                let message = format!(
                    "this side of `||` does not declare `{}`",
                    self.outline.symbols.text(missing)
                );
                self.error(
                    codes::DART_PATTERN,
                    "missing_variable_pattern",
                    branch.range(),
                    message,
                );
            }
        }
        all
    }

    /// Walks the types and the expressions in a pattern. Any other node is just visited.
    pub(super) fn pattern(&mut self, node: Node<'t>) {
        match node.kind {
            ASSIGNED_PATTERN => {
                return node.children().for_each(|it| _ = self.expression(it, Role::Write));
            }
            CONSTANT_PATTERN | RELATIONAL_PATTERN => {
                return node.children().for_each(|it| self.visit_constant(it));
            }
            OBJECT_PATTERN | RECORD_PATTERN => {
                let names: Idents = node
                    .all(PATTERN_FIELD)
                    .filter_map(field_name)
                    .map(|it| self.ident(it))
                    .collect();
                self.refuse_repeats(
                    &names,
                    codes::DART_PATTERN,
                    "duplicate_pattern_field",
                    "field",
                );
                names.into_iter().for_each(|name| self.select_dynamically(name, Role::Read));
            }
            LIST_PATTERN => {
                if let Some(second) = node.all(REST_PATTERN).nth(1) {
                    let message = "a list pattern can have only one `...`";
                    self.error(
                        codes::DART_PATTERN,
                        "duplicate_rest_element_in_pattern",
                        second.range(),
                        message,
                    );
                }
            }
            MAP_PATTERN if !node.has(MAP_PATTERN_ENTRY) => {
                self.error(
                    codes::DART_PATTERN,
                    "empty_map_pattern",
                    node.range(),
                    "a map pattern needs an entry",
                );
            }
            MAP_PATTERN_ENTRY if node.first().is_some_and(|it| it.kind == REST_PATTERN) => {
                let message = "a map pattern cannot have `...`";
                self.error(
                    codes::DART_PATTERN,
                    "rest_element_in_map_pattern",
                    node.range(),
                    message,
                );
            }
            _ if !is_pattern(&node) => return self.visit(node),
            _ => {}
        }
        node.children().for_each(|child| self.pattern(child));
    }
}
