//! Makes an outline of a stylesheet's tree.
//!
//! The tasks wait on a stack of their own, so that no tree is too high to walk.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_syntax::sass::ast::{self, AnyName, Argument, Expr, Stmt};
use tercet_syntax::sass::{Sass, SyntaxKind, SyntaxNode, SyntaxToken, unescape};
use tercet_syntax::{AstNode, Diagnostic, SmolStr, TextRange, TextSize};

use super::calculation::{self, Calculation};
use super::name::{BindingKind, Name, Reference};
use super::placement::{Block, Placed, unextendable};
use super::reflection;
use super::signature::{Arguments, Rest, Signature};
use super::steps::{Assignment, Call, Filter, Forward, Load, Op, Use};
use super::writer::Writer;
use crate::model::codes;

/// Adds the steps of a stylesheet that lies at `start` in its file.
pub(super) fn lower(writer: &mut Writer, tree: SyntaxNode, start: TextSize) {
    Lowering { writer, start, tasks: vec![Task::Visit(tree)], namespaces: FxHashMap::default() }
        .finish();
}

/// All but `Visit` stand for the [`Writer`]'s method of that name.
enum Task {
    Visit(SyntaxNode),
    Push(Op),
    Open(Op),
    Close,
    CloseCallable(Box<(Signature, Option<Name>)>),
    BeginCondition,
    EndCondition,
    NoteReturn,
}

struct Lowering<'w> {
    writer: &'w mut Writer,
    /// Where the stylesheet starts in its file.
    start: TextSize,
    /// Between two visits, the next is the last. A visit adds its own in their order.
    tasks: Vec<Task>,
    namespaces: FxHashMap<SmolStr, TextRange>,
}

impl Lowering<'_> {
    fn finish(mut self) {
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Visit(node) => {
                    let first = self.tasks.len();
                    self.node(node);
                    self.tasks[first..].reverse();
                }
                Task::Push(op) => self.writer.push(op),
                Task::Open(op) => self.writer.open(op),
                Task::Close => self.writer.close(),
                Task::CloseCallable(parameters) => {
                    self.writer.close_callable(parameters.0, parameters.1)
                }
                Task::BeginCondition => self.writer.begin_condition(),
                Task::EndCondition => self.writer.end_condition(),
                Task::NoteReturn => self.writer.note_return(),
            }
        }
    }

    fn push(&mut self, op: Op) {
        self.tasks.push(Task::Push(op));
    }

    fn visit(&mut self, node: Option<impl AstNode<Language = Sass>>) {
        if let Some(node) = node {
            self.add(node.syntax().clone());
        }
    }

    fn children(&mut self, node: &SyntaxNode) {
        node.children().for_each(|child| self.add(child));
    }

    /// Most nodes are one token, and those need no task.
    fn add(&mut self, node: SyntaxNode) {
        let mut children = node.green().children();
        match children.next().and_then(|it| it.into_token()).filter(|_| children.len() == 0) {
            Some(token) if node.kind() == SyntaxKind::VARIABLE_REF => {
                let name = self.variable_at(token.text(), node.text_range());
                self.tasks.extend(
                    name.map(|name| Task::Push(Op::Read(Reference { namespace: None, name }))),
                );
            }
            Some(_) if !Stmt::can_cast(node.kind()) => {}
            _ => self.tasks.push(Task::Visit(node)),
        }
    }

    /// What `add` adds may not run, if `is_conditional`.
    fn perhaps(&mut self, is_conditional: bool, add: impl FnOnce(&mut Self)) {
        self.tasks.extend(is_conditional.then_some(Task::BeginCondition));
        add(self);
        self.tasks.extend(is_conditional.then_some(Task::EndCondition));
    }

    fn block(&mut self, sort: Block, body: Option<impl AstNode<Language = Sass>>) {
        if body.is_some() {
            self.push(Op::Enter(sort));
            self.visit(body);
            self.push(Op::Leave);
        }
    }

    fn range(&self, node: &impl AstNode) -> TextRange {
        node.syntax().text_range() + self.start
    }

    fn variable(&self, token: Option<SyntaxToken>) -> Option<Name> {
        token.and_then(|token| self.variable_at(token.text(), token.text_range()))
    }

    fn variable_at(&self, text: &str, range: TextRange) -> Option<Name> {
        Some(Name::new(
            BindingKind::Variable,
            &unescape(text.strip_prefix('$')?),
            range + self.start,
        ))
    }

    fn name(&self, kind: BindingKind, name: &ast::Name) -> Name {
        Name::new(kind, &unescape(name.text()), self.range(name))
    }

    /// `name`, with the namespace that `node` has.
    fn reference(&self, node: &SyntaxNode, name: Name) -> Reference {
        let namespace = node.first_child().and_then(ast::Namespace::cast);
        let namespace = namespace.and_then(|it| it.ident_token()).map(|token| {
            let range = token.text_range() + self.start;
            Box::new(Name::new(BindingKind::Namespace, &unescape(token.text()), range))
        });
        Reference { namespace, name }
    }

    fn node(&mut self, node: SyntaxNode) {
        if Stmt::can_cast(node.kind()) {
            Stmt::cast(node).and_then(|statement| self.statement(statement));
            return;
        }
        let is_lazy =
            |it: &SyntaxToken| matches!(it.kind(), SyntaxKind::AND_KW | SyntaxKind::OR_KW);
        match Expr::cast(node.clone()) {
            Some(Expr::VariableRef(variable)) => {
                if let Some(name) = self.variable(variable.name()) {
                    self.push(Op::Read(self.reference(variable.syntax(), name)));
                }
            }
            Some(Expr::FunctionCall(call)) => self.function_call(&call),
            Some(Expr::BinaryExpr(operation))
                if operation.operators().next().is_some_and(|it| is_lazy(&it)) =>
            {
                self.first_and_perhaps_the_rest(&node);
            }
            Some(Expr::IfExpr(_)) => self.perhaps(true, |this| this.children(&node)),
            _ => self.children(&node),
        }
    }

    fn first_and_perhaps_the_rest(&mut self, node: &SyntaxNode) {
        let mut children = node.children().map(Task::Visit);
        self.tasks.extend(children.next());
        self.perhaps(true, |this| this.tasks.extend(children));
    }

    /// `None` if a part that it needs is missing.
    fn statement(&mut self, statement: Stmt) -> Option<()> {
        match &statement {
            Stmt::StyleRule(rule) => {
                if let Some(selector) = rule.selector() {
                    self.children(selector.syntax());
                    self.push(Op::Place(Placed::of_rule(&selector, self.start)));
                }
                self.block(Block::StyleRule, rule.block());
            }
            Stmt::Declaration(declaration) => {
                let name = declaration.name()?;
                if !is_right_in_style_rule(&statement) {
                    self.push(Op::Place(Placed::Declaration(self.range(&name))));
                }
                self.visit(Some(name).filter(|it| !matches!(it, AnyName::Name(_))));
                self.visit(declaration.value());
                self.block(Block::Nested, declaration.nested());
            }
            Stmt::VariableDecl(declaration) => self.assignment(declaration)?,
            Stmt::UseRule(rule) => self.use_rule(rule)?,
            Stmt::ForwardRule(rule) => self.forward_rule(rule)?,
            Stmt::ImportRule(rule) => {
                for import in rule.imports() {
                    match import.url().filter(|_| !import.is_plain_css()) {
                        Some(url) => self.push(Op::Import(self.range(&url))),
                        None => self.visit(Some(import)),
                    }
                }
            }
            Stmt::MixinRule(rule) => {
                self.callable(
                    self.name(BindingKind::Mixin, &rule.name()?),
                    rule.parameters(),
                    rule.body(),
                );
            }
            Stmt::FunctionRule(rule) => {
                self.callable(
                    self.name(BindingKind::Function, &rule.name()?),
                    rule.parameters(),
                    rule.body(),
                );
            }
            Stmt::IncludeRule(rule) => self.include(rule)?,
            Stmt::ContentRule(rule) => {
                let arguments = self.arguments(rule.arguments().as_ref());
                self.writer.note_content(arguments, self.range(rule));
                self.visit(rule.arguments());
            }
            Stmt::ReturnRule(rule) => {
                self.visit(rule.expr());
                self.tasks.push(Task::NoteReturn);
            }
            Stmt::IfRule(rule) => {
                self.visit(rule.condition());
                self.perhaps(true, |this| {
                    this.block(Block::Control, rule.body());
                    for clause in rule.else_clauses() {
                        this.visit(clause.condition());
                        this.block(Block::Control, clause.body());
                    }
                });
            }
            Stmt::EachRule(rule) => {
                self.visit(rule.list());
                self.repeat(
                    rule.variables(),
                    None,
                    rule.list().is_some_and(has_items),
                    rule.body(),
                );
            }
            Stmt::ForRule(rule) => {
                self.visit(rule.start());
                self.visit(rule.end());
                let is_inclusive =
                    rule.bound().is_some_and(|it| it.kind() == SyntaxKind::THROUGH_KW);
                self.repeat(rule.variable_token(), None, is_inclusive, rule.body());
            }
            Stmt::WhileRule(rule) => self.repeat(None, rule.condition(), false, rule.body()),
            Stmt::ExtendRule(rule) => {
                let selector = rule.selector()?;
                self.children(selector.syntax());
                if !is_right_in_style_rule(&statement) {
                    self.push(Op::Place(Placed::Extend(self.range(&selector))));
                }
                self.push(Op::Fault(Box::new(unextendable(&selector, self.start)?)));
            }
            Stmt::AtRootRule(rule) => {
                self.visit(rule.query());
                self.block(Block::of_at_root(rule), rule.body());
                self.block(Block::of_at_root(rule), rule.style_rule());
            }
            Stmt::MediaRule(rule) => {
                self.visit(rule.queries());
                self.block(Block::Nested, rule.body());
            }
            Stmt::SupportsRule(rule) => {
                self.visit(rule.condition());
                self.block(Block::Nested, rule.body());
            }
            Stmt::CssAtRule(rule) => {
                self.visit(rule.name());
                self.visit(rule.prelude());
                self.block(Block::of_css_rule(rule), rule.body());
            }
            // Sass drops a function's comments unread.
            Stmt::InterpolatedComment(comment)
                if comment
                    .syntax()
                    .ancestors()
                    .any(|it| it.kind() == SyntaxKind::FUNCTION_RULE) => {}
            _ => self.children(statement.syntax()),
        }
        Some(())
    }

    fn assignment(&mut self, declaration: &ast::VariableDecl) -> Option<()> {
        let target = self.reference(declaration.syntax(), self.variable(declaration.name())?);
        let (mut is_default, mut is_global) = (false, false);
        for flag in declaration.flags().filter_map(|it| it.name()) {
            is_default |= flag.text() == "default";
            is_global |= flag.text() == "global";
        }
        if is_default && target.namespace.is_none() {
            self.tasks.push(Task::Open(Op::Default(target.name.key.clone())));
            self.visit(declaration.value());
            self.tasks.push(Task::Close);
        } else {
            self.perhaps(is_default, |this| this.visit(declaration.value()));
        }
        self.push(Op::Assign(Assignment { target, is_default, is_global }));
        Some(())
    }

    fn load(
        &mut self,
        url: Option<ast::StringLiteral>,
        with: Option<ast::Configuration>,
    ) -> Option<Load> {
        self.writer.outline.has_modules = true;
        let (url, mut configured) = (url?, Vec::new());
        for variable in with.iter().flat_map(ast::Configuration::variables) {
            let is_default = variable.flag().is_some();
            self.perhaps(is_default, |this| this.visit(variable.value()));
            configured.extend(self.variable(variable.name()).map(|name| (name, is_default)));
        }
        Some(Load { url: url.value()?.into(), range: self.range(&url), configured })
    }

    fn use_rule(&mut self, rule: &ast::UseRule) -> Option<()> {
        let load = self.load(rule.url(), rule.configuration())?;
        let range =
            rule.use_alias().and_then(|it| it.name()).map_or(load.range, |it| self.range(&it));
        let namespace = rule.namespace().map(|it| Name::new(BindingKind::Namespace, &it, range));
        if let Some(name) = &namespace
            && let Some(earlier) = self.namespaces.insert(name.written.clone(), range)
        {
            let message = format!("there is already a module with the namespace `{name}`");
            let fault = Diagnostic::error(codes::SASS_DUPLICATE_NAMESPACE, range, message)
                .with_label(earlier, "the other is here")
                .with_note("give one of them another with `as`");
            self.push(Op::Fault(Box::new(fault)));
        }
        self.push(Op::Use(Box::new(Use { load, namespace })));
        Some(())
    }

    fn forward_rule(&mut self, rule: &ast::ForwardRule) -> Option<()> {
        let load = self.load(rule.url(), rule.configuration())?;
        let prefix = rule.forward_prefix().and_then(|it| it.name());
        let prefix =
            prefix.map(|it| self.name(BindingKind::Mixin, &it).key.text).unwrap_or_default();
        let filter = rule.member_filter().map(|filter| {
            let callables = filter.names().flat_map(|name| {
                [BindingKind::Mixin, BindingKind::Function].map(|kind| self.name(kind, &name))
            });
            let variables = filter.variable_refs().filter_map(|it| self.variable(it.name()));
            let names: Vec<_> = callables.chain(variables).collect();
            let keys = names.iter().map(|name| name.key.clone()).collect();
            Filter { shows: filter.show_token().is_some(), names, keys }
        });
        self.push(Op::Forward(Box::new(Forward {
            load,
            prefix,
            filter: filter.unwrap_or_default(),
        })));
        Some(())
    }

    fn repeat(
        &mut self,
        variables: impl IntoIterator<Item = SyntaxToken>,
        condition: Option<Expr>,
        is_sure_to_run: bool,
        body: Option<ast::Block>,
    ) {
        self.push(Op::Enter(Block::Control));
        for token in variables {
            let name = self.variable(Some(token));
            self.tasks.extend(name.map(|it| Task::Push(Op::Bind(it, BindingKind::Variable))));
        }
        self.tasks.push(Task::Open(Op::Repeat(Vec::new())));
        self.visit(condition);
        self.perhaps(!is_sure_to_run, |this| this.visit(body));
        self.tasks.extend([Task::Close, Task::Push(Op::Leave)]);
    }

    fn callable(
        &mut self,
        name: Name,
        parameters: Option<ast::Parameters>,
        body: Option<ast::Block>,
    ) {
        self.tasks.push(Task::Open(Op::Define(name, Arc::default())));
        let signature = self.signature(parameters.as_ref());
        self.body(parameters, body);
        self.tasks.push(Task::CloseCallable(Box::new(signature)));
    }

    fn body(&mut self, parameters: Option<ast::Parameters>, body: Option<ast::Block>) {
        self.push(Op::Enter(Block::Elsewhere));
        for parameter in parameters.iter().flat_map(ast::Parameters::parameters) {
            let Some(name) = self.variable(parameter.name()) else { continue };
            let default = parameter.default_value();
            self.perhaps(default.is_some(), |this| this.visit(default));
            self.push(Op::Bind(name, BindingKind::Parameter));
        }
        self.visit(body);
        self.push(Op::Leave);
    }

    /// Also gives the parameter that takes the rest.
    fn signature(&self, parameters: Option<&ast::Parameters>) -> (Signature, Option<Name>) {
        let (mut signature, mut rest) = (Signature::default(), None);
        for parameter in parameters.into_iter().flat_map(ast::Parameters::parameters) {
            let Some(name) = self.variable(parameter.name()) else { continue };
            match parameter.ellipsis_token() {
                Some(_) => (signature.rest, rest) = (Rest::Any, Some(name)),
                None => {
                    signature.push(name.key.text, name.range, parameter.default_value().is_some())
                }
            }
        }
        (signature, rest)
    }

    fn arguments(&self, list: Option<&ast::Arguments>) -> Arguments {
        let mut arguments = Arguments::default();
        for argument in list.into_iter().flat_map(ast::Arguments::arguments) {
            match argument {
                Argument::NamedArgument(named) => {
                    arguments.named.extend(self.variable(named.name()))
                }
                Argument::RestArgument(_) => arguments.has_rest = true,
                _ => arguments.positional += 1,
            }
        }
        arguments
    }

    fn include(&mut self, rule: &ast::IncludeRule) -> Option<()> {
        let callee = self.reference(rule.syntax(), self.name(BindingKind::Mixin, &rule.name()?));
        let (list, using, content) = (rule.arguments(), rule.using_clause(), rule.content());
        let (arguments, has_content) =
            (self.arguments(list.as_ref()), using.is_some() || content.is_some());
        if let Some(list) = &list {
            reflection::note_configuration(&mut self.writer.outline, &callee.name.key, list);
        }
        self.visit(list);
        let parameters = using.and_then(|it| it.parameters());
        let block = has_content.then(|| Box::new(self.signature(parameters.as_ref()).0));
        let call = Call {
            callee,
            arguments,
            content: block,
            is_output: false,
            calculation: Calculation::No,
        };
        self.tasks.push(Task::Open(Op::Call(Box::new(call))));
        if has_content {
            self.tasks.push(Task::Open(Op::Repeat(Vec::new())));
            self.body(parameters, content);
            self.tasks.push(Task::Close);
        }
        self.tasks.push(Task::Close);
        Some(())
    }

    fn function_call(&mut self, call: &ast::FunctionCall) {
        // `--a()` is always CSS's.
        let name = call.name().and_then(|it| ast::Name::cast(it.syntax().clone()));
        let (Some(name), Some(list)) =
            (name.filter(|it| !it.text().starts_with("--")), call.arguments())
        else {
            return self.children(call.syntax());
        };
        let callee = self.reference(call.syntax(), self.name(BindingKind::Function, &name));
        let is_bare = callee.namespace.is_none();
        match is_bare && name.text() == "if" {
            true => self.first_and_perhaps_the_rest(list.syntax()),
            false => self.children(list.syntax()),
        }
        let lookup =
            reflection::note(&mut self.writer.outline, &callee.name.key, &list, self.start);
        self.tasks.extend(lookup.map(Task::Push));
        let calculation = match is_bare {
            true => calculation::classify(call, &callee.name.key.text, self.start),
            false => Calculation::No,
        };
        let arguments = self.arguments(Some(&list));
        let mut outer = call.syntax().ancestors().skip(1).map(|it| it.kind());
        let holder =
            outer.find(|it| !matches!(it, SyntaxKind::SPACE_LIST | SyntaxKind::COMMA_LIST));
        let is_output = holder == Some(SyntaxKind::DECLARATION);
        self.push(Op::Call(Box::new(Call {
            callee,
            arguments,
            content: None,
            is_output,
            calculation,
        })));
    }
}

fn is_right_in_style_rule(statement: &Stmt) -> bool {
    statement.syntax().ancestors().nth(2).is_some_and(|it| it.kind() == SyntaxKind::STYLE_RULE)
}

/// Whether `list` is written out, with at least one item.
fn has_items(list: Expr) -> bool {
    let inner = if let Expr::ParenExpr(group) = list { group.expr() } else { Some(list) };
    matches!(inner, Some(Expr::SpaceList(_) | Expr::CommaList(_) | Expr::Map(_)))
}
