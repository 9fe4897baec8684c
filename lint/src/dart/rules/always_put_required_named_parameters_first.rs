use crate::dart::prelude::*;

rule! {
    /// A required named parameter comes after an optional one.
    ///
    /// Bad:
    /// ```dart
    /// void f({int? a, required int b}) {}
    /// ```
    /// Good:
    /// ```dart
    /// void f({required int b, int? a}) {}
    /// ```
    RULE = "dart/always-put-required-named-parameters-first", dart[OPTIONAL_PARAMETERS] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Vec<Diagnostic> {
    let late =
        node.children().skip_while(|it| it.has(REQUIRED_KW)).filter(|it| it.has(REQUIRED_KW));
    let finding = |name| {
        RULE.warning(&name, format!("the required `{name}` comes after an optional parameter"))
    };
    late.filter_map(|it| name_of(&it)).map(finding).collect()
}
