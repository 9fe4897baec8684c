use tercet_resolve::codes::NOT_FOUND;

use crate::dart::prelude::*;

rule! {
    /// A branch of a conditional import names a file that is not there.
    ///
    /// Bad:
    /// ```dart
    /// import 'b.dart' if (dart.library.io) 'gone.dart';
    /// ```
    /// Good:
    /// ```dart
    /// import 'b.dart' if (dart.library.io) 'dart:io';
    /// ```
    RULE = "dart/conditional-uri-does-not-exist", dart[CONFIGURATION] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let uri = node.child(QUOTED_URI)?;
    let import =
        cx.imports().imports.iter().find(|it| uri.text_range().contains_range(it.range))?;
    require(import.error.iter().chain(&import.warning).any(|fault| fault.code == NOT_FOUND))?;
    Some(RULE.warning(uri, "the file of this branch does not exist"))
}
