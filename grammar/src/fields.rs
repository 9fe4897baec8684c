//! Works out a node's accessors from its rule.

use crate::Result;
use crate::model::{Definition, Grammar, Rule};

/// One accessor.
pub(crate) struct Field {
    pub(crate) name: String,
    pub(crate) label: Option<String>,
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

/// Where to look for a child whose type does not tell it from its siblings: between tokens of these
/// kinds. Going by tokens, not by counting, keeps the answer right when a broken file lacks a child.
#[derive(Default)]
pub(crate) struct Place {
    pub(crate) after: Vec<String>,
    pub(crate) before: Vec<String>,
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
        let is_alike =
            |other: &&Mention| (&other.label, &other.content) == (&mention.label, &mention.content);
        let is_repeated = mentions.iter().filter(is_alike).any(|alike| alike.repeated);
        let bare_token = match (&mention.label, &mention.content) {
            (None, Content::Token(kinds)) => Some(&kinds[0]),
            _ => None,
        };
        // A keyword in a run is a modifier, which valid code has once. A mark is a separator.
        let is_separator = is_repeated && bare_token.is_some_and(|kind| !kind.ends_with("_KW"));
        let many = is_repeated && bare_token.is_none();
        let name = match (&mention.label, &mention.content) {
            (Some(label), _) => label.clone(),
            (None, Content::Token(kinds)) => {
                format!("{}_token", kinds[0].trim_end_matches("_KW").to_lowercase())
            }
            (None, Content::Node(kind)) if many => plural(&kind.to_lowercase()),
            (None, Content::Node(kind)) if kind == "TYPE" => "ty".to_owned(),
            (None, Content::Node(kind)) => kind.to_lowercase(),
        };
        if !is_separator && !fields.iter().any(|(_, field)| field.name == name) {
            let (label, content) = (mention.label.clone(), mention.content.clone());
            fields.push((index, Field { name, label, content, many, place: Place::default() }));
        }
    }
    refuse_shared_tokens(node, &fields)?;
    let indices: Vec<_> = fields.iter().map(|(index, _)| *index).collect();
    for (index, field) in &mut fields {
        let (earlier, later): (Vec<usize>, _) = (indices.iter())
            .filter(|&other| other != index && overlap(grammar, &mentions[*other], field))
            .partition(|&other| other < index);
        let token_between = |first: usize, second: usize| {
            leading_token(&mentions[first + 1..second]).ok_or_else(|| {
                format!("{}: no token tells `{}` from its sibling", node.name, field.name)
            })
        };
        let after = earlier.last().map(|&sibling| token_between(sibling, *index)).transpose()?;
        let before = later.first().map(|&sibling| token_between(*index, sibling)).transpose()?;
        field.place =
            Place { after: after.unwrap_or_default(), before: before.unwrap_or_default() };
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

/// The token that always leads the second of two children, among the mentions `between` them.
fn leading_token(between: &[Mention]) -> Option<Vec<String>> {
    between.iter().rev().find_map(|mention| match &mention.content {
        Content::Token(kinds) if !mention.optional => Some(kinds.clone()),
        _ => None,
    })
}

fn plural(name: &str) -> String {
    match name.strip_suffix('y') {
        Some(stem) => format!("{stem}ies"),
        None => format!("{name}s"),
    }
}
