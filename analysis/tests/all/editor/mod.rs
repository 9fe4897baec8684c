//! What an editor asks. In the files of a test, `‸` marks the cursor.

mod completion;
mod navigation;
mod rename;
mod rewrites;
mod structure;
mod values;

use std::path::{Path, PathBuf};

use tercet_analysis::editor::{FileEdits, Place};
use tercet_analysis::{Analysis, Snapshot};
use tercet_resolve::{MemoryFileSystem, Options};
use tercet_syntax::{TextEdit, TextRange, TextSize, apply_edits};

type Files<'f> = &'f [(&'f str, &'f str)];

const PUBSPEC: (&str, &str) = ("pubspec.yaml", "name: app\nenvironment: {sdk: ^3.6.0}\n");
const MODULE: (&str, &str) =
    ("cue.mod/module.cue", "module: \"x.test/m\"\nlanguage: version: \"v0.12.0\"\n");

/// A repository at `/p`.
struct Editor {
    snapshot: Snapshot,
    /// The file with the cursor, or else the first.
    path: PathBuf,
    offset: TextSize,
}

impl Editor {
    fn new(files: Files) -> Self {
        let mut disk = MemoryFileSystem::from_iter([("/p/.git/HEAD", "")]);
        let (mut path, mut offset) = (Path::new("/p").join(files[0].0), 0);
        for (name, text) in files {
            if let Some(cursor) = text.find('‸') {
                (path, offset) = (Path::new("/p").join(name), cursor);
            }
            disk.insert(Path::new("/p").join(name), text.replace('‸', ""));
        }
        let snapshot = Analysis::new(disk, Options::default()).snapshot();
        Editor { snapshot, path, offset: TextSize::new(offset as u32) }
    }

    fn text(&self, file: &Path) -> String {
        self.snapshot.text(file).unwrap().text().to_owned()
    }

    fn slice(&self, range: TextRange) -> String {
        self.text(&self.path)[range].to_owned()
    }

    /// `name:line text`
    fn shown(&self, Place { file, range }: &Place) -> String {
        let text = self.text(file);
        let line = text[..range.start().into()].matches('\n').count() + 1;
        format!("{}:{line} {}", file.strip_prefix("/p").unwrap().display(), &text[*range])
    }

    fn edited(&self, edits: Vec<TextEdit>) -> String {
        apply_edits(&self.text(&self.path), edits).unwrap()
    }

    /// The new text of each file.
    fn all_edited(&self, files: Vec<FileEdits>) -> Vec<String> {
        files.into_iter().map(|it| apply_edits(&self.text(&it.file), it.edits).unwrap()).collect()
    }
}
