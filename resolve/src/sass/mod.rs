//! Sass's loads: `@use`, `@forward`, `@import` and `meta.load-css`.
//!
//! ```
//! use tercet_resolve::{MemoryFileSystem, Options, Resolver};
//!
//! let files = MemoryFileSystem::from_iter([("/app.scss", "@use 'theme';"), ("/theme/_index.sass", "")]);
//! let imports = Resolver::new(files, Options::default()).imports("/app.scss");
//! assert_eq!(imports.imports[0].uri.as_deref(), Some("file:///theme/_index.sass"));
//! ```

mod exports;
mod files;
mod importer;
mod loads;
mod packages;
mod search;
mod spelling;

use std::ffi::OsString;
use std::sync::Arc;

use tercet_syntax::sass::Syntax;
use tercet_syntax::{Diagnostic, Language, LineIndex};

use crate::import::Target;
use crate::memo::Memo;
use crate::resolver::Unit;
use crate::{Import, Resolver, Status};
pub(crate) use files::bare_path;
pub use importer::{Answer, Importer, Request};
use loads::Url;
pub(crate) use packages::package_name;
pub(crate) use spelling::redirect;

#[derive(Default)]
pub(crate) struct Cache {
    pub(crate) importers: Vec<Arc<dyn Importer>>,
    /// By the package's directory. `None` if its `package.json` is broken.
    manifests: Memo<OsString, Option<Arc<packages::Manifest>>>,
}

fn syntax(language: Language) -> Syntax {
    match language {
        Language::Sass => Syntax::Indented,
        Language::Css => Syntax::Css,
        _ => Syntax::Scss,
    }
}

/// A load can stand anywhere, so the whole file is parsed, and all its syntax errors are given.
pub(crate) fn imports(
    resolver: &Resolver,
    unit: &Unit,
    text: &str,
) -> (Vec<Import>, Vec<Diagnostic>) {
    let syntax = syntax(unit.language);
    let options = unit.syntax_options();
    let may_load = ["@import", "@use", "@forward", "\\"].iter().any(|mark| text.contains(mark));
    if !may_load {
        return (Vec::new(), tercet_syntax::check(text, unit.language, &options));
    }
    let parse = tercet_syntax::sass::parse(text, syntax, &options);
    let loads = loads::find(&parse.tree(), syntax);
    let lines = LineIndex::new(&text[..loads.last().map_or(0, |load| load.range.end().into())]);
    let imports = loads.into_iter().map(|load| {
        let (specifier, target) = match load.url {
            Url::Plain(written) => (written, Target::other(Status::PlainCss, None)),
            Url::Computed(written) => (written, Target::other(Status::Dynamic, None)),
            Url::Static(url) => {
                let target = Request { resolver, unit, kind: load.kind, url: &url }.resolve();
                (url, target)
            }
        };
        Import {
            is_deferred: load.is_deferred,
            ..target.into_import(load.kind, specifier, load.range, &lines)
        }
    });
    (imports.collect(), parse.diagnostics().to_vec())
}
