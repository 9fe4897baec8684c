//! The data of a concrete value, with its defaults taken.

use super::comments::Comments;
use super::literals;
use super::tree::{Entry, Syntax};
use crate::data::{literal_fields, output_fields};
use crate::formats::Format;
use crate::ir::{Element, Expr, ExprKind, Label, Span};
use crate::kinds::Kinds;
use crate::output::report::Files;
use crate::unify::{Evaluator, Term, V, Val, literal};

pub(super) struct DataPrinter<'p, 'e> {
    evaluator: &'p Evaluator<'e>,
    files: &'p Files<'p>,
    comments: Option<Comments<'p>>,
}

impl<'p, 'e> DataPrinter<'p, 'e> {
    pub(super) fn new(
        evaluator: &'p Evaluator<'e>,
        files: &'p Files<'p>,
        has_comments: bool,
    ) -> Self {
        DataPrinter { evaluator, files, comments: has_comments.then(|| Comments::new(files)) }
    }

    /// `vertex` has been found concrete, so only a limit can stop this. The evaluator then reports that limit.
    pub(super) fn value(&mut self, vertex: V<'e>) -> Syntax {
        let evaluator = self.evaluator;
        let syntax = evaluator.budget.nested(vertex, || {
            if let Some(data) = vertex.as_data().or_else(|| vertex.deref().as_data()) {
                return Ok(self.literal(data));
            }
            Ok(match evaluator.value_of(vertex, Span::default())? {
                Val::Vertex(list) if list.kinds() == Kinds::LIST => self.list(list),
                Val::Vertex(fields) => self.fields(fields),
                atom => self.atom(atom),
            })
        });
        syntax.unwrap_or_else(|_| "_|_".into())
    }

    fn list(&mut self, list: V<'e>) -> Syntax {
        let element = |element: V<'e>| {
            let spelled = written(element).find_map(|expr| self.spelling(expr));
            spelled.unwrap_or_else(|| self.value(element))
        };
        Syntax::List(list.elements().into_iter().map(element).collect())
    }

    fn fields(&mut self, vertex: V<'e>) -> Syntax {
        if let Some(comments) = &mut self.comments {
            vertex.literals().filter_map(|it| it.source).for_each(|it| comments.read_yaml_keys(it));
        }
        let evaluator = self.evaluator;
        let entry = |(label, field): (&Label, V<'e>)| {
            let value = self.value(field);
            self.entry(label, value, written(field).map(|expr| expr.span))
        };
        Syntax::Struct(output_fields(evaluator, vertex).into_iter().map(entry).collect())
    }

    /// `expr` [is data](Expr::is_data), so it needs no evaluating.
    fn literal(&mut self, expr: &'e Expr) -> Syntax {
        match &expr.kind {
            ExprKind::List(list) => {
                let items = list.elements.iter().filter_map(|element| match element {
                    Element::Value(it) => {
                        Some(self.spelling(it).unwrap_or_else(|| self.literal(it)))
                    }
                    Element::Comprehension(_) => None,
                });
                Syntax::List(items.collect())
            }
            ExprKind::Struct(source) => {
                self.comments.iter_mut().for_each(|comments| comments.read_yaml_keys(source));
                let entries =
                    literal_fields(self.evaluator, source).into_iter().map(|(label, written)| {
                        let value = self.literal(written);
                        self.entry(label, value, [written.span].into_iter())
                    });
                Syntax::Struct(entries.collect())
            }
            _ => self.atom(literal(expr).unwrap_or(Val::Null)),
        }
    }

    fn entry(&mut self, label: &Label, value: Syntax, values: impl Iterator<Item = Span>) -> Entry {
        self.evaluator.store.hold((size_of::<Entry>() + label.name.len()) as u64);
        let comments = self.comments.as_mut().map(|it| it.of_field(values)).unwrap_or_default();
        Entry { comments, ..Entry::field(literals::label(&label.name), value) }
    }

    fn atom(&self, atom: Val) -> Syntax {
        let syntax = literals::atom(atom);
        self.hold(&syntax);
        syntax
    }

    /// Values that share their parts make a tree that takes far more memory than they do.
    fn hold(&self, atom: &Syntax) {
        let length = match atom {
            Syntax::Text(text) => text.len(),
            Syntax::Quoted(bytes, _) => bytes.len(),
            _ => 0,
        };
        self.evaluator.store.hold((size_of::<Syntax>() + length) as u64);
    }

    /// As in `cue`, an element of a list keeps the spelling of its literal, and a field does not.
    fn spelling(&self, expr: &Expr) -> Option<Syntax> {
        let file = self.files.file(expr.span.file)?;
        let text = self.files.text(expr.span)?;
        let is_json = |value: &str| {
            Format::from_path(&file.path) == Some(Format::Json)
                && !text.contains('\u{feff}')
                && serde_json::from_str::<String>(text).is_ok_and(|read| read == value)
        };
        let syntax = match &expr.kind {
            ExprKind::Number(number) => number.spelling.as_deref()?.into(),
            ExprKind::String(value) if file.is_data => is_json(value).then(|| text.into())?,
            ExprKind::String(_) | ExprKind::Bytes(_) if !file.is_data => text.into(),
            _ => return None,
        };
        self.hold(&syntax);
        Some(syntax)
    }
}

/// The expressions among the conjuncts of `vertex`.
pub(super) fn written<'e>(vertex: V<'e>) -> impl Iterator<Item = &'e Expr> {
    vertex.terms().filter_map(|term| if let Term::Expr(expr, _) = term { Some(expr) } else { None })
}
