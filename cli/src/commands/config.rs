//! `tercet config`

use std::io::Write;

use serde_json::json;
use tercet_analysis::formatting;
use tercet_resolve::{Origin, Setting};

use crate::Outcome;
use crate::args::{ConfigArgs, ListFormat};
use crate::console::Console;
use crate::render::escape::printable;
use crate::session::Setup;

pub(super) fn run(setup: &Setup, args: &ConfigArgs, console: &mut Console) -> Outcome {
    let session = setup.start(&[])?;
    // A directory has the settings that a new file of each language would have in it.
    let files = match args.path.is_dir() {
        true => ["dart", "scss", "cue"]
            .map(|extension| args.path.join("new").with_extension(extension))
            .to_vec(),
        false if args.path.exists() => vec![args.path.clone()],
        false => {
            return Err(format!("there is no file or directory {}", args.path.display()).into());
        }
    };
    let mut settings = Vec::new();
    let resolver = session.resolver();
    let styles =
        files.iter().flat_map(|file| formatting::describe(resolver, &resolver.absolute(file)));
    for setting in files.iter().flat_map(|file| resolver.settings(file)).chain(styles) {
        if !settings.contains(&setting) {
            settings.push(setting);
        }
    }
    for Setting { key, value, origin, .. } in &settings {
        let origin = match origin {
            Origin::File(path) => session.names.of(path),
            Origin::Options if *key == "SASS_PATH" => "environment".into(),
            Origin::Options => "flag".into(),
            _ => "default".into(),
        };
        match args.format {
            ListFormat::Human => {
                writeln!(console.out, "{}", printable(&format!("{key}: {value} ({origin})")))?
            }
            ListFormat::Json => {
                writeln!(console.out, "{}", json!({"key": key, "value": value, "origin": origin}))?
            }
        }
    }
    session.report_manifests(console)
}
