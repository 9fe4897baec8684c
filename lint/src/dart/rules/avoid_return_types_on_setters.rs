use crate::dart::prelude::*;

rule! {
    /// A setter has a return type.
    ///
    /// Bad:
    /// ```dart
    /// void set size(int value) {}
    /// ```
    /// Good:
    /// ```dart
    /// set size(int value) {}
    /// ```
    RULE = "dart/avoid-return-types-on-setters", dart[SETTER_DECL] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let written = type_of(node)?;
    Some(
        RULE.warning(&written, "a setter needs no return type")
            .fixed_by("remove it", written.token(VOID_KW).as_ref().map(delete_word)),
    )
}
