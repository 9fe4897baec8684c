//! Reads `module.cue` and `local-module.cue`, and refuses what `cue` refuses in them.

use std::collections::BTreeMap;

use tercet_syntax::cue::ast::{self, Decl, Expr, FieldValue};
use tercet_syntax::cue::{SyntaxKind, SyntaxNode, Version};
use tercet_syntax::{AstNode, Diagnostic, TextRange};

use super::import_path::ImportPath;
use crate::model::suggest::nearest;
use crate::project::manifests::manifest_error;

/// A module of a later language may have fields that are not known here.
const NEWEST_LANGUAGE: Version = Version::new(0, 17);
const OLDEST_LANGUAGE: Version = Version::new(0, 8);

#[derive(Default)]
pub(super) struct ModuleFile {
    /// Without its major version. It is empty if the module declares none.
    pub(super) path: String,
    pub(super) major: String,
    pub(super) language: Option<Version>,
    /// By their paths, with the major version.
    pub(super) dependencies: BTreeMap<String, Dependency>,
}

#[derive(Default)]
pub(super) struct Dependency {
    pub(super) version: Option<String>,
    pub(super) is_default: bool,
    /// With its place in `local-module.cue`.
    pub(super) replacement: Option<(String, TextRange)>,
}

/// A field's labels from the top, the range of the last, and its value unless that is a struct.
type Entry = (Vec<String>, TextRange, Option<Expr>);

impl ModuleFile {
    /// Adds what one of the two files says. `None` if too little of it can be read.
    pub(super) fn read(
        &mut self,
        text: &str,
        is_local: bool,
        faults: &mut Vec<Diagnostic>,
    ) -> Option<()> {
        let parse = tercet_syntax::cue::parse(text, &Default::default());
        if let Some(error) = parse.diagnostics().iter().find(|found| found.is_error()) {
            faults.push(error.clone());
            return None;
        }
        let mut entries = Vec::new();
        collect(&mut parse.tree().declarations(), &mut Vec::new(), &mut entries);
        faults.extend(computation(&parse.tree()));
        add_major_versions(&mut entries);
        if is_local {
            // The local file's list stands in for the other, and takes from it only versions and defaults.
            let is_listed = |name: &String| {
                let is_name = |it: &String| {
                    it == name || name.strip_prefix(it).is_some_and(|rest| rest == "@v0")
                };
                entries.iter().any(|(labels, ..)| matches!(&labels[..], [deps, it] if deps == "deps" && is_name(it)))
            };
            self.dependencies.retain(|name, _| is_listed(name));
        }
        let mut unknown = Vec::new();
        for (labels, label_range, value) in &entries {
            let labels: Vec<_> = labels.iter().map(String::as_str).collect();
            unknown.extend(
                unknown_field(&labels, is_local)
                    .map(|message| *manifest_error(*label_range, message)),
            );
            let range = value.as_ref().map_or(*label_range, |value| value.syntax().text_range());
            faults.extend(
                self.set(&labels, value.as_ref(), range)
                    .err()
                    .map(|message| *manifest_error(range, message)),
            );
        }
        faults.extend(conflicts(&entries));
        let is_readable = faults.is_empty();
        faults.extend(
            unknown.into_iter().filter(|_| self.language.is_none_or(|it| it <= NEWEST_LANGUAGE)),
        );
        faults.extend((!is_local).then(|| missing_field(&entries, faults.is_empty())).flatten());
        is_readable.then_some(())
    }

    fn set(
        &mut self,
        labels: &[&str],
        value: Option<&Expr>,
        range: TextRange,
    ) -> Result<(), String> {
        let string = || match value {
            Some(Expr::StringExpr(string)) => {
                string.value().ok_or("expected a string with no interpolation")
            }
            _ => Err("expected a string"),
        };
        let written = value.map(ToString::to_string).unwrap_or_default();
        match *labels {
            ["module"] => {
                let written = string()?;
                let module = ImportPath::split(&written);
                (self.path, self.major) =
                    (module.path.to_owned(), module.major.unwrap_or("v0").to_owned());
                module.module_fault().map_or(Ok(()), |fault| {
                    Err(format!("`{written}` is not a module's path: {fault}"))
                })?;
            }
            ["language", "version"] => {
                let version =
                    Some(string()?).filter(|it| is_full_version(it)).and_then(|it| it.parse().ok());
                self.language =
                    Some(version.ok_or("expected a language version such as \"v0.17.0\"")?);
                if self.language < Some(OLDEST_LANGUAGE) {
                    return Err(format!("the oldest language version is {OLDEST_LANGUAGE}.0"));
                }
            }
            ["source", "kind"] if !matches!(&*string()?, "self" | "git") => {
                return Err("expected \"self\" or \"git\"".into());
            }
            ["description"] => drop(string()?),
            ["language" | "source" | "deps" | "custom"] | ["deps" | "custom", _]
                if value.is_some() =>
            {
                return Err("expected a struct".into());
            }
            ["deps", name] => {
                if let Some(fault) = ImportPath::split(name).module_fault() {
                    return Err(format!("`{name}` is not a module's path: {fault}"));
                }
            }
            ["deps", name, field] => {
                let own = ImportPath::split(name);
                let key = format!("{}@{}", own.path, own.major.unwrap_or("v0"));
                let has_rival = self.dependencies.iter().any(|(other, it)| {
                    it.is_default && *other != key && ImportPath::split(other).path == own.path
                });
                let dependency = self.dependencies.entry(key).or_default();
                match (field, &*written) {
                    ("v", "null") => {}
                    ("v", _) => match string()? {
                        version if !is_full_version(&version) => {
                            return Err("expected a version such as \"v1.2.0\"".into());
                        }
                        version
                            if own
                                .major
                                .is_some_and(|it| version.split('.').next() != Some(it)) =>
                        {
                            return Err(format!(
                                "{version} is of another major version than `{name}`"
                            ));
                        }
                        version => dependency.version = Some(version),
                    },
                    ("default", "true") if has_rival => {
                        return Err(format!(
                            "two major versions of `{}` are the default",
                            own.path
                        ));
                    }
                    ("default", "true" | "false") => dependency.is_default = written == "true",
                    ("default", _) => return Err("expected `true` or `false`".into()),
                    ("replaceWith", _) => dependency.replacement = Some((string()?, range)),
                    _ => {}
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// A dependency whose key has no major version takes that of its `v`: `"a.b/c": v: "v2.1.0"` is `a.b/c@v2`.
fn add_major_versions(entries: &mut [Entry]) {
    let major_of = |(labels, _, value): &Entry| match (&labels[..], value) {
        ([deps, name, v], Some(Expr::StringExpr(version)))
            if deps == "deps" && v == "v" && !name.contains('@') =>
        {
            let version = version.value().filter(|it| is_full_version(it))?;
            Some((name.clone(), version.split('.').next()?.to_owned()))
        }
        _ => None,
    };
    let majors: BTreeMap<_, _> = entries.iter().filter_map(major_of).collect();
    for (labels, ..) in entries {
        if let [deps, name, ..] = &mut labels[..]
            && let Some(major) = majors.get(name).filter(|_| deps == "deps")
        {
            *name = format!("{name}@{major}");
        }
    }
}

/// The error for the first thing in the file that is not plain data.
fn computation(file: &ast::SourceFile) -> Option<Diagnostic> {
    use SyntaxKind::{COMPREHENSION, IMPORT_DECL, LET_CLAUSE, NAME_REF, PACKAGE_CLAUSE};
    let is_computed = |it: &SyntaxNode| {
        matches!(it.kind(), COMPREHENSION | IMPORT_DECL | LET_CLAUSE | NAME_REF | PACKAGE_CLAUSE)
    };
    let message = "a module's file is plain data, with no package clause, import, `let`, comprehension or reference";
    Some(*manifest_error(file.syntax().descendants().find(is_computed)?.text_range(), message))
}

/// The errors for settings that are given two different strings.
fn conflicts(entries: &[Entry]) -> Vec<Diagnostic> {
    let mut first_values = BTreeMap::new();
    let conflict = |(labels, range, value): &Entry| {
        let Some(Expr::StringExpr(string)) = value else { return None };
        let first = first_values.entry(labels.clone()).or_insert_with(|| string.value());
        let message = format!("`{}` has another value above", labels.join("."));
        (*first != string.value()).then(|| *manifest_error(*range, message))
    };
    entries.iter().filter_map(conflict).collect()
}

/// The error for a field that `module.cue` must have. Unless the rest `is_sound`, a misspelt field may be the missing
/// one, and only the language's version is asked for.
fn missing_field(entries: &[Entry], is_sound: bool) -> Option<Diagnostic> {
    let has = |path: &[&str]| entries.iter().any(|(labels, ..)| labels == path);
    let (field, advice) = if !has(&["language", "version"]) {
        ("language.version", "`cue mod fix` adds it")
    } else if !is_sound {
        return None;
    } else if !has(&["module"]) {
        ("module", "give its path, as in `module: \"example.com/app\"`")
    } else if has(&["source"]) && !has(&["source", "kind"]) {
        ("source.kind", "it is \"self\" or \"git\"")
    } else {
        return None;
    };
    Some(
        manifest_error(TextRange::default(), format!("the module declares no `{field}`"))
            .with_note(advice),
    )
}

/// What to say of the field at `labels`, if the file may not have it.
fn unknown_field(labels: &[&str], is_local: bool) -> Option<String> {
    let (&last, outer) = labels.split_last()?;
    let known: &[&str] = match outer {
        [] => &["module", "language", "source", "description", "deps", "custom"],
        ["language"] => &["version"],
        ["source"] => &["kind"],
        ["deps", _] if last == "replaceWith" && !is_local => {
            return Some("`replaceWith` belongs in `cue.mod/local-module.cue`".into());
        }
        ["deps", _] => &["v", "default", "replaceWith"],
        _ => return None,
    };
    let advice = nearest(last, known.iter().copied())
        .map(|near| format!("; did you mean `{near}`?"))
        .unwrap_or_default();
    (!known.contains(&last))
        .then(|| format!("a module has no field `{}`{advice}", labels.join(".")))
}

/// Whether `text` is like `v1.2.3` or `v1.2.3-rc.1`.
fn is_full_version(text: &str) -> bool {
    let numbers =
        text.strip_prefix('v').and_then(|rest| rest.split('-').next()).unwrap_or_default();
    let is_number = |it: &str| it.parse::<u64>().is_ok_and(|number| number.to_string() == it);
    numbers.split('.').count() == 3 && numbers.split('.').all(is_number)
}

fn collect(
    declarations: &mut dyn Iterator<Item = Decl>,
    labels: &mut Vec<String>,
    into: &mut Vec<Entry>,
) {
    const DEEPEST_SETTING: usize = 3;
    for declaration in declarations {
        let (label, value) = match declaration {
            Decl::Field(field) if labels.len() < DEEPEST_SETTING => {
                (field.static_label().zip(field.label()), field.value())
            }
            Decl::Embedding(embedding) => match embedding.value() {
                Some(ast::Element::Expr(value)) => (None, Some(FieldValue::Expr(value))),
                _ => continue,
            },
            _ => continue,
        };
        let depth = labels.len();
        if let Some((name, label)) = label {
            labels.push(name);
            let plain = match &value {
                Some(FieldValue::Expr(value)) if !matches!(value, Expr::StructLit(_)) => {
                    Some(value.clone())
                }
                _ => None,
            };
            into.push((labels.clone(), label.syntax().text_range(), plain));
        }
        match value {
            Some(FieldValue::Field(inner)) => {
                collect(&mut [Decl::Field(inner)].into_iter(), labels, into)
            }
            Some(FieldValue::Expr(Expr::StructLit(inner))) => {
                collect(&mut inner.declarations(), labels, into)
            }
            _ => {}
        }
        labels.truncate(depth);
    }
}
