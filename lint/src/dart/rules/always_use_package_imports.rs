use tercet_project::paths;

use crate::dart::directives::{Section, quoted_uri, respelling_by_package};
use crate::dart::package::Package;
use crate::dart::prelude::*;

rule! {
    /// A file in `lib` has a relative import.
    ///
    /// Bad:
    /// ```dart
    /// import 'b.dart';
    /// ```
    /// Good:
    /// ```dart
    /// import 'package:app/b.dart';
    /// ```
    RULE = "dart/always-use-package-imports", dart[IMPORT_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let (uri, value) = quoted_uri(node).filter(|(_, it)| Section::of(it) == Section::Relative)?;
    let package = Package::around(cx).filter(|it| it.below("lib", cx.path()).is_some())?;
    let finding = RULE.warning(&uri, "a file in `lib` should be imported by its `package:` URI");
    let fix = || {
        require(!cx.is_enabled(&super::prefer_relative_imports::RULE) && !value.starts_with('/'))?;
        let target = paths::follow_url_path(paths::directory(cx.path()), &value);
        respelling_by_package(&uri, &package, &target, cx)
    };
    Some(finding.fixed_by("write the `package:` URI", fix()))
}
