//! The order in which `cue` first hears of a struct's fields. `for` goes through them in that order, and the order of
//! export starts from it.
//!
//! `cue` hears of the fields that are written in a comprehension when it meets the comprehension, at any depth, and
//! whether or not that ever yields:
//!
//! ```text
//! a: {y: 1, x: 1}, if false {a: x: 2}        x, y
//! ```

use rustc_hash::FxHashMap;

use crate::ir::{Declaration, Expr, ExprKind, Label};
use crate::unify::model::{V, Vertex};

/// Gives each field of one struct its [`Turn`].
pub(super) struct Turns<'e> {
    depth: u32,
    foreseen: FxHashMap<&'e Label, Turn>,
}

impl<'e> Turns<'e> {
    pub(super) fn of(vertex: V<'e>) -> Self {
        Turns { depth: vertex.depth(), foreseen: vertex.foreseen_labels() }
    }

    /// `rank` is that of the field's first declaration that has taken effect.
    pub(super) fn turn(&self, label: &Label, rank: u32) -> Turn {
        let own = Turn { depth: self.depth, rank, index: usize::MAX };
        self.foreseen.get(label).map_or(own, |&turn| turn.min(own))
    }
}

impl<'e> Vertex<'e> {
    /// Its [`fields`](Self::fields), in the order of iteration.
    pub(in crate::unify) fn iterated_fields(&'e self) -> Vec<V<'e>> {
        let (mut fields, turns) = (self.fields(), Turns::of(self));
        if !turns.foreseen.is_empty() {
            fields.sort_by_cached_key(|field| {
                field.label().map(|label| turns.turn(label, field.rank()))
            });
        }
        fields
    }

    /// The labels that its own comprehensions write in it, and those of the structs around it.
    fn foreseen_labels(&'e self) -> FxHashMap<&'e Label, Turn> {
        let (mut foreseen, mut path) = (FxHashMap::default(), Vec::new());
        for outer in self.and_containers() {
            for (comprehension, rank) in outer.comprehensions() {
                let mut indexes = 0..;
                visit_labels(&comprehension.body, &path, &mut |label| {
                    let index = indexes.next().unwrap_or_default();
                    let turn = Turn { depth: outer.depth(), rank, index };
                    foreseen.entry(label).and_modify(|it| *it = turn.min(*it)).or_insert(turn);
                });
            }
            let Some(label) = outer.label() else { break };
            path.insert(0, label);
        }
        foreseen
    }
}

/// When a label is heard of: in which struct, at which of its declarations, and where in that.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Turn {
    depth: u32,
    rank: u32,
    index: usize,
}

/// Visits the labels that are written in the struct at `path` in `expr`.
fn visit_labels<'e>(expr: &'e Expr, path: &[&Label], visit: &mut impl FnMut(&'e Label)) {
    let ExprKind::Struct(source) = &expr.kind else { return };
    for declaration in &source.declarations {
        match (declaration, path.split_first()) {
            (Declaration::Field(label, _), None) => visit(label),
            (Declaration::Field(label, field), Some((&first, rest))) if label == first => {
                visit_labels(&field.value, rest, visit)
            }
            (Declaration::Embedding(inner), _) => visit_labels(inner, path, visit),
            (Declaration::Comprehension(inner), _) => visit_labels(&inner.body, path, visit),
            _ => {}
        }
    }
}
