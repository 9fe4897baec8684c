use crate::dart::naming::{is_lower_camel_case, is_underscores};
use crate::dart::prelude::*;

rule! {
    /// The name of a variable, parameter, function, constructor or record field is not in `lowerCamelCase`.
    ///
    /// Bad:
    /// ```dart
    /// var line_count = 0;
    /// ```
    /// Good:
    /// ```dart
    /// var lineCount = 0;
    /// ```
    RULE = "dart/non-constant-identifier-names", dart[NAME, CONSTRUCTOR_DECL, PRIMARY_CONSTRUCTOR, RECORD_LITERAL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let names = match node.kind() {
        NAME if is_lower_camel_case(cx.text_of(node)) => return Vec::new(),
        NAME => {
            Vec::from_iter(node.last_token().filter(|name| is_judged(name, node) == Some(true)))
        }
        RECORD_LITERAL => node.children().filter_map(|it| it.child(LABEL)?.token(IDENT)).collect(),
        _ => Vec::from_iter(constructor_name(node).filter(|it| !is_underscores(it.text()))),
    };
    let wrong = names.into_iter().filter(|it| !is_lower_camel_case(it.text()));
    wrong.map(|name| RULE.warning(&name, format!("`{name}` is not in lowerCamelCase"))).collect()
}

fn is_judged(name: &SyntaxToken, node: &SyntaxNode) -> Option<bool> {
    let declaration = node.parent()?;
    Some(match declaration.kind() {
        VARIABLE => !declaration.parent()?.has(CONST_KW),
        PARAMETER => {
            !declaration.has(THIS_KW)
                && !is_underscores(name.text())
                && !owner_of(&declaration)?.is_in(EXTENSION_TYPE_DECL)
        }
        CATCH_CLAUSE => !is_underscores(name.text()),
        VARIABLE_PATTERN => !names_a_field(&declaration),
        kind => matches!(
            kind,
            FUNCTION_DECL | GETTER_DECL | SETTER_DECL | LOOP_VARIABLE | RECORD_TYPE_FIELD
        ),
    })
}
