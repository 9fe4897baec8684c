//! Writes the list by which the tests call every generated accessor. The macro that it invokes is
//! in `tests/src/accessors.rs`.

use heck::ToUpperCamelCase;

use crate::Result;
use crate::fields::{Content, fields};
use crate::model::Grammar;

pub(crate) fn emit(grammar: &Grammar) -> Result<String> {
    let language = grammar.language;
    let mut code = format!("accessors! {{\n    {language}::{};\n", language.to_upper_camel_case());
    for node in grammar.nodes() {
        let all = fields(grammar, node)?;
        let names = |of_nodes: bool| {
            let wanted = all.iter().filter(|it| matches!(it.content, Content::Node(_)) == of_nodes);
            wanted.map(|field| &*field.name).collect::<Vec<_>>().join(" ")
        };
        code += &format!("    {} [{}] [{}]\n", node.name, names(true), names(false));
    }
    Ok(code + "}\n")
}
