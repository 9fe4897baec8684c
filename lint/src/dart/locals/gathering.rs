//! Binds the names of a file to its locals. It reads the green tree, which takes no allocation for each node.

use rustc_hash::FxHashMap;
use tercet_syntax::dart::Dart;
use tercet_syntax::rowan::{Children, GreenNodeData, Language as _};
use tercet_syntax::{NodeOrToken, TextSize};

use super::{Locals, Variable};
use crate::dart::prelude::*;

/// A node that the walk is in.
struct Open<'t> {
    kind: SyntaxKind,
    node: &'t GreenNodeData,
    children_left: Children<'t>,
    /// The kind of the latest child node that the walk has left.
    latest_child: Option<SyntaxKind>,
}

impl<'t> Open<'t> {
    fn new(node: &'t GreenNodeData) -> Self {
        let kind = Dart::kind_from_raw(node.kind());
        Open { kind, node, children_left: node.children(), latest_child: None }
    }

    fn has_either(&self, kinds: [SyntaxKind; 2]) -> bool {
        self.node.children().any(|child| kinds.map(Dart::kind_to_raw).contains(&child.kind()))
    }
}

/// A name in a scope that is open.
struct Binding<'t> {
    name: &'t str,
    variable: usize,
    /// The index of the binding that it hides.
    hidden: Option<usize>,
}

#[derive(Default)]
struct Gatherer<'t> {
    locals: Locals,
    /// From the root inward.
    open: Vec<Open<'t>>,
    bindings: Vec<Binding<'t>>,
    /// The index of each name's innermost binding.
    visible: FxHashMap<&'t str, usize>,
    /// The index of each open scope's first binding.
    scopes: Vec<usize>,
}

pub(super) fn gather(root: &GreenNodeData, text: &str) -> Locals {
    let mut gatherer = Gatherer { open: vec![Open::new(root)], ..Gatherer::default() };
    let mut offset = TextSize::default();
    while let Some(outer) = gatherer.open.last_mut() {
        match outer.children_left.next() {
            Some(NodeOrToken::Token(token)) => offset += token.text_len(),
            Some(NodeOrToken::Node(node)) => {
                let (inner, range) = (Open::new(node), TextRange::at(offset, node.text_len()));
                match inner.kind {
                    NAME => _ = gatherer.declare(&text[range], range),
                    NAME_REF => _ = gatherer.refer(&text[range], range),
                    kind if opens_scope(kind) => gatherer.scopes.push(gatherer.bindings.len()),
                    _ => {}
                }
                gatherer.open.push(inner);
            }
            None => gatherer.leave(),
        }
    }
    gatherer.locals
}

impl<'t> Gatherer<'t> {
    fn leave(&mut self) {
        let Some(left) = self.open.pop() else { return };
        if opens_scope(left.kind) {
            self.clear_scope();
            self.scopes.pop();
        }
        let Some(outer) = self.open.last_mut() else { return };
        let previous = outer.latest_child.replace(left.kind);
        // The variables of a pattern end with their branch, though its `if` or `switch` goes on.
        let ends_branch = match left.kind {
            SWITCH_CASE => left.latest_child.is_some_and(ast::Stmt::can_cast),
            _ => matches!(outer.kind, IF_STMT | IF_ELEMENT) && previous == Some(CONDITION),
        };
        if ends_branch {
            self.clear_scope();
        }
    }

    fn clear_scope(&mut self) {
        let Some(&start) = self.scopes.last() else { return };
        for Binding { name, hidden, .. } in self.bindings.drain(start..).rev() {
            match hidden {
                Some(index) => self.visible.insert(name, index),
                None => self.visible.remove(name),
            };
        }
    }

    fn declare(&mut self, name: &'t str, range: TextRange) -> Option<()> {
        let (declaration, around) = self.open.split_last()?;
        let mut around = around.iter().rev().map(|it| it.kind);
        let holds_locals = |kind| !matches!(kind, CLASS_BODY | ENUM_BODY | SOURCE_FILE);
        require(match declaration.kind {
            VARIABLE => holds_locals(around.nth(1)?),
            FUNCTION_DECL => holds_locals(around.next()?),
            LOOP_VARIABLE | CATCH_CLAUSE | VARIABLE_PATTERN => true,
            PARAMETER => {
                !declaration.has_either([THIS_KW, SUPER_KW])
                    && opens_scope(around.skip_while(|&kind| kind != PARAMETERS).nth(1)?)
            }
            _ => false,
        })?;
        let (scope, hidden) = (self.scopes.last_mut()?, self.visible.get(name).copied());
        // The sides of `||`, and cases that share a body, declare one variable several times.
        if let Some(earlier) = hidden.filter(|index| index >= scope) {
            self.locals.names.push((range.start(), self.bindings[earlier].variable));
            return Some(());
        }
        let variable = self.locals.variables.len();
        self.locals.variables.push(Variable::default());
        self.locals.names.push((range.start(), variable));
        self.visible.insert(name, self.bindings.len());
        self.bindings.push(Binding { name, variable, hidden });
        // A function's name belongs to the scope around that of its parameters.
        if declaration.kind == FUNCTION_DECL {
            *scope = self.bindings.len();
        }
        Some(())
    }

    fn refer(&mut self, name: &str, range: TextRange) -> Option<()> {
        let (index, outer) = (self.bindings[*self.visible.get(name)?].variable, self.open.last()?);
        let is_write = match outer.kind {
            ASSIGN_EXPR => outer.latest_child.is_none(),
            PREFIX_EXPR | POSTFIX_EXPR => outer.has_either([PLUS_PLUS, MINUS_MINUS]),
            kind => matches!(kind, ASSIGNED_PATTERN | LOOP_VARIABLE),
        };
        self.locals.names.push((range.start(), index));
        self.locals.variables[index].is_used = true;
        self.locals.variables[index].writes.extend(is_write.then_some(range));
        Some(())
    }
}

fn opens_scope(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        FUNCTION_DECL
            | SETTER_DECL
            | OPERATOR_DECL
            | CONSTRUCTOR_DECL
            | FUNCTION_EXPR
            | BLOCK
            | FOR_STMT
            | FOR_ELEMENT
            | CATCH_CLAUSE
            | SWITCH_STMT
            | SWITCH_ARM
            | IF_STMT
            | IF_ELEMENT
    )
}
