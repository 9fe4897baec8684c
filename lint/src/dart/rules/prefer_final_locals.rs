use crate::dart::locals::{Locals, making_final};
use crate::dart::prelude::*;

rule! {
    /// A local variable is never assigned again, and is not `final`.
    ///
    /// Bad:
    /// ```dart
    /// int f() {
    ///   var size = 8;
    ///   return size;
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// int f() {
    ///   final size = 8;
    ///   return size;
    /// }
    /// ```
    RULE = "dart/prefer-final-locals", dart[VARIABLE_DECL, PATTERN_VARIABLE_DECL, VARIABLE_PATTERN, LOOP_VARIABLE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(
        !node.has(FINAL_KW)
            && !node.has(CONST_KW)
            && node.ancestors().any(|it| is_function_body(&it)),
    )?;
    let locals = Locals::of(node, cx);
    let is_steady = |it: &SyntaxNode| {
        name_of(it).is_some_and(|name| !locals.is_assigned(&name) && !is_wildcard(&name, cx))
    };
    require(match node.kind() {
        VARIABLE_DECL => node.children_of(VARIABLE).iter().all(|it| it.has(EQ) && is_steady(it)),
        PATTERN_VARIABLE_DECL => {
            locals.could_be_final(&node.children().find(|it| it.kind() != ANNOTATION)?)
        }
        LOOP_VARIABLE => locals.could_be_final(&node.last_child()?),
        _ => is_matched(node) && is_steady(node),
    })?;
    let place = node
        .token(VAR_KW)
        .map(|it| it.text_range())
        .or_else(|| Some(type_of(node)?.text_range()))?;
    Some(
        RULE.warning(place, "this is never assigned again, and could be `final`")
            .fixed_by("make it `final`", making_final(node)),
    )
}

/// Whether a pattern is that of a `case` or a switch's arm, and not of a declaration.
fn is_matched(pattern: &SyntaxNode) -> bool {
    let is_pattern =
        |kind| ast::Pattern::can_cast(kind) || matches!(kind, PATTERN_FIELD | MAP_PATTERN_ENTRY);
    let outer = pattern.ancestors().find(|it| !is_pattern(it.kind()));
    outer.is_some_and(|it| matches!(it.kind(), SWITCH_CASE | SWITCH_ARM | CONDITION))
}
