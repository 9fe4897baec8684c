use crate::dart::locals::Locals;
use crate::dart::prelude::*;

rule! {
    /// A getter reads itself.
    ///
    /// Bad:
    /// ```dart
    /// int get size => size;
    /// ```
    /// Good:
    /// ```dart
    /// int _size = 0;
    /// int get size => _size;
    /// ```
    RULE = "dart/recursive-getters", dart[GETTER_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let (Some(name), Some(body)) = (name_of(node), node.last_child().filter(is_function_body))
    else {
        return Vec::new();
    };
    if !cx.text_of(&body).contains(name.text()) {
        return Vec::new();
    }
    let read = |inner: SyntaxNode| {
        require(
            matches!(inner.kind(), NAME_REF | MEMBER_EXPR)
                && cx.text_of(&inner).ends_with(name.text()),
        )?;
        let word = inner.last_token().filter(|it| it.text() == name.text())?;
        let is_own = match inner.kind() {
            NAME_REF => !Locals::of(node, cx).is_local(&word),
            _ => inner.has(THIS_EXPR) && !node.parent()?.is_in(EXTENSION_DECL),
        };
        // The analyzer passes over the `size` of `size.abs`.
        let is_prefix = inner.kind() == NAME_REF
            && inner
                .parent()
                .is_some_and(|it| it.kind() == MEMBER_EXPR && it.has(DOT) && !it.is_in(CALL_EXPR));
        require(is_own && !is_prefix && !is_assigned(&inner) && !is_in_constant_context(&inner))?;
        Some(RULE.warning(word, format!("the getter `{name}` reads itself")))
    };
    body.descendants().filter_map(read).collect()
}

fn is_assigned(target: &SyntaxNode) -> bool {
    target.parent().is_some_and(|outer| match outer.kind() {
        ASSIGN_EXPR => target.prev_sibling().is_none(),
        _ => outer.has(PLUS_PLUS) || outer.has(MINUS_MINUS),
    })
}
