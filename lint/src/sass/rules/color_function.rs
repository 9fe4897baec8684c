use crate::sass::built_in::{ADJUSTERS, CHANNELS, callee_in, global_callee};
use crate::sass::modules::calling;
use crate::sass::prelude::*;

rule! {
    /// A colour function is called that Dart Sass 2 removes, such as `darken()` or `red()`.
    ///
    /// The fix is unsafe, since `color.adjust()` does not clamp its result, and `color.channel()` does not round it.
    ///
    /// Bad:
    /// ```scss
    /// @use "sass:color";
    /// a { color: darken(teal, 10%); }
    /// ```
    /// Good:
    /// ```scss
    /// @use "sass:color";
    /// a { color: color.adjust(teal, $lightness: -10%); }
    /// ```
    RULE = "sass/color-function", sass[FUNCTION_CALL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name = match node.has(NAMESPACE) {
        true => {
            callee_in(node, "color", cx).filter(|name| CHANNELS.iter().any(|it| it.0 == name))?
        }
        false => global_callee(node, cx, |name| is_removed(name, node))?,
    };
    let arguments = arguments_of(node);
    let positional =
        arguments.iter().all(|it| ast::Expr::can_cast(it.kind())).then_some(&*arguments);
    let (member, edit) = match (CHANNELS.iter().find(|it| it.0 == name), positional) {
        (Some((_, space)), Some([color])) => (
            "channel",
            Some(TextEdit::insert(
                color.text_range().end(),
                format!(", \"{name}\", $space: {space}"),
            )),
        ),
        (Some(_), _) => ("channel", None),
        (None, Some([_, amount])) => ("adjust", adjustment(&name, amount, cx)),
        (None, _) => ("adjust", None),
    };
    let fix =
        edit.and_then(|edit| Some([calling(node, "color", member, cx)?, vec![edit]].concat()));
    let finding =
        RULE.warning(node, format!("`{name}()` is deprecated in favour of `color.{member}()`"));
    Some(finding.unsafely_fixed_by(format!("call `color.{member}()`"), fix))
}

/// With one argument, `saturate()` is a filter of CSS. Two of the channels have no global function.
fn is_removed(name: &str, call: &SyntaxNode) -> bool {
    CHANNELS.iter().any(|&(channel, space)| channel == name && space != "hwb")
        || ADJUSTERS.iter().any(|it| it.0 == name) && arguments_of(call).len() == 2
}

fn adjustment(function: &str, amount: &SyntaxNode, cx: &Context) -> Option<TextEdit> {
    let &(_, channel, is_negated) = ADJUSTERS.iter().find(|it| it.0 == function)?;
    let text = cx.text_of(amount);
    let is_simple = amount.kind() == VARIABLE_REF && !amount.has(NAMESPACE)
        || amount.kind() == NUMBER_LITERAL && !text.starts_with(['-', '+']);
    let value = match (is_negated, is_simple) {
        (false, _) => text.to_owned(),
        (true, true) => format!("-{text}"),
        (true, false) => format!("-({text})"),
    };
    Some(TextEdit::replace(amount.text_range(), format!("${channel}: {value}")))
}
