//! The names in a file that is made of several. Each of those has its own imports, aliases and `let`s, which must not
//! meet the names of another.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_resolve::CueBuild;
use tercet_resolve::cue::Predeclared;
use tercet_syntax::{SmolStr, cue};

use crate::ir::{Expr, ExprKind, File, Label, Package, Span};
use crate::output::cue::literals::{self, Quote};
use crate::output::report::Files;

/// The experiments that change what a file can say.
const EXPERIMENTS: [&str; 5] = ["aliasv2", "explicitopen", "shortcircuit", "structcmp", "try"];

pub(super) struct Names<'p, 'e> {
    files: &'p Files<'p>,
    /// Each word of the printed files, with the file that has it, or `None` if several do.
    words: FxHashMap<&'e str, Option<u32>>,
    experiments: FxHashSet<&'static str>,
    /// The path that each name of each file imports.
    written_imports: FxHashMap<(u32, SmolStr), String>,
    /// The imports that are used, by their new names.
    imports: BTreeMap<SmolStr, String>,
    /// The new name of each file's imports, and top-level aliases and `let`s.
    renamed: FxHashMap<(u32, SmolStr), SmolStr>,
    /// The names that the printed file declares at its top, or has made up.
    taken: FxHashSet<SmolStr>,
    /// The hidden labels of each name. There are several if packages are unified.
    hidden: FxHashMap<&'e str, Vec<(&'e Label, SmolStr)>>,
    /// Whether there are labels that are not among the `words`, and that a `let` may therefore meet.
    pub(super) has_unknown_labels: bool,
    /// The names of aliases and `let`s, which CUE does not allow as a field's name anywhere within their scope.
    pub(super) aliases: FxHashSet<&'p str>,
    /// How many of the structs around have a field of each name. That hides a predeclared name, and bars an alias.
    field_names: FxHashMap<&'e str, usize>,
}

impl<'p, 'e> Names<'p, 'e> {
    pub(super) fn new(files: &'p Files<'p>, packages: &[&'e Package]) -> Self {
        let (words, experiments, written_imports, imports, renamed, taken, hidden) =
            Default::default();
        let mut names = Names {
            files,
            words,
            experiments,
            written_imports,
            imports,
            renamed,
            taken,
            hidden,
            has_unknown_labels: false,
            aliases: FxHashSet::default(),
            field_names: FxHashMap::default(),
        };
        for package in packages {
            names.taken.extend(package.names.iter().cloned());
            package.files.iter().filter(|file| !file.is_data).for_each(|file| names.read(file));
        }
        names
    }

    /// Lowering keeps neither the paths of imports nor the experiments, so the file is parsed again.
    fn read(&mut self, file: &'e File) {
        let text = file.source.text();
        for word in text.split(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | '$' | '#')) {
            let owner = self.words.entry(word).or_insert(Some(file.id));
            *owner = owner.filter(|&id| id == file.id);
        }
        if !text.contains("import") && !text.contains("@experiment") {
            return;
        }
        let tree = cue::parse_without_comments(text, &Default::default()).tree();
        self.experiments.extend(EXPERIMENTS.iter().filter(|it| tree.has_experiment(it)));
        for import in tree.import_specs() {
            let Some(path) = import.path().and_then(|path| path.value()) else { continue };
            let name = import.name().map_or(implied_name(&path).into(), |it| it.text().into());
            self.written_imports.insert((file.id, name), path);
        }
    }

    pub(super) fn has_experiment(&self, experiment: &str) -> bool {
        self.experiments.contains(experiment)
    }

    /// The experiments and the imports, with a blank line after each.
    pub(super) fn header(&self) -> String {
        let enabled = EXPERIMENTS.iter().filter(|it| self.has_experiment(it));
        let experiments: String = enabled.map(|it| format!("@experiment({it})\n")).collect();
        let import = |(name, path): (&SmolStr, &String)| {
            let quoted = literals::quoted(path.as_bytes(), Quote::String);
            match name == implied_name(path) {
                true => quoted,
                false => format!("{name} {quoted}"),
            }
        };
        let imports = match &Vec::from_iter(self.imports.iter().map(import))[..] {
            [] => String::new(),
            [only] => format!("import {only}\n"),
            several => format!("import (\n{}\n)\n", several.join("\n")),
        };
        let sections = [experiments, imports];
        sections.into_iter().filter(|it| !it.is_empty()).map(|it| it + "\n").collect()
    }

    pub(super) fn text(&self, span: Span) -> &'p str {
        self.files.text(span).unwrap_or("_")
    }

    /// The name that a reference begins with: the `list` of the builtin `list.Sum`.
    pub(super) fn of_reference(&self, reference: &Expr) -> &'p str {
        let text = self.text(reference.span);
        match reference.kind {
            ExprKind::Builtin(..) => text.split('.').next().unwrap_or(text).trim(),
            _ => text,
        }
    }

    /// Whether a label is written as an identifier in CUE, and so declares a name.
    pub(super) fn declares(&self, label: &Label, span: Span) -> bool {
        self.files.file(span.file).is_some_and(|file| !file.is_data)
            && self.text(span) == label.name
    }

    /// Keeps imports from having this name of a top-level field.
    pub(super) fn reserve(&mut self, name: &str) {
        self.taken.insert(name.into());
    }

    /// Notes the fields of a struct that is being printed, until [`leave`](Self::leave) is given the same `names`.
    pub(super) fn enter(&mut self, names: &[&'e str]) {
        names.iter().for_each(|name| *self.field_names.entry(name).or_default() += 1);
    }

    pub(super) fn leave(&mut self, names: &[&'e str]) {
        names.iter().for_each(|name| _ = self.field_names.entry(name).and_modify(|it| *it -= 1));
    }

    pub(super) fn is_field_name(&self, name: &str) -> bool {
        self.field_names.get(name).is_some_and(|&count| count > 0)
    }

    /// A name like `base` that no file has.
    pub(super) fn fresh(&mut self, base: &str) -> SmolStr {
        let numbered = (2..).map(|number| SmolStr::from(format!("{base}_{number}")));
        let is_free =
            |name: &SmolStr| !self.words.contains_key(&**name) && !self.taken.contains(name);
        let name = [base.into()].into_iter().chain(numbered).find(is_free).unwrap_or_default();
        self.taken.insert(name.clone());
        name
    }

    /// The new name of the import that `reference` begins with.
    pub(super) fn import(&mut self, reference: &Expr) -> SmolStr {
        let key = (reference.span.file, SmolStr::from(self.of_reference(reference)));
        if let Some(known) = self.renamed.get(&key) {
            return known.clone();
        }
        // An expression on the command line uses the standard library with no import.
        let mut standard = CueBuild::standard_packages().iter().map(|path| path.to_string());
        let path = self.written_imports.get(&key).cloned();
        let path =
            path.or_else(|| standard.find(|it| implied_name(it) == key.1)).unwrap_or_default();
        let is_free = self.imports.get(&key.1) == Some(&path) || self.taken.insert(key.1.clone());
        let name = if is_free { key.1.clone() } else { self.fresh(&key.1) };
        self.imports.insert(name.clone(), path);
        self.renamed.insert(key, name.clone());
        name
    }

    /// The new name of the top-level alias or `let` that `reference` names.
    pub(super) fn top_level_alias(&mut self, reference: &Expr) -> SmolStr {
        let key = (reference.span.file, SmolStr::from(self.of_reference(reference)));
        if let Some(known) = self.renamed.get(&key) {
            return known.clone();
        }
        let is_free = !self.has_unknown_labels
            && self.words.get(&*key.1) == Some(&Some(key.0))
            && self.taken.insert(key.1.clone());
        let name = if is_free { key.1.clone() } else { self.fresh(&key.1) };
        self.renamed.insert(key, name.clone());
        name
    }

    /// A label as it stands after a dot, or before a colon where it may declare its name.
    pub(super) fn label(&mut self, label: &'e Label) -> String {
        if label.is_regular() {
            return literals::label(&label.name);
        }
        let namesakes = self.hidden.get(&*label.name).map_or(&[][..], |it| it);
        if let Some((_, known)) = namesakes.iter().find(|(other, _)| *other == label) {
            return known.to_string();
        }
        let name = if namesakes.is_empty() { label.name.clone() } else { self.fresh(&label.name) };
        self.hidden.entry(&label.name).or_default().push((label, name.clone()));
        name.into()
    }

    /// Each predeclared name also has a form with `__` before it, which no field can hide.
    pub(super) fn predeclared(&self, name: &str) -> String {
        if self.is_field_name(name) { format!("__{name}") } else { name.to_owned() }
    }
}

/// Whether a field of this name would hide a name of the language.
pub(super) fn is_predeclared(name: &str) -> bool {
    Predeclared::named(name).is_some()
}

/// The `c` of `a.io/c@v1` and of `a.io/b:c`.
fn implied_name(path: &str) -> &str {
    let last = path.rsplit([':', '/']).next().unwrap_or(path);
    last.split('@').next().unwrap_or(last)
}
