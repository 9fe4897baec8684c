//! `encoding/yaml`

use std::io::Write;

use super::documents::{ENCODED, data, give_data, give_documents, read, stream, value};
use crate::builtins::signature::{ANY, Builtin, Call, Returned, SCHEMA, function, predicate};
use crate::formats::{Node, yaml};
use crate::output::meter::Meter;
use crate::unify::{Demand, Term};

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("yaml.Marshal", &[ANY], |call| marshal(call, &[data(call)?])),
    function("yaml.MarshalStream", &[ANY], |call| marshal(call, &stream(call)?)),
    function("yaml.Unmarshal", &[ENCODED], |call| match &read(call, yaml::read)?[..] {
        [only] => give_data(call, only),
        _ => call.refuse("the text has several documents, which `yaml.UnmarshalStream` can read"),
    }),
    function("yaml.UnmarshalStream", &[ENCODED], |call| {
        give_documents(call, read(call, yaml::read)?)
    }),
    predicate("yaml.Validate", &[ENCODED, SCHEMA], validate),
    predicate("yaml.ValidatePartial", &[ENCODED, SCHEMA], validate_partially),
];

fn marshal<'e>(call: &Call<'_, 'e>, documents: &[Node]) -> Returned<'e> {
    let mut bytes = Vec::new();
    let mut out = Meter::new(call.evaluator, call.site.vertex, &mut bytes);
    // Only the meter can fail, and then the evaluation has ended.
    _ = documents.iter().enumerate().try_for_each(|(index, document)| {
        out.write_all(if index > 0 { b"---\n" } else { b"" })?;
        yaml::write(document, &mut out)
    });
    call.give_pieces(&[&bytes], 1)
}

/// Each document must make the schema concrete. What it leaves open is an error, as nothing can add to a text.
fn validate<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    for document in read(call, yaml::read)? {
        let terms = [value(call, &document)?, call.arguments[1]].map(Term::Value);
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
    for document in read(call, yaml::read)? {
        let terms = [value(call, &document)?, call.arguments[1]].map(Term::Value);
        call.evaluator.first_error(call.evaluator.unify(call.site, &terms)).map_or(Ok(()), Err)?;
    }
    call.give_bool(true)
}
