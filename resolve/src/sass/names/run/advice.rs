//! What was likely meant by a name that refers to nothing.

use tercet_syntax::Diagnostic;

use super::environment::{Modules, Scope};
use crate::model::suggest::nearest;
use crate::sass::names::built_in;
use crate::sass::names::module::Module;
use crate::sass::names::outline::{BindingKind, Key};

#[derive(Clone)]
pub(super) enum Advice {
    /// It tells the cause, so no other file need be searched for the name.
    Sure(String),
    Guess(String),
}

pub(super) fn noted(diagnostic: Diagnostic, advice: Option<Advice>) -> Diagnostic {
    match advice {
        Some(Advice::Sure(note) | Advice::Guess(note)) => diagnostic.with_note(note),
        None => diagnostic,
    }
}

/// The nearest name of `wanted`'s kind, with no `$`.
fn near<'k>(wanted: &Key, keys: impl Iterator<Item = &'k Key>) -> Option<&'k str> {
    nearest(&wanted.text, keys.filter(|key| key.kind == wanted.kind).map(|key| &*key.text))
}

/// The same name as another kind of member: `box` is a mixin, and is called as a function.
fn other_kind(wanted: &Key, has: impl Fn(&Key) -> bool) -> Option<Advice> {
    let kinds = [BindingKind::Mixin, BindingKind::Function, BindingKind::Variable];
    let other = kinds.map(|kind| Key { kind, ..wanted.clone() }).into_iter().find(has)?;
    Some(Advice::Guess(format!("there is a {} `{other}`", other.kind.name())))
}

/// A slip of the pen, or a namespace that was forgotten.
pub(super) fn for_bare_name(wanted: &Key, scopes: &[Scope], modules: &Modules) -> Option<Advice> {
    let holders =
        modules.namespaces.iter().filter(|(_, (module, _))| module.members.contains_key(wanted));
    if let Some(namespace) = holders.map(|(namespace, _)| namespace).min() {
        return Some(Advice::Sure(format!("did you mean `{namespace}.{wanted}`?")));
    }
    if modules.starred.iter().any(|module| module.private.contains(wanted)) {
        return Some(Advice::Sure(
            "a member whose name starts with `-` or `_` is private to its module".to_owned(),
        ));
    }
    let own = scopes.iter().rev().flat_map(|scope| scope.slots.keys());
    let visible = own.chain(modules.starred.iter().flat_map(|module| module.members.keys()));
    Some(Advice::Guess(format!(
        "did you mean `{}{}`?",
        wanted.kind.sigil(),
        near(wanted, visible)?
    )))
}

pub(super) fn for_member(wanted: &Key, namespace: &str, module: &Module) -> Option<Advice> {
    let has = |key: &Key| module.members.contains_key(key);
    // `map-get` and `adjust-color` are `map.get` and `color.adjust`.
    let shortened =
        wanted.text.split_once('-').filter(|_| module.is_built_in).and_then(|(first, rest)| {
            [rest, first].into_iter().find(|part| has(&Key::new(wanted.kind, part)))
        });
    match shortened.or_else(|| near(wanted, module.members.keys())) {
        Some(name) => Some(Advice::Guess(format!(
            "did you mean `{namespace}.{}{name}`?",
            wanted.kind.sigil()
        ))),
        None => other_kind(wanted, has),
    }
}

pub(super) fn for_namespace(wanted: &str, member: &Key, modules: &Modules) -> Option<Advice> {
    if let Some(rest) = wanted.strip_prefix('-').filter(|it| modules.namespaces.contains_key(*it)) {
        return Some(Advice::Sure(format!(
            "the `-` is read as part of the name; to negate, write `-1 * {rest}.{member}`"
        )));
    }
    let url = format!("sass:{wanted}");
    let holders =
        modules.namespaces.iter().filter(|(_, (module, _))| module.members.contains_key(member));
    let holder = holders.map(|(namespace, _)| &**namespace).min();
    if built_in::module(&url).is_some_and(|it| holder.is_none() || it.members.contains_key(member))
    {
        return Some(Advice::Sure(format!("add `@use \"{url}\";` at the top of the file")));
    }
    let meant = nearest(wanted, modules.namespaces.keys().map(|it| &**it)).or(holder)?;
    Some(Advice::Guess(format!("did you mean `{meant}`?")))
}

pub(super) fn for_configuration(wanted: &Key, module: &Module) -> Option<Advice> {
    let near = nearest(&wanted.text, module.configurable.keys().map(|it| &**it))?;
    Some(Advice::Guess(format!("did you mean `${near}`?")))
}
