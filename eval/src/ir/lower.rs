//! Lowers one file's expressions. The file has no syntax error, so a part that is missing ends a branch quietly.

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::cue::ast::{self, Expr as Node};
use tercet_syntax::cue::{Cue, SyntaxKind, Version};
use tercet_syntax::{AstNode, Code, CueGrammar, Diagnostic, SmolStr};

use super::declarations::{Element, Embeddings, List};
use super::expr::{Expr, ExprKind, Operator, PackageLink, Span};
use super::label::Label;
use super::predeclared::predeclared;
use super::scopes::{Scope, Scopes};
use crate::kinds::Kinds;

/// What an import's name stands for.
#[derive(Clone)]
pub(crate) enum Imported {
    Package(PackageLink),
    /// A standard package's path, and the members of it that are written in CUE.
    Standard(SmolStr, PackageLink),
}

pub(crate) struct Lowerer<'l> {
    file: u32,
    pub(super) package: u32,
    /// The top-level fields of all the package's files.
    names: &'l FxHashSet<SmolStr>,
    pub(crate) imports: FxHashMap<SmolStr, Imported>,
    pub(super) scopes: Scopes,
    pub(super) follows_document: bool,
    pub(super) embeddings: Embeddings,
    /// Whether a name may be of a top-level field that only evaluation shows.
    sees_computed_fields: bool,
    has_self: bool,
    short_circuits: bool,
    compares_any: bool,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

/// Whether `self` is among a list's elements, where it stands for the list.
fn names_self(list: &ast::ListLit) -> bool {
    let is_own = |name: &ast::NameRef| {
        let mut around = name.syntax().ancestors().take_while(|it| it != list.syntax());
        !around.any(|it| matches!(it.kind(), SyntaxKind::STRUCT_LIT | SyntaxKind::LIST_LIT))
    };
    let mut names = list.syntax().descendants().filter_map(ast::NameRef::cast);
    names.any(|name| matches!(name.text(), "self" | "__self") && is_own(&name))
}

impl<'l> Lowerer<'l> {
    pub(crate) fn new(
        file: u32,
        package: u32,
        names: &'l FxHashSet<SmolStr>,
        tree: &ast::SourceFile,
        options: &tercet_syntax::Options,
    ) -> Self {
        let follows_document = options.cue_grammar == CueGrammar::Spec;
        Lowerer {
            file,
            package,
            names,
            imports: FxHashMap::default(),
            scopes: Scopes::default(),
            follows_document,
            embeddings: match tree.has_experiment("explicitopen") {
                true => Embeddings::Unified,
                false => Embeddings::Extended,
            },
            sees_computed_fields: false,
            has_self: tree.has_experiment("aliasv2"),
            short_circuits: follows_document || tree.has_experiment("shortcircuit"),
            compares_any: options.cue_version.is_none_or(|it| it >= Version::new(0, 15))
                || tree.has_experiment("structcmp"),
            diagnostics: Vec::new(),
        }
    }

    pub(crate) fn file(&mut self, tree: &ast::SourceFile) -> Expr {
        let span = self.span(tree);
        let mut file = self.declarations(tree.declarations().collect(), span);
        if file.embeddings == Embeddings::Extended {
            file.embeddings = Embeddings::InFile;
        }
        Expr { kind: ExprKind::Struct(file), span }
    }

    /// An expression that stands by itself, in the package's scope.
    pub(crate) fn in_package_scope(&mut self, node: Node) -> Option<Expr> {
        self.sees_computed_fields = true;
        self.scopes.0.push(Scope { is_struct: true, ..Scope::default() });
        self.expression(Some(node))
    }

    pub(super) fn span(&self, node: &impl AstNode<Language = Cue>) -> Span {
        Span { file: self.file, range: node.syntax().text_range() }
    }

    pub(super) fn refuse<T>(
        &mut self,
        code: Code,
        node: &impl AstNode<Language = Cue>,
        message: impl Into<String>,
    ) -> Option<T> {
        self.diagnostics.push(Diagnostic::error(code, node.syntax().text_range(), message));
        None
    }

    pub(super) fn expression(&mut self, node: Option<Node>) -> Option<Expr> {
        let node = node?;
        let kind = match &node {
            Node::ParenExpr(inner) => return self.expression(inner.expr()),
            Node::NameRef(name) => self.reference(name)?,
            Node::Literal(literal) => match literal.token()?.kind() {
                SyntaxKind::NULL_KW => ExprKind::Null,
                SyntaxKind::BOTTOM => ExprKind::Bottom,
                other => ExprKind::Bool(other == SyntaxKind::TRUE_KW),
            },
            Node::NumberLiteral(literal) => self.number(literal)?,
            Node::StringExpr(string) => self.string(string)?,
            Node::StructLit(literal) => ExprKind::Struct(
                self.declarations(literal.declarations().collect(), self.span(literal)),
            ),
            Node::ListLit(literal) if self.has_self && names_self(literal) => {
                self.scopes.0.push(Scope { is_struct: true, ..Scope::default() });
                let list = Expr { kind: self.list(literal), span: self.span(literal) };
                self.scopes.0.pop();
                ExprKind::Aliased(Box::new(list))
            }
            Node::ListLit(literal) => self.list(literal),
            Node::SelectorExpr(selection) => self.selection(selection)?,
            Node::IndexExpr(index) => ExprKind::Index(Box::new([
                self.expression(index.receiver())?,
                self.expression(index.index())?,
            ])),
            Node::SliceExpr(slice) => {
                let ends =
                    [slice.bounds()?.low(), slice.bounds()?.high()].map(|end| self.boxed(end));
                ExprKind::Slice(self.boxed(slice.receiver())?, ends)
            }
            Node::CallExpr(call) => self.call(call)?,
            Node::PostfixExpr(postfix) if postfix.operator()?.kind() == SyntaxKind::QUESTION => {
                ExprKind::Tried(self.boxed(postfix.operand())?)
            }
            Node::PostfixExpr(postfix) => ExprKind::Opened(self.boxed(postfix.operand())?),
            Node::UnaryExpr(unary) => self.unary(unary)?,
            Node::BinaryExpr(chain) => self.chain(chain)?,
            _ => return None,
        };
        Some(Expr { kind, span: self.span(&node) })
    }

    fn boxed(&mut self, node: Option<Node>) -> Option<Box<Expr>> {
        self.expression(node).map(Box::new)
    }

    fn call(&mut self, node: &ast::CallExpr) -> Option<ExprKind> {
        let mut arguments = node.arguments()?.arguments();
        if let Node::NameRef(name) = node.callee()?
            && let special @ ("__closeAll" | "__reclose") = name.text()
        {
            let literal = self.boxed(arguments.next())?;
            let is_written_out = matches!(
                literal.kind,
                ExprKind::Struct(_) | ExprKind::List(_) | ExprKind::Call(..)
            );
            if self.embeddings != Embeddings::Unified || !is_written_out {
                let message = format!(
                    "`{special}` needs a struct or a list written out, and `@experiment(explicitopen)`"
                );
                let message = Expr { kind: ExprKind::String(message.into()), span: literal.span };
                let error =
                    Expr { kind: ExprKind::Builtin("".into(), "error".into()), span: literal.span };
                return Some(ExprKind::Call(Box::new(error), [message].into()));
            }
            return Some(if special == "__closeAll" {
                ExprKind::Closed(literal)
            } else {
                ExprKind::Reclosed(literal)
            });
        }
        let callee = self.boxed(node.callee())?;
        Some(ExprKind::Call(callee, arguments.filter_map(|it| self.expression(Some(it))).collect()))
    }

    fn reference(&mut self, node: &ast::NameRef) -> Option<ExprKind> {
        let name = node.text();
        let in_package = || ExprKind::Field {
            up: self.scopes.to_package(),
            label: Box::new(Label::identifier(name, self.package)),
        };
        let imported = || {
            self.imports.get(name).map(|(Imported::Package(it) | Imported::Standard(_, it))| {
                ExprKind::Package(it.clone())
            })
        };
        let found = (self.scopes.reference(name).or_else(imported))
            .or_else(|| self.names.contains(name).then(in_package))
            .or_else(|| {
                matches!(name, "self" | "__self")
                    .then(|| ExprKind::Scope { up: self.scopes.to_struct() })
            })
            .or_else(|| predeclared(name, self.span(node)))
            .or_else(|| self.sees_computed_fields.then(in_package));
        found.or_else(|| {
            self.refuse(
                tercet_resolve::codes::CUE_NOT_FOUND,
                node,
                format!("reference `{name}` not found"),
            )
        })
    }

    fn selection(&mut self, node: &ast::SelectorExpr) -> Option<ExprKind> {
        let selector = node.selector()?;
        let label = match selector.kind() {
            SyntaxKind::STRING => {
                let alone = tercet_syntax::cue::parse(selector.text(), &Default::default());
                Label::quoted(&alone.all::<ast::StringExpr>().next()?.value()?)
            }
            _ => Label::identifier(selector.text(), self.package),
        };
        if let Some(Node::NameRef(package)) = node.receiver()
            && let (None, Some(Imported::Standard(path, in_cue))) =
                (self.scopes.reference(package.text()), self.imports.get(package.text()))
            && !in_cue.names.contains(&label.name)
        {
            return Some(ExprKind::Builtin(path.clone(), label.name));
        }
        Some(ExprKind::Select(self.boxed(node.receiver())?, Box::new(label)))
    }

    fn list(&mut self, node: &ast::ListLit) -> ExprKind {
        let (mut elements, mut rest) = (Vec::new(), None);
        for element in node.elements() {
            match element {
                ast::Element::Comprehension(inner) => {
                    elements.extend(self.comprehension(&inner, true).map(Element::Comprehension))
                }
                ast::Element::EllipsisItem(item) => {
                    let any = Expr { kind: ExprKind::Type(Kinds::ANY), span: self.span(&item) };
                    rest = self.expression(item.expr()).or(Some(any));
                }
                other => elements.extend(self.element(Some(other)).map(Element::Value)),
            }
        }
        ExprKind::List(Box::new(List::new(elements, rest)))
    }

    fn operator(&self, kind: SyntaxKind) -> Option<Operator> {
        let (short_circuits, takes_any) = (self.short_circuits, self.compares_any);
        Some(match kind {
            SyntaxKind::PLUS => Operator::Add,
            SyntaxKind::MINUS => Operator::Subtract,
            SyntaxKind::STAR => Operator::Multiply,
            SyntaxKind::SLASH => Operator::Divide,
            SyntaxKind::BANG => Operator::Not,
            SyntaxKind::AMP_AMP => Operator::And { short_circuits },
            SyntaxKind::PIPE_PIPE => Operator::Or { short_circuits },
            SyntaxKind::EQ_EQ => Operator::Equal { takes_any },
            SyntaxKind::BANG_EQ => Operator::NotEqual { takes_any },
            SyntaxKind::LT => Operator::Less,
            SyntaxKind::LT_EQ => Operator::LessOrEqual,
            SyntaxKind::GT => Operator::Greater,
            SyntaxKind::GT_EQ => Operator::GreaterOrEqual,
            SyntaxKind::EQ_TILDE => Operator::Matches,
            SyntaxKind::BANG_TILDE => Operator::NotMatches,
            _ => return None,
        })
    }

    fn unary(&mut self, node: &ast::UnaryExpr) -> Option<ExprKind> {
        match self.operator(node.operator()?.kind())? {
            Operator::Multiply => self.refuse(
                tercet_resolve::codes::CUE_INVALID_USE,
                node,
                "`*` can mark only an arm of a disjunction",
            ),
            operator @ (Operator::Add | Operator::Subtract | Operator::Not) => {
                let operand = self.boxed(node.operand())?;
                Some(match (operator, &operand.kind) {
                    (Operator::Subtract, ExprKind::Number(number)) => {
                        ExprKind::number(number.negated(), None)
                    }
                    _ => ExprKind::Unary(operator, operand),
                })
            }
            operator => Some(ExprKind::Bound(operator, self.boxed(node.operand())?)),
        }
    }

    fn chain(&mut self, node: &ast::BinaryExpr) -> Option<ExprKind> {
        let mut operands = node.operands();
        Some(match node.operators().next()?.kind() {
            SyntaxKind::AMP => {
                ExprKind::And(operands.filter_map(|it| self.expression(Some(it))).collect())
            }
            SyntaxKind::PIPE => ExprKind::Or(operands.filter_map(|it| self.arm(it)).collect()),
            _ => {
                let first = self.boxed(operands.next())?;
                let rest = node.operators().zip(operands).filter_map(|(operator, it)| {
                    self.operator(operator.kind()).zip(self.expression(Some(it)))
                });
                ExprKind::Chain(first, rest.collect())
            }
        })
    }

    fn arm(&mut self, node: Node) -> Option<(Expr, bool)> {
        match &node {
            Node::UnaryExpr(marked) if marked.operator()?.kind() == SyntaxKind::STAR => {
                Some((self.expression(marked.operand())?, true))
            }
            _ => Some((self.expression(Some(node))?, false)),
        }
    }
}
