use tercet_syntax::reorder_nodes;

use crate::dart::prelude::*;

rule! {
    /// The names of a `show` or `hide` are not sorted.
    ///
    /// Bad:
    /// ```dart
    /// export 'dart:math' show min, max;
    /// ```
    /// Good:
    /// ```dart
    /// export 'dart:math' show max, min;
    /// ```
    RULE = "dart/combinators-ordering", dart[COMBINATOR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let mut names = node.children_of(NAME_REF);
    require(!names.is_sorted_by_key(|name| cx.text_of(name)))?;
    names.sort_by_key(|name| cx.text_of(name));
    Some(
        RULE.warning(node, "these names are not sorted")
            .fixed_by("sort them", reorder_nodes(names)),
    )
}
