//! The path that `--path` gives: labels, some of which are computed from the value that is placed.

use tercet_syntax::AstNode;
use tercet_syntax::cue::{self, ast};

use super::refusal;
use crate::error::Error;
use crate::ir::Label;
use crate::kinds::Kinds;
use crate::load;
use crate::value::Value;

/// Each label makes the data one level deeper.
const MOST_STEPS: usize = 100;

pub(super) struct Path(Vec<Step>);

enum Step {
    Fixed(Label),
    /// An expression that gives a string.
    Computed(String),
}

impl Path {
    /// Each of `parts` is an expression, or labels that each end in `:`. A hidden label belongs to `package`.
    pub(super) fn parse(parts: &[String], package: u32) -> Result<Self, Error> {
        let mut steps = Vec::new();
        for part in parts {
            let parse = cue::parse(part, &Default::default());
            if !parse.has_errors() && load::only_expression(&parse.tree()).is_some() {
                steps.push(Step::Computed(part.clone()));
                continue;
            }
            steps.extend(labels(part, package).ok_or_else(|| {
                refusal(format!(
                    "the path `{part}` is neither an expression, as in `metadata.name`, nor labels, as in `a: \"b\":`"
                ))
            })?);
        }
        if steps.len() > MOST_STEPS {
            return Err(refusal(format!("a path can have at most {MOST_STEPS} labels")));
        }
        Ok(Path(steps))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `scope` gives the value whose fields the expressions can name. An error is a message.
    pub(super) fn labels(&self, scope: impl FnOnce() -> Value) -> Result<Vec<Label>, String> {
        let scope = std::cell::LazyCell::new(scope);
        let label = |step: &Step| match step {
            Step::Fixed(label) => Ok(label.clone()),
            Step::Computed(expression) => computed_label(expression, &scope)
                .map_err(|why| format!("the path `{expression}` gives no label: {why}")),
        };
        self.0.iter().map(label).collect()
    }
}

fn computed_label(expression: &str, scope: &Value) -> Result<Label, String> {
    let message = |error: Error| {
        let diagnostics = error.failures().iter().flat_map(|it| &it.report.diagnostics);
        diagnostics.map(|it| &*it.message).collect::<Vec<_>>().join("; ")
    };
    let value = scope.lookup(expression).map_err(message)?;
    if !value.kinds().map_err(message)?.meets(Kinds::STRING) {
        return Err("its value is not a string; `\"\\(x)\"` makes a string of a number".to_owned());
    }
    Ok(Label::of_key(&value.deserialize::<String>().map_err(message)?))
}

/// The steps of `a: "b": (c):`, which is read as a field whose value is left out.
fn labels(text: &str, package: u32) -> Option<Vec<Step>> {
    let parse = cue::parse(&format!("{text} _"), &Default::default());
    let declarations: Vec<_> = parse.tree().declarations().collect();
    let ([ast::Decl::Field(outermost)], false) = (&declarations[..], parse.has_errors()) else {
        return None;
    };
    let inner = |field: &ast::Field| ast::Field::cast(field.value()?.syntax().clone());
    let fields: Vec<_> = std::iter::successors(Some(outermost.clone()), inner).collect();
    if fields.last()?.value()?.syntax().text() != "_" {
        return None;
    }
    let step = |field: &ast::Field| match field.label()? {
        ast::Label::Name(name) => Some(Step::Fixed(Label::identifier(name.text(), package))),
        ast::Label::StringExpr(string) => Some(match string.value() {
            Some(name) => Step::Fixed(Label::quoted(&name)),
            None => Step::Computed(string.syntax().to_string()),
        }),
        ast::Label::DynamicLabel(label) => Some(Step::Computed(label.syntax().to_string())),
        _ => None,
    };
    fields.iter().map(step).collect()
}
