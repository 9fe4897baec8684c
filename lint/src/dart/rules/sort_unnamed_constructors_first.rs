use crate::dart::prelude::*;

rule! {
    /// The unnamed constructor comes after a named one.
    ///
    /// Bad:
    /// ```dart
    /// class Box {
    ///   Box.empty();
    ///   Box();
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// class Box {
    ///   Box();
    ///   Box.empty();
    /// }
    /// ```
    RULE = "dart/sort-unnamed-constructors-first", dart[CLASS_BODY, ENUM_BODY] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let is_unnamed = |it: &SyntaxNode| constructor_name(it).is_none();
    let late =
        node.children_of(CONSTRUCTOR_DECL).into_iter().skip_while(is_unnamed).find(is_unnamed)?;
    Some(
        RULE.warning(late.child(NAME).unwrap_or(late), "the unnamed constructor should come first"),
    )
}
