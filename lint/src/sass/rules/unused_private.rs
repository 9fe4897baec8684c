use crate::sass::prelude::*;
use crate::sass::usage::{is_unused, removal};

rule! {
    /// A private variable, mixin or function is never used.
    ///
    /// Bad:
    /// ```scss
    /// $-gap: 8px;
    /// a { top: 0; }
    /// ```
    /// Good:
    /// ```scss
    /// a { top: 0; }
    /// ```
    RULE = "sass/unused-private", sass[VARIABLE_DECL, MIXIN_RULE, FUNCTION_RULE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(node.is_in(SOURCE_FILE) && !node.has(NAMESPACE))?;
    let name = node.token(VARIABLE).or_else(|| node.child(NAME)?.last_token())?;
    require(
        name.text() != "$_"
            && name.text().trim_start_matches('$').starts_with(['-', '_'])
            && is_unused(&name, true, cx),
    )?;
    Some(
        RULE.warning(&name, format!("`{name}` is private, and never used"))
            .unsafely_fixed_by("remove it", removal(node)),
    )
}
