//! The value of a field: its conjuncts as they are written, and what evaluation has settled.

use super::Printer;
use super::expressions::{Precedence, is_predeclared_range, prefixed};
use super::scopes::Written;
use super::structs::{Literal, embeds, mark};
use crate::ir::{ExprKind, Presence};
use crate::kinds::Kinds;
use crate::output::cue::literals;
use crate::output::cue::tree::{Entry, Syntax};
use crate::unify::{Constraint, V, Val};

/// Each of `written`, with the operands of `&` taken apart.
pub(super) fn conjuncts<'e>(mut written: Vec<Written<'e>>) -> Vec<Written<'e>> {
    let mut all = Vec::new();
    written.reverse();
    while let Some((expr, scope)) = written.pop() {
        match &expr.kind {
            ExprKind::And(operands) if !is_predeclared_range(expr) => {
                written.extend(operands.iter().rev().map(|operand| (operand, scope.clone())))
            }
            _ => all.push((expr, scope)),
        }
    }
    all
}

impl<'e> Printer<'_, 'e> {
    /// The unification of `written`. These are conjuncts of `vertex`, if that is given; its other conjuncts come from
    /// text that is printed elsewhere, such as a pattern.
    pub(super) fn value(&mut self, written: Vec<Written<'e>>, vertex: Option<V<'e>>) -> Syntax {
        let value = self.nested(|this| {
            let written = conjuncts(written);
            let vertex = vertex.filter(|vertex| this.certainty.is_settled(vertex));
            let evaluated = vertex.and_then(|it| this.in_place_of_conjuncts(it));
            Some(evaluated.unwrap_or_else(|| this.unification(&written, vertex)))
        });
        value.unwrap_or_else(|| "_|_".into())
    }

    /// The value of `vertex`, if that says all that its conjuncts do.
    fn in_place_of_conjuncts(&mut self, vertex: V<'e>) -> Option<Syntax> {
        if !self.certainty.has_constant_conjuncts(vertex) {
            return None;
        }
        // Other types and bounds read better as they are written, since `uint8` is shorter than what it comes to.
        let arms = vertex.deref().alternatives();
        let is_enum = !arms.is_empty() && arms.iter().all(|(arm, _)| arm.deref().atom().is_some());
        (is_enum || self.certainty.is_fixed(vertex)).then(|| self.settled(vertex)).flatten()
    }

    fn unification(&mut self, written: &[Written<'e>], vertex: Option<V<'e>>) -> Syntax {
        let value = vertex.map(|it| it.deref()).filter(|it| it.alternatives().is_empty());
        let literal = |(expr, scope): &Written<'e>| match &expr.kind {
            ExprKind::Struct(source) => Some((&**source, scope.inner())),
            _ => None,
        };
        let literals: Vec<Literal<'e>> = written.iter().filter_map(literal).collect();
        // A struct that embeds a closed one closes its own fields, so it can take in no other's.
        let is_alone = written.len() == 1 && vertex.is_none_or(|it| it.terms().count() == 1);
        let can_merge = (is_alone || !literals.iter().any(|(source, _)| embeds(source)))
            && !self.have_clashing_names(&literals);
        let mut merged = (can_merge && !literals.is_empty()).then(|| self.merged(&literals, value));
        let is_list = |(expr, _): &&Written| matches!(&expr.kind, ExprKind::List(it) if !it.has_comprehension());
        let mut elements = value.map(|it| it.elements()).unwrap_or_default();
        let shows_value = !literals.is_empty() || written.iter().any(|it| is_list(&it));
        let evaluated = vertex.filter(|it| !shows_value && it.deref().is_composite());
        let evaluated = evaluated.and_then(|it| self.settled(it));
        let operand_count = written.len() + usize::from(evaluated.is_some());
        let mut operands = Vec::new();
        for conjunct @ (expr, scope) in written {
            operands.extend(match &expr.kind {
                ExprKind::Struct(_) if can_merge => merged.take().map(Syntax::Struct),
                ExprKind::List(list) if is_list(&conjunct) => {
                    Some(self.list(list, scope, &std::mem::take(&mut elements)))
                }
                _ if operand_count == 1 => Some(self.expression(expr, scope)),
                _ => Some(self.operand(expr, scope, Precedence::Disjunction)),
            });
        }
        operands.dedup_by(|a, b| matches!((a, b), (Syntax::Text(a), Syntax::Text(b)) if a == b));
        operands.retain(|it| evaluated.is_none() || !matches!(it, Syntax::Text(top) if top == "_"));
        Syntax::joined(operands.into_iter().chain(evaluated), " & ")
    }

    /// What is settled of `vertex`. Its conjuncts imply that, so it can stand beside them and change nothing.
    pub(super) fn settled(&mut self, vertex: V<'e>) -> Option<Syntax> {
        self.nested(|this| {
            let value = this.certainty.is_settled(vertex).then(|| vertex.deref())?;
            if !value.is_composite() || !value.alternatives().is_empty() {
                return this.scalar(vertex);
            }
            if value.kinds() == Kinds::STRUCT {
                let entries = this.settled_fields(value, |_| true, |_| false);
                let is_empty_data = entries.is_empty() && value.as_data().is_some();
                return (!entries.is_empty() || is_empty_data).then_some(Syntax::Struct(entries));
            }
            let element = |element| this.settled(element).unwrap_or_else(|| "_".into());
            let mut items: Vec<_> = value.elements().into_iter().map(element).collect();
            if value.fault().is_some() || items.is_empty() && value.is_open_list() {
                return None;
            }
            items.extend(value.is_open_list().then(|| "...".into()));
            Some(Syntax::List(items))
        })
    }

    /// Those regular fields of `vertex` that are `wanted`. A name that `is_in_use` is quoted, so that it hides nothing.
    pub(super) fn settled_fields(
        &mut self,
        vertex: V<'e>,
        is_wanted: impl Fn(V<'e>) -> bool,
        is_in_use: impl Fn(&str) -> bool,
    ) -> Vec<Entry> {
        let fields = vertex
            .fields()
            .into_iter()
            .filter(|field| field.presence() != Presence::Optional && is_wanted(field));
        let entry = |field: V<'e>| {
            let label = field.label().filter(|label| label.is_regular())?;
            let value = self.settled(field)?;
            let name = self.undeclared_label(label, is_in_use(&label.name));
            Some(Entry::field(name + mark(field.presence()), value))
        };
        fields.filter_map(entry).collect()
    }

    /// An atom, a type with its bounds, or a disjunction of those.
    pub(super) fn scalar(&mut self, vertex: V<'e>) -> Option<Syntax> {
        let value = vertex.deref();
        if value.fault().is_some() || !value.fields().is_empty() {
            return None;
        }
        if !value.alternatives().is_empty() {
            let arm = |&(arm, is_default): &(V<'e>, bool)| {
                let text = self.scalar(arm)?.on_one_line();
                Some(match (is_default, arm.deref().atom().is_none() && text.contains(' ')) {
                    (true, true) => format!("*({text})"),
                    (true, false) => format!("*{text}"),
                    (false, _) => text,
                })
            };
            let arms: Option<Vec<_>> = value.alternatives().iter().map(arm).collect();
            return Some(arms?.join(" | ").into());
        }
        if let Some(atom) = value.atom() {
            let length = if let Val::String(text) = atom { text.len() } else { 0 };
            self.evaluator.store.hold(length as u64);
            return Some(literals::exact_atom(atom));
        }
        let mut bounds = Vec::new();
        for constraint in value.essential_constraints() {
            match constraint {
                Constraint::Bound(bound) if !matches!(bound.limit, Val::Vertex(_)) => bounds.push(
                    prefixed(bound.operator, literals::exact_atom(bound.limit)).on_one_line(),
                ),
                _ => return None,
            }
        }
        let kinds = value.kinds();
        if kinds == Kinds::ANY && bounds.is_empty() {
            return Some("_".into());
        }
        let has_name =
            [Kinds::BOOL, Kinds::INT, Kinds::FLOAT, Kinds::NUMBER, Kinds::STRING, Kinds::BYTES];
        let name = has_name.contains(&kinds).then(|| self.names.predeclared(&kinds.to_string()))?;
        Some(Vec::from_iter([name].into_iter().chain(bounds)).join(" & ").into())
    }
}
