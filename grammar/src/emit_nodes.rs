//! Writes a language's typed AST. What every node and enum has in common is in the `node!` and
//! `node_enum!` macros of `syntax/src/ast.rs`.

use heck::ToUpperCamelCase;

use crate::Result;
use crate::fields::{Content, Field, Place, fields};
use crate::model::{Definition, Grammar};
use crate::roles::roles;

pub(crate) fn emit(grammar: &Grammar) -> Result<String> {
    let mut code = format!(
        "use crate::AstNode;
        use crate::ast::{{find, node, node_enum}};
        use crate::layout::Role;
        use crate::{}::{{{} as Lang, SyntaxKind::{{self, *}}, SyntaxToken}};\n\n",
        grammar.language,
        grammar.language.to_upper_camel_case()
    );
    for definition in &grammar.definitions {
        let name = &definition.name;
        let docs = docs(definition)?;
        if let Some(variants) = definition.variants() {
            let variants: String = variants
                .iter()
                .map(|kind| format!("        {},\n", type_name(grammar, kind)))
                .collect();
            code += &format!("node_enum! {{\n{docs}    {name} {{\n{variants}    }}\n}}\n\n");
        } else {
            let accessors: String =
                fields(grammar, definition)?.iter().map(|field| accessor(grammar, field)).collect();
            let kind = &definition.kind;
            code += &format!(
                "node! {{\n{docs}    {name} = {kind}\n}}\n\nimpl {name} {{{accessors}}}\n\n"
            );
        }
    }
    Ok(code + &role_table(grammar))
}

/// The table by which edits know what can go, and where commas go.
fn role_table(grammar: &Grammar) -> String {
    let arms = grammar.nodes().flat_map(|node| {
        roles(grammar, node).into_iter().map(|(kind, role)| {
            format!(
                "{} if {}::can_cast(child) => Role::{role:?},\n",
                node.kind,
                type_name(grammar, kind)
            )
        })
    });
    format!(
        "/// What a `child` is to a `parent`.
        pub(crate) fn role(parent: SyntaxKind, child: SyntaxKind) -> Role {{
            match parent {{ {} _ => Role::Required }}
        }}",
        arms.collect::<String>()
    )
}

fn docs(definition: &Definition) -> Result<String> {
    if definition.docs.is_empty() {
        return Err(format!("`{}` needs a `///` comment", definition.name).into());
    }
    let rule = definition.source.iter().map(|line| format!("/// {line}"));
    let mut lines = definition.docs.clone();
    lines.extend(["///".to_owned(), "/// ```text".to_owned()]);
    lines.extend(rule);
    lines.push("/// ```".to_owned());
    Ok(lines.iter().map(|line| format!("    {line}\n")).collect())
}

fn type_name<'g>(grammar: &'g Grammar, kind: &'g str) -> &'g str {
    grammar.definition(kind).map_or(kind, |definition| &definition.name)
}

fn accessor(grammar: &Grammar, field: &Field) -> String {
    let Field { name, content, many, place, .. } = field;
    let (item, docs, search) = match content {
        Content::Token(kinds) => {
            let docs = format!("The {} token", describe(grammar, kinds));
            ("SyntaxToken", docs, format!("find::tokens(&self.0, &[{}])", kinds.join(", ")))
        }
        Content::Node(kind) => {
            let item = type_name(grammar, kind);
            let (docs, search) = node_search(grammar, place);
            (item, format!("The [`{item}`]{docs}"), search)
        }
    };
    if *many {
        let docs = docs.replacen("The", "Each", 1);
        format!(
            "/// {docs}.\npub fn {name}(&self) -> impl Iterator<Item = {item}> + use<> {{ {search} }}\n\n"
        )
    } else {
        format!("/// {docs}.\npub fn {name}(&self) -> Option<{item}> {{ {search}.next() }}\n\n")
    }
}

/// Where a node is, in words and in code.
fn node_search(grammar: &Grammar, Place { after, before }: &Place) -> (String, String) {
    let sides = [("after", after), ("before", before)].into_iter();
    let words: Vec<_> = (sides.filter(|(_, kinds)| !kinds.is_empty()))
        .map(|(side, kinds)| format!(" {side} {}", describe(grammar, kinds)))
        .collect();
    if words.is_empty() {
        return (String::new(), "find::nodes(&self.0)".to_owned());
    }
    let (after, before) = (after.join(", "), before.join(", "));
    (words.join(" and"), format!("find::nodes_between(&self.0, &[{after}], &[{before}])"))
}

fn describe(grammar: &Grammar, kinds: &[String]) -> String {
    let spelled = kinds.iter().map(|kind| {
        let token = grammar.tokens.iter().find(|token| token.kind == *kind);
        format!("`{}`", token.and_then(|token| token.spelling.as_ref()).unwrap_or(kind))
    });
    spelled.collect::<Vec<_>>().join(" or ")
}
