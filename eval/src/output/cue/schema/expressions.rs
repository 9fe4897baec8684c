//! Expressions as they are written, less their comments and attributes.

use std::rc::Rc;

use tercet_syntax::SmolStr;

use super::Printer;
use super::scopes::Scope;
use crate::ir::{Clause, Comprehension, Element, Expr, ExprKind, List, Operator};
use crate::output::cue::literals::{self, Quote};
use crate::output::cue::tree::{Entry, Syntax};
use crate::unify::{V, Val, literal};

/// How tightly an expression binds, the loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Precedence {
    Disjunction,
    Unification,
    LogicalOr,
    LogicalAnd,
    Comparison,
    Sum,
    Product,
    Unary,
    Primary,
}

fn precedence(expr: &Expr) -> Precedence {
    match &expr.kind {
        ExprKind::Or(_) => Precedence::Disjunction,
        ExprKind::And(_) if !is_predeclared_range(expr) => Precedence::Unification,
        ExprKind::Chain(_, rest) => match rest.first().map(|(operator, _)| operator) {
            Some(Operator::Or { .. }) => Precedence::LogicalOr,
            Some(Operator::And { .. }) => Precedence::LogicalAnd,
            Some(Operator::Add | Operator::Subtract) => Precedence::Sum,
            Some(Operator::Multiply | Operator::Divide) => Precedence::Product,
            _ => Precedence::Comparison,
        },
        ExprKind::Unary(..) | ExprKind::Bound(..) | ExprKind::Opened(_) => Precedence::Unary,
        // `1...` and `1.a` would not read as a number with something after it.
        ExprKind::Number(_) => Precedence::Unary,
        _ => Precedence::Primary,
    }
}

/// Whether it is a name such as `uint8`, which is lowered to its bounds.
pub(super) fn is_predeclared_range(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::And(operands) if operands.iter().all(|it| it.span == expr.span))
}

/// `<` and `-1` must not make the one token `<-`.
pub(super) fn prefixed(operator: Operator, operand: Syntax) -> Syntax {
    let is_negative = matches!(&operand, Syntax::Text(text) if text.starts_with('-'));
    operand.between(format!("{}{}", operator.text(), if is_negative { " " } else { "" }), "")
}

impl<'e> Printer<'_, 'e> {
    pub(super) fn expression(&mut self, expr: &'e Expr, scope: &Rc<Scope<'e>>) -> Syntax {
        self.nested(|this| Some(this.of_kind(expr, scope))).unwrap_or_else(|| "_|_".into())
    }

    /// `expr`, in parentheses unless it binds more tightly than `outer`.
    pub(super) fn operand(
        &mut self,
        expr: &'e Expr,
        scope: &Rc<Scope<'e>>,
        outer: Precedence,
    ) -> Syntax {
        let syntax = self.expression(expr, scope);
        if precedence(expr) > outer { syntax } else { syntax.between("(", ")") }
    }

    fn of_kind(&mut self, expr: &'e Expr, scope: &Rc<Scope<'e>>) -> Syntax {
        match &expr.kind {
            ExprKind::Bottom => "_|_".into(),
            ExprKind::Null | ExprKind::Bool(_) | ExprKind::Number(_) => atom(expr),
            ExprKind::String(_) | ExprKind::Bytes(_) => atom(expr),
            ExprKind::Type(kinds) => self.names.predeclared(&kinds.to_string()).into(),
            ExprKind::And(_) if is_predeclared_range(expr) => {
                self.names.predeclared(self.names.text(expr.span)).into()
            }
            ExprKind::Interpolation { parts, is_bytes } => self.interpolation(
                parts,
                if *is_bytes { Quote::Bytes } else { Quote::String },
                scope,
            ),
            ExprKind::Struct(source) => {
                Syntax::Struct(self.merged(&[(source, scope.inner())], None))
            }
            ExprKind::List(list) => self.list(list, scope, &[]),
            ExprKind::Field { .. } | ExprKind::Let { .. } | ExprKind::Scope { .. } => {
                self.reference(expr, scope).into()
            }
            ExprKind::Package(_) => self.names.import(expr).into(),
            ExprKind::Builtin(package, name) if package.is_empty() => {
                self.names.predeclared(name).into()
            }
            ExprKind::Builtin(_, name) => format!("{}.{name}", self.names.import(expr)).into(),
            ExprKind::Select(receiver, label) => {
                let selector = format!(".{}", self.names.label(label));
                self.receiver(receiver, scope, selector.into())
            }
            ExprKind::Index(pair) => {
                let index = self.expression(&pair[1], scope).between("[", "]");
                self.receiver(&pair[0], scope, index)
            }
            ExprKind::Slice(receiver, ends) => {
                let end = |end: &'e Option<Box<Expr>>| {
                    end.as_ref().map_or("".into(), |it| self.expression(it, scope))
                };
                let range = Syntax::joined(ends.each_ref().map(end), ":");
                self.receiver(receiver, scope, range.between("[", "]"))
            }
            ExprKind::Call(callee, arguments) => {
                let arguments =
                    Syntax::joined(arguments.iter().map(|it| self.expression(it, scope)), ", ");
                self.receiver(callee, scope, arguments.between("(", ")"))
            }
            ExprKind::Unary(operator, operand) | ExprKind::Bound(operator, operand) => {
                let operand = match operand.kind {
                    ExprKind::Number(_) => atom(operand),
                    _ => self.operand(operand, scope, Precedence::Unary),
                };
                prefixed(*operator, operand)
            }
            ExprKind::Chain(first, rest) => {
                let mut parts = vec![self.operand(first, scope, precedence(expr))];
                for (operator, operand) in rest {
                    parts.push(format!(" {} ", operator.text()).into());
                    parts.push(self.operand(operand, scope, precedence(expr)));
                }
                Syntax::Sequence(parts)
            }
            ExprKind::And(operands) => {
                let operands =
                    operands.iter().map(|it| self.operand(it, scope, Precedence::Disjunction));
                Syntax::joined(operands, " & ")
            }
            ExprKind::Or(arms) => {
                let arms = arms.iter().map(|(arm, is_default)| match is_default {
                    true => self.operand(arm, scope, Precedence::Product).between("*", ""),
                    false => self.operand(arm, scope, Precedence::Disjunction),
                });
                Syntax::joined(arms, " | ")
            }
            ExprKind::Aliased(inner) => self.aliased(inner, scope),
            ExprKind::Opened(inner) => self.receiver(inner, scope, "...".into()),
            ExprKind::Tried(inner) => self.receiver(inner, scope, "?".into()),
            ExprKind::Closed(inner) => self.expression(inner, scope).between("__closeAll(", ")"),
            ExprKind::Reclosed(inner) => self.expression(inner, scope).between("__reclose(", ")"),
        }
    }

    fn receiver(&mut self, receiver: &'e Expr, scope: &Rc<Scope<'e>>, suffix: Syntax) -> Syntax {
        match (self.operand(receiver, scope, Precedence::Unary), suffix) {
            (Syntax::Text(receiver), Syntax::Text(suffix)) => (receiver + &suffix).into(),
            (receiver, suffix) => Syntax::Sequence(vec![receiver, suffix]),
        }
    }

    fn reference(&mut self, reference: &'e Expr, scope: &Scope<'e>) -> String {
        let written = self.names.of_reference(reference);
        match &reference.kind {
            ExprKind::Field { up, label } => {
                let scope = scope.up(*up);
                scope.top.iter().for_each(|top| top.needed.borrow_mut().push(label));
                match self.helper_of(scope) {
                    Some(helper) => format!("{helper}.{}", self.names.label(label)),
                    None if written == label.name => self.names.label(label),
                    None => {
                        let name = self.alias(reference, scope);
                        add_once(&mut scope.aliases.borrow_mut(), (&**label, name.clone()));
                        name.into()
                    }
                }
            }
            ExprKind::Let { up, slot } => {
                let name = self.alias(reference, scope.up(*up));
                add_once(&mut scope.up(*up).lets.borrow_mut(), (*slot, name.clone()));
                name.into()
            }
            ExprKind::Scope { up } => {
                let scope = scope.up(*up);
                scope.top.iter().for_each(|top| top.is_all_needed.set(true));
                let name = match self.helper_of(scope) {
                    Some(helper) => helper,
                    None if scope.is_variable => written.into(),
                    None if matches!(written, "self" | "__self") => {
                        self.names.predeclared(written).into()
                    }
                    None => self.alias(reference, scope),
                };
                scope.name.borrow_mut().get_or_insert(name).to_string()
            }
            _ => written.to_owned(),
        }
    }

    /// The printed name of the alias or `let` of `scope` that `reference` names. Merging may have put a field of that
    /// name around it, which CUE does not allow.
    fn alias(&mut self, reference: &Expr, scope: &Scope<'e>) -> SmolStr {
        if scope.top.is_some() {
            return self.names.top_level_alias(reference);
        }
        let written = self.names.of_reference(reference);
        let choose = || match self.names.is_field_name(written) {
            true => self.names.fresh(written),
            false => written.into(),
        };
        scope.renamed.borrow_mut().entry(written.into()).or_insert_with(choose).clone()
    }

    fn interpolation(&mut self, parts: &'e [Expr], quote: Quote, scope: &Rc<Scope<'e>>) -> Syntax {
        let parts = parts.iter().map(|part| match (literal(part), quote) {
            (Some(Val::String(text)), _) => literals::escaped(text.as_bytes(), quote),
            (Some(Val::Bytes(bytes)), Quote::Bytes) => literals::escaped(bytes, quote),
            _ => format!("\\({})", self.expression(part, scope).on_one_line()),
        });
        format!("{mark}{}{mark}", parts.collect::<String>(), mark = quote.mark()).into()
    }

    /// `X=inner`. A file with `aliasv2` has no such form.
    fn aliased(&mut self, inner: &'e Expr, scope: &Rc<Scope<'e>>) -> Syntax {
        let scope = scope.inner();
        let value = self.expression(inner, &scope);
        match scope.name().filter(|name| !matches!(&**name, "self" | "__self")) {
            None => value,
            Some(name) if self.names.has_experiment("aliasv2") => {
                let alias = Entry::unlabelled(format!("let {name} = __self").into());
                Syntax::Struct(vec![alias, Entry::unlabelled(value)])
            }
            Some(name) if matches!(value, Syntax::Struct(_)) => {
                value.between(format!("{name}="), "")
            }
            Some(name) => value.between(format!("{name}=("), ")"),
        }
    }

    /// `elements` are the values of its first elements, if those are known.
    pub(super) fn list(
        &mut self,
        list: &'e List,
        scope: &Rc<Scope<'e>>,
        elements: &[V<'e>],
    ) -> Syntax {
        let element = |(index, element): (usize, &'e Element)| match element {
            Element::Value(value) => {
                self.value(vec![(value, scope.clone())], elements.get(index).copied())
            }
            Element::Comprehension(inner) => self.comprehension(inner, scope),
        };
        let mut items: Vec<_> = list.elements.iter().enumerate().map(element).collect();
        items.extend(list.rest.as_ref().map(|rest| match self.expression(rest, scope) {
            Syntax::Text(any) if any == "_" => "...".into(),
            rest => rest.between("...", ""),
        }));
        Syntax::List(items)
    }

    pub(super) fn comprehension(
        &mut self,
        comprehension: &'e Comprehension,
        outer: &Rc<Scope<'e>>,
    ) -> Syntax {
        let (mut scope, mut clauses) = (outer.clone(), Vec::new());
        for clause in &comprehension.clauses {
            let (value, count) = match clause {
                Clause::For { source, has_key } => (Some(source), 1 + usize::from(*has_key)),
                Clause::If(condition) => (Some(condition), 0),
                Clause::Let(value) => (Some(value), 1),
                Clause::Try(value) => (value.as_ref(), usize::from(value.is_some())),
            };
            let value = value.map(|value| self.expression(value, &scope).on_one_line());
            let open = |_| {
                scope = scope.with_variable();
                scope.clone()
            };
            clauses.push((clause, value, Vec::from_iter((0..count).map(open))));
        }
        let body = self.body(&comprehension.body, &scope);
        let head = |(clause, value, variables): (&Clause, Option<String>, Vec<Rc<Scope>>)| {
            let names = variables.iter().map(|it| it.name().unwrap_or_else(|| "_".into()));
            let names = Vec::from_iter(names).join(", ");
            match (clause, value) {
                (_, None) => "try ".to_owned(),
                (Clause::For { .. }, Some(source)) => format!("for {names} in {source} "),
                (Clause::If(_), Some(condition)) => format!("if {condition} "),
                (Clause::Let(_), _) if names == "_" => String::new(),
                (Clause::Let(_), Some(value)) => format!("let {names} = {value} "),
                (Clause::Try(_), Some(value)) if names == "_" => {
                    format!("try {} = {value} ", self.names.fresh("unused"))
                }
                (Clause::Try(_), Some(value)) => format!("try {names} = {value} "),
            }
        };
        let mut parts = vec![clauses.into_iter().map(head).collect::<String>().into(), body];
        if let Some(fallback) = &comprehension.fallback {
            let before = self.names.text(comprehension.span);
            let length = fallback.span.range.start() - comprehension.span.range.start();
            let is_else =
                before.get(..length.into()).is_some_and(|it| it.trim_end().ends_with("else"));
            parts.push(if is_else { " else " } else { " otherwise " }.into());
            parts.push(self.body(fallback, outer));
        }
        Syntax::Sequence(parts)
    }

    /// In a list, a body that only embeds a value is lowered to that value.
    fn body(&mut self, body: &'e Expr, scope: &Rc<Scope<'e>>) -> Syntax {
        match self.expression(body, scope) {
            braced @ Syntax::Struct(_) => braced,
            value => value.between("{", "}"),
        }
    }
}

fn atom(expr: &Expr) -> Syntax {
    literals::exact_atom(literal(expr).unwrap_or(Val::Null))
}

fn add_once<T: PartialEq>(all: &mut Vec<T>, new: T) {
    if !all.contains(&new) {
        all.push(new);
    }
}
