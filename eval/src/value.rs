//! The public face. A value is a recipe, which each question evaluates anew, so threads can share it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tercet_resolve::{MemoryFileSystem, Resolver};
use tercet_syntax::cue::ast::{AttributeArgument, LabelKind};
use tercet_syntax::{CueGrammar, Language, Options, SmolStr};

use crate::error::Error;
use crate::ir::{Expr, ExprKind, Label, Package, Presence};
use crate::kinds::Kinds;
use crate::load::{self, Loader};
use crate::output::{json, report};
use crate::unify::{Arenas, Conjunct, Context, Evaluator, Limits, Term, V, Val};
use crate::{codes, data, stack};

/// A CUE value. Making one evaluates nothing, and cloning one is cheap.
#[derive(Clone)]
pub struct Value {
    recipe: Arc<Recipe>,
    /// The package whose fields an expression can name, and how its files were parsed.
    scope: Arc<Package>,
    options: Options,
    limits: Limits,
}

enum Recipe {
    Package(Arc<Package>),
    /// A package whose one root is an expression in the scope of the other.
    Expression(Arc<Package>, Arc<Package>),
    Field(Arc<Recipe>, Label),
    Unified(Arc<Recipe>, Arc<Recipe>),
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
    /// The name and the arguments of each attribute of the declaration that gives it.
    pub attributes: Vec<(SmolStr, Vec<AttributeArgument>)>,
    /// Its value.
    pub value: Value,
}

impl std::fmt::Debug for Value {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Value").field("path", &self.recipe.path()).finish_non_exhaustive()
    }
}

impl Value {
    /// The package that these CUE files make, with all that they import. [`Resolver::package_files`] gives the
    /// files of a package.
    pub fn load(
        resolver: &Resolver,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Result<Self, Error> {
        let paths: Vec<PathBuf> = files.into_iter().map(|path| resolver.absolute(path)).collect();
        if let Some(other) = paths.iter().find(|path| resolver.language(path) != Language::Cue) {
            return Err(Error::plain(
                codes::UNSUPPORTED,
                format!("{} is no CUE file", other.display()),
            ));
        }
        let package = stack::with_room_for(Limits::default().depth, || {
            Loader::new(resolver).package(&paths)
        })?;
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

    /// Anything that can be written as JSON.
    pub fn from_data(data: &impl Serialize) -> Result<Self, Error> {
        let json = serde_json::to_value(data)
            .map_err(|error| Error::plain(codes::OPERAND, error.to_string()))?;
        Ok(Value::of(
            Arc::new(Package { roots: vec![data::lower(&json)], ..Package::default() }),
            Options::default(),
        ))
    }

    fn of(package: Arc<Package>, options: Options) -> Self {
        Value {
            recipe: Arc::new(Recipe::Package(package.clone())),
            scope: package,
            options,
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

    /// A path such as `a.b[0]`, or any other expression, in the top-level scope of the package that this value
    /// has come from. An error in another field does not bear on it.
    pub fn lookup(&self, expression: &str) -> Result<Self, Error> {
        let lowered =
            stack::with_room_for(0, || load::expression(expression, &self.scope, &self.options))?;
        Ok(self.with(Recipe::Expression(lowered, self.scope.clone())))
    }

    /// `self & other`
    #[must_use]
    pub fn unify(&self, other: &Value) -> Self {
        self.with(Recipe::Unified(self.recipe.clone(), other.recipe.clone()))
    }

    /// Fails if the value has an error, or data that is not concrete.
    pub fn validate(&self) -> Result<(), Error> {
        self.evaluate(Some(true), |_, _| ())
    }

    /// Fails if the value has an error. It need not be concrete.
    pub fn validate_schema(&self) -> Result<(), Error> {
        self.evaluate(Some(false), |_, _| ())
    }

    /// The value as JSON, indented, with its defaults. It must [be valid](Self::validate).
    pub fn to_json(&self) -> Result<String, Error> {
        self.evaluate(Some(true), json::write)?.ok_or_else(|| {
            Error::plain(codes::LIMIT, "the output is larger than the limit on bytes")
        })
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
        self.evaluate(Some(false), |_, vertex| {
            let arms = vertex.deref().alternatives().into_iter().map(|(arm, _)| arm.kinds());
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
                let (label, presence) = (arc.label()?, arc.presence.get());
                Some(Field {
                    name: label.name.clone(),
                    kind: label.kind,
                    is_optional: presence == Some(Presence::Optional),
                    is_required: presence == Some(Presence::Required),
                    attributes: arc
                        .declaration
                        .get()
                        .map(|it| it.attributes.to_vec())
                        .unwrap_or_default(),
                    value: self.with(Recipe::Field(self.recipe.clone(), label.clone())),
                })
            };
            evaluator
                .default_of(vertex)
                .map(|it| it.arcs())
                .unwrap_or_default()
                .into_iter()
                .filter_map(field)
                .collect()
        })
    }

    /// Has `read` look at the value. With `must_be_concrete` it is searched for errors first, and else only its top.
    fn evaluate<T: Send>(
        &self,
        must_be_concrete: Option<bool>,
        read: impl for<'e> FnOnce(&Evaluator<'e>, V<'e>) -> T + Send,
    ) -> Result<T, Error> {
        const MOST_FINDINGS: usize = 100;
        stack::with_room_for(self.limits.depth, || {
            let arenas = Arenas::default();
            let evaluator = Evaluator::new(
                &arenas,
                self.limits.clone(),
                self.options.cue_grammar == CueGrammar::Spec,
            );
            let vertex = self.recipe.vertex(&evaluator);
            evaluator.expand(vertex);
            let is_searched = must_be_concrete.is_some()
                || evaluator.checked(vertex).is_err_and(|fault| !fault.is_incomplete());
            let findings = if is_searched {
                evaluator.findings(vertex, must_be_concrete == Some(true), MOST_FINDINGS)
            } else {
                Vec::new()
            };
            match findings.is_empty() {
                true => Ok(read(&evaluator, vertex)),
                false => Err(report::error(&findings, &self.recipe.path(), self.recipe.packages())),
            }
        })
    }
}

impl Recipe {
    fn vertex<'e>(&'e self, evaluator: &Evaluator<'e>) -> V<'e> {
        let of_terms = |terms: &[Term<'e>]| {
            evaluator.operand(
                None,
                terms.iter().map(|&term| Conjunct { term, context: Context::default() }).collect(),
            )
        };
        match self {
            // Data has no package of its own to be known by.
            Recipe::Package(package) if package.id == 0 => {
                of_terms(&Vec::from_iter(package.roots.iter().map(|it| Term::Expr(it, None))))
            }
            Recipe::Package(package) => evaluator.package(package),
            Recipe::Expression(expression, scope) => {
                let env = evaluator.scope(None, Val::Vertex(evaluator.package(scope)));
                of_terms(&Vec::from_iter(expression.roots.iter().map(|it| Term::Expr(it, env))))
            }
            Recipe::Field(outer, label) => {
                let outer = outer.vertex(evaluator);
                evaluator.default_of(outer).and_then(|it| it.field(label)).unwrap_or(outer)
            }
            Recipe::Unified(a, b) => {
                of_terms(&[a, b].map(|it| Term::Value(Val::Vertex(it.vertex(evaluator)))))
            }
        }
    }

    /// The steps from its package's top, if it is a field of that.
    fn path(&self) -> Vec<String> {
        match self {
            Recipe::Expression(expression, _) => {
                expression.roots.first().and_then(path_of).unwrap_or_default()
            }
            Recipe::Field(outer, label) => [outer.path(), vec![label.to_string()]].concat(),
            _ => Vec::new(),
        }
    }

    fn packages(&self) -> Vec<&Package> {
        match self {
            Recipe::Package(package) => vec![package],
            Recipe::Expression(expression, scope) => vec![expression, scope],
            Recipe::Field(outer, _) => outer.packages(),
            Recipe::Unified(a, b) => [a.packages(), b.packages()].concat(),
        }
    }
}

fn path_of(expr: &Expr) -> Option<Vec<String>> {
    let (outer, step) = match &expr.kind {
        ExprKind::Field { label, .. } => return Some(vec![label.to_string()]),
        ExprKind::Select(outer, label) => (&**outer, label.to_string()),
        ExprKind::Index(pair) => match &pair[1].kind {
            ExprKind::Number(index) => (&pair[0], index.to_string()),
            ExprKind::String(name) => (&pair[0], Label::regular(name).to_string()),
            _ => return None,
        },
        _ => return None,
    };
    Some([path_of(outer)?, vec![step]].concat())
}
