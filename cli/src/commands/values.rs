//! What `export`, `vet` and `eval` share: their inputs.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use tercet_eval::{Error, Inputs};
use tercet_resolve::{DiskFileSystem, MemoryFileSystem};

use crate::Failure;
use crate::args::CueInputs;
use crate::session::{Session, Setup};

/// Standard input needs no name here, as a format can stand before its `-`.
pub(super) fn start(setup: &Setup, args: &CueInputs) -> Result<Session, Failure> {
    let mut file_system = MemoryFileSystem::over(DiskFileSystem);
    // The resolver reads only regular files, since a pipe that it came upon could block it. These are named outright.
    let pipes: BTreeSet<_> = args.inputs.iter().filter(|path| is_pipe_or_device(path)).collect();
    for pipe in pipes {
        let bytes = fs::File::open(pipe).and_then(|stream| setup.read_stream(stream));
        let bytes = bytes.map_err(|error| format!("cannot read {}: {error}", pipe.display()))?;
        file_system.insert(pipe, bytes);
    }
    let stdin_name = setup.common.stdin_filename.clone().unwrap_or("-".into());
    setup.start_on(file_system, &args.inputs, Some(stdin_name))
}

/// Such as `/dev/stdin`, or what a shell makes of `<(command)`.
fn is_pipe_or_device(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir())
}

pub(super) fn load(setup: &Setup, session: &Session, args: &CueInputs) -> Result<Inputs, Error> {
    let named = |input: &PathBuf| match &setup.common.stdin_filename {
        Some(name) if input.as_os_str() == "-" => name.clone(),
        _ => input.clone(),
    };
    let inputs = Inputs::load(session.resolver(), args.inputs.iter().map(named))?;
    Ok(inputs
        .with_limits(args.limits())
        .with_sorted_fields(setup.sorts_fields)
        .with_placement(args.placement()))
}
