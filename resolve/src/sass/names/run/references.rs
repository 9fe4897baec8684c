//! The steps that read, set and declare names.

use std::ops::Range;
use std::sync::Arc;

use tercet_syntax::{Code, Diagnostic};

use super::advice::{self, Advice};
use super::environment::{Lookup, Slot, lookup};
use super::state::{Certainty, Finding, Purpose, Run, Start};
use crate::model::codes;
use crate::sass::names::link::Role;
use crate::sass::names::module::{Member, Module, Origin};
use crate::sass::names::outline::{Assignment, BindingKind, Carried, Key, Name, Op, Reference};

impl Run<'_> {
    /// What `reference` refers to, with whether that is certain. If nothing, that is reported.
    pub(super) fn resolve(&mut self, reference: &Reference, role: Role) -> Option<(Slot, bool)> {
        let name = &reference.name;
        let found = match &reference.namespace {
            Some(namespace) => (self.member(namespace, reference))
                .map(|member| (Slot { member, closure: None, gaps: 0 }, true)),
            None => {
                let found = self.lookup(&name.key);
                self.judge(name, found)
            }
        };
        self.link_to(name, role, found.as_ref().map(|(slot, _)| slot));
        found
    }

    pub(super) fn link_to(&mut self, name: &Name, role: Role, slot: Option<&Slot>) {
        let is_recursion = match self.frame.purpose {
            Purpose::Body(own) => slot.is_some_and(|it| it.closure == Some(own)),
            // The body is linked at the end of its scope as well.
            Purpose::Call { .. } => true,
            _ => false,
        };
        let role =
            if is_recursion && slot.is_some() && role == Role::Use { Role::Mention } else { role };
        self.link(name, role, slot.map(|it| &it.member.origin));
    }

    /// Reports a bare name that is undefined or ambiguous.
    pub(super) fn judge(&mut self, name: &Name, found: Lookup) -> Option<(Slot, bool)> {
        let kind = name.key.kind.name();
        if matches!(found, Lookup::Unknown) {
            self.unjudged.insert(name.key.clone());
        }
        match found {
            Lookup::Found { slot, is_certain, .. } => return Some((slot, is_certain)),
            Lookup::Ambiguous(first, second) => {
                let message = format!("two modules that are used `as *` have a {kind} `{name}`");
                let found = Diagnostic::error(codes::SASS_CONFLICT, name.range, message);
                self.report(self.with_both(found, &first, &second));
            }
            Lookup::Unknown if !self.is_injected || self.has_unseen_load() => {
                self.leave_unjudged(codes::SASS_UNDEFINED, name);
            }
            Lookup::Unknown | Lookup::Undefined if self.is_guarded(name) => {}
            Lookup::Unknown | Lookup::Undefined => {
                let message = format!("the {kind} `{name}` is not defined");
                let found = Diagnostic::error(codes::SASS_UNDEFINED, name.range, message);
                let advice = self.advice_for_bare_name(name);
                self.report_undeclared(found, &name.key, advice);
            }
        }
        None
    }

    pub(super) fn with_both(
        &self,
        found: Diagnostic,
        first: &Member,
        second: &Member,
    ) -> Diagnostic {
        let found = self.with_label(found, first.declaration(), "one is here");
        self.with_label(found, second.declaration(), "the other is here")
    }

    /// Whether the use may stand under a test such as `@if variable-exists(a)`.
    pub(super) fn is_guarded(&self, name: &Name) -> bool {
        !self.is_sure && self.frame.sheet.outline.tested.contains(&name.key)
    }

    /// Notes that only the root's unseen importer could declare `name`, so that this run neither blames it
    /// nor vouches for it.
    pub(super) fn leave_unjudged(&mut self, code: Code, name: &Name) {
        if self.start == Start::Partial && !self.has_unseen_load() {
            let diagnostic = Diagnostic::error(code, name.range, String::new());
            let certainty = Certainty::Unjudged;
            self.keep(Finding { diagnostic, certainty, undeclared: None, is_explained: false });
        }
    }

    /// Whether a load that was not followed may have declared a bare name.
    fn has_unseen_load(&self) -> bool {
        self.has_gap || self.own_modules().has_open_star
    }

    /// What `search` gives, which is asked once for each `subject`, and only of the first few.
    pub(super) fn advise(
        &mut self,
        subject: String,
        search: impl FnOnce(&Self) -> Option<Advice>,
    ) -> Option<Advice> {
        const MOST_SEARCHES: usize = 100;
        if self.advised.len() < MOST_SEARCHES
            && self.is_looking()
            && !self.advised.contains_key(&subject)
        {
            self.advised.insert(subject.clone(), search(self));
        }
        self.advised.get(&subject)?.clone()
    }

    pub(super) fn advice_for_bare_name(&mut self, name: &Name) -> Option<Advice> {
        self.advise(format!("{} {name}", name.key.kind.name()), |run| {
            advice::for_bare_name(&name.key, &run.scopes, run.own_modules())
        })
    }

    /// The module of `namespace`, if there is one. Only the use of the namespace is noted.
    fn module_named(&mut self, namespace: &Name, role: Role) -> Option<Arc<Module>> {
        let found = self.own_modules().namespaces.get(&namespace.written).cloned();
        let (module, place) = found.unzip();
        self.link(namespace, role, place.map(Origin::Declared).as_ref());
        module
    }

    fn member(&mut self, namespace: &Name, reference: &Reference) -> Option<Arc<Member>> {
        let name = &reference.name;
        let Some(module) = self.module_named(namespace, Role::Use) else {
            if self.own_modules().has_unseen_namespaces {
                self.leave_unjudged(codes::SASS_UNKNOWN_NAMESPACE, namespace);
                return None;
            }
            let message = format!("there is no module with the namespace `{namespace}`");
            let found = Diagnostic::error(codes::SASS_UNKNOWN_NAMESPACE, namespace.range, message);
            let advice = self.advise(reference.to_string(), |run| {
                advice::for_namespace(&namespace.written, &name.key, run.own_modules())
            });
            self.report_undeclared(found, &namespace.key, advice);
            return None;
        };
        let member = module.members.get(&name.key).cloned();
        if member.is_none() && module.is_open {
            self.unjudged.insert(name.key.clone());
        } else if member.is_none() && !self.is_guarded(name) {
            let kind = name.key.kind.name();
            let message = format!("the module `{namespace}` has no {kind} `{name}`");
            let found = Diagnostic::error(codes::SASS_UNKNOWN_MEMBER, name.range, message);
            let advice = self.advise(format!("{kind} {reference}"), |_| {
                advice::for_member(&name.key, &namespace.written, &module)
            });
            self.report(advice::noted(found, advice));
        }
        member
    }

    /// Links a name in a string, which need not be defined.
    pub(super) fn look_up_quietly(&mut self, Reference { namespace, name }: &Reference) {
        let member = match (namespace, self.lookup(&name.key)) {
            (Some(namespace), _) => (self.module_named(namespace, Role::Attempt))
                .and_then(|module| module.members.get(&name.key).cloned()),
            (None, Lookup::Found { slot, .. }) => Some(slot.member),
            _ => None,
        };
        self.link(name, Role::Attempt, member.as_ref().map(|it| &it.origin));
    }

    pub(super) fn enumerate(&mut self, namespace: &Name, kind: Option<BindingKind>) {
        if let (Some(module), Some(links)) =
            (self.module_named(namespace, Role::Attempt), &mut self.links)
        {
            let taken =
                module.members.iter().filter(|(key, _)| kind.is_none_or(|it| it == key.kind));
            links.enumerated.extend(taken.map(|(_, member)| member.origin.clone()));
        }
    }

    /// Makes a new variable in the scope at `depth`.
    fn declare(&mut self, name: &Name, depth: usize) -> Arc<Member> {
        // A module that is not seen may have the variable, and then this only sets that.
        let owner =
            (depth == 0 && !self.own_modules().has_open_star).then(|| self.root.real_path.clone());
        let member = Member::new(self.origin(name.range), owner, None);
        self.scopes[depth].fill(&name.key, member.clone(), None);
        member
    }

    pub(super) fn bind(&mut self, name: &Name, kind: BindingKind) {
        let member = self.declare(name, self.depth());
        self.link_as(kind, name, Role::Declaration { is_top_level: false }, Some(&member.origin));
    }

    /// The global variable `name`, which is made if there is none.
    fn global(&mut self, name: &Name) -> Arc<Member> {
        match lookup(&self.scopes[..1], self.own_modules(), &name.key) {
            Lookup::Found { slot, .. } => slot.member,
            _ => self.declare(name, 0),
        }
    }

    pub(super) fn assign(
        &mut self,
        &Assignment { ref target, is_default, is_global }: &Assignment,
    ) {
        let (name, depth) = (&target.name, self.depth());
        if target.namespace.is_some() {
            let found = self.resolve(target, Role::Declaration { is_top_level: true });
            if let Some((slot, _)) = found.filter(|_| !is_default) {
                self.refuse_if_built_in(target, &slot.member);
            }
            return;
        }
        let (member, is_top_level) = if is_global || depth == 0 {
            (self.global(name), true)
        } else {
            match self.lookup(&name.key) {
                Lookup::Found { slot, depth: Some(1..), .. } => (slot.member, false),
                Lookup::Found { slot, depth: Some(0), .. } if self.scopes[depth].is_semi_global => {
                    (slot.member, true)
                }
                // It leaves what is there, unless that is `null`.
                Lookup::Found { slot, .. } if is_default => (slot.member, true),
                _ => (self.declare(name, depth), false),
            }
        };
        self.link(name, Role::Declaration { is_top_level }, Some(&member.origin));
        if !is_default && !self.has_gap {
            self.refuse_if_built_in(target, &member);
        } else if is_default && depth == 0 {
            self.configurable.entry(name.key.text.clone()).or_insert(member);
        }
    }

    fn refuse_if_built_in(&mut self, target: &Reference, member: &Member) {
        if matches!(member.origin, Origin::BuiltIn(..)) {
            let message = format!("`{target}` is built in, and cannot be set");
            self.report(Diagnostic::error(codes::SASS_CONFIGURATION, target.range(), message));
        }
    }

    /// Whether the value of `$key: value !default` is sure to be evaluated.
    pub(super) fn needs_default(&self, key: &Key) -> bool {
        // `!default` in an entry's own text says that it is also meant to be loaded.
        let is_imported_by_entry =
            self.start == Start::Entry && !matches!(self.frame.purpose, Purpose::Root);
        let may_be_configured = !is_imported_by_entry && self.depth() == 0;
        let is_in_body = matches!(self.frame.purpose, Purpose::Body(_));
        !may_be_configured && !is_in_body && matches!(self.lookup(key), Lookup::Undefined)
    }

    /// Declares the variables that `steps` set with `!global`, before they run or whether they do.
    pub(super) fn reserve_globals(&mut self, steps: Range<usize>) -> Vec<(Key, Arc<Member>)> {
        let outline = self.frame.sheet.outline.clone();
        let all = &outline.global_assignments;
        let numbers = all[all.partition_point(|&it| it < steps.start)..]
            .iter()
            .take_while(|&&it| it < steps.end);
        let reserve = |&number: &usize| match &outline.steps[number].op {
            Op::Assign(Assignment { target, .. }) => {
                Some((target.name.key.clone(), self.global(&target.name)))
            }
            _ => None,
        };
        numbers.filter_map(reserve).collect()
    }

    /// Declares a variable that one turn of a loop leaves for the next.
    pub(super) fn carry(&mut self, Carried { name, is_needed_at_once }: &Carried) {
        let depth = self.depth();
        match self.lookup(&name.key) {
            // One use then reads the global variable in the first turn, and the loop's own after that.
            Lookup::Found { slot, depth: None | Some(0), .. }
                if !self.scopes[depth].is_semi_global =>
            {
                self.scopes[depth].fill(&name.key, slot.member, None);
            }
            Lookup::Undefined | Lookup::Unknown if !is_needed_at_once => {
                _ = self.declare(name, depth)
            }
            _ => {}
        }
    }
}
