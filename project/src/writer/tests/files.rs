//! Each way of writing keeps all about a file but its text, and a single file is whole whenever its writer stops.

use std::fs;
use std::io::ErrorKind;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::path::Path;

use rayon::prelude::*;

use super::world::{World, write};
use crate::writer::{ChangeSet, Direction, Draft, Rewrite, WriteError, Writer};

fn rewrite(path: &Path) -> Rewrite {
    Rewrite { path: path.to_owned(), old: b"old".to_vec(), new: b"newer".to_vec() }
}

fn draft(path: &Path, may_replace: bool) -> Draft {
    let mut draft = Draft::new(path, may_replace).unwrap();
    draft.content().write_all(b"newer").unwrap();
    draft
}

type Way = fn(&Writer, &Path) -> Result<(), WriteError>;

const SINGLE: [Way; 2] =
    [|writer, path| writer.rewrite(rewrite(path)), |writer, path| writer.save(draft(path, true))];
const IN_A_SET: Way = |writer, path| {
    let root = path.parent().unwrap().to_owned();
    writer.apply(ChangeSet { root, rewrites: vec![rewrite(path)], moves: vec![] })
};

/// A project with `file`, and with its second name `twin` if it `has_twin`.
fn project(has_twin: bool) -> World {
    let world = World::empty();
    write(&world.path("file"), "old");
    if has_twin {
        fs::hard_link(world.path("file"), world.path("twin")).unwrap();
    }
    world
}

#[test]
fn links_owner_mode_and_attributes_are_kept() {
    for way in SINGLE.into_iter().chain([IN_A_SET]) {
        for has_twin in [false, true] {
            let world = project(has_twin);
            let file = world.path("file");
            symlink("file", world.path("link")).unwrap();
            // Only the superuser can do the first, and not every file system the second.
            let _ = chown(&file, Some(1234), Some(5678));
            let _ = xattr::set(&file, "user.colour", b"red");
            fs::set_permissions(&file, PermissionsExt::from_mode(0o640)).unwrap();
            let all_else = || {
                let (found, colour) = (file.metadata().unwrap(), xattr::get(&file, "user.colour"));
                let names: Vec<_> = world.contents().into_keys().collect();
                (found.uid(), found.gid(), found.mode(), found.nlink(), colour.ok(), names)
            };
            let before = all_else();
            way(&world.writer(), &world.path("link")).unwrap();
            assert!(world.path("link").is_symlink() && world.read("file") == "newer");
            assert_eq!(all_else(), before);
        }
    }
}

#[test]
fn a_single_file_survives_a_failure_or_a_kill_at_every_step() {
    for (way, has_twin) in SINGLE.into_iter().flat_map(|way| [(way, false), (way, true)]) {
        for step in 0.. {
            let world = project(has_twin);
            let (before, work) =
                (world.contents(), |writer: &Writer| way(writer, &world.path("file")));
            let Some(outcome) = world.with_event(step, || Err(ErrorKind::StorageFull.into()), work)
            else {
                assert!(step >= 2);
                break;
            };
            assert!(outcome.is_err() && world.contents() == before);

            assert!(world.kill(step, work));
            if world.recover_unasked().is_err() {
                world.recover(&world.writer(), Direction::Undo);
            }
            assert!(["old", "newer"].contains(&&*world.read("file")));
            // Writing the file again clears away a staged file.
            work(&world.writer()).unwrap();
            assert!(world.contents().keys().eq(before.keys()) && world.journals().is_empty());
        }
    }
}

#[test]
fn a_draft_replaces_a_file_that_a_killed_one_left_half_written() {
    for step in 0.. {
        let world = project(true);
        let save = |writer: &Writer| writer.save(draft(&world.path("file"), true));
        if !world.kill(step, save) {
            break;
        }
        save(&world.writer()).unwrap();
        assert_eq!((&*world.read("twin"), world.contents().len()), ("newer", 2));
    }
}

#[test]
fn many_files_stand_or_fall_each_by_itself() {
    let world = World::empty();
    let names: Vec<_> = (0..400).map(|number| world.path(number.to_string())).collect();
    for (number, path) in names.iter().enumerate() {
        match number % 4 {
            1 => fs::hard_link(&names[number - 1], path).unwrap(),
            3 => symlink(&names[number - 1], path).unwrap(),
            _ => write(path, if number == 2 { "saved" } else { "old" }),
        }
    }
    let writer = world.writer();
    let failed = names.par_iter().with_max_len(1).filter(|it| writer.rewrite(rewrite(it)).is_err());
    assert_eq!(failed.collect::<Vec<_>>(), [&names[2], &names[3]]);
    let rewritten = names.iter().filter(|path| fs::read(path).unwrap() == b"newer");
    assert_eq!((rewritten.count(), world.contents().len()), (398, 400));
    assert_eq!(world.read("2"), "saved");
}

#[test]
fn two_names_of_a_file_cannot_get_different_texts() {
    let world = project(true);
    let other = Rewrite { new: b"other".to_vec(), ..rewrite(&world.path("twin")) };
    let rewrites = vec![rewrite(&world.path("file")), other];
    let outcome =
        world.writer().apply(ChangeSet { root: world.root.clone(), rewrites, moves: vec![] });
    assert!(outcome.unwrap_err().to_string().contains("need different changes"));
    assert_eq!(world.read("file"), "old");
}

#[test]
fn a_draft_has_no_name_until_it_is_saved_however_large_it_is() {
    let world = World::empty();
    let mut draft = draft(&world.path("file"), false);
    draft.content().write_all(&vec![b'.'; 17 << 20]).unwrap();
    assert_eq!(world.contents().len(), 0);
    world.writer().save(draft).unwrap();
    assert_eq!(world.path("file").metadata().unwrap().len(), (17 << 20) + 5);
}

#[test]
fn a_draft_does_not_replace_a_file_that_appears_meanwhile() {
    for step in 0..2 {
        let world = World::empty();
        let appear = || fs::write(world.path("file"), "theirs");
        let outcome =
            world.with_event(step, appear, |it| it.save(draft(&world.path("file"), false)));
        assert!(outcome.unwrap().unwrap_err().to_string().contains("there already"));
        assert_eq!((&*world.read("file"), world.contents().len()), ("theirs", 1));
    }
}

#[test]
fn a_draft_follows_a_link_to_a_file_that_is_not_there_yet() {
    let world = World::empty();
    symlink("file", world.path("link")).unwrap();
    world.writer().save(draft(&world.path("link"), false)).unwrap();
    assert!(world.path("link").is_symlink() && world.read("file") == "newer");
}

#[test]
fn a_draft_is_refused_where_no_file_can_be() {
    let world = World::empty();
    symlink("loop", world.path("loop")).unwrap();
    for name in ["", "directory/", "directory/file", "loop"] {
        assert!(Draft::new(&world.path(name), true).is_err(), "{name}");
    }
}

#[test]
fn a_link_with_the_name_of_a_staged_file_is_not_written_through() {
    let world = project(false);
    write(&world.top.join("outside"), "mine");
    symlink("../outside", world.path(format!(".tercet-{:08x}.new", crc32fast::hash(b"file"))))
        .unwrap();
    world.writer().rewrite(rewrite(&world.path("file"))).unwrap();
    assert_eq!([world.read("file"), world.read("../outside")], ["newer", "mine"]);
}

#[test]
fn a_message_keeps_a_name_with_a_line_end_on_one_line() {
    let world = World::empty();
    let error = world.writer().rewrite(rewrite(&world.path("a\n::error::b"))).unwrap_err();
    assert!(error.to_string().contains("a\\n::error::b"));
}
