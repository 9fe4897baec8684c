//! Works out a node's accessors from its rule.

use crate::Result;
use crate::model::{Definition, Grammar, Rule};

/// One accessor.
pub(crate) struct Field {
    pub(crate) name: String,
    pub(crate) content: Content,
    pub(crate) many: bool,
    pub(crate) place: Place,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Content {
    /// A token of any of these kinds.
    Token(Vec<String>),
    /// A node of this kind or enum.
    Node(String),
}

/// Where to look for a child whose type does not tell it from a sibling. Going by a token, not by
/// counting, keeps the answer right when a broken file lacks the sibling.
pub(crate) enum Place {
    Anywhere,
    Before(Vec<String>),
    After(Vec<String>),
}

/// One mention of a token or node in a rule.
struct Mention {
    label: Option<String>,
    content: Content,
    repeated: bool,
    optional: bool,
}

pub(crate) fn fields(grammar: &Grammar, node: &Definition) -> Result<Vec<Field>> {
    let mut mentions = Vec::new();
    collect(&node.rule, None, (false, false), &mut mentions);
    let mut fields: Vec<(usize, Field)> = Vec::new();
    for (index, mention) in mentions.iter().enumerate() {
        let is_twin =
            |other: &&Mention| (&other.label, &other.content) == (&mention.label, &mention.content);
        let many = mentions.iter().filter(is_twin).any(|twin| twin.repeated);
        let name = match (&mention.label, &mention.content) {
            (Some(label), _) => label.clone(),
            (None, Content::Token(kinds)) => {
                format!("{}_token", kinds[0].trim_end_matches("_KW").to_lowercase())
            }
            (None, Content::Node(kind)) if many => plural(&kind.to_lowercase()),
            (None, Content::Node(kind)) if kind == "TYPE" => "ty".to_owned(),
            (None, Content::Node(kind)) => kind.to_lowercase(),
        };
        let is_bare_token = mention.label.is_none() && matches!(mention.content, Content::Token(_));
        let is_separator = is_bare_token && many;
        if !is_separator && !fields.iter().any(|(_, field)| field.name == name) {
            let content = mention.content.clone();
            fields.push((index, Field { name, content, many, place: Place::Anywhere }));
        }
    }
    refuse_shared_tokens(node, &fields)?;
    let nodes: Vec<_> = fields.iter().map(|(index, _)| *index).collect();
    for (index, field) in &mut fields {
        let clashes =
            |&&other: &&usize| other != *index && overlap(grammar, &mentions[other], field);
        if let Some(&rival) = nodes.iter().find(clashes) {
            field.place = place(&mentions, *index, rival).ok_or_else(|| {
                format!("{}: no token tells `{}` from its sibling", node.name, field.name)
            })?;
        }
    }
    Ok(fields.into_iter().map(|(_, field)| field).collect())
}

/// A token is found by its kind alone, so two accessors for one kind would give the same token.
fn refuse_shared_tokens(node: &Definition, fields: &[(usize, Field)]) -> Result<()> {
    let mut owners = std::collections::HashMap::new();
    for (_, Field { name, content, .. }) in fields {
        let Content::Token(kinds) = content else { continue };
        if let Some(other) =
            kinds.iter().find_map(|kind| owners.insert(kind, name).filter(|&other| other != name))
        {
            return Err(
                format!("{}: `{other}` and `{name}` can be the same token", node.name).into()
            );
        }
    }
    Ok(())
}

fn collect(rule: &Rule, label: Option<&str>, within: (bool, bool), into: &mut Vec<Mention>) {
    let (repeated, optional) = within;
    let mut mention = |content| {
        into.push(Mention { label: label.map(str::to_owned), content, repeated, optional });
    };
    match rule {
        Rule::Token(kind) => mention(Content::Token(vec![kind.clone()])),
        Rule::Node(kind) => mention(Content::Node(kind.clone())),
        Rule::Choice(_) if label.is_some() => mention(Content::Token(token_kinds(rule))),
        Rule::Sequence(rules) | Rule::Choice(rules) => {
            rules.iter().for_each(|rule| collect(rule, label, (repeated, false), into));
        }
        Rule::Labeled(label, rule) => collect(rule, Some(label), within, into),
        Rule::Optional(rule) => collect(rule, label, (repeated, true), into),
        Rule::Repeated(rule) => collect(rule, label, (true, true), into),
    }
}

/// A labelled choice is between tokens, some of which may come from a fragment.
fn token_kinds(rule: &Rule) -> Vec<String> {
    match rule {
        Rule::Token(kind) => vec![kind.clone()],
        Rule::Choice(rules) => rules.iter().flat_map(token_kinds).collect(),
        _ => Vec::new(),
    }
}

fn overlap(grammar: &Grammar, mention: &Mention, field: &Field) -> bool {
    match (&mention.content, &field.content) {
        (Content::Node(a), Content::Node(b)) => {
            !grammar.members(a).is_disjoint(&grammar.members(b))
        }
        _ => false,
    }
}

/// The first of two rivals stands before the token that leads the second.
fn place(mentions: &[Mention], own: usize, rival: usize) -> Option<Place> {
    let between = &mentions[own.min(rival) + 1..own.max(rival)];
    let leader = between.iter().rev().find_map(|mention| match &mention.content {
        Content::Token(kinds) if !mention.optional => Some(kinds.clone()),
        _ => None,
    })?;
    Some(if own < rival { Place::Before(leader) } else { Place::After(leader) })
}

fn plural(name: &str) -> String {
    match name.strip_suffix('y') {
        Some(stem) => format!("{stem}ies"),
        None => format!("{name}s"),
    }
}
