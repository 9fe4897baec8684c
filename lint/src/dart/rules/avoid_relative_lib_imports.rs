use tercet_project::paths;

use crate::dart::directives::{Section, quoted_uri, respelling_by_package};
use crate::dart::package::package_of;
use crate::dart::prelude::*;

rule! {
    /// A relative import reaches into a `lib` directory.
    ///
    /// The library is then loaded twice if another file imports its `package:` URI.
    ///
    /// Bad:
    /// ```dart
    /// // test/a_test.dart
    /// import '../lib/b.dart';
    /// ```
    /// Good:
    /// ```dart
    /// // test/a_test.dart
    /// import 'package:app/b.dart';
    /// ```
    RULE = "dart/avoid-relative-lib-imports", dart[IMPORT_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let (uri, value) = quoted_uri(node)
        .filter(|(_, it)| Section::of(it) == Section::Relative && it.contains("/lib/"))?;
    let fix = || {
        let target = paths::follow_url_path(paths::directory(cx.path()), &value);
        let package = package_of(cx.resolver().project(), paths::directory(&target))?;
        respelling_by_package(&uri, &package, &target, cx)
    };
    Some(
        RULE.warning(&uri, "a relative import reaches into `lib`")
            .unsafely_fixed_by("write the `package:` URI", fix()),
    )
}
