//! How a finding names a declaration, and points at it.

use crate::dart::names::finding::Finding;
use crate::dart::names::library::Declared;
use crate::dart::names::outline::{Outline, UNNAMED};

/// How a message names it: `f`, `A.f`, or `A` for an unnamed constructor.
pub(super) fn shown(declared: &Declared) -> String {
    let class = declared.outline().text(declared.top().name);
    match declared.name() {
        UNNAMED => class.to_owned(),
        name if declared.member.is_some() && !class.is_empty() => format!("{class}.{name}"),
        name => name.to_owned(),
    }
}

/// Gives `finding`, which is in `file`, a label on a declaration.
pub(super) fn pointing_at(file: &Outline, finding: Finding, declared: &Declared) -> Finding {
    let (place, message) = (declared.location(), format!("`{}` is declared here", shown(declared)));
    finding.with(|it| match declared.library.is_platform() {
        true => {
            it.with_note(format!("`{}` is declared in {}", shown(declared), place.file.display()))
        }
        false if place.file == file.path => it.with_label(place.range, message),
        false => it.with_label_in(&*place.file, place.range, message),
    })
}
