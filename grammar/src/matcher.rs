//! Holds a node's children to its rule.

use crate::model::{Grammar, Rule};

impl Grammar {
    /// Whether `children`, the kinds of a node's children less trivia, match the rule of `kind`.
    pub fn matches(&self, kind: &str, children: &[&str]) -> bool {
        self.definition(kind).is_some_and(|definition| {
            self.advance(&definition.rule, children, &[0]).contains(&children.len())
        })
    }

    /// Every position that `rule` can reach from one of `starts`. Following all of them at once
    /// needs no backtracking, and no recursion over the children.
    fn advance(&self, rule: &Rule, children: &[&str], starts: &[usize]) -> Vec<usize> {
        let step = |fits: &dyn Fn(&str) -> bool| -> Vec<usize> {
            let fitting = starts.iter().filter(|&&at| children.get(at).is_some_and(|c| fits(c)));
            fitting.map(|at| at + 1).collect()
        };
        let mut ends = match rule {
            Rule::Token(kind) => step(&|child| child == kind),
            Rule::Node(kind) => step(&|child| self.admits(kind, child)),
            Rule::Labeled(_, rule) => self.advance(rule, children, starts),
            Rule::Sequence(rules) => {
                rules.iter().fold(starts.to_vec(), |at, rule| self.advance(rule, children, &at))
            }
            Rule::Choice(rules) => {
                rules.iter().flat_map(|rule| self.advance(rule, children, starts)).collect()
            }
            Rule::Optional(rule) => [starts, &self.advance(rule, children, starts)].concat(),
            Rule::Repeated(rule) => {
                let mut reached: std::collections::BTreeSet<_> = starts.iter().copied().collect();
                let mut frontier = starts.to_vec();
                while !frontier.is_empty() {
                    frontier = self.advance(rule, children, &frontier);
                    frontier.retain(|&at| reached.insert(at));
                }
                reached.into_iter().collect()
            }
        };
        ends.sort_unstable();
        ends.dedup();
        ends
    }

    fn admits(&self, wanted: &str, child: &str) -> bool {
        let variants = || self.definition(wanted)?.variants();
        wanted == child
            || variants().is_some_and(|kinds| {
                kinds.contains(&child) || kinds.iter().any(|kind| self.admits(kind, child))
            })
    }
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
}
