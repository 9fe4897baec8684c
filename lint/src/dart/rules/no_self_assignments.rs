use crate::dart::prelude::*;

rule! {
    /// A variable is assigned to itself.
    ///
    /// Bad:
    /// ```dart
    /// void f(int a) {
    ///   a = a;
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(int a) {
    ///   a = -a;
    /// }
    /// ```
    RULE = "dart/no-self-assignments", dart[ASSIGN_EXPR] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let (target, value) = (node.first_child().filter(|_| node.has(EQ))?, node.last_child()?);
    let is_name = target.kind() == NAME_REF
        || target.kind() == MEMBER_EXPR && target.has(DOT) && target.has(NAME_REF);
    (is_name && target.kind() == value.kind() && are_alike(&target, &value))
        .then(|| RULE.warning(node, "this assigns a variable to itself"))
}
