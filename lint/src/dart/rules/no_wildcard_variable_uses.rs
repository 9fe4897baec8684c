use crate::dart::locals::Locals;
use crate::dart::naming::is_underscores;
use crate::dart::prelude::*;

rule! {
    /// A parameter or variable whose name is only underscores is used.
    ///
    /// Bad:
    /// ```dart
    /// // @dart = 3.6
    /// int f(int _) => _;
    /// ```
    /// Good:
    /// ```dart
    /// // @dart = 3.6
    /// int f(int a) => a;
    /// ```
    RULE = "dart/no-wildcard-variable-uses", dart[NAME_REF] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(is_underscores(cx.text_of(node)) && !is_at_least(cx, 3, 7))?;
    let name = identifier(node).filter(|it| Locals::of(node, cx).is_local(it))?;
    Some(RULE.warning(&name, format!("`{name}` is used, though its name says that it is not")))
}
