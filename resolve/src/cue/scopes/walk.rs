//! Walks a file, and matches each name with its declaration.
//!
//! The steps wait on a stack of their own, so that no tree is too high to walk.

use tercet_syntax::cue::ast::{self, Clause, Decl, Expr, FieldValue, Label};
use tercet_syntax::cue::{SyntaxKind, SyntaxNode};
use tercet_syntax::{AstNode, Diagnostic, TextRange};

use super::declare::Environment;
use super::file::{BindingKind, FileScopes, Role};
use crate::model::codes;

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
    allows_try: bool,
    in_try: bool,
}

pub(super) fn analyze(file: &ast::SourceFile) -> FileScopes {
    let environment = Environment::default();
    let mut walker = Walker {
        environment,
        steps: Vec::new(),
        pattern: None,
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
                // Only the specification's grammar lets an embedding have an alias, and does not ask that it be used.
                Some(Decl::Embedding(embedding)) => self.open_for_alias(embedding.value()),
                _ => {}
            },
        }
        self.then(node.children().map(Step::Visit));
    }

    /// Opens the scope of the `X` in `{X=value}`, if the `element` has such an alias.
    fn open_for_alias(&mut self, element: Option<ast::Element>) {
        if let Some(ast::Element::AliasExpr(alias)) = &element {
            self.open(alias);
            self.environment.declare_inner_alias(element);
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
        match self.environment.lookup(name) {
            None if name == "_" => {}
            None => self.environment.found.free.push((name.into(), range)),
            Some((binding, depth)) => {
                self.environment.found.bindings[binding].uses.push(range);
                if self
                    .pattern
                    .is_some_and(|(outermost, innermost)| (outermost..=innermost).contains(&depth))
                {
                    self.refuse(
                        range,
                        format!(
                            "`{name}` in this pattern refers to what the pattern is matched against"
                        ),
                    );
                }
            }
        }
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
        for clause in comprehension.clauses() {
            let operand = clause.syntax().children().find_map(Expr::cast);
            let is_try = matches!(clause, Clause::TryClause(_));
            if is_try && !self.allows_try {
                self.refuse(
                    clause.syntax().text_range(),
                    "`try` needs `@experiment(try)` at the top of the file",
                );
            }
            tries_body |= is_try && operand.is_none();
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
            Expr::PostfixExpr(postfix)
                if postfix.operator().is_some_and(|mark| mark.kind() == SyntaxKind::QUESTION)
                    && !self.in_try =>
            {
                self.refuse(range, "a reference with `?` must be within a `try` clause");
            }
            Expr::StringExpr(string) if has_unicode_escape(string) && string.parts().is_none() => {
                let message = "this string has half of a surrogate pair without the other";
                let diagnostic =
                    Diagnostic::error(tercet_syntax::codes::INVALID_ESCAPE, range, message);
                self.environment.found.diagnostics.push(diagnostic);
            }
            _ => {}
        }
    }
}

fn has_unicode_escape(string: &ast::StringExpr) -> bool {
    let green = string.syntax().green();
    let mut texts =
        green.children().filter_map(|child| child.into_token()).map(|token| token.text());
    texts.any(|text| text.contains('\\') && text.contains(['u', 'U']))
}
