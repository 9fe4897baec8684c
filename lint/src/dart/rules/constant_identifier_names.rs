use crate::dart::naming::is_lower_camel_case;
use crate::dart::prelude::*;

rule! {
    /// A constant's name is not in `lowerCamelCase`.
    ///
    /// Bad:
    /// ```dart
    /// const MAX_SIZE = 8;
    /// ```
    /// Good:
    /// ```dart
    /// const maxSize = 8;
    /// ```
    RULE = "dart/constant-identifier-names", dart[VARIABLE, ENUM_VALUE, VARIABLE_PATTERN] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    require(match node.kind() {
        VARIABLE => node.parent()?.has(CONST_KW),
        VARIABLE_PATTERN => !names_a_field(node),
        _ => true,
    })?;
    let name = name_of(node).filter(|it| !is_lower_camel_case(it.text()))?;
    Some(RULE.warning(&name, format!("`{name}` is not in lowerCamelCase")))
}
