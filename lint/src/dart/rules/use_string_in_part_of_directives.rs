use tercet_project::paths;

use crate::dart::directives::respelling;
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
    let fix = || {
        let [library] = &*cx.imports().imports.first()?.paths else { return None };
        respelling(
            &name,
            &paths::encode(&paths::relative_path(paths::directory(cx.path()), library)),
            cx,
        )
    };
    Some(
        RULE.warning(node, "`part of` should give the library's URI")
            .fixed_by("write the URI", fix()),
    )
}
