//! `tercet vet`

use tercet_eval::{Error, Inputs, Value};

use super::values::{self, Rendered};
use crate::Outcome;
use crate::args::VetArgs;
use crate::console::{Console, counted};
use crate::render::Renderer;
use crate::session::{Session, Setup};

pub(super) fn run(setup: &Setup, args: &VetArgs, console: &mut Console) -> Outcome {
    let session = values::start(setup, &args.cue)?;
    let renderer = session.renderer(args.cue.format, console.colours_out);
    let vetted =
        values::load(setup, &session, &args.cue).and_then(|inputs| vet(&inputs, args, &renderer));
    let rendered = vetted.unwrap_or_else(|error| Rendered::of(&error, &renderer));
    console.judge(rendered.tally.verdict);
    rendered.write(args.cue.format, &mut console.out)?;
    // Like `cue`, it says nothing when all is well.
    if rendered.tally.errors > 0 {
        console.summary(&format!("found {}", counted(rendered.tally.errors, "error")))?;
    }
    Ok(())
}

fn vet(inputs: &Inputs, args: &VetArgs, renderer: &Renderer) -> Result<Rendered, Error> {
    let render = |verdict: Result<(), Error>| {
        verdict.err().map(|error| Box::new(Rendered::of(&error, renderer)))
    };
    let results = if inputs.data_files().is_empty() && args.cue.schema.is_none() {
        let validate =
            if args.concrete == Some(false) { Value::validate_schema } else { Value::validate };
        Session::each(inputs.packages(), |package| render(validate(package)))
    } else {
        let schema = inputs.schema(args.cue.schema.as_deref())?;
        Session::each(inputs.data_files(), |file| render(file.vet(renderer.resolver, &schema)))
    };
    Ok(results.into_iter().flatten().fold(Rendered::default(), |all, one| all.plus(*one)))
}
