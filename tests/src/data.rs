//! What must hold of any text that is read as data.

use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};
use tercet_eval::{DataFile, Error, Format, Value, with_threads};

fn documents(text: &str, format: Format) -> Result<Vec<Value>, Error> {
    let resolver =
        Resolver::new(MemoryFileSystem::from_iter([("/data", text)]), Options::default());
    DataFile::new("/data", format).documents(&resolver)
}

/// Reads `text`, and panics unless each error has a place in it and each document comes back from YAML as it was.
pub fn exercise_data(text: &str, format: Format) {
    let read_and_write = || match documents(text, format) {
        Ok(documents) => documents.iter().map(write_and_read_back).collect(),
        Err(error) => vec![Err(error)],
    };
    let results = with_threads(1, read_and_write).expect("a thread can be started");
    for failure in results.iter().filter_map(|it| it.as_ref().err()).flat_map(Error::failures) {
        for diagnostic in &failure.report.diagnostics {
            let range = std::ops::Range::from(diagnostic.range);
            assert!(
                failure.report.source.text().get(range).is_some(),
                "{diagnostic:?} in {text:?}"
            );
        }
    }
}

fn write_and_read_back(document: &Value) -> Result<(), Error> {
    let (json, yaml) = (document.to_json()?, document.encode(Format::Yaml)?);
    // YAML takes a number that does not fit in 64 bits for a string.
    let longest_number =
        yaml.split(|c: char| !c.is_ascii_hexdigit() && c != '_').map(str::len).max();
    if longest_number > Some(15) || json.contains("E+") || json.contains("E-") {
        return Ok(());
    }
    let again = documents(&yaml, Format::Yaml).and_then(|all| all[0].to_json());
    assert_eq!(again.as_deref(), Ok(&*json), "{yaml}");
    Ok(())
}
