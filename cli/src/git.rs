//! What git says has changed.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::file_list;

/// The files that differ from `revision` or are untracked, in the repository at `top`. A renamed file is there
/// under both its names.
pub(crate) fn changed_since(top: &Path, revision: &str) -> Result<Vec<PathBuf>, String> {
    let list = |arguments: &[&str]| {
        let output = Command::new("git")
            .args(arguments)
            .current_dir(top)
            .output()
            .map_err(|error| format!("cannot run git: {error}"))?;
        match output.status.success() {
            true => Ok(file_list::parse(&output.stdout)),
            false => Err(format!(
                "git cannot compare with `{revision}`: {}",
                String::from_utf8_lossy(&output.stderr).trim().replace('\n', " ")
            )),
        }
    };
    let changed =
        list(&["diff", "--name-only", "--no-renames", "-z", "--end-of-options", revision, "--"])?;
    let untracked = list(&["ls-files", "--others", "--exclude-standard", "-z"])?;
    Ok(changed.iter().chain(&untracked).map(|name| top.join(name)).collect())
}

/// `name` as git writes it in a patch: in quotes and with C's escapes, if it has any unusual byte.
pub(crate) fn quoted(name: &[u8]) -> String {
    let escape = |&byte: &u8| match byte {
        7..=13 => format!("\\{}", char::from(b"abtnvfr"[usize::from(byte - 7)])),
        b'"' | b'\\' => format!("\\{}", char::from(byte)),
        b' '..=b'~' => char::from(byte).to_string(),
        _ => format!("\\{byte:03o}"),
    };
    let escaped: String = name.iter().map(escape).collect();
    if escaped.len() == name.len() { escaped } else { format!("\"{escaped}\"") }
}
