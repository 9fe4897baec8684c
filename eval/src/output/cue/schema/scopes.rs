//! The scopes around an expression that is being printed.
//!
//! Lowering keeps no name of a variable, an alias or a `let`. The text of each reference has the name, so a scope
//! notes the references to it, and its declarations are written after all that can see them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;
use tercet_syntax::SmolStr;

use crate::ir::{Expr, Label};

/// One scope of the lowered program, in step with the counts in its references.
#[derive(Default)]
pub(super) struct Scope<'e> {
    outer: Option<Rc<Scope<'e>>>,
    /// For the top of a file, or of an expression that is looked up in a package.
    pub(super) top: Option<Rc<Top<'e>>>,
    /// Whether a clause of a comprehension opens it. Unlike an alias, its variable may have the name of a field.
    pub(super) is_variable: bool,
    /// The printed name of each of its aliases and `let`s, by the written name.
    pub(super) renamed: RefCell<FxHashMap<SmolStr, SmolStr>>,
    /// What the references to the scope itself call it.
    pub(super) name: RefCell<Option<SmolStr>>,
    /// The slot and the name of each `let` that is referred to.
    pub(super) lets: RefCell<Vec<(usize, SmolStr)>>,
    /// How many of those have been printed.
    pub(super) printed_lets: Cell<usize>,
    /// The fields that are referred to by another name than their label.
    pub(super) aliases: RefCell<Vec<(&'e Label, SmolStr)>>,
}

/// The top level of a package, of which only what is needed may be printed.
#[derive(Default)]
pub(super) struct Top<'e> {
    /// The labels that have been referred to, and are yet to be looked at.
    pub(super) needed: RefCell<Vec<&'e Label>>,
    /// Whether the package itself has been referred to.
    pub(super) is_all_needed: Cell<bool>,
    /// Whether it is too late to ask for more.
    pub(super) is_printed: Cell<bool>,
}

/// An expression as it is written, with its scope.
pub(super) type Written<'e> = (&'e Expr, Rc<Scope<'e>>);

impl<'e> Scope<'e> {
    pub(super) fn of_package(top: &Rc<Top<'e>>) -> Rc<Self> {
        Rc::new(Scope { top: Some(top.clone()), ..Scope::default() })
    }

    pub(super) fn inner(self: &Rc<Self>) -> Rc<Self> {
        Rc::new(Scope { outer: Some(self.clone()), ..Scope::default() })
    }

    pub(super) fn with_variable(self: &Rc<Self>) -> Rc<Self> {
        Rc::new(Scope { outer: Some(self.clone()), is_variable: true, ..Scope::default() })
    }

    pub(super) fn up(&self, up: u32) -> &Self {
        let around = std::iter::successors(Some(self), |scope| scope.outer.as_deref());
        around.take(up as usize + 1).last().unwrap_or(self)
    }

    pub(super) fn name(&self) -> Option<SmolStr> {
        self.name.borrow().clone()
    }
}
