use crate::dart::prelude::*;

rule! {
    /// An import's prefix starts with `_`, though no prefix is public.
    ///
    /// Bad:
    /// ```dart
    /// import 'dart:math' as _math;
    /// ```
    /// Good:
    /// ```dart
    /// import 'dart:math' as math;
    /// ```
    RULE = "dart/no-leading-underscores-for-library-prefixes", dart[IMPORT_ALIAS] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name = name_of(node).filter(|it| it.text().starts_with('_') && !is_wildcard(it, cx))?;
    Some(RULE.warning(&name, format!("the prefix `{name}` starts with an underscore")))
}
