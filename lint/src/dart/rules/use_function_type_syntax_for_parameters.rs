use crate::dart::docs::range_with_doc;
use crate::dart::prelude::*;

rule! {
    /// A parameter that is a function is written like a function's declaration.
    ///
    /// Bad:
    /// ```dart
    /// void each(bool test(int a)) {}
    /// ```
    /// Good:
    /// ```dart
    /// void each(bool Function(int a) test) {}
    /// ```
    RULE = "dart/use-function-type-syntax-for-parameters", dart[PARAMETER] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let list = node.child(PARAMETERS).filter(|_| !is_initializing(node))?;
    let fix = || {
        let name = name_of(node)?;
        let end = node.token(QUESTION).map_or(list.text_range(), |it| it.text_range()).end();
        suits_function_type(&list).then(|| {
            [
                TextEdit::replace(name.text_range(), "Function"),
                TextEdit::insert(end, format!(" {name}")),
            ]
        })
    };
    Some(
        RULE.warning(range_with_doc(node, cx), "this parameter's type should use `Function`")
            .fixed_by("write it so", fix()),
    )
}
