use crate::dart::prelude::*;

rule! {
    /// A type parameter has the name of one around it.
    ///
    /// Bad:
    /// ```dart
    /// class Box<T> {
    ///   void put<T>() {}
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// class Box<T> {
    ///   void put<U>() {}
    /// }
    /// ```
    RULE = "dart/avoid-shadowing-type-parameters", dart[TYPE_PARAMETERS] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let is_checked = |owner: &SyntaxNode| match owner.kind() {
        FUNCTION_DECL => !owner.has(STATIC_KW),
        kind => kind == FUNCTION_TYPE && owner.is_in(TYPE_ALIAS_DECL),
    };
    let Some(owner) = node.parent().filter(is_checked) else { return Vec::new() };
    let names = |list: &SyntaxNode| list.children().filter_map(|it| name_of(&it));
    let declarations = owner.ancestors().skip(1).filter(|it| ast::Declaration::can_cast(it.kind()));
    let outer: Vec<_> =
        declarations.filter_map(|it| it.child(TYPE_PARAMETERS)).flat_map(|it| names(&it)).collect();
    let hides = |name: &SyntaxToken| {
        !is_wildcard(name, cx) && outer.iter().any(|it| it.text() == name.text())
    };
    names(node)
        .filter(hides)
        .map(|name| RULE.warning(&name, format!("`{name}` hides an outer type parameter")))
        .collect()
}
