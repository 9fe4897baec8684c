use crate::sass::built_in::{global_callee, in_module, is_sass_call};
use crate::sass::modules::{calling, sees_all_definitions};
use crate::sass::prelude::*;

rule! {
    /// A built-in function is called by its global name, which Dart Sass 3 removes.
    ///
    /// A call that may be CSS's, such as `min($a, $b)` or `invert($a)`, is not reported.
    ///
    /// Bad:
    /// ```scss
    /// a { top: percentage(0.5); }
    /// ```
    /// Good:
    /// ```scss
    /// @use "sass:math";
    /// a { top: math.percentage(0.5); }
    /// ```
    RULE = "sass/global-builtin", sass[FUNCTION_CALL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name =
        global_callee(node, cx, |name| in_module(name).is_some() && is_sass_call(name, node))?;
    let (module, member) = in_module(&name)?;
    let finding = RULE.warning(
        node,
        format!("the global `{name}()` is deprecated in favour of `{module}.{member}()`"),
    );
    let (description, fix) =
        (format!("call `{module}.{member}()`"), calling(node, module, member, cx));
    Some(if sees_all_definitions(cx) {
        finding.fixed_by(description, fix)
    } else {
        finding.unsafely_fixed_by(description, fix)
    })
}
