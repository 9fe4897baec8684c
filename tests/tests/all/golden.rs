//! The golden files. A case is a file, or a project's folder, under `golden/`; what it gives is in
//! the file of the same name plus `.expected`, which `UPDATE_EXPECT=1` writes.
//!
//! | Folder | Gives |
//! |---|---|
//! | `LANGUAGE/tokens` | the tokens |
//! | `LANGUAGE/ok` | the tree, and must have no diagnostic |
//! | `LANGUAGE/err` | the rendered diagnostics, of which it must have one, and the tree |
//! | `projects` | each file's targets and rendered diagnostics |
//!
//! A first line such as `/* options: dart-version=2.19 */` sets the parser's options.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use expect_test::expect_file;
use tercet_resolve::{MemoryFileSystem, Resolver};
use tercet_syntax::codespan_reporting::{files::SimpleFile, term};
use tercet_syntax::{
    Any, AnyKind, Diagnostic, Kind, Language, Options, Parse, TextRange, tokenize,
};
use tercet_tests::{GRAMMARS, files_below, golden_folder, outline, verify};

const FOLDERS: [&str; 3] = ["dart", "sass", "cue"];

fn cases(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(golden_folder().join(folder)).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let cases: Vec<_> =
        paths.filter(|path| path.extension().is_none_or(|e| e != "expected")).collect();
    assert!(!cases.is_empty(), "{folder} has no case");
    cases
}

fn cases_of_each_language(sort: &str) -> Vec<PathBuf> {
    FOLDERS.iter().flat_map(|language| cases(&format!("{language}/{sort}"))).collect()
}

fn compare(case: &Path, actual: &str) {
    expect_file![format!("{}.expected", case.display())].assert_eq(actual);
}

fn options(text: &str) -> Options {
    let mut options = Options::default();
    let settings = text.lines().next().and_then(|line| line.split_once(" options: "));
    for setting in settings.into_iter().flat_map(|(_, settings)| settings.split(' ')) {
        match setting.split_once('=') {
            Some(("dart-version", value)) => options.dart_version = Some(value.parse().unwrap()),
            Some(("shorthand", value)) => options.dart_shorthand = value.parse().unwrap(),
            Some(("css-rules", value)) => options.css_rules = value.parse().unwrap(),
            Some(("generic-css", value)) => options.generic_css = value.parse().unwrap(),
            Some(("cue-grammar", value)) => options.cue_grammar = value.parse().unwrap(),
            Some(("cue-version", value)) => options.cue_version = Some(value.parse().unwrap()),
            _ => assert_eq!(setting, "*/", "unknown option"),
        }
    }
    options
}

fn parsed(case: &Path) -> (String, Parse<Any>) {
    let text = fs::read_to_string(case).unwrap();
    let parse = verify(&text, Language::from_path(case).unwrap(), &options(&text));
    let parse = parse.unwrap_or_else(|fault| panic!("{}: {fault}", case.display()));
    (text, parse)
}

fn rendered(name: &str, text: &str, diagnostics: &[Diagnostic]) -> String {
    let file = SimpleFile::new(name, text);
    let render = |found: &Diagnostic| {
        term::emit_into_string(&term::Config::default(), &file, &found.to_codespan(())).unwrap()
    };
    // Without the lines that only frame a snippet, a golden is half as long.
    let all: String = diagnostics.iter().map(render).collect();
    all.lines().filter(|line| line.trim() != "│").map(|line| format!("{line}\n")).collect()
}

#[test]
fn tokens() {
    for case in cases_of_each_language("tokens") {
        let (text, _) = parsed(&case);
        let tokens = tokenize(&text, Language::from_path(&case).unwrap(), &options(&text));
        let show = |(kind, range): (AnyKind, TextRange)| match (kind.name(), &text[range]) {
            ("WHITESPACE", blank) => if blank.contains('\n') { "\n" } else { " " }.to_owned(),
            (kind, text) => format!("{kind}‹{text}›"),
        };
        compare(&case, &tokens.into_iter().map(show).collect::<String>());
    }
}

#[test]
fn trees_of_valid_files() {
    for case in cases_of_each_language("ok") {
        let (text, parse) = parsed(&case);
        assert_eq!(rendered(&case.to_string_lossy(), &text, parse.diagnostics()), "");
        compare(&case, &outline(&parse.syntax()));
    }
}

#[test]
fn diagnostics_and_trees_of_invalid_files() {
    for case in cases_of_each_language("err") {
        let (text, parse) = parsed(&case);
        assert!(!parse.diagnostics().is_empty(), "{} has no diagnostic", case.display());
        let name = case.file_name().unwrap().to_string_lossy();
        compare(&case, &(rendered(&name, &text, parse.diagnostics()) + &outline(&parse.syntax())));
    }
}

/// The project is copied to `/project` in memory, so that nothing depends on where it is.
#[test]
fn targets_and_diagnostics_of_projects() {
    for case in cases("projects") {
        let moved = |path: &Path| Path::new("/project").join(path.strip_prefix(&case).unwrap());
        let files: Vec<_> =
            files_below(&case).iter().map(|path| (moved(path), fs::read(path).unwrap())).collect();
        let mut options = tercet_resolve::Options::default();
        (options.max_file_size, options.cue_cache_directory) =
            (2000, Some("/project/cache".into()));
        let resolver = Resolver::new(MemoryFileSystem::from_iter(files.clone()), options);

        let mut actual = String::new();
        let mut reports = Vec::new();
        for (path, _) in files.iter().filter(|(path, _)| Language::from_path(path).is_some()) {
            if let Ok(source) = resolver.read(path) {
                verify(source.text(), resolver.language(path), &resolver.syntax_options(path))
                    .unwrap();
            }
            actual += &targets(&resolver, path);
            let is_linted = case.to_string_lossy().ends_with("_lints");
            reports.push(if is_linted { resolver.lint(path) } else { resolver.check(path) });
        }
        // Git keeps no file that cannot be read, so a project lists those in `absent.txt`.
        let absent = fs::read_to_string(case.join("absent.txt")).unwrap_or_default();
        reports.extend(absent.lines().map(|name| resolver.check(Path::new("/project").join(name))));
        for report in reports.into_iter().chain(resolver.manifest_reports()) {
            actual += &rendered(&name(&report.path), report.source.text(), &report.diagnostics);
        }
        compare(&case, &actual);
    }
}

fn name(path: &Path) -> String {
    path.strip_prefix("/project").unwrap().to_string_lossy().replace('\\', "/")
}

fn targets(resolver: &Resolver, path: &Path) -> String {
    let file = resolver.imports(path);
    let lines = file.imports.iter().map(|import| {
        let paths: Vec<_> = import.paths.iter().map(|path| name(path)).collect();
        let (uri, paths) = (import.uri.as_deref().unwrap_or("-"), paths.join(", "));
        format!("  {:?} {} => {:?} {uri} [{paths}]\n", import.kind, import.specifier, import.status)
    });
    let lines: String = lines.collect();
    if lines.is_empty() { lines } else { format!("{}\n{lines}\n", name(path)) }
}

#[test]
fn every_node_kind_is_in_a_valid_file() {
    for grammar in GRAMMARS.iter() {
        let trees =
            cases(&format!("{}/ok", grammar.language)).into_iter().map(|case| parsed(&case).1);
        let nodes = trees.flat_map(|parse| parse.syntax().descendants());
        let seen: BTreeSet<_> = nodes.map(|node| node.kind().name()).collect();
        let missing: Vec<_> = grammar.node_kinds().filter(|kind| !seen.contains(kind)).collect();
        assert!(missing.is_empty(), "no {} golden has {missing:?}", grammar.language);
    }
}

#[test]
fn every_diagnostic_code_is_in_a_golden() {
    let expected = files_below(golden_folder()).into_iter();
    let expected = expected.filter(|path| path.extension().is_some_and(|e| e == "expected"));
    let all: String = expected.map(|path| fs::read_to_string(path).unwrap()).collect();
    let codes = tercet_syntax::codes::ALL.iter().chain(tercet_resolve::codes::ALL);
    let missing: Vec<_> =
        codes.filter(|code| !all.contains(&format!("[{}]:", code.name()))).collect();
    assert!(missing.is_empty(), "no golden has {missing:?}");
}
