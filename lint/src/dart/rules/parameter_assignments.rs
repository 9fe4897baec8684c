use crate::dart::locals::Locals;
use crate::dart::prelude::*;

rule! {
    /// A function assigns to its parameter.
    ///
    /// An optional parameter with no default may be given one with `??=`.
    ///
    /// Bad:
    /// ```dart
    /// int f(int a) {
    ///   a += 1;
    ///   return a;
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// int f(int a) => a + 1;
    /// ```
    RULE = "dart/parameter-assignments", dart[PARAMETER] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let Some(name) = name_of(node) else { return Vec::new() };
    let starts_null = node.is_in(OPTIONAL_PARAMETERS) && !node.has(DEFAULT_VALUE);
    let locals = Locals::of(node, cx);
    let is_counted = |write: &&SyntaxNode| {
        // The analyzer does not look into an assignment for further ones.
        let mut around = write
            .ancestors()
            .skip(1)
            .take_while(|it| !it.text_range().contains_range(node.text_range()));
        let is_step = matches!(write.kind(), PREFIX_EXPR | POSTFIX_EXPR);
        write.kind() != LOOP_VARIABLE
            && !(starts_null && is_step)
            && around.all(|it| it.kind() != ASSIGN_EXPR)
    };
    let mut writes = locals.writes(&name).iter().filter(is_counted).peekable();
    writes.next_if(|first| starts_null && first.has(QUESTION_QUESTION_EQ));
    writes
        .map(|write| RULE.warning(write, format!("this assigns to the parameter `{name}`")))
        .collect()
}
