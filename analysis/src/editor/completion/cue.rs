//! CUE's names in scope, and the fields that are written below a name or in an imported package.

use tercet_resolve::cue::{ImportPath, Predeclared};
use tercet_resolve::{Import, Resolver};
use tercet_syntax::SmolStr;

use super::{Completion, Cursor};
use crate::editor::cue_fields::{FieldPath, Step, declarations_at, steps_to};
use crate::editor::document::{C, Cue, Node, child, children};
use crate::editor::symbols::{Symbol, SymbolKind, cue_label, symbols, within};

pub(super) fn complete(cursor: &Cursor) -> Vec<Completion> {
    let [first, rest @ ..] = &cursor.qualifiers[..] else { return in_scope(cursor) };
    let labels =
        |names: &[&str]| names.iter().map(|it| Step::Label((*it).into())).collect::<Vec<_>>();
    let mut items = Vec::new();
    let declares = |scope: &Node| declared_in(cursor, scope).iter().any(|it| it.text == *first);
    let scope = cursor.nodes().find(declares);
    if let Some((_, import)) =
        imports(cursor).into_iter().find(|(name, _)| scope.is_none() && name == first)
    {
        let standard = tercet_eval::standard_members(&import.specifier)
            .into_iter()
            .filter(|_| rest.is_empty());
        items.extend(standard.map(|(name, is_function)| {
            Completion::new(
                name,
                if is_function { SymbolKind::Function } else { SymbolKind::Field },
            )
        }));
        items.extend(fields_at(cursor, &FieldPath { files: import.paths, steps: labels(rest) }));
        items.retain(|it| !it.text.starts_with('_'));
        return items;
    }
    let path = labels(&cursor.qualifiers);
    match scope.as_ref().map_or(Some(Vec::new()), steps_to) {
        Some(steps) => {
            let files = cursor.resolver.package_files(&cursor.document.path);
            fields_at(cursor, &FieldPath { files, steps: [steps, path].concat() })
        }
        None => {
            let declared = scope.as_ref().map(within).unwrap_or_default();
            declarations_at(&declared, &path)
                .into_iter()
                .flat_map(|it| fields(&it.children))
                .collect()
        }
    }
}

/// Those of `symbols` that a name can refer to.
fn fields(symbols: &[Symbol]) -> impl Iterator<Item = Completion> {
    let is_name = |it: &&Symbol| it.name.chars().all(|c| c.is_alphanumeric() || "_#$".contains(c));
    symbols.iter().filter(|it| it.kind != SymbolKind::Variable).filter(is_name).map(Completion::of)
}

fn fields_at(cursor: &Cursor, path: &FieldPath) -> Vec<Completion> {
    let mut items = Vec::new();
    if path.steps.is_empty() {
        path.files.iter().for_each(|file| items.extend(fields(&symbols(cursor.resolver, file))));
    }
    path.each_declaration(cursor.resolver, |_, it| items.extend(fields(&it.children)));
    items
}

fn in_scope(cursor: &Cursor) -> Vec<Completion> {
    let mut items: Vec<_> = cursor.nodes().flat_map(|scope| declared_in(cursor, &scope)).collect();
    items.extend(
        imports(cursor).into_iter().map(|(name, _)| Completion::new(name, SymbolKind::Module)),
    );
    let mut files = cursor.resolver.package_files(&cursor.document.path);
    files.retain(|it| *it != cursor.document.path);
    items.extend(fields_at(cursor, &FieldPath { files, steps: Vec::new() }));
    items.extend(Resolver::cue_predeclared_names().map(|name| match Predeclared::named(name) {
        Some(Predeclared::Function) => Completion::new(name, SymbolKind::Function),
        _ => Completion::new(name, SymbolKind::Type),
    }));
    items
}

/// The names that `scope` declares for what lies within it.
fn declared_in(cursor: &Cursor, scope: &Node) -> Vec<Completion> {
    let name = Cue(C::NAME);
    let mut names = Vec::new();
    for node in scope.children() {
        let Cue(kind) = node.kind() else { continue };
        match kind {
            C::FIELD => {
                let label = cue_label(&node).filter(|it| it.kind() == name);
                let kind = |it: &Node| {
                    if it.text().contains_char('#') { SymbolKind::Type } else { SymbolKind::Field }
                };
                names.extend(label.map(|it| (kind(&it), it)));
                let aliases = node
                    .children()
                    .filter(|it| matches!(it.kind(), Cue(C::LABEL_ALIAS | C::POSTFIX_ALIAS)));
                names.extend(
                    aliases.flat_map(|it| children(&it, name)).map(|it| (SymbolKind::Variable, it)),
                );
            }
            C::LET_CLAUSE | C::FOR_CLAUSE | C::TRY_CLAUSE | C::ALIAS_EXPR => {
                names.extend(children(&node, name).map(|it| (SymbolKind::Variable, it)));
            }
            C::PATTERN_LABEL => {
                let alias = child(&node, Cue(C::ALIAS_EXPR)).and_then(|it| child(&it, name));
                names.extend(alias.map(|it| (SymbolKind::Variable, it)));
            }
            _ => {}
        }
    }
    let others = names.into_iter().filter(|(_, it)| !cursor.is_at(it.text_range()));
    others.map(|(kind, it)| Completion::new(it.to_string(), kind)).collect()
}

/// Each import with the name that it declares.
fn imports(cursor: &Cursor) -> Vec<(SmolStr, Import)> {
    let file = cursor.resolver.imports(&cursor.document.path);
    let specs =
        children(&cursor.document.parse.syntax(), Cue(C::IMPORT_DECL)).flat_map(|it| it.children());
    let named = |spec: Node| {
        let import = file.of_node(&spec).first()?;
        let name = match child(&spec, Cue(C::NAME)) {
            Some(name) => name.to_string(),
            None => ImportPath::split(&import.specifier).package_name().to_owned(),
        };
        Some((name.into(), import.clone()))
    };
    specs.filter_map(named).collect()
}
