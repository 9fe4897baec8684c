//! The steps of `@use`, `@forward` and `@import`.

use std::sync::Arc;

use tercet_syntax::Diagnostic;

use super::advice;
use super::environment::Modules;
use super::state::{Purpose, Run};
use crate::model::codes;
use crate::project::Unit;
use crate::sass::names::link::{Link, Role};
use crate::sass::names::module::{Member, Module};
use crate::sass::names::outline::{BindingKind, Forward, Key, Load, Use};
use crate::sass::names::stylesheet::{Target, stylesheet};

impl Run<'_> {
    pub(super) fn use_module(&mut self, Use { load, namespace }: &Use) {
        let module = self.load(load);
        let Some(namespace) = namespace else {
            return self.modules[self.frame.modules].add_star(module);
        };
        let (place, origin) =
            (self.frame.sheet.location(namespace.range), self.origin(namespace.range));
        self.link(namespace, Role::Declaration { is_top_level: false }, Some(&origin));
        let namespaces = &mut self.modules[self.frame.modules].namespaces;
        // Of two with one namespace, either may be meant.
        let module =
            if namespaces.contains_key(&namespace.written) { Module::unknown() } else { module };
        namespaces.insert(namespace.written.clone(), (module, place));
    }

    pub(super) fn forward(&mut self, rule: &Forward) {
        let was_sure = self.is_sure;
        // Sass holds an imported file's `@forward` to its `with` only if the importer has no variables.
        self.is_sure &= !matches!(self.frame.purpose, Purpose::Import(_));
        let module = self.load(&rule.load);
        self.is_sure = was_sure;
        for name in &rule.filter.names {
            let own =
                name.key.text.strip_prefix(&*rule.prefix).map(|it| Key::new(name.key.kind, it));
            if let Some(member) = own.and_then(|key| module.members.get(&key)) {
                self.link(name, Role::Mention, Some(&member.origin));
            }
        }
        if let Some((key, first, second)) =
            self.modules[self.frame.modules].forwarded.forward(&module, rule)
        {
            let message = format!("two forwarded modules have a {} `{key}`", key.kind.name());
            let found = Diagnostic::error(codes::SASS_CONFLICT, rule.load.range, message)
                .with_note("leave one out with `hide`, or give it a prefix with `as`");
            self.report(self.with_both(found, &first, &second));
        }
    }

    /// The module, with its configuration checked.
    fn load(&mut self, Load { url, range, configured }: &Load) -> Arc<Module> {
        let module = match self.frame.sheet.target(*range) {
            Some(Target::Module(unit)) => (self.module_of)(unit),
            Some(&Target::BuiltIn(module)) => Some(module.clone()),
            _ => None,
        };
        let module = module.unwrap_or_else(Module::unknown);
        for (name, _) in configured {
            let (configurable, member) =
                (module.configurable.get(&name.key.text), module.members.get(&name.key));
            self.link(name, Role::Use, configurable.or(member).map(|it| &it.origin));
            if configurable.is_some() || module.is_open {
                continue;
            }
            let error =
                |message: String| Diagnostic::error(codes::SASS_CONFIGURATION, name.range, message);
            let found = match member {
                _ if module.is_built_in => {
                    error(format!("`{url}` is built in, and cannot be configured"))
                }
                Some(member) => {
                    let found = error(format!(
                        "`{name}` cannot be configured: `{url}` does not leave it `!default`"
                    ));
                    self.with_label(found, member.declaration(), "it is declared here")
                }
                None => {
                    let advice = self.advise(format!("{url} with {name}"), |_| {
                        advice::for_configuration(&name.key, &module)
                    });
                    let found = error(format!("`{url}` has no `!default` variable `{name}`"));
                    advice::noted(found, advice)
                }
            };
            self.report(found);
        }
        module
    }

    /// Makes the steps of `units` the next, in their order. Those that `share` the importer's modules are
    /// text that is put before it.
    pub(super) fn import(&mut self, units: &[Unit], share: bool) {
        // Files that each import the next twice would take exponential time, and those that each import
        // the next within a rule would make every lookup long.
        const MOST_REPEATS: usize = 64;
        const DEEPEST: usize = 1024;
        let importer = self.frame.modules;
        for unit in units.iter().rev() {
            let sheet = stylesheet(self.loader, unit);
            let cost = sheet.outline.steps.len() + 1;
            if self.imported.insert(sheet.real_path.clone()) {
                self.allowance += MOST_REPEATS * cost;
            }
            if cost > self.allowance || self.depth() > DEEPEST {
                self.leave_gap();
                continue;
            }
            self.allowance -= cost;
            if sheet.outline.is_incomplete {
                self.leave_gap();
            }
            let has_own = sheet.outline.has_modules && !share;
            let modules = if has_own { self.modules.len() } else { importer };
            self.modules.extend(has_own.then(Modules::default));
            self.push_frame(sheet, 0..cost - 1, modules, Purpose::Import(has_own));
            self.frame.doubtful_until = if self.is_sure { 0 } else { cost };
        }
    }

    /// Ends the present frame's file, which was imported or is the root.
    pub(super) fn end_file(&mut self) {
        let outline = self.frame.sheet.outline.clone();
        // At its end, Sass gives a file's `!global` variables the value `null !default`.
        for (key, member) in self.reserve_globals(0..outline.steps.len()) {
            self.configurable.entry(key.text).or_insert(member);
        }
        if outline.is_incomplete {
            self.leave_gap();
        }
        if !matches!(self.frame.purpose, Purpose::Import(true)) {
            return;
        }
        let forwarded = std::mem::take(&mut self.modules[self.frame.modules].forwarded);
        if forwarded.is_open {
            self.leave_gap();
        }
        self.allowance = self.allowance.saturating_sub(forwarded.members.len() / 4);
        for (key, member) in forwarded.members {
            if let Some(earlier) = self.scope().fill(&key, member.clone(), None) {
                self.join(&key, &earlier.member, &member);
            }
        }
    }

    /// An importer's variable configures the forwarded one of its name, so the two are one binding.
    fn join(&mut self, key: &Key, earlier: &Member, later: &Member) {
        if let (Some(links), Some(place)) = (&mut self.links, earlier.declaration()) {
            let role = Role::Declaration { is_top_level: false };
            let (name, target) = (key.text.clone(), Some(later.origin.clone()));
            links.all.insert(Link { place: place.clone(), name, kind: key.kind, role, target });
        }
    }

    /// Notes the globals that a load which was not followed may use, as a library does the `!default` variables
    /// that are set before it is imported.
    pub(super) fn link_what_gaps_see(&mut self) {
        if let Some(links) = &mut self.links {
            let globals = &self.scopes[0];
            let seen = globals
                .slots
                .values()
                .filter(|it| it.gaps < globals.gaps || it.member.owner.is_none());
            links.enumerated.extend(seen.map(|it| it.member.origin.clone()));
        }
    }

    /// The root as a module, once it has ended.
    pub(super) fn exports(&mut self) -> Module {
        let mut module = std::mem::take(&mut self.modules[0].forwarded);
        let globals = &mut self.scopes[0];
        module.is_open |= globals.gaps > 0;
        module.configurable.extend(self.configurable.drain());
        for (key, slot) in globals.slots.drain() {
            if key.is_private() {
                module.private.insert(key);
            } else if slot.gaps < globals.gaps
                || key.kind == BindingKind::Variable && module.members.contains_key(&key)
            {
                // An unseen import may have replaced it, or it hides a forwarded variable, whose identity Sass keeps.
                module.members.insert(key, Member::new(slot.member.origin.clone(), None, None));
            } else {
                module.members.insert(key, slot.member);
            }
        }
        module
    }
}
