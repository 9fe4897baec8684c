use crate::dart::naming::is_snake_case;
use crate::dart::prelude::*;

rule! {
    /// An import's prefix is not in `lowercase_with_underscores`.
    ///
    /// Bad:
    /// ```dart
    /// import 'dart:math' as Math;
    /// ```
    /// Good:
    /// ```dart
    /// import 'dart:math' as math;
    /// ```
    RULE = "dart/library-prefixes", dart[IMPORT_ALIAS] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name = name_of(node).filter(|it| !is_wildcard(it, cx))?;
    require(!is_snake_case(
        name.text().strip_prefix('$').unwrap_or(name.text()).trim_start_matches('_'),
    ))?;
    Some(RULE.warning(&name, format!("`{name}` is not in lowercase_with_underscores")))
}
