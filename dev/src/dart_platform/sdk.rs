//! Reads the libraries of an SDK with Tercet's parser.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::Value;
use tercet_syntax::dart::SyntaxKind::*;
use tercet_syntax::dart::ast;
use tercet_syntax::{AstNode, Options};

use super::declarations::{Node, add_member, children, has, name, type_of};
use super::model::{Export, Library, Type, exported};
use crate::Result;

/// The targets in `libraries.json`. Of those that have a library, the first counts.
const TARGETS: [&str; 4] = ["vm_common", "vm", "_dart2js_common", "dart2js"];

pub(super) fn read(lib: &Path) -> Result<BTreeMap<String, Library>> {
    let manifest: Value =
        serde_json::from_str(&std::fs::read_to_string(lib.join("libraries.json"))?)?;
    let (mut libraries, mut imports) = (BTreeMap::new(), BTreeMap::new());
    for (name, entry) in
        TARGETS.iter().filter_map(|it| manifest[it]["libraries"].as_object()).flatten()
    {
        let (uri, path) = (
            format!("dart:{name}"),
            lib.join(entry["uri"].as_str().ok_or("a library has no `uri`")?),
        );
        // An SDK leaves out the sources of some private libraries, and of the VM's service.
        if !libraries.contains_key(&uri) && path.is_file() {
            let (mut library, mut imported) = (Library::default(), Vec::new());
            read_file(&path, &mut library, &mut imported)?;
            imports.insert(uri.clone(), imported);
            libraries.insert(uri, library);
        }
    }
    // The language itself puts these two in `dart:core`.
    let core = libraries.get_mut("dart:core").ok_or("the SDK has no dart:core")?;
    for name in ["dynamic", "Never"] {
        core.types.insert(name.to_owned(), Type { kind: "typedef".to_owned(), ..Type::default() });
    }
    qualify_supertypes(&mut libraries, &imports);
    Ok(libraries)
}

/// Gives each supertype the URI of its library.
fn qualify_supertypes(
    libraries: &mut BTreeMap<String, Library>,
    imports: &BTreeMap<String, Vec<String>>,
) {
    for (uri, imported) in imports {
        let sources = imported.iter().map(String::as_str).chain(["dart:core"]).rev();
        let visible = sources.flat_map(|it| exported(libraries, it, &mut Vec::new()));
        let own = libraries[uri].types.keys().map(|name| (&**uri, &**name));
        let visible: BTreeMap<_, _> = visible
            .chain(own)
            .map(|(uri, name)| (name.to_owned(), format!("{uri}#{name}")))
            .collect();
        let types = libraries.get_mut(uri).into_iter().flat_map(|it| it.types.values_mut());
        for (_, supertype) in types.flat_map(|it| &mut it.supertypes) {
            *supertype = visible.get(supertype).map_or("?", String::as_str).to_owned();
        }
    }
}

fn read_file(path: &Path, library: &mut Library, imports: &mut Vec<String>) -> Result {
    let text =
        std::fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?;
    // The SDK's sources may do what others may not, such as to name a class `Function`, so faults are passed over.
    for node in tercet_syntax::dart::parse(&text, &Options::default()).syntax().children() {
        let uri = || {
            node.children()
                .find_map(ast::QuotedUri::cast)
                .and_then(|it| it.value())
                .ok_or("a directive has no URI")
        };
        let kind = match node.kind() {
            CLASS_DECL | MIXIN_APPLICATION_DECL => "class",
            MIXIN_DECL => "mixin",
            ENUM_DECL => "enum",
            EXTENSION_DECL => "extension",
            EXTENSION_TYPE_DECL => "extension-type",
            TYPE_ALIAS_DECL | FUNCTION_ALIAS_DECL => "typedef",
            other => {
                match other {
                    PART_DIRECTIVE => read_file(&path.with_file_name(uri()?), library, imports)?,
                    IMPORT_DIRECTIVE => imports.push(uri()?),
                    EXPORT_DIRECTIVE => library
                        .exports
                        .push(Export { uri: uri()?, combinators: combinators(&node) }),
                    _ => add_member(&node, &mut library.values),
                }
                continue;
            }
        };
        library.types.extend(name(&node).map(|name| (name, type_of(&node, kind))));
    }
    Ok(())
}

fn combinators(export: &Node) -> Vec<(&'static str, Vec<String>)> {
    let read = |it: Node| {
        (
            if has(&it, SHOW_KW) { "show" } else { "hide" },
            it.children().map(|name| name.to_string()).collect(),
        )
    };
    children(export, &[COMBINATOR]).map(read).collect()
}
