use crate::dart::naming::is_upper_camel_case;
use crate::dart::prelude::*;

rule! {
    /// A type's name is not in `UpperCamelCase`.
    ///
    /// Bad:
    /// ```dart
    /// class text_box {}
    /// ```
    /// Good:
    /// ```dart
    /// class TextBox {}
    /// ```
    RULE = "dart/camel-case-types", dart[CLASS_DECL, MIXIN_APPLICATION_DECL, MIXIN_DECL, ENUM_DECL, EXTENSION_TYPE_DECL, TYPE_ALIAS_DECL, FUNCTION_ALIAS_DECL] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let name = name_of(node).filter(|it| !is_upper_camel_case(it.text()))?;
    Some(RULE.warning(&name, format!("`{name}` is not in UpperCamelCase")))
}
