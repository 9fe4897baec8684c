//! What is wrong with a `calc()` or its like, whatever its values are.

use tercet_syntax::rowan::NodeOrToken;
use tercet_syntax::sass::SyntaxKind::{
    IMPORT_SUPPORTS, MINUS, PERCENT, PLUS, SLASH, STAR, SUPPORTS_RULE,
};
use tercet_syntax::sass::SyntaxToken;
use tercet_syntax::sass::ast::{self, AnyName, Argument, Expr};
use tercet_syntax::{AstNode, Diagnostic, TextRange, TextSize};

use crate::model::codes;

/// What a call is, unless a function of the user's has its name.
pub(in crate::sass::names) enum Calculation {
    No,
    Valid,
    Invalid(Box<Diagnostic>),
}

type Fault = (TextRange, String);

/// The least and the most arguments of the calculation `name`.
fn counts(name: &str) -> Option<(usize, usize)> {
    Some(match name {
        "calc" | "abs" | "sign" | "sqrt" | "exp" => (1, 1),
        "sin" | "cos" | "tan" | "asin" | "acos" | "atan" => (1, 1),
        "log" | "calc-size" => (1, 2),
        "round" => (1, 3),
        "atan2" | "mod" | "pow" | "rem" => (2, 2),
        "clamp" => (3, 3),
        "min" | "max" | "hypot" => (1, usize::MAX),
        _ => return None,
    })
}

/// `start` is where the call's stylesheet starts in its file.
pub(super) fn classify(call: &ast::FunctionCall, name: &str, start: TextSize) -> Calculation {
    let name = name.to_ascii_lowercase();
    let Some((least, most)) = counts(&name) else { return Calculation::No };
    let arguments: Vec<_> = call.arguments().iter().flat_map(ast::Arguments::arguments).collect();
    let parts = parts(&arguments);
    let foreign =
        arguments.iter().find_map(foreign_argument).or_else(|| parts.iter().find_map(foreign));
    // These four are also Sass's own functions, which take any SassScript.
    if foreign.is_some() && matches!(&*name, "min" | "max" | "round" | "abs") {
        return Calculation::No;
    }
    let wrong_count = || {
        // One `var()` may stand for several arguments, and `@supports` does not count them.
        let is_counted = || {
            arguments.iter().all(|it| matches!(it, Argument::Expr(value) if is_numeric(value)))
                && !(call.syntax().ancestors())
                    .any(|it| matches!(it.kind(), SUPPORTS_RULE | IMPORT_SUPPORTS))
        };
        let (bound, count) = match arguments.len() {
            0 => ("at least", least),
            passed if passed > most => ("at most", most),
            passed if passed < least && is_counted() => ("at least", least),
            _ => return None,
        };
        let (plural, passed) = (if count == 1 { "" } else { "s" }, arguments.len());
        let message = format!(
            "CSS's `{name}()` takes {bound} {count} argument{plural}, and is passed {passed}"
        );
        Some((call.syntax().text_range(), message))
    };
    match foreign.or_else(|| parts.iter().find_map(misspaced)).or_else(wrong_count) {
        None => Calculation::Valid,
        Some((range, message)) => Calculation::Invalid(Box::new(Diagnostic::error(
            codes::SASS_CALCULATION,
            range + start,
            message,
        ))),
    }
}

/// The positional arguments, and all within them that is read as calculation and not as SassScript.
fn parts(arguments: &[Argument]) -> Vec<Expr> {
    let mut parts: Vec<_> =
        arguments.iter().filter_map(|it| Expr::cast(it.syntax().clone())).collect();
    let mut next = 0;
    while let Some(part) = parts.get(next) {
        if matches!(part, Expr::ParenExpr(_) | Expr::BinaryExpr(_) | Expr::SpaceList(_)) {
            parts.extend(part.syntax().children().filter_map(Expr::cast));
        }
        next += 1;
    }
    parts
}

fn foreign_argument(argument: &Argument) -> Option<Fault> {
    let what = match argument {
        Argument::NamedArgument(_) => "a keyword argument",
        Argument::RestArgument(_) => "a rest argument",
        _ => return None,
    };
    Some((argument.syntax().text_range(), format!("a calculation cannot have {what}")))
}

/// Whether `part` is SassScript that a calculation does not have.
fn foreign(part: &Expr) -> Option<Fault> {
    let what = match part {
        Expr::BinaryExpr(operation) => {
            let mark = operation
                .operators()
                .find(|it| !matches!(it.kind(), PLUS | MINUS | STAR | SLASH))?;
            return Some((
                mark.text_range(),
                format!("a calculation cannot have `{}`", mark.text()),
            ));
        }
        Expr::UnaryExpr(operation) if operation.operator()?.kind() == MINUS => {
            "a `-` before an operand; multiply by `-1`"
        }
        Expr::UnaryExpr(_) => "an operator before an operand",
        Expr::StringExpr(_) => "a quoted string",
        Expr::ParenExpr(group) if group.expr().is_none() => "a list",
        Expr::CommaList(_) | Expr::BracketedList(_) => "a list",
        Expr::Map(_) => "a map",
        Expr::Color(_) | Expr::HashWord(_) => "a colour",
        Expr::Literal(literal) if literal.token()?.kind() != PERCENT => "`true`, `false` or `null`",
        Expr::ParentRef(_) | Expr::Important(_) | Expr::UnicodeRangeLiteral(_) | Expr::Url(_) => {
            "such a value"
        }
        _ => return None,
    };
    Some((part.syntax().text_range(), format!("a calculation cannot have {what}")))
}

/// `1px+2px`, `1px -2px` and `1px 2px`.
fn misspaced(part: &Expr) -> Option<Fault> {
    let needs_space = |range, mark: &str| {
        (range, format!("in a calculation, `{mark}` needs a space on each side"))
    };
    match part {
        Expr::BinaryExpr(operation) => {
            let touches = |mark: &SyntaxToken| {
                let sides = [mark.prev_sibling_or_token(), mark.next_sibling_or_token()];
                sides.iter().any(|side| matches!(side, Some(NodeOrToken::Node(_))))
            };
            let mark = operation
                .operators()
                .find(|it| matches!(it.kind(), PLUS | MINUS) && touches(it))?;
            Some(needs_space(mark.text_range(), mark.text()))
        }
        Expr::SpaceList(list) => {
            let items: Vec<_> = list.items().collect();
            let [left, right] = items.windows(2).find(|pair| pair.iter().all(is_numeric))? else {
                return None;
            };
            let range = right.syntax().text_range();
            Some(match right.syntax().first_token()?.text().starts_with('-') {
                true => needs_space(TextRange::at(range.start(), 1.into()), "-"),
                false => {
                    let message = "in a calculation, an operator must stand between two numbers";
                    (left.syntax().text_range().cover(range), message.to_owned())
                }
            })
        }
        _ => None,
    }
}

/// Whether it cannot give a string, which might hold an operator or a comma.
fn is_numeric(part: &Expr) -> bool {
    let inward = std::iter::successors(Some(part.clone()), |outer| match outer {
        Expr::ParenExpr(group) => group.expr(),
        _ => None,
    });
    match inward.last() {
        Some(Expr::NumberLiteral(_) | Expr::BinaryExpr(_)) => true,
        Some(Expr::AnyName(AnyName::Name(name))) => ["pi", "e", "infinity", "-infinity", "nan"]
            .iter()
            .any(|it| name.text().eq_ignore_ascii_case(it)),
        _ => false,
    }
}
