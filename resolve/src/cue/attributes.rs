//! The faults of the attributes that `cue` acts on as it loads a file: `@if`, `@extern` and `@tag`.

use tercet_syntax::cue::ast;
use tercet_syntax::{Diagnostic, Severity};

use super::module::module;
use super::tags::Tag;
use super::{condition, embed};
use crate::project::{Project, Unit};

/// The errors for a malformed `@if` or `@extern`.
pub fn header_faults(file: &ast::SourceFile) -> impl Iterator<Item = Diagnostic> + use<> {
    condition::fault(file).into_iter().chain(embed::extern_faults(file))
}

/// What `check` reports. Outside a module they are warnings: a program may compile such a file without loading it, and
/// attributes then mean nothing.
pub(super) fn check(
    project: &Project,
    unit: &Unit,
    file: &ast::SourceFile,
    text: &str,
) -> Vec<Diagnostic> {
    let own = module(project, unit.directory());
    // `cue` reads no `@tag` in a vendored package or a dependency.
    let is_only_imported = own.as_ref().is_some_and(|own| {
        unit.root.as_deref() != Some(&own.root) || unit.path.starts_with(own.root.join("cue.mod"))
    });
    let mut faults: Vec<_> = header_faults(file).collect();
    if !is_only_imported {
        faults.extend(Tag::all_in(file, text).filter_map(|tag| Some(*tag.err()?)));
    }
    if own.is_none() {
        faults.iter_mut().for_each(|fault| fault.severity = Severity::Warning);
    }
    faults
}
