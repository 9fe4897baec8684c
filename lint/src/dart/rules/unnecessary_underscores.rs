use crate::dart::locals::Locals;
use crate::dart::naming::is_underscores;
use crate::dart::prelude::*;

rule! {
    /// An unused parameter or local is named `__`, where Dart 3.7 allows `_` any number of times.
    ///
    /// Bad:
    /// ```dart
    /// void f(int _, int __) {}
    /// ```
    /// Good:
    /// ```dart
    /// void f(int _, int _) {}
    /// ```
    RULE = "dart/unnecessary-underscores", dart[PARAMETER, VARIABLE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(cx.text_of(node).contains("__"))?;
    let name = name_of(node)
        .filter(|it| it.text().len() > 1 && is_underscores(it.text()) && is_at_least(cx, 3, 7))?;
    let locals = Locals::of(node, cx);
    let is_in_type = || {
        node.kind() == PARAMETER
            && owner_of(node).is_some_and(|it| {
                matches!(it.kind(), FUNCTION_TYPE | FUNCTION_ALIAS_DECL | PARAMETER)
            })
    };
    let finding = RULE.warning(&name, "one underscore is enough");
    // The name is a field's, which would have to change too.
    if is_initializing(node) {
        return Some(finding);
    }
    require((locals.is_local(&name) || is_in_type()) && !locals.is_used(&name))?;
    Some(finding.with_fix("write `_`", replace(&name, "_")))
}
