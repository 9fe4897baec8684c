use crate::dart::locals::{Locals, making_final};
use crate::dart::prelude::*;

rule! {
    /// The variable of a `for`-`in` is never assigned, and is not `final`.
    ///
    /// Bad:
    /// ```dart
    /// void f(List<int> all) {
    ///   for (var one in all) {}
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(List<int> all) {
    ///   for (final one in all) {}
    /// }
    /// ```
    RULE = "dart/prefer-final-in-for-each", dart[LOOP_VARIABLE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(!node.has(FINAL_KW) && !node.has(CONST_KW) && !node.has(NAME_REF))?;
    require(node.ancestors().any(|it| is_function_body(&it)))?;
    let (declared, locals) = (node.last_child()?, Locals::of(node, cx));
    require(
        name_of(node)
            .map_or_else(|| locals.could_be_final(&declared), |it| !locals.is_assigned(&it)),
    )?;
    Some(
        RULE.warning(declared, "this is never assigned, and could be `final`")
            .fixed_by("make it `final`", making_final(node)),
    )
}
