use crate::dart::prelude::*;

rule! {
    /// A getter and a setter only pass a private field through.
    ///
    /// Bad:
    /// ```dart
    /// class Box {
    ///   int _size = 0;
    ///   int get size => _size;
    ///   set size(int value) => _size = value;
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// class Box {
    ///   int size = 0;
    /// }
    /// ```
    RULE = "dart/unnecessary-getters-setters", dart[CLASS_BODY] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Vec<Diagnostic> {
    if !node.has(SETTER_DECL) || !node.is_in(CLASS_DECL) && !node.is_in(EXTENSION_TYPE_DECL) {
        return Vec::new();
    }
    let plain = |kind| node.children_of(kind).into_iter().filter(|it| !it.has(ANNOTATION));
    let fields: Vec<_> =
        node.children_of(VARIABLE_DECL).iter().flat_map(|it| it.children_of(VARIABLE)).collect();
    let setters: Vec<_> = plain(SETTER_DECL).filter_map(|it| Some((name_of(&it)?, it))).collect();
    let needless = |getter: SyntaxNode| {
        let (name, read) =
            (name_of(&getter)?, identifier(&only_expression(&getter, RETURN_STMT)?)?);
        let (_, setter) = setters.iter().find(|(own, _)| own.text() == name.text())?;
        let assignment =
            only_expression(setter, EXPR_STMT)?.of_kind(ASSIGN_EXPR).filter(|it| it.has(EQ))?;
        let parameter = setter.child(PARAMETERS)?.first_child()?;
        require(
            read.text().starts_with('_')
                && identifier(&assignment.first_child()?)?.text() == read.text(),
        )?;
        require(identifier(&assignment.last_child()?)?.text() == name_of(&parameter)?.text())?;
        let field =
            fields.iter().find(|it| name_of(it).is_some_and(|own| own.text() == read.text()))?;
        require(has_type_of(&parameter, field, &getter) == Some(true))?;
        Some(RULE.warning(&name, format!("`{name}` could be a field")))
    };
    plain(GETTER_DECL).filter_map(needless).collect()
}

/// Whether the setter's parameter has just the field's type. With any other type, the pair is no mere wrapper.
fn has_type_of(parameter: &SyntaxNode, field: &SyntaxNode, getter: &SyntaxNode) -> Option<bool> {
    let unless_dynamic = |written: Option<SyntaxNode>| written.filter(|it| it.text() != "dynamic");
    let (taken, held) = (unless_dynamic(type_of(parameter)), type_of(&field.parent()?));
    if held.is_none() && field.has(EQ) && !is_null(&field.last_child()?) {
        // The field's type is inferred, and lies between that of the parameter and that of the getter.
        return Some(are_alike(&taken?, &type_of(getter)?));
    }
    Some(match (taken, unless_dynamic(held)) {
        (Some(taken), Some(held)) => are_alike(&taken, &held),
        (taken, held) => taken.is_none() && held.is_none(),
    })
}

/// The expression after `=>`, or in a block's one statement of that kind.
fn only_expression(accessor: &SyntaxNode, statement: SyntaxKind) -> Option<SyntaxNode> {
    let inner = accessor.last_child().filter(is_function_body)?.last_child()?;
    match inner.kind() {
        BLOCK => inner
            .first_child()
            .filter(|it| it.next_sibling().is_none())?
            .of_kind(statement)?
            .first_child(),
        _ => Some(inner),
    }
}
