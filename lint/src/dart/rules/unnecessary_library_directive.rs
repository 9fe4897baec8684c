use crate::dart::docs::docs;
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
    let file = node.parent().filter(|it| !it.has(PART_DIRECTIVE) && !node.has(ANNOTATION))?;
    require(docs(&file, cx).first().is_none_or(|doc| doc.owner != *node))?;
    Some(RULE.warning(node, "this directive says nothing").fixed_by("remove it", node.remove()))
}
