//! CUE's scopes and imports. Values are not evaluated: a name is matched with what declares it, and
//! that is all.
//!
//! ```
//! use tercet_resolve::cue::BindingKind;
//! use tercet_resolve::{MemoryFileSystem, Options, Resolver};
//!
//! let files = MemoryFileSystem::from_iter([
//!     ("/a.cue", "package p\nport: 80"),
//!     ("/b.cue", "package p\nurl: \"http://host:\\(port)\""),
//! ]);
//! let scopes = Resolver::new(files, Options::default()).cue_scopes("/b.cue");
//! let port = scopes.binding_at("/b.cue", 30.into()).unwrap();
//! assert_eq!((port.name.as_str(), port.kind), ("port", BindingKind::Field));
//! assert_eq!(&*port.declarations[0].file, std::path::Path::new("/a.cue"));
//! ```

mod import_path;
mod imports;
mod module;
mod package;
mod scopes;
mod spelling;
mod tags;

use std::ffi::OsString;
use std::sync::Arc;

use tercet_syntax::{AstNode, Diagnostic, LineIndex};

use crate::memo::Memo;
use crate::resolver::Unit;
use crate::{Import, ImportKind, Resolver};
pub(crate) use import_path::ImportPath;
pub(crate) use module::{Module, module};
pub(crate) use package::{is_entry, package_of};
pub use scopes::{Binding, BindingKind, Location, Scopes};
pub(crate) use spelling::redirect;

#[derive(Default)]
pub(crate) struct Cache {
    /// By directory.
    modules: Memo<OsString, Option<Arc<Module>>>,
    /// By directory.
    directories: Memo<OsString, Arc<[package::Member]>>,
    packages: Memo<package::Selection, Arc<package::Package>>,
}

pub(crate) fn imports(
    resolver: &Resolver,
    unit: &Unit,
    text: &str,
) -> (Vec<Import>, Vec<Diagnostic>) {
    let header = tercet_syntax::cue::parse_header(text, &unit.syntax_options());
    let file = header.tree();
    let lines = LineIndex::new(&text[file.syntax().text_range()]);
    let imports = file.import_specs().filter_map(|spec| {
        let string = spec.path()?;
        let specifier = string.value()?;
        let target = imports::resolve(resolver, unit, &specifier);
        Some(target.into_import(
            ImportKind::Import,
            specifier,
            string.syntax().text_range(),
            &lines,
        ))
    });
    (imports.collect(), header.diagnostics().to_vec())
}

/// All that is wrong with a file but for its imports' own errors. Like `cue`, it looks at scopes
/// only if the syntax is right: a broken file would have names missing.
pub(crate) fn check(resolver: &Resolver, unit: &Unit, text: &str) -> Vec<Diagnostic> {
    let parse = tercet_syntax::cue::parse(text, &unit.syntax_options());
    let mut diagnostics = parse.diagnostics().to_vec();
    if !parse.has_errors() {
        diagnostics.extend(scopes::check(resolver, unit, &parse.tree()));
        diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
    }
    diagnostics
}
