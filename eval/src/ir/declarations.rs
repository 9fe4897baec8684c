//! What structs and lists are made of.

use tercet_syntax::SmolStr;
use tercet_syntax::cue::ast::AttributeArgument;

use super::expr::{Expr, ExprKind, Span};
use super::label::Label;

pub(crate) struct Struct {
    pub(crate) declarations: Vec<Declaration>,
    /// The values of its `let`s, and of the aliases that need evaluating.
    pub(crate) lets: Vec<Expr>,
    pub(crate) span: Span,
    /// Whether it has `...`.
    pub(crate) is_open: bool,
    pub(crate) embeddings: Embeddings,
    /// The optional fields, as the hash of each label with its index, in the order of those.
    optional: Box<[(u64, u32)]>,
    has_embeddings: bool,
    has_fields: bool,
    is_certain: bool,
    is_data: bool,
}

/// What a struct makes of a closed one that it embeds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Embeddings {
    /// It may add fields, and is then closed itself.
    Extended,
    /// It is a file, which may add fields and stays open.
    InFile,
    /// No more than `&` would, under `@experiment(explicitopen)`.
    Unified,
}

/// Each is stricter than the next, and a field takes the strictest that it is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Presence {
    #[default]
    Regular,
    Required,
    Optional,
}

pub(crate) enum Declaration {
    Field(Label, Field),
    Dynamic(Expr, Field),
    Pattern {
        labels: Expr,
        value: Expr,
        /// Whether the value has a scope for the label that is matched.
        is_named: bool,
    },
    /// `...T`, which holds for the fields that its struct does not declare.
    Rest(Expr),
    Embedding(Expr),
    Comprehension(Box<Comprehension>),
}

pub(crate) struct Field {
    pub(crate) presence: Presence,
    pub(crate) value: Expr,
    pub(crate) label_span: Span,
    pub(crate) attributes: Box<[Attribute]>,
}

/// Generated schemas have several on each field, which nothing reads. So the body is split only when asked.
pub(crate) struct Attribute {
    pub(crate) name: SmolStr,
    pub(crate) body: SmolStr,
}

impl Attribute {
    pub(crate) fn arguments(&self) -> Vec<AttributeArgument> {
        AttributeArgument::split(&self.body)
    }
}

impl Field {
    /// The arguments of each of its attributes that has this name.
    pub(crate) fn arguments_of(&self, name: &str) -> impl Iterator<Item = Vec<AttributeArgument>> {
        self.attributes.iter().filter(move |it| it.name == name).map(Attribute::arguments)
    }
}

pub(crate) struct Comprehension {
    pub(crate) clauses: Vec<Clause>,
    pub(crate) body: Expr,
    pub(crate) fallback: Option<Expr>,
    pub(crate) span: Span,
}

pub(crate) enum Clause {
    /// It opens a scope for the key if it has one, and then one for the value.
    For {
        source: Expr,
        has_key: bool,
    },
    If(Expr),
    Let(Expr),
    /// With a value it opens a scope, and without one it tries the body.
    Try(Option<Expr>),
}

pub(crate) struct List {
    pub(crate) elements: Vec<Element>,
    /// What further elements must be, if it is open.
    pub(crate) rest: Option<Expr>,
    has_comprehension: bool,
    is_data: bool,
}

pub(crate) enum Element {
    Value(Expr),
    Comprehension(Box<Comprehension>),
}

impl Struct {
    pub(crate) fn new(mut declarations: Vec<Declaration>, span: Span) -> Self {
        declarations.shrink_to_fit();
        let embeds = |it: &Declaration| {
            matches!(it, Declaration::Embedding(_) | Declaration::Comprehension(_))
        };
        let has_embeddings = declarations.iter().any(embeds);
        let gives_data = |declaration: &Declaration| match declaration {
            Declaration::Field(label, field) => {
                label.is_regular() && field.presence == Presence::Regular
            }
            Declaration::Dynamic(_, field) => field.presence == Presence::Regular,
            _ => false,
        };
        let optional =
            declarations.iter().zip(0..).filter_map(|(declaration, index)| match declaration {
                Declaration::Field(label, field) if field.presence == Presence::Optional => {
                    Some((label.hash, index))
                }
                _ => None,
            });
        let mut optional: Box<[_]> = optional.collect();
        optional.sort_unstable();
        Struct {
            lets: Vec::new(),
            span,
            is_open: false,
            embeddings: Embeddings::Extended,
            optional,
            has_embeddings,
            has_fields: !declarations.iter().all(embeds),
            is_certain: !has_embeddings || declarations.iter().any(gives_data),
            is_data: is_data(&declarations),
            declarations,
        }
    }

    /// The fields whose labels are written out, optional ones too.
    pub(crate) fn fields(&self) -> impl Iterator<Item = (&Label, &Field)> {
        self.declarations.iter().filter_map(|declaration| match declaration {
            Declaration::Field(label, field) => Some((label, field)),
            _ => None,
        })
    }

    /// The labels of those [fields](Self::fields).
    pub(crate) fn labels(&self) -> impl Iterator<Item = &Label> {
        self.fields().map(|(label, _)| label)
    }

    /// Whether it has an embedding or a comprehension.
    pub(crate) fn has_embeddings(&self) -> bool {
        self.has_embeddings
    }

    /// Whether it has a field or a pattern.
    pub(crate) fn has_fields(&self) -> bool {
        self.has_fields
    }

    /// Whether its value is a struct, whatever it embeds.
    pub(crate) fn is_certain(&self) -> bool {
        self.is_certain
    }

    /// Whether it has an optional field.
    pub(crate) fn is_schema(&self) -> bool {
        !self.optional.is_empty()
    }

    /// Its optional fields with this label, each with its index among the declarations.
    pub(crate) fn optional_fields<'s>(
        &'s self,
        label: &Label,
    ) -> impl Iterator<Item = (u32, &'s Field)> {
        let first = self.optional.partition_point(|&(hash, _)| hash < label.hash);
        let similar = self.optional[first..].iter().take_while(|&&(hash, _)| hash == label.hash);
        similar.filter_map(move |&(_, index)| match self.declarations.get(index as usize)? {
            Declaration::Field(own, field) if own == label => Some((index, field)),
            _ => None,
        })
    }
}

/// An attribute such as `@tag` can give a field another value, and a label that is repeated a conflict.
fn is_data(declarations: &[Declaration]) -> bool {
    let hash = |declaration: &Declaration| match declaration {
        Declaration::Field(label, field) => {
            let is_plain = label.is_regular() && field.presence == Presence::Regular;
            (is_plain && field.attributes.is_empty() && field.value.is_data()).then_some(label.hash)
        }
        _ => None,
    };
    if let [only] = declarations {
        return hash(only).is_some();
    }
    declarations.iter().map(hash).collect::<Option<Vec<_>>>().is_some_and(|mut hashes| {
        hashes.sort_unstable();
        hashes.is_sorted_by(|a, b| a < b)
    })
}

impl List {
    pub(crate) fn new(mut elements: Vec<Element>, rest: Option<Expr>) -> Self {
        elements.shrink_to_fit();
        let is_data =
            |element: &Element| matches!(element, Element::Value(value) if value.is_data());
        List {
            has_comprehension: elements.iter().any(|it| matches!(it, Element::Comprehension(_))),
            is_data: rest.is_none() && elements.iter().all(is_data),
            elements,
            rest,
        }
    }

    pub(crate) fn has_comprehension(&self) -> bool {
        self.has_comprehension
    }
}

impl Expr {
    /// Whether it is as JSON could write it, and so valid and concrete by itself.
    pub(crate) fn is_data(&self) -> bool {
        match &self.kind {
            ExprKind::Null | ExprKind::Bool(_) | ExprKind::Number(_) => true,
            ExprKind::String(_) | ExprKind::Bytes(_) => true,
            ExprKind::Struct(inner) => inner.is_data,
            ExprKind::List(inner) => inner.is_data,
            _ => false,
        }
    }
}
