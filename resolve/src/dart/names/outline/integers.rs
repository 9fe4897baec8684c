//! Integer literals that no type can hold.

use tercet_syntax::dart::SyntaxKind::*;

use super::cursor::Node;
use super::walker::Walker;
use crate::model::codes;

/// No shorter literal is out of range.
const SHORTEST_TOO_LARGE: usize = 19;

struct Integer {
    digits: String,
    radix: u32,
}

impl Integer {
    fn of(literal: Node) -> Option<Integer> {
        let text = literal.token(INT).filter(|it| it.text.len() >= SHORTEST_TOO_LARGE)?.text;
        let hexadecimal = text.strip_prefix("0x").or(text.strip_prefix("0X"));
        let digits = hexadecimal.unwrap_or(text).replace('_', "");
        let radix = if hexadecimal.is_some() { 16 } else { 10 };
        Some(Integer { digits: digits.trim_start_matches('0').to_owned(), radix })
    }

    fn fits_int(&self, is_negated: bool) -> bool {
        let most =
            if self.radix == 16 { u64::MAX } else { i64::MAX as u64 + u64::from(is_negated) };
        self.digits.is_empty()
            || u64::from_str_radix(&self.digits, self.radix).is_ok_and(|it| it <= most)
    }

    /// Whether a `double` has exactly this value, so that the literal may stand where one is expected.
    fn fits_double(&self) -> bool {
        if self.radix == 10 {
            return self.digits.parse::<f64>().is_ok_and(|it| format!("{it:.0}") == self.digits);
        }
        let significant = u64::from_str_radix(self.digits.trim_end_matches('0'), 16);
        self.digits.len() <= 256
            && significant
                .is_ok_and(|it| it.unbounded_shr(it.trailing_zeros()) < 1 << f64::MANTISSA_DIGITS)
    }
}

impl<'t> Walker<'t> {
    pub(super) fn literal(&mut self, node: Node<'t>, is_negated: bool) {
        if Integer::of(node).is_some_and(|it| !it.fits_int(is_negated) && !it.fits_double()) {
            self.refuse_integer(node);
        }
    }

    /// Takes the value of a variable that is certain not to be declared a `double`.
    pub(super) fn integer_value(&mut self, value: Node<'t>) {
        let is_negated = value.kind == PREFIX_EXPR && value.has(MINUS);
        let literal = if is_negated { value.first() } else { Some(value) };
        if let Some(literal) = literal.filter(|it| it.kind == LITERAL)
            && Integer::of(literal).is_some_and(|it| !it.fits_int(is_negated) && it.fits_double())
        {
            self.refuse_integer(literal);
        }
    }

    fn refuse_integer(&mut self, literal: Node<'t>) {
        let names = "integer_literal_out_of_range integer_literal_imprecise_as_double";
        self.error(
            codes::DART_INTEGER_RANGE,
            names,
            literal.range(),
            "this integer does not fit in 64 bits",
        );
    }
}
