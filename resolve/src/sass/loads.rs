//! Finds the loads in a stylesheet's tree.

use tercet_syntax::rowan::WalkEvent;
use tercet_syntax::sass::ast::{self, Argument, Expr, Stmt, StringExpr};
use tercet_syntax::sass::{Sass, Syntax, SyntaxKind};
use tercet_syntax::{AstNode, Diagnostic, Language, Parse, SmolStr, TextRange};

use crate::model::ImportKind;

pub(super) fn syntax(language: Language) -> Syntax {
    match language {
        Language::Sass => Syntax::Indented,
        Language::Css => Syntax::Css,
        _ => Syntax::Scss,
    }
}

/// What a scan takes from the parse of one stylesheet.
#[derive(Clone)]
pub(super) struct Parsed {
    pub(super) loads: Vec<Load>,
    pub(super) diagnostics: Vec<Diagnostic>,
}

impl Parsed {
    pub(super) fn of(text: &str, parse: &Parse<Sass>, syntax: Syntax) -> Self {
        let loads = if may_load(text) { find(&parse.tree(), syntax) } else { Vec::new() };
        Parsed { loads, diagnostics: parse.diagnostics().to_vec() }
    }
}

pub(super) fn may_load(text: &str) -> bool {
    ["@import", "@use", "@forward", "\\"].iter().any(|mark| text.contains(mark))
}

#[derive(Clone)]
pub(super) struct Load {
    pub(super) kind: ImportKind,
    pub(super) url: Url,
    pub(super) range: TextRange,
    /// Whether it may not run when its file is loaded.
    pub(super) is_deferred: bool,
}

#[derive(Clone)]
pub(super) enum Url {
    Static(String),
    /// A plain CSS import.
    Plain(String),
    /// An expression.
    Computed(String),
}

/// In source order.
fn find(file: &ast::SourceFile, syntax: Syntax) -> Vec<Load> {
    let mut finder = Finder { syntax, loads: Vec::new(), meta_namespaces: Vec::new() };
    let mut events = file.syntax().preorder();
    while let Some(event) = events.next() {
        let WalkEvent::Enter(node) = event else { continue };
        match Stmt::cast(node.clone()) {
            Some(statement) => finder.statement(&statement),
            None if matches!(
                node.kind(),
                SyntaxKind::SOURCE_FILE | SyntaxKind::BLOCK | SyntaxKind::ELSE_CLAUSE
            ) => {}
            None => events.skip_subtree(),
        }
    }
    finder.loads
}

struct Finder {
    syntax: Syntax,
    loads: Vec<Load>,
    /// The names under which `sass:meta` is used; `None` for `as *`.
    meta_namespaces: Vec<Option<SmolStr>>,
}

impl Finder {
    fn push(&mut self, kind: ImportKind, url: Url, node: &impl AstNode) {
        self.loads.push(Load { kind, url, range: node.syntax().text_range(), is_deferred: false });
    }

    fn statement(&mut self, statement: &Stmt) {
        match statement {
            Stmt::UseRule(rule) => {
                if rule.url().and_then(|url| url.value()).is_some_and(|url| url == "sass:meta") {
                    self.meta_namespaces.push(rule.namespace());
                }
                self.module(ImportKind::Use, rule.url());
            }
            Stmt::ForwardRule(rule) => self.module(ImportKind::Forward, rule.url()),
            Stmt::ImportRule(rule) => rule.imports().for_each(|import| self.import(&import)),
            Stmt::IncludeRule(rule) if self.is_load_css(rule) => self.load_css(rule),
            _ => {}
        }
    }

    fn module(&mut self, kind: ImportKind, string: Option<ast::StringLiteral>) {
        if let Some((url, string)) = string.and_then(|string| Some((string.value()?, string))) {
            self.push(kind, Url::Static(url), &string);
        }
    }

    fn import(&mut self, import: &ast::Import) {
        let Some(node) = import.url() else { return };
        let written = import.value().unwrap_or_else(|| node.to_string());
        let is_plain = self.syntax == Syntax::Css || import.is_plain_css();
        self.push(
            ImportKind::Import,
            if is_plain { Url::Plain(written) } else { Url::Static(written) },
            &node,
        );
    }

    fn is_load_css(&self, rule: &ast::IncludeRule) -> bool {
        let namespace = || Some(SmolStr::new(rule.namespace()?.ident_token()?.text()));
        !self.meta_namespaces.is_empty()
            && rule.name().is_some_and(|name| matches!(name.text(), "load-css" | "load_css"))
            && self.meta_namespaces.contains(&namespace())
    }

    fn load_css(&mut self, rule: &ast::IncludeRule) {
        let arguments = rule.arguments().into_iter().flat_map(|list| list.arguments());
        let mut urls = arguments.filter_map(|argument| match argument {
            Argument::Expr(positional) => Some(positional),
            Argument::NamedArgument(named) if named.name()?.text() == "$url" => named.value(),
            Argument::RestArgument(rest) => rest.expr(),
            _ => None,
        });
        let Some(argument) = urls.next() else { return };
        let constant = match &argument {
            Expr::StringExpr(StringExpr::StringLiteral(string)) => string.value(),
            Expr::AnyName(ast::AnyName::Name(name)) => Some(name.value().into()),
            _ => None,
        };
        let is_conditional = |kind| {
            use SyntaxKind::{EACH_RULE, FOR_RULE, IF_RULE, INCLUDE_RULE, MIXIN_RULE, WHILE_RULE};
            matches!(kind, MIXIN_RULE | INCLUDE_RULE | IF_RULE | EACH_RULE | FOR_RULE | WHILE_RULE)
        };
        self.loads.push(Load {
            kind: ImportKind::LoadCss,
            url: constant.map_or_else(|| Url::Computed(argument.to_string()), Url::Static),
            range: argument.syntax().text_range(),
            is_deferred: rule.syntax().ancestors().skip(1).any(|node| is_conditional(node.kind())),
        });
    }
}
