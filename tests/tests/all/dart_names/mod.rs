//! Dart's names. A case is `lib/main.dart`, and then other files in `lib/`, each after `| NAME:`. A `⏎` ends a line.

mod api;
mod changes;
mod errors;
mod proof;
mod warnings;

use tercet_resolve::{MemoryFileSystem, Options, Report, Resolver};
use tercet_syntax::Diagnostic;

const MAIN: &str = "/p/lib/main.dart";

/// The package `kit` is not downloaded, and `*.g.dart` files are not generated yet.
fn files(case: &str) -> Vec<(String, String)> {
    let project = [
        ("/p/.git/HEAD", ""),
        ("/p/.gitignore", "*.g.dart"),
        ("/p/pubspec.yaml", "name: p\nenvironment: {sdk: ^3.12.0}\ndependencies: {kit: any}"),
    ];
    let case = format!("main.dart: {case}").replace('⏎', "\n");
    let own = case.split(" | ").map(|file| file.split_once(':').unwrap());
    let own = own.map(|(name, text)| {
        (format!("/p/lib/{name}").replace("lib/../", ""), text.trim_start().to_owned())
    });
    project.into_iter().map(|(path, text)| (path.to_owned(), text.to_owned())).chain(own).collect()
}

fn resolver(case: &str) -> Resolver {
    Resolver::new(MemoryFileSystem::from_iter(files(case)), Options::default())
}

/// A line is a case, ` ==> `, and what `check` finds in it: each code with the text that it points at.
#[track_caller]
fn holds_by(check: fn(&Resolver, &std::path::Path) -> Report, table: &str) {
    let wrong = table.lines().map(str::trim).filter(|line| !line.is_empty()).filter_map(|line| {
        let (case, expected) = line.split_once(" ==>").unwrap();
        let (resolver, mut found) = (resolver(case), Vec::new());
        for report in resolver.walk(["/p"]).files.iter().map(|file| check(&resolver, file)) {
            let show = |it: &Diagnostic| {
                format!(
                    "{} {}",
                    it.code.name().trim_start_matches("dart/"),
                    &report.source.text()[it.range]
                )
            };
            found.extend(report.diagnostics.iter().map(show));
        }
        let actual = found.join(", ");
        (actual != expected.trim()).then(|| format!("{line}\n    got {actual}"))
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[track_caller]
fn checks(table: &str) {
    holds_by(|resolver, file| resolver.check(file), table);
}

#[track_caller]
fn lints(table: &str) {
    holds_by(|resolver, file| resolver.lint(file), table);
}
