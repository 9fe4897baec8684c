//! A change cancels the questions that are running.

use std::path::PathBuf;
use std::sync::mpsc::channel;
use std::sync::{Mutex, Once};

use tercet_analysis::{Cancelled, Check, Depth, Selection};

use crate::{analysis, codes_in};

#[test]
fn a_snapshot_that_is_only_held_delays_no_change_and_is_cancelled_by_it() {
    let mut analysis = analysis(&[("/a.cue", "a: 1")]);
    let old = analysis.snapshot();
    analysis.open("/a.cue", "a: b");
    assert_eq!(old.diagnostics("/a.cue", Depth::All), Err(Cancelled));
    assert_eq!(codes_in(&analysis, "/a.cue"), ["cue/reference-not-found"]);
}

#[test]
fn a_change_stops_a_running_check_which_can_then_be_finished() {
    let mut analysis = analysis(&[("/a.scss", "@use 'c';"), ("/b.scss", "@use 'c';")]);
    let selection = Selection { paths: vec!["/".into()], ..Selection::default() };
    let mut check = Check::<bool>::new(&mut analysis, selection);
    let (snapshot, (started, has_started)) = (analysis.snapshot(), channel());
    let (started, first) = (Mutex::new(started), Once::new());
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let affected = std::thread::scope(|scope| {
        // After its first file, the check waits until the change has begun, which new questions show.
        let pause = |_| {
            first.call_once(|| started.lock().unwrap().send(()).unwrap());
            while snapshot.manifest_diagnostics().is_ok() {
                std::thread::yield_now();
            }
            true
        };
        let (check, snapshot) = (&mut check, &snapshot);
        let running = scope.spawn(move || one_thread.install(|| check.run(snapshot, pause)));
        has_started.recv().unwrap();
        let affected = analysis.open("/_c.scss", "");
        assert_eq!(running.join().unwrap(), Err(Cancelled));
        affected
    });
    assert_eq!(affected.files, [PathBuf::from("/a.scss")], "the second file was never checked");

    check.revise(&mut analysis, &affected);
    check.run(&analysis.snapshot(), |report| report.has_errors()).unwrap();
    assert!(check.results().map(|(_, has_errors)| has_errors).eq(&[false; 3]));
}

#[test]
#[should_panic(expected = "a real fault")]
fn a_panic_is_not_taken_for_a_cancellation() {
    let snapshot = analysis(&[]).snapshot();
    _ = snapshot.diagnostics_of_each(&["/a.cue".into()], Depth::All, |_| panic!("a real fault"));
}
