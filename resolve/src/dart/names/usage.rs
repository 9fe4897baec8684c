//! What a library's references use, gathered for the warnings and for `unused`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::library::Declared;
use super::linker::{End, Linker, Resolution, role_at};
use super::outline::{BindingKind, Outline, Reference, Role, Selection, is_private};

#[derive(Default)]
pub(super) struct Usage<'l> {
    /// The top-level declarations, static members and constructors that are used from outside themselves.
    pub(super) declarations: FxHashSet<Declared>,
    /// How each name is used that may be any class's instance member, or a dot shorthand.
    pub(super) selected: FxHashMap<&'l str, Selection>,
    /// The names after a dot or with an implied `this`, doc comments too, which an imported extension may give.
    pub(super) extended: FxHashSet<&'l str>,
    /// The imported names, each after its prefix, and whether it is certain what they mean.
    pub(super) imported: FxHashMap<(&'l str, &'l str), bool>,
    /// The prefixes that stand alone, or before `loadLibrary`.
    pub(super) bare_prefixes: FxHashSet<&'l str>,
    /// Whether a name is undefined or ambiguous, so that an import may have been meant for it.
    pub(super) has_faults: bool,
}

impl<'l> Usage<'l> {
    pub(super) fn add_file(&mut self, outline: &'l Outline) {
        let names = outline.symbols.all().zip(&outline.selections);
        names.filter(|(_, how)| !how.is_empty()).for_each(|(name, &how)| self.select(name, how));
    }

    fn select(&mut self, name: &'l str, how: Selection) {
        *self.selected.entry(name).or_default() |= how;
        self.extended.insert(name);
    }

    pub(super) fn add(&mut self, linker: &Linker<'l>, reference: &Reference, found: &Resolution) {
        let (outline, role) = (linker.outline, reference.role);
        let path = outline.path_of(reference);
        self.has_faults |=
            matches!(found.end, End::Undefined | End::Ambiguous(_)) && role != Role::Doc;
        let prefix = if found.has_prefix { outline.text(path[0]) } else { "" };
        match (path.get(usize::from(found.has_prefix)), found.steps.first(), &found.end) {
            (Some(&name), Some(entry), _)
                if entry.any().is_some_and(|it| it.member.is_none())
                    && (found.has_prefix
                        || !linker.scope.library.own.contains_key(outline.text(name))) =>
            {
                self.imported.insert((prefix, outline.text(name)), !entry.is_tentative);
            }
            // A name that is not judged may yet be the platform's.
            (Some(&name), None, End::Ambiguous(_) | End::Unjudged) => {
                self.imported.entry((prefix, outline.text(name))).or_default();
            }
            (_, None, End::Done) if found.has_prefix => _ = self.bare_prefixes.insert(prefix),
            _ => {}
        }
        for (name, role, entry) in found.named_steps(path, role) {
            let getter = entry.getter.iter().filter(|_| role != Role::Write);
            for declared in getter.chain(entry.setter.iter().filter(|_| role.writes())) {
                let is_within = std::ptr::eq(declared.outline(), outline)
                    && declared.get().extent.contains_range(name.range)
                    // The analyzer takes an enum or a mixin that names itself for used.
                    && (!declared.get().kind.is_type() || declared.get().kind == BindingKind::Class || !is_private(declared.name()));
                if declared.member.is_some() && declared.get().is_of_instance() {
                    // A call of itself is no use, but an override's call of `super` is.
                    self.select(
                        outline.text(name),
                        if is_within { Selection::empty() } else { role.selection() },
                    );
                } else if !is_within && counts_as_use(declared, role) {
                    self.declarations.insert(declared.clone());
                }
            }
        }
        self.declarations.extend(found.constructor.iter().flat_map(|it| it.getter.clone()));
        for (index, &name) in path.iter().enumerate().skip(found.len()).filter(|_| !role.is_type())
        {
            self.select(outline.text(name), role_at(path, index, role).selection());
        }
    }

    pub(super) fn selection(&self, name: &str) -> Selection {
        self.selected.get(name).copied().unwrap_or_default()
    }
}

fn counts_as_use(declared: &Declared, role: Role) -> bool {
    let kind = declared.get().kind;
    match role {
        Role::Doc | Role::Mention | Role::Initialized => false,
        // The rules below are the analyzer's, for private declarations.
        _ if declared.member.is_none() && !is_private(declared.name()) => true,
        Role::Write | Role::Update => !matches!(kind, BindingKind::Variable | BindingKind::Field),
        // The analyzer does not count a private class that is only the type of a local, or of an `is`.
        Role::IdleType => kind == BindingKind::TypeAlias,
        _ => true,
    }
}
