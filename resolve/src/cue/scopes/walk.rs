//! Walks a file, and matches each name with its declaration.
//!
//! The steps wait on a stack of their own, so that no tree is too high to walk.

use tercet_syntax::cue::ast::{self, Clause, Decl, Expr, FieldValue, Label};
use tercet_syntax::cue::{SyntaxKind, SyntaxNode};
use tercet_syntax::{AstNode, CueGrammar, Diagnostic, TextRange};

use super::declare::Environment;
use super::expressions;
use super::file::{BindingKind, FileScopes, Free, Role};
use super::predeclared::Predeclared;
use crate::model::codes;

const ONLY_FIELDS_ARE_TRIED: &str = "`?` can follow only a field, a selector or an index";

enum Step {
    Visit(SyntaxNode),
    /// Visit a field whose names have been declared. Its label comes along, as finding that again would allocate.
    VisitField(ast::Field, Option<Label>),
    /// Leave scopes until this many are open.
    PopTo(usize),
    /// Open the scope of a clause's variables, which last to the end of this range.
    EnterClause(Clause, TextRange),
    /// Open the scope of a value's alias.
    EnterAlias(ast::AliasExpr),
    /// Say of the innermost scope whether the walk is in a value, and which `let` is hidden.
    SetValue(bool, Option<TextRange>),
    /// Say how deep the scopes lie that the pattern being walked would be matched against.
    SetPattern(Option<(usize, usize)>),
    /// Say whether the walk is within `try`.
    SetTry(bool),
}

struct Walker {
    environment: Environment,
    /// The next step is the last.
    steps: Vec<Step>,
    pattern: Option<(usize, usize)>,
    grammar: CueGrammar,
    allows_try: bool,
    in_try: bool,
}

pub(super) fn analyze(file: &ast::SourceFile, grammar: CueGrammar) -> FileScopes {
    let environment = Environment::default();
    let mut walker = Walker {
        environment,
        steps: Vec::new(),
        pattern: None,
        grammar,
        allows_try: file.has_experiment("try"),
        in_try: false,
    };
    walker.environment.push(file.syntax().text_range());
    file.import_specs().for_each(|spec| walker.environment.declare_import(&spec));
    walker.declarations(file.declarations());
    while let Some(step) = walker.steps.pop() {
        walker.take(step);
    }
    walker.environment.found
}

fn visit(node: Option<impl AstNode<Language = tercet_syntax::cue::Cue>>) -> Option<Step> {
    Some(Step::Visit(node?.syntax().clone()))
}

impl Walker {
    /// Makes `steps` the next, in their order.
    fn then(&mut self, steps: impl IntoIterator<Item = Step>) {
        let start = self.steps.len();
        self.steps.extend(steps);
        self.steps[start..].reverse();
    }

    /// Opens a scope that lasts until the steps added after this call have been taken.
    fn open(&mut self, node: &impl AstNode) {
        self.steps.push(Step::PopTo(self.environment.scopes.len()));
        self.environment.push(node.syntax().text_range());
    }

    fn refuse(&mut self, range: TextRange, message: impl Into<String>) {
        self.environment.found.diagnostics.push(Diagnostic::error(
            codes::CUE_INVALID_USE,
            range,
            message,
        ));
    }

    fn take(&mut self, step: Step) {
        match step {
            Step::Visit(node) => self.node(node),
            Step::VisitField(field, label) => self.field(&field, label),
            Step::PopTo(depth) => self.environment.pop_to(depth),
            Step::EnterClause(clause, range) => self.enter_clause(&clause, range),
            Step::EnterAlias(alias) => {
                self.environment.push(alias.syntax().text_range());
                self.environment.declare_name(
                    alias.name(),
                    BindingKind::Alias,
                    Role::Alias { value: None },
                );
            }
            Step::SetValue(in_value, hidden) => {
                if let Some(scope) = self.environment.scopes.last_mut() {
                    (scope.in_value, scope.hidden) = (in_value, hidden);
                }
            }
            Step::SetPattern(depths) => self.pattern = depths,
            Step::SetTry(in_try) => self.in_try = in_try,
        }
    }

    fn node(&mut self, node: SyntaxNode) {
        match Expr::cast(node.clone()) {
            Some(Expr::NameRef(name)) => return self.reference(&name),
            Some(Expr::StructLit(literal)) => {
                self.open(&literal);
                return self.declarations(literal.declarations());
            }
            Some(expression) => self.check(&expression),
            None => match Decl::cast(node.clone()) {
                // In `a: b: 1`, the second field is a struct of its own.
                Some(Decl::Field(field)) => {
                    self.open(&field);
                    return self.declarations([Decl::Field(field)]);
                }
                Some(Decl::Comprehension(comprehension)) => {
                    return self.comprehension(&comprehension);
                }
                Some(Decl::LetClause(clause)) => {
                    let own = clause.name().map(|name| name.syntax().text_range());
                    let value = visit(clause.value());
                    let steps =
                        [Some(Step::SetValue(true, own)), value, Some(Step::SetValue(false, None))];
                    return self.then(steps.into_iter().flatten());
                }
                None if node.kind() == SyntaxKind::ALIAS_EXPR => self.open_for_alias(&node),
                _ => {}
            },
        }
        self.then(node.children().map(Step::Visit));
    }

    /// Opens the scope of the `X` in `{X=value}` and `[X=value]`. Only the specification has these, and it does not
    /// ask that `X` be used.
    fn open_for_alias(&mut self, alias: &SyntaxNode) {
        let place = alias.parent().map(|it| it.kind());
        if place == Some(SyntaxKind::LIST_LIT) && self.grammar != CueGrammar::Spec {
            self.refuse(alias.text_range(), "a list's element cannot have an alias");
        }
        if let (Some(SyntaxKind::EMBEDDING | SyntaxKind::LIST_LIT), Some(element)) =
            (place, ast::Element::cast(alias.clone()))
        {
            self.open(&element);
            self.environment.declare_inner_alias(Some(element));
        }
    }

    fn declarations(&mut self, declarations: impl IntoIterator<Item = Decl>) {
        let start = self.steps.len();
        for declaration in declarations {
            if let Decl::LetClause(clause) = &declaration {
                self.environment.hoist_let(clause);
            }
            self.steps.push(match declaration {
                Decl::Field(field) => {
                    let label = field.label();
                    label.iter().for_each(|label| self.environment.hoist_field(&field, label));
                    Step::VisitField(field, label)
                }
                other => Step::Visit(other.syntax().clone()),
            });
        }
        self.steps[start..].reverse();
    }

    fn reference(&mut self, reference: &ast::NameRef) {
        let (name, range) = (reference.text(), reference.syntax().text_range());
        let parent = reference.syntax().parent();
        let is_tried = self.in_try
            && parent.clone().and_then(ast::PostfixExpr::cast).is_some_and(|it| is_question(&it));
        let Some((binding, depth)) = self.environment.lookup(name) else {
            let is_selected_from = parent.is_some_and(|it| it.kind() == SyntaxKind::SELECTOR_EXPR);
            let free = (name != "_").then(|| Free { name: name.into(), range, is_selected_from });
            self.environment.found.free.extend(free);
            let fault = match is_tried {
                true => {
                    Some(Diagnostic::error(codes::CUE_INVALID_USE, range, ONLY_FIELDS_ARE_TRIED))
                }
                false => self.type_as_operand(reference),
            };
            return self.environment.found.if_predeclared.extend(fault.map(|it| (name.into(), it)));
        };
        let local = &mut self.environment.found.bindings[binding];
        local.uses.push(range);
        match local.role {
            Role::IrregularLabelAlias => self.refuse(
                range,
                format!(
                    "`{name}` stands for a label that is hidden or a definition, and so no string"
                ),
            ),
            Role::Import | Role::LabelAlias | Role::Alias { value: Some(_) } if is_tried => {
                self.refuse(range, ONLY_FIELDS_ARE_TRIED)
            }
            _ => {}
        }
        if self
            .pattern
            .is_some_and(|(outermost, innermost)| (outermost..=innermost).contains(&depth))
        {
            self.refuse(
                range,
                format!("`{name}` in this pattern refers to what the pattern is matched against"),
            );
        }
    }

    /// The error for the `int` of `int + 1`. The specification leaves that to evaluation.
    fn type_as_operand(&self, reference: &ast::NameRef) -> Option<Diagnostic> {
        let operation = expressions::must_be_concrete(reference.syntax())?;
        let is_type = Predeclared::named(reference.text()).is_some_and(Predeclared::is_type);
        (is_type && self.grammar != CueGrammar::Spec)
            .then(|| expressions::not_concrete(reference.syntax(), &operation))
    }

    fn field(&mut self, field: &ast::Field, label: Option<Label>) {
        let mut steps = Vec::new();
        match label {
            Some(Label::PatternLabel(label)) => {
                self.open(field);
                self.environment.declare_aliases(field, None);
                self.environment.declare_inner_alias(label.pattern());
                let scopes = &self.environment.scopes;
                let outermost =
                    scopes.iter().rposition(|scope| scope.in_value).map_or(0, |depth| depth + 1);
                steps.push(Step::SetPattern(Some((outermost, scopes.len() - 1))));
                steps.extend([Step::Visit(label.syntax().clone()), Step::SetPattern(self.pattern)]);
            }
            Some(Label::Name(_)) => {}
            label => steps.extend(visit(label)),
        }
        let (depth, value) = (self.environment.scopes.len(), field.value());
        if let Some(FieldValue::AliasExpr(alias)) = &value {
            steps.push(Step::EnterAlias(alias.clone()));
        }
        let in_value = [Step::SetValue(true, None)].into_iter().chain(visit(value));
        self.then(in_value.chain([Step::SetValue(false, None), Step::PopTo(depth)]));
        self.then(steps);
    }

    fn comprehension(&mut self, comprehension: &ast::Comprehension) {
        let end = comprehension
            .body()
            .map_or(comprehension.syntax().text_range(), |body| body.syntax().text_range())
            .end();
        let mut steps = Vec::new();
        let mut tries_body = self.in_try;
        let mut bare_try = None;
        for clause in comprehension.clauses() {
            if let Some(range) = bare_try.take() {
                self.refuse(range, "`try` with no name must be the last clause");
            }
            let operand = clause.syntax().children().find_map(Expr::cast);
            let is_try = matches!(clause, Clause::TryClause(_));
            if is_try && !self.allows_try {
                self.refuse(
                    clause.syntax().text_range(),
                    "`try` needs `@experiment(try)` at the top of the file",
                );
            }
            if is_try && operand.is_none() {
                (tries_body, bare_try) = (true, Some(clause.syntax().text_range()));
            }
            steps.push(Step::SetTry(self.in_try || is_try));
            steps.extend(visit(operand));
            let rest = TextRange::new(clause.syntax().text_range().end().min(end), end);
            steps.push(Step::EnterClause(clause, rest));
        }
        steps.push(Step::SetTry(tries_body));
        steps.extend(visit(comprehension.body()));
        steps.extend([Step::SetTry(self.in_try), Step::PopTo(self.environment.scopes.len())]);
        steps.extend(visit(comprehension.fallback()));
        self.then(steps);
    }

    fn enter_clause(&mut self, clause: &Clause, range: TextRange) {
        let kind = if matches!(clause, Clause::ForClause(_)) {
            BindingKind::ForVariable
        } else {
            BindingKind::Let
        };
        self.environment.push(range);
        for name in clause.syntax().children().filter_map(ast::Name::cast) {
            self.environment.declare_name(Some(name), kind, Role::Plain);
        }
    }

    /// The faults in an expression that `cue`'s parser leaves to its compiler.
    fn check(&mut self, expression: &Expr) {
        let range = expression.syntax().text_range();
        self.environment.found.diagnostics.extend(expressions::fault(expression, self.grammar));
        match expression {
            Expr::SelectorExpr(selection) => {
                let hidden =
                    selection.selector().filter(|selector| selector.text().starts_with('_'));
                let (Some(hidden), Some(Expr::NameRef(package))) = (hidden, selection.receiver())
                else {
                    return;
                };
                let found = self.environment.lookup(package.text());
                if found.is_some_and(|(binding, _)| {
                    self.environment.found.bindings[binding].role == Role::Import
                }) {
                    let message = format!(
                        "`{}` is hidden, and cannot be reached from outside its package",
                        hidden.text()
                    );
                    self.environment.found.diagnostics.push(Diagnostic::error(
                        codes::CUE_HIDDEN,
                        hidden.text_range(),
                        message,
                    ));
                }
            }
            Expr::PostfixExpr(postfix) if is_question(postfix) && !self.in_try => {
                self.refuse(range, "a reference with `?` must be within a `try` clause");
            }
            _ => {}
        }
    }
}

fn is_question(postfix: &ast::PostfixExpr) -> bool {
    postfix.operator().is_some_and(|mark| mark.kind() == SyntaxKind::QUESTION)
}
