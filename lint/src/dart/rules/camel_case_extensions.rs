use crate::dart::naming::is_upper_camel_case;
use crate::dart::prelude::*;

rule! {
    /// An extension's name is not in `UpperCamelCase`.
    ///
    /// Bad:
    /// ```dart
    /// extension int_tools on int {}
    /// ```
    /// Good:
    /// ```dart
    /// extension IntTools on int {}
    /// ```
    RULE = "dart/camel-case-extensions", dart[EXTENSION_DECL] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let name = name_of(node).filter(|it| !is_upper_camel_case(it.text()))?;
    Some(RULE.warning(&name, format!("`{name}` is not in UpperCamelCase")))
}
