//! Lowers structs, their aliases, and comprehensions.

use tercet_syntax::cue::SyntaxKind;
use tercet_syntax::cue::ast::{self, Decl, FieldValue, LabelKind};
use tercet_syntax::{AstNode, SmolStr};

use super::declarations::{Clause, Comprehension, Declaration, Field, Presence, Struct};
use super::expr::{Expr, ExprKind, Span};
use super::label::Label;
use super::lower::Lowerer;
use super::scopes::{Binding, Scope};

/// What fills one of a struct's slots.
enum Slot {
    Let(ast::LetClause),
    /// The `K` of `label~(K,_)` and `(K=label)`.
    LabelOf(ast::Field),
    /// The `X` of `X=(label): value`.
    DynamicField(ast::Field),
}

/// The aliases of a field: those of its label, and those of the field itself.
fn aliases(field: &ast::Field) -> [Vec<ast::Name>; 2] {
    let inner = match field.label() {
        Some(ast::Label::DynamicLabel(label)) => label.element(),
        Some(ast::Label::PatternLabel(label)) => label.pattern(),
        _ => None,
    };
    let inner = inner.and_then(|it| ast::AliasExpr::cast(it.syntax().clone())?.name());
    let (prefix, postfix) = (field.label_alias().and_then(|it| it.name()), field.postfix_alias());
    let of_label = [inner, postfix.as_ref().and_then(|it| it.label_name())];
    [of_label, [prefix, postfix.and_then(|it| it.field_name())]]
        .map(|names| names.into_iter().flatten().filter(|it| it.text() != "_").collect())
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
        let slots = self.open_scope(&nodes);
        let bottom = || Expr { kind: ExprKind::Bottom, span };
        let lets = slots.into_iter().map(|slot| self.slot(slot).unwrap_or_else(bottom)).collect();
        let is_open = nodes.iter().any(|node| matches!(node, Decl::EllipsisItem(_)));
        let mut declarations = Vec::with_capacity(nodes.len());
        for node in nodes {
            declarations.extend(match node {
                Decl::Field(field) => self.field(&field),
                Decl::Embedding(embedding) => {
                    self.element(embedding.value()).map(Declaration::Embedding)
                }
                Decl::Comprehension(inner) => {
                    self.comprehension(&inner, false).map(Declaration::Comprehension)
                }
                Decl::EllipsisItem(rest) => self.expression(rest.expr()).map(Declaration::Rest),
                _ => None,
            });
        }
        self.scopes.0.pop();
        let mut lowered = Struct::new(declarations, span);
        (lowered.lets, lowered.is_open, lowered.embeddings) = (lets, is_open, self.embeddings);
        Box::new(lowered)
    }

    /// Declares the names of `nodes`, which all of them can see, and gives the slots that those need.
    fn open_scope(&mut self, nodes: &[Decl]) -> Vec<Slot> {
        let (mut scope, mut slots) = (Scope { is_struct: true, ..Scope::default() }, Vec::new());
        let mut bind = |slot| {
            slots.push(slot);
            Binding::Let(slots.len() - 1)
        };
        for node in nodes {
            match node {
                Decl::LetClause(clause) => scope.names.extend(
                    clause.name().map(|it| (it.text().into(), bind(Slot::Let(clause.clone())))),
                ),
                Decl::Field(field)
                    if !matches!(field.label(), Some(ast::Label::PatternLabel(_))) =>
                {
                    let ([of_label, mut of_field], label) =
                        (aliases(field), self.static_label(field));
                    of_field
                        .extend(field.label().and_then(|it| ast::Name::cast(it.syntax().clone())));
                    scope.names.extend(
                        of_label
                            .iter()
                            .map(|it| (it.text().into(), bind(Slot::LabelOf(field.clone())))),
                    );
                    let mut binding = || {
                        label
                            .clone()
                            .map_or_else(|| bind(Slot::DynamicField(field.clone())), Binding::Field)
                    };
                    scope.names.extend(of_field.iter().map(|it| (it.text().into(), binding())));
                }
                _ => {}
            }
        }
        self.scopes.0.push(scope);
        slots
    }

    fn slot(&mut self, slot: Slot) -> Option<Expr> {
        match slot {
            Slot::Let(clause) => {
                self.scopes.0.last_mut()?.hidden = clause.name().map(|name| name.text().into());
                let value = self.expression(clause.value());
                self.scopes.0.last_mut()?.hidden = None;
                value
            }
            Slot::LabelOf(field) => self.label_value(&field),
            Slot::DynamicField(field) => {
                let label = self.label_value(&field)?;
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

    fn static_label(&self, field: &ast::Field) -> Option<Label> {
        let name = field.static_label()?;
        Some(if field.label_kind()? == LabelKind::Regular {
            Label::regular(&name)
        } else {
            Label::identifier(&name, self.package)
        })
    }

    fn label_value(&mut self, field: &ast::Field) -> Option<Expr> {
        match field.label()? {
            ast::Label::Name(name) => {
                Some(Expr { kind: ExprKind::String(name.text().into()), span: self.span(&name) })
            }
            ast::Label::StringExpr(string) => self.expression(Some(ast::Expr::StringExpr(string))),
            ast::Label::DynamicLabel(label) => self.expression(without_alias(label.element())),
            _ => None,
        }
    }

    fn field(&mut self, node: &ast::Field) -> Option<Declaration> {
        if let ast::Label::PatternLabel(label) = node.label()? {
            let (pattern, [of_label, of_field]) =
                (self.expression(without_alias(label.pattern()))?, aliases(node));
            let (depth, is_named) = (self.scopes.0.len(), !of_label.is_empty());
            if is_named {
                self.scopes.push_for(of_label.iter().map(ast::Name::text));
            }
            let value = self.aliased(&of_field, |lowerer| lowerer.value(node));
            self.scopes.0.truncate(depth);
            return Some(Declaration::Pattern { labels: pattern, value: value?, is_named });
        }
        let presence = match node.constraint().map(|mark| mark.kind()) {
            None => Presence::Regular,
            Some(SyntaxKind::BANG) => Presence::Required,
            Some(_) => Presence::Optional,
        };
        let attributes = node
            .attributes()
            .filter_map(|it| Some((SmolStr::new(it.name()?.text()), it.arguments())))
            .collect();
        let field = Field {
            presence,
            value: self.value(node)?,
            label_span: self.span(&node.label()?),
            attributes,
        };
        Some(match self.static_label(node) {
            Some(label) => Declaration::Field(label, field),
            None => Declaration::Dynamic(self.label_value(node)?, field),
        })
    }

    fn value(&mut self, field: &ast::Field) -> Option<Expr> {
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
        let alias =
            element.as_ref().and_then(|it| ast::AliasExpr::cast(it.syntax().clone())?.name());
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
        self.scopes.push_for(names.iter().map(ast::Name::text));
        let inner = lower(self);
        self.scopes.0.pop();
        inner.map(|inner| Expr { span: inner.span, kind: ExprKind::Aliased(Box::new(inner)) })
    }

    pub(super) fn comprehension(
        &mut self,
        node: &ast::Comprehension,
        is_in_list: bool,
    ) -> Option<Box<Comprehension>> {
        let depth = self.scopes.0.len();
        let clauses = node.clauses().filter_map(|clause| self.clause(&clause)).collect();
        let body =
            node.body().and_then(|body| match sole_embedding(&body).filter(|_| is_in_list) {
                // `[for x in y {x}]` needs no struct for each element.
                Some(value) => self.element(value.value()),
                None => self.expression(Some(ast::Expr::StructLit(body))),
            });
        self.scopes.0.truncate(depth);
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
        names.iter().for_each(|name| self.scopes.push_for(name.as_ref().map(ast::Name::text)));
        clause
    }
}
