//! Closed structs. Each conjunct is in a group, and the groups make a tree that follows the program.
//!
//! A group that closes allows the fields that are declared within it, and those of any struct that embeds it:
//!
//! ```text
//! {#A, b: 1} & {c: 1}       Host ── Embedding ── Definition
//! ```
//!
//! Here `b` is in the host and so allowed, and `c` is outside it.

use std::ptr;

use super::evaluator::Evaluator;
use super::fault::Problem;
use super::vertex::{Context, Group, Literal, Role, Site, V};
use crate::ir::{Declaration, Presence};

type Place<'e> = Option<&'e Group<'e>>;

fn outward<'e>(group: Place<'e>) -> impl Iterator<Item = &'e Group<'e>> {
    std::iter::successors(group, |group| group.outer)
}

fn is_within<'e>(inner: Place<'e>, group: &'e Group<'e>) -> bool {
    outward(inner).find(|it| it.depth <= group.depth).is_some_and(|it| ptr::eq(it, group))
}

/// Whether a declaration in the group `declared` counts for the group `closing`.
fn counts_for<'e>(declared: Place<'e>, closing: &'e Group<'e>) -> bool {
    let mut came_by = None;
    for group in outward(Some(closing)) {
        if is_within(declared, group) {
            return came_by
                .is_none_or(|role| matches!((role, group.role), (Role::Embedding, Role::Host)));
        }
        came_by = Some(group.role);
    }
    false
}

impl<'e> Evaluator<'e> {
    fn group(&self, outer: Place<'e>, role: Role<'e>) -> Place<'e> {
        Some(self.keep(Group { outer, depth: outer.map_or(0, |outer| outer.depth + 1), role }))
    }

    pub(super) fn within(&self, site: Site<'e>, role: Role<'e>) -> Site<'e> {
        Site {
            context: Context { group: self.group(site.context.group, role), ..site.context },
            ..site
        }
    }

    pub(crate) fn closed(&self, site: Site<'e>) -> Site<'e> {
        self.within(site, Role::Closed(site.vertex))
    }

    /// The context of a target's conjunct, which is `own` there, for a reference in the context `outer`. Its groups
    /// are copied into that one's, but for those that the two share. `copies` has those made for the reference so far.
    pub(super) fn graft(
        &self,
        own: Context<'e>,
        outer: Context<'e>,
        copies: &mut Vec<(&'e Group<'e>, Place<'e>)>,
    ) -> Context<'e> {
        let unshared: Vec<_> =
            outward(own.group).take_while(|&group| !is_within(outer.group, group)).collect();
        let mut group = outer.group;
        let is_kept = |group: &&Group| matches!(group.role, Role::Opened);
        for original in unshared.into_iter().rev().filter(is_kept) {
            group = copies
                .iter()
                .find(|(known, _)| ptr::eq(*known, original))
                .map(|&(_, copy)| copy)
                .unwrap_or_else(|| {
                    let copy = self.group(group, original.role);
                    copies.push((original, copy));
                    copy
                });
        }
        Context {
            group,
            recursion: if own.is_cyclic() { own.recursion } else { outer.recursion },
            ..outer
        }
    }

    /// The groups that close `vertex`, less those that a `...` opens.
    pub(super) fn closing_groups(&self, vertex: V<'e>) -> Vec<&'e Group<'e>> {
        let literals = vertex.body.read(|body| body.literals.clone());
        let is_struct = |it: &&Literal| {
            it.source.declarations.is_empty()
                || !it.source.declarations.iter().all(|it| matches!(it, Declaration::Embedding(_)))
        };
        let mut groups: Vec<&Group> = Vec::new();
        for literal in literals.iter().filter(is_struct) {
            let known = groups.len();
            for group in outward(literal.env.context.group) {
                match group.role {
                    Role::Opened => groups.truncate(known),
                    Role::Closed(at) if !ptr::eq(at, vertex) => {}
                    Role::Definition | Role::Closed(_)
                        if !groups.iter().any(|it| ptr::eq(*it, group)) =>
                    {
                        groups.push(group)
                    }
                    _ => {}
                }
            }
        }
        groups.retain(|group| {
            !literals.iter().any(|it| it.source.is_open && counts_for(it.env.context.group, group))
        });
        groups
    }

    pub(super) fn check_closedness(&self, vertex: V<'e>) {
        let groups = self.closing_groups(vertex);
        for arc in if groups.is_empty() { Vec::new() } else { vertex.arcs() } {
            let Some(label) = arc.label.filter(|label| {
                label.is_regular() && arc.presence.get() != Some(Presence::Optional)
            }) else {
                continue;
            };
            let is_allowed = |group: &&'e Group<'e>| {
                arc.conjuncts.borrow().iter().any(|it| counts_for(it.context.group, group))
            };
            // A task that has stalled may yet declare it.
            if !groups.iter().all(is_allowed) && vertex.incomplete.get().is_none() {
                let span = arc.declaration.get().map(|field| field.label_span).unwrap_or_default();
                arc.error.set(Some(self.fault(arc, span, Problem::NotAllowed(label))));
                arc.may_not_share.set(true);
                arc.forward.set(None);
                arc.validity.take();
            }
        }
    }
}
