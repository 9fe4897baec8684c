use super::package::Package;
use super::prelude::*;

rule! {
    /// An import shorthand is used, which today's SDK cannot compile.
    ///
    /// A project asks for shorthands with `no-shorthand = false` in `tercet.toml`. The fix is that of `tercet expand`.
    ///
    /// Bad:
    /// ```dart
    /// export dart:math;
    /// ```
    /// Good:
    /// ```dart
    /// export 'dart:math';
    /// ```
    RULE = "dart/unsupported-shorthand", dart[SHORTHAND] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(cx.settings.options.dart_shorthand.is_none())?;
    let finding = RULE.warning(node, "today's SDK cannot compile a shorthand");
    let package = Package::around(cx);
    Some(
        match ast::Shorthand::cast(node.clone())?.expand(package.as_ref().and_then(|it| it.name()))
        {
            Some(uri) => finding.with_fix("quote the URI", replace(node, format!("'{uri}'"))),
            None => finding,
        },
    )
}
