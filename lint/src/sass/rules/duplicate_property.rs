use crate::sass::prelude::*;

rule! {
    /// A property is declared twice in a row.
    ///
    /// A pair that may be a fallback for old browsers is allowed: one whose values differ in their units, in a function,
    /// or in a keyword that is no colour.
    ///
    /// Bad:
    /// ```scss
    /// a {
    ///   top: 0;
    ///   top: 1px;
    /// }
    /// ```
    /// Good:
    /// ```scss
    /// a {
    ///   top: 1px;
    /// }
    /// ```
    RULE = "sass/duplicate-property", sass[DECLARATION] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let next = node.next_sibling()?.of_kind(DECLARATION)?;
    let name = |it: &SyntaxNode| {
        it.first_child()?.of_kind(NAME).filter(|_| !it.has(BLOCK)).map(|it| cx.text_of(it))
    };
    let property = name(node).filter(|&own| name(&next) == Some(own))?;
    let (first, second) = (node.children().nth(1)?, next.children().nth(1)?);
    require(
        cx.text_of(&first) == cx.text_of(&second) || !may_be_fallback(property, &first, &second),
    )?;
    let finding =
        RULE.warning(node.first_child()?, format!("`{property}` is declared again right below"));
    let is_important = first.descendants().any(|it| it.kind() == IMPORTANT);
    let fix = (!is_important).then(|| node.remove()).flatten();
    Some(
        finding
            .with_label(next.first_child()?.text_range(), "here")
            .unsafely_fixed_by("remove the first", fix),
    )
}

fn may_be_fallback(property: &str, first: &SyntaxNode, second: &SyntaxNode) -> bool {
    let is_opaque = |it: SyntaxNode| match it.kind() {
        FUNCTION_CALL | SPECIAL_FUNCTION | URL | VARIABLE_REF | INTERPOLATION | RAW_VALUE => true,
        kind => kind == NAME && !property.ends_with("color") && property != "background",
    };
    let units = |value: &SyntaxNode| -> Vec<String> {
        value
            .descendants()
            .filter_map(ast::NumberLiteral::cast)
            .filter_map(|it| it.unit().map(str::to_owned))
            .collect()
    };
    let (old, new) = (units(first), units(second));
    first.descendants().chain(second.descendants()).any(is_opaque)
        || !old.is_empty() && new.iter().any(|it| !old.contains(it))
}
