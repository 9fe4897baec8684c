//! `path`. The last argument names the operating system; nothing here looks at a disk.

mod system;

use tercet_resolve::cue::Glob;

use self::system::System;
use super::signature::{Builtin, Call, LIST, OPTIONAL_STRING, Outcome, Returned, STRING, function};

pub(super) const SOURCE: &str = r#"
Unix: "unix"
Windows: "windows"
Plan9: "plan9"
"#;

// `IsAbs` and `Match` are no validators: with an argument fewer they are still calls.
pub(super) const FUNCTIONS: &[Builtin] = &[
    function("path.Base", &[STRING, OPTIONAL_STRING], |call| {
        call.give(system(call, 1)?.base(call.string(0)?))
    }),
    function("path.Clean", &[STRING, OPTIONAL_STRING], |call| {
        call.give(system(call, 1)?.clean(call.string(0)?))
    }),
    function("path.Dir", &[STRING, OPTIONAL_STRING], |call| {
        call.give(system(call, 1)?.directory(call.string(0)?))
    }),
    function("path.Ext", &[STRING, OPTIONAL_STRING], |call| {
        let (_, file) = system(call, 1)?.split_at_last_separator(call.string(0)?);
        call.give(file.rfind('.').map_or("", |dot| &file[dot..]))
    }),
    function("path.IsAbs", &[STRING, OPTIONAL_STRING], |call| {
        call.give_bool(system(call, 1)?.is_absolute(call.string(0)?))
    }),
    function("path.Join", &[LIST, OPTIONAL_STRING], |call| {
        let elements = call.strings(0)?;
        call.reserve_bytes(elements.iter().map(|it| it.len()).sum())?;
        call.give(system(call, 1)?.join(&elements))
    }),
    function("path.Match", &[STRING, STRING, OPTIONAL_STRING], |call| {
        let pattern = call.read_as(
            0,
            "pattern",
            Glob::parse(call.string(0)?, system(call, 2)? == System::Windows),
        )?;
        let name = call.string(1)?;
        call.reserve_bytes(pattern.cost(name))?;
        call.give_bool(pattern.matches(name))
    }),
    function("path.Rel", &[STRING, STRING, OPTIONAL_STRING], |call| {
        let relative = system(call, 2)?.relative(call.string(0)?, call.string(1)?);
        call.give(call.require(1, relative, "cannot be made relative to argument 1")?)
    }),
    function("path.Resolve", &[STRING, STRING, OPTIONAL_STRING], resolve),
    function("path.Split", &[STRING, OPTIONAL_STRING], |call| {
        let (directory, file) = system(call, 1)?.split(call.string(0)?);
        call.give_each([directory, file])
    }),
    function("path.SplitList", &[STRING, STRING], |call| {
        call.give_each(system(call, 1)?.split_list(call.string(0)?))
    }),
    function("path.ToSlash", &[STRING, STRING], |call| {
        call.give(call.string(0)?.replace(system(call, 1)?.separator(), "/"))
    }),
    function("path.FromSlash", &[STRING, STRING], |call| {
        call.give(call.string(0)?.replace('/', system(call, 1)?.separator()))
    }),
    function("path.VolumeName", &[STRING, OPTIONAL_STRING], |call| {
        let (volume, _) = system_or(call, 1, System::Windows)?.split_volume(call.string(0)?);
        call.give(volume)
    }),
];

fn system<'e>(call: &Call<'_, 'e>, index: usize) -> Outcome<'e, System> {
    system_or(call, index, System::Unix)
}

fn system_or<'e>(call: &Call<'_, 'e>, index: usize, default: System) -> Outcome<'e, System> {
    match call.optional_string(index)? {
        Some(name) => {
            call.require(index, System::named(name), "is no operating system that `path` knows")
        }
        None => Ok(default),
    }
}

fn resolve<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let system = system(call, 2)?;
    let path = call.string(1)?;
    if system.is_absolute(path) {
        return call.give(system.clean(path));
    }
    call.give(system.join(&[&system.clean(call.string(0)?), path]))
}
