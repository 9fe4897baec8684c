//! What cannot be worked out is printed as it is written, with each name made to fit its new place.
//!
//! A name becomes the path of its field, if that is printed and nothing hides it, and else the field's value.

use std::ptr;

use super::{Printer, is_plain, label_text};
use crate::ir::{Comprehension, Expr, ExprKind, FreeReference, FreeReferences, Span};
use crate::unify::{Env, Site, Step, Term, V, Val, literal};

type Scope<'e> = Option<&'e Env<'e>>;

/// What a pattern calls the label that it matches.
const LABEL: &str = "Label_";

impl<'e> Printer<'_, 'e> {
    pub(super) fn term(&mut self, term: Term<'e>) -> String {
        match term {
            Term::Expr(expr, env) => self.expression(expr, env, 0),
            Term::Value(value) => self.operand(value),
            other => self.inline(self.evaluator.root([other])),
        }
    }

    /// `depth` scopes that have no value lie between `expr` and `env`.
    pub(super) fn expression(&mut self, expr: &'e Expr, env: Scope<'e>, depth: u32) -> String {
        if literal(expr).is_some() || expr.is_data() {
            return self.inline(self.evaluator.root([Term::Expr(expr, None)]));
        }
        let mut references = FreeReferences::default();
        references.add(expr, 0);
        self.rewritten(expr.span, references, env, depth)
    }

    pub(super) fn comprehension(
        &mut self,
        comprehension: &'e Comprehension,
        env: Scope<'e>,
    ) -> String {
        let mut references = FreeReferences::default();
        references.add_comprehension(comprehension, 0);
        self.rewritten(comprehension.span, references, env, 0)
    }

    pub(super) fn pattern_with(
        &mut self,
        labels: &str,
        value: &'e Expr,
        env: Scope<'e>,
        is_named: bool,
    ) -> String {
        let value = self.expression(value, env, u32::from(is_named));
        match value.contains(LABEL) {
            true => format!("[{LABEL}={labels}]: {value}"),
            false => format!("[{labels}]: {value}"),
        }
    }

    fn rewritten(
        &mut self,
        span: Span,
        mut references: FreeReferences<'e>,
        env: Scope<'e>,
        unbound: u32,
    ) -> String {
        let source = self.source(span).to_owned();
        references.0.sort_by_key(|reference| reference.expr.span.range.start());
        let (mut text, mut copied) = (String::new(), 0);
        for reference in
            references.0.iter().filter(|it| span.range.contains_range(it.expr.span.range))
        {
            let range =
                std::ops::Range::<usize>::from(reference.expr.span.range - span.range.start());
            if let Some(between) = source.get(copied..range.start) {
                text += between;
                text += &self.reference(reference, env, unbound);
                copied = range.end;
            }
        }
        text += source.get(copied..).unwrap_or_default();
        // The struct of `a: b: 1` has no braces of its own.
        let is_bare_field = tercet_syntax::cue::parse(&text, &Default::default())
            .tree()
            .declarations()
            .any(|it| matches!(it, tercet_syntax::cue::ast::Decl::Field(_)));
        if is_bare_field { format!("{{{text}}}") } else { text }
    }

    fn reference(&mut self, reference: &FreeReference<'e>, env: Scope<'e>, unbound: u32) -> String {
        let FreeReference { expr, depth } = *reference;
        match &expr.kind {
            ExprKind::Builtin(package, name) if package.is_empty() => return name.to_string(),
            ExprKind::Builtin(package, name) => {
                self.imports.insert(package.clone());
                return format!("{}.{name}", package.rsplit('/').next().unwrap_or(package));
            }
            ExprKind::Scope { up } if *up < depth + unbound => return LABEL.to_owned(),
            _ => {}
        }
        // The expression's own scopes are passed over, so any value will do for them.
        let env = (0..depth + unbound).fold(env, |env, _| self.evaluator.scope(env, Val::Null));
        let site = Site::at(self.evaluator.root([])).in_scope(env);
        match self.evaluator.resolve(site, expr) {
            Ok(value) => self.operand(value),
            // A field that is not there is selected from its struct, and so stays missing.
            Err(_) => match (&expr.kind, Env::up(env, scopes_up(expr)).map(|scope| scope.value)) {
                (ExprKind::Field { label, .. }, Some(Val::Vertex(outer))) => {
                    let field = outer.field(label).filter(|field| self.is_printed(field));
                    let path = field.and_then(|field| self.path_to(field));
                    path.unwrap_or_else(|| format!("{{}}.{}", label_text(label)))
                }
                _ => "{}.missing".to_owned(),
            },
        }
    }

    pub(super) fn operand(&mut self, value: Val<'e>) -> String {
        let Val::Vertex(vertex) = value else { return self.atom(value) };
        self.path_to(vertex).unwrap_or_else(|| {
            let text = self.inline(vertex);
            let is_whole = self.chosen(vertex).atom().is_some() && !text.starts_with('-');
            if is_whole { text } else { format!("{{{text}}}") }
        })
    }

    /// A value that lies within itself is cut off with `_`.
    pub(super) fn inline(&mut self, vertex: V<'e>) -> String {
        if self.inlined.iter().any(|known| ptr::eq(*known, vertex)) {
            return "_".to_owned();
        }
        self.inlined.push(vertex);
        let text = self.value(vertex);
        self.inlined.pop();
        text
    }

    fn path_to(&self, target: V<'e>) -> Option<String> {
        let (mut steps, mut field) = (Vec::new(), target);
        let nearest = loop {
            let outer = field.container().filter(|_| self.is_printed(field))?;
            steps.push(field.step());
            match self.open.iter().rposition(|open| ptr::eq(*open, outer)) {
                Some(index) => break index,
                None => field = outer,
            }
        };
        let first = field.label().filter(|label| is_plain(label))?;
        if self.open[nearest + 1..].iter().any(|inner| inner.field(first).is_some()) {
            return None;
        }
        let selector = |step: &Step| match step {
            Step::Field(label) => format!(".{}", label_text(label)),
            Step::Element(index) => format!("[{index}]"),
        };
        Some(first.name.to_string() + &steps.iter().rev().skip(1).map(selector).collect::<String>())
    }
}

fn scopes_up(reference: &Expr) -> u32 {
    if let ExprKind::Field { up, .. } = reference.kind { up } else { 0 }
}
