//! A library: its files, its own top-level names, and where its directives lead.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tercet_syntax::{SmolStr, TextRange};

use super::outline::{Declaration, Directive, Outline, outline};
use super::platform;
use crate::model::{FileImports, ImportKind, Location, Status};
use crate::project::{Loader, Unit};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Source {
    File(Unit),
    /// By its URI.
    Platform(SmolStr),
}

/// A file's index in its library, and that of a declaration in the file.
pub(super) type Position = (u32, u32);

pub(super) struct Library {
    pub(super) source: Source,
    /// The file that has the directives, and then its parts.
    pub(super) files: Vec<Arc<Outline>>,
    /// That of each file. The platform has none.
    pub(super) units: Vec<Unit>,
    /// Whether all its parts are there, and all its files could be parsed.
    pub(super) is_complete: bool,
    /// For each directive, the target of each of its URIs if that can be read.
    targets: Vec<SmallVec<[Option<Source>; 1]>>,
    /// The first getter and the first setter of each name. A class or a function counts as a getter.
    pub(super) own: FxHashMap<SmolStr, [Option<Position>; 2]>,
}

/// A top-level declaration, or a member of one.
#[derive(Clone)]
pub(super) struct Declared {
    pub(super) library: Arc<Library>,
    pub(super) position: Position,
    pub(super) member: Option<u32>,
}

pub(super) fn library(loader: &dyn Loader, source: &Source) -> Arc<Library> {
    loader.project().files.memos.get_or::<Library, _, _>(source, || {
        let (files, units, own) = Default::default();
        let mut library = Library {
            source: source.clone(),
            files,
            units,
            is_complete: true,
            targets: Vec::new(),
            own,
        };
        match source {
            Source::File(unit) => library.read(loader, unit),
            Source::Platform(uri) => library.read_platform(uri),
        }
        library.is_complete &= library.files.iter().all(|file| !file.is_broken);
        library.index();
        Arc::new(library)
    })
}

fn target(
    loader: &dyn Loader,
    unit: &Unit,
    imports: &FileImports,
    uri: TextRange,
) -> Option<Source> {
    let index = imports.imports.binary_search_by_key(&uri.start(), |it| it.range.start()).ok()?;
    let import = &imports.imports[index];
    match import.status {
        Status::File => loader.loaded(import.files().first()?, unit).map(Source::File),
        // The table has only what the public libraries need of the private ones.
        Status::Builtin => import
            .uri
            .as_deref()
            .filter(|it| !it.starts_with("dart:_"))
            .map(|it| Source::Platform(it.into())),
        _ => None,
    }
}

impl Library {
    fn read(&mut self, loader: &dyn Loader, unit: &Unit) {
        let (own, imports) = (outline(loader.project(), unit), loader.imports(unit));
        let targets = |it: &Directive| {
            it.uris.iter().map(|&uri| target(loader, unit, &imports, uri)).collect()
        };
        self.targets = own.directives.iter().map(targets).collect();
        // A part that is imported is an error of its own, and gives what nobody can tell.
        self.is_complete = !own.is_part;
        self.files.push(own.clone());
        self.units.push(unit.clone());
        let mut seen = rustc_hash::FxHashSet::default();
        for (_, targets) in
            own.directives.iter().zip(&self.targets).filter(|it| it.0.kind == ImportKind::Part)
        {
            let part = match targets.first() {
                Some(Some(Source::File(part))) => Some((part, outline(loader.project(), part))),
                _ => None,
            };
            match part.filter(|(_, outline)| outline.is_part) {
                Some((part, outline)) if seen.insert(outline.real_path.clone()) => {
                    self.files.push(outline);
                    self.units.push(part.clone());
                }
                Some(_) => {}
                None => self.is_complete = false,
            }
        }
    }

    fn read_platform(&mut self, uri: &str) {
        let unknown = || (Arc::new(Outline::empty(std::path::Path::new(uri).into())), Vec::new());
        let (outline, exported) = platform::outline(uri).cloned().unwrap_or_else(unknown);
        self.targets =
            exported.into_iter().map(|uri| [Some(Source::Platform(uri.into()))].into()).collect();
        self.files.push(outline);
    }

    fn index(&mut self) {
        for (file, outline) in (0..).zip(&self.files) {
            for (index, declaration) in (0..).zip(&outline.declarations) {
                let halves = self.own.entry(outline.text(declaration.name).into()).or_default();
                for (half, has) in
                    halves.iter_mut().zip([declaration.is_readable(), declaration.is_writable()])
                {
                    *half = half.or(has.then_some((file, index)));
                }
            }
        }
        self.own.remove("");
    }

    pub(super) fn head(&self) -> &Outline {
        &self.files[0]
    }

    pub(super) fn is_platform(&self) -> bool {
        matches!(self.source, Source::Platform(_))
    }

    pub(super) fn is_dated(&self) -> bool {
        matches!(&self.source, Source::Platform(uri) if platform::is_dated(uri))
    }

    /// Whether the modifiers and signatures here hold for the code of `file`, whichever SDK compiles that.
    pub(super) fn is_exact_for(&self, file: &Outline) -> bool {
        !self.is_platform() || !self.is_dated() && platform::has_members_for(file.version)
    }

    /// Whether what its classes demand of their subtypes holds for the code of `file`.
    pub(super) fn binds_subtypes_in(&self, file: &Outline) -> bool {
        self.is_exact_for(file)
            && !matches!(&self.source, Source::Platform(uri) if !platform::is_stable(uri))
    }

    pub(super) fn is(&self, other: &Library) -> bool {
        std::ptr::eq(self, other)
            || self.head().real_path.as_os_str() == other.head().real_path.as_os_str()
    }

    /// Its imports or its exports, each with its targets.
    pub(super) fn directives(
        &self,
        kind: ImportKind,
    ) -> impl Iterator<Item = (&Directive, &[Option<Source>])> {
        let all = self.head().directives.iter().zip(&self.targets);
        all.filter(move |(it, _)| it.kind == kind)
            .map(|(directive, targets)| (directive, &**targets))
    }

    pub(super) fn at(self: &Arc<Self>, position: Position) -> Declared {
        Declared { library: self.clone(), position, member: None }
    }

    /// Its top-level declarations, in order.
    pub(super) fn declarations(self: &Arc<Self>) -> impl Iterator<Item = Declared> {
        let positions = (0..).zip(&self.files).flat_map(|(file, it)| {
            (0..it.declarations.len() as u32).map(move |index| (file, index))
        });
        positions.map(|position| self.at(position))
    }

    pub(super) fn getter(self: &Arc<Self>, name: &str) -> Option<Declared> {
        Some(self.at(self.own.get(name)?[0]?))
    }
}

impl Declared {
    pub(super) fn outline(&self) -> &Outline {
        &self.library.files[self.position.0 as usize]
    }

    /// Itself, or the class or the like of a member.
    pub(super) fn top(&self) -> &Declaration {
        &self.outline().declarations[self.position.1 as usize]
    }

    pub(super) fn get(&self) -> &Declaration {
        self.member.map_or(self.top(), |member| &self.top().members()[member as usize])
    }

    pub(super) fn name(&self) -> &str {
        self.outline().text(self.get().name)
    }

    pub(super) fn location(&self) -> Location {
        self.outline().location(self.get().name.range)
    }

    pub(super) fn container(&self) -> Declared {
        self.library.at(self.position)
    }

    pub(super) fn with_member(&self, member: usize) -> Declared {
        Declared { member: Some(member as u32), ..self.clone() }
    }

    pub(super) fn members(&self) -> impl Iterator<Item = Declared> {
        (0..self.top().members().len()).map(|member| self.with_member(member))
    }

    pub(super) fn members_named(&self, name: &str) -> impl Iterator<Item = Declared> + use<'_> {
        self.outline().members_named(self.top(), name).map(|member| self.with_member(member))
    }

    pub(super) fn is_of_core(&self, names: &[&str]) -> bool {
        matches!(&self.library.source, Source::Platform(uri) if uri == platform::CORE)
            && names.contains(&self.name())
    }

    /// What tells it from every other declaration, by whichever path or package its file was reached.
    pub(super) fn identity(&self) -> (&std::ffi::OsStr, u32, Option<u32>) {
        (self.outline().real_path.as_os_str(), self.position.1, self.member)
    }
}

impl PartialEq for Declared {
    fn eq(&self, other: &Self) -> bool {
        (self.position.1, self.member) == (other.position.1, other.member)
            && self.identity() == other.identity()
    }
}

impl Eq for Declared {}

impl std::hash::Hash for Declared {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}
