//! A check that is told of each event in the directories that it asked to watch ends as a new check would,
//! whatever changes, by whichever of its names, and even while the check runs.

mod disk;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use disk::{Disk, FILES, pick};
use fastrand::Rng;
use tercet_analysis::{Analysis, Check, Selection};
use tercet_resolve::{DiskFileSystem, Options, Report};

/// All that a check has found.
fn outcome(check: &Check<Report>) -> (Vec<Report>, Vec<Report>) {
    (check.results().map(|(_, it)| it.clone()).collect(), check.manifests().cloned().collect())
}

fn new_outcome(
    root: &Path,
    selection: &Selection,
    documents: &[(PathBuf, &str)],
) -> (Vec<Report>, Vec<Report>) {
    // Without documents, the oracle shares no code that follows links with what it judges.
    let mut analysis = match documents {
        [] => Analysis::new(DiskFileSystem, Options::default()),
        _ => Analysis::watching(Options::default(), |_| ()),
    };
    documents.iter().for_each(|(name, text)| _ = analysis.open(root.join(name), *text));
    let mut check = Check::new(&mut analysis, selection.clone());
    check.run(&analysis.snapshot(), |report| report).unwrap();
    outcome(&check)
}

/// Gives how often the outcome changed.
fn watch_random_changes(seed: u64) -> usize {
    let temporary = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    // A link that is moved may lead some levels up, and must still stay in the temporary directory.
    let root = temporary.path().canonicalize().unwrap().join("a/b/c/d");
    let (mut random, disk) = (Rng::with_seed(seed), Arc::new(Mutex::new(Disk::new(root.clone()))));
    (0..40).for_each(|_| disk.lock().unwrap().change(&mut random));

    let watcher = disk.clone();
    let mut analysis = Analysis::watching(Options::default(), move |directory| {
        watcher.lock().unwrap().watch(directory)
    });
    let paths = vec![root.join(pick(&mut random, &["p", "p", "p/app", "p/app/a.scss"]))];
    let selection = Selection { paths, is_transitive: random.u8(..4) == 0, ..Selection::default() };
    let mut check = Check::new(&mut analysis, selection.clone());
    let (has_documents, mut documents) = (random.u8(..3) == 0, Vec::new());
    let (mut shown, mut news) = (None, 0);
    for round in 0..12 {
        disk.lock().unwrap().log.push(format!("round {round}"));
        // The first check is always raced by a change, and later ones at times.
        let racing = Mutex::new((round == 0 || random.u8(..4) == 0).then(|| random.fork()));
        let keep = |report| {
            if let Some(mut random) = racing.lock().unwrap().take() {
                disk.lock().unwrap().change(&mut random);
            }
            report
        };
        let mut has_news = check.run(&analysis.snapshot(), keep).unwrap();
        if has_documents && random.bool() {
            let (name, texts) = pick(&mut random, FILES);
            let text = random.bool().then(|| pick(&mut random, texts));
            disk.lock().unwrap().log.push(format!("document {name} {text:?}"));
            documents.retain(|(open, _)| open != Path::new(name));
            documents.extend(text.map(|text| (PathBuf::from(name), text)));
            let affected = match text {
                Some(text) => analysis.open(root.join(name), text),
                None => analysis.close(root.join(name)),
            };
            has_news |= check.revise(&mut analysis, &affected);
        }
        (0..random.u8(..3)).for_each(|_| disk.lock().unwrap().change(&mut random));
        loop {
            let events = std::mem::take(&mut disk.lock().unwrap().events);
            let affected = analysis.files_changed(&events);
            has_news |= check.revise(&mut analysis, &affected);
            has_news |= check.run(&analysis.snapshot(), keep).unwrap();
            if events.is_empty() && disk.lock().unwrap().events.is_empty() {
                break;
            }
        }
        let (found, expected) = (outcome(&check), new_outcome(&root, &selection, &documents));
        let story = format!("seed {seed}, {selection:?}:\n{}", disk.lock().unwrap().log.join("\n"));
        assert!(found == expected, "{story}\n{}", difference(&found, &expected));
        let differs = shown.as_ref().is_some_and(|shown| *shown != found);
        assert!(has_news || !differs, "a change was not announced; {story}");
        (shown, news) = (Some(found), news + usize::from(differs));
    }
    news
}

fn difference(found: &(Vec<Report>, Vec<Report>), expected: &(Vec<Report>, Vec<Report>)) -> String {
    let by_path = |(files, manifests): &(Vec<Report>, Vec<Report>)| -> BTreeMap<_, _> {
        files.iter().chain(manifests).map(|it| (it.path.clone(), it.clone())).collect()
    };
    let (found, expected) = (by_path(found), by_path(expected));
    let path = found.keys().chain(expected.keys()).find(|it| found.get(*it) != expected.get(*it));
    let of = |all: &BTreeMap<_, Report>| format!("{:?}", path.and_then(|path| all.get(path)));
    format!("found:    {}\nexpected: {}", of(&found), of(&expected))
}

/// `WATCH_SEEDS=5000` tries more.
#[test]
fn after_any_changes_the_results_equal_those_of_a_new_check() {
    let seeds = std::env::var("WATCH_SEEDS").map_or(100, |count| count.parse().unwrap());
    let news: usize = (0..seeds).map(watch_random_changes).sum();
    assert!(news > seeds as usize, "the changes seldom mattered: {news}");
}
