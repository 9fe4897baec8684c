//! `tercet vet`

use tercet_eval::{Error, Inputs, Value, Vetting};
use tercet_resolve::Report;

use super::values;
use crate::Outcome;
use crate::args::VetArgs;
use crate::console::{Console, counted};
use crate::render::{Rendered, Renderer};
use crate::session::{Session, Setup};

pub(super) fn run(setup: &Setup, args: &VetArgs, console: &mut Console) -> Outcome {
    let session = values::start(setup, &args.cue)?;
    let renderer = session.renderer(args.cue.format, console.colours_out);
    let vetted =
        values::load(setup, &session, &args.cue).and_then(|inputs| vet(&inputs, args, &renderer));
    let rendered = vetted.unwrap_or_else(|error| Rendered::of_error(&error, &renderer));
    console.judge(rendered.tally.verdict);
    rendered.write(args.cue.format, &mut console.out)?;
    // Like `cue`, it says nothing when all is well.
    if rendered.tally.errors > 0 {
        console.summary(&format!("found {}", counted(rendered.tally.errors, "error")))?;
    }
    Ok(())
}

fn vet(inputs: &Inputs, args: &VetArgs, renderer: &Renderer) -> Result<Rendered, Error> {
    let render = |warning: Option<Report>, verdict: Result<(), Error>| {
        let errors =
            verdict.err().map(|error| Rendered::of_error(&error, renderer)).unwrap_or_default();
        let rendered = Rendered::of_warnings(warning, renderer).plus(errors);
        (!rendered.is_empty()).then(|| Box::new(rendered))
    };
    let results = if inputs.data_files().is_empty() && args.cue.schema.is_none() {
        let validate =
            if args.concrete == Some(false) { Value::validate_schema } else { Value::validate };
        Session::each(inputs.packages(), |package| render(None, validate(package)))
    } else {
        let (schema, resolver) = (inputs.schema(args.cue.schema.as_deref())?, renderer.resolver);
        Session::each(inputs.data_files(), |file| {
            let Vetting { warning, verdict, .. } = file.vet(resolver, &schema);
            render(warning, verdict)
        })
    };
    let warnings =
        Rendered::of_warnings(inputs.packages().iter().flat_map(Value::warnings), renderer);
    Ok(results.into_iter().flatten().fold(warnings, |all, one| all.plus(*one)))
}
