use crate::sass::prelude::*;
use crate::sass::usage::{is_unused, removal};

rule! {
    /// A variable in a block is set and never read.
    ///
    /// Bad:
    /// ```scss
    /// a {
    ///   $gap: 8px;
    ///   top: 0;
    /// }
    /// ```
    /// Good:
    /// ```scss
    /// a {
    ///   top: 0;
    /// }
    /// ```
    RULE = "sass/unused-local", sass[VARIABLE_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(!node.is_in(SOURCE_FILE) && !node.has(NAMESPACE) && !node.has(FLAG))?;
    // `$_` is the usual name for a result that is not wanted.
    let name = node.token(VARIABLE).filter(|it| it.text() != "$_" && is_unused(it, false, cx))?;
    Some(
        RULE.warning(&name, format!("`{name}` is never read"))
            .unsafely_fixed_by("remove it", removal(node)),
    )
}
