//! The variables, mixins and functions that nothing uses.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use tercet_syntax::sass::SyntaxKind;

use super::link::{Link, Role};
use super::loaders::{Index, is_sass};
use super::members::Member;
use super::module::Origin;
use super::outline::{BindingKind, Key, outline};
use super::run::{Start, outcome};
use super::scopes::{Groups, record};
use crate::project::{Loader, Project, Unit};
use crate::sass::manifest::is_public;
use crate::sass::sheets::sheets;

/// Each top-level declaration, in `units` and what they load, of a member that none of them uses. The members
/// of the modules `public`, and of those that a package offers, count as used.
pub(crate) fn unused_members(
    loader: &dyn Loader,
    units: Vec<Unit>,
    public: Vec<Unit>,
) -> Vec<Member> {
    let project = loader.project();
    let indexes = [Arc::new(Index::of(loader, units.into_iter().filter(is_sass).collect()))];
    let (units, links) = (&indexes[0].units, record(loader, &indexes));
    let groups = Groups::of(&links);
    let group = |origin: &Origin| match origin {
        Origin::Declared(place) => groups.of_place(place),
        Origin::BuiltIn(..) => None,
    };
    let uses = || links.all.iter().filter(|link| matches!(link.role, Role::Use | Role::Attempt));
    let mut used: FxHashSet<_> =
        uses().flat_map(|link| &link.target).chain(&links.enumerated).filter_map(group).collect();
    let offered = units.iter().filter(|unit| is_public(project, &unit.path)).cloned();
    for unit in offered.chain(public.into_iter().filter(is_sass)) {
        let module = &outcome(loader, &(unit, Start::Module)).module;
        used.extend(module.members.values().filter_map(|member| group(&member.origin)));
    }
    // A name that did not resolve, or that a built-in got for want of its definition, may be meant for any.
    let is_loose = |link: &&Link| {
        !matches!(link.target, Some(Origin::Declared(_) | Origin::BuiltIn(Some(_), _)))
    };
    let mut named: FxHashSet<_> =
        uses().filter(is_loose).map(|link| Key::new(link.kind, &link.name)).collect();
    let outlines: Vec<_> = units.iter().map(|unit| outline(project, unit)).collect();
    named.extend(outlines.iter().flat_map(|it| &it.configured_by_name).cloned());
    let mut computed = Vec::new();
    if outlines.iter().any(|it| it.has_computed_lookup) {
        computed.extend([BindingKind::Function, BindingKind::Mixin]);
    }
    if outlines.iter().any(|it| it.has_computed_configuration) {
        computed.push(BindingKind::Variable);
    }
    if !computed.is_empty() {
        units.iter().for_each(|unit| add_words(project, unit, &computed, &mut named));
    }
    let declarations =
        || links.all.iter().filter(|link| link.role == Role::Declaration { is_top_level: true });
    let is_named = |link: &&Link| named.contains(&Key::new(link.kind, &link.name));
    used.extend(declarations().filter(is_named).filter_map(|link| groups.of_place(&link.place)));
    let mut unused: Vec<_> = declarations()
        .filter(|link| groups.of_place(&link.place).is_some_and(|it| !used.contains(&it)))
        .collect();
    unused.sort_by(|a, b| a.place.order(&b.place));
    unused.dedup_by_key(|link| &link.place);
    let member = |link: &Link| Member {
        name: link.name.clone(),
        kind: link.kind,
        declaration: Some(link.place.clone()),
    };
    unused.into_iter().map(member).collect()
}

/// Adds each string and each word that is a value, as a name of each of the `kinds`. Any may reach a
/// `meta.get-function($name)`, or be a key of the `$with` of a `meta.load-css`.
fn add_words(project: &Project, unit: &Unit, kinds: &[BindingKind], named: &mut FxHashSet<Key>) {
    use SyntaxKind::{
        FUNCTION_CALL, FUNCTION_RULE, INCLUDE_RULE, MIXIN_RULE, NAME, STRING_LITERAL,
    };
    let source = project.read(&unit.path).unwrap_or_default();
    for sheet in sheets(project, unit, source.text()) {
        let tree = sheet.parse(project, unit).0.syntax();
        for node in tree.descendants().filter(|it| matches!(it.kind(), NAME | STRING_LITERAL)) {
            let is_value = node.parent().is_some_and(|parent| {
                !matches!(parent.kind(), FUNCTION_CALL | FUNCTION_RULE | INCLUDE_RULE | MIXIN_RULE)
            });
            if let Some(token) = node.first_token().filter(|_| is_value) {
                let word = token.text().trim_matches(['"', '\'']);
                named.extend(kinds.iter().map(|&kind| Key::new(kind, word)));
            }
        }
    }
}
