//! What the resolver offers beyond targets and diagnostics, which the golden projects cover.

use std::path::{Path, PathBuf};

use tercet_resolve::cue::BindingKind;
use tercet_resolve::sass::{Answer, Request};
use tercet_resolve::{MemoryFileSystem, Options, Resolver, Status};
use tercet_syntax::{CssRules, CueGrammar, dart};

fn resolver(files: &[(&str, &str)]) -> Resolver {
    Resolver::new(MemoryFileSystem::from_iter(files.iter().copied()), Options::default())
}

fn uris(resolver: &Resolver, path: &str) -> Vec<String> {
    let file = resolver.imports(path);
    let found = file.imports.iter().map(|import| match &import.error {
        Some(error) => error.code.to_string(),
        None => import.uri.clone().unwrap(),
    });
    found.collect()
}

#[test]
fn a_cue_name_leads_to_its_declarations_and_uses_across_files() {
    let a =
        "package p\nimport \"list\"\nshared: 1\nX=x: [for v in list.L let w = v {w + len(X)}]\n";
    let files = [
        ("/m/cue.mod/module.cue", "module: \"x.y/m\""),
        ("/m/a.cue", a),
        ("/m/b.cue", "package p\nshared: int\nb: shared + nowhere\nc: {shared: 2, d: shared}"),
    ];
    let scopes = resolver(&files).cue_scopes("/m/a.cue");
    let binding = |needle: &str| {
        let binding =
            scopes.binding_at("/m/a.cue", (a.find(needle).unwrap() as u32).into()).unwrap();
        (binding.kind, binding.declarations.len(), binding.uses.len())
    };
    assert_eq!(binding("shared"), (BindingKind::Field, 2, 1));
    assert_eq!(binding("list.L"), (BindingKind::Import, 1, 1));
    assert_eq!(binding("v {"), (BindingKind::ForVariable, 1, 1));
    assert_eq!(binding("w +"), (BindingKind::Let, 1, 1));
    assert_eq!(binding("X)"), (BindingKind::Alias, 1, 1));
    assert_eq!(binding("len"), (BindingKind::Predeclared, 0, 1));
    assert_eq!(scopes.unresolved().map(|(name, _)| name).collect::<Vec<_>>(), ["nowhere"]);
}

#[test]
fn an_importer_can_stand_ahead_of_the_file_system_or_in_its_place() {
    let files =
        [("/a.scss", "@use 'b'; @use 'c';"), ("/b.scss", ""), ("/c.scss", ""), ("/other.scss", "")];
    let importer = |otherwise: Answer| {
        move |request: &Request| {
            if request.url() == "b" {
                Answer::File("/other.scss".into())
            } else {
                otherwise.clone()
            }
        }
    };
    let ahead = resolver(&files).with_sass_importer(importer(Answer::Pass));
    assert_eq!(uris(&ahead, "/a.scss"), ["file:///other.scss", "file:///c.scss"]);
    let instead = resolver(&files).with_sass_importer(importer(Answer::NotFound("no".into())));
    assert_eq!(uris(&instead, "/a.scss"), ["file:///other.scss", "import/not-found"]);
}

/// Users keep these files. This one must always open, and mean the same.
const EVERY_KEY: &str = r#"
dart-version = "2.19"
no-shorthand = true
load-path = ["vendor"]
pkg-importer = "node"
css-rules = "2018"
cue-grammar = "spec"
tag = ["prod"]
exclude = ["build/", "*.g.dart"]

[alias]
"@/" = "src"
"#;

#[test]
fn every_key_of_tercet_toml_takes_effect() {
    let resolver = resolver(&[
        ("/p/tercet.toml", EVERY_KEY),
        ("/p/deep/a.scss", "@use 'v'; @use '@/s'; @use 'pkg:n';"),
        ("/p/vendor/v.scss", ""),
        ("/p/src/s.scss", ""),
        ("/p/node_modules/n/package.json", "{}"),
        ("/p/node_modules/n/index.scss", ""),
        ("/p/cue.mod/module.cue", "module: \"x.y/p\", language: version: \"v0.17.0\""),
        ("/p/a.cue", "import \"x.y/p/b\""),
        ("/p/b/b.cue", "@if(prod)\npackage b"),
    ]);
    let options = resolver.syntax_options("/p/deep/a.dart");
    assert_eq!(
        (options.dart_version, options.dart_shorthand),
        (Some(dart::Version::new(2, 19)), false)
    );
    assert_eq!((options.css_rules, options.cue_grammar), (CssRules::Year2018, CueGrammar::Spec));
    assert_eq!(
        uris(&resolver, "/p/deep/a.scss"),
        ["file:///p/vendor/v.scss", "file:///p/src/s.scss", "file:///p/node_modules/n/index.scss"]
    );
    assert_eq!(resolver.imports("/p/a.cue").imports[0].status, Status::File);
    assert!(
        resolver.is_excluded("/p/build", true) && resolver.is_excluded("/p/deep/a.g.dart", false)
    );
    assert!(!resolver.is_excluded("/p/deep/a.dart", false));
    assert_eq!(resolver.manifest_reports(), []);
}

#[test]
fn options_win_over_tercet_toml() {
    let mut options = Options::default();
    (options.dart_shorthand, options.load_paths) = (Some(true), vec!["/first".into()]);
    let files = [
        ("/p/tercet.toml", EVERY_KEY),
        ("/p/a.scss", "@use 'v';"),
        ("/p/vendor/v.scss", ""),
        ("/first/v.scss", ""),
    ];
    let resolver = Resolver::new(MemoryFileSystem::from_iter(files), options);
    assert!(resolver.syntax_options("/p/a.dart").dart_shorthand);
    assert_eq!(uris(&resolver, "/p/a.scss"), ["file:///first/v.scss"]);
}

#[test]
fn windows_paths_have_drives_and_either_separator() {
    let config = r#"{"configVersion": 2, "packages": [{"name": "far", "rootUri": "file:///D:/far", "packageUri": "lib/"}]}"#;
    let resolver = resolver(&[
        (r"C:\app\.dart_tool\package_config.json", config),
        (
            r"C:\app\bin\a.dart",
            "import far; import '../../../../b.dart'; import 'file:///d:/far/lib/far.dart';",
        ),
        (r"C:\b.dart", ""),
        ("d:/far/lib/far.dart", ""),
        (r"C:\app\a.scss", "@use 'x/b'; @use '/app/x/b' as c;"),
        (r"C:\app/x\_b.scss", ""),
    ]);
    assert_eq!(
        uris(&resolver, r"c:\app\bin\a.dart"),
        ["package:far/far.dart", "file:///C:/b.dart", "package:far/far.dart"]
    );
    assert_eq!(uris(&resolver, "C:/app/a.scss"), ["file:///C:/app/x/_b.scss"; 2]);
}

#[test]
fn a_watcher_learns_where_a_new_file_would_matter() {
    let resolver = resolver(&[("/p/a.scss", "@use 'b';")]);
    resolver.imports("/p/a.scss");
    for path in ["/p/_b.scss", "/p/b.sass", "/p/b.css", "/p/tercet.toml"] {
        assert!(resolver.missed_paths().contains(&PathBuf::from(path)), "{path}");
    }
}

#[test]
fn a_library_and_its_parts_are_no_cycle() {
    let files = [
        ("/a.dart", "import ./b; part ./p;"),
        ("/p.dart", "part of ./a;"),
        ("/b.dart", "import ./c;"),
        ("/c.dart", "import ./b;"),
    ];
    let graph = resolver(&files).graph(["/a.dart"]);
    let groups: Vec<_> = graph.cycles().into_iter().map(|cycle| cycle.files).collect();
    assert_eq!(groups, [[Path::new("/b.dart"), Path::new("/c.dart")]]);
}
