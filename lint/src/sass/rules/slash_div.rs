use crate::sass::built_in::{gives_text, is_in_calculation};
use crate::sass::modules::namespace_for;
use crate::sass::prelude::*;

rule! {
    /// A `/` divides, which it no longer does in Dart Sass 2.
    ///
    /// The fix is unsafe, since only values tell for certain whether the operands are numbers.
    ///
    /// Bad:
    /// ```scss
    /// @use "sass:math";
    /// $gap: 8px;
    /// a { top: $gap / 2; }
    /// ```
    /// Good:
    /// ```scss
    /// @use "sass:math";
    /// $gap: 8px;
    /// a { top: math.div($gap, 2); }
    /// ```
    RULE = "sass/slash-div", sass[BINARY_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    if !node.has(SLASH)
        || is_in_calculation(node)
        || may_separate_position_from_size(node, cx)
        || !node.children().all(|it| may_be_number(&it, cx))
    {
        return Vec::new();
    }
    let are_literals = node.children().all(|it| it.kind() == NUMBER_LITERAL)
        && !node.has(STAR)
        && !node.has(PERCENT);
    if are_literals && !is_computed_with(node) {
        return Vec::new();
    }
    let slashes = node.children_with_tokens().filter(|it| it.kind() == SLASH);
    let division = |slash: NodeOrToken<SyntaxNode, SyntaxToken>| {
        let divisor = std::iter::successors(Some(slash), |it| it.next_sibling_or_token())
            .find_map(|it| it.into_node())?;
        let dividend =
            TextRange::new(node.text_range().start(), divisor.prev_sibling()?.text_range().end());
        let range = dividend.cover(divisor.text_range());
        let fix = namespace_for("math", cx).filter(|_| !cx.has_comment_in(range)).map(
            |(prefix, load)| {
                let call =
                    format!("{prefix}div({}, {})", cx.text_of(dividend), cx.text_of(&divisor));
                load.into_iter().chain(replace(range, call))
            },
        );
        Some(
            RULE.warning(range, "`/` as division is deprecated in favour of `math.div()`")
                .unsafely_fixed_by("call `math.div()`", fix),
        )
    };
    slashes.filter_map(division).collect()
}

/// In `mask: $image $side / 100% no-repeat`, the variable is likely to hold a keyword.
fn may_separate_position_from_size(node: &SyntaxNode, cx: &Context) -> bool {
    let outer = node.ancestors().skip(1).find(|it| !matches!(it.kind(), SPACE_LIST | COMMA_LIST));
    let property = outer.and_then(|it| it.of_kind(DECLARATION)?.first_child());
    node.is_in(SPACE_LIST)
        && !node.has(STAR)
        && property.is_some_and(|it| matches!(cx.text_of(it), "mask" | "background"))
}

fn may_be_number(operand: &SyntaxNode, cx: &Context) -> bool {
    match operand.kind() {
        NUMBER_LITERAL | VARIABLE_REF => true,
        FUNCTION_CALL => !gives_text(operand, cx),
        PAREN_EXPR | UNARY_EXPR | BINARY_EXPR => {
            operand.children().all(|it| may_be_number(&it, cx))
        }
        _ => false,
    }
}

/// Whether a `1/2` in this place is a number, and not two with a slash between them.
fn is_computed_with(quotient: &SyntaxNode) -> bool {
    quotient.parent().is_some_and(|it| {
        matches!(it.kind(), PAREN_EXPR | BINARY_EXPR | VARIABLE_DECL | RETURN_RULE)
    })
}
