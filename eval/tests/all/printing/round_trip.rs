//! Prints each of the programs, reads the text back, and gives both the same data.

use serde_json::{Value as Json, json};
use tercet_eval::resolve::{MemoryFileSystem, Resolver};
use tercet_eval::{Format, Kinds, Value, codes, with_threads};
use tercet_syntax::cue::ast::LabelKind;

use crate::cases::{Case, check_all, run_cue};

const PRINTED: &str = "printed.cue";

/// A field that makes any package a schema.
const HOLE: &str = "hole";

#[derive(Debug, PartialEq)]
enum Verdict {
    Data(Json),
    Incomplete,
    Refused,
}

fn verdict(value: &Value) -> Verdict {
    let Err(error) = value.validate() else { return Verdict::Data(value.deserialize().unwrap()) };
    let mut diagnostics = error.failures().iter().flat_map(|it| &it.report.diagnostics);
    if diagnostics.all(|it| it.code == codes::INCOMPLETE) {
        Verdict::Incomplete
    } else {
        Verdict::Refused
    }
}

/// The case's files, so that the printed text can import what the case does.
fn beside(case: &Case, text: &str) -> Vec<(String, String)> {
    case.files.iter().cloned().chain([(PRINTED.to_owned(), text.to_owned())]).collect()
}

fn read_back(case: &Case, text: &str) -> Result<Value, String> {
    let files = beside(case, text).into_iter().map(|(path, text)| (format!("/{path}"), text));
    let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Default::default());
    Value::load(&resolver, [PRINTED]).map_err(|error| format!("{error}\n{text}"))
}

/// Data for `value` and for each of its fields, of the kinds that each can take.
fn probes(value: &Value, depth: u32) -> Vec<Json> {
    // A value that has failed can take nothing, and has no fields.
    let kinds = value.kinds().unwrap_or(Kinds::NULL);
    let samples = [
        (Kinds::INT, vec![json!(1), json!(2)]),
        (Kinds::STRING, vec![json!("a")]),
        (Kinds::BOOL, vec![json!(true), json!(false)]),
        (Kinds::LIST, vec![json!([2]), json!([{"a": 1}])]),
        (Kinds::STRUCT, vec![json!({"a": 1}), json!({"other": {}})]),
    ];
    let fitting = samples.into_iter().filter(|(kind, _)| kinds & *kind == *kind);
    let mut all: Vec<_> = fitting.flat_map(|(_, samples)| samples).collect();
    let fields = value.fields().unwrap_or_default().into_iter();
    for field in fields.filter(|field| depth > 0 && field.kind == LabelKind::Regular) {
        let inner = probes(&field.value, depth - 1).into_iter();
        all.extend(inner.map(|probe| json!({field.name.as_str(): probe})));
    }
    all
}

/// The printed text of `value` must give the same verdict as `value` does on each probe, together with `given`.
fn check_schema(case: &Case, value: &Value, given: Option<&Json>) -> Result<(), String> {
    if value.validate_schema().is_err() {
        return Ok(());
    }
    let text = value.to_cue().map_err(|error| error.to_string())?;
    let printed = read_back(case, &text)?;
    let given = given.map(|data| Value::from_data(data).unwrap());
    let [value, printed] =
        [value, &printed].map(|it| given.iter().fold(it.clone(), |a, b| a.unify(b)));
    for probe in probes(&value, 3).into_iter().chain([json!({}), Json::Null]) {
        let data = Value::from_data(&probe).unwrap();
        let [want, got] = [&value, &printed].map(|it| verdict(&it.unify(&data)));
        if want != got {
            return Err(format!("given {probe}\nwant: {want:?}\ngot:  {got:?}\n{text}"));
        }
    }
    Ok(())
}

fn with_hole(case: &Case) -> Option<Value> {
    Some(case.load().ok()?.unify(&Value::from_text(&format!("{HOLE}: int")).unwrap()))
}

fn check_each(check: impl Fn(&Case) -> Result<(), String> + Send) {
    with_threads(1, move || check_all(check)).unwrap();
}

#[test]
fn a_printed_program_exports_the_same() {
    check_each(|case| {
        let Some(value) = case.load().ok().filter(|it| it.validate_schema().is_ok()) else {
            return Ok(());
        };
        let exported = value.encode(Format::Cue).into_iter();
        for text in exported.chain([value.to_cue().map_err(|error| error.to_string())?]) {
            let [want, got] = [verdict(&value), verdict(&read_back(case, &text)?)];
            if want != got {
                return Err(format!("want: {want:?}\ngot:  {got:?}\n{text}"));
            }
        }
        Ok(())
    });
}

#[test]
fn a_printed_schema_gives_the_same_verdicts() {
    check_each(|case| {
        with_hole(case).map_or(Ok(()), |it| check_schema(case, &it, Some(&json!({HOLE: 1}))))
    });
}

#[test]
fn a_printed_part_of_a_package_gives_the_same_verdicts() {
    check_each(|case| {
        // A printed part is embedded in its file, and so is evaluated before any field has been checked.
        let depends_on_check_order = case.title.starts_with("references/unfinished_structs.cue");
        let Some(program) = case.load().ok().filter(|_| !depends_on_check_order) else {
            return Ok(());
        };
        for field in program.fields().unwrap_or_default() {
            let value = program.lookup(&field.name).unwrap();
            if field.kind == LabelKind::Definition || verdict(&value) == Verdict::Incomplete {
                check_schema(case, &value, None).map_err(|why| format!("{}: {why}", field.name))?;
            }
        }
        Ok(())
    });
}

#[test]
#[ignore = "needs the path of `cue` in the variable CUE"]
fn cue_exports_the_same_from_a_printed_schema() {
    check_each(|case| {
        let printed = with_hole(case).filter(|_| case.want_of_cue.is_none()).map(|it| it.to_cue());
        let Some(Ok(text)) = printed else { return Ok(()) };
        let files = beside(case, &text.replace(&format!("{HOLE}: "), &format!("_{HOLE}: ")));
        let [want, got] = [&case.argument, PRINTED].map(|input| {
            let files = if input == PRINTED { &files } else { &case.files };
            let is_valid = run_cue(files, &["vet", "-c=false", input]).status.success();
            (
                is_valid,
                serde_json::from_slice::<Json>(&run_cue(files, &["export", input]).stdout).ok(),
            )
        });
        if want == got { Ok(()) } else { Err(format!("want: {want:?}\ngot:  {got:?}\n{text}")) }
    });
}

#[test]
#[ignore = "needs the path of `cue` in the variable CUE"]
fn cue_prints_the_same_data() {
    check_each(|case| {
        let exported = case.load().and_then(|value| value.encode(Format::Cue));
        let Some(got) = exported.ok().filter(|_| case.want_of_cue.is_none()) else { return Ok(()) };
        let want = run_cue(&case.files, &["export", "--out", "cue", &case.argument]).stdout;
        let want = String::from_utf8_lossy(&want);
        if want == got { Ok(()) } else { Err(format!("want:\n{want}got:\n{got}")) }
    });
}
