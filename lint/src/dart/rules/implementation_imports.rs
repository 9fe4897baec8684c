use crate::dart::directives::{quoted_uri, split_package_uri};
use crate::dart::package::Package;
use crate::dart::prelude::*;

rule! {
    /// A file in `lib` imports from the `src` of another package.
    ///
    /// Bad:
    /// ```dart
    /// import 'package:kit/src/grid.dart';
    /// ```
    /// Good:
    /// ```dart
    /// import 'package:kit/kit.dart';
    /// ```
    RULE = "dart/implementation-imports", dart[IMPORT_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let (uri, value) = quoted_uri(node)?;
    let (name, _) = split_package_uri(&value).filter(|(_, path)| path.starts_with("src/"))?;
    let package = Package::around(cx).filter(|it| it.below("lib", cx.path()).is_some())?;
    (package.name()? != name)
        .then(|| RULE.warning(uri, format!("this file is private to `{name}`")))
}
