//! Seeded edits, opens, closes and changes on the disk, after which the diagnostics must equal a fresh check's.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::{Value, json};
use tercet_analysis::{Analysis, Depth};
use tercet_resolve::{DiskFileSystem, MemoryFileSystem, Options};
use tercet_syntax::{ColumnUnit, Diagnostic, LineIndex, TextSize};

use crate::client::{Client, range};

/// Each file, with the texts that it may be given.
const FILES: &[(&str, &[&str])] = &[
    (
        "pubspec.yaml",
        &["name: app\nenvironment: {sdk: ^3.6.0}\n", "name: other\nenvironment: {sdk: ^2.12.0}\n"],
    ),
    ("tercet.toml", &["", "load-path = ['kit']\n", "[severity]\n'dart/unused-import' = 'error'\n"]),
    (
        "lib/a.dart",
        &[
            "import 'package:app/b.dart';\r\nvar a = (gap, '😀');\r\n",
            "import 'src/c.dart';\nvar a = Box();\n",
        ],
    ),
    ("lib/b.dart", &["const gap = 0;\n", "export 'src/c.dart';\n"]),
    ("lib/src/c.dart", &["class Box {}\nconst gap = 1;\n", "part of '../a.dart';\n"]),
    ("main.scss", &["@use 'theme';\na { top: theme.$gap; }\n", "@import 'kit/grid', 'part';\n"]),
    ("_theme.scss", &["$gap: 0;\n", "@forward 'grid';\n"]),
    ("_part.scss", &["a { top: $gap; }\n", "@use 'theme' as *;\na { @include pad; }\n"]),
    ("kit/_grid.scss", &["$gap: 1; /* é */\n", "@mixin pad { top: 0; }\n"]),
    (
        "cue.mod/module.cue",
        &[
            "module: \"x.test/m\"\nlanguage: version: \"v0.12.0\"\n",
            "module: \"x.test/n\"\nlanguage: version: \"v0.12.0\"\n",
        ],
    ),
    ("a.cue", &["package p\nimport \"x.test/m/schema\"\na: schema.#A & b\n", "package p\na: c\n"]),
    ("b.cue", &["package p\nb: 1\n", "package q\nb: 1\n", "package p\nc: 1\n"]),
    ("schema/s.cue", &["package schema\n#A: int\n", "package other\n"]),
];

const TYPED: &[&str] = &["", "", "x", " ", "\n", "\r\n", ";", "}", "'", "😀", "$gap", "// "];

struct Session {
    client: Client,
    rng: Rng,
    /// The version and the text of each open document.
    open: BTreeMap<&'static str, (i32, String)>,
}

fn position(text: &str, offset: usize) -> (u32, u32) {
    let place = LineIndex::new(text).line_column(TextSize::new(offset as u32), ColumnUnit::Utf16);
    (place.line, place.column)
}

impl Session {
    fn step(&mut self) {
        let Session { client, rng, open } = self;
        let (name, texts) = FILES[rng.usize(..FILES.len())];
        let whole = texts[rng.usize(..texts.len())];
        let is_source =
            tercet_syntax::Language::from_path(name).is_some() && !name.starts_with("cue.mod");
        match (rng.usize(..10), open.get_mut(name)) {
            (0, _) => client.write(name, whole),
            (1, _) if rng.usize(..4) == 0 => {
                _ = std::fs::remove_dir_all(
                    client.root.join(["kit", "lib/src", "schema"][rng.usize(..3)]),
                )
            }
            (1, _) => _ = std::fs::remove_file(client.root.join(name)),
            (2, Some(_)) => {
                open.remove(name);
                client.close(name);
            }
            (3, Some((_, text))) => client.write(name, text),
            (4..=6, Some((version, text))) => {
                (*version, *text) = (*version + 1, whole.to_owned());
                client.change(name, *version, json!([{ "text": whole }]));
            }
            (_, Some((version, text))) => {
                let is_position =
                    |it: &usize| text.is_char_boundary(*it) && !text[..*it].ends_with('\r');
                let places: Vec<_> = (0..=text.len()).filter(is_position).collect();
                let first = rng.usize(..places.len());
                let (start, end) =
                    (places[first], places[(first + rng.usize(..3)).min(places.len() - 1)]);
                let typed = TYPED[rng.usize(..TYPED.len())];
                *version += 1;
                client.change(name, *version, json!([{ "range": range(position(text, start), position(text, end)), "text": typed }]));
                text.replace_range(start..end, typed);
            }
            (_, None) if is_source => {
                open.insert(name, (0, whole.to_owned()));
                client.open(name, whole);
            }
            (_, None) => client.write(name, whole),
        }
    }

    /// By URI, the version of each open document and what a new analysis finds in it.
    fn expected(&self) -> Vec<(String, i32, Vec<Value>)> {
        let mut files = MemoryFileSystem::over(DiskFileSystem);
        self.open
            .iter()
            .for_each(|(name, (_, text))| files.insert(self.client.root.join(name), text.clone()));
        let mut options = Options::default();
        options.search_paths = vec![self.client.root.clone()];
        let snapshot = Analysis::new(files, options).snapshot();
        let of_file = |(name, (version, text)): (&&str, &(i32, String))| {
            let report = snapshot.diagnostics(self.client.root.join(name), Depth::Lint).unwrap();
            let shown = |it: &Diagnostic| {
                let place = range(
                    position(text, it.range.start().into()),
                    position(text, it.range.end().into()),
                );
                let lines: Vec<_> =
                    [&it.message].into_iter().chain(&it.notes).map(|it| &**it).collect();
                json!([it.code.name(), if it.is_error() { 1 } else { 2 }, place, lines.join("\n")])
            };
            (self.client.uri(name), *version, report.diagnostics.iter().map(shown).collect())
        };
        self.open.iter().map(of_file).collect()
    }
}

/// The server is told nothing of the disk, and must see it by itself.
#[test]
fn diagnostics_equal_those_of_a_fresh_check() {
    let seeds = std::env::var("SEEDS").map_or(6, |it| it.parse().unwrap());
    let mut compared = 0;
    for seed in 0..seeds {
        let files: Vec<_> = FILES.iter().map(|(name, texts)| (*name, texts[0])).collect();
        let mut client = Client::with(
            &files,
            json!({ "textDocument": { "publishDiagnostics": { "relatedInformation": true } } }),
        );
        client.notify(
            "workspace/didChangeConfiguration",
            json!({ "settings": { "cue": { "values": false } } }),
        );
        let mut session = Session { client, rng: Rng::with_seed(seed), open: BTreeMap::new() };
        for round in 0..25 {
            (0..session.rng.usize(1..10)).for_each(|_| session.step());
            let expected = session.expected();
            println!("seed {seed}, round {round}: {}", json!(expected));
            compared += expected.iter().map(|(_, _, diagnostics)| diagnostics.len()).sum::<usize>();
            session.client.wait_until(|client| {
                expected.iter().all(|(uri, version, diagnostics)| {
                    client.published.get(uri).filter(|it| it["version"] == *version).is_some_and(
                        |it| {
                            let shown = |it: &Value| {
                                json!([it["code"], it["severity"], it["range"], it["message"]])
                            };
                            it["diagnostics"]
                                .as_array()
                                .unwrap()
                                .iter()
                                .map(shown)
                                .eq(diagnostics.iter().cloned())
                        },
                    )
                })
            });
        }
        assert!(session.client.received.is_empty(), "{:?}", session.client.received);
    }
    assert!(compared > 20 * seeds as usize);
}
