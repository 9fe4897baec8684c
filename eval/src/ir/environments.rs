//! Where each declaration's value lies at run time.
//!
//! Which declaration a reference means is for [`FileNames`] to say, and no name is looked up here. In
//! `a: 1, b: {c: a}` it says that the last `a` means the first. This file knows that the first `a` is a field of the
//! outermost environment, and so one up from the reference.

use rustc_hash::FxHashMap;
use tercet_resolve::cue::FileNames;
use tercet_syntax::cue::{Cue, ast};
use tercet_syntax::{AstNode, SmolStr, TextSize};

use super::expr::{ExprKind, PackageLink};
use super::label::Label;

/// What an import's name stands for.
#[derive(Clone)]
pub(crate) enum Imported {
    Package(PackageLink),
    /// A standard package's path, and the members of it that are written in CUE.
    Standard(SmolStr, PackageLink),
}

impl Imported {
    pub(crate) fn link(&self) -> &PackageLink {
        let (Imported::Package(link) | Imported::Standard(_, link)) = self;
        link
    }
}

/// What a declaration is to its environment.
pub(super) enum Binding {
    Field(Label),
    /// The index of a slot.
    Let(usize),
    /// What the environment itself stands for.
    Whole,
    Import(Imported),
}

#[derive(Clone, Copy, PartialEq)]
enum Environment {
    /// Of a struct, or of a list that names itself `self`.
    Struct,
    /// Of one variable, alias or matched label.
    Variable,
}

/// A declaration that has been lowered.
pub(super) struct Place {
    /// How many environments were open.
    depth: usize,
    pub(super) binding: Binding,
}

/// References and declarations are known by where they start.
pub(super) struct Environments {
    declaration_of: FxHashMap<TextSize, TextSize>,
    /// Only the declarations that are referred to, each with its place once that is known.
    places: FxHashMap<TextSize, Option<Place>>,
    /// Innermost last.
    open: Vec<Environment>,
}

fn start(node: &impl AstNode<Language = Cue>) -> TextSize {
    node.syntax().text_range().start()
}

impl Environments {
    pub(super) fn new(names: &FileNames) -> Self {
        let declaration_of: FxHashMap<_, _> = names.references().collect();
        let places = declaration_of.values().map(|&declaration| (declaration, None)).collect();
        Environments { declaration_of, places, open: Vec::new() }
    }

    pub(super) fn depth(&self) -> usize {
        self.open.len()
    }

    pub(super) fn open_struct(&mut self) {
        self.open.push(Environment::Struct);
    }

    /// Opens an environment that each of the `names` stands for.
    pub(super) fn open_for(&mut self, names: &[ast::Name]) {
        self.open.push(Environment::Variable);
        names.iter().for_each(|name| self.declare(name, || Binding::Whole));
    }

    /// Closes environments until `depth` of them are open.
    pub(super) fn close_to(&mut self, depth: usize) {
        self.open.truncate(depth);
    }

    /// Places a declaration in the innermost environment. `binding` is called only if something refers to it.
    pub(super) fn declare(
        &mut self,
        node: &impl AstNode<Language = Cue>,
        binding: impl FnOnce() -> Binding,
    ) {
        if let Some(place) = self.places.get_mut(&start(node)) {
            *place = Some(Place { depth: self.open.len(), binding: binding() });
        }
    }

    /// Whether the file declares the name of `reference`.
    pub(super) fn is_declared(&self, reference: &ast::NameRef) -> bool {
        self.declaration_of.contains_key(&start(reference))
    }

    pub(super) fn place(&self, reference: &ast::NameRef) -> Option<&Place> {
        self.places.get(self.declaration_of.get(&start(reference))?)?.as_ref()
    }

    /// The way from the innermost environment to a `place`.
    pub(super) fn reach(&self, place: &Place) -> Option<ExprKind> {
        let up = self.open.len().checked_sub(place.depth)? as u32;
        Some(match &place.binding {
            Binding::Field(label) => ExprKind::Field { up, label: Box::new(label.clone()) },
            &Binding::Let(slot) => ExprKind::Let { up, slot },
            Binding::Whole => ExprKind::Scope { up },
            Binding::Import(imported) => ExprKind::Package(imported.link().clone()),
        })
    }

    /// How far up the package's environment is.
    pub(super) fn to_package(&self) -> u32 {
        self.open.len().saturating_sub(1) as u32
    }

    /// How far up the nearest struct's environment is.
    pub(super) fn to_struct(&self) -> u32 {
        self.open.iter().rev().position(|&it| it == Environment::Struct).unwrap_or(0) as u32
    }
}
