//! What a file declares, as a tree, and the search for it through a project.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use tercet_resolve::Resolver;
use tercet_syntax::{NodeExt, SmolStr, TextRange};

use super::Place;
use super::document::{
    C, Cue, D, Dart, Document, Node, S, Sass, child, looseness, matches_loosely, token, unquoted,
};
use crate::{Cancelled, Snapshot};

/// Deeper symbols are left out.
const MOST_LEVELS: usize = 24;

/// A search gives no more than this many of its best matches.
const MOST_MATCHES: usize = 256;

/// A declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symbol {
    /// Its name, with the `$` of a Sass variable and without the quotes of a CUE label.
    pub name: SmolStr,
    /// What sort of thing it is.
    pub kind: SymbolKind,
    /// All of the declaration.
    pub range: TextRange,
    /// Its name, which lies within `range`.
    pub name_range: TextRange,
    /// What it declares in turn.
    pub children: Vec<Symbol>,
    /// Whether it is a Dart member that is reached through its class.
    pub(super) is_static: bool,
}

/// What a symbol or a completion is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum SymbolKind {
    Class,
    Enum,
    EnumValue,
    Constructor,
    Method,
    Function,
    Mixin,
    Field,
    Variable,
    /// A type's alias or parameter, a CUE definition, or a type that CUE predeclares.
    Type,
    /// A style rule, or a rule such as `@media`.
    Rule,
    /// A namespace, or a library or package.
    Module,
    File,
    Directory,
}

/// A symbol that a search has found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SymbolMatch {
    /// Its name.
    pub name: SmolStr,
    /// What sort of thing it is.
    pub kind: SymbolKind,
    /// The name of the symbol around it.
    pub container: Option<SmolStr>,
    /// Where its name is.
    pub place: Place,
}

impl Snapshot {
    /// What a file declares outside the bodies of functions, in order.
    pub fn symbols(&self, path: &Path) -> Result<Arc<[Symbol]>, Cancelled> {
        self.ask(|resolver| symbols(resolver, path))
    }

    /// The symbols below `roots` whose names have the characters of `query` in order, the best first. Only the files
    /// that are `wanted` are searched.
    pub fn search_symbols(
        &self,
        roots: &[PathBuf],
        query: &str,
        is_wanted: impl Fn(&Path) -> bool + Sync,
    ) -> Result<Vec<SymbolMatch>, Cancelled> {
        self.ask(|resolver| {
            let best = |mut found: Vec<SymbolMatch>| {
                found.sort_by_key(|it| {
                    (looseness(it.name.trim_start_matches(['$', '#']), query), it.name.len())
                });
                found.truncate(MOST_MATCHES);
                found
            };
            let in_file = |file: &PathBuf| {
                let mut found = Vec::new();
                search(&symbols(resolver, file), None, query, &file.as_path().into(), &mut found);
                best(found)
            };
            let files = resolver.walk(roots).files;
            best(files.par_iter().filter(|file| is_wanted(file)).flat_map_iter(in_file).collect())
        })
    }
}

fn search(
    symbols: &[Symbol],
    container: Option<&SmolStr>,
    query: &str,
    file: &Arc<Path>,
    found: &mut Vec<SymbolMatch>,
) {
    for Symbol { name, kind, name_range, children, .. } in symbols {
        if matches_loosely(name, query) {
            let place = Place { file: file.clone(), range: *name_range };
            let container = container.cloned();
            found.push(SymbolMatch { name: name.clone(), kind: *kind, container, place });
        }
        search(children, Some(name), query, file, found);
    }
}

pub(super) fn symbols(resolver: &Resolver, path: &Path) -> Arc<[Symbol]> {
    resolver.project().files.memos.get_or::<Symbol, _, _>(path.as_os_str(), || {
        let document = Document::read(resolver, path);
        document.map(|it| within(&it.parse.syntax())).unwrap_or_default().into()
    })
}

/// The symbols that the descendants of `node` declare.
pub(super) fn within(node: &Node) -> Vec<Symbol> {
    at_level(node, 0)
}

fn at_level(node: &Node, level: usize) -> Vec<Symbol> {
    let mut found = Vec::new();
    let mut walk = node.preorder();
    walk.next();
    while let Some(event) = walk.next() {
        let tercet_syntax::WalkEvent::Enter(inner) = event else { continue };
        if let Some(mut symbol) = declared_by(&inner) {
            let has_members = !matches!(symbol.kind, SymbolKind::Function | SymbolKind::Variable);
            if has_members && level < MOST_LEVELS {
                symbol.children = at_level(&inner, level + 1);
            }
            found.push(symbol);
            walk.skip_subtree();
        } else if declares_only_locals(&inner) {
            walk.skip_subtree();
        }
    }
    found
}

fn declares_only_locals(node: &Node) -> bool {
    matches!(
        node.kind(),
        Dart(D::BLOCK_BODY | D::ARROW_BODY | D::PARAMETERS | D::INITIALIZERS | D::ARGUMENTS)
            | Cue(C::ARGUMENTS | C::INTERPOLATED_STRING | C::IF_CLAUSE | C::FOR_CLAUSE)
    )
}

/// The symbol that `node` is the declaration of, without its children.
pub(super) fn declared_by(node: &Node) -> Option<Symbol> {
    let (kind, name_range) = match node.kind() {
        Dart(kind) => in_dart(node, kind)?,
        Sass(kind) => in_sass(node, kind)?,
        Cue(kind) => in_cue(node, kind)?,
        _ => return None,
    };
    let written = node.text().slice(name_range - node.text_range().start()).to_string();
    let name: SmolStr = match node.kind() {
        Cue(_) if written != "\"\"" => unquoted(&written).into(),
        _ if kind == SymbolKind::Rule => {
            written.split_whitespace().collect::<Vec<_>>().join(" ").into()
        }
        _ => written.into(),
    };
    // Editors refuse a symbol whose name is blank.
    if name.trim().is_empty() {
        return None;
    }
    let whole = node.parent().filter(|_| node.kind() == Dart(D::VARIABLE));
    let is_static = matches!(kind, SymbolKind::Constructor | SymbolKind::EnumValue)
        || token(whole.as_ref().unwrap_or(node), Dart(D::STATIC_KW)).is_some();
    let range = node.code_range().cover(name_range);
    Some(Symbol { name, kind, range, name_range, children: Vec::new(), is_static })
}

fn in_dart(node: &Node, kind: D) -> Option<(SymbolKind, TextRange)> {
    let is_member = || {
        let mut around = node.ancestors().skip(1).map(|it| it.kind());
        let body = around.find(|it| *it != Dart(D::VARIABLE_DECL));
        matches!(body, Some(Dart(D::CLASS_BODY | D::ENUM_BODY)))
    };
    let range_of = |kind| child(node, Dart(kind)).map(|it| it.text_range());
    let kind = match kind {
        D::CLASS_DECL | D::MIXIN_APPLICATION_DECL | D::MIXIN_DECL | D::EXTENSION_TYPE_DECL => {
            SymbolKind::Class
        }
        D::EXTENSION_DECL => {
            return Some((
                SymbolKind::Class,
                range_of(D::NAME).or_else(|| range_of(D::ON_CLAUSE))?,
            ));
        }
        D::ENUM_DECL => SymbolKind::Enum,
        D::ENUM_VALUE => SymbolKind::EnumValue,
        D::TYPE_ALIAS_DECL | D::FUNCTION_ALIAS_DECL => SymbolKind::Type,
        D::FUNCTION_DECL if is_member() => SymbolKind::Method,
        D::FUNCTION_DECL => SymbolKind::Function,
        D::VARIABLE | D::GETTER_DECL | D::SETTER_DECL if is_member() => SymbolKind::Field,
        D::VARIABLE | D::GETTER_DECL | D::SETTER_DECL => SymbolKind::Variable,
        D::OPERATOR_DECL => return Some((SymbolKind::Method, range_of(D::OPERATOR_NAME)?)),
        D::CONSTRUCTOR_DECL => {
            let parts = [range_of(D::NAME), range_of(D::CONSTRUCTOR_SUFFIX)];
            let name = parts.into_iter().flatten().reduce(TextRange::cover)?;
            return Some((SymbolKind::Constructor, name));
        }
        _ => return None,
    };
    Some((kind, range_of(D::NAME)?))
}

fn in_sass(node: &Node, kind: S) -> Option<(SymbolKind, TextRange)> {
    let name = || child(node, Sass(S::NAME)).map(|it| it.text_range());
    match kind {
        S::VARIABLE_DECL if child(node, Sass(S::NAMESPACE)).is_none() => {
            Some((SymbolKind::Variable, token(node, Sass(S::VARIABLE))?.text_range()))
        }
        S::MIXIN_RULE => Some((SymbolKind::Mixin, name()?)),
        S::FUNCTION_RULE => Some((SymbolKind::Function, name()?)),
        S::STYLE_RULE => Some((SymbolKind::Rule, node.first_child()?.text_range())),
        S::MEDIA_RULE | S::SUPPORTS_RULE | S::CSS_AT_RULE => {
            let block = child(node, Sass(S::BLOCK))?;
            let keyword = token(node, Sass(S::AT_KEYWORD))?.text_range();
            let prelude = block.prev_sibling().map_or(keyword, |it| it.text_range());
            Some((SymbolKind::Rule, keyword.cover(prelude)))
        }
        _ => None,
    }
}

fn in_cue(node: &Node, kind: C) -> Option<(SymbolKind, TextRange)> {
    match kind {
        C::FIELD => {
            let label = cue_label(node)?;
            let is_definition = label.kind() == Cue(C::NAME) && label.text().contains_char('#');
            Some((
                if is_definition { SymbolKind::Type } else { SymbolKind::Field },
                label.text_range(),
            ))
        }
        C::LET_CLAUSE => Some((SymbolKind::Variable, child(node, Cue(C::NAME))?.text_range())),
        _ => None,
    }
}

pub(super) fn cue_label(field: &Node) -> Option<Node> {
    field.children().find(|it| it.kind() != Cue(C::LABEL_ALIAS))
}
