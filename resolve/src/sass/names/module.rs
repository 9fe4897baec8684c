//! What a module gives those that load it.

use std::path::Path;
use std::sync::{Arc, OnceLock};

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::{Code, SmolStr};

use super::outline::{BindingKind, Forward, Interface, Key};
use crate::model::Location;

/// What declares a name.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Origin {
    Declared(Location),
    /// By its module's URL, which a global function lacks.
    BuiltIn(Option<&'static str>, Key),
}

/// A variable, a mixin or a function.
pub(super) struct Member {
    pub(super) origin: Origin,
    /// The real path of its module, if that is certain. Two modules that import one file each have their own
    /// members.
    pub(super) owner: Option<Arc<Path>>,
    pub(super) interface: Option<Arc<Interface>>,
    /// What any call of it runs into, once its module is loaded.
    pub(super) fault: OnceLock<Fault>,
}

#[derive(Clone)]
pub(super) struct Fault {
    pub(super) code: Code,
    pub(super) message: String,
    pub(super) place: Location,
}

impl Member {
    pub(super) fn new(
        origin: Origin,
        owner: Option<Arc<Path>>,
        interface: Option<Arc<Interface>>,
    ) -> Arc<Self> {
        Arc::new(Member { origin, owner, interface, fault: OnceLock::new() })
    }

    pub(super) fn declaration(&self) -> Option<&Location> {
        match &self.origin {
            Origin::Declared(place) => Some(place),
            Origin::BuiltIn(..) => None,
        }
    }

    /// Whether they are two for certain, and not one that has come by two ways.
    pub(super) fn differs_from(&self, other: &Member) -> bool {
        match (self.declaration(), other.declaration()) {
            (Some(own), Some(others)) => (self.owner.as_ref().zip(other.owner.as_ref()))
                .is_some_and(|(a, b)| a != b || own.range != others.range),
            _ => self.origin != other.origin,
        }
    }
}

#[derive(Default)]
pub(super) struct Module {
    /// The public ones.
    pub(super) members: FxHashMap<Key, Arc<Member>>,
    pub(super) private: FxHashSet<Key>,
    /// The variables that `with` can set.
    pub(super) configurable: FxHashMap<SmolStr, Arc<Member>>,
    /// Whether it may have more members, from a load that did not resolve.
    pub(super) is_open: bool,
    pub(super) is_built_in: bool,
    /// The length of the longest chain of `@forward`s from it.
    pub(super) forwards: usize,
}

/// A name that two forwarded modules both have, with the earlier's member and the later's.
pub(super) type Conflict = (Key, Arc<Member>, Arc<Member>);

impl Module {
    pub(super) fn unknown() -> Arc<Module> {
        Arc::new(Module { is_open: true, ..Module::default() })
    }

    /// Takes in what `rule` passes on of `other`, and gives the first conflict by name.
    pub(super) fn forward(&mut self, other: &Module, rule: &Forward) -> Option<Conflict> {
        // Each link copies all that lies behind it, so an endless chain would take quadratic time.
        const LONGEST_CHAIN: usize = 64;
        self.is_open |= other.is_open || other.forwards >= LONGEST_CHAIN;
        if other.forwards >= LONGEST_CHAIN {
            return None;
        }
        self.forwards = self.forwards.max(other.forwards + 1);
        let mut conflict: Option<Conflict> = None;
        for (key, member) in &other.members {
            let key = key.prefixed(&rule.prefix);
            if rule.filter.allows(&key)
                && let Some(earlier) = self.members.insert(key.clone(), member.clone())
                && earlier.differs_from(member)
                && conflict.as_ref().is_none_or(|(first, ..)| key < *first)
            {
                conflict = Some((key, earlier, member.clone()));
            }
        }
        let fixed = rule.load.configured.iter().filter(|(_, is_default)| !is_default);
        let fixed: FxHashSet<_> = fixed.map(|(name, _)| &name.key.text).collect();
        for (name, member) in other.configurable.iter().filter(|(name, _)| !fixed.contains(name)) {
            // For `with`, and for nothing else, Sass holds `show` and `hide` to the name with no prefix.
            let key = Key { kind: BindingKind::Variable, text: name.clone() };
            if rule.filter.allows(&key) {
                self.configurable.insert(key.prefixed(&rule.prefix).text, member.clone());
            }
        }
        conflict
    }
}
