//! `tercet vet`

use tercet_analysis::without_silenced;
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
        let failures = verdict.as_ref().err().map(Error::failures).unwrap_or_default();
        let errors =
            Rendered::of_findings(&without_silenced(renderer.resolver, failures), renderer);
        let rendered = Rendered::of_warnings(warning, renderer).plus(errors);
        (!rendered.is_empty()).then(|| Box::new(rendered))
    };
    // Data that has a path or makes a list is a part of the package, and is not judged document by document.
    let is_whole = inputs.data_files().is_empty() || args.cue.placement().moves_data();
    let values = match is_whole && args.cue.schema.is_none() {
        true => Some(inputs.values(renderer.resolver, None)?),
        false => None,
    };
    let results = if let Some(values) = &values {
        let validate =
            if args.concrete == Some(false) { Value::validate_schema } else { Value::validate };
        Session::each(values, |value| render(None, validate(value)))
    } else {
        let (schema, resolver) = (inputs.schema(args.cue.schema.as_deref())?, renderer.resolver);
        Session::each(inputs.data_files(), |file| {
            let Vetting { warning, verdict, .. } = file.vet(resolver, &schema);
            render(warning, verdict)
        })
    };
    let loaded = values.as_deref().unwrap_or(inputs.packages());
    let warnings = Rendered::of_warnings(loaded.iter().flat_map(Value::warnings), renderer);
    Ok(results.into_iter().flatten().fold(warnings, |all, one| all.plus(*one)))
}
