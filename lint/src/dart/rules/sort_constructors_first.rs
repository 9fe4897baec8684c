use crate::dart::prelude::*;

rule! {
    /// A constructor comes after another kind of member.
    ///
    /// Bad:
    /// ```dart
    /// class Box {
    ///   int size = 0;
    ///   Box();
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// class Box {
    ///   Box();
    ///   int size = 0;
    /// }
    /// ```
    RULE = "dart/sort-constructors-first", dart[CLASS_BODY, ENUM_BODY] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Vec<Diagnostic> {
    let late = node.children().skip_while(|it| {
        matches!(it.kind(), CONSTRUCTOR_DECL | ENUM_VALUE | PRIMARY_CONSTRUCTOR_BODY)
    });
    let constructors = late.filter(|it| it.kind() == CONSTRUCTOR_DECL);
    constructors
        .map(|it| {
            RULE.warning(
                it.child(NAME).unwrap_or(it),
                "constructors should come before other members",
            )
        })
        .collect()
}
