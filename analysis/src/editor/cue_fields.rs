//! Knows a CUE field by its package and its path, which lets a selector be followed into an imported package.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use tercet_resolve::cue::BindingKind;
use tercet_resolve::{Import, Resolver};
use tercet_syntax::{Language, SmolStr, TextSize};

use super::Place;
use super::document::{C, Cue, Document, Node, Token, token, unquoted};
use super::symbols::{Symbol, SymbolKind, cue_label, symbols};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Step {
    /// A label as it is written, with any quotes.
    Label(SmolStr),
    Index(usize),
}

#[derive(Clone, Debug)]
pub(super) struct FieldPath {
    /// The files of the package.
    pub(super) files: Vec<PathBuf>,
    /// None for the package itself.
    pub(super) steps: Vec<Step>,
}

impl FieldPath {
    /// The field that a label declares, or that a reference or a selector names.
    pub(super) fn at(resolver: &Resolver, document: &Document, name: &Token) -> Option<Self> {
        let node = name.parent()?;
        let is_label =
            |it: &Node| it.kind() == Cue(C::FIELD) && cue_label(it).as_ref() == Some(&node);
        match node.parent().filter(is_label) {
            Some(field) => Some(FieldPath {
                files: resolver.package_files(&document.path),
                steps: steps_to(&field)?,
            }),
            None if name.kind() == Cue(C::DOT) => None,
            None => FieldPath::of_expression(resolver, document, &node),
        }
    }

    fn of_expression(resolver: &Resolver, document: &Document, node: &Node) -> Option<Self> {
        let (mut root, mut selectors) = (node.clone(), Vec::new());
        while root.kind() == Cue(C::SELECTOR_EXPR) {
            let selector = token(&root, Cue(C::IDENT)).or_else(|| token(&root, Cue(C::STRING)))?;
            selectors.push(Step::Label(selector.text().into()));
            root = root.first_child()?;
        }
        (root.kind() == Cue(C::NAME_REF)).then_some(())?;
        let mut path =
            FieldPath::of_reference(resolver, &document.path, root.text_range().start())?;
        path.steps.extend(selectors.into_iter().rev());
        Some(path)
    }

    fn of_reference(resolver: &Resolver, file: &Path, offset: TextSize) -> Option<Self> {
        let scopes = resolver.cue_scopes(file);
        let binding = scopes.binding_at(file, offset)?;
        let declaration = binding.declarations.first()?;
        match binding.kind {
            BindingKind::Import => {
                let imports = resolver.imports(file);
                let is_it = |it: &&Import| it.range.end() > declaration.range.start();
                let files = imports.imports.iter().find(is_it)?.paths.clone();
                Some(FieldPath { files, steps: Vec::new() })
            }
            BindingKind::Field => {
                let document = Document::read(resolver, &declaration.file)?;
                let field = document.token_at(declaration.range.start())?.parent()?.parent()?;
                Some(FieldPath { files: resolver.package_files(file), steps: steps_to(&field)? })
            }
            _ => None,
        }
    }

    /// Calls `visit` with each declaration of the field that is written at its path.
    pub(super) fn each_declaration(
        &self,
        resolver: &Resolver,
        mut visit: impl FnMut(&Path, &Symbol),
    ) {
        for file in &self.files {
            let top = symbols(resolver, file);
            declarations_at(&top, &self.steps).into_iter().for_each(|it| visit(file, it));
        }
    }

    pub(super) fn declarations(&self, resolver: &Resolver) -> Vec<Place> {
        let mut places = Vec::new();
        self.each_declaration(resolver, |file, it| places.push(Place::new(file, it.name_range)));
        places
    }
}

pub(super) fn declarations_at<'s>(symbols: &'s [Symbol], steps: &[Step]) -> Vec<&'s Symbol> {
    let (mut found, mut candidates) = (Vec::new(), symbols.iter().collect::<Vec<_>>());
    for step in steps {
        let Step::Label(label) = step else { return Vec::new() };
        found = candidates;
        found.retain(|it| it.kind != SymbolKind::Variable && it.name == unquoted(label));
        candidates = found.iter().flat_map(|it| &it.children).collect();
    }
    found
}

/// The path from the top of the package to `node`. There is none from within a disjunction, a call or the like.
pub(super) fn steps_to(node: &Node) -> Option<Vec<Step>> {
    let mut steps = Vec::new();
    for node in node.ancestors() {
        let Cue(kind) = node.kind() else { return None };
        match kind {
            C::FIELD => {
                let is_static = |it: &Node| matches!(it.kind(), Cue(C::NAME | C::STRING_LITERAL));
                steps.push(Step::Label(cue_label(&node).filter(is_static)?.to_string().into()));
            }
            C::BINARY_EXPR if token(&node, Cue(C::AMP)).is_some() => {}
            C::SOURCE_FILE | C::STRUCT_LIT | C::LIST_LIT | C::PAREN_EXPR => {}
            C::EMBEDDING | C::ALIAS_EXPR | C::COMPREHENSION => {}
            _ => return None,
        }
        if node.parent().is_some_and(|it| it.kind() == Cue(C::LIST_LIT)) {
            let up_to_it: Vec<_> = node.siblings(tercet_syntax::rowan::Direction::Prev).collect();
            up_to_it.iter().all(|it| it.kind() != Cue(C::COMPREHENSION)).then_some(())?;
            steps.push(Step::Index(up_to_it.len() - 1));
        }
    }
    steps.reverse();
    Some(steps)
}

/// The CUE files that can name a field of the package of `file`: those of its module, with tests and tools.
pub(super) fn files_around(resolver: &Resolver, file: &Path) -> BTreeSet<PathBuf> {
    let module = resolver.cue_build().main_module(file);
    let mut files = resolver.walk_importers(module).files;
    files.retain(|it| Language::from_path(it) == Some(Language::Cue));
    files.into_iter().chain(resolver.cue_scopes(file).files().map(Path::to_owned)).collect()
}

/// The selectors that reach a field through an import, given the places that declare the field.
pub(super) fn imported_uses(resolver: &Resolver, name: &str, declarations: &[Place]) -> Vec<Place> {
    let Some(first) = declarations.first() else { return Vec::new() };
    let mut uses = Vec::new();
    for file in files_around(resolver, &first.file) {
        let declares = |path: &PathBuf| declarations.iter().any(|it| *it.file == **path);
        if !resolver.imports(&file).imports.iter().flat_map(|it| &it.paths).any(declares) {
            continue;
        }
        let Some(document) = Document::with_word(resolver, &file, name) else { continue };
        let is_use = |it: &Token| {
            unquoted(it.text()) == name
                && it.parent().is_some_and(|it| it.kind() == Cue(C::SELECTOR_EXPR))
                && FieldPath::at(resolver, &document, it).is_some_and(|path| {
                    path.declarations(resolver).iter().any(|it| declarations.contains(it))
                })
        };
        uses.extend(document.tokens().filter(is_use).map(|it| Place::new(&file, it.text_range())));
    }
    uses
}
