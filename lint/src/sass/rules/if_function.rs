use crate::sass::prelude::*;

rule! {
    /// Sass's own `if()` is called, which is deprecated in favour of CSS's.
    ///
    /// The fix is unsafe, since older compilers do not read the new form.
    ///
    /// Bad:
    /// ```scss
    /// a { top: if(1 > 0, 1px, 2px); }
    /// ```
    /// Good:
    /// ```scss
    /// a { top: if(sass(1 > 0): 1px; else: 2px); }
    /// ```
    RULE = "sass/if-function", sass[FUNCTION_CALL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(!node.has(NAMESPACE) && cx.text_of(node.child(NAME)?) == "if")?;
    let fix = || {
        let [condition, yes, no] = &*arguments_of(node) else { return None };
        require(
            [condition, yes, no].iter().all(|it| ast::Expr::can_cast(it.kind()))
                && !cx.has_comment_in(node.text_range()),
        )?;
        Some(replace(
            node,
            format!(
                "if(sass({}): {}; else: {})",
                cx.text_of(condition),
                cx.text_of(yes),
                cx.text_of(no)
            ),
        ))
    };
    Some(
        RULE.warning(node, "this form of `if()` is deprecated")
            .unsafely_fixed_by("write CSS's form", fix()),
    )
}
