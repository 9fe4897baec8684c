//! `encoding/toml`

use super::documents::{ENCODED, data, give_data, read};
use crate::builtins::signature::{ANY, Builtin, function};
use crate::formats::toml;

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("toml.Marshal", &[ANY], |call| match toml::write(&data(call)?) {
        Ok(text) => call.give_string(&text),
        Err(why) => call.refuse(why),
    }),
    function("toml.Unmarshal", &[ENCODED], |call| give_data(call, &read(call, toml::read)?)),
];
