//! What `download` leaves in the cache, and how it shares that.

use std::fs::{self, File};
use std::sync::{Condvar, Mutex};
use std::thread;
use std::time::Duration;

use tercet_registry::Event;

use crate::support::{Machine, RELEASE, Reply, assert_has, one_release};

const WHOLE: [&str; 4] = [
    "download/a.test/a/@v/v1.0.0.mod",
    "download/a.test/a/@v/v1.0.0.zip",
    "extract/a.test/a@v1.0.0/a.cue",
    "extract/a.test/a@v1.0.0/cue.mod/module.cue",
];

#[test]
fn a_release_is_fetched_once_and_is_read_only() {
    let server = one_release().serve();
    let mut machine = Machine::new(&server.host);
    assert_eq!(machine.download(), Ok(1));
    assert_eq!(machine.cached(), WHOLE);
    assert_eq!(server.requests().len(), 3);
    let size = machine.path("cache/mod").join(WHOLE[1]).metadata().unwrap().len();
    assert_eq!(
        machine.events(),
        [Event::Expecting(size), Event::Received(size), Event::Downloaded(RELEASE.into())]
    );
    for path in ["", "a.cue", "cue.mod"] {
        let path = machine.path("cache/mod/extract").join(RELEASE).join(path);
        assert!(path.metadata().unwrap().permissions().readonly(), "{path:?}");
    }
    fs::remove_file(machine.path("cache/mod").join(WHOLE[0])).unwrap();
    machine.set("CUE_REGISTRY", "none");
    assert_eq!(machine.download(), Ok(1));
    assert_eq!(machine.cached(), WHOLE);
}

#[test]
fn a_capital_in_a_version_is_escaped() {
    let machine = Machine::new(&one_release().with("b.test@v0.1.0-RC.1", "", &[]).serve().host);
    machine.require("b.test@v0.1.0-RC.1");
    machine.download().unwrap();
    assert_eq!(machine.cached()[2], "extract/b.test@v0.1.0-!r!c.1/cue.mod/module.cue");
}

#[test]
fn what_a_killed_program_left_is_replaced() {
    let machine = Machine::new(&one_release().serve().host);
    for leftover in ["v1.0.0.partial", "v1.0.0.zip123.tmp", "v1.0.0.zip"] {
        machine.write(&format!("cache/mod/download/a.test/a/@v/{leftover}"), "PK");
    }
    machine.write("cache/mod/extract/a.test/a@v1.0.0/half.cue", "");
    machine.download().unwrap();
    assert_eq!(machine.cached(), WHOLE);
}

#[test]
fn the_holder_of_the_lock_is_waited_for_and_its_work_is_used() {
    let server = one_release().serve();
    let machine = Machine::new(&server.host);
    let lock = File::open(machine.write("cache/mod/download/a.test/a/@v/v1.0.0.lock", "")).unwrap();
    lock.lock().unwrap();
    thread::scope(|scope| {
        let waiting = scope.spawn(|| machine.download());
        thread::sleep(Duration::from_millis(200));
        for path in WHOLE {
            machine.write(&format!("cache/mod/{path}"), "");
        }
        drop(lock);
        assert_eq!(waiting.join().unwrap(), Ok(1));
    });
    assert!(server.requests().is_empty());
}

#[test]
fn releases_are_fetched_side_by_side() {
    let (count, changed) = (Mutex::new(0), Condvar::new());
    // No archive is sent until both have been asked for.
    let server = one_release().with("b.test@v0.1.0", "", &[]).serve_through(move |_, reply| {
        if !reply.is_archive() {
            return reply;
        }
        *count.lock().unwrap() += 1;
        changed.notify_all();
        let waited =
            changed
                .wait_timeout_while(count.lock().unwrap(), Duration::from_secs(10), |it| *it < 2);
        if waited.unwrap().1.timed_out() { Reply::status(400) } else { reply }
    });
    let machine = Machine::new(&server.host);
    machine.require("a.test/a@v1.0.0 b.test@v0.1.0");
    assert_eq!(machine.download(), Ok(2));
}

#[test]
fn each_failure_is_told_and_stops_no_other_download() {
    let server = one_release().serve();
    let machine = Machine::new(&format!("c.test=none,{}", server.host));
    machine.require("a.test/a@v1.0.0 b.test@v0.1.0 c.test@v0.1.0");
    let errors = machine.download().unwrap_err();
    assert_has(&errors, &format!("b.test@v0.1.0 from {}: the module was not found", server.host));
    assert_has(
        &errors,
        "c.test@v0.1.0: it is not in the cache, and CUE_REGISTRY gives it the registry `none`",
    );
    assert_eq!(machine.cached(), WHOLE);
}

#[test]
fn an_unlisted_module_is_fetched_only_if_it_is_imported() {
    let files = [("b.cue", "package b\nimport \"a.test/a\"")];
    let published = one_release().with("b.test/b@v0.1.0", "a.test/a@v1.0.0", &files);
    let machine = Machine::new(&published.serve().host);
    machine.require("b.test/b@v0.1.0");
    for (imports, is_fetched) in [("", false), ("b.test/b", true)] {
        machine.import(imports);
        machine.download().unwrap();
        assert_eq!(machine.cached().contains(&WHOLE[2].to_owned()), is_fetched);
    }
}

#[test]
fn a_configuration_file_can_name_repositories_and_tags() {
    let mut published = one_release();
    let (_, manifest) = published.manifests.pop_first().unwrap();
    published.manifests.insert(("all/a".into(), "cue-v1.0.0".into()), manifest);
    let mut machine = Machine::new("none");
    let text = format!(
        r#"defaultRegistry: registry: "none"
        moduleRegistries: "a.test": {{registry: "{}/all", stripPrefix: true, prefixForTags: "cue-"}}"#,
        published.serve().host
    );
    machine
        .set("CUE_REGISTRY", format!("file:{}", machine.write("registries.cue", text).display()));
    machine.require("");
    machine.import("a.test/a");
    machine.tidy().unwrap();
    assert_eq!(machine.cached(), WHOLE);
}
