use crate::sass::prelude::*;

rule! {
    /// A stylesheet is loaded with `@import`, which Dart Sass 3 removes.
    ///
    /// An import of plain CSS is not reported.
    ///
    /// Bad:
    /// ```scss
    /// @import "theme";
    /// ```
    /// Good:
    /// ```scss
    /// @use "theme";
    /// ```
    RULE = "sass/deprecated-import", sass[IMPORT] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    require(!ast::Import::cast(node.clone())?.is_plain_css())?;
    Some(RULE.warning(node, "`@import` is deprecated in favour of `@use` and `@forward`"))
}
