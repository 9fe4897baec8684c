//! The table `[lint]` of `tercet.toml`.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use tercet_syntax::{Diagnostic, TextRange};
use toml::Spanned;

use crate::codes;
use crate::patterns::Patterns;
use crate::settings::Level;

/// What the linter's rules are told.
#[derive(Default)]
pub struct LintSettings {
    /// The files that may be in no cycle of imports.
    pub acyclic: Patterns,
    /// Which files may not import which.
    pub boundaries: Vec<Boundary>,
    rules: BTreeMap<String, RuleTable>,
}

/// One `[[lint.boundary]]`.
pub struct Boundary {
    /// The importers.
    pub from: Patterns,
    /// What they may not reach.
    pub deny: Patterns,
    /// A note for each finding.
    pub reason: Option<String>,
}

type Globs = Vec<Spanned<String>>;

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct LintTable {
    no_cycles: Globs,
    boundary: Vec<BoundaryTable>,
    /// By code. The codes and keys are not checked, since another program may have the rule.
    rules: BTreeMap<String, RuleTable>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct BoundaryTable {
    from: Globs,
    deny: Globs,
    reason: Option<String>,
}

#[derive(Deserialize)]
struct RuleTable {
    severity: Option<Level>,
    #[serde(flatten)]
    others: toml::Table,
}

impl LintTable {
    pub(crate) fn levels(&self) -> Vec<(String, Level)> {
        self.rules.iter().filter_map(|(code, rule)| Some((code.clone(), rule.severity?))).collect()
    }

    pub(crate) fn compile<E>(
        self,
        patterns: impl Fn(Globs) -> Result<Patterns, E>,
    ) -> Result<LintSettings, E> {
        let boundary = |BoundaryTable { from, deny, reason }| {
            Ok(Boundary { from: patterns(from)?, deny: patterns(deny)?, reason })
        };
        Ok(LintSettings {
            acyclic: patterns(self.no_cycles)?,
            boundaries: self.boundary.into_iter().map(boundary).collect::<Result<_, E>>()?,
            rules: self.rules,
        })
    }
}

impl LintSettings {
    /// The value of `key` in the table of the rule `code`. The error stands at the start of the linted file.
    pub fn of_rule<T: DeserializeOwned>(
        &self,
        code: &str,
        key: &str,
    ) -> Result<Option<T>, Box<Diagnostic>> {
        let value = self.rules.get(code).and_then(|rule| rule.others.get(key));
        value.cloned().map(toml::Value::try_into).transpose().map_err(|error| {
            let message = format!("`{key}` of `{code}` in tercet.toml: {}", error.message().trim());
            Box::new(Diagnostic::error(codes::INVALID_CONFIG, TextRange::default(), message))
        })
    }
}
