use crate::dart::locals::Locals;
use crate::dart::prelude::*;

rule! {
    /// A function assigns to its parameter.
    ///
    /// An optional parameter with no default may be given one with `??=`, once.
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
    let locals = Locals::of(node, cx);
    let Some(name) = name_of(node).filter(|it| locals.is_assigned(it)) else { return Vec::new() };
    let Some(body) = owner_of(node).and_then(|it| it.last_child()).filter(is_function_body) else {
        return Vec::new();
    };
    let is_optional = node.is_in(OPTIONAL_PARAMETERS);
    let mut may_get_default = is_optional && !node.has(DEFAULT_VALUE);
    let starts_null = may_get_default;
    let is_reported = |write: &SyntaxNode| {
        // The analyzer does not look into an assignment for further ones.
        let mut around = write.ancestors().skip(1).take_while(|it| *it != body);
        around.all(|it| it.kind() != ASSIGN_EXPR)
            && match write.kind() {
                // It passes over the parameter of `void f(void g())`.
                _ if node.has(PARAMETERS) && !is_optional => false,
                LOOP_VARIABLE => false,
                PREFIX_EXPR | POSTFIX_EXPR => !starts_null,
                _ => !(write.has(QUESTION_QUESTION_EQ) && std::mem::take(&mut may_get_default)),
            }
    };
    let writes = locals.writes(&name).iter().filter_map(|&range| write_at(range, &body));
    let finding = |write| RULE.warning(write, format!("this assigns to the parameter `{name}`"));
    writes.filter(is_reported).map(finding).collect()
}

/// What assigns to the name at `range`, if that is in `body`. Of patterns, only `(a, b) = ...` and its like count, and
/// not nested ones.
fn write_at(range: TextRange, body: &SyntaxNode) -> Option<SyntaxNode> {
    require(body.text_range().contains_range(range))?;
    let write = body.covering_element(range).ancestors().find(|it| it.kind() != NAME_REF)?;
    if write.kind() != ASSIGNED_PATTERN {
        return Some(write);
    }
    let is_entry = |it: &SyntaxNode| matches!(it.kind(), PATTERN_FIELD | MAP_PATTERN_ENTRY);
    let pattern = write.ancestors().skip(1).find(|it| !is_entry(it))?;
    (is_destructuring(&pattern) && pattern.is_in(PATTERN_ASSIGN_EXPR)).then_some(pattern)
}
