use crate::dart::docs::range_with_doc;
use crate::dart::locals::Locals;
use crate::dart::naming::is_underscores;
use crate::dart::prelude::*;

rule! {
    /// A constructor never uses one of its parameters.
    ///
    /// Bad:
    /// ```dart
    /// class Box {
    ///   Box(int size);
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// class Box {
    ///   Box();
    /// }
    /// ```
    RULE = "dart/avoid-unused-constructor-parameters", dart[CONSTRUCTOR_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let Some(list) =
        node.child(PARAMETERS).filter(|_| !node.has(REDIRECT_BODY) && !node.has(EXTERNAL_KW))
    else {
        return Vec::new();
    };
    let unused = |parameter: &SyntaxNode| {
        require(
            !is_initializing(parameter) && !is_annotated(parameter, &["deprecated", "Deprecated"]),
        )?;
        let name = name_of(parameter)
            .filter(|it| !is_underscores(it.text()) && !Locals::of(node, cx).is_used(it))?;
        Some(
            RULE.warning(
                range_with_doc(parameter, cx),
                format!("the constructor never uses `{name}`"),
            ),
        )
    };
    parameters_in(&list).iter().filter_map(unused).collect()
}
