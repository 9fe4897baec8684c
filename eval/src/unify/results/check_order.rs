//! Which values `cue` would have checked by now.
//!
//! `cue` checks a package's fields in the order that they are declared. Until it has checked a struct, it does not know
//! that the struct is incomplete or closed, and so it takes selectors more lightly:
//!
//! ```text
//! #A: {n: int, k: 1, if n > 0 {}}, x: #A.k       incomplete, as the `if` might have changed k
//! x: #A.k, #A: {n: int, k: 1, if n > 0 {}}       x is 1
//! ```
//!
//! Programs count on the second case, since an imported package is never checked as a whole.

use std::cell::Cell;
use std::cmp::Ordering;

use crate::unify::model::{V, Validity};

#[derive(Default)]
pub(crate) struct CheckOrder<'e> {
    /// The innermost field or element that is being checked.
    current: Cell<Option<V<'e>>>,
    /// The package that the asked expression is written for. `cue` checks all of it before it looks at the expression.
    scope: Cell<Option<V<'e>>>,
}

impl<'e> CheckOrder<'e> {
    pub(crate) fn set_scope(&self, package: V<'e>) {
        self.scope.set(Some(package));
    }

    pub(super) fn while_checking<T>(&self, vertex: V<'e>, check: impl FnOnce() -> T) -> T {
        let outer = self.current.get();
        self.current.set(Some(vertex).filter(|it| it.is_rooted()).or(outer));
        let result = check();
        self.current.set(outer);
        result
    }

    /// Whether `vertex` has been checked by the time that `asker` selects from it.
    pub(in crate::unify) fn has_checked(&self, vertex: V<'e>, asker: V<'e>) -> bool {
        let is_beside = |other: &V<'e>| other.root().is_at(vertex.root());
        if !matches!(vertex.validity(), Validity::Unknown | Validity::Searching) {
            true
        } else if let Some(current) = self.current.get().filter(is_beside) {
            precedes(vertex, current)
        } else {
            self.scope.get().filter(is_beside).is_some()
                && (!is_beside(&asker) || precedes(vertex, asker))
        }
    }
}

/// Whether the way to `a` parts from the way to `b` by an earlier field or element.
fn precedes<'e>(a: V<'e>, b: V<'e>) -> bool {
    let depth = a.depth().min(b.depth());
    let way_up = |from: V<'e>| from.ancestors().skip_while(move |it| it.depth() > depth);
    let are_siblings =
        |(a, b): &(V<'e>, V<'e>)| a.container().zip(b.container()).is_some_and(|(a, b)| a.is_at(b));
    way_up(a).zip(way_up(b)).find(are_siblings).is_some_and(|(a, b)| {
        match a.rank().cmp(&b.rank()) {
            // The fields of one comprehension or embedded struct have one rank, and are made in their order.
            Ordering::Equal if !a.is_at(b) => {
                let first = a
                    .container()
                    .and_then(|it| it.each_field().find(|it| it.is_at(a) || it.is_at(b)));
                first.is_some_and(|it| it.is_at(a))
            }
            order => order.is_lt(),
        }
    })
}
