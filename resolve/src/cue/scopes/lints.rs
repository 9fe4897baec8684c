//! The faults that show only once a whole file has been walked.

use tercet_syntax::{Diagnostic, TextRange};

use super::file::BindingKind;
use super::file::{FileScopes, Free, Local, Role};
use super::predeclared::{self, Predeclared};
use crate::cue::imports::STANDARD_LIBRARY;
use crate::model::codes;
use crate::model::suggest::nearest;

pub(super) fn check(found: &FileScopes) -> Vec<Diagnostic> {
    found.bindings.iter().filter_map(unused).chain(cycles(found)).collect()
}

fn unused(binding: &Local) -> Option<Diagnostic> {
    let (code, what) = match (binding.role, binding.kind) {
        _ if !binding.uses.is_empty() => return None,
        (Role::Import, _) => (codes::CUE_UNUSED_IMPORT, "the import"),
        (Role::Alias { .. }, BindingKind::Let) => (codes::CUE_UNUSED_ALIAS, "the `let`"),
        (Role::Alias { .. }, _) => (codes::CUE_UNUSED_ALIAS, "the alias"),
        _ => return None,
    };
    Some(Diagnostic::error(
        code,
        binding.declarations[0],
        format!("{what} `{}` is never used", binding.name),
    ))
}

/// The uses that make the value of a `let` or a label depend on itself. It follows the uses in the
/// order in which `cue` does, to blame the same one.
fn cycles(found: &FileScopes) -> Vec<Diagnostic> {
    #[derive(Clone, Copy, PartialEq)]
    enum State {
        Unseen,
        Open,
        Done,
    }
    let mut uses: Vec<(TextRange, usize, TextRange)> = Vec::new();
    for (index, binding) in found.bindings.iter().enumerate() {
        if let Role::Alias { value: Some(value) } = binding.role {
            uses.extend(binding.uses.iter().map(|&range| (range, index, value)));
        }
    }
    uses.sort_by_key(|(range, ..)| range.start());
    let within = |text: TextRange| {
        let [start, end] = [text.start(), text.end()]
            .map(|at| uses.partition_point(|(range, ..)| range.start() < at));
        uses[start..end].iter()
    };
    let mut diagnostics = Vec::new();
    let mut states = vec![State::Unseen; found.bindings.len()];
    let mut open = vec![(None, uses.iter())];
    while let Some((owner, rest)) = open.last_mut() {
        match rest.next() {
            None => owner.take().into_iter().for_each(|owner: usize| states[owner] = State::Done),
            Some(&(_, binding, value)) if states[binding] == State::Unseen => {
                states[binding] = State::Open;
                open.push((Some(binding), within(value)));
                continue;
            }
            Some(&(range, binding, _)) => {
                if states[binding] == State::Open {
                    let message =
                        format!("`{}` is defined in terms of itself", found.bindings[binding].name);
                    diagnostics.push(Diagnostic::error(codes::CUE_INVALID_USE, range, message));
                }
                continue;
            }
        }
        open.pop();
    }
    diagnostics
}

/// The error for the file's `nth` name that refers to nothing. `elsewhere` are the package's fields.
pub(super) fn not_found<'n>(
    found: &'n FileScopes,
    &Free { ref name, range, is_selected_from }: &Free,
    nth: usize,
    elsewhere: impl Iterator<Item = &'n str>,
) -> Diagnostic {
    // Each search reads all the file's bindings, so only the first errors get one.
    const MOST_SUGGESTIONS: usize = 100;
    let diagnostic =
        Diagnostic::error(codes::CUE_NOT_FOUND, range, format!("reference `{name}` not found"));
    if Predeclared::named(name) == Some(Predeclared::Enclosing) {
        return diagnostic.with_note("`self` needs `@experiment(aliasv2)` at the top of the file");
    }
    let is_its_package = |path: &&&str| is_selected_from && path.rsplit('/').next() == Some(name);
    if let Some(path) = STANDARD_LIBRARY.iter().find(is_its_package) {
        return diagnostic
            .with_note(format!("to use the standard package, add `import \"{path}\"`"));
    }
    let in_scope = found.bindings.iter().filter(|binding| binding.visible.contains_range(range));
    let candidates =
        in_scope.map(|binding| binding.name.as_str()).chain(predeclared::names()).chain(elsewhere);
    match (nth < MOST_SUGGESTIONS).then(|| nearest(name, candidates)).flatten() {
        Some(near) => diagnostic.with_note(format!("did you mean `{near}`?")),
        None => diagnostic,
    }
}
