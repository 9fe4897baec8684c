//! The `exports` of a `package.json`, under the conditions `sass`, `style` and `default`.

use std::path::{Path, PathBuf};

use super::files::{EXTENSIONS, has_stylesheet_extension};

use crate::model::json::{Json as Value, Object};
use crate::model::paths;

pub(super) struct Exports<'e> {
    /// Whether a file that a pattern gives counts.
    pub(super) is_there: &'e dyn Fn(&Path) -> bool,
    pub(super) root: &'e Path,
    pub(super) table: &'e Value,
}

/// A fault in the table, in words.
type Fault = String;

impl Exports<'_> {
    /// Every file that some spelling of `subpath` is exported as. The empty subpath is the package.
    pub(super) fn resolve(&self, subpath: &str) -> Result<Vec<PathBuf>, Fault> {
        let has_extension = Path::new(subpath).extension().is_some();
        let direct = match subpath {
            "" => self.any_of(&[".".to_owned()])?,
            _ => self.any_of(&spellings(subpath, has_stylesheet_extension(Path::new(subpath))))?,
        };
        if !direct.is_empty() || has_extension {
            return Ok(direct);
        }
        self.any_of(&spellings(format!("{subpath}/index").trim_start_matches('/'), false))
    }

    fn any_of(&self, keys: &[String]) -> Result<Vec<PathBuf>, Fault> {
        let mut files = Vec::new();
        for key in keys {
            files.extend(self.lookup(key)?.filter(|file| !files.contains(file)));
        }
        Ok(files)
    }

    fn lookup(&self, key: &str) -> Result<Option<PathBuf>, Fault> {
        let Some(subpaths) = self.subpath_table()? else {
            return if key == "." { self.target(self.table, None) } else { Ok(None) };
        };
        if let Some(target) =
            subpaths.get(key).filter(|target| **target != Value::Null && !key.contains('*'))
        {
            return self.target(target, None);
        }
        let patterns = subpaths.iter().filter_map(|(pattern, target)| {
            let (before, after) =
                pattern.split_once('*').filter(|(_, after)| !after.contains('*'))?;
            let matched = key
                .strip_prefix(before)?
                .strip_suffix(after)
                .filter(|matched| !matched.is_empty())?;
            Some(((before.len(), pattern.len()), target, matched))
        });
        match patterns.max_by_key(|(specificity, ..)| *specificity) {
            Some((_, target, matched)) => self.target(target, Some(matched)),
            None => Ok(None),
        }
    }

    /// The table, if its keys are subpaths and not conditions.
    fn subpath_table(&self) -> Result<Option<&Object>, Fault> {
        let Some(table) = self.table.as_object() else { return Ok(None) };
        match table.keys().filter(|key| key.starts_with('.')).count() {
            0 => Ok(None),
            paths if paths == table.len() => Ok(Some(table)),
            _ => Err("paths and conditions are mixed on one level".to_owned()),
        }
    }

    /// The recursion is bounded by the JSON reader's limit on nesting.
    fn target(&self, target: &Value, matched: Option<&str>) -> Result<Option<PathBuf>, Fault> {
        let first = |targets: &mut dyn Iterator<Item = &Value>| {
            targets.filter_map(|target| self.target(target, matched).transpose()).next().transpose()
        };
        match target {
            Value::Null => Ok(None),
            Value::String(path) if path.starts_with("./") => {
                let file = paths::follow_url_path(
                    self.root,
                    &path.replacen('*', matched.unwrap_or("*"), 1),
                );
                Ok(Some(file).filter(|file| matched.is_none() || (self.is_there)(file)))
            }
            Value::Array(targets) => first(&mut targets.iter()),
            Value::Object(conditions) => {
                let met = conditions
                    .iter()
                    .filter(|(name, _)| matches!(&***name, "sass" | "style" | "default"));
                first(&mut met.map(|(_, target)| target))
            }
            Value::String(other) => Err(format!("the target `{other}` does not start with `./`")),
            Value::Other(other) => Err(format!("the target {other} is not a path")),
        }
    }
}

/// The keys that `subpath` may be exported under: with each extension, and as a partial.
fn spellings(subpath: &str, has_extension: bool) -> Vec<String> {
    let (directory, name) = subpath.split_at(subpath.rfind('/').map_or(0, |slash| slash + 1));
    let extensions =
        EXTENSIONS.iter().filter(|_| !has_extension).map(|extension| format!(".{extension}"));
    let endings: Vec<_> = [String::new()].into_iter().chain(extensions).collect();
    let prefixes: &[&str] = if name.starts_with('_') { &[""] } else { &["", "_"] };
    let spell =
        |prefix| endings.iter().map(move |ending| format!("./{directory}{prefix}{name}{ending}"));
    prefixes.iter().flat_map(spell).collect()
}
