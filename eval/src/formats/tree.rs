//! Data as all the formats have it.

use std::ops::Range;
use std::sync::Arc;

use tercet_syntax::{Diagnostic, SmolStr, TextRange, TextSize};

use crate::codes;
use crate::number::Number;

/// No reader makes a higher tree, so what walks or drops one can recurse.
pub(super) const MOST_LEVELS: usize = 1_500;

/// Reading a number takes time that grows with the square of its length.
const LONGEST_NUMBER: usize = 100_000;

pub(crate) type Read<T> = Result<T, Box<Refusal>>;

/// Why a text gives no data.
#[derive(Debug)]
pub(crate) struct Refusal {
    pub(crate) diagnostic: Diagnostic,
    /// Of the value that passes a limit, if one does.
    pub(crate) path: String,
}

fn refuse<T>(diagnostic: Diagnostic) -> Read<T> {
    Err(Box::new(Refusal { diagnostic, path: String::new() }))
}

/// A clone shares its parts, as a YAML alias does.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) data: Data,
    pub(crate) range: TextRange,
}

#[derive(Clone, Debug)]
pub(crate) enum Data {
    Null,
    /// A YAML text with no document: null, unless something else gives the value.
    Unstated,
    Bool(bool),
    /// With its spelling, if it comes straight from a literal.
    Number(Number, Option<SmolStr>),
    String(SmolStr),
    /// An element of a list that is written in `"""` in CUE. No reader makes one.
    MultilineString(SmolStr),
    Bytes(Arc<[u8]>),
    List(Arc<[Node]>),
    /// A key may come again, and then both values must hold.
    Map(Arc<[Entry]>),
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) key: SmolStr,
    pub(crate) key_range: TextRange,
    pub(crate) value: Node,
    /// The tag to write before the value in YAML.
    pub(crate) yaml_tag: Option<Box<str>>,
}

impl Entry {
    pub(crate) fn new(key: SmolStr, key_range: TextRange, value: Node) -> Self {
        Entry { key, key_range, value, yaml_tag: None }
    }
}

/// A node with no place.
impl From<Data> for Node {
    fn from(data: Data) -> Self {
        Node { data, range: TextRange::default() }
    }
}

pub(super) fn range(bytes: Range<usize>) -> TextRange {
    let size = |offset| TextSize::try_from(offset).unwrap_or(TextSize::new(u32::MAX));
    TextRange::new(size(bytes.start), size(bytes.end.max(bytes.start)))
}

pub(super) fn invalid<T>(format: &str, range: TextRange, why: &str) -> Read<T> {
    refuse(Diagnostic::error(codes::INVALID_DATA, range, format!("invalid {format}: {why}")))
}

pub(super) fn past_limit<T>(range: TextRange, message: impl Into<String>) -> Read<T> {
    refuse(Diagnostic::error(codes::LIMIT, range, message))
}

pub(super) fn too_deep<T>(range: TextRange) -> Read<T> {
    past_limit(range, format!("the data is nested more than {MOST_LEVELS} levels deep"))
}

/// The value of a well-formed decimal number, which may have `_` between its digits.
pub(super) fn decimal(text: &str, range: TextRange) -> Read<Number> {
    let parse = || match text.contains(['_', '+']) {
        true => Number::parse(text.trim_start_matches('+').replace('_', "").as_str()),
        false => Number::parse(text),
    };
    (text.len() <= LONGEST_NUMBER)
        .then(parse)
        .flatten()
        .map_or_else(|| past_limit(range, "this number is too long, or its exponent too large"), Ok)
}
