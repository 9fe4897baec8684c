use tercet_project::paths;

use crate::dart::directives::{quoted_uri, respelling_by_path, split_package_uri};
use crate::dart::package::Package;
use crate::dart::prelude::*;

rule! {
    /// A file in `lib` imports from its own package by a `package:` URI.
    ///
    /// Bad:
    /// ```dart
    /// import 'package:app/b.dart';
    /// ```
    /// Good:
    /// ```dart
    /// import 'b.dart';
    /// ```
    RULE = "dart/prefer-relative-imports", dart[IMPORT_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let (uri, value) = quoted_uri(node)?;
    let (name, path) = split_package_uri(&value).filter(|(_, path)| !path.starts_with("../"))?;
    let package = Package::around(cx)
        .filter(|it| it.name() == Some(name) && it.below("lib", cx.path()).is_some())?;
    let target = paths::follow_url_path(&package.root.join("lib"), path);
    let fix = respelling_by_path(&uri, &target, cx)
        .filter(|_| !cx.is_enabled(&super::always_use_package_imports::RULE));
    Some(
        RULE.warning(&uri, "this import could be relative")
            .fixed_by("write the relative path", fix),
    )
}
