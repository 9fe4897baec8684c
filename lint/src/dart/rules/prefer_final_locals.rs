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
    RULE = "dart/prefer-final-locals", dart[VARIABLE_DECL, PATTERN_VARIABLE_DECL, VARIABLE_PATTERN] => check;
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
    let mut declaration = node.clone();
    require(match node.kind() {
        VARIABLE_DECL => {
            node.children().all(|it| it.kind() != VARIABLE || it.has(EQ) && is_steady(&it))
        }
        PATTERN_VARIABLE_DECL => {
            locals.could_be_final(&node.children().find(|it| it.kind() != ANNOTATION)?)
        }
        // The analyzer passes over all patterns in the declaration of a pattern, even those of its initializer.
        _ if node.ancestors().any(|it| it.kind() == PATTERN_VARIABLE_DECL) => false,
        _ => match node.ancestors().find(|it| !is_pattern(it))?.of_kind(LOOP_VARIABLE) {
            Some(of_loop) => {
                declaration = of_loop;
                !declaration.has(FINAL_KW) && locals.could_be_final(&declaration)
            }
            None => is_steady(node),
        },
    })?;
    let written = node.token(VAR_KW).map(|it| it.text_range());
    let place = written.or_else(|| Some(type_of(node)?.text_range())).unwrap_or(node.text_range());
    Some(
        RULE.warning(place, "this is never assigned again, and could be `final`")
            .fixed_by("make it `final`", making_final(&declaration)),
    )
}

fn is_pattern(node: &SyntaxNode) -> bool {
    ast::Pattern::can_cast(node.kind()) || matches!(node.kind(), PATTERN_FIELD | MAP_PATTERN_ENTRY)
}
