//! Changes one node of a CUE file's syntax tree.

use fastrand::Rng;
use tercet_syntax::cue::Cue;
use tercet_syntax::cue::SyntaxKind::{self, *};
use tercet_syntax::rowan::{SyntaxNode, SyntaxToken};

use super::{Edit, choose_weighted, misspelt, pick};

type Node = SyntaxNode<Cue>;

/// Changes a node, or gives `None` if the node does not lend itself to this change.
type Change = fn(&Node, &mut Rng) -> Option<Edit>;

/// Each change, with the kinds of node that it takes and its weight.
const CHANGES: [((Change, &[SyntaxKind]), usize); 14] = [
    ((change_label, &[FIELD]), 3),
    ((change_marker, &[FIELD]), 4),
    ((replace_value, &[FIELD, LET_CLAUSE]), 5),
    ((extend_value, &[FIELD]), 5),
    ((change_literal, &[LITERAL, NUMBER_LITERAL, STRING_LITERAL]), 2),
    ((change_reference, &[NAME_REF]), 5),
    ((change_selector, &[SELECTOR_EXPR]), 4),
    ((change_operator, &[BINARY_EXPR, UNARY_EXPR]), 4),
    ((change_operand, &[BINARY_EXPR]), 3),
    ((change_condition, &[IF_CLAUSE]), 3),
    ((add_declaration, &[STRUCT_LIT]), 6),
    ((toggle_close, &[STRUCT_LIT]), 2),
    ((change_list, &[LIST_LIT]), 2),
    ((remove, &[ELLIPSIS_ITEM, EMBEDDING]), 2),
];

const TYPES: &[&str] = &["string", "int", "number", "float", "bool", "bytes", "_"];

const VALUES: &[&str] = &[
    "_",
    "string",
    "int",
    "bool",
    "null",
    "true",
    "false",
    "0",
    "1",
    "1.0",
    "\"\"",
    "\"other\"",
    "{}",
    "{...}",
    "[]",
    "[...]",
    "[...string]",
    "{extra: 1}",
    ">0",
    "!=\"\"",
    "_|_",
];

/// An operator is replaced by another of its group.
const OPERATORS: [&[&str]; 6] = [
    &["&", "|"],
    &["&&", "||"],
    &["==", "!="],
    &["=~", "!~"],
    &["<", "<=", ">", ">="],
    &["+", "-"],
];

/// `nodes` are all the nodes of a file.
pub(super) fn change(nodes: &[Node], rng: &mut Rng) -> Option<Edit> {
    let (change, kinds) = choose_weighted(&CHANGES, rng)?;
    let is_import_path = |node: &Node| node.parent().is_some_and(|it| it.kind() == IMPORT_SPEC);
    let candidates = nodes.iter().filter(|it| kinds.contains(&it.kind()) && !is_import_path(it));
    change(rng.choice(candidates.collect::<Vec<_>>())?, rng)
}

fn replace(node: &Node, text: impl Into<String>) -> Option<Edit> {
    Some(Edit::new(node.text_range(), text))
}

fn remove(node: &Node, _: &mut Rng) -> Option<Edit> {
    replace(node, "")
}

/// The node's own tokens, less white space and comments.
fn tokens(node: &Node) -> Vec<SyntaxToken<Cue>> {
    let tokens = node.children_with_tokens().filter_map(|child| child.into_token());
    tokens.filter(|token| !matches!(token.kind(), WHITESPACE | LINE_COMMENT)).collect()
}

/// The names of the fields and `let`s that `node` holds, and of the variables of its clauses.
fn declared_names(node: &Node) -> Vec<String> {
    let declarations =
        node.children().filter(|it| matches!(it.kind(), FIELD | LET_CLAUSE | FOR_CLAUSE));
    let names = declarations.flat_map(|it| it.children()).filter(|it| it.kind() == NAME);
    names.map(|name| name.to_string()).collect()
}

/// A name that is declared around `node`.
fn name_in_scope(node: &Node, rng: &mut Rng) -> Option<String> {
    let scopes = node.ancestors().map(|scope| declared_names(&scope));
    let names = rng.choice(scopes.filter(|names| !names.is_empty()).collect::<Vec<_>>())?;
    rng.choice(names)
}

/// The name of a field anywhere in the file.
fn name_in_file(node: &Node, rng: &mut Rng) -> Option<String> {
    let names = node.ancestors().last()?.descendants().filter(|it| it.kind() == NAME);
    Some(rng.choice(names.collect::<Vec<_>>())?.to_string())
}

/// A constant, a type or a reference that could stand at `node`.
fn any_value(node: &Node, rng: &mut Rng) -> Option<String> {
    match rng.usize(..8) {
        0 | 1 => name_in_scope(node, rng),
        2 => Some(format!("{}.{}", name_in_scope(node, rng)?, name_in_file(node, rng)?)),
        _ => Some(pick(VALUES, rng).into()),
    }
}

/// Adds or drops a leading `#` or `_`.
fn with_other_prefix(name: &str, rng: &mut Rng) -> String {
    match name.strip_prefix(['#', '_']) {
        Some(bare) => bare.into(),
        None => format!("{}{name}", pick(&["#", "_"], rng)),
    }
}

fn change_label(field: &Node, rng: &mut Rng) -> Option<Edit> {
    let label = field.children().find(|it| it.kind() == NAME)?;
    let name = label.to_string();
    let text = match rng.usize(..8) {
        0 | 1 => misspelt(&name),
        2 | 3 => with_other_prefix(&name, rng),
        4 => format!("\"{name}\""),
        5 => "[string]".into(),
        _ => name_in_scope(field, rng)?,
    };
    replace(&label, text)
}

/// Adds, drops or swaps the `?` or `!` of a field.
fn change_marker(field: &Node, rng: &mut Rng) -> Option<Edit> {
    let first = tokens(field).into_iter().next()?;
    let choices = match first.kind() {
        QUESTION => ["", "!"],
        BANG => ["", "?"],
        _ => ["?:", "!:"],
    };
    Some(Edit::new(first.text_range(), pick(&choices, rng)))
}

/// The value of a field or a `let`, unless that value is itself a field, as in `a: b: 1`.
fn value_of(declaration: &Node) -> Option<Node> {
    let value = declaration.children().filter(|it| it.kind() != ATTRIBUTE).last()?;
    (value.kind() != FIELD).then_some(value)
}

fn replace_value(declaration: &Node, rng: &mut Rng) -> Option<Edit> {
    let value = value_of(declaration).filter(|value| !value.text().contains_char('\n'))?;
    replace(&value, any_value(&value, rng)?)
}

/// Gives a field's value a default, an alternative or a constraint.
fn extend_value(field: &Node, rng: &mut Rng) -> Option<Edit> {
    let value = value_of(field)?;
    let other = any_value(&value, rng)?;
    let text = match rng.usize(..6) {
        0 | 1 => format!("*{value} | {other}"),
        2 => format!("*{other} | {value}"),
        3 => format!("{other} | {value}"),
        _ => format!("{other} & {value}"),
    };
    replace(&value, text)
}

/// Changes a literal a little. This also moves bounds, as in `>=1`.
fn change_literal(literal: &Node, rng: &mut Rng) -> Option<Edit> {
    let text = literal.to_string();
    let changed = match (text.as_str(), text.parse::<i32>()) {
        ("true", _) => "false".into(),
        ("false", _) => "true".into(),
        (_, Ok(number)) if rng.usize(..4) == 0 => format!("{number}.0"),
        (_, Ok(number)) => (i64::from(number) + rng.choice([-1, 1, 100_000])?).to_string(),
        _ if rng.bool() => pick(&["\"\"", "\"Two words\"", "null"], rng).into(),
        _ => misspelt(text.strip_suffix('"')?) + "\"",
    };
    replace(literal, changed)
}

fn change_reference(reference: &Node, rng: &mut Rng) -> Option<Edit> {
    let name = reference.to_string();
    // An undeclared name stops both tools before they evaluate, so it is the rare choice.
    let text = match rng.usize(..16) {
        _ if TYPES.contains(&name.as_str()) => pick(TYPES, rng).into(),
        0 => misspelt(&name),
        1 => with_other_prefix(&name, rng),
        _ => name_in_scope(reference, rng)?,
    };
    replace(reference, text)
}

fn change_selector(selection: &Node, rng: &mut Rng) -> Option<Edit> {
    let receiver = selection.first_child()?;
    let selector = tokens(selection).pop()?;
    let text = match rng.usize(..5) {
        0 => receiver.to_string(),
        1 => format!("{receiver}.{}", with_other_prefix(selector.text(), rng)),
        2 => format!("{receiver}.{}", name_in_file(selection, rng)?),
        _ => format!("{receiver}.{}", misspelt(selector.text())),
    };
    replace(selection, text)
}

/// Swaps an operator, or drops a leading `*` or `!`.
fn change_operator(operation: &Node, rng: &mut Rng) -> Option<Edit> {
    let operator = rng.choice(tokens(operation))?;
    let text = match OPERATORS.iter().find(|group| group.contains(&operator.text())) {
        Some(group) => pick(group, rng),
        None if operation.kind() == UNARY_EXPR => "",
        None => "+",
    };
    Some(Edit::new(operator.text_range(), text))
}

/// Replaces an operand, or marks an alternative as a default.
fn change_operand(operation: &Node, rng: &mut Rng) -> Option<Edit> {
    let operand = rng.choice(operation.children().collect::<Vec<_>>())?;
    if tokens(operation).first()?.kind() == PIPE && rng.bool() {
        replace(&operand, format!("*{operand}"))
    } else if operand.text().contains_char('\n') {
        None
    } else {
        replace(&operand, any_value(&operand, rng)?)
    }
}

fn change_condition(clause: &Node, rng: &mut Rng) -> Option<Edit> {
    let condition = clause.first_child()?;
    let text = condition.to_string();
    let changed = match rng.usize(..6) {
        0 => format!("!({text})"),
        1 => pick(&["true", "false"], rng).into(),
        2 => text.strip_suffix(" != _|_")?.into(),
        3 if text.contains("!= _|_") => text.replacen("!= _|_", "== _|_", 1),
        3 => text.replacen("== _|_", "!= _|_", 1),
        _ => format!("{} {} _|_", any_value(clause, rng)?, pick(&["==", "!="], rng)),
    };
    replace(&condition, changed)
}

/// Adds a field, a pattern, an embedding, a comprehension or `...` at the start or the end of a struct.
fn add_declaration(literal: &Node, rng: &mut Rng) -> Option<Edit> {
    let label = match rng.usize(..3) {
        0 => "extra".into(),
        1 => name_in_file(literal, rng)?,
        _ => name_in_scope(literal, rng)?,
    };
    let (name, value) = (name_in_scope(literal, rng)?, any_value(literal, rng)?);
    let declaration = match rng.usize(..10) {
        0 => "...".into(),
        1 => format!("[string]: {value}"),
        2 => name,
        3 | 4 => format!("if {name} {} _|_ {{{label}: {value}}}", pick(&["==", "!="], rng)),
        5 => format!("for k, v in {name} {{(k): v}}"),
        6 => format!("{label}{}: {value}", pick(&["?", "!"], rng)),
        _ => format!("{label}: {value}"),
    };
    match literal.last_child() {
        Some(last) if rng.bool() => replace(&last, format!("{last}, {declaration}")),
        _ => Some(Edit::new(literal.first_token()?.text_range(), format!("{{{declaration},"))),
    }
}

fn toggle_close(literal: &Node, _: &mut Rng) -> Option<Edit> {
    let is_close = |node: &Node| {
        node.kind() == CALL_EXPR && node.first_child().is_some_and(|it| it.text() == "close")
    };
    match literal.ancestors().nth(2).filter(is_close) {
        Some(call) => replace(&call, literal.to_string()),
        None => replace(literal, format!("close({literal})")),
    }
}

/// Opens a list, or adds an element at its start.
fn change_list(list: &Node, rng: &mut Rng) -> Option<Edit> {
    match list.last_child() {
        Some(last) if rng.bool() => replace(&last, format!("{last}, ...")),
        _ => {
            let start = format!("[{}, ", any_value(list, rng)?);
            Some(Edit::new(list.first_token()?.text_range(), start))
        }
    }
}
