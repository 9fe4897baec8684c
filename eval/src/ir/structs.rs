//! Lowers structs, their aliases, and comprehensions.

use tercet_syntax::cue::SyntaxKind;
use tercet_syntax::cue::ast::{self, Decl, FieldValue};
use tercet_syntax::{AstNode, SmolStr};

use super::declarations::{Attribute, Clause, Comprehension, Declaration, Field, Presence, Struct};
use super::environments::{Binding, Environments};
use super::expr::{Expr, ExprKind, Span};
use super::label::Label;
use super::lower::Lowerer;

/// What fills one of a struct's slots.
enum Slot {
    Let(ast::LetClause),
    /// The `K` of `label~(K,_)` and `(K=label)`.
    LabelOf(ast::Label),
    /// The `X` of `X=(label): value`.
    DynamicField(ast::Label),
}

/// What stands before a field's colon. Its struct's environment needs it as well as the field, and it is read once.
struct Head {
    written: ast::Label,
    /// Unless it is computed, or a pattern.
    label: Option<Label>,
    label_aliases: Vec<ast::Name>,
    field_aliases: Vec<ast::Name>,
}

fn alias_of(element: Option<&ast::Element>) -> Option<ast::Name> {
    if let ast::Element::AliasExpr(alias) = element? { alias.name() } else { None }
}

fn without_alias(element: Option<ast::Element>) -> Option<ast::Expr> {
    match element? {
        ast::Element::AliasExpr(alias) => alias.expr(),
        other => ast::Expr::cast(other.syntax().clone()),
    }
}

fn sole_embedding(literal: &ast::StructLit) -> Option<ast::Embedding> {
    let mut declarations = literal.declarations();
    match (declarations.next()?, declarations.next()) {
        (Decl::Embedding(embedding), None) => Some(embedding),
        _ => None,
    }
}

impl Lowerer<'_> {
    pub(super) fn declarations(&mut self, nodes: Vec<Decl>, span: Span) -> Box<Struct> {
        let head =
            |node: &Decl| if let Decl::Field(field) = node { self.head(field) } else { None };
        let heads: Vec<_> = nodes.iter().map(head).collect();
        let depth = self.environments.depth();
        let slots = self.open_struct(&nodes, &heads);
        let bottom = || Expr { kind: ExprKind::Bottom, span };
        let lets = slots.into_iter().map(|slot| self.slot(slot).unwrap_or_else(bottom)).collect();
        let is_open = nodes.iter().any(|node| matches!(node, Decl::EllipsisItem(_)));
        let mut declarations = Vec::with_capacity(nodes.len());
        let mut injected = Vec::new();
        for (node, head) in nodes.into_iter().zip(heads) {
            declarations.extend(match node {
                Decl::Field(field) => head.and_then(|head| self.field(&field, head)),
                Decl::Embedding(embedding) => {
                    self.element(embedding.value()).map(Declaration::Embedding)
                }
                Decl::Comprehension(inner) => {
                    self.comprehension(&inner, false).map(Declaration::Comprehension)
                }
                Decl::EllipsisItem(rest) => self.expression(rest.expr()).map(Declaration::Rest),
                Decl::Attribute(attribute) => {
                    injected.extend(self.take_injected(&attribute));
                    None
                }
                _ => None,
            });
        }
        declarations.extend(injected.into_iter().map(Declaration::Embedding));
        self.environments.close_to(depth);
        let mut lowered = Struct::new(declarations, span);
        (lowered.lets, lowered.is_open, lowered.embeddings) = (lets, is_open, self.embeddings);
        Box::new(lowered)
    }

    /// Opens the environment of a struct and places its declarations in it. Gives the slots that those need.
    fn open_struct(&mut self, nodes: &[Decl], heads: &[Option<Head>]) -> Vec<Slot> {
        let (environments, mut slots) = (&mut self.environments, Vec::new());
        environments.open_struct();
        let mut declare_slot = |environments: &mut Environments, name: &ast::Name, slot| {
            environments.declare(name, || Binding::Let(slots.len()));
            slots.push(slot);
        };
        for (node, head) in nodes.iter().zip(heads) {
            if let Decl::LetClause(clause) = node
                && let Some(name) = clause.name()
            {
                declare_slot(environments, &name, Slot::Let(clause.clone()));
            }
            let Some(Head { written, label, label_aliases, field_aliases }) = head else {
                continue;
            };
            let own_name = match written {
                ast::Label::PatternLabel(_) => continue,
                ast::Label::Name(name) => Some(name),
                _ => None,
            };
            for name in label_aliases {
                declare_slot(environments, name, Slot::LabelOf(written.clone()));
            }
            for name in field_aliases.iter().chain(own_name) {
                match label {
                    Some(label) => environments.declare(name, || Binding::Field(label.clone())),
                    None => declare_slot(environments, name, Slot::DynamicField(written.clone())),
                }
            }
        }
        slots
    }

    fn slot(&mut self, slot: Slot) -> Option<Expr> {
        match slot {
            Slot::Let(clause) => self.expression(clause.value()),
            Slot::LabelOf(label) => self.label_value(label),
            Slot::DynamicField(label) => {
                let label = self.label_value(label)?;
                let span = label.span;
                Some(Expr {
                    kind: ExprKind::Index(Box::new([
                        Expr { kind: ExprKind::Scope { up: 0 }, span },
                        label,
                    ])),
                    span,
                })
            }
        }
    }

    fn head(&self, field: &ast::Field) -> Option<Head> {
        let written = field.label()?;
        let (label, inner) = match &written {
            ast::Label::Name(name) => (Some(Label::identifier(name.text(), self.package)), None),
            ast::Label::StringExpr(string) => (string.value().map(|it| Label::quoted(&it)), None),
            ast::Label::DynamicLabel(label) => (None, label.element()),
            ast::Label::PatternLabel(label) => (None, label.pattern()),
            _ => return None,
        };
        let (prefix, postfix) = if field.has_alias() {
            (field.label_alias(), field.postfix_alias())
        } else {
            (None, None)
        };
        let named = |names: [Option<ast::Name>; 2]| {
            names.into_iter().flatten().filter(|it| it.text() != "_").collect()
        };
        Some(Head {
            label_aliases: named([
                alias_of(inner.as_ref()),
                postfix.as_ref().and_then(|it| it.label_name()),
            ]),
            field_aliases: named([
                prefix.and_then(|it| it.name()),
                postfix.and_then(|it| it.field_name()),
            ]),
            written,
            label,
        })
    }

    fn label_value(&mut self, label: ast::Label) -> Option<Expr> {
        match label {
            ast::Label::Name(name) => {
                Some(Expr { kind: ExprKind::String(name.text().into()), span: self.span(&name) })
            }
            ast::Label::StringExpr(string) => self.expression(Some(ast::Expr::StringExpr(string))),
            ast::Label::DynamicLabel(label) => self.expression(without_alias(label.element())),
            _ => None,
        }
    }

    fn field(&mut self, node: &ast::Field, head: Head) -> Option<Declaration> {
        if let ast::Label::PatternLabel(label) = &head.written {
            let pattern = self.expression(without_alias(label.pattern()))?;
            let (depth, is_named) = (self.environments.depth(), !head.label_aliases.is_empty());
            if is_named {
                self.environments.open_for(&head.label_aliases);
            }
            let value = self.aliased(&head.field_aliases, |lowerer| lowerer.value(node));
            self.environments.close_to(depth);
            return Some(Declaration::Pattern { labels: pattern, value: value?, is_named });
        }
        let presence = match node.constraint().map(|mark| mark.kind()) {
            None => Presence::Regular,
            Some(SyntaxKind::BANG) => Presence::Required,
            Some(_) => Presence::Optional,
        };
        let attribute = |it: ast::Attribute| {
            let body = it.body().map(|body| SmolStr::new(body.text())).unwrap_or_default();
            Some(Attribute { name: it.name()?.text().into(), body })
        };
        let attributes = node.attributes().filter_map(attribute).collect();
        let field = Field {
            presence,
            value: self.value(node)?,
            label_span: self.span(&head.written),
            attributes,
        };
        Some(match head.label {
            Some(label) => Declaration::Field(label, field),
            None => Declaration::Dynamic(self.label_value(head.written)?, field),
        })
    }

    fn take_injected(&mut self, attribute: &ast::Attribute) -> Vec<Expr> {
        self.injected.remove(&attribute.syntax().text_range().start()).unwrap_or_default()
    }

    /// What is written after the colon, unified with what the field's attributes give.
    fn value(&mut self, field: &ast::Field) -> Option<Expr> {
        let written = self.written_value(field)?;
        if self.injected.is_empty() {
            return Some(written);
        }
        let injected = field.attributes().flat_map(|it| self.take_injected(&it));
        Some(injected.fold(written, |all, more| Expr {
            span: all.span,
            kind: ExprKind::And([all, more].into()),
        }))
    }

    fn written_value(&mut self, field: &ast::Field) -> Option<Expr> {
        match field.value()? {
            FieldValue::Field(inner) => {
                let span = self.span(&inner);
                Some(Expr {
                    kind: ExprKind::Struct(self.declarations(vec![Decl::Field(inner)], span)),
                    span,
                })
            }
            other => self.element(ast::Element::cast(other.syntax().clone())),
        }
    }

    /// An expression that may have an alias.
    pub(super) fn element(&mut self, element: Option<ast::Element>) -> Option<Expr> {
        let alias = alias_of(element.as_ref());
        self.aliased(alias.as_slice(), |lowerer| lowerer.expression(without_alias(element)))
    }

    fn aliased(
        &mut self,
        names: &[ast::Name],
        lower: impl FnOnce(&mut Self) -> Option<Expr>,
    ) -> Option<Expr> {
        if names.is_empty() {
            return lower(self);
        }
        let depth = self.environments.depth();
        self.environments.open_for(names);
        let inner = lower(self);
        self.environments.close_to(depth);
        inner.map(|inner| Expr { span: inner.span, kind: ExprKind::Aliased(Box::new(inner)) })
    }

    pub(super) fn comprehension(
        &mut self,
        node: &ast::Comprehension,
        is_in_list: bool,
    ) -> Option<Box<Comprehension>> {
        let depth = self.environments.depth();
        let clauses = node.clauses().filter_map(|clause| self.clause(&clause)).collect();
        let body = node.body().and_then(|body| {
            match sole_embedding(&body).filter(|_| is_in_list && !self.is_named_self(body.syntax()))
            {
                // `[for x in y {x}]` needs no struct for each element.
                Some(value) => self.element(value.value()).map(Expr::without_spelling),
                None => self.expression(Some(ast::Expr::StructLit(body))),
            }
        });
        self.environments.close_to(depth);
        let fallback =
            self.expression(node.fallback().and_then(|it| it.body()).map(ast::Expr::StructLit));
        Some(Box::new(Comprehension { clauses, body: body?, fallback, span: self.span(node) }))
    }

    fn clause(&mut self, node: &ast::Clause) -> Option<Clause> {
        let (clause, names) = match node {
            ast::Clause::ForClause(it) => {
                let key = it.key().filter(|key| key.text() != "_");
                let has_key = key.is_some();
                let clause =
                    self.expression(it.source()).map(|source| Clause::For { source, has_key });
                (clause, key.map(Some).into_iter().chain([it.value()]).collect())
            }
            ast::Clause::IfClause(it) => {
                (self.expression(it.condition()).map(Clause::If), Vec::new())
            }
            ast::Clause::LetClause(it) => {
                (self.expression(it.value()).map(Clause::Let), vec![it.name()])
            }
            ast::Clause::TryClause(it) => (
                Some(Clause::Try(self.expression(it.value()))),
                it.name().into_iter().map(Some).collect(),
            ),
            _ => return None,
        };
        names.iter().for_each(|name| self.environments.open_for(name.as_slice()));
        clause
    }
}
