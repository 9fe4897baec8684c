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
    require(match name_of(node) {
        Some(name) => !locals.is_assigned(&name),
        None => has_only_variables(&declared) && locals.could_be_final(&declared),
    })?;
    Some(
        RULE.warning(declared, "this is never assigned, and could be `final`")
            .fixed_by("make it `final`", making_final(node)),
    )
}

/// The analyzer judges `(a, b)`, but neither `(a, _)` nor `((a, b), c)`.
fn has_only_variables(pattern: &SyntaxNode) -> bool {
    let is_variable = |part: SyntaxNode| match part.kind() {
        PATTERN_FIELD | MAP_PATTERN_ENTRY => part.has(VARIABLE_PATTERN),
        kind => matches!(kind, VARIABLE_PATTERN | TYPE_ARGUMENTS) || ast::Type::can_cast(kind),
    };
    is_destructuring(pattern) && pattern.children().all(is_variable)
}
