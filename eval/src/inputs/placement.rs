//! Puts documents at a path or in a list, as `cue`'s `--path`, `--list` and `--with-context` do.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_resolve::Report;
use tercet_syntax::Diagnostic;

use super::path::Path;
use super::refusal;
use crate::error::Error;
use crate::formats::{Data, Entry, Node};
use crate::ir::{
    Declaration, Element, Expr, ExprKind, Field, File, Label, List, Package, Presence, Span, Struct,
};
use crate::number::Number;
use crate::value::Value;
use crate::{codes, data, load};

/// Where the documents of the data files go in the value. By default each is unified with its top.
///
/// ```
/// use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};
/// use tercet_eval::{Inputs, Placement};
///
/// let files = MemoryFileSystem::from_iter([("/all.yaml", "{name: web, port: 80}\n---\n{name: db}")]);
/// let resolver = Resolver::new(files, Options::default());
/// let mut placement = Placement::default();
/// placement.path = vec!["services:".into(), "name".into()];
///
/// let values = Inputs::load(&resolver, ["all.yaml"])?.with_placement(placement).values(&resolver, None)?;
/// assert_eq!(values[0].lookup("services.web.port")?.to_json()?, "80");
/// # Ok::<(), tercet_eval::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placement {
    /// The parts of each document's path, outermost first. A part is labels such as `a: "b":`, or an expression such as
    /// `strings.ToLower(kind)`, which can name the document's fields.
    pub path: Vec<String>,
    /// Whether the documents of a file that have one path make a list, and are not unified.
    pub list: bool,
    /// Whether the expressions name `data`, `filename`, `index` and `recordCount` instead of the document's fields.
    pub with_context: bool,
}

impl Placement {
    /// Whether documents go anywhere but to the top.
    pub fn moves_data(&self) -> bool {
        self.list || !self.path.is_empty()
    }

    /// A struct that has `value` at the [path](Self::path), whose expressions can name the fields of `value`. This is
    /// what `cue export` makes of a path if there is no data file.
    pub fn wrap(&self, value: &Value) -> Result<Value, Error> {
        let path = Path::parse(&self.path, value.package_id())?;
        if path.is_empty() {
            return Ok(value.clone());
        }
        let labels = path.labels(|| value.as_scope()).map_err(refusal)?;
        let itself =
            Expr { kind: ExprKind::Scope { up: labels.len() as u32 }, span: Span::default() };
        Ok(value.within(nested(labels, itself)))
    }

    /// One package with all the `documents` of `file`. `value_of` makes a value of a package of data.
    pub(super) fn place(
        &self,
        path: &Path,
        file: Arc<File>,
        documents: Vec<Node>,
        value_of: impl Fn(Package) -> Value,
    ) -> Result<Package, Error> {
        let (count, mut placed) = (documents.len(), Vec::new());
        for (index, document) in documents.into_iter().enumerate() {
            let scope = || match self.with_context {
                true => value_of(load::document(&file, &context(&file, &document, index, count))),
                false => value_of(load::document(&file, &document)),
            };
            match path.labels(scope) {
                Ok(labels) => placed.push((labels, data::lower(&document, file.id))),
                // A `---` too many leaves an empty document, which has nothing to be named by.
                Err(_) if matches!(document.data, Data::Null) => {}
                Err(why) => {
                    let diagnostic = Diagnostic::error(codes::INPUT, document.range, why);
                    let report = Report::new(&file.path, file.source.clone(), vec![diagnostic]);
                    return Err(Error::in_files([report]));
                }
            }
        }
        let span = Span { file: file.id, ..Span::default() };
        let root = match self.list {
            true => in_lists(placed, 0, span),
            false => struct_of(placed.into_iter().filter_map(at_path).collect(), span),
        };
        Ok(Package { roots: vec![root], files: vec![file], ..Package::default() })
    }
}

/// A document, with its path.
type Placed = (Vec<Label>, Expr);

fn context(file: &File, document: &Node, index: usize, count: usize) -> Node {
    // Standard input is a file named `-`.
    let filename = if file.path.ends_with("-") { "-".into() } else { file.path.to_string_lossy() };
    let number = |value: usize| Node::from(Data::Number(Number::int(value), None));
    let fields = [
        ("data", document.clone()),
        ("filename", Data::String(filename.into()).into()),
        ("index", number(index)),
        ("recordCount", number(count)),
    ];
    Data::Map(fields.map(|(key, value)| Entry::new(key.into(), document.range, value)).into())
        .into()
}

/// `a: b: document`
fn at_path((mut labels, document): Placed) -> Option<Declaration> {
    let outermost = (!labels.is_empty()).then(|| labels.remove(0))?;
    Some(field(outermost, nested(labels, document)))
}

/// `{a: b: value}`
fn nested(labels: Vec<Label>, value: Expr) -> Expr {
    let span = value.span;
    labels.into_iter().rfold(value, |inner, label| struct_of(vec![field(label, inner)], span))
}

/// Structs whose leaves are the lists of the `documents` that share a path. All paths agree up to `depth`.
fn in_lists(documents: Vec<Placed>, depth: usize, span: Span) -> Expr {
    if documents.iter().all(|(labels, _)| labels.len() == depth) {
        let elements = documents.into_iter().map(|(_, document)| Element::Value(document));
        return Expr { kind: ExprKind::List(Box::new(List::new(elements.collect(), None))), span };
    }
    let (mut groups, mut indexes) = (Vec::<Vec<Placed>>::new(), FxHashMap::default());
    for placed in documents {
        let index = *indexes.entry(placed.0[depth].clone()).or_insert(groups.len());
        groups.resize_with(groups.len().max(index + 1), Vec::new);
        groups[index].push(placed);
    }
    let fields = groups.into_iter().map(|group| {
        let (label, span) = (group[0].0[depth].clone(), group[0].1.span);
        field(label, in_lists(group, depth + 1, span))
    });
    struct_of(fields.collect(), span)
}

/// As in `cue`, the label has no place, so the fields that several documents add to a struct come in order of name.
fn field(label: Label, value: Expr) -> Declaration {
    let field = Field {
        presence: Presence::Regular,
        label_span: Span::default(),
        value,
        attributes: [].into(),
    };
    Declaration::Field(label, field)
}

fn struct_of(declarations: Vec<Declaration>, span: Span) -> Expr {
    Expr { kind: ExprKind::Struct(Box::new(Struct::new(declarations, span))), span }
}
