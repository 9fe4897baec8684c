//! Values as CUE, concrete or not.
//!
//! Data is printed as it would be exported: with its defaults taken, and without hidden fields, optional fields
//! and patterns. A definition is a schema, and keeps all of those.

mod expressions;

use std::collections::BTreeSet;

use tercet_syntax::SmolStr;

use super::describe;
use super::report::Files;
use crate::ir::{Label, Presence, Span};
use crate::kinds::Kinds;
use crate::unify::{Constraint, Evaluator, Job, Labels, Pattern, Stalled, Term, V, Val};

const INDENT: &str = "    ";

pub(crate) fn write<'e>(evaluator: &Evaluator<'e>, vertex: V<'e>, files: &Files) -> String {
    let mut printer = Printer {
        evaluator,
        files,
        imports: BTreeSet::new(),
        open: Vec::new(),
        inlined: Vec::new(),
        is_schema: vertex.label().is_some_and(Label::is_definition),
        is_file: false,
    };
    let top = printer.chosen(vertex);
    printer.is_file =
        top.is_composite() && top.kinds() == Kinds::STRUCT && top.alternatives().is_empty();
    let body = match printer.is_file {
        true => Some(printer.declarations(top).join("\n")).filter(|text| !text.is_empty()),
        false => Some(printer.value(vertex)),
    };
    let imports: String =
        printer.imports.iter().map(|path| format!("import \"{path}\"\n")).collect();
    let gap = if imports.is_empty() { "" } else { "\n" };
    format!("{imports}{gap}{}", body.as_deref().unwrap_or("{}"))
}

struct Printer<'p, 'e> {
    evaluator: &'p Evaluator<'e>,
    files: &'p Files<'p>,
    imports: BTreeSet<SmolStr>,
    /// The structs and lists that are being printed, the innermost last.
    open: Vec<V<'e>>,
    /// The values that are being printed in place of references to them. These take one line.
    inlined: Vec<V<'e>>,
    is_schema: bool,
    /// Whether the top is a struct, whose fields are a file's and not indented.
    is_file: bool,
}

impl<'e> Printer<'_, 'e> {
    fn chosen(&self, vertex: V<'e>) -> V<'e> {
        let default = self.evaluator.default_of(vertex);
        default.filter(|_| !self.is_schema).unwrap_or(vertex.deref())
    }

    fn value(&mut self, vertex: V<'e>) -> String {
        let evaluator = self.evaluator;
        let print = || evaluator.budget.nested(vertex, || Ok(self.value_within_limits(vertex)));
        let text = evaluator.store.releasing(print).unwrap_or_default();
        // It stands for the texts of its parts, which are dropped by now.
        evaluator.store.hold(2 * text.len() as u64);
        let is_allowed = evaluator.budget.scan(vertex, text.len()).is_ok();
        if is_allowed { text } else { String::new() }
    }

    fn value_within_limits(&mut self, vertex: V<'e>) -> String {
        let value = self.chosen(vertex);
        if !value.alternatives().is_empty() {
            let arms = value.alternatives().iter();
            let arms = arms.map(|&(arm, is_default)| {
                format!("{}{}", if is_default { "*" } else { "" }, self.value(arm))
            });
            return arms.collect::<Vec<_>>().join(" | ");
        }
        let is_list_pending =
            || value.stalled().iter().any(|it| !matches!(it.task.job, Job::Choose));
        let mut parts = match (value.atom(), value.kinds()) {
            _ if value.error().is_some() => return "_|_".to_owned(),
            (Some(atom), _) if value.fault().is_none() => return self.atom(atom),
            (_, Kinds::STRUCT) if value.is_composite() => {
                let declarations = self.declarations(value);
                vec![self.enclosed(["{", "}"], &declarations)]
            }
            (_, Kinds::LIST) if value.is_composite() && !is_list_pending() => {
                vec![self.list(value)]
            }
            _ if value.fault().is_some() => return self.conjuncts(value),
            (_, kinds) => self.kinds(kinds, value.constraints()).into_iter().collect(),
        };
        // What a concrete struct or list has met says nothing more of data.
        if self.is_schema || !value.is_composite() || value.fault().is_some() {
            parts.extend(value.essential_constraints().iter().map(|it| self.constraint(it)));
        }
        // Each level copies the text of all within it, and need not do so twice.
        if parts.len() == 1 { parts.remove(0) } else { parts.join(" & ") }
    }

    fn atom(&self, atom: Val) -> String {
        match atom {
            // `1E+3` is a float, but `1` would not be.
            Val::Number(number) if !number.is_int && number.exponent == 0 => format!("{number}.0"),
            _ => describe::atom(atom),
        }
    }

    /// `None` where the constraints say as much.
    fn kinds(&self, kinds: Kinds, constraints: &[Constraint]) -> Option<String> {
        let has_bound = constraints.iter().any(|it| matches!(it, Constraint::Bound(_)));
        match kinds {
            Kinds::STRUCT => Some("{...}".to_owned()),
            Kinds::LIST => Some("[...]".to_owned()),
            Kinds::NUMBER | Kinds::STRING | Kinds::BYTES if has_bound => None,
            Kinds::NULL | Kinds::BOOL | Kinds::INT | Kinds::FLOAT => Some(kinds.to_string()),
            Kinds::NUMBER | Kinds::STRING | Kinds::BYTES => Some(kinds.to_string()),
            _ => constraints.is_empty().then(|| kinds.to_string()),
        }
    }

    fn constraint(&mut self, constraint: &Constraint<'e>) -> String {
        match constraint {
            Constraint::Bound(bound) => {
                let limit = self.operand(bound.limit);
                // `<-` would be one token.
                let gap = if limit.starts_with('-') { " " } else { "" };
                format!("{}{gap}{limit}", bound.operator.text())
            }
            Constraint::Validator(validator) => {
                let arguments: Vec<_> =
                    validator.arguments.iter().map(|&it| self.operand(it)).collect();
                self.imports.extend(validator.builtin.package().map(SmolStr::new));
                format!("{}({})", validator.builtin, arguments.join(", "))
            }
        }
    }

    fn list(&mut self, list: V<'e>) -> String {
        self.open.push(list);
        let mut items: Vec<_> = list.elements().into_iter().map(|it| self.value(it)).collect();
        if self.is_schema && list.is_open_list() {
            let rest = self.terms(list.rests());
            items.push(if rest == "_" { "...".to_owned() } else { format!("...{rest}") });
        }
        self.open.pop();
        let is_flat = !items.iter().any(|item| item.contains('\n'));
        if is_flat { format!("[{}]", items.join(", ")) } else { self.enclosed(["[", "]"], &items) }
    }

    fn enclosed(&self, [open, close]: [&str; 2], items: &[String]) -> String {
        if items.is_empty() || !self.inlined.is_empty() {
            return format!("{open}{}{close}", items.join(", "));
        }
        let outer = INDENT.repeat(self.open.len().saturating_sub(usize::from(self.is_file)));
        let comma = if open == "[" { "," } else { "" };
        let lines = items.iter().flat_map(|item| [&outer, INDENT, item, comma, "\n"]);
        Vec::from_iter([open, "\n"].into_iter().chain(lines).chain([&outer, close])).concat()
    }

    fn is_printed(&self, field: V<'e>) -> bool {
        let is_hidden =
            field.label().is_some_and(|label| label.name.starts_with('_') && !label.is_regular());
        self.is_schema || !is_hidden && field.presence() != Presence::Optional
    }

    fn declarations(&mut self, vertex: V<'e>) -> Vec<String> {
        if self.is_schema {
            self.evaluator.make_optional_fields(vertex);
        }
        let fields = vertex.fields().into_iter().filter(|field| self.is_printed(field));
        let mut fields: Vec<_> = fields.filter_map(|field| Some((field.label()?, field))).collect();
        vertex.sort(&mut fields);
        crate::data::sort_if_asked(self.evaluator, &mut fields);
        self.open.push(vertex);
        let mut lines: Vec<_> =
            fields.into_iter().map(|(label, field)| self.field(label, field)).collect();
        lines.extend(vertex.stalled().iter().filter_map(|stalled| self.pending(stalled)));
        if self.is_schema {
            lines.extend(vertex.patterns().map(|pattern| self.pattern(pattern)));
            let is_open =
                vertex.literals().any(|literal| literal.source.is_some_and(|it| it.is_open));
            lines.extend((is_open && !self.evaluator.is_closed(vertex)).then(|| "...".to_owned()));
        }
        self.open.pop();
        lines
    }

    fn field(&mut self, label: &Label, field: V<'e>) -> String {
        let was_schema = self.is_schema;
        self.is_schema |= label.is_definition();
        let mut value = match field.presence() {
            // Its value may contain its struct.
            Presence::Optional => self.conjuncts(field),
            _ => self.value(field),
        };
        self.is_schema = was_schema;
        value.insert_str(0, &format!("{}{}: ", label_text(label), mark(field.presence())));
        value
    }

    fn pattern(&mut self, pattern: Pattern<'e>) -> String {
        let labels = match pattern.labels {
            Labels::All => "string".to_owned(),
            Labels::Instances(labels) => self.inline(labels),
            Labels::Others => {
                return format!("...({})", self.expression(pattern.value, pattern.env, 0));
            }
        };
        self.pattern_with(&labels, pattern.value, pattern.env, pattern.is_named)
    }

    /// A declaration that cannot be worked through yet, as it is written.
    fn pending(&mut self, stalled: &Stalled<'e>) -> Option<String> {
        let env = stalled.task.site.env;
        Some(match stalled.task.job {
            Job::Reference(expr) | Job::Call(expr) | Job::Compute(expr) => {
                self.expression(expr, env, 0)
            }
            Job::Comprehension(comprehension) => self.comprehension(comprehension, env),
            Job::Dynamic(label, field) => {
                let [label, value] = [label, &field.value].map(|it| self.expression(it, env, 0));
                format!("({label}){}: {value}", mark(field.presence))
            }
            Job::Pattern(labels, value, is_named) => {
                let labels = self.expression(labels, env, 0);
                self.pattern_with(&labels, value, env, is_named)
            }
            _ => return None,
        })
    }

    fn conjuncts(&mut self, vertex: V<'e>) -> String {
        self.terms(vertex.terms())
    }

    fn terms(&mut self, terms: impl Iterator<Item = Term<'e>>) -> String {
        let mut texts: Vec<_> = terms.map(|term| self.term(term)).collect();
        texts.dedup();
        if texts.len() > 1 {
            let bare = |text: &String| !text.contains(' ');
            texts
                .iter_mut()
                .filter(|text| !bare(text))
                .for_each(|text| *text = format!("({text})"));
        }
        texts.join(" & ")
    }

    fn source(&self, span: Span) -> &str {
        self.files.text(span).unwrap_or("_")
    }
}

fn mark(presence: Presence) -> &'static str {
    match presence {
        Presence::Regular => "",
        Presence::Required => "!",
        Presence::Optional => "?",
    }
}

/// Whether the label can stand without quotes and hide none of the language's names.
fn is_plain(label: &Label) -> bool {
    const RESERVED: [&str; 18] = [
        "true", "false", "null", "for", "in", "if", "let", "try", "package", "import", "bool",
        "int", "float", "number", "string", "bytes", "matchN", "matchIf",
    ];
    !label.to_string().starts_with('"') && !RESERVED.contains(&label.name.as_str())
}

fn label_text(label: &Label) -> String {
    if is_plain(label) { label.name.to_string() } else { describe::atom(Val::String(&label.name)) }
}
