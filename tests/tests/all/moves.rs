//! Moves keep the graph: in random projects, and in the style that each import had.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use proptest::prelude::*;
use proptest::sample::{Index, select};
use tercet_resolve::{MemoryFileSystem, Plan, Resolver, relative_path};

type Files = BTreeMap<PathBuf, String>;

const DIRECTORIES: [&str; 4] = ["/p/lib", "/p/lib/a", "/p/lib/a/b", "/p/lib/c"];

fn resolver(files: &Files) -> Resolver {
    let manifests =
        [("/p/pubspec.yaml", "name: p"), ("/p/cue.mod/module.cue", "module: \"x.y/p\"")];
    let mut all = MemoryFileSystem::from_iter(manifests);
    files.iter().for_each(|(path, text)| all.insert(path, text));
    Resolver::new(all, Default::default())
}

fn after_move(path: &Path, plan: &Plan) -> PathBuf {
    let moved = plan.moved().and_then(|(old, new)| Some(new.join(path.strip_prefix(old).ok()?)));
    moved.map_or_else(|| path.to_owned(), |path| path.components().collect())
}

fn applied(files: &Files, plan: &Plan) -> Files {
    let mut files = files.clone();
    files.extend(plan.changes().iter().map(|change| (change.path.clone(), change.text.clone())));
    files.into_iter().map(|(path, text)| (after_move(&path, plan), text)).collect()
}

fn edges(files: &Files, rename: impl Fn(&Path) -> PathBuf) -> Vec<(PathBuf, PathBuf)> {
    let graph = resolver(files).graph(files.keys());
    let mut edges: Vec<_> =
        graph.edges().map(|edge| (rename(edge.from), rename(edge.to))).collect();
    edges.sort();
    edges
}

/// The nth file of a project. Each CUE file is a package of its own.
fn path_of(number: usize, directory: &str, extension: &str) -> PathBuf {
    match extension {
        "scss" if number.is_multiple_of(2) => format!("{directory}/_f{number}.scss"),
        "cue" => format!("{directory}/f{number}/x.cue"),
        _ => format!("{directory}/f{number}.{extension}"),
    }
    .into()
}

fn import(from: &Path, to: &Path, style: usize) -> String {
    let text = |path: &Path| path.to_string_lossy().replace('\\', "/");
    let relative = text(&relative_path(from.parent().unwrap(), to));
    let in_package = text(to.strip_prefix("/p/lib").unwrap());
    let bare = |path: &str| path.rsplit_once('.').unwrap().0.to_owned();
    match (to.extension().unwrap().to_str().unwrap(), style) {
        ("dart", 0) => format!("import '{relative}';\n"),
        ("dart", 1) => format!("export \"package:p/{in_package}\";\n"),
        ("dart", 2) => format!("import :{};\n", bare(&in_package)),
        ("dart", _) if relative.starts_with("..") => format!("import {};\n", bare(&relative)),
        ("dart", _) => format!("import ./{};\n", bare(&relative)),
        ("scss", 0) => format!("@import '{relative}';\n"),
        ("scss", _) => format!("@import \"{}\";\n", bare(&relative).replace('_', "")),
        _ => format!("import \"x.y/p/lib/{}\"\n", in_package.trim_end_matches("/x.cue")),
    }
}

fn projects() -> impl Strategy<Value = Files> {
    let file =
        (select(&DIRECTORIES[..]), prop::collection::vec((any::<Index>(), 0..4_usize), 0..4));
    (select(&["dart", "scss", "cue"][..]), prop::collection::vec(file, 2..8)).prop_map(
        |(extension, files)| {
            let paths: Vec<_> =
                files.iter().enumerate().map(|(n, file)| path_of(n, file.0, extension)).collect();
            let text = |n: usize| {
                let clause =
                    if extension == "cue" { format!("package f{n}\n") } else { String::new() };
                let imports = files[n]
                    .1
                    .iter()
                    .map(|(to, style)| import(&paths[n], &paths[to.index(paths.len())], *style));
                clause + &imports.collect::<String>()
            };
            (0..paths.len()).map(|n| (paths[n].clone(), text(n))).collect()
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Names are unique, so no move here has a reason to be refused.
    #[test]
    fn a_move_keeps_the_graph(files in projects(), file: Index, whole_directory: bool, home in select(&DIRECTORIES[..])) {
        let file = files.keys().nth(file.index(files.len())).unwrap();
        let extension = file.extension().unwrap();
        let (old, new) = if whole_directory || extension == "cue" {
            (file.parent().unwrap(), Path::new(home).join("moved"))
        } else {
            (&**file, Path::new(home).join("moved").with_extension(extension))
        };
        prop_assume!(!new.starts_with(old));
        let plan = resolver(&files).plan_move(old, &new, files.keys()).unwrap();
        prop_assert_eq!(edges(&applied(&files, &plan), Path::to_owned), edges(&files, |path| after_move(path, &plan)));
    }

    #[test]
    fn shorten_and_expand_keep_the_graph(files in projects()) {
        let short = applied(&files, &resolver(&files).plan_shorten(files.keys()));
        let long = applied(&short, &resolver(&short).plan_expand(files.keys()));
        for (path, text) in short.iter().filter(|(path, _)| path.extension().unwrap() == "dart") {
            prop_assert!(!text.contains(['\'', '"']), "{text}");
            prop_assert_eq!(long[path].matches('\'').count(), 2 * text.lines().count());
        }
        prop_assert_eq!(edges(&short, Path::to_owned), edges(&files, Path::to_owned));
        prop_assert_eq!(edges(&long, Path::to_owned), edges(&files, Path::to_owned));
    }
}

/// What `/p/lib/main.EXTENSION`, which holds `text`, holds after the move; or why it is refused.
fn moved(extension: &str, text: &str, others: &[&str], old: &str, new: &str) -> String {
    let main = PathBuf::from(format!("/p/lib/main.{extension}"));
    let other = |name: &&str| {
        (
            Path::new("/p/lib").join(name),
            if extension == "cue" { "package a" } else { "" }.to_owned(),
        )
    };
    let files: Files = others.iter().map(other).chain([(main.clone(), text.to_owned())]).collect();
    match resolver(&files).plan_move(format!("/p/lib/{old}"), format!("/p/lib/{new}"), files.keys())
    {
        Ok(plan) => applied(&files, &plan)[&after_move(&main, &plan)].clone(),
        Err(refusal) => refusal.to_string(),
    }
}

#[test]
fn each_import_keeps_its_style() {
    let dart = "import 'a.dart'; import \"package:p/a.dart\"; import ./a; import :a; import p:a;";
    assert_eq!(
        moved("dart", dart, &["a.dart"], "a.dart", "src/b.dart"),
        "import 'src/b.dart'; import \"package:p/src/b.dart\"; import ./src/b; import :src/b; import p:src/b;"
    );
    assert_eq!(
        moved("dart", "import ./a;", &["a.dart"], "a.dart", "a b.dart"),
        "import './a%20b.dart';"
    );
    assert_eq!(
        moved("dart", "import ./a;", &["a.dart"], "main.dart", "src/main.dart"),
        "import ../a;"
    );
    assert_eq!(
        moved(
            "scss",
            "@use 'a'; @import \"_a.scss\", './a';",
            &["_a.scss"],
            "_a.scss",
            "x/_b.scss"
        ),
        "@use 'x/b' as a; @import \"x/_b.scss\", './x/b';"
    );
    assert_eq!(
        moved("scss", "@use 'b';", &["a.scss", "b.css"], "a.scss", "b.scss"),
        "@use 'b.css';"
    );
    assert_eq!(moved("scss", "@import 'a';", &["a/_index.scss"], "a", "b"), "@import 'b';");
    assert_eq!(
        moved("cue", "import \"x.y/p/lib/a\"", &["a/a.cue"], "a", "b"),
        "import \"x.y/p/lib/b:a\""
    );
}

#[test]
fn a_move_that_would_change_a_target_is_refused() {
    let refusals = [
        (moved("dart", "", &["a.dart", "b.dart"], "a.dart", "b.dart"), "b.dart already exists"),
        (
            moved("scss", "@use 'b';", &["_a.scss", "b.scss"], "_a.scss", "_b.scss"),
            "main.scss:1: `b` could not be written so as to load that file and no other",
        ),
        (
            moved("dart", "import 'a.dart' show;", &["a.dart"], "a.dart", "b.dart"),
            "main.dart:1: the file may need changes, and its imports do not parse",
        ),
        (
            moved("dart", "import ./a;", &["a.dart"], "a.dart", "../tool/a.dart"),
            "only a package's `lib/`",
        ),
        (moved("cue", "import \"x.y/p/lib/a\"", &["a/a.cue"], "a", "b c"), "no valid import path"),
        (
            moved("cue", "import \"x.y/p/lib/a\"", &["a/a.cue"], "a", "../../a"),
            "outside its module",
        ),
    ];
    for (refusal, cause) in refusals {
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn a_dart_import_keeps_a_target_that_is_yet_to_be_generated() {
    assert_eq!(
        moved("dart", "import 'gen.dart';", &[], "main.dart", "x/main.dart"),
        "import '../gen.dart';"
    );
}

#[test]
fn no_path_is_made_to_lead_into_lib() {
    let after = moved("dart", "import 'a.dart';", &["a.dart"], "main.dart", "../test/main.dart");
    assert_eq!(after, "import 'package:p/a.dart';");
}
