//! Holds a node's children to its rule.

use crate::fields::{Content, fields};
use crate::model::{Grammar, Rule};

/// Whether the child at an index can stand for a symbol of the rule, which may have a label.
type Fits<'f> = &'f dyn Fn(usize, &str, Option<&str>) -> bool;

impl Grammar {
    /// Whether `children`, the kinds of a node's children less trivia, match the rule of `kind`.
    pub fn matches(&self, kind: &str, children: &[&str]) -> bool {
        let fits = |at: usize, symbol: &str, _: Option<&str>| {
            children.get(at).is_some_and(|child| self.admits(symbol, child))
        };
        self.reaches(kind, &fits, children.len())
    }

    /// Whether `children` match the rule of `kind`, each in the place of the accessor named beside
    /// it. Only a token with no label may lack an accessor.
    pub fn matches_accessors(&self, kind: &str, children: &[(&str, Option<&str>)]) -> bool {
        let Some(Ok(fields)) = self.definition(kind).map(|node| fields(self, node)) else {
            return false;
        };
        let fits = |at: usize, symbol: &str, label: Option<&str>| {
            let Some(&(child, accessor)) = children.get(at) else { return false };
            let field = fields.iter().find(|field| Some(&*field.name) == accessor);
            let is_in_place = match field.map(|field| (field.label.as_deref(), &field.content)) {
                None => label.is_none() && self.definition(symbol).is_none(),
                Some((None, Content::Node(own))) => label.is_none() && own == symbol,
                Some((own, _)) => own == label,
            };
            is_in_place && self.admits(symbol, child)
        };
        self.reaches(kind, &fits, children.len())
    }

    fn reaches(&self, kind: &str, fits: Fits, end: usize) -> bool {
        let ends = self.definition(kind).map(|node| advance(&node.rule, None, fits, &[0]));
        ends.is_some_and(|ends| ends.contains(&end))
    }

    fn admits(&self, wanted: &str, child: &str) -> bool {
        let variants = || self.definition(wanted)?.variants();
        wanted == child
            || variants().is_some_and(|kinds| {
                kinds.contains(&child) || kinds.iter().any(|kind| self.admits(kind, child))
            })
    }
}

/// Every position that `rule` can reach from one of `starts`. Following all of them at once needs
/// no backtracking, and no recursion over the children.
fn advance(rule: &Rule, label: Option<&str>, fits: Fits, starts: &[usize]) -> Vec<usize> {
    let mut ends = match rule {
        Rule::Token(symbol) | Rule::Node(symbol) => {
            starts.iter().filter(|&&at| fits(at, symbol, label)).map(|at| at + 1).collect()
        }
        Rule::Labeled(label, rule) => advance(rule, Some(label), fits, starts),
        Rule::Sequence(rules) => {
            rules.iter().fold(starts.to_vec(), |at, rule| advance(rule, label, fits, &at))
        }
        Rule::Choice(rules) => {
            rules.iter().flat_map(|rule| advance(rule, label, fits, starts)).collect()
        }
        Rule::Optional(rule) => [starts, &advance(rule, label, fits, starts)].concat(),
        Rule::Repeated(rule) => {
            let mut reached: std::collections::BTreeSet<_> = starts.iter().copied().collect();
            let mut frontier = starts.to_vec();
            while !frontier.is_empty() {
                frontier = advance(rule, label, fits, &frontier);
                frontier.retain(|&at| reached.insert(at));
            }
            reached.into_iter().collect()
        }
    };
    ends.sort_unstable();
    ends.dedup();
    ends
}

#[cfg(test)]
mod tests {
    #[test]
    fn children_must_match_the_whole_rule() {
        let dart = crate::grammars().unwrap().remove(0);
        assert!(dart.matches("RETURN_STMT", &["RETURN_KW", "SEMICOLON"]));
        assert!(dart.matches("RETURN_STMT", &["RETURN_KW", "STRING_LITERAL", "SEMICOLON"]));
        assert!(!dart.matches("RETURN_STMT", &["RETURN_KW", "BLOCK", "SEMICOLON"]));
        assert!(!dart.matches("RETURN_STMT", &["RETURN_KW"]));
        assert!(!dart.matches("RETURN_STMT", &["RETURN_KW", "SEMICOLON", "SEMICOLON"]));
        assert!(!dart.matches("ERROR", &["IDENT"]));
    }

    #[test]
    fn each_child_must_come_from_its_own_accessor() {
        let dart = crate::grammars().unwrap().remove(0);
        let entry = |key, value| [("LITERAL", key), ("COLON", None), ("LITERAL", value)];
        assert!(dart.matches_accessors("MAP_ENTRY", &entry(Some("key"), Some("value"))));
        assert!(!dart.matches_accessors("MAP_ENTRY", &entry(Some("value"), Some("key"))));
        assert!(!dart.matches_accessors("MAP_ENTRY", &entry(Some("key"), None)));
    }
}
