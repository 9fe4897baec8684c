//! Which parameters and local variables are used and assigned.
//!
//! The resolver's scopes cover a whole library and parse it anew. These need only the tree at hand.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::{SmolStr, TextSize, WalkEvent};

use super::prelude::*;

/// A variable is known by where its name is first declared.
type Variable = TextSize;

#[derive(Default)]
pub(super) struct Locals {
    /// By the start of each name that declares or uses one.
    variables: FxHashMap<TextSize, Variable>,
    used: FxHashSet<Variable>,
    /// The expressions that assign to each, in order.
    writes: FxHashMap<Variable, Vec<SyntaxNode>>,
}

impl Locals {
    pub(super) fn of(node: &SyntaxNode, cx: &Context) -> Rc<Locals> {
        cx.shared(|| node.ancestors().last().map(|root| Locals::gather(&root)).unwrap_or_default())
    }

    fn variable(&self, name: &SyntaxToken) -> Option<&Variable> {
        self.variables.get(&name.text_range().start())
    }

    pub(super) fn is_local(&self, name: &SyntaxToken) -> bool {
        self.variable(name).is_some()
    }

    pub(super) fn are_same(&self, a: &SyntaxToken, b: &SyntaxToken) -> bool {
        self.variable(a) == self.variable(b) && a.text() == b.text()
    }

    pub(super) fn is_used(&self, name: &SyntaxToken) -> bool {
        self.variable(name).is_some_and(|it| self.used.contains(it))
    }

    pub(super) fn writes(&self, name: &SyntaxToken) -> &[SyntaxNode] {
        self.variable(name).and_then(|it| self.writes.get(it)).map_or(&[], Vec::as_slice)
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

    fn gather(root: &SyntaxNode) -> Locals {
        let (mut locals, mut scopes) =
            (Locals::default(), Vec::<FxHashMap<SmolStr, Variable>>::new());
        for event in root.preorder() {
            match event {
                WalkEvent::Enter(node) => match node.kind() {
                    NAME => _ = locals.declare(&node, &mut scopes),
                    NAME_REF => _ = locals.refer(&node, &scopes),
                    kind if opens_scope(kind) => scopes.push(FxHashMap::default()),
                    _ => {}
                },
                WalkEvent::Leave(node) => {
                    if opens_scope(node.kind()) {
                        scopes.pop();
                    }
                    if let Some(scope) =
                        scopes.last_mut().filter(|it| !it.is_empty() && ends_branch(&node))
                    {
                        scope.clear();
                    }
                }
            }
        }
        locals
    }

    fn declare(
        &mut self,
        name: &SyntaxNode,
        scopes: &mut [FxHashMap<SmolStr, Variable>],
    ) -> Option<()> {
        let declaration = name.parent()?;
        let scopes_out = match declaration.kind() {
            VARIABLE if is_local(&declaration.parent()?) => 0,
            FUNCTION_DECL if is_local(&declaration) => 1,
            LOOP_VARIABLE | CATCH_CLAUSE | VARIABLE_PATTERN => 0,
            PARAMETER
                if !is_initializing(&declaration)
                    && opens_scope(owner_of(&declaration)?.kind()) =>
            {
                0
            }
            _ => return None,
        };
        let (scope, token) = (scopes.iter_mut().nth_back(scopes_out)?, name.last_token()?);
        // The sides of `||`, and cases that share a body, declare one variable several times.
        let start = token.text_range().start();
        self.variables.insert(start, *scope.entry(token.text().into()).or_insert(start));
        Some(())
    }

    fn refer(&mut self, name: &SyntaxNode, scopes: &[FxHashMap<SmolStr, Variable>]) -> Option<()> {
        let token = name.last_token()?;
        let variable = *scopes.iter().rev().find_map(|scope| scope.get(token.text()))?;
        self.variables.insert(token.text_range().start(), variable);
        self.used.insert(variable);
        let write = assignment_to(name)?;
        self.writes.entry(variable).or_default().push(write);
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

/// Whether the variables of a pattern go out of scope after `node`, though its `if` or `switch` goes on.
fn ends_branch(node: &SyntaxNode) -> bool {
    match node.kind() {
        SWITCH_CASE => node.last_child().is_some_and(|last| ast::Stmt::can_cast(last.kind())),
        _ => {
            (node.is_in(IF_STMT) || node.is_in(IF_ELEMENT))
                && node.prev_sibling().is_some_and(|it| it.kind() == CONDITION)
        }
    }
}

/// What assigns to the variable that `name` refers to.
pub(super) fn assignment_to(name: &SyntaxNode) -> Option<SyntaxNode> {
    let outer = name.parent()?;
    match outer.kind() {
        ASSIGN_EXPR => (outer.first_child()? == *name).then_some(outer),
        PREFIX_EXPR | POSTFIX_EXPR => {
            (outer.has(PLUS_PLUS) || outer.has(MINUS_MINUS)).then_some(outer)
        }
        ASSIGNED_PATTERN => outer.ancestors().find(|it| it.kind() == PATTERN_ASSIGN_EXPR),
        LOOP_VARIABLE => Some(outer),
        _ => None,
    }
}

/// Makes a declaration with `var` or a type `final`.
pub(super) fn making_final(declaration: &SyntaxNode) -> Option<[TextEdit; 1]> {
    match declaration.token(VAR_KW) {
        Some(keyword) => Some(replace(keyword, "final")),
        None => Some([TextEdit::insert(type_of(declaration)?.text_range().start(), "final ")]),
    }
}
