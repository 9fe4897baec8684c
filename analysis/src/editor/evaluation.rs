//! CUE's values, within the small limits of an editor.
//!
//! Files are loaded within a question. Evaluation needs no files and runs outside it, so that no change has to wait.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use tercet_eval::{Failure, Format, Limits, Value, codes};
use tercet_resolve::{Report, Resolver};
use tercet_syntax::{Diagnostic, Language, TextRange, TextSize};

use super::cue_fields::{FieldPath, Step};
use super::document::{Document, text_of, unquoted};
use super::hover::shortened;
use crate::schemas::{Pair, data_report};
use crate::values::{seen_from, without_silenced};
use crate::{Cancelled, Snapshot};

/// How many of the last steps of a field's path are searched for, in the order that they are tried.
const SEARCHED_STEPS: [usize; 5] = [1, 0, 2, 3, 4];

fn limits(stop: &Arc<AtomicBool>) -> Limits {
    let mut limits = Limits::default();
    (limits.depth, limits.steps, limits.memory) = (10_000, 20_000_000, 256 << 20);
    limits.time = Duration::from_secs(if cfg!(debug_assertions) { 20 } else { 2 });
    limits.cancel = Some(stop.clone());
    limits
}

/// Whether a change at `path` may change what [`Snapshot::value_diagnostics`] gives for any file.
pub fn bears_on_values(path: &Path) -> bool {
    // A directory seldom has an extension.
    Language::from_path(path) == Some(Language::Cue)
        || Format::from_path(path).is_some()
        || path.extension().is_none()
        || path.ends_with("cue.mod")
}

impl Snapshot {
    /// What evaluation finds in a CUE file, or in data that `tercet.toml` pairs with a schema. A CUE value that is only
    /// incomplete is no error, and a package that does not load has only its [diagnostics](Self::diagnostics).
    ///
    /// Setting `stop` ends the evaluation, and the answer is then not to be used.
    pub fn value_diagnostics(
        &self,
        path: &Path,
        stop: &Arc<AtomicBool>,
    ) -> Result<Report, Cancelled> {
        if let Some(pair) = self.ask(|resolver| Pair::of(resolver, path))? {
            let failures = self
                .ask(|resolver| pair.load(resolver, path, &pair.schema(resolver)))?
                .judge(&limits(stop));
            return self.ask(|resolver| data_report(resolver, path, &failures));
        }
        let package = self.ask(|resolver| {
            let is_cue = resolver.stated_language(path) == Some(Language::Cue);
            is_cue.then(|| Value::load(resolver, resolver.package_files(path)).ok()).flatten()
        })?;
        let error = package.and_then(|it| it.with_limits(limits(stop)).validate_schema().err());
        self.ask(|resolver| {
            conflicts(resolver, path, error.as_ref().map_or(&[], |it| it.failures()))
        })
    }

    /// The value of the CUE field that is declared or named at `offset`, as CUE, with its constraints and its default.
    /// There is none if the field has an error, which the [diagnostics](Self::value_diagnostics) tell.
    pub fn value_at(
        &self,
        path: &Path,
        offset: TextSize,
        stop: &Arc<AtomicBool>,
    ) -> Result<Option<(TextRange, String)>, Cancelled> {
        let loaded = self.ask(|resolver| {
            let document =
                Document::read(resolver, path).filter(|it| it.language == Language::Cue)?;
            let name = document.token_at(offset)?;
            let field = FieldPath::at(resolver, &document, &name)
                .filter(|it| !it.steps.is_empty() && !it.files.is_empty())?;
            Some((name.text_range(), Value::load(resolver, &field.files).ok()?, field.steps))
        })?;
        Ok(loaded.and_then(|(range, package, steps)| {
            let package = package.with_limits(limits(stop));
            let field = SEARCHED_STEPS.into_iter().find_map(|count| {
                let (selected, searched) = steps.split_at(steps.len().checked_sub(count)?);
                descend(&package, selected, searched)
            });
            let text = field?.to_constraints().ok()?;
            Some((range, shortened(&text)))
        }))
    }
}

/// An expression passes by the errors in other fields, but cannot name an optional field or a quoted one at the top.
/// So the last steps may have to be `searched` for among the fields.
fn descend(package: &Value, selected: &[Step], searched: &[Step]) -> Option<Value> {
    let written = selected.iter().map(|step| match step {
        Step::Label(label) => format!(".{label}"),
        Step::Index(index) => format!("[{index}]"),
    });
    let start = match written.collect::<String>().strip_prefix('.') {
        None => package.clone(),
        Some(quoted) if quoted.starts_with('"') => return None,
        Some(expression) => package.lookup(expression).ok()?,
    };
    searched.iter().try_fold(start, |value, step| {
        let Step::Label(label) = step else { return None };
        Some(value.fields().ok()?.into_iter().find(|it| it.name == unquoted(label))?.value)
    })
}

fn conflicts(resolver: &Resolver, path: &Path, failures: &[Failure]) -> Report {
    let mut diagnostics = Vec::new();
    for failure in without_silenced(resolver, failures) {
        for found in &failure.report.diagnostics {
            if found.code == codes::LIMIT {
                let message = "the package is too large to evaluate in an editor; `tercet vet` has higher limits";
                diagnostics.push(Diagnostic::warning(codes::LIMIT, TextRange::default(), message));
            } else if found.code != codes::INCOMPLETE && found.code != codes::UNSUPPORTED {
                diagnostics.extend(seen_from(path, &failure.report.path, found));
            }
        }
    }
    diagnostics.dedup();
    Report::new(path, text_of(resolver, path), diagnostics)
}
