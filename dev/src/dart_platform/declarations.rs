//! Puts the declarations of an SDK into the table's words.

use tercet_syntax::AstNode;
use tercet_syntax::dart::SyntaxKind::{self, *};
use tercet_syntax::dart::{Dart, ast};

use super::model::{Names, Type, add};

pub(super) type Node = tercet_syntax::rowan::SyntaxNode<Dart>;

const CLASS_MODIFIERS: [(SyntaxKind, &str); 6] = [
    (ABSTRACT_KW, "abstract-"),
    (SEALED_KW, "sealed-"),
    (FINAL_KW, "final-"),
    (BASE_KW, "base-"),
    (INTERFACE_KW, "interface-"),
    (MIXIN_KW, "mixin-"),
];

pub(super) fn has(node: &Node, kind: SyntaxKind) -> bool {
    node.children_with_tokens().any(|it| it.kind() == kind)
}

pub(super) fn children(
    node: &Node,
    kinds: &'static [SyntaxKind],
) -> impl Iterator<Item = Node> + use<> {
    node.children().filter(move |it| kinds.contains(&it.kind()))
}

pub(super) fn name(node: &Node) -> Option<String> {
    children(node, &[NAME]).next().map(|it| it.to_string())
}

pub(super) fn type_of(node: &Node, kind: &str) -> Type {
    let is_of_type =
        |it: &&(SyntaxKind, _)| has(node, it.0) && (it.0 != MIXIN_KW || kind == "class");
    let modifiers: String = CLASS_MODIFIERS.iter().filter(is_of_type).map(|it| it.1).collect();
    let forwards = if node.kind() == MIXIN_APPLICATION_DECL { "forwarding-" } else { "" };
    let mut own = Type {
        kind: format!("{modifiers}{forwards}{kind}"),
        type_parameters: Some(
            children(node, &[TYPE_PARAMETERS]).flat_map(|it| it.children()).count(),
        ),
        supertypes: supertypes(node),
        members: Names::new(),
    };
    for primary in children(node, &[PRIMARY_CONSTRUCTOR]) {
        add_member(&primary, &mut own.members);
        let parameters = primary.descendants().filter(|it| it.kind() == PARAMETER).take(1);
        parameters
            .filter_map(|it| name(&it))
            .for_each(|name| add(&mut own.members, "final-var", name));
    }
    children(node, &[CLASS_BODY, ENUM_BODY])
        .flat_map(|it| it.children())
        .for_each(|it| add_member(&it, &mut own.members));
    match node.kind() {
        CLASS_DECL if !own.members.keys().any(|it| it.ends_with("constructor")) => {
            own.members.insert("constructor".into(), [("new".into(), "()".into())].into());
        }
        ENUM_DECL => add(&mut own.members, "static-const-final-var", "values"),
        _ => {}
    }
    own
}

fn supertypes(node: &Node) -> Vec<(&'static str, String)> {
    let word = |it: Node| {
        let name = ast::NamedType::cast(it).and_then(|it| it.name());
        name.map_or("?".to_owned(), |it| it.text().to_owned())
    };
    let mut all = Vec::new();
    for child in node.children() {
        let keyword = match (child.kind(), node.kind()) {
            (NAMED_TYPE, TYPE_ALIAS_DECL | MIXIN_APPLICATION_DECL) => {
                all.push((
                    if node.kind() == TYPE_ALIAS_DECL { "=" } else { "extends" },
                    word(child),
                ));
                continue;
            }
            (EXTENDS_CLAUSE, _) => "extends",
            (WITH_CLAUSE, _) => "with",
            (IMPLEMENTS_CLAUSE, _) => "implements",
            (ON_CLAUSE, _) => "on",
            _ => continue,
        };
        all.extend(child.children().map(|it| (keyword, word(it))));
    }
    all
}

pub(super) fn add_member(node: &Node, into: &mut Names) {
    let (word, names): (_, Vec<_>) = match node.kind() {
        FUNCTION_DECL => ("function", name(node).into_iter().collect()),
        GETTER_DECL => ("get", name(node).into_iter().collect()),
        SETTER_DECL => ("set", name(node).into_iter().collect()),
        ENUM_VALUE => ("value", name(node).into_iter().collect()),
        OPERATOR_DECL => {
            let is_unary = !node.descendants().any(|it| it.kind() == PARAMETER);
            let spelled = |it: Node| {
                if is_unary && it.text() == "-" { "unary-".to_owned() } else { it.to_string() }
            };
            ("operator", children(node, &[OPERATOR_NAME]).map(spelled).collect())
        }
        VARIABLE_DECL => ("var", children(node, &[VARIABLE]).filter_map(|it| name(&it)).collect()),
        CONSTRUCTOR_DECL | PRIMARY_CONSTRUCTOR => {
            let suffix =
                children(node, &[CONSTRUCTOR_SUFFIX]).next().and_then(|it| it.last_token());
            let concise = name(node).filter(|_| has(node, NEW_KW));
            let name = suffix.map(|it| it.text().to_owned()).or(concise);
            ("constructor", vec![name.unwrap_or_else(|| "new".to_owned())])
        }
        _ => return,
    };
    let signature =
        if matches!(word, "function" | "constructor") { signature(node) } else { String::new() };
    let entries = names.into_iter().map(|name| (name, signature.clone()));
    into.entry(format!("{}{word}", member_modifiers(node))).or_default().extend(entries);
}

fn member_modifiers(node: &Node) -> String {
    let has_no_body = node.kind() != CONSTRUCTOR_DECL
        && children(node, &[EMPTY_BODY]).any(|it| !has(&it, NATIVE_CLAUSE))
        && !has(node, EXTERNAL_KW);
    let is_const = has(node, CONST_KW)
        || node.kind() == PRIMARY_CONSTRUCTOR && node.parent().is_some_and(|it| has(&it, CONST_KW));
    let is_fixed = is_const || has(node, FINAL_KW) && !has(node, LATE_KW);
    let is_recent = |annotation: Node| {
        let text = annotation.to_string().replace('"', "'");
        text.starts_with("@Since('3.") && !text.starts_with("@Since('3.0")
    };
    let modifiers = [
        (children(node, &[ANNOTATION]).any(is_recent), "recent-"),
        (has(node, STATIC_KW), "static-"),
        (has_no_body || has(node, ABSTRACT_KW), "abstract-"),
        (is_const, "const-"),
        (is_fixed && node.kind() == VARIABLE_DECL, "final-"),
        (has(node, FACTORY_KW), "factory-"),
    ];
    modifiers.into_iter().filter(|it| it.0).map(|it| it.1).collect()
}

/// `(_,_?)` for `(a, [b])`, and `(a,b?)` for `({required a, b})`.
fn signature(function: &Node) -> String {
    let mut words = Vec::new();
    for child in children(function, &[PARAMETERS]).flat_map(|it| it.children()) {
        if child.kind() == PARAMETER {
            words.push("_".to_owned());
            continue;
        }
        for parameter in children(&child, &[PARAMETER]) {
            let name = name(&parameter).filter(|_| has(&child, L_BRACE));
            let mark = if has(&parameter, REQUIRED_KW) { "" } else { "?" };
            words.push(format!("{}{mark}", name.as_deref().unwrap_or("_")));
        }
    }
    format!("({})", words.join(","))
}
