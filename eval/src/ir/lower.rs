//! Lowers one file's expressions.
//!
//! It is for the parser and [`FileNames::check`] to refuse a file. So a part that is missing or malformed ends a branch
//! quietly here, and what is lowered from such a file is not used.

use rustc_hash::FxHashMap;
use tercet_resolve::codes::CUE_INVALID_USE;
use tercet_resolve::cue::FileNames;
use tercet_syntax::cue::ast::{self, Expr as Node};
use tercet_syntax::cue::{Cue, SyntaxKind, SyntaxNode, Version};
use tercet_syntax::{AstNode, CueGrammar, Diagnostic, SmolStr, TextSize};

use super::declarations::{Element, Embeddings, List};
use super::environments::{Binding, Environments, Imported};
use super::expr::{Expr, ExprKind, Operator, Span};
use super::label::Label;
use super::predeclared::predeclared;
use crate::kinds::Kinds;

pub(crate) struct Lowerer<'l> {
    file: u32,
    pub(super) package: u32,
    names: &'l FileNames,
    /// Whether the package has a top-level field, which would hide a predeclared name.
    is_field: &'l dyn Fn(&str) -> bool,
    /// The packages that an expression by itself can name without an import.
    pub(crate) implied_imports: FxHashMap<SmolStr, Imported>,
    /// The values that `@tag` and `@embed` give, by where each attribute starts.
    pub(crate) injected: FxHashMap<TextSize, Vec<Expr>>,
    pub(super) environments: Environments,
    pub(super) embeddings: Embeddings,
    has_self: bool,
    short_circuits: bool,
    compares_any: bool,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

/// Whether `self` stands in `literal`, a struct or a list, and in no other within that.
fn names_self(literal: &SyntaxNode) -> bool {
    let is_own = |name: &ast::NameRef| {
        let mut around = name.syntax().ancestors().take_while(|it| it != literal);
        !around.any(|it| matches!(it.kind(), SyntaxKind::STRUCT_LIT | SyntaxKind::LIST_LIT))
    };
    let mut names = literal.descendants().filter_map(ast::NameRef::cast);
    names.any(|name| matches!(name.text(), "self" | "__self") && is_own(&name))
}

impl<'l> Lowerer<'l> {
    pub(crate) fn new(
        file: u32,
        package: u32,
        names: &'l FileNames,
        is_field: &'l dyn Fn(&str) -> bool,
        tree: &ast::SourceFile,
        options: &tercet_syntax::Options,
    ) -> Self {
        let uses_spec_grammar = options.cue_grammar == CueGrammar::Spec;
        Lowerer {
            file,
            package,
            names,
            is_field,
            implied_imports: FxHashMap::default(),
            injected: FxHashMap::default(),
            environments: Environments::new(names),
            embeddings: match tree.has_experiment("explicitopen") {
                true => Embeddings::Unified,
                false => Embeddings::Extended,
            },
            has_self: tree.has_experiment("aliasv2"),
            short_circuits: uses_spec_grammar || tree.has_experiment("shortcircuit"),
            compares_any: options.cue_version.is_none_or(|it| it >= Version::new(0, 15))
                || tree.has_experiment("structcmp"),
            diagnostics: Vec::new(),
        }
    }

    pub(crate) fn declare_import(&mut self, spec: &ast::ImportSpec, imported: Imported) {
        self.environments.declare(spec, || Binding::Import(imported));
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
        self.environments.open_struct();
        self.expression(Some(node))
    }

    /// Whether a `self` stands for `literal`, which then needs an environment.
    pub(super) fn is_named_self(&self, literal: &SyntaxNode) -> bool {
        self.has_self && names_self(literal)
    }

    pub(super) fn span(&self, node: &impl AstNode<Language = Cue>) -> Span {
        Span { file: self.file, range: node.syntax().text_range() }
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
            Node::ListLit(literal) if self.is_named_self(literal.syntax()) => {
                let depth = self.environments.depth();
                self.environments.open_struct();
                let list = Expr { kind: self.list(literal), span: self.span(literal) };
                self.environments.close_to(depth);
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
        let (name, environments) = (node.text(), &self.environments);
        if let Some(place) = environments.place(node) {
            environments.reach(place)
        } else if environments.is_declared(node) {
            let message = format!("`{name}` has no value yet where it is used");
            self.diagnostics.push(Diagnostic::error(
                CUE_INVALID_USE,
                self.span(node).range,
                message,
            ));
            None
        } else if let Some(imported) = self.implied_imports.get(name) {
            Some(ExprKind::Package(imported.link().clone()))
        } else if let Some(meaning) = self.names.predeclared(name, self.is_field) {
            predeclared(name, meaning, self.span(node), environments.to_struct())
        } else {
            let label = Box::new(Label::identifier(name, self.package));
            Some(ExprKind::Field { up: environments.to_package(), label })
        }
    }

    /// The package that `node` names, if it names one.
    fn imported(&self, node: &ast::NameRef) -> Option<&Imported> {
        match self.environments.place(node).map(|it| &it.binding) {
            Some(Binding::Import(imported)) => Some(imported),
            Some(_) => None,
            None => self.implied_imports.get(node.text()),
        }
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
            && let Some(Imported::Standard(path, in_cue)) = self.imported(&package)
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
            // The second `*` of `**a | b` adds nothing.
            Operator::Multiply => Some(self.expression(node.operand())?.kind),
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
