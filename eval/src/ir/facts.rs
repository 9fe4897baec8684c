//! What can be told of an expression without evaluating it.

use super::declarations::{Comprehension, Declaration};
use super::expr::{Expr, ExprKind, Operator};
use super::label::Label;
use crate::kinds::Kinds;

impl Expr {
    pub(crate) fn is_reference(&self) -> bool {
        use ExprKind::{Field, Index, Let, Package, Scope, Select, Tried};
        matches!(
            self.kind,
            Field { .. }
                | Let { .. }
                | Scope { .. }
                | Package(_)
                | Select(..)
                | Index(_)
                | Tried(_)
        )
    }

    /// Whether it is a path with a definition in it, as `a.#B.c` is.
    pub(crate) fn names_definition(&self) -> bool {
        match &self.kind {
            ExprKind::Field { label, .. } => label.is_definition(),
            ExprKind::Select(receiver, label) => {
                label.is_definition() || receiver.names_definition()
            }
            ExprKind::Tried(receiver) => receiver.names_definition(),
            ExprKind::Index(pair) => pair[0].names_definition(),
            _ => false,
        }
    }

    /// The kinds that its value may have, and perhaps more.
    pub(crate) fn possible_kinds(&self) -> Kinds {
        match &self.kind {
            ExprKind::Null => Kinds::NULL,
            ExprKind::Bool(_) => Kinds::BOOL,
            ExprKind::Number(number) if number.is_int => Kinds::INT,
            ExprKind::Number(_) => Kinds::FLOAT,
            ExprKind::String(_) | ExprKind::Interpolation { is_bytes: false, .. } => Kinds::STRING,
            ExprKind::Bytes(_) | ExprKind::Interpolation { is_bytes: true, .. } => Kinds::BYTES,
            ExprKind::Type(kinds) => *kinds,
            ExprKind::Struct(inner) if inner.is_certain() => Kinds::STRUCT,
            ExprKind::List(_) => Kinds::LIST,
            ExprKind::Bound(Operator::Equal { .. } | Operator::NotEqual { .. }, _) => Kinds::ANY,
            ExprKind::Bound(..) => Kinds::NUMBER | Kinds::TEXT,
            ExprKind::Unary(..) | ExprKind::Chain(..) => Kinds::NUMBER | Kinds::TEXT | Kinds::BOOL,
            ExprKind::And(all) => {
                all.iter().fold(Kinds::ANY, |kinds, it| kinds & it.possible_kinds())
            }
            _ => Kinds::ANY,
        }
    }

    /// Whether it is no error by itself, wherever it stands, as `string` and `*1 | int` are not.
    pub(crate) fn cannot_fail(&self) -> bool {
        match &self.kind {
            ExprKind::Type(_) => true,
            ExprKind::Or(arms) => arms.iter().any(|(arm, _)| arm.cannot_fail()),
            _ => self.is_data(),
        }
    }

    /// Whether a field at `path` is written in it, or in what it embeds or yields.
    fn declares(&self, path: &[&Label]) -> bool {
        let Some((first, rest)) = path.split_first() else { return true };
        match &self.kind {
            ExprKind::Struct(inner) => {
                inner.declarations.iter().any(|declaration| match declaration {
                    Declaration::Field(label, field) => {
                        label == *first && field.value.declares(rest)
                    }
                    Declaration::Embedding(value) => value.declares(path),
                    Declaration::Comprehension(comprehension) => comprehension.declares(path),
                    _ => false,
                })
            }
            ExprKind::And(operands) => operands.iter().any(|operand| operand.declares(path)),
            ExprKind::Aliased(inner) => inner.declares(path),
            _ => false,
        }
    }

    /// Whether it may bear on a field whose label is not written at its top: by a computed label, a pattern or a reference.
    fn is_open_ended(&self) -> bool {
        match &self.kind {
            ExprKind::Struct(inner) => {
                inner.declarations.iter().any(|declaration| match declaration {
                    Declaration::Field(..) => false,
                    Declaration::Embedding(value) => value.is_open_ended(),
                    Declaration::Comprehension(comprehension) => comprehension.is_open_ended(),
                    Declaration::Dynamic(..)
                    | Declaration::Pattern { .. }
                    | Declaration::Rest(_) => true,
                })
            }
            ExprKind::And(operands) => operands.iter().any(Expr::is_open_ended),
            _ => self.possible_kinds().meets(Kinds::STRUCT),
        }
    }

    /// Visits each label that it [declares](Self::declares) at its top.
    fn visit_labels<'e>(&'e self, visit: &mut impl FnMut(&'e Label)) {
        match &self.kind {
            ExprKind::Struct(inner) => {
                inner.declarations.iter().for_each(|declaration| match declaration {
                    Declaration::Field(label, _) => visit(label),
                    Declaration::Embedding(value) => value.visit_labels(visit),
                    Declaration::Comprehension(comprehension) => comprehension.visit_labels(visit),
                    _ => {}
                })
            }
            ExprKind::And(operands) => {
                operands.iter().for_each(|operand| operand.visit_labels(visit))
            }
            ExprKind::Aliased(inner) => inner.visit_labels(visit),
            _ => {}
        }
    }
}

impl Comprehension {
    /// Visits each label that is written at the top of what it yields.
    pub(crate) fn visit_labels<'e>(&'e self, visit: &mut impl FnMut(&'e Label)) {
        [&self.body].into_iter().chain(&self.fallback).for_each(|body| body.visit_labels(visit));
    }

    /// Whether what it yields may bear on a field whose label is not written there.
    pub(crate) fn is_open_ended(&self) -> bool {
        [&self.body].into_iter().chain(&self.fallback).any(Expr::is_open_ended)
    }

    /// Whether a field at `path` is written in what it yields.
    pub(crate) fn declares(&self, path: &[&Label]) -> bool {
        self.body.declares(path) || self.fallback.as_ref().is_some_and(|body| body.declares(path))
    }
}
