//! Statements, and the `if` and `for` of collections.

use rustc_hash::FxHashMap;
use tercet_syntax::dart::SyntaxKind::*;

use super::cursor::Node;
use super::kind::BindingKind;
use super::locals::Traits;
use super::model::Role;
use super::walker::Walker;
use crate::model::codes;

impl<'t> Walker<'t> {
    /// Takes any node that is no expression or type.
    pub(super) fn statement(&mut self, node: Node<'t>) {
        match node.kind {
            BLOCK => self.scoped(node.range(), |this| this.statements(|| node.children())),
            EXPR_STMT => node.children().for_each(|it| self.discarded(it)),
            VARIABLE_DECL => self.local_variables(node),
            PATTERN_VARIABLE_DECL => self.pattern_declaration(node),
            FUNCTION_DECL => self.local_function(node),
            IF_STMT | IF_ELEMENT => self.conditional(node),
            FOR_STMT | FOR_ELEMENT => self.scoped(node.range(), |this| this.for_loop(node)),
            WHILE_STMT | DO_STMT => node.children().for_each(|it| self.substatement(it)),
            SWITCH_STMT => self.switch(node),
            CATCH_CLAUSE => self.scoped(node.range(), |this| this.catch(node)),
            LABELED_STMT => self.labeled(node),
            BREAK_STMT | CONTINUE_STMT => self.jump(node),
            RETHROW_STMT if !self.context.is_in_catch => {
                let message = "`rethrow` needs a `catch` or `on` clause around it";
                self.error(
                    codes::DART_INVALID_CONTEXT,
                    "rethrow_outside_catch",
                    node.range(),
                    message,
                );
            }
            RETURN_STMT if self.context.is_generative_constructor && node.first().is_some() => {
                self.refuse_return(node);
                self.visit_children(node);
            }
            _ => self.visit_children(node),
        }
    }

    pub(super) fn refuse_return(&mut self, node: Node<'t>) {
        let message = "only a factory constructor can return a value";
        self.error(
            codes::DART_INVALID_CONTEXT,
            "return_in_generative_constructor",
            node.range(),
            message,
        );
    }

    /// A local is in scope in its whole block, even before its declaration.
    fn statements<I: Iterator<Item = Node<'t>>>(&mut self, statements: impl Fn() -> I) {
        statements().for_each(|statement| self.hoist(statement));
        statements().for_each(|statement| self.visit(statement));
    }

    /// The body of a loop or a branch, which is a scope even without braces.
    fn substatement(&mut self, node: Node<'t>) {
        self.scoped(node.range(), |this| this.statements(|| std::iter::once(node)));
    }

    fn hoist(&mut self, statement: Node<'t>) {
        match statement.kind {
            VARIABLE_DECL => {
                for variable in statement.all(VARIABLE) {
                    let mut traits = Traits::PENDING;
                    traits.set(Traits::FIXED, statement.has(FINAL_KW) && variable.has(EQ));
                    if statement.has(CONST_KW) {
                        traits |= Traits::CONST | Traits::FIXED;
                    }
                    variable.name().map(|name| self.declare(name, BindingKind::Variable, traits));
                }
            }
            PATTERN_VARIABLE_DECL => self.declare_pattern_of(statement, Traits::PENDING),
            FUNCTION_DECL => {
                statement
                    .name()
                    .map(|name| self.declare(name, BindingKind::Function, Traits::PENDING));
            }
            LABELED_STMT => statement.children().for_each(|inner| self.hoist(inner)),
            _ => {}
        }
    }

    /// Notes that the declaration `node` has been passed, and gives its local.
    pub(super) fn pass(&mut self, node: Node<'t>) -> Option<usize> {
        let name = self.ident(node.name()?);
        let local = self.locals.declared_at(name)?;
        self.locals.all[local].traits.remove(Traits::PENDING);
        Some(local)
    }

    fn discarded(&mut self, node: Node<'t>) {
        let negated = (node.kind == PREFIX_EXPR).then(|| node.child(NAME_REF)?.word()).flatten();
        let local = negated.and_then(|word| {
            let symbol = self.ident(word).symbol;
            self.locals.named(symbol).next().filter(|&it| !self.locals.is_read(it))
        });
        match node.kind {
            ASSIGN_EXPR | PREFIX_EXPR | POSTFIX_EXPR => self.operation(node, Role::Update),
            _ => self.visit(node),
        }
        // The value of `-x;` goes nowhere, like that of `x++;`.
        local.into_iter().for_each(|it| self.locals.all[it].traits.remove(Traits::READ));
    }

    fn local_variables(&mut self, node: Node<'t>) {
        self.docs(node);
        for child in node.children() {
            match child.kind {
                VARIABLE => {
                    self.variable_value(node, child, true);
                    self.pass(child);
                }
                NAMED_TYPE => _ = self.named_type(child, Role::IdleType),
                _ => self.visit(child),
            }
        }
    }

    fn local_function(&mut self, node: Node<'t>) {
        if let Some(local) = self.pass(node) {
            self.locals.all[local].function = Some(Box::new((self.signature(node), node.range())));
        }
        self.function(node);
    }

    fn conditional(&mut self, node: Node<'t>) {
        let mut children = node.children();
        self.scoped(node.range(), |this| {
            if let Some(condition) = children.next() {
                let mut parts = condition.children();
                parts.next().into_iter().for_each(|subject| this.visit(subject));
                this.case(parts);
            }
            children.next().into_iter().for_each(|branch| this.substatement(branch));
        });
        children.for_each(|branch| self.substatement(branch));
    }

    fn for_loop(&mut self, node: Node<'t>) {
        for child in node.children() {
            match (child.kind, child.child(LOOP_VARIABLE)) {
                (FOR_LOOP_HEADER, _) => self.statements(|| child.children()),
                (FOR_IN_HEADER, Some(variable)) => {
                    child.children().skip(1).for_each(|iterable| self.visit(iterable));
                    self.loop_variable(variable);
                }
                _ => self.substatement(child),
            }
        }
    }

    fn loop_variable(&mut self, node: Node<'t>) {
        if let Some(keyword) = node.token(CONST_KW) {
            let message = "the variable of a `for`-`in` loop cannot be `const`";
            self.error(
                codes::DART_INVALID_CONTEXT,
                "for_in_with_const_variable",
                keyword.range,
                message,
            );
        }
        if let Some(name) = node.name() {
            self.visit_children(node);
            let traits = if node.has(FINAL_KW) { Traits::FIXED } else { Traits::empty() };
            self.declare(name, BindingKind::Variable, traits);
        } else if let Some(target) = node.child(NAME_REF) {
            self.expression(target, Role::Write);
        } else {
            node.children().for_each(|child| self.pattern(child));
            self.declare_pattern_of(node, Traits::empty());
        }
    }

    fn catch(&mut self, node: Node<'t>) {
        node.children().filter(|it| it.is_type()).for_each(|it| self.visit(it));
        // The exception must be named if the stack trace is, or if there is no `on`.
        let can_go = node.has(ON_KW) && node.all(NAME).count() == 1;
        let sorts = [if can_go { Traits::EXCEPTION } else { Traits::EXEMPT }, Traits::STACK_TRACE];
        for (name, traits) in node.all(NAME).filter_map(Node::word).zip(sorts) {
            self.declare(name, BindingKind::Variable, traits | Traits::FIXED);
        }
        self.within(
            |it| it.is_in_catch = true,
            |this| node.all(BLOCK).for_each(|it| this.visit(it)),
        );
    }

    fn switch(&mut self, node: Node<'t>) {
        node.all(CONDITION).for_each(|subject| self.visit(subject));
        let outer = self.locals.labels.len();
        node.all(SWITCH_CASE)
            .for_each(|case| self.add_labels(case, Traits::CASE_LABEL | Traits::CONTINUABLE));
        // The variables of each case since the last body, and how many ways lead to the next.
        let (mut variables, mut ways) = (Vec::new(), 0);
        for case in node.all(SWITCH_CASE) {
            let Some(colon) = case.token(COLON).map(|it| it.range.start()) else { continue };
            let head = case.children().filter(|it| it.kind != LABEL && it.range().start() < colon);
            variables.extend(self.scoped(case.range(), |this| this.case(head)));
            ways += 1 + usize::from(case.has(LABEL));
            let body = || case.children().filter(|it| it.range().start() > colon);
            if body().next().is_some() {
                self.scoped(case.range(), |this| {
                    this.share(&variables, ways);
                    this.scoped(case.range(), |this| this.statements(body));
                });
                (variables, ways) = (Vec::new(), 0);
            }
        }
        self.locals.labels.truncate(outer);
    }

    /// Declares, for a body that several cases share, one variable for all those of one name.
    fn share(&mut self, variables: &[usize], ways: usize) {
        let mut shared = FxHashMap::default();
        for &variable in variables {
            let (name, traits) = (self.locals.all[variable].name, self.locals.all[variable].traits);
            let (local, count) = shared.entry(name.symbol).or_insert_with(|| {
                let local = self.locals.add(
                    name,
                    BindingKind::Variable,
                    traits & Traits::FIXED | Traits::EXEMPT,
                );
                self.locals.bind(local);
                (local, 0)
            });
            *count += 1;
            self.locals.all[*local].traits.set(Traits::PARTIAL, *count < ways);
            self.locals.all[variable].joined = Some(*local);
        }
    }

    fn add_labels(&mut self, node: Node<'t>, traits: Traits) {
        for word in node.all(LABEL).filter_map(Node::word) {
            let name = self.ident(word);
            let label = self.locals.add(name, BindingKind::Label, traits);
            self.locals.labels.push(label);
        }
    }

    fn labeled(&mut self, node: Node<'t>) {
        let outer = self.locals.labels.len();
        let is_loop = node
            .children()
            .any(|it| matches!(it.kind, FOR_STMT | WHILE_STMT | DO_STMT | SWITCH_STMT));
        self.add_labels(node, if is_loop { Traits::CONTINUABLE } else { Traits::empty() });
        self.visit_children(node);
        self.locals.labels.truncate(outer);
    }

    fn jump(&mut self, node: Node<'t>) {
        let Some(word) = node.word() else { return };
        let name = self.ident(word);
        let locals = &self.locals;
        let position =
            locals.labels.iter().rposition(|&it| locals.all[it].name.symbol == name.symbol);
        let Some(position) = position else {
            let message = format!("no enclosing statement has the label `{}`", word.text);
            return self.error(codes::DART_LABEL, "label_undefined", word.range, message);
        };
        let label = locals.labels[position];
        self.note_use(label, name);
        let traits = &mut self.locals.all[label].traits;
        traits.insert(Traits::READ);
        let (names, fault) = match node.kind {
            _ if position < self.context.outer_labels => {
                ("label_in_outer_scope", "is outside this function")
            }
            BREAK_STMT if traits.contains(Traits::CASE_LABEL) => (
                "break_label_on_switch_member",
                "is that of a case, which only `continue` can go to",
            ),
            CONTINUE_STMT if !traits.contains(Traits::CONTINUABLE) => {
                ("continue_label_invalid", "is that of no loop and no case")
            }
            _ => return,
        };
        self.error(
            codes::DART_LABEL,
            names,
            word.range,
            format!("the label `{}` {fault}", word.text),
        );
    }
}
