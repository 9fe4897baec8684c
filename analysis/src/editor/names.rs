//! The name at a cursor, in one shape for all languages.

use std::path::Path;

use tercet_resolve::cue::Location;
use tercet_resolve::{Resolver, cue, dart, sass};
use tercet_syntax::{Language, SmolStr, TextRange, TextSize};

use super::Place;
use super::cue_fields::{FieldPath, imported_uses};
use super::document::Document;

/// How far the uses of a name are looked for. Its declarations are found in any case.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// At least in the file that was asked about.
    File,
    Project,
}

pub(super) struct Name {
    /// With no `$` and no quotes.
    pub(super) text: SmolStr,
    /// Where it stands at the cursor.
    pub(super) range: TextRange,
    pub(super) declarations: Vec<Place>,
    pub(super) uses: Vec<Place>,
    pub(super) binding: Binding,
}

pub(super) enum Binding {
    Dart(dart::Binding),
    Sass(sass::Binding),
    Cue(cue::BindingKind),
}

impl Name {
    pub(super) fn at(
        resolver: &Resolver,
        file: &Path,
        offset: TextSize,
        reach: Reach,
    ) -> Option<Name> {
        let mut name = match resolver.stated_language(file)? {
            Language::Dart => in_dart(resolver, file, offset, reach)?,
            Language::Cue => in_cue(resolver, file, offset, reach)?,
            _ => {
                let found = resolver.sass_scopes(file).binding_at(file, offset)?.clone();
                Name::new(
                    &found.name,
                    &found.declarations,
                    &found.uses,
                    Binding::Sass(found.clone()),
                )
            }
        };
        let at_cursor =
            name.places().filter(|it| *it.file == *file && it.range.contains_inclusive(offset));
        name.range = at_cursor.map(|it| it.range).max_by_key(|it| it.start())?;
        Some(name)
    }

    fn new(text: &SmolStr, declarations: &[Location], uses: &[Location], binding: Binding) -> Name {
        let [declarations, uses] =
            [declarations, uses].map(|all| all.iter().map(Place::of).collect());
        Name { text: text.clone(), range: TextRange::default(), declarations, uses, binding }
    }

    pub(super) fn places(&self) -> impl Iterator<Item = &Place> {
        self.declarations.iter().chain(&self.uses)
    }

    /// Where it comes from, if it comes with the language.
    pub(super) fn built_into(&self) -> Option<&str> {
        match &self.binding {
            Binding::Dart(it) => it.platform_library.as_deref(),
            Binding::Sass(it) => {
                it.built_in_module.or(self.declarations.is_empty().then_some("Sass"))
            }
            Binding::Cue(kind) => (*kind == cue::BindingKind::Predeclared).then_some("CUE"),
        }
    }
}

fn in_dart(resolver: &Resolver, file: &Path, offset: TextSize, reach: Reach) -> Option<Name> {
    let mut found = resolver.dart_library_scopes(file).binding_at(file, offset)?.clone();
    if reach == Reach::Project && !found.is_complete {
        found = resolver.dart_scopes(file).binding_at(file, offset)?.clone();
    }
    Some(Name::new(&found.name, &found.declarations, &found.uses, Binding::Dart(found.clone())))
}

fn in_cue(resolver: &Resolver, file: &Path, offset: TextSize, reach: Reach) -> Option<Name> {
    let of_package = |file: &Path, offset| {
        let scopes = resolver.cue_scopes(file);
        let found = scopes.binding_at(file, offset)?;
        Some(Name::new(&found.name, &found.declarations, &found.uses, Binding::Cue(found.kind)))
    };
    let document = Document::read(resolver, file)?;
    let token = document.token_at(offset)?;
    let own = of_package(file, token.text_range().start());
    let is_imported = own.is_none();
    let mut name = own.or_else(|| {
        let declarations = FieldPath::at(resolver, &document, &token)?.declarations(resolver);
        of_package(&declarations.first()?.file, declarations.first()?.range.start())
    })?;
    if reach == Reach::Project && matches!(name.binding, Binding::Cue(cue::BindingKind::Field)) {
        name.uses.extend(imported_uses(resolver, &name.text, &name.declarations));
    }
    if is_imported {
        name.uses.push(Place::new(file, token.text_range()));
    }
    name.uses.sort_by(Place::order);
    name.uses.dedup();
    Some(name)
}
