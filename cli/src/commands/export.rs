//! `tercet export` and `tercet eval`

use std::io::{self, Write};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tercet_eval::{Error, EvalFlags, Format, Value};
use tercet_project::writer::{Draft, Writer};

use super::values;
use crate::args::{EvalArgs, ExportArgs};
use crate::console::Console;
use crate::render::Rendered;
use crate::session::{Session, Setup};
use crate::{Outcome, interrupts};

#[derive(Clone, Copy, PartialEq)]
enum Command {
    Export,
    Eval(EvalFlags),
}

/// Why there is no output.
enum Stop {
    Errors(Vec<Error>),
    Output(io::Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Stop::Errors(vec![error])
    }
}

pub(super) fn export(setup: &Setup, args: &ExportArgs, console: &mut Console) -> Outcome {
    run(setup, Command::Export, args, console)
}

pub(super) fn eval(setup: &Setup, args: &EvalArgs, console: &mut Console) -> Outcome {
    let flags =
        EvalFlags { concrete: args.concrete == Some(true), simplify: args.export.cue.simplify };
    run(setup, Command::Eval(flags), &args.export, console)
}

fn run(setup: &Setup, command: Command, args: &ExportArgs, console: &mut Console) -> Outcome {
    let (path, format) = destination(args)?;
    let format =
        format.unwrap_or(if command == Command::Export { Format::Json } else { Format::Cue });
    let session = values::start(setup, &args.cue)?;
    let printer = Printer { setup, session: &session, command, args, format };
    let renderer = session.renderer(args.cue.format, console.colours_err);
    let values = printer.values();
    let warnings = values.iter().flatten().flat_map(Value::warnings);
    let mut rendered = Rendered::of_warnings(warnings, &renderer);
    // The process ends next, so nothing is gained by freeing the packages.
    let printed =
        values.map(ManuallyDrop::new).map_err(Stop::from).and_then(|values| match &path {
            None => printer.print(&values, &mut console.out).map(|()| None),
            Some(path) => {
                let mut draft = Draft::new(path, args.force).map_err(Stop::Output)?;
                printer.print(&values, draft.content())?;
                // A pipe can block, which must not happen while Ctrl-C is held back.
                draft.content().flush().map(|()| Some(draft)).map_err(Stop::Output)
            }
        });
    match (printed, path) {
        (Ok(None), _) => {}
        (Ok(Some(draft)), _) => interrupts::held_back(|flag| Writer::new(flag).save(draft))?,
        (Err(Stop::Output(error)), None) => return Err(error.into()),
        (Err(Stop::Output(error)), Some(path)) => {
            return Err(format!("cannot write {}: {error}", path.display()).into());
        }
        (Err(Stop::Errors(errors)), _) => {
            let failures: Vec<_> = errors.iter().flat_map(Error::failures).cloned().collect();
            rendered = rendered.plus(Rendered::of_failures(&failures, &renderer));
        }
    }
    if !rendered.is_empty() {
        let mut bytes = Vec::new();
        console.judge(rendered.tally.verdict);
        rendered.write(args.cue.format, &mut bytes)?;
        console.aside(&bytes)?;
    }
    Ok(())
}

/// The file to write, unless it is standard output, and the format if the flags tell one.
fn destination(args: &ExportArgs) -> Result<(Option<PathBuf>, Option<Format>), String> {
    let given = args.outfile.as_deref().unwrap_or(Path::new("-"));
    // One letter before a colon is a drive.
    let is_format = |name: &str| name.len() > 1 && !name.contains(['.', '/', '\\']);
    let (stated, path) =
        match given.to_str().and_then(|it| it.split_once(':')).filter(|it| is_format(it.0)) {
            Some(_) if args.out.is_some() => {
                return Err("`--out` and `--outfile` both give a format".to_owned());
            }
            Some((name, path)) => (Some(name.parse()?), Path::new(path)),
            None => (args.out, given),
        };
    let format = stated.or(Format::from_path(path));
    if format.is_none() && path.extension().is_some() {
        return Err(format!(
            "the name {} does not tell a format; give one with `--out`",
            path.display()
        ));
    }
    Ok(((path != Path::new("-")).then(|| path.to_owned()), format))
}

struct Printer<'p> {
    setup: &'p Setup,
    session: &'p Session,
    command: Command,
    args: &'p ExportArgs,
    format: Format,
}

impl Printer<'_> {
    /// Writes nothing unless every value can be written.
    fn print(&self, values: &[Value], out: &mut (dyn Write + Send)) -> Result<(), Stop> {
        if let ([only], Format::Json | Format::Yaml) = (values, self.format) {
            return only.write(self.format, out)?.map_err(Stop::Output);
        }
        let results: Vec<_> =
            values.par_iter().with_max_len(1).map(|value| self.text(value)).collect();
        let errors: Vec<_> = results.iter().filter_map(|it| it.as_ref().err()).cloned().collect();
        if !errors.is_empty() {
            return Err(Stop::Errors(errors));
        }
        for (index, text) in results.into_iter().flatten().enumerate() {
            write!(out, "{}{text}", self.heading(index)).map_err(Stop::Output)?;
        }
        Ok(())
    }

    fn values(&self) -> Result<Vec<Value>, Error> {
        let ExportArgs { cue, expression: expressions, .. } = self.args;
        let inputs = values::load(self.setup, self.session, cue)?;
        let mut values = inputs.values(self.session.resolver(), cue.schema.as_deref())?;
        if !expressions.is_empty() {
            let parts =
                values.iter().flat_map(|whole| expressions.iter().map(|it| whole.lookup(it)));
            values = parts.collect::<Result<_, _>>()?;
        }
        if self.command == Command::Export && inputs.data_files().is_empty() {
            let placement = cue.placement();
            return values.iter().map(|value| placement.wrap(value)).collect();
        }
        Ok(values)
    }

    fn text(&self, value: &Value) -> Result<String, Error> {
        let (Command::Eval(flags), Format::Cue) = (self.command, self.format) else {
            return value.encode(self.format);
        };
        Ok(value.to_cue_with(flags)? + "\n")
    }

    /// What stands before the value with this `index`.
    fn heading(&self, index: usize) -> String {
        let expressions = &self.args.expression;
        match self.format {
            Format::Cue if self.command != Command::Export && expressions.len() > 1 => {
                format!("// {}\n", expressions[index % expressions.len()].replace('\n', " "))
            }
            _ if index == 0 => String::new(),
            format => format.separator().to_owned(),
        }
    }
}
