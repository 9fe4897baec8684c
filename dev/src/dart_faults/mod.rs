//! Seeds faults in Dart packages, and compares `tercet check --lint` with `dart analyze` on each.
//!
//! The analyzer takes seconds to start. So each fault is put in a copy of its file, beside the original, and one
//! run judges them all. A copy with no fault shows what copying alone brings, which is taken off.

mod seeds;
mod tools;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde_json::json;
use tercet_resolve::{DiskFileSystem, Options, Resolver};
use tercet_syntax::dart::SyntaxKind::{PART_DIRECTIVE, PART_OF_DIRECTIVE};
use tercet_syntax::{apply_edits, dart};
use tools::{ByFile, Findings};

use crate::Result;

/// The analyzer's diagnostics that take types or the flow of control, by a word in their names.
const NEEDS_TYPES: [&str; 17] = [
    "assignable",
    "invalid_assignment",
    "invalid_type",
    "invalid_override",
    "nullable",
    "unnecessary_cast",
    "unnecessary_non_null",
    "unnecessary_null",
    "unnecessary_type_check",
    "invalid_null_aware",
    "dead_",
    "body_might_complete",
    "unassigned",
    "not_assigned",
    "non_bool",
    "non_exhaustive",
    "could_not_infer",
];

/// Those that annotations ask for, and that break no build.
const OF_ANNOTATIONS: [&str; 4] =
    ["override_on_non_overriding", "invalid_use_of_", "must_", "invalid_internal"];

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The `tercet` to judge. `dart` must be on the PATH.
    tercet: PathBuf,
    /// The packages' directories. Each may depend on the others, and on nothing else.
    #[arg(required = true)]
    packages: Vec<PathBuf>,
    /// How many faults to seed.
    #[arg(long, default_value_t = 300)]
    count: usize,
    /// The seed of the random choices.
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Keep the copies, and print where they are.
    #[arg(long)]
    keep: bool,
}

struct Fault {
    sort: &'static str,
    file: PathBuf,
    /// The copy with no fault.
    control: PathBuf,
}

pub(crate) fn run(arguments: &Arguments) -> Result {
    let scratch =
        tempfile::Builder::new().prefix("dart-faults").disable_cleanup(arguments.keep).tempdir()?;
    let (root, tercet) = (scratch.path().canonicalize()?, arguments.tercet.canonicalize()?);
    let originals = copy_packages(&arguments.packages, &root)?;
    let faults = seed(&originals, arguments)?;
    let (theirs, ours) = (tools::analyze(&root)?, tools::check(&tercet, &root)?);
    report(&faults, &theirs, &ours);
    if arguments.keep {
        println!("the copies are in {}", root.display());
    }
    Ok(())
}

/// Copies each `lib/`, writes a package config for them all, and gives the files.
fn copy_packages(packages: &[PathBuf], root: &Path) -> Result<Vec<PathBuf>> {
    let (resolver, mut files, mut entries) =
        (Resolver::new(DiskFileSystem, Options::default()), Vec::new(), Vec::new());
    for package in packages {
        let lib = resolver.absolute(package.join("lib"));
        let pubspec = std::fs::read_to_string(package.join("pubspec.yaml"))?;
        let name = pubspec
            .lines()
            .find_map(|line| line.strip_prefix("name:"))
            .ok_or("a pubspec has no name")?
            .trim();
        for file in resolver.walk([&lib]).files {
            let copy = root.join(name).join(file.strip_prefix(&lib)?);
            std::fs::create_dir_all(copy.parent().unwrap_or(root))?;
            std::fs::copy(&file, &copy)?;
            files.push(copy);
        }
        let mut entry = json!({"name": name, "rootUri": format!("../{name}/")});
        if let Some(version) = resolver.syntax_options(lib.join("any.dart")).dart_version {
            entry["languageVersion"] = version.to_string().into();
        }
        entries.push(entry);
    }
    std::fs::create_dir(root.join(".dart_tool"))?;
    let config = json!({"configVersion": 2, "packages": entries});
    std::fs::write(root.join(".dart_tool/package_config.json"), config.to_string())?;
    Ok(files)
}

/// Takes the sorts of fault in turn. A library with parts cannot be copied alone, and gets none.
fn seed(files: &[PathBuf], arguments: &Arguments) -> Result<Vec<Fault>> {
    const MOST_TRIES: usize = 500;
    let (mut random, mut faults) = (fastrand::Rng::with_seed(arguments.seed), Vec::new());
    for (number, (sort, seed)) in seeds::SEEDS.iter().cycle().take(arguments.count).enumerate() {
        for _ in 0..MOST_TRIES {
            let original = random.choice(files).ok_or("the packages have no Dart file")?;
            let text = std::fs::read_to_string(original)?;
            let tree = dart::parse(&text, &Default::default()).syntax();
            let edits: Vec<_> = tree.descendants().filter_map(|node| seed(&node)).collect();
            let has_parts =
                tree.children().any(|it| matches!(it.kind(), PART_DIRECTIVE | PART_OF_DIRECTIVE));
            let Some(edit) = random.choice(edits).filter(|_| !has_parts) else { continue };
            let (file, control) = (
                original.with_extension(format!("{number}.dart")),
                original.with_extension("same.dart"),
            );
            std::fs::write(&file, apply_edits(&text, [edit])?)?;
            std::fs::write(&control, text)?;
            faults.push(Fault { sort, file, control });
            break;
        }
    }
    Ok(faults)
}

fn report(faults: &[Fault], theirs: &ByFile, ours: &ByFile) {
    let none = Findings::new();
    let brought = |all: &ByFile, fault: &Fault| {
        all.get(&fault.file).unwrap_or(&none) - all.get(&fault.control).unwrap_or(&none)
    };
    // For each sort: how many were seeded, how many of those count, and how many of those were found.
    let mut rows = BTreeMap::<_, [usize; 3]>::new();
    for fault in faults {
        let mut wanted = brought(theirs, fault);
        wanted.retain(|(_, code)| {
            !NEEDS_TYPES.iter().chain(&OF_ANNOTATIONS).any(|word| code.contains(word))
        });
        let lines: BTreeSet<_> = brought(ours, fault).into_iter().map(|(line, _)| line).collect();
        let is_found = wanted.iter().any(|(line, _)| lines.contains(line));
        if !is_found && !wanted.is_empty() {
            println!("missed ({}): {} {wanted:?}", fault.sort, fault.file.display());
        }
        for sort in [fault.sort, "~ all"] {
            let row = rows.entry(sort).or_default();
            *row = [
                row[0] + 1,
                row[1] + usize::from(!wanted.is_empty()),
                row[2] + usize::from(is_found),
            ];
        }
    }
    let mut false_findings = 0;
    for (file, findings) in ours {
        let is_shared =
            |line| theirs.get(file).is_some_and(|all| all.iter().any(|it| it.0 == line));
        for (line, code) in findings.iter().filter(|(line, _)| !is_shared(*line)) {
            println!("not the analyzer's: {}:{line}: {code}", file.display());
            false_findings += 1;
        }
    }
    println!(
        "| Fault | Seeded | Reported by the analyzer, with no need of types | Found |\n|---|---|---|---|"
    );
    for (sort, [seeded, counted, found]) in rows {
        println!("| {} | {seeded} | {counted} | {found} |", sort.trim_start_matches("~ "));
    }
    println!("{false_findings} findings are on a line where the analyzer has none");
}
