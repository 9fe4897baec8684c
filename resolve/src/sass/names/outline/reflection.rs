//! The members of `sass:meta` that take a name as a string.
//!
//! They are known by their own names, under any namespace, since all that follows from them is that less is
//! reported.

use tercet_syntax::sass::ast::{self, AnyName, Argument, Expr, StringExpr};
use tercet_syntax::sass::unescape;
use tercet_syntax::{AstNode, TextRange, TextSize};

use super::name::BindingKind::{self, Function, Mixin, Namespace, Variable};
use super::name::{Key, Name, Reference};
use super::steps::{Op, Outline};

/// Notes what a call of `function` asks about, and gives the step that looks it up. The stylesheet lies at
/// `start` in its file.
pub(super) fn note(
    outline: &mut Outline,
    function: &Key,
    list: &ast::Arguments,
    start: TextSize,
) -> Option<Op> {
    // What the first argument names, and for a module which of its members are taken.
    let (kind, taken) = match &*function.text {
        "variable-exists" | "global-variable-exists" => (Variable, None),
        "get-mixin" | "mixin-exists" => (Mixin, None),
        "get-function" | "function-exists" | "call" => (Function, None),
        "module-variables" => (Namespace, Some(Variable)),
        "module-mixins" => (Namespace, Some(Mixin)),
        "module-functions" => (Namespace, Some(Function)),
        "get-module" => (Namespace, None),
        _ => return None,
    };
    let position = if function.text == "get-function" { 2 } else { 1 };
    let namespace = constant(Namespace, argument(list, position, "$module"), start);
    let keyword = if kind == Namespace { "$module" } else { "$name" };
    let Some(name) = constant(kind, argument(list, 0, keyword), start) else {
        outline.has_computed_lookup |= kind != Variable;
        return None;
    };
    if kind == Namespace {
        return Some(Op::Enumerate(name, taken));
    }
    outline.tested.extend(function.text.ends_with("-exists").then(|| name.key.clone()));
    let namespace = namespace.filter(|_| function.text != "call").map(Box::new);
    Some(Op::Lookup(Reference { namespace, name }))
}

/// Notes the variables that a call of `mixin` configures, if that is `load-css`.
pub(super) fn note_configuration(outline: &mut Outline, mixin: &Key, list: &ast::Arguments) {
    match (mixin.text == "load-css").then(|| argument(list, 1, "$with")).flatten() {
        Some(Expr::Map(map)) => {
            for entry in map.entries() {
                match constant(Variable, entry.key(), TextSize::default()) {
                    Some(name) => outline.configured_by_name.push(name.key),
                    None => outline.has_computed_configuration = true,
                }
            }
        }
        Some(_) => outline.has_computed_configuration = true,
        None => {}
    }
}

fn argument(list: &ast::Arguments, position: usize, keyword: &str) -> Option<Expr> {
    list.arguments().enumerate().find_map(|(index, argument)| match argument {
        Argument::Expr(value) if index == position => Some(value),
        Argument::NamedArgument(named) if named.name()?.text() == keyword => named.value(),
        _ => None,
    })
}

/// The name that `value` spells, with or without quotes.
fn constant(kind: BindingKind, value: Option<Expr>, start: TextSize) -> Option<Name> {
    let value = value?;
    let whole = value.syntax().text_range() + start;
    match value {
        Expr::AnyName(AnyName::Name(name)) => Some(Name::new(kind, &unescape(name.text()), whole)),
        Expr::StringExpr(StringExpr::StringLiteral(string)) => {
            let (text, quote) = (string.value()?, TextSize::new(1));
            Some(Name::new(kind, &text, TextRange::new(whole.start() + quote, whole.end() - quote)))
        }
        _ => None,
    }
}
