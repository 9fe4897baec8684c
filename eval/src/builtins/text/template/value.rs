//! The values of a template, which are those that Go has for CUE's data. Each is cheap to clone.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::rc::Rc;

use num_bigint::BigInt;

use crate::builtins::data::Data;

#[derive(Clone)]
pub(super) enum Value<'t> {
    /// What a field that is not there gives. Its own fields are missing too.
    Missing,
    /// A `null` in the data, whose fields are errors.
    Nil,
    Bool(bool),
    Int(i64, IntType),
    BigInt(Rc<BigInt>),
    Float(f64),
    String(Rc<Cow<'t, str>>),
    Bytes(&'t [u8]),
    List(Rc<[Value<'t>]>),
    Map(Rc<BTreeMap<Cow<'t, str>, Value<'t>>>),
}

/// It shows in `%T`, and in what `printf` says of a wrong verb.
#[derive(Clone, Copy)]
pub(super) enum IntType {
    Int,
    Int64,
    Byte,
}

impl Value<'_> {
    pub(super) fn byte(byte: u8) -> Self {
        Value::Int(byte.into(), IntType::Byte)
    }

    pub(super) fn count(count: usize) -> Self {
        Value::Int(count as i64, IntType::Int)
    }

    pub(super) fn is_nothing(&self) -> bool {
        matches!(self, Value::Missing | Value::Nil)
    }

    pub(super) fn length(&self) -> Option<usize> {
        match self {
            Value::String(text) => Some(text.len()),
            Value::Bytes(bytes) => Some(bytes.len()),
            Value::List(items) => Some(items.len()),
            Value::Map(fields) => Some(fields.len()),
            _ => None,
        }
    }

    /// Whether it is neither zero nor empty.
    pub(super) fn is_true(&self) -> bool {
        match *self {
            Value::Missing | Value::Nil => false,
            Value::Bool(value) => value,
            Value::Int(value, _) => value != 0,
            Value::Float(value) => value != 0.0,
            _ => self.length() != Some(0),
        }
    }

    pub(super) fn go_type(&self) -> &'static str {
        match self {
            Value::Missing | Value::Nil => "<nil>",
            Value::Bool(_) => "bool",
            Value::Int(_, IntType::Int) => "int",
            Value::Int(_, IntType::Int64) => "int64",
            Value::Int(_, IntType::Byte) => "uint8",
            Value::BigInt(_) => "*big.Int",
            Value::Float(_) => "float64",
            Value::String(_) => "string",
            Value::Bytes(_) => "[]uint8",
            Value::List(_) => "[]interface {}",
            Value::Map(_) => "map[string]interface {}",
        }
    }

    /// For our own messages.
    pub(super) fn noun(&self) -> &'static str {
        match self {
            Value::Missing => "a missing value",
            Value::Nil => "null",
            Value::Bool(_) => "a bool",
            Value::Int(..) => "an int",
            Value::BigInt(_) => "an int beyond 64 bits",
            Value::Float(_) => "a float",
            Value::String(_) => "a string",
            Value::Bytes(_) => "bytes",
            Value::List(_) => "a list",
            Value::Map(_) => "a struct",
        }
    }
}

impl From<String> for Value<'_> {
    fn from(text: String) -> Self {
        Value::String(Rc::new(text.into()))
    }
}

impl<'t> From<Data<'t>> for Value<'t> {
    fn from(data: Data<'t>) -> Self {
        match data {
            Data::Null => Value::Nil,
            Data::Bool(value) => Value::Bool(value),
            Data::Number(number) => match number.to_i64() {
                Some(small) => Value::Int(small, IntType::Int64),
                None if number.is_int => Value::BigInt(Rc::new(number.coefficient.clone())),
                None if number.is_negative() => {
                    Value::Float(number.to_f64().unwrap_or(f64::NEG_INFINITY))
                }
                None => Value::Float(number.to_f64().unwrap_or(f64::INFINITY)),
            },
            Data::String(text) => Value::String(Rc::new(text)),
            Data::Bytes(bytes) => Value::Bytes(bytes),
            Data::List(items) => Value::List(items.into_iter().map(Value::from).collect()),
            Data::Struct(fields) => Value::Map(Rc::new(
                fields.into_iter().map(|(name, it)| (name, it.into())).collect(),
            )),
        }
    }
}
