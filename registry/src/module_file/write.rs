//! A module's file as `cue mod tidy` writes it, which keeps no comment and no `description`.

use std::fmt::{Display, Write};

use super::data::{Data, Value};
use super::{Dependencies, Dependency, ModuleFile, Replacement};
use crate::error::{Error, Result};

impl ModuleFile {
    pub(crate) fn text(&self) -> Result<String> {
        let mut text = format!(
            "module: {}\nlanguage: version: \"{}\"\n",
            quoted(&self.written_path),
            self.language
        );
        if let Some(kind) = &self.source_kind {
            _ = writeln!(text, "source: kind: {}", quoted(kind));
        }
        text += &deps(&self.dependencies);
        if let Some(custom) = &self.custom {
            _ = writeln!(text, "custom: {}", spelled(custom));
        }
        laid_out(&text)
    }

    /// As a `local-module.cue`, which leaves out what `base` says already.
    pub(crate) fn local_text(&self, base: &ModuleFile) -> Result<String> {
        let mut dependencies = self.dependencies.clone();
        for (module, own) in &mut dependencies {
            if let Some(listed) = base.dependencies.get(module) {
                own.version.take_if(|it| Some(&*it) == listed.version.as_ref());
                own.is_default &= !listed.is_default;
            }
        }
        laid_out(&deps(&dependencies))
    }
}

/// The evaluator spells labels, strings and numbers as `cue` does, and the formatter indents with tabs.
fn laid_out(text: &str) -> Result<String> {
    let failed =
        |error: &dyn Display| Error::failed(format!("cannot lay out the module's file: {error}"));
    let printed = tercet_eval::Value::from_text(text).and_then(|it| it.to_cue());
    tercet_format::cue::format(&printed.map_err(|it| failed(&it))?, &Default::default())
        .map_err(|it| failed(&it))
}

fn deps(dependencies: &Dependencies) -> String {
    let mut text = String::new();
    for (module, Dependency { version, is_default, replacement }) in dependencies {
        let target = replacement.as_ref().map(|it| match it {
            Replacement::Directory(path) | Replacement::Module { path, major: None, .. } => {
                path.clone()
            }
            Replacement::Module { path, major: Some(major), .. } => format!("{path}@{major}"),
        });
        let fields = [
            version.as_ref().map(|it| format!("v: \"{it}\",")),
            is_default.then(|| "default: true,".to_owned()),
            target.map(|it| format!("replaceWith: {},", quoted(&it))),
        ];
        _ = writeln!(
            text,
            "deps: \"{module}\": {{{}}}",
            String::from_iter(fields.into_iter().flatten())
        );
    }
    text
}

fn spelled(data: &Data) -> String {
    match &data.value {
        Value::Struct(fields) => {
            let fields =
                fields.iter().map(|(label, it)| format!("{}: {},", quoted(label), spelled(it)));
            format!("{{{}}}", String::from_iter(fields))
        }
        Value::List(items) => {
            format!("[{}]", String::from_iter(items.iter().map(|it| spelled(it) + ",")))
        }
        Value::String(text) => quoted(text),
        Value::Other(text) => text.clone(),
    }
}

/// A JSON string is a CUE string, unless it has a byte order mark.
fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string().replace('\u{feff}', "\\ufeff")
}
