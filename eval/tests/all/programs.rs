//! Holds each program under `programs/` to the outcome that it states.

use tercet_eval::{Error, codes};

use crate::cases::{Case, Outcome, check_all, run_cue};

#[test]
fn each_program_has_its_outcome() {
    check_all(|case| {
        let program = case.load();
        let exported = program.clone().and_then(|program| program.to_json());
        let outcome = match &exported {
            Ok(json) => stated_part(case, json),
            Err(error) => outcome_of_error(error),
        };
        let message = exported.as_ref().err().map(Error::to_string).unwrap_or_default();
        compare(&case.want, &outcome, &message)?;

        // Looking the field up evaluates the program in another order, which must not change the value.
        let (Ok(program), Ok(_), Some(field)) = (program, exported, &case.field) else {
            return Ok(());
        };
        let alone = program.lookup(field).and_then(|value| value.to_json());
        let alone =
            alone.map_or_else(|error| outcome_of_error(&error), |json| Outcome::json(&json));
        compare(&case.want, &alone, "when the field is looked up alone")
    });
}

/// `cue` has no codes, so only the path of an error is held to it.
#[test]
#[ignore = "needs the path of `cue` in the variable CUE"]
fn cue_gives_the_stated_outcomes() {
    check_all(|case| {
        if case.want_of_cue.as_ref() == Some(&case.want) {
            return Err("it is marked as differing from `cue`, with the same outcome".to_owned());
        }
        let want = case.want_of_cue.as_ref().unwrap_or(&case.want);
        let run = |command: &[&str]| run_cue(&case.files, &[command, &[&case.argument]].concat());
        let exported = run(&["export"]);
        let message = String::from_utf8_lossy(&exported.stderr);
        // What is not data need not be concrete, so an export that fails there has met an error.
        let is_outside_data =
            matches!(want, Outcome::Error { path, .. } if path.contains(['#', '_']));
        let outcome = match want {
            _ if exported.status.success() => {
                stated_part(case, &String::from_utf8_lossy(&exported.stdout))
            }
            _ if !is_outside_data && run(&["vet", "-c=false"]).status.success() => {
                Outcome::Incomplete
            }
            Outcome::Error { path, .. } if agrees_with_path(&message, path) => want.clone(),
            _ => Outcome::Error { code: "of `cue`".to_owned(), path: String::new() },
        };
        compare(want, &outcome, &message)
    });
}

fn compare(want: &Outcome, outcome: &Outcome, note: &str) -> Result<(), String> {
    if want == outcome { Ok(()) } else { Err(format!("want: {want}\ngot:  {outcome}\n{note}")) }
}

fn outcome_of_error(error: &Error) -> Outcome {
    let mut errors = error.failures().iter().filter_map(|failure| {
        let code = failure.report.diagnostics[0].code;
        let error = || Outcome::Error { code: code.to_string(), path: failure.path.clone() };
        (code != codes::INCOMPLETE).then(error)
    });
    errors.next().unwrap_or(Outcome::Incomplete)
}

/// The case's field in the indented `json` of its program. Parsing would lose the order of fields and the scale of numbers.
fn stated_part(case: &Case, json: &str) -> Outcome {
    let Some(field) = &case.field else { return Outcome::json(json) };
    let value = json.split_once(&format!("\n    \"{field}\": ")).map_or("missing", |(_, it)| it);
    let end = value.find(",\n    \"").or(value.rfind("\n}")).unwrap_or(value.len());
    Outcome::json(&value[..end])
}

/// Whether `cue`'s message names `path`, a value around it or within it, or no path at all.
fn agrees_with_path(message: &str, path: &str) -> bool {
    let heads = message.lines().filter_map(|line| Some(line.split_once(": ")?.0));
    let paths: Vec<_> = heads.filter(|head| !head.contains(' ')).collect();
    let is_nested = |other: &&str| other.split('.').zip(path.split('.')).all(|(a, b)| a == b);
    path.is_empty() || paths.is_empty() || paths.iter().any(is_nested)
}
