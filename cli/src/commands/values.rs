//! What `export`, `vet` and `eval` share: their inputs.

use std::path::PathBuf;

use tercet_eval::{Error, Inputs};

use crate::Failure;
use crate::args::CueInputs;
use crate::session::{Session, Setup};

/// Standard input needs no name here, as a format can stand before its `-`.
pub(super) fn start(setup: &Setup, args: &CueInputs) -> Result<Session, Failure> {
    setup.start_naming_stdin(
        &args.inputs,
        Some(setup.common.stdin_filename.clone().unwrap_or("-".into())),
    )
}

pub(super) fn load(setup: &Setup, session: &Session, args: &CueInputs) -> Result<Inputs, Error> {
    let named = |input: &PathBuf| match &setup.common.stdin_filename {
        Some(name) if input.as_os_str() == "-" => name.clone(),
        _ => input.clone(),
    };
    let inputs = Inputs::load(&session.resolver, args.inputs.iter().map(named))?;
    Ok(inputs.with_limits(args.limits()).with_sorted_fields(setup.sorts_fields))
}
