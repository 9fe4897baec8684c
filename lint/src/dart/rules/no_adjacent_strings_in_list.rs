use crate::dart::prelude::*;

rule! {
    /// Two strings stand side by side in a list or set, where a comma may be missing.
    ///
    /// Bad:
    /// ```dart
    /// var names = ['a' 'b'];
    /// ```
    /// Good:
    /// ```dart
    /// var names = ['a', 'b'];
    /// ```
    RULE = "dart/no-adjacent-strings-in-list", dart[ADJACENT_STRINGS] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let outer = node.parent()?;
    require(match outer.kind() {
        LIST_LITERAL | SET_OR_MAP_LITERAL | FOR_ELEMENT => true,
        IF_ELEMENT => node.next_sibling().is_none(),
        CONSTANT_PATTERN => outer.is_in(LIST_PATTERN) && outer.parent()?.is_in(SWITCH_CASE),
        _ => false,
    })?;
    Some(RULE.warning(node, "these strings are joined; is a comma missing?"))
}
