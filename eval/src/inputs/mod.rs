//! Packages and files, named as on `cue`'s command line.

mod arguments;
mod data_file;
mod path;
mod patterns;
mod placement;
mod schemas;

use std::path::PathBuf;
use std::sync::Arc;

use rayon::prelude::*;
use tercet_resolve::Resolver;

use crate::error::Error;
use crate::ir::Package;
use crate::unify::Limits;
use crate::value::Value;
use crate::{codes, load};
use arguments::Arguments;
pub use data_file::{DataFile, Vetting};
use path::Path;
pub use placement::Placement;

/// What a list of `cue`'s arguments stands for. Its CUE is loaded, and its data files are read only when asked.
///
/// ```
/// use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};
/// use tercet_eval::{Format, Inputs};
///
/// let files = MemoryFileSystem::from_iter([
///     ("/app.cue", "port: int, url: \"\\(host):\\(port)\", host: string @tag(host)"),
///     ("/local.yaml", "port: 80"),
/// ]);
/// let mut options = Options::default();
/// options.cue_tags = vec!["host=a.io".into()];
/// let resolver = Resolver::new(files, options);
///
/// let values = Inputs::load(&resolver, ["app.cue", "local.yaml"])?.values(&resolver, None)?;
/// assert_eq!(values[0].lookup("url")?.encode(Format::Text)?, "a.io:80\n");
/// # Ok::<(), tercet_eval::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Inputs {
    packages: Vec<Value>,
    data_files: Vec<DataFile>,
    limits: Limits,
    sorts_fields: bool,
    placement: Placement,
}

fn refusal(message: impl Into<String>) -> Error {
    Error::plain(codes::INPUT, message)
}

impl Inputs {
    /// An argument is a directory (`.`, `./x`, `./x:name`), all below one (`./...`), an import path or a file. After
    /// one such as `yaml:`, files have that format whatever their names. No argument at all means `.`.
    ///
    /// Each of the resolver's [tags](tercet_resolve::Options::cue_tags) must have a use in some file.
    pub fn load(
        resolver: &Resolver,
        arguments: impl IntoIterator<Item: Into<PathBuf>>,
    ) -> Result<Self, Error> {
        let Arguments { patterns, cue_files, data_files } =
            Arguments::sort(resolver, arguments.into_iter().map(Into::into))?;
        let (mut roots, mut searched) = (Vec::new(), load::Searched::default());
        for pattern in &patterns {
            roots.extend(patterns::packages(resolver, pattern, &mut searched)?);
        }
        roots.iter_mut().for_each(|files| load::put_outer_files_first(files));
        let has_files = !cue_files.is_empty() || !data_files.is_empty();
        if roots.len() > 1 && has_files {
            return Err(refusal(format!(
                "files can go with one package, and there are {}",
                roots.len()
            )));
        }
        if !cue_files.is_empty() {
            roots.push(patterns::of_files(resolver, cue_files)?);
        }
        let loaded = load::packages_found_in(resolver, &roots, searched)?;
        if let Some(tag) = loaded.unused_tag {
            let name = tag.split('=').next().unwrap_or(&tag);
            return Err(Error::plain(
                codes::TAG,
                format!("no file has a use for the tag `{name}`"),
            ));
        }
        let value = |(package, files): (_, &Vec<PathBuf>)| {
            Value::of(package, resolver.syntax_options(&files[0]))
        };
        let mut packages: Vec<_> = loaded.packages.into_iter().zip(&roots).map(value).collect();
        if let ([package, files], true) = (&packages[..], has_files) {
            packages = vec![package.joined(files)];
        }
        Ok(Inputs {
            packages,
            data_files,
            limits: Limits::default(),
            sorts_fields: false,
            placement: Placement::default(),
        })
    }

    /// The same inputs, whose values are to be evaluated within `limits`.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        let packages = self.packages.into_iter().map(|it| it.with_limits(limits.clone())).collect();
        Inputs { packages, limits, ..self }
    }

    /// The same inputs, whose values have [their fields sorted](Value::with_sorted_fields) if `sorts_fields`.
    #[must_use]
    pub fn with_sorted_fields(self, sorts_fields: bool) -> Self {
        let packages =
            self.packages.into_iter().map(|it| it.with_sorted_fields(sorts_fields)).collect();
        Inputs { packages, sorts_fields, ..self }
    }

    /// The same inputs, whose documents are put into the [values](Self::values) as `placement` says.
    #[must_use]
    pub fn with_placement(self, placement: Placement) -> Self {
        Inputs { placement, ..self }
    }

    /// Each package, with no data. CUE files that are named make one, together with any package that is.
    pub fn packages(&self) -> &[Value] {
        &self.packages
    }

    /// The data files, in the order that they were named.
    pub fn data_files(&self) -> &[DataFile] {
        &self.data_files
    }

    /// What each document of the data files must satisfy: `expression` in the package's scope, or else the package.
    pub fn schema(&self, expression: Option<&str>) -> Result<Value, Error> {
        match (&self.packages[..], expression) {
            _ if self.data_files.is_empty() => {
                Err(refusal("a schema is for data files, and none is given"))
            }
            ([package], None) => Ok(package.clone()),
            ([package], Some(expression)) => {
                let schema = package.lookup(expression)?;
                schema.validate_schema().map(|()| schema)
            }
            _ => {
                Err(refusal("the data files need a schema: give a CUE file or a package with them"))
            }
        }
    }

    /// What `cue export` prints. With no `schema` that is each package, unified with all the data. With one it is each
    /// document, unified with [that](Self::schema).
    pub fn values(&self, resolver: &Resolver, schema: Option<&str>) -> Result<Vec<Value>, Error> {
        if schema.is_some() && self.placement.moves_data() {
            return Err(refusal(
                "a schema is for each document by itself, so there can be no path or list",
            ));
        }
        let path =
            Path::parse(&self.placement.path, self.packages.first().map_or(0, Value::package_id))?;
        let value = |data| self.value_of_data(data);
        let schema = schema.map(|expression| self.schema(Some(expression))).transpose()?;
        let read = |data_file: &DataFile| {
            let (file, nodes) = data_file.read(resolver, &self.limits)?;
            if self.placement.moves_data() {
                return Ok(vec![self.placement.place(&path, file, nodes, value)?]);
            }
            Ok(Vec::from_iter(nodes.into_iter().map(|node| load::document(&file, &node))))
        };
        let files = Error::gather(self.data_files.par_iter().map(read).collect::<Vec<_>>())?;
        let documents = files.into_iter().flatten();
        if let Some(schema) = schema {
            return Ok(documents.map(|document| schema.with_data(&value(document))).collect());
        }
        let all = documents.reduce(|mut all, Package { files, roots, .. }| {
            all.files.extend(files);
            all.roots.extend(roots);
            all
        });
        Ok(match (all.map(value), self.packages.first()) {
            (None, _) => self.packages.clone(),
            (Some(data), None) => vec![data],
            (Some(data), Some(package)) => vec![package.with_data(&data)],
        })
    }

    fn value_of_data(&self, data: Package) -> Value {
        let value = Value::of(Arc::new(data), Default::default());
        value.with_limits(self.limits.clone()).with_sorted_fields(self.sorts_fields)
    }
}
