//! The reasons to think that a name has more places than its scopes know, or that it is not the user's to change.

use std::path::Path;

use tercet_project::paths;
use tercet_project::settings::settings;
use tercet_resolve::{Resolver, cue, dart, sass};
use tercet_syntax::cue::ast::LabelKind;
use tercet_syntax::{ColumnUnit, LineIndex, TextRange};

use crate::editor::cue_fields::files_around;
use crate::editor::document::{
    C, Cue, Document, Node, S, Sass, Token, child, slice, text_of, unquoted,
};
use crate::editor::names::{Binding, Name};
use crate::editor::symbols::cue_label;
use crate::editor::{OrRefusal, Place};

/// The functions that reach a Sass member by a string.
const REFLECTION: [&str; 8] = [
    "get-function(",
    "get-mixin(",
    "function-exists(",
    "mixin-exists(",
    "variable-exists(",
    "module-variables(",
    "module-functions(",
    "module-mixins(",
];

/// `path` is the file that the rename starts from.
pub(super) fn find(resolver: &Resolver, path: &Path, name: &Name) -> Option<String> {
    if let Some(origin) = name.built_into() {
        return Some(format!("it belongs to `{origin}`"));
    }
    let search = Search { resolver, path, name };
    search.foreign_declaration().or_else(|| match &name.binding {
        Binding::Dart(binding) => search.in_dart(binding),
        Binding::Sass(binding) => search.in_sass(binding),
        Binding::Cue(cue::BindingKind::Field) => search.in_cue_field(),
        Binding::Cue(_) => search.implied_name().or_else(|| search.broken_file([path])),
    })
}

pub(super) fn check_new_name(name: &Name, new: &str) -> OrRefusal<()> {
    let is_field = matches!(name.binding, Binding::Cue(cue::BindingKind::Field));
    if is_field && LabelKind::of_identifier(&name.text) != LabelKind::of_identifier(new) {
        return Err(format!("`{new}` would be another kind of field than `{}`", name.text));
    }
    Ok(())
}

struct Search<'s> {
    resolver: &'s Resolver,
    path: &'s Path,
    name: &'s Name,
}

impl Search<'_> {
    fn shown(&self, file: &Path, range: TextRange) -> String {
        let lines = LineIndex::new(text_of(self.resolver, file).text());
        let line = lines.line_column(range.start(), ColumnUnit::Char).line + 1;
        format!("{}:{line}", paths::shown_from(self.path, file))
    }

    fn foreign_declaration(&self) -> Option<String> {
        let scope = self.resolver.scope(paths::directory(self.path));
        let is_foreign = |it: &&Place| {
            it.file.iter().any(|part| part == "node_modules" || part == "cue.mod")
                || scope.as_ref().is_some_and(|scope| !it.file.starts_with(scope))
                || self.resolver.is_generated(&it.file)
        };
        let Place { file, range } = self.name.declarations.iter().find(is_foreign)?;
        Some(format!(
            "it is declared in a dependency or a generated file, at {}",
            self.shown(file, *range)
        ))
    }

    /// A namespace or an import may be named after its URL.
    fn implied_name(&self) -> Option<String> {
        let Place { file, range } = self.name.declarations.first()?;
        let is_url = slice(text_of(self.resolver, file).text(), *range).ends_with(['"', '\'']);
        is_url.then(|| {
            "it comes from the import's path, so give the import a name of its own first".to_owned()
        })
    }

    /// The files among `files` whose text holds the name. Sass takes `_` and `-` for the same.
    fn documents<'f>(
        &self,
        files: impl IntoIterator<Item = &'f Path>,
    ) -> impl Iterator<Item = Document> {
        let word = self.name.text.replace('_', "-");
        let has_it = move |file: &&Path| {
            text_of(self.resolver, file).text().replace('_', "-").contains(&word)
        };
        files.into_iter().filter(has_it).filter_map(|file| Document::read(self.resolver, file))
    }

    fn broken_file<'f>(&self, files: impl IntoIterator<Item = &'f Path>) -> Option<String> {
        self.documents(files).find_map(|document| {
            let error = document.parse.diagnostics().iter().find(|it| it.is_error())?;
            Some(format!(
                "the syntax error at {} may hide a use",
                self.shown(&document.path, error.range)
            ))
        })
    }

    /// Where the first token stands that is spelt like the name, is not known to be it, and `may_be_it`.
    fn namesake<'f>(
        &self,
        files: impl IntoIterator<Item = &'f Path>,
        may_be_it: impl Fn(&Token) -> bool,
    ) -> Option<String> {
        self.documents(files).find_map(|document| {
            let is_known = |it: &Token| {
                self.name
                    .places()
                    .any(|place| place.range == it.text_range() && *place.file == document.path)
            };
            let is_alike = |it: &Token| match it.kind() {
                Sass(_) => {
                    unquoted(it.text()).replace('_', "-") == self.name.text.replace('_', "-")
                }
                _ => unquoted(it.text()) == self.name.text,
            };
            let found =
                document.tokens().find(|it| is_alike(it) && may_be_it(it) && !is_known(it))?;
            Some(self.shown(&document.path, found.text_range()))
        })
    }

    fn in_dart(&self, binding: &dart::Binding) -> Option<String> {
        if let Some(it) = binding.possible_uses.first() {
            return Some(format!(
                "only types can tell whether {} uses it",
                self.shown(&it.file, it.range)
            ));
        }
        let doubt = "a missing part or superclass, a syntax error or a pattern such as `(:name)` may hide a use";
        (!binding.is_complete).then(|| doubt.to_owned())
    }

    fn in_sass(&self, binding: &sass::Binding) -> Option<String> {
        let scopes = self.resolver.sass_scopes(self.path);
        let is_parameter = binding.kind == sass::BindingKind::Parameter;
        if !binding.is_top_level && !is_parameter {
            return self.implied_name().or_else(|| self.broken_file([self.path]));
        }
        let plain = self.name.text.replace('_', "-");
        if let Some((_, it)) = scopes.unresolved().find(|(name, _)| name.replace('_', "-") == plain)
        {
            return Some(format!(
                "the undefined name at {} may be meant for it",
                self.shown(&it.file, it.range)
            ));
        }
        let any_file = |has: &dyn Fn(&str) -> bool| {
            scopes.files().any(|it| has(text_of(self.resolver, it).text()))
        };
        if binding.is_top_level && any_file(&|text| builds_name(text, &plain)) {
            return Some(
                "a string that is built for a function such as `get-function` may name it"
                    .to_owned(),
            );
        }
        let is_within = |it: &Token, kind| {
            it.parent().and_then(|it| it.parent()).is_some_and(|it| it.kind() == Sass(kind))
        };
        let as_string = match is_parameter {
            // The keys of a map become keywords in `f($map...)`.
            true if any_file(&|text| text.contains("...")) => {
                self.namesake(scopes.files(), |it| is_within(it, S::MAP_ENTRY))
            }
            false if any_file(&has_computed_reflection) => self.namesake(scopes.files(), |it| {
                let is_value = [
                    S::ARGUMENTS,
                    S::MAP_ENTRY,
                    S::VARIABLE_DECL,
                    S::COMMA_LIST,
                    S::NAMED_ARGUMENT,
                    S::PARAMETER,
                ];
                binding.kind != sass::BindingKind::Variable
                    && is_value.into_iter().any(|kind| is_within(it, kind))
                    || it.kind() == Sass(S::STRING) && is_within(it, S::ARGUMENTS)
            }),
            _ => None,
        };
        let as_string = as_string.map(|place| format!("the string at {place} may name it"));
        as_string.or_else(|| self.broken_file(scopes.files()))
    }

    /// Unification can make any field of the same label the same field.
    fn in_cue_field(&self) -> Option<String> {
        let own = &self.name.declarations.first()?.file;
        let files = files_around(self.resolver, own);
        let files = || files.iter().map(|it| &**it);
        let is_regular = !self.name.text.starts_with(['#', '_']);
        let may_be_it = |it: &Token| {
            it.parent().is_some_and(|node| match node.kind() {
                Cue(C::SELECTOR_EXPR) => true,
                Cue(C::STRING_LITERAL) => is_regular,
                _ => {
                    node.parent()
                        .filter(|it| it.kind() == Cue(C::FIELD))
                        .and_then(|it| cue_label(&it))
                        == Some(node)
                }
            })
        };
        if let Some(place) = self.namesake(files(), may_be_it) {
            return Some(format!("only evaluation can tell whether {place} is the same field"));
        }
        let by_data = || {
            let has_data =
                !settings(self.resolver.project(), paths::directory(own)).schemas.is_empty();
            has_data
                .then(|| "the data that `tercet.toml` pairs with a schema may have it".to_owned())
        };
        let by_computing = || {
            self.resolver.cue_scopes(own).files().find_map(|file| {
                let document = Document::read(self.resolver, file)?;
                let found = document.parse.syntax().descendants().find(computes_labels)?;
                Some(format!(
                    "the label that is computed at {} may be it",
                    self.shown(file, found.text_range())
                ))
            })
        };
        self.broken_file(files()).or_else(|| is_regular.then(|| by_data().or_else(by_computing))?)
    }
}

/// Each call that reaches a member by a string, with its first argument.
fn reflections(text: &str) -> impl Iterator<Item = (&str, &str)> {
    REFLECTION.into_iter().flat_map(move |call| {
        text.split(call)
            .skip(1)
            .map(move |rest| (call, rest.split([',', ')']).next().unwrap_or_default()))
    })
}

fn has_computed_reflection(text: &str) -> bool {
    reflections(text).any(|(call, first)| call.starts_with("module") || first.contains('$'))
}

/// Whether a call such as `get-function("to-#{$unit}")` or `get-function("to-" + $unit)` may come to `name`.
fn builds_name(text: &str, name: &str) -> bool {
    reflections(text).any(|(_, first)| {
        let start = first
            .trim_start()
            .strip_prefix(['"', '\''])
            .and_then(|it| it.split(['"', '\'', '#']).next());
        first.contains('$') && start.is_some_and(|it| name.starts_with(&it.replace('_', "-")))
    })
}

fn computes_labels(node: &Node) -> bool {
    let is_literal = |it: &Node| matches!(it.kind(), Cue(C::STRING_LITERAL | C::NUMBER_LITERAL));
    match node.kind() {
        Cue(C::DYNAMIC_LABEL) => true,
        Cue(C::FIELD) => cue_label(node).is_some_and(|it| it.kind() == Cue(C::INTERPOLATED_STRING)),
        Cue(C::INDEX_EXPR) => node.last_child().is_some_and(|it| !is_literal(&it)),
        // `[string]` and `[_]` take any label alike, unless an alias reads it.
        Cue(C::PATTERN_LABEL) => !child(node, Cue(C::NAME_REF))
            .is_some_and(|it| it.text() == "string" || it.text() == "_"),
        Cue(C::ATTRIBUTE) => node.to_string().starts_with("@embed"),
        _ => false,
    }
}
