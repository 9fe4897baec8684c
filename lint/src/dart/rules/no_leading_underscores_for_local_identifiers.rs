use crate::dart::naming::is_underscores;
use crate::dart::prelude::*;

rule! {
    /// A local name starts with `_`, though no local is public.
    ///
    /// Bad:
    /// ```dart
    /// void f(int _size) {}
    /// ```
    /// Good:
    /// ```dart
    /// void f(int size) {}
    /// ```
    RULE = "dart/no-leading-underscores-for-local-identifiers", dart[VARIABLE, PARAMETER, LOOP_VARIABLE, CATCH_CLAUSE, VARIABLE_PATTERN, FUNCTION_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let is_local_name = || match node.kind() {
        VARIABLE => node.parent().is_some_and(|it| is_local(&it)),
        FUNCTION_DECL => is_local(node),
        PARAMETER => !is_past_first_initializing(node) && !is_named(node) && !declares_field(node),
        VARIABLE_PATTERN => !names_a_field(node),
        _ => true,
    };
    // Only a `catch` has two names.
    let names = match node.kind() {
        CATCH_CLAUSE => node.children_of(NAME),
        _ => Vec::from_iter(node.child(NAME).filter(|it| cx.text_of(it).starts_with('_'))),
    };
    let names = names.iter().map(|it| (it.text_range(), cx.text_of(it)));
    let private =
        names.filter(|(_, name)| name.starts_with('_') && !is_underscores(name) && is_local_name());
    private
        .map(|(range, name)| {
            RULE.warning(range, format!("the local `{name}` starts with an underscore"))
        })
        .collect()
}

/// The analyzer looks no further in a list than its first `this.x` or `super.x`.
fn is_past_first_initializing(parameter: &SyntaxNode) -> bool {
    let list = parameter.ancestors().find(|it| it.kind() == PARAMETERS);
    let all = list.as_ref().map(parameters_in).unwrap_or_default();
    let first = all.iter().find(|it| is_initializing(it));
    first.is_some_and(|it| it.text_range().start() <= parameter.text_range().start())
}
