//! The names in scope, and Sass's rules for looking one up.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_syntax::SmolStr;

use crate::model::Location;
use crate::sass::names::module::{Member, Module};
use crate::sass::names::outline::{Block, Key, Place};

pub(super) struct Scope {
    pub(super) slots: FxHashMap<Key, Slot>,
    /// How many imports in it were not followed. Each may have declared anything, or replaced it.
    pub(super) gaps: usize,
    pub(super) place: Place,
    /// Whether only `@if` and loops lie around it, so that an assignment sets a global variable.
    pub(super) is_semi_global: bool,
    /// The closures whose bodies wait for its end.
    pub(super) pending: Vec<usize>,
}

#[derive(Clone)]
pub(super) struct Slot {
    pub(super) member: Arc<Member>,
    /// For a callable that this run has defined.
    pub(super) closure: Option<usize>,
    /// Its scope's when it was filled.
    pub(super) gaps: usize,
}

/// What a file's `@use` and `@forward` rules have brought. An imported file that has none shares its
/// importer's.
#[derive(Default)]
pub(super) struct Modules {
    pub(super) namespaces: FxHashMap<SmolStr, (Arc<Module>, Location)>,
    /// Whether there may be more, from text that is not seen.
    pub(super) has_unseen_namespaces: bool,
    /// The first few that are used `as *`.
    pub(super) starred: Vec<Arc<Module>>,
    /// The members of any further ones, at most two of a name, so that no lookup takes long.
    more_starred: FxHashMap<Key, Vec<Arc<Member>>>,
    pub(super) has_open_star: bool,
    pub(super) forwarded: Module,
}

pub(super) enum Lookup {
    Found {
        slot: Slot,
        /// The depth of its scope, unless it is of a module.
        depth: Option<usize>,
        /// Whether nothing unseen can have replaced it.
        is_certain: bool,
    },
    Ambiguous(Arc<Member>, Arc<Member>),
    /// Something unseen may declare it.
    Unknown,
    Undefined,
}

impl Scope {
    pub(super) fn root(place: Place) -> Scope {
        Scope {
            slots: FxHashMap::default(),
            gaps: 0,
            place,
            is_semi_global: true,
            pending: Vec::new(),
        }
    }

    pub(super) fn inner(&self, block: Block) -> Scope {
        let is_semi_global = self.is_semi_global && block == Block::Control;
        Scope { is_semi_global, ..Scope::root(self.place.within(block)) }
    }

    /// Gives what was there.
    pub(super) fn fill(
        &mut self,
        key: &Key,
        member: Arc<Member>,
        closure: Option<usize>,
    ) -> Option<Slot> {
        self.slots.insert(key.clone(), Slot { member, closure, gaps: self.gaps })
    }
}

impl Modules {
    pub(super) fn add_star(&mut self, module: Arc<Module>) {
        const MOST_SEARCHED: usize = 16;
        self.has_open_star |= module.is_open;
        if self.starred.len() < MOST_SEARCHED {
            return self.starred.push(module);
        }
        for (key, member) in &module.members {
            let known = self.more_starred.entry(key.clone()).or_default();
            if known.len() < 2 && known.iter().all(|it| it.differs_from(member)) {
                known.push(member.clone());
            }
        }
    }
}

/// Looks in `scopes`, from the last, and then in the modules that are used `as *`.
pub(super) fn lookup(scopes: &[Scope], modules: &Modules, key: &Key) -> Lookup {
    let mut has_gap = false;
    for (depth, scope) in scopes.iter().enumerate().rev() {
        if let Some(slot) = scope.slots.get(key) {
            let is_certain = !has_gap && slot.gaps == scope.gaps;
            return Lookup::Found { slot: slot.clone(), depth: Some(depth), is_certain };
        }
        has_gap |= scope.gaps > 0;
    }
    let mut members = (modules.starred.iter().filter_map(|module| module.members.get(key)))
        .chain(modules.more_starred.get(key).into_iter().flatten());
    let Some(first) = members.next() else {
        return if has_gap || modules.has_open_star { Lookup::Unknown } else { Lookup::Undefined };
    };
    match members.find(|other| !has_gap && other.differs_from(first)) {
        Some(other) => Lookup::Ambiguous(first.clone(), other.clone()),
        None => {
            let slot = Slot { member: first.clone(), closure: None, gaps: 0 };
            Lookup::Found { slot, depth: None, is_certain: !has_gap }
        }
    }
}
