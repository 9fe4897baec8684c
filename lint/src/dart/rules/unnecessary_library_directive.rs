use crate::dart::docs::Doc;
use crate::dart::prelude::*;

rule! {
    /// A `library` directive has no doc comment and no annotation.
    ///
    /// Bad:
    /// ```dart
    /// library;
    /// class Box {}
    /// ```
    /// Good:
    /// ```dart
    /// class Box {}
    /// ```
    RULE = "dart/unnecessary-library-directive", dart[LIBRARY_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(!node.parent()?.has(PART_DIRECTIVE) && !node.has(ANNOTATION))?;
    require(Doc::of(node, cx).is_none())?;
    Some(RULE.warning(node, "this directive says nothing").fixed_by("remove it", node.remove()))
}
