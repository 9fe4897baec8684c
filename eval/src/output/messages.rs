//! The words for each problem.

use super::describe;
use super::report::Files;
use crate::ir::{Label, Operator, Presence};
use crate::kinds::Kinds;
use crate::unify::{Fault, Problem, Term, Val};

pub(super) fn message(fault: &Fault, files: &Files) -> String {
    let side = |(kinds, atom): (Kinds, Option<Val>)| match atom {
        Some(atom) => format!("{} ({kinds})", describe::value(atom)),
        None => kinds.to_string(),
    };
    match fault.problem {
        Problem::Atoms(a, b) => {
            format!("{} conflicts with {}", describe::value(b), describe::value(a))
        }
        Problem::Kinds([a, b]) => format!("{} conflicts with {}", side(b), side(a)),
        Problem::OutOfBound(value, bound) => {
            format!("{} is not {}", describe::value(value), describe::bound(bound))
        }
        Problem::Invalid(value, validator, cause) => {
            let failure = format!(
                "{} does not satisfy {}",
                describe::value(value),
                describe::validator(validator)
            );
            match cause {
                Some(cause) => {
                    format!("{failure}: {}{}", place_within(fault, cause), message(cause, files))
                }
                None => failure,
            }
        }
        Problem::NotAllowed(label, _) => format!("the field `{label}` is not allowed"),
        Problem::NoChoice(value, choices) => {
            let mut choices: Vec<_> =
                choices.iter().map(|&choice| written(choice, files)).collect();
            choices.dedup();
            format!(
                "{} is none of {}",
                describe::value(value),
                describe::joined(choices.into_iter(), " | ")
            )
        }
        Problem::Nearest(inner) => message(inner, files),
        Problem::NotConcrete(vertex) if vertex.is_reference_cycle() => {
            "its references lead in a circle, and so give it no value".to_owned()
        }
        Problem::NotConcrete(vertex) => {
            let value = describe::value(Val::Vertex(vertex));
            match vertex.label().filter(|_| !std::ptr::eq(vertex, fault.vertex)) {
                Some(label) => format!("this needs `{label}`, which is {value} and not concrete"),
                None if vertex.alternatives().is_empty() => format!("{value} is not concrete"),
                None => format!("{value} has no one default, and so is not concrete"),
            }
        }
        Problem::Cycle => "the value depends on itself".to_owned(),
        Problem::Awaited(label) => format!("whether `{label}` is there depends on this value"),
        Problem::Absent(label, outer) => match outer.field(label).map(|field| field.presence()) {
            Some(Presence::Required) => format!("the required field `{label}` is missing"),
            _ if outer.declared_labels().any(|it| it == label) => {
                format!("the optional field `{label}` is not given")
            }
            _ => format!("there is no field `{label}`"),
        },
        Problem::Skipped => "a field that is marked with `?` is not there".to_owned(),
        Problem::Undefined(label, _) => format!("the closed struct has no field `{label}`"),
        Problem::NoElement { length, index, .. } => {
            format!("a list of {length} elements has none at {index}")
        }
        Problem::Required => "this required field is missing".to_owned(),
        Problem::Uncalled(builtin) => format!("`{builtin}` is a function, and is not called"),
        Problem::Bottom => "this is `_|_`".to_owned(),
        Problem::Operands(operator, a, b) => {
            let has_list = [a, b].iter().any(|it| it.kinds() == Kinds::LIST);
            let advice = match operator {
                Operator::Add if a.kinds() == b.kinds() && has_list => {
                    "; join lists with `list.Concat([a, b])`"
                }
                Operator::Multiply if has_list => "; repeat a list with `list.Repeat(a, count)`",
                _ => "",
            };
            let [a, b] = [a, b].map(describe::value);
            format!("`{}` cannot take {a} and {b}{advice}", operator.text())
        }
        Problem::EmptyRange(kinds, bounds) => {
            let [low, high] = bounds.map(describe::bound);
            format!("no {kinds} is both {low} and {high}")
        }
        Problem::InvalidRegex(source, why) => {
            format!("{} is no regular expression: {why}", describe::value(Val::String(source)))
        }
        Problem::Explicit(message) | Problem::Other(_, message) => message.to_owned(),
    }
}

/// Which field of a validator's value its `cause` lies in.
fn place_within<'e>(fault: &Fault<'e>, cause: &Fault<'e>) -> String {
    let label = cause.vertex.label().filter(|_| !std::ptr::eq(cause.vertex, fault.vertex));
    label.map(|label| format!("at `{label}`, ")).unwrap_or_default()
}

fn written(term: Term, files: &Files) -> String {
    match term {
        Term::Expr(expr, _) => {
            let words = files.text(expr.span).unwrap_or("...").split_whitespace();
            describe::shortened(&words.collect::<Vec<_>>().join(" "))
        }
        Term::Value(Val::Vertex(vertex)) | Term::Definition(vertex) | Term::Data(vertex) => {
            vertex.terms().next().map(|first| written(first, files)).unwrap_or_default()
        }
        Term::Value(atom) => describe::value(atom),
        Term::List(_) => "[...]".to_owned(),
        Term::Fields(_) => "{...}".to_owned(),
    }
}

pub(super) fn notes(fault: &Fault) -> Option<String> {
    let (wanted, outer) = match fault.problem {
        Problem::Nearest(inner) if matches!(inner.problem, Problem::NoChoice(..)) => return None,
        Problem::Nearest(inner) => {
            let note = "no arm of the disjunction fits, and this is what is wrong in the nearest";
            return notes(inner).or_else(|| Some(note.to_owned()));
        }
        Problem::NotAllowed(label, _) => (label, fault.vertex.container()?),
        Problem::Absent(label, outer) | Problem::Undefined(label, outer) => (label, outer),
        _ => return None,
    };
    let made = outer.fields().into_iter().filter_map(|field| field.label());
    let others = outer.declared_labels().chain(made).filter(|label| *label != wanted);
    let name = wanted.name.to_lowercase();
    let distance = |label: &Label| strsim::osa_distance(&name, &label.name.to_lowercase());
    let nearest = others.map(|label| (distance(label), label.to_string())).min();
    let near = nearest.filter(|(distance, _)| {
        *distance <= name.len().div_ceil(3).min(3) && *distance < name.len()
    });
    near.map(|(_, label)| format!("did you mean `{label}`?"))
}
