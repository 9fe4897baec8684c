//! An expression may read a value before a comprehension adds to that value. If the value has changed in the end, the
//! expression's result is stale, and that is an error:
//!
//! ```text
//! n: *1 | int
//! if n == 1 {single: true}
//! for name in ["n"] {(name): 2}
//! ```
//!
//! A comprehension in which the field's label is written runs first, and so causes no such error.

use crate::codes;
use crate::ir::{Presence, Span};
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Assumption, Problem, V, atoms_equal};

impl<'e> Evaluator<'e> {
    /// Notes that the running task uses the `default` of `field`.
    pub(super) fn assume_default(&self, field: V<'e>, default: V<'e>, span: Span) {
        if let Some((reader, atom)) = self.current.get().zip(default.atom())
            && field.may_get_conjuncts()
        {
            reader.add_assumption(self.store, span, Assumption::Default(field, atom));
        }
    }

    /// Notes that the running task reads `list`, if that is open and one of its own tasks may yet add elements, as in
    /// `a: [...int], a: list.Concat([[1], a])`.
    pub(in crate::unify) fn assume_length(&self, list: V<'e>, span: Span) {
        if list.is_running()
            && list.is_open_list()
            && let Some(reader) = self.current.get()
        {
            reader.add_assumption(self.store, span, Assumption::Length(list, list.length() as u32));
        }
    }

    /// Fails the vertex if one of its assumptions no longer holds. If one may yet break, the search for errors that asks
    /// is not final.
    pub(in crate::unify) fn check_assumptions(&self, vertex: V<'e>) {
        for (span, assumption) in vertex.assumptions() {
            let subject = assumption.subject();
            if !subject.is_done() || subject.may_get_conjuncts() {
                self.unsettled.set(self.unsettled.get() + 1);
            }
            let (code, message) = match assumption {
                Assumption::Absent(outer, label) => {
                    let field =
                        outer.field(label).filter(|field| field.presence() == Presence::Regular);
                    if field.is_none_or(|field| self.value_of(field, span).is_err()) {
                        continue;
                    }
                    (codes::INCOMPLETE, format!("`{label}` is there only because it is not"))
                }
                Assumption::FieldCount(outer, count) if outer.length() > count as usize => {
                    let message = "a comprehension adds a field to a struct that `for` has gone through already";
                    (codes::STRUCTURAL_CYCLE, message.to_owned())
                }
                Assumption::Length(list, length) if list.length() > length as usize => {
                    (codes::STRUCTURAL_CYCLE, "this list is computed from itself".to_owned())
                }
                Assumption::Default(field, used) => {
                    let now = self.default_of(field).and_then(|it| it.atom());
                    if now.is_none_or(|now| atoms_equal(now, used)) {
                        continue;
                    }
                    (
                        codes::INCOMPLETE,
                        "this has used a default that a comprehension then replaces".to_owned(),
                    )
                }
                Assumption::FieldCount(..) | Assumption::Length(..) => continue,
            };
            vertex.fail(self.fault(
                vertex,
                span,
                Problem::Other(code, self.store.keep_text(&message)),
            ));
        }
    }
}
