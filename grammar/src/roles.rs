//! Works out what an edit may do with each child of a node: the `Role` of `syntax/src/layout`.

use std::collections::BTreeMap;

use crate::model::{Definition, Grammar, Rule};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Required,
    Optional,
    Item { has_commas: bool, needs_one: bool },
}

/// The types of `node`'s children that are not required, each with its role.
pub(crate) fn roles<'g>(grammar: &'g Grammar, node: &'g Definition) -> Vec<(&'g str, Role)> {
    let mut mentions: BTreeMap<_, Vec<_>> = BTreeMap::new();
    collect(&node.rule, Role::Required, &mut mentions);
    // Whether a name, type, value or block can be left out hangs on more than the grammar file says.
    let is_clause =
        |kind: &str| !["NAME", "BLOCK"].contains(&kind) && grammar.members(kind).len() == 1;
    let merged = |(&kind, roles): (&&'g str, &Vec<Role>)| {
        let least = least_count(&node.rule, kind);
        let role = match roles.iter().find(|role| matches!(role, Role::Item { .. })) {
            // What binds the parts of `a.b` or `'a' 'b'` is that they stand side by side.
            Some(&Role::Item { has_commas, .. }) if has_commas || least < 2 => {
                Role::Item { has_commas, needs_one: least > 0 }
            }
            _ if is_clause(kind) && roles.iter().all(|&role| role == Role::Optional) => {
                Role::Optional
            }
            _ => Role::Required,
        };
        (kind, role)
    };
    let all: Vec<_> = mentions.iter().map(merged).collect();
    // A child is known by its kind alone, so one that a required child could share is required too.
    let is_required = |kind| {
        all.iter().any(|&(other, role)| {
            role == Role::Required && !grammar.members(other).is_disjoint(&grammar.members(kind))
        })
    };
    all.iter().copied().filter(|&(kind, _)| !is_required(kind)).collect()
}

fn collect<'r>(rule: &'r Rule, role: Role, into: &mut BTreeMap<&'r str, Vec<Role>>) {
    let is_in_run = matches!(role, Role::Item { .. });
    match rule {
        Rule::Token(_) => {}
        Rule::Node(kind) => into.entry(kind).or_default().push(role),
        Rule::Labeled(_, rule) => collect(rule, role, into),
        Rule::Optional(rule) => collect(rule, if is_in_run { role } else { Role::Optional }, into),
        Rule::Choice(rules) => rules.iter().for_each(|rule| collect(rule, role, into)),
        Rule::Sequence(rules) => {
            let role = if is_in_run { role } else { Role::Required };
            rules.iter().for_each(|rule| collect(rule, role, into));
        }
        Rule::Repeated(rule) => {
            let tokens = tokens(rule);
            let item = Role::Item { has_commas: !tokens.is_empty(), needs_one: false };
            let is_run = tokens.iter().all(|&kind| kind == "COMMA");
            collect(rule, if is_run { item } else { Role::Required }, into);
        }
    }
}

fn tokens(rule: &Rule) -> Vec<&str> {
    match rule {
        Rule::Token(kind) => vec![kind],
        Rule::Node(_) => Vec::new(),
        Rule::Sequence(rules) | Rule::Choice(rules) => rules.iter().flat_map(tokens).collect(),
        Rule::Labeled(_, rule) | Rule::Optional(rule) | Rule::Repeated(rule) => tokens(rule),
    }
}

/// The fewest nodes of `kind` that anything matching `rule` has.
fn least_count(rule: &Rule, kind: &str) -> usize {
    match rule {
        Rule::Node(own) => usize::from(own == kind),
        Rule::Token(_) | Rule::Optional(_) | Rule::Repeated(_) => 0,
        Rule::Labeled(_, rule) => least_count(rule, kind),
        Rule::Sequence(rules) => rules.iter().map(|rule| least_count(rule, kind)).sum(),
        Rule::Choice(rules) => rules.iter().map(|rule| least_count(rule, kind)).min().unwrap_or(0),
    }
}
