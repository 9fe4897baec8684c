//! Runs the analyzer and Tercet, and reads their findings.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;

/// Each finding's line and code.
pub(super) type Findings = BTreeSet<(u64, String)>;

pub(super) type ByFile = BTreeMap<PathBuf, Findings>;

/// Its errors and warnings, and its notes of imports. `root` has no links in it.
pub(super) fn analyze(root: &Path) -> Result<ByFile> {
    let output = Command::new("dart")
        .args(["analyze", "--format=machine", "."])
        .current_dir(root)
        .output()?;
    // The status tells the highest severity.
    if !matches!(output.status.code(), Some(0..=3)) {
        return Err(
            format!("`dart analyze` failed: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    let mut found = ByFile::new();
    for line in String::from_utf8(output.stdout)?.lines() {
        if let [severity, _, code, file, line, ..] = line.split('|').collect::<Vec<_>>()[..]
            && (severity != "INFO" || code.ends_with("_IMPORT"))
        {
            found.entry(file.into()).or_default().insert((line.parse()?, code.to_lowercase()));
        }
    }
    Ok(found)
}

pub(super) fn check(tercet: &Path, root: &Path) -> Result<ByFile> {
    let arguments = ["check", "--lint", "--format", "json", "--max-diagnostics", "0"];
    let output = Command::new(tercet).args(arguments).current_dir(root).output()?;
    if !matches!(output.status.code(), Some(0 | 1)) {
        return Err(
            format!("`tercet check` failed: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    let mut found = ByFile::new();
    for line in String::from_utf8(output.stdout)?.lines() {
        let record: serde_json::Value = serde_json::from_str(line)?;
        let fields =
            (record["file"].as_str(), record["start"]["line"].as_u64(), record["code"].as_str());
        let (Some(file), Some(line), Some(code)) = fields else {
            return Err(format!("no diagnostic: {line}").into());
        };
        found.entry(root.join(file)).or_default().insert((line, code.to_owned()));
    }
    Ok(found)
}
