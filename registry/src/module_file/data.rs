//! CUE that is plain data, with the place of each value.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use tercet_syntax::cue::SyntaxKind;
use tercet_syntax::cue::ast::{self, Decl, Element, Expr, FieldValue, LabelKind};
use tercet_syntax::{AstNode, TextSize};

/// Reading, comparing and writing recurse.
const DEEPEST: usize = 100;

/// A place in the file, and what is wrong there.
pub(super) type Fault = (TextSize, String);

pub(super) type Fields = BTreeMap<String, Data>;

#[derive(Clone, Debug)]
pub(super) struct Data {
    pub(super) place: TextSize,
    pub(super) value: Value,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value {
    Struct(Fields),
    List(Vec<Data>),
    String(String),
    /// A number, bytes, a boolean or `null`, in one spelling for each value.
    Other(String),
}

impl PartialEq for Data {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

pub(super) fn read(text: &str) -> Result<Data, Fault> {
    let parse = tercet_syntax::cue::parse(text, &Default::default());
    if let Some(error) = parse.diagnostics().iter().find(|it| it.is_error()) {
        return Err((error.range.start(), error.message.clone()));
    }
    let file = parse.tree();
    if let Some(clause) = file.package_clause() {
        return Err(not_data(start(&clause)));
    } else if let Some(import) = file.import_decls().next() {
        return Err(not_data(start(&import)));
    }
    of_declarations(TextSize::default(), file.declarations(), 0)
}

fn start(node: &impl AstNode) -> TextSize {
    node.syntax().text_range().start()
}

fn not_data(place: TextSize) -> Fault {
    let message = "a module's file is plain data, with no package clause, import, definition, reference or operator";
    (place, message.to_owned())
}

fn of_declarations(
    place: TextSize,
    declarations: impl Iterator<Item = Decl>,
    depth: usize,
) -> Result<Data, Fault> {
    let mut whole = Data { place, value: Value::Struct(Fields::new()) };
    for declaration in declarations {
        let place = start(&declaration);
        let part = match declaration {
            Decl::Attribute(_) => continue,
            Decl::Field(field) => of_field(&field, depth + 1)?,
            Decl::Embedding(embedding) => match embedding.value() {
                Some(Element::Expr(value)) => of_expression(&value, depth + 1)?,
                _ => return Err(not_data(place)),
            },
            _ => return Err(not_data(place)),
        };
        whole.unify(part)?;
    }
    Ok(whole)
}

fn check_depth(place: TextSize, depth: usize) -> Result<(), Fault> {
    if depth > DEEPEST { Err((place, "the data is nested too deeply".into())) } else { Ok(()) }
}

/// A struct of that field alone. It is empty if the field is hidden or optional.
fn of_field(field: &ast::Field, depth: usize) -> Result<Data, Fault> {
    let place = start(field);
    check_depth(place, depth)?;
    let (Some(label), Some(kind @ (LabelKind::Regular | LabelKind::Hidden)), false) =
        (field.static_label(), field.label_kind(), field.has_alias())
    else {
        return Err(not_data(place));
    };
    let Data { value, .. } = match field.value() {
        Some(FieldValue::Field(inner)) => of_field(&inner, depth + 1)?,
        Some(FieldValue::Expr(value)) => of_expression(&value, depth)?,
        _ => return Err(not_data(place)),
    };
    let is_given = kind == LabelKind::Regular && field.constraint().is_none();
    let fields = is_given.then_some((label, Data { place, value })).into_iter().collect();
    Ok(Data { place, value: Value::Struct(fields) })
}

fn of_expression(expression: &Expr, depth: usize) -> Result<Data, Fault> {
    let place = start(expression);
    check_depth(place, depth)?;
    let value = match expression {
        Expr::StructLit(inner) => return of_declarations(place, inner.declarations(), depth),
        Expr::ListLit(list) => {
            let element = |element: Element| match element {
                Element::Expr(value) => of_expression(&value, depth + 1),
                other => Err(not_data(start(&other))),
            };
            Some(Value::List(list.elements().map(element).collect::<Result<_, _>>()?))
        }
        Expr::StringExpr(string) if string.is_bytes() => string.bytes().map(|bytes| {
            let escapes: String = bytes.iter().map(|byte| format!("\\x{byte:02x}")).collect();
            Value::Other(format!("'{escapes}'"))
        }),
        Expr::StringExpr(string) => string.value().map(Value::String),
        Expr::Literal(literal) => {
            Some(literal.to_string()).filter(|it| it != "_|_").map(Value::Other)
        }
        Expr::NumberLiteral(literal) => number(literal, ""),
        Expr::UnaryExpr(signed) => {
            match (signed.operator().map(|it| it.kind()), signed.operand()) {
                (Some(SyntaxKind::MINUS), Some(Expr::NumberLiteral(literal))) => {
                    number(&literal, "-")
                }
                (Some(SyntaxKind::PLUS), Some(Expr::NumberLiteral(literal))) => {
                    number(&literal, "")
                }
                _ => None,
            }
        }
        _ => None,
    };
    Ok(Data { place, value: value.ok_or_else(|| not_data(place))? })
}

/// `cue` rounds a float to 64 bits if it is in their range, and keeps no trailing zero: `100.0` is `1e+2`.
fn number(literal: &ast::NumberLiteral, sign: &str) -> Option<Value> {
    let number = literal.value()?;
    let sign = if number.coefficient() == "0" { "" } else { sign };
    let float = number.to_f64();
    if number.is_integer() || !float.is_normal() {
        return Some(Value::Other(format!("{sign}{number}")));
    }
    let scientific = format!("{float:e}");
    let (mantissa, exponent) = scientific.split_once('e')?;
    let exponent: i64 = exponent.parse().ok()?;
    let decimals = mantissa.split_once('.').map_or(0, |(_, it)| it.len() as i64);
    Some(Value::Other(match exponent {
        _ if exponent == decimals => format!("{sign}{float}.0"),
        -6.. if exponent < decimals => format!("{sign}{float}"),
        _ => format!("{sign}{mantissa}e{exponent:+}"),
    }))
}

impl Data {
    fn unify(&mut self, other: Data) -> Result<(), Fault> {
        match (&mut self.value, other.value) {
            (Value::Struct(fields), Value::Struct(others)) => {
                others.into_iter().try_for_each(|(label, other)| match fields.entry(label) {
                    Entry::Occupied(own) => own.into_mut().unify(other),
                    Entry::Vacant(free) => {
                        free.insert(other);
                        Ok(())
                    }
                })
            }
            (Value::List(items), Value::List(others)) if items.len() == others.len() => {
                items.iter_mut().zip(others).try_for_each(|(own, other)| own.unify(other))
            }
            (own, other) if *own == other => Ok(()),
            _ => Err((other.place, "this conflicts with a value above".into())),
        }
    }

    pub(super) fn fault(&self, message: impl Into<String>) -> Fault {
        (self.place, message.into())
    }

    pub(super) fn fields(&self) -> Result<&Fields, Fault> {
        match &self.value {
            Value::Struct(fields) => Ok(fields),
            _ => Err(self.fault("expected a struct")),
        }
    }

    /// The fields with these labels, of a struct that may have no others.
    pub(super) fn only<const N: usize>(
        &self,
        labels: [&str; N],
    ) -> Result<[Option<&Data>; N], Fault> {
        let fields = self.fields()?;
        match fields.iter().find(|(label, _)| !labels.contains(&label.as_str())) {
            Some((label, data)) => Err(data.fault(format!("the field `{label}` is not allowed"))),
            None => Ok(labels.map(|label| fields.get(label))),
        }
    }

    pub(super) fn string(&self) -> Result<&str, Fault> {
        match &self.value {
            Value::String(text) => Ok(text),
            _ => Err(self.fault("expected a string")),
        }
    }

    pub(super) fn boolean(&self) -> Result<bool, Fault> {
        match &self.value {
            Value::Other(text) if text == "true" || text == "false" => Ok(text == "true"),
            _ => Err(self.fault("expected `true` or `false`")),
        }
    }
}
