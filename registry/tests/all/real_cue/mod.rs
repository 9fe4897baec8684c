//! Comparisons with the real `cue` and its registry. They run only if the variable `CUE` names that program.

mod graphs;
mod tool;

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{fs, io, thread};

use tercet_resolve::{DiskFileSystem, FileSystem, FileType, Options, Resolver};

use crate::support::Machine;
use graphs::{Files, Graph};
use tool::Cue;

const RELEASES: usize = 16;
const MAIN_MODULES: usize = 8;

fn machine_with(registry: &str, files: &Files) -> Machine {
    let machine = Machine::new(registry);
    for (path, text) in files {
        machine.write(path, text);
    }
    machine
}

fn module_files(machine: &Machine) -> [Option<String>; 2] {
    let read =
        |name| Some(machine.path(&format!("app/cue.mod/{name}.cue"))).filter(|it| it.exists());
    ["module", "local-module"].map(|name| read(name).map(|it| fs::read_to_string(it).unwrap()))
}

/// Each tool checks and tidies a copy of its own. Gives `cue`'s machine and ours, unless both refuse.
fn tidy_with_both(cue: &Cue, files: &Files) -> Option<(Machine, Machine)> {
    let (theirs, ours) = (machine_with(&cue.host, files), machine_with(&cue.host, files));
    let (expected, found) = (cue.run(&theirs, "mod tidy --check"), ours.check());
    assert_eq!(expected.is_ok(), found.is_ok(), "--check: {expected:?} {found:?} {files:#?}");
    let (expected, found) = (cue.run(&theirs, "mod tidy"), ours.tidy());
    if expected.as_ref().is_err_and(|it| it.starts_with("panic:")) {
        return None;
    }
    assert_eq!(expected.is_ok(), found.is_ok(), "{expected:?} {found:?} {files:#?}");
    assert_eq!(module_files(&theirs), module_files(&ours), "{files:#?}");
    expected.is_ok().then_some((theirs, ours))
}

/// The working directory says which module chooses the versions, and threads cannot each have their own.
struct DiskSeenFrom(PathBuf);

impl FileSystem for DiskSeenFrom {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        DiskFileSystem.read(path, limit)
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        DiskFileSystem.list(directory)
    }

    fn working_directory(&self) -> PathBuf {
        self.0.clone()
    }
}

fn export(machine: &Machine) -> Result<serde_json::Value, String> {
    let mut options = Options::default();
    options.cue_cache_directory = Some(machine.path("cache"));
    let resolver = Resolver::new(DiskSeenFrom(machine.path("app")), options);
    let files = ["root", "replaced"].map(|name| machine.path(&format!("app/{name}.cue")));
    let value = tercet_eval::Value::load(&resolver, files.iter().filter(|it| it.exists()));
    value.and_then(|it| it.deserialize()).map_err(|error| error.to_string())
}

/// With no registry, each tool exports from a cache that only the other has written. False if `cue` cannot export
/// the module even with a registry, as when a replacement makes a cycle.
fn export_from_each_other(cue: &Cue, theirs: &Machine, files: &Files) -> bool {
    let Ok(expected) = cue.run(theirs, "export") else { return false };
    let mut fresh = machine_with(&cue.host, files);
    let [module, local] = module_files(theirs);
    fresh.write("app/cue.mod/module.cue", module.unwrap());
    _ = fs::remove_file(fresh.write("app/cue.mod/local-module.cue", ""));
    local.map(|text| fresh.write("app/cue.mod/local-module.cue", text));
    fresh.download().unwrap();
    fresh.set("CUE_REGISTRY", "none");
    let context = format!("{files:#?} {:#?}", module_files(theirs));
    assert_eq!(cue.run(&fresh, "export").as_ref(), Ok(&expected), "{context}");
    assert_eq!(export(theirs), Ok(serde_json::from_str(&expected).unwrap()), "{context}");
    true
}

/// `SEEDS=100..200` takes other graphs.
#[test]
fn random_graphs_are_tidied_as_by_cue_and_each_tool_exports_from_the_other_s_cache() {
    let Some(cue) = Cue::start() else { return };
    let seeds = std::env::var("SEEDS").unwrap_or("0..6".into());
    let (first, end) = seeds.split_once("..").unwrap();
    let mut counts = BTreeMap::<_, usize>::new();
    let mut count = |outcome| *counts.entry(outcome).or_default() += 1;
    for seed in first.parse().unwrap()..end.parse().unwrap() {
        println!("seed {seed}");
        let mut graph = Graph::new(seed, cue.is_current);
        for step in 0..RELEASES + MAIN_MODULES {
            let (files, release) = match step < RELEASES {
                true => {
                    let (files, release) = graph.next_release();
                    (files, Some(release))
                }
                false => (graph.main_module(), None),
            };
            let Some((theirs, _)) = tidy_with_both(&cue, &files) else {
                count("refused");
                continue;
            };
            count("tidied");
            if module_files(&theirs)[1].is_some() {
                count("with a replacement");
            }
            match release {
                // `cue` does not find all its own results tidy, and publishes only those that it does.
                Some(release)
                    if cue.run(&theirs, &format!("mod publish {}", release.1)).is_ok() =>
                {
                    graph.add(release)
                }
                None if export_from_each_other(&cue, &theirs, &files) => count("exported"),
                _ => {}
            }
        }
    }
    println!("{counts:?}");
    assert!(counts["tidied"] > counts.get("refused").unwrap_or(&0) * 2 && counts["exported"] > 0);
}

#[test]
fn custom_data_is_written_as_by_cue() {
    let Some(cue) = Cue::start().filter(|it| it.is_current) else { return };
    let files =
        Files::from([("app/cue.mod/module.cue".into(), crate::module_files::UNTIDY.into())]);
    assert!(tidy_with_both(&cue, &files).is_some());
}

#[test]
fn both_tools_fill_one_cache_at_the_same_time() {
    let Some(cue) = Cue::start() else { return };
    let module_file = |name: &str, deps: &str| {
        let text = crate::support::module_cue(name, deps).replace("v0.17.0", "v0.16.0");
        ("app/cue.mod/module.cue".to_owned(), text + "source: kind: \"self\"")
    };
    let parts = (0..200).map(|it| (format!("app/{it}.cue"), format!("package a\nx{it}: {it}")));
    let publisher =
        machine_with(&cue.host, &parts.chain([module_file("a.test/a@v1", "")]).collect());
    cue.run(&publisher, "mod publish v1.0.0").unwrap();
    let root = (
        "app/root.cue".to_owned(),
        "package app\nimport \"a.test/a@v1\"\ncount: len(a)".to_owned(),
    );
    let files = Files::from([module_file("main.test/app@v0", "a.test/a@v1.0.0"), root]);
    for delay in 0..12 {
        let machine = machine_with(&cue.host, &files);
        thread::scope(|scope| {
            let theirs = scope.spawn(|| cue.run(&machine, "export -e count"));
            // Either tool may come first, or meet the other at any step.
            thread::sleep(std::time::Duration::from_millis(5 * delay));
            machine.download().unwrap();
            assert_eq!(export(&machine).unwrap()["count"], 200);
            assert_eq!(theirs.join().unwrap().unwrap(), "200\n");
        });
        assert_eq!(machine.cached().len(), 203);
    }
}
