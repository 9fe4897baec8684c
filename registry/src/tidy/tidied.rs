//! Writes a module's tidy files.

use std::fs;

use tercet_project::writer::{ChangeSet, Draft, Rewrite, Writer};

use crate::error::{Error, Result, cannot, read_if_present};
use crate::main_module::{LOCAL_FILE, MODULE_FILE, MainModule};

/// What a module's files are to hold.
pub struct Tidied<'m> {
    pub(super) main: &'m MainModule,
    /// `None` if `module.cue` is left alone.
    pub(super) module_text: Option<String>,
    /// `None` if there is to be no `local-module.cue`.
    pub(super) local_text: Option<String>,
}

impl Tidied<'_> {
    /// Changes the files that differ, unless they have been edited since they were read. Gives a line for each change.
    ///
    /// A new `local-module.cue` comes first and an old one goes last, so that no interruption loses a replacement.
    pub fn write(&self, writer: &Writer) -> Result<Vec<String>> {
        let root = &self.main.root;
        let failed = |error: tercet_project::writer::WriteError| Error::failed(error.to_string());
        let (local_path, old_local) =
            (root.join(LOCAL_FILE), self.main.local.as_ref().map(|(_, bytes)| bytes));
        let files = [
            (MODULE_FILE, Some(&self.main.bytes), &self.module_text),
            (LOCAL_FILE, old_local, &self.local_text),
        ];
        let (mut changes, mut rewrites) = (Vec::new(), Vec::new());
        for (name, old, new) in files {
            let path = root.join(name);
            if read_if_present(&path)?.as_ref() != old {
                return Err(Error::failed(format!(
                    "{name} has changed since it was read, so it is left alone"
                )));
            } else if let (Some(old), Some(new)) = (old, new)
                && old != new.as_bytes()
            {
                rewrites.push(Rewrite { path, old: old.clone(), new: new.clone().into_bytes() });
                changes.push(format!("updated {name}"));
            }
        }
        if let (None, Some(text)) = (old_local, &self.local_text) {
            let mut draft = Draft::new(&local_path, false).map_err(cannot("write", &local_path))?;
            draft.content().write_all(text.as_bytes()).map_err(cannot("write", &local_path))?;
            writer.save(draft).map_err(failed)?;
            changes.push(format!("made {LOCAL_FILE}"));
        }
        // A single file needs no journal.
        match <[Rewrite; 1]>::try_from(rewrites) {
            Ok([only]) => writer.rewrite(only),
            Err(rewrites) => {
                writer.apply(ChangeSet { root: root.clone(), rewrites, moves: Vec::new() })
            }
        }
        .map_err(failed)?;
        if old_local.is_some() && self.local_text.is_none() {
            fs::remove_file(&local_path).map_err(cannot("remove", &local_path))?;
            changes.push(format!("removed {LOCAL_FILE}, which replaces nothing that is used"));
        }
        Ok(changes)
    }
}
