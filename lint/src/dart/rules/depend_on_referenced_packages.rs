use crate::dart::directives::{quoted_uri, split_package_uri};
use crate::dart::package::Package;
use crate::dart::prelude::*;

rule! {
    /// A file imports a package that its pubspec does not list.
    ///
    /// A file in `lib`, `bin` or `hook` may not rely on `dev_dependencies`.
    ///
    /// Bad:
    /// ```dart
    /// import 'package:unlisted/unlisted.dart';
    /// ```
    /// Good:
    /// ```dart
    /// import 'package:kit/kit.dart';
    /// ```
    RULE = "dart/depend-on-referenced-packages", dart[IMPORT_DIRECTIVE, EXPORT_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let ((uri, value), package) = (quoted_uri(node)?, Package::around(cx)?);
    let (name, _) = split_package_uri(&value)?;
    let lists = |section| package.yaml.at(&[section]).get(name).is_some();
    // Flutter's tools make `flutter_gen`.
    require(package.name()? != name && name != "flutter_gen" && !lists("dependencies"))?;
    let is_public = ["lib", "bin"].iter().any(|top| package.below(top, cx.path()).is_some())
        || package
            .below("hook", cx.path())
            .is_some_and(|it| it.as_os_str() == "build.dart" || it.as_os_str() == "link.dart");
    (is_public || !lists("dev_dependencies"))
        .then(|| RULE.warning(uri, format!("`{name}` is not among this package's dependencies")))
}
