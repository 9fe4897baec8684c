//! The data files that `[[vet]]` in `tercet.toml` pairs with a CUE schema.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tercet_eval::{DataFile, Error, Failure, Format, Inputs, Limits, Value};
use tercet_project::paths;
use tercet_project::settings::settings;
use tercet_resolve::{Report, Resolver};
use tercet_syntax::{Diagnostic, TextRange};

use crate::values::{seen_from, without_silenced};

/// A data file's format, and the schema that it must satisfy.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Pair {
    format: Format,
    /// A CUE file, or the directory of a package.
    schema: PathBuf,
    expression: Option<String>,
}

/// A schema and the documents of a file. Judging them needs no resolver.
pub(crate) struct Loaded(Result<(Value, Vec<Value>), Error>);

impl Pair {
    /// The first `[[vet]]` that covers the file counts.
    pub(crate) fn of(resolver: &Resolver, file: &Path) -> Option<Pair> {
        let format = Format::from_path(file).filter(|it| !matches!(it, Format::Text))?;
        resolver.stated_language(file).is_none().then_some(())?;
        let settings = settings(resolver.project(), paths::directory(file));
        let found = settings.schemas.iter().find(|it| it.files.cover(file, false))?;
        Some(Pair { format, schema: found.schema.clone(), expression: found.expression.clone() })
    }

    pub(crate) fn schema(&self, resolver: &Resolver) -> Result<Value, Error> {
        let packages = resolver
            .cue_build()
            .is_directory(&self.schema)
            .then(|| resolver.cue_packages(&self.schema));
        let package = match packages.as_ref().map(|it| it.values().collect::<Vec<_>>()).as_deref() {
            None => Value::load(resolver, [&self.schema])?,
            Some([files]) => Value::load(resolver, *files)?,
            // It says why the directory is not one package.
            Some(_) => {
                let relative = paths::relative_path(&resolver.absolute("."), &self.schema);
                Inputs::load(resolver, [Path::new(".").join(relative)])?.schema(None)?
            }
        };
        self.expression.as_ref().map_or(Ok(package.clone()), |it| package.lookup(it))
    }

    pub(crate) fn load(
        &self,
        resolver: &Resolver,
        file: &Path,
        schema: &Result<Value, Error>,
    ) -> Loaded {
        let documents = DataFile::new(file, self.format).documents(resolver);
        Loaded(documents.and_then(|documents| Ok((schema.clone()?, documents))))
    }
}

impl Loaded {
    pub(crate) fn judge(self, limits: &Limits) -> Vec<Failure> {
        let errors = match self.0 {
            Ok((schema, documents)) => {
                let schema = schema.with_limits(limits.clone());
                documents.iter().filter_map(|it| schema.with_data(it).validate().err()).collect()
            }
            Err(error) => vec![error],
        };
        errors.iter().flat_map(|it| it.failures().to_vec()).collect()
    }
}

/// A failure that has no place in the data, such as a syntax error in the schema, stands at the start of the file.
pub(crate) fn data_report(resolver: &Resolver, file: &Path, failures: &[Failure]) -> Report {
    let in_data = |report: &Report, found: &Diagnostic| {
        seen_from(file, &report.path, found).unwrap_or_else(|| {
            let message = format!("the schema cannot be used: {}", found.message);
            let mut moved = Diagnostic::error(found.code, TextRange::default(), message);
            moved.severity = found.severity;
            match report.path.has_root() {
                true => moved.with_label_in(&report.path, found.range, "here"),
                false => moved,
            }
        })
    };
    let failures = without_silenced(resolver, failures);
    let found = failures
        .iter()
        .flat_map(|it| it.report.diagnostics.iter().map(|found| in_data(&it.report, found)));
    // If the file cannot be read, a failure says so.
    Report::new(file, resolver.read(file).unwrap_or_default(), found.collect())
}

/// The paired files at or below `roots`. The sources there have been walked already.
pub(crate) fn paired_files(resolver: &Resolver, roots: &[PathBuf]) -> Vec<PathBuf> {
    let roots: Vec<_> = roots.iter().map(|it| resolver.absolute(it)).collect();
    let mut directories = resolver.directories();
    directories.retain(|it| {
        let has_settings = || {
            resolver
                .project()
                .files
                .listing(it)
                .file_type(tercet_project::settings::FILE_NAME.as_ref())
                .is_some()
        };
        roots.iter().any(|root| root == it || it.starts_with(root) && has_settings())
    });
    // Most projects pair nothing, and need no second walk.
    directories.retain(|it| !settings(resolver.project(), it).schemas.is_empty());
    let mut files = if directories.is_empty() { roots } else { resolver.walk_all(&roots).files };
    files.retain(|file| Pair::of(resolver, file).is_some());
    files
}

/// Vets paired files, and loads each schema once.
pub(crate) struct Vetter(HashMap<Pair, Result<Value, Error>>);

impl Vetter {
    pub(crate) fn for_files(resolver: &Resolver, files: &[PathBuf]) -> Self {
        let mut schemas = HashMap::new();
        for pair in files.par_iter().filter_map(|file| Pair::of(resolver, file)).collect::<Vec<_>>()
        {
            schemas.entry(pair).or_insert_with_key(|pair| pair.schema(resolver));
        }
        Vetter(schemas)
    }

    /// `None` if the file is not paired.
    pub(crate) fn report(&self, resolver: &Resolver, file: &Path) -> Option<Report> {
        (!self.0.is_empty()).then_some(())?;
        let pair = Pair::of(resolver, file)?;
        let failures = pair.load(resolver, file, self.0.get(&pair)?).judge(&Limits::default());
        Some(data_report(resolver, file, &failures))
    }
}
