//! Where a journal is kept, which project it is found from, and what is done with a damaged one.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use super::world::{World, before_and_after, contents, write};
use crate::writer::journal::{Phase, Store};
use crate::writer::{Direction, Writer};

fn copy(from: &Path, to: &Path) {
    for (name, text) in contents(from) {
        text.iter().for_each(|text| write(&to.join(&name), text));
    }
}

#[test]
fn a_journal_is_found_from_within_and_from_above_but_not_from_beside() {
    let world = World::killed_after("lib/one");
    fs::create_dir(world.top.join("project-2")).unwrap();
    std::os::unix::fs::symlink("project/lib", world.top.join("link")).unwrap();
    let found = ["project/lib/one", "project/not/yet", "", "link", "project-2"]
        .map(|name| world.writer().unfinished(&world.top.join(name)).unwrap().len());
    assert_eq!(found, [1, 1, 1, 1, 0]);
}

#[test]
fn no_change_begins_over_an_unfinished_one() {
    let world = World::killed_after("lib/one");
    let mut other = world.changes();
    other.rewrites.clear();
    assert!(world.writer().apply(other).unwrap_err().to_string().contains("tercet recover"));
    assert!(world.path("a").exists());
}

#[test]
fn a_project_that_was_renamed_is_recovered_where_it_is_and_a_new_clone_is_left_alone() {
    let (mut world, before) = (World::killed_after("lib/one"), World::new().contents());
    let (first, renamed) = (world.root.clone(), world.top.join("renamed"));
    fs::rename(&first, &renamed).unwrap();
    copy(&World::new().root, &first);
    assert_eq!(world.recover_unasked(), Ok(vec![]));

    world.root = renamed;
    // With no time of creation, a file system cannot tell a renamed directory from a new one.
    if world.root.metadata().unwrap().created().is_ok() {
        assert_eq!(world.recover_unasked().unwrap().len(), 1);
        assert_eq!(world.contents(), before);
    }
    assert_eq!(contents(&first), before);
}

#[test]
fn a_command_in_a_copy_touches_neither_the_original_nor_its_journal() {
    let world = World::killed_after("lib/one");
    let (left, other) = (world.contents(), world.top.join("copy"));
    copy(&world.root, &other);
    assert_eq!(world.writer().recover_unasked(&[&other]), Ok(vec![]));
    assert_eq!((world.contents(), world.journals().len()), (left.clone(), 1));

    // Put in the original's place, the copy is known by its staged files, and can be recovered on request.
    fs::remove_dir_all(&world.root).unwrap();
    fs::rename(other, &world.root).unwrap();
    assert!(world.recover_unasked().is_err() && world.contents() == left);
    world.recover(&world.writer(), Direction::Undo);
    assert_eq!(world.contents(), World::new().contents());
}

#[test]
fn a_directory_that_others_can_open_holds_no_journal() {
    let world = World::killed_after("lib/one");
    let left = world.contents();
    // This is its mode if the home directory is a clone.
    fs::set_permissions(world.top.join("state/journals"), PermissionsExt::from_mode(0o755))
        .unwrap();
    assert_eq!((world.recover_unasked(), world.contents()), (Ok(vec![]), left));

    let fresh = World::new();
    let writer = Writer { store: Store::at(world.top.join("state")), ..fresh.writer() };
    let refusal = writer.apply(fresh.changes()).unwrap_err().to_string();
    assert!(refusal.contains("open to other users") && refusal.ends_with("nothing was changed"));
}

#[test]
fn a_journal_cut_at_any_byte_never_leads_to_a_wrong_change() {
    let world = World::killed_at(0).unwrap();
    let length = fs::read(&world.journals()[0]).unwrap().len();
    let before = World::new().contents();
    for cut in (0..length).step_by(7) {
        let world = World::killed_at(0).unwrap();
        fs::File::options()
            .write(true)
            .open(&world.journals()[0])
            .unwrap()
            .set_len(cut as u64)
            .unwrap();
        match world.recover_unasked() {
            Ok(_) => assert_eq!(world.journals().len(), 0),
            Err(error) => assert!(error.to_string().starts_with("cannot read the journal")),
        }
        let mut now = world.contents();
        now.retain(|path, _| before.contains_key(path));
        assert_eq!(now, before);
    }
}

#[test]
fn marks_that_a_power_cut_lost_are_made_up_for() {
    let (before, _) = before_and_after();
    let world = World::killed_after("lib/one");
    let journal = fs::File::options().write(true).open(&world.journals()[0]).unwrap();
    // Three marks follow the last that was synced. Each has 14 bytes or more.
    journal.set_len(journal.metadata().unwrap().len() - 3 * 14).unwrap();
    world.recover_unasked().unwrap();
    assert_eq!(world.contents(), before);
}

#[test]
fn a_damaged_or_later_journal_is_told_and_can_only_be_forgotten() {
    for (from, to, fault) in
        [("var last", "var lost", "damaged"), ("journal 2", "journal 3", "later")]
    {
        let world = World::killed_after("lib/one");
        let (path, left) = (&world.journals()[0], world.contents());
        let mut bytes = fs::read(path).unwrap();
        let at = bytes.windows(from.len()).position(|it| it == from.as_bytes()).unwrap();
        bytes[at..][..to.len()].copy_from_slice(to.as_bytes());
        fs::write(path, bytes).unwrap();

        assert!(world.recover_unasked().unwrap_err().to_string().contains(fault));
        let change = world.unfinished();
        let recovery = change.recovery(Direction::Undo);
        assert!(world.writer().recover(change, &recovery).is_err());
        world.writer().forget(world.unfinished()).unwrap();
        assert_eq!((world.contents(), world.journals().len()), (left, 0));
    }
}

/// This journal was written in `/tmp/shop`, for the same move as the one of format 1, up to its last mark.
#[test]
fn a_stored_journal_of_format_2_opens_whole() {
    let world = World::killed_at(0).unwrap();
    fs::write(&world.journals()[0], include_bytes!("format-2.journal")).unwrap();
    let entry = world.writer().store.entries().unwrap().remove(0);
    assert_eq!(entry.head.root, Path::new("/tmp/shop"));
    let (journal, fault) = entry.open("/moved".into()).unwrap().unwrap();
    let (last, moved) = (&journal.plan.rewrites[2], &journal.plan.moves[0]);
    assert_eq!((fault, &*last.path), (None, Path::new("/moved/lib/linked.dart")));
    assert_eq!(last.new, b"export 'src/c.dart';\n\nvar linked;\n");
    assert_eq!((&*moved.new, moved.new_directories), (Path::new("/moved/lib/src/c.dart"), 1));
    assert_eq!(journal.progress().iter().map(|it| it.phase).collect::<Vec<_>>(), [Phase::Done; 4]);
}
