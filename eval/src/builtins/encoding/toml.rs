//! `encoding/toml`

use super::documents::{ENCODED, data, give_data, read};
use crate::builtins::signature::{ANY, Builtin, Call, Returned, function};
use crate::formats::toml;

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("toml.Marshal", &[ANY], marshal),
    function("toml.Unmarshal", &[ENCODED], |call| give_data(call, &read(call, toml::read)?)),
];

fn marshal<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let node = data(call)?;
    call.evaluator.budget.reserve(call.site.vertex, call.span, toml::header_bytes(&node, 0))?;
    toml::write(&node).map_or_else(|why| call.refuse(why), |text| call.give_string(&text))
}
