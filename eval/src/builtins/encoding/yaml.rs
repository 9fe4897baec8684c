//! `encoding/yaml`

use super::documents::{ENCODED, data, give_data, give_documents, read, value, written};
use crate::builtins::signature::{ANY, Builtin, Call, Returned, SCHEMA, function, predicate};
use crate::formats::{Node, yaml};
use crate::unify::{Demand, Outcome, Term};

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("yaml.Marshal", &[ANY], |call| call.give_string(&yaml::write(&data(call)?))),
    function("yaml.MarshalStream", &[ANY], |call| {
        call.give_string(&written(call, yaml::write)?.join("---\n"))
    }),
    function("yaml.Unmarshal", &[ENCODED], |call| match &documents(call)?[..] {
        [only] => give_data(call, only),
        _ => call.refuse("the text has several documents, which `yaml.UnmarshalStream` can read"),
    }),
    function("yaml.UnmarshalStream", &[ENCODED], |call| give_documents(call, documents(call)?)),
    predicate("yaml.Validate", &[ENCODED, SCHEMA], validate),
    predicate("yaml.ValidatePartial", &[ENCODED, SCHEMA], validate_partially),
];

fn documents<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Vec<Node>> {
    read(call, |text| yaml::read(text, call.evaluator.memory_limit()))
}

/// Each document must make the schema concrete. What it leaves open is an error, as nothing can add to a text.
fn validate<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    for document in documents(call)? {
        let terms = [value(call, &document), call.arguments[1]].map(Term::Value);
        match call.evaluator.first_fault(call.evaluator.unify(call.site, &terms), Demand::Concrete)
        {
            None => {}
            Some(fault) if fault.is_incomplete() => {
                return call.refuse("the YAML leaves a part of the schema without a value");
            }
            Some(fault) => return Err(fault),
        }
    }
    call.give_bool(true)
}

fn validate_partially<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    for document in documents(call)? {
        let terms = [value(call, &document), call.arguments[1]].map(Term::Value);
        call.evaluator.first_error(call.evaluator.unify(call.site, &terms)).map_or(Ok(()), Err)?;
    }
    call.give_bool(true)
}
