use crate::dart::directives::respelling_by_path;
use crate::dart::docs::range_with_doc;
use crate::dart::library::library_file;
use crate::dart::prelude::*;

rule! {
    /// A `part of` names its library, and not that library's file.
    ///
    /// Bad:
    /// ```dart
    /// // lib/piece.dart
    /// part of whole;
    /// ```
    /// Good:
    /// ```dart
    /// // lib/piece.dart
    /// part of 'whole.dart';
    /// ```
    RULE = "dart/use-string-in-part-of-directives", dart[PART_OF_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name = node.child(DOTTED_NAME)?;
    let fix = || respelling_by_path(&name, &library_file(&node.parent()?, cx)?, cx);
    Some(
        RULE.warning(range_with_doc(node, cx), "`part of` should give the library's URI")
            .fixed_by("write the URI", fix()),
    )
}
