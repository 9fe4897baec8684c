//! Concrete values as plain trees, which builtins read and give without knowing the evaluator.

use std::borrow::Cow;

use crate::number::Number;

pub(super) enum Data<'a> {
    Null,
    Bool(bool),
    Number(Cow<'a, Number>),
    String(Cow<'a, str>),
    Bytes(&'a [u8]),
    List(Vec<Data<'a>>),
    Struct(Vec<(Cow<'a, str>, Data<'a>)>),
}

impl<'a> Data<'a> {
    pub(super) fn fields(fields: impl IntoIterator<Item = (&'a str, Data<'a>)>) -> Self {
        Data::Struct(fields.into_iter().map(|(name, value)| (name.into(), value)).collect())
    }

    /// Of bytes or of a string.
    pub(super) fn as_bytes(&self) -> Option<&[u8]> {
        match self {
            Data::String(text) => Some(text.as_bytes()),
            Data::Bytes(bytes) => Some(bytes),
            _ => None,
        }
    }

    pub(super) fn as_i64(&self) -> Option<i64> {
        if let Data::Number(number) = self { number.to_i64() } else { None }
    }
}

impl From<i64> for Data<'_> {
    fn from(value: i64) -> Self {
        Data::Number(Cow::Owned(Number::int(value)))
    }
}

impl<'a> From<&'a str> for Data<'a> {
    fn from(text: &'a str) -> Self {
        Data::String(Cow::Borrowed(text))
    }
}

impl From<String> for Data<'_> {
    fn from(text: String) -> Self {
        Data::String(Cow::Owned(text))
    }
}

impl<'a, T: Into<Data<'a>>> From<Vec<T>> for Data<'a> {
    fn from(items: Vec<T>) -> Self {
        Data::List(items.into_iter().map(Into::into).collect())
    }
}
