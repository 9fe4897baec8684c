use crate::dart::naming::is_snake_case;
use crate::dart::prelude::*;

rule! {
    /// A library's name is not in `lowercase_with_underscores`.
    ///
    /// Bad:
    /// ```dart
    /// library TextBox;
    /// ```
    /// Good:
    /// ```dart
    /// library text_box;
    /// ```
    RULE = "dart/library-names", dart[LIBRARY_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let written = node.child(DOTTED_NAME)?;
    let name = ast::DottedName::cast(written.clone())?.text();
    // Only the first word may start with a digit or an underscore.
    require(!format!("a{name}").split('.').all(is_snake_case))?;
    Some(RULE.warning(written, format!("`{name}` is not in lowercase_with_underscores")))
}
