//! The public face. A value is a recipe, which each question evaluates anew, so threads can share it.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tercet_resolve::{MemoryFileSystem, Report, Resolver};
use tercet_syntax::cue::ast::{AttributeArgument, LabelKind};
use tercet_syntax::{CueGrammar, Language, Options, SmolStr};

use crate::builtins::StandardLibrary;
use crate::error::Error;
use crate::formats;
use crate::ir::{Expr, Package, Presence};
use crate::kinds::Kinds;
use crate::load;
use crate::output::{json, report};
use crate::recipe::Recipe;
use crate::unify::{Demand, Evaluator, Limits, Store, V};
use crate::{codes, data, stack};

/// A CUE value. Making one evaluates nothing, and cloning one is cheap.
#[derive(Clone)]
pub struct Value {
    pub(crate) recipe: Arc<Recipe>,
    /// The package whose fields an expression can name, and how its files were parsed.
    scope: Arc<Package>,
    /// The value that has those fields.
    top: Arc<Recipe>,
    /// The data that errors are laid at, if it has been [given any](Self::with_data).
    data: Option<Arc<Package>>,
    options: Options,
    sorts_fields: bool,
    pub(crate) limits: Limits,
}

/// One field of a struct.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Field {
    /// Its label, without quotes.
    pub name: SmolStr,
    /// Whether it is regular, hidden or a definition.
    pub kind: LabelKind,
    /// Whether it is marked with `?`, and nothing gives it.
    pub is_optional: bool,
    /// Whether it is marked with `!`, and nothing gives it.
    pub is_required: bool,
    /// The name and the arguments of each attribute of its declarations.
    pub attributes: Vec<(SmolStr, Vec<AttributeArgument>)>,
    /// Its value.
    pub value: Value,
}

/// The text that `write` writes.
pub(crate) fn written(
    write: impl FnOnce(&mut Vec<u8>) -> Result<io::Result<()>, Error>,
) -> Result<String, Error> {
    let mut bytes = Vec::new();
    // Writing to memory cannot fail.
    _ = write(&mut bytes)?;
    Ok(String::from_utf8(bytes).unwrap_or_default())
}

impl std::fmt::Debug for Value {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Value").field("limits", &self.limits).finish_non_exhaustive()
    }
}

impl Value {
    /// The package that these CUE files make, with all that they import. [`Resolver::package_files`] gives the
    /// files of a package.
    pub fn load(
        resolver: &Resolver,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Result<Self, Error> {
        let mut paths: Vec<PathBuf> =
            files.into_iter().map(|path| resolver.absolute(path)).collect();
        load::put_outer_files_first(&mut paths);
        if let Some(other) = paths.iter().find(|path| resolver.language(path) != Language::Cue) {
            return Err(Error::plain(
                codes::UNSUPPORTED,
                format!("{} is no CUE file", other.display()),
            ));
        }
        let package = load::packages(resolver, std::slice::from_ref(&paths))?.packages.remove(0);
        Ok(Value::of(
            package,
            paths.first().map(|path| resolver.syntax_options(path)).unwrap_or_default(),
        ))
    }

    /// A file's text. It can import only the standard library.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        Value::load(
            &Resolver::new(MemoryFileSystem::from_iter([("/text.cue", text)]), Default::default()),
            ["/text.cue"],
        )
    }

    /// Anything that can be written as JSON. The fields of a struct keep their order.
    pub fn from_data(data: &impl Serialize) -> Result<Self, Error> {
        let json = serde_json::to_string(data)
            .map_err(|error| Error::plain(codes::OPERAND, error.to_string()))?;
        let json = formats::json::read(&json, u64::MAX)
            .map_err(|it| Error::plain(it.diagnostic.code, it.diagnostic.message))?;
        Ok(Value::of(
            Arc::new(Package { roots: vec![data::lower(&json, 0)], ..Package::default() }),
            Options::default(),
        ))
    }

    pub(crate) fn of(package: Arc<Package>, options: Options) -> Self {
        Value {
            recipe: Arc::new(Recipe::Package(package.clone())),
            top: Arc::new(Recipe::Package(package.clone())),
            data: None,
            scope: package,
            options,
            sorts_fields: false,
            limits: Limits::default(),
        }
    }

    fn with(&self, recipe: Recipe) -> Self {
        Value { recipe: Arc::new(recipe), ..self.clone() }
    }

    /// The same value, to be evaluated within `limits`.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        Value { limits, ..self }
    }

    /// The same value, whose output has its fields in the order of their names if `sorts_fields`, as under `cue`'s
    /// `CUE_DEBUG=sortfields`. That holds for `json.Marshal` and `yaml.Marshal` too, and not for `for`.
    ///
    /// ```
    /// let value = tercet_eval::Value::from_text("b: 1, a: 2")?.with_sorted_fields(true);
    /// assert_eq!(value.encode(tercet_eval::Format::Yaml)?, "a: 2\nb: 1\n");
    /// # Ok::<(), tercet_eval::Error>(())
    /// ```
    #[must_use]
    pub fn with_sorted_fields(self, sorts_fields: bool) -> Self {
        Value { sorts_fields, ..self }
    }

    /// A path such as `a.b[0]`, or any other expression, in the top-level scope of the package that this value
    /// has come from. An error in another field does not bear on it.
    pub fn lookup(&self, expression: &str) -> Result<Self, Error> {
        let computed_fields = || {
            let fields = Value { recipe: self.top.clone(), ..self.clone() }.fields().ok()?;
            Some(fields.into_iter().map(|field| field.name).collect())
        };
        let lowered = stack::with_room(|_| {
            load::expression(expression, &self.scope, &self.options, computed_fields)
        })??;
        Ok(self.with(Recipe::Expression(lowered, self.top.clone())))
    }

    /// What may have been misread in the files that it is made from: those whose encoding is not UTF-8, and CUE
    /// whose lines end in CR alone.
    pub fn warnings(&self) -> Vec<Report> {
        report::Files::of(self.recipe.packages()).warnings()
    }

    /// `self & other`
    #[must_use]
    pub fn unify(&self, other: &Value) -> Self {
        self.with(Recipe::Unified(self.recipe.clone(), other.recipe.clone()))
    }

    /// `self & data`, where `self` is a schema and `data` is a [document](crate::DataFile::documents). Every error then
    /// points into the data, with a label on the rule that it breaks, and [`lookup`](Self::lookup) sees the fields of both.
    #[must_use]
    pub fn with_data(&self, data: &Value) -> Self {
        Value { data: Some(data.scope.clone()), ..self.joined(data) }
    }

    /// `self & other`, as the top that expressions are looked up in.
    pub(crate) fn joined(&self, other: &Value) -> Self {
        let both = self.unify(other);
        Value { top: both.recipe.clone(), ..both }
    }

    /// The same value, as the top that expressions are looked up in.
    pub(crate) fn as_scope(&self) -> Self {
        Value { top: self.recipe.clone(), ..self.clone() }
    }

    /// The value of `outer`, whose outermost scope stands for this value.
    pub(crate) fn within(&self, outer: Expr) -> Self {
        let expression = Package { roots: vec![outer], ..Package::default() };
        self.with(Recipe::Expression(Arc::new(expression), self.recipe.clone()))
    }

    /// That of the package whose hidden fields an expression can name.
    pub(crate) fn package_id(&self) -> u32 {
        self.scope.id
    }

    /// Fails if the value has an error, or data that is not concrete.
    pub fn validate(&self) -> Result<(), Error> {
        self.evaluate(Some(Demand::Concrete), |_, _| ())
    }

    /// Fails if the value has an error. It need not be concrete.
    pub fn validate_schema(&self) -> Result<(), Error> {
        self.evaluate(Some(Demand::Valid), |_, _| ())
    }

    /// The value as JSON, indented, with its defaults. It must [be valid](Self::validate).
    pub fn to_json(&self) -> Result<String, Error> {
        written(|out| self.write_json(out))
    }

    /// Writes what [`to_json`](Self::to_json) gives, without holding all of it. If the value is not valid, it
    /// writes nothing; the inner result is that of writing.
    pub fn write_json(&self, out: &mut (dyn Write + Send)) -> Result<io::Result<()>, Error> {
        self.evaluate_for_output(|evaluator, vertex| json::write(evaluator, vertex, out))
    }

    /// The value as a `T`, read as its [JSON](Self::to_json) would be.
    pub fn deserialize<T: DeserializeOwned>(&self) -> Result<T, Error> {
        serde_json::from_str(&self.to_json()?)
            .map_err(|error| Error::plain(codes::CONFLICT, error.to_string()))
    }

    /// The types that the value may have.
    ///
    /// ```
    /// use tercet_eval::{Kinds, Value};
    ///
    /// let port = Value::from_text("port: *80 | string")?.lookup("port")?;
    /// assert_eq!((port.kinds()?, port.default::<u16>()?), (Kinds::INT | Kinds::STRING, Some(80)));
    /// # Ok::<(), tercet_eval::Error>(())
    /// ```
    pub fn kinds(&self) -> Result<Kinds, Error> {
        self.evaluate(Some(Demand::Valid), |evaluator, vertex| {
            evaluator.expand(vertex);
            let arms = vertex.deref().alternatives().iter().map(|(arm, _)| arm.kinds());
            arms.reduce(|all, kinds| all | kinds).unwrap_or(vertex.deref().kinds())
        })
    }

    /// What the value comes to if nothing is added to it; `None` if that is not concrete.
    pub fn default<T: DeserializeOwned>(&self) -> Result<Option<T>, Error> {
        self.validate_schema()?;
        self.validate().is_ok().then(|| self.deserialize()).transpose()
    }

    /// All the fields of a struct, or of its default, in the order that they were met.
    ///
    /// ```
    /// let value = tercet_eval::Value::from_text("a?: int @json(b)")?;
    /// let field = &value.fields()?[0];
    /// assert!(field.name == "a" && field.is_optional && field.attributes[0].1[0].value == "b");
    /// # Ok::<(), tercet_eval::Error>(())
    /// ```
    pub fn fields(&self) -> Result<Vec<Field>, Error> {
        self.evaluate(None, |evaluator, vertex| {
            let field = |arc: V| {
                let (label, presence) = (arc.label()?, arc.presence());
                let declarations = arc.declarations().into_iter();
                Some(Field {
                    name: label.name.clone(),
                    kind: label.kind,
                    is_optional: presence == Presence::Optional,
                    is_required: presence == Presence::Required,
                    attributes: declarations
                        .flat_map(|it| &it.attributes)
                        .map(|it| (it.name.clone(), it.arguments()))
                        .collect(),
                    value: self.with(Recipe::Field(self.recipe.clone(), label.clone())),
                })
            };
            let Some(chosen) = evaluator.default_of(vertex) else { return Vec::new() };
            evaluator.make_optional_fields(chosen);
            chosen.fields().into_iter().filter_map(field).collect()
        })
    }

    /// Has `read` look at the value, which is concrete and not too large to print.
    pub(crate) fn evaluate_for_output<T: Send>(
        &self,
        mut read: impl for<'e> FnMut(&Evaluator<'e>, V<'e>) -> T + Send,
    ) -> Result<T, Error> {
        let read_if_allowed = self.evaluate(Some(Demand::Concrete), |evaluator, vertex| {
            let is_allowed = evaluator.allow_output(vertex).is_ok();
            is_allowed.then(|| read(evaluator, vertex))
        });
        read_if_allowed?.ok_or_else(|| Error::plain(codes::LIMIT, "the output would be too large"))
    }

    /// Has `read` look at the value, if that meets the `demand`. With none, only its top must be free of errors.
    pub(crate) fn evaluate<T: Send>(
        &self,
        demand: Option<Demand>,
        mut read: impl for<'e> FnMut(&Evaluator<'e>, V<'e>) -> T + Send,
    ) -> Result<T, Error> {
        self.evaluate_with_recipe(demand, |evaluator, vertex, _| read(evaluator, vertex))
    }

    /// The same, for a reader that also needs the source of the value.
    pub(crate) fn evaluate_with_recipe<T: Send>(
        &self,
        demand: Option<Demand>,
        mut read: impl for<'e> FnMut(&Evaluator<'e>, V<'e>, &'e Recipe) -> T + Send,
    ) -> Result<T, Error> {
        let mut attempt = |stack| {
            let store = Store::default();
            let uses_spec_grammar = self.options.cue_grammar == CueGrammar::Spec;
            let mut evaluator = Evaluator::new(
                &store,
                &StandardLibrary,
                self.limits.clone(),
                stack,
                uses_spec_grammar,
            );
            evaluator.sorts_fields = self.sorts_fields;
            let vertex = self.recipe.vertex(&evaluator);
            let has_failed =
                || evaluator.checked(vertex).is_err_and(|fault| !fault.is_incomplete());
            let demand = demand.or_else(|| has_failed().then_some(Demand::Valid));
            let mut findings = demand.map(|it| evaluator.findings(vertex, it)).unwrap_or_default();
            if findings.is_empty() {
                let result = read(&evaluator, vertex, &self.recipe);
                if evaluator.budget.within_limits().is_ok() {
                    return Ok(result);
                }
                findings = evaluator.findings(vertex, Demand::Valid);
            }
            Err((
                report::error(&findings, self.recipe.packages()),
                evaluator.budget.has_overflowed_stack(),
            ))
        };
        // A large stack is slow to make and takes address space, and is seldom needed.
        match stack::with_room(&mut attempt)? {
            Err((_, true)) => stack::with_room_for(self.limits.depth, attempt)?,
            first => first,
        }
        .map_err(|(error, _)| match &self.data {
            Some(given) => data::blame(error, given),
            None => error,
        })
    }
}
