//! A `.tercet-journal` of format 1 opens whole, only on request, and reaches nothing outside its project.

use std::ffi::OsString;
use std::fs;
use std::os::unix::fs::symlink;

use super::world::{World, contents, write};
use crate::writer::{Direction, ObstacleKind};

/// The first release wrote this in `/tmp/shop`, for `tercet mv --force lib/b.dart lib/src/c.dart`.
const RELEASED: &[u8] = include_bytes!("format-1.journal");

/// Each file with its text before and after. The last has a hard link, and is written in place.
const FILES: [(&str, [&str; 2]); 3] = [
    ("lib/a.dart", ["import 'b.dart';\n\nvar a;\n", "import 'src/c.dart';\n\nvar a;\n"]),
    ("lib/b.dart", ["import 'a.dart';\n\nvar b;\n", "import '../a.dart';\n\nvar b;\n"]),
    (
        "lib/linked.dart",
        ["export 'b.dart';\n\nvar linked;\n", "export 'src/c.dart';\n\nvar linked;\n"],
    ),
];

/// The project after `steps` of the four steps, with no journal and no staged files.
fn shop(steps: usize) -> World {
    let world = World::empty();
    for (step, (name, texts)) in FILES.into_iter().enumerate() {
        let name = if steps == 4 && step == 1 { "lib/src/c.dart" } else { name };
        write(&world.path(name), texts[usize::from(step < steps)]);
    }
    fs::hard_link(world.path("lib/linked.dart"), world.path("twin")).unwrap();
    world
}

fn killed_shop(steps: usize) -> World {
    let world = shop(steps);
    for (step, (_, [_, new])) in FILES.into_iter().enumerate().take(2).skip(steps) {
        write(&world.path(format!("lib/.tercet-{step}.new")), new);
    }
    fs::write(world.path(".tercet-journal"), RELEASED).unwrap();
    world
}

#[test]
fn a_released_journal_can_be_finished_and_undone_from_each_step_but_not_unasked() {
    for steps in 0..=4 {
        for (direction, end) in [(Direction::Undo, 0), (Direction::Finish, 4)] {
            let world = killed_shop(steps);
            let left = world.contents();
            assert!(world.recover_unasked().is_err() && world.contents() == left);
            world.recover(&world.writer(), direction);
            assert_eq!(world.contents(), shop(end).contents());
        }
    }
}

#[test]
fn a_file_that_the_release_had_emptied_is_restored_and_a_deleted_line_is_not() {
    let deleted = ("export 'src/c.dart';\n\n", "export 'b.dart';\n\n");
    for (found, undone) in [("", FILES[2].1[0]), deleted] {
        let world = killed_shop(2);
        write(&world.path("twin"), found);
        world.recover(&world.writer(), Direction::Undo);
        assert_eq!(world.read("twin"), undone);
    }
}

#[test]
fn another_branch_s_file_is_not_moved_back() {
    let world = killed_shop(4);
    write(&world.path("lib/src/c.dart"), "// the branch's own\n");
    let recovery = world.unfinished().recovery(Direction::Undo);
    assert_eq!(recovery.obstacles()[0].kind, ObstacleKind::Unrecognized);
}

/// A journal that claims to be written in `/clone`, and rewrites `mine` to `theirs` and back.
fn forged(rewritten: &[&str], moves: &[(&str, &str)]) -> Vec<u8> {
    let os = OsString::from;
    let rewrites = rewritten.iter().map(|&path| (os(path), &b"theirs"[..], &b"mine"[..], false));
    let moves = moves.iter().map(|&(old, new)| (os(old), os(new), usize::MAX));
    let journal = (os("/clone"), rewrites.collect::<Vec<_>>(), moves.collect::<Vec<_>>());
    postcard::to_extend(&journal, b"tercet journal 1\n".to_vec()).unwrap()
}

#[test]
fn no_path_leads_out_of_the_project_even_by_force() {
    let ways_out = [
        "OUTSIDE/file",
        "/clone/../outside/file",
        "/clone/none/../../outside/file",
        "../outside/file",
        "/clone/door/file",
        "/clone/link",
        "/clone/.git/config",
        "/clone/alias/config",
    ];
    for (path, direction) in
        ways_out.into_iter().flat_map(|it| [(it, Direction::Undo), (it, Direction::Finish)])
    {
        for kind in 0..5 {
            let world = World::empty();
            let outside = world.top.join("outside");
            for file in [outside.join("file"), world.path(".git/config"), world.path("own")] {
                write(&file, "mine");
            }
            write(&outside.join(".tercet-0.new"), "mine");
            fs::create_dir(outside.join("empty")).unwrap();
            symlink("../outside", world.path("door")).unwrap();
            symlink("../outside/file", world.path("link")).unwrap();
            symlink(".git", world.path("alias")).unwrap();
            let before = (contents(&outside), world.contents());

            let path = path.replace("OUTSIDE", outside.to_str().unwrap());
            let free = format!("{}empty/free", path.trim_end_matches(char::is_alphabetic));
            let free = if path.ends_with("link") { "/clone/door/empty/free" } else { &free };
            let journal = match kind {
                0 => forged(&[&path], &[]),
                1 => forged(&[], &[(&path, "/clone/taken")]),
                2 => forged(&[], &[("/clone/taken", &path)]),
                3 => forged(&[], &[("/clone/own", free)]),
                _ => forged(&[], &[(free, "/clone/own")]),
            };
            fs::write(world.path(".tercet-journal"), journal).unwrap();
            let change = world.unfinished();
            let recovery = change.recovery(direction);
            assert!(matches!(recovery.obstacles()[0].kind, ObstacleKind::Barred(_)), "{path}");
            world.writer().recover(change, &recovery).unwrap();
            assert_eq!((contents(&outside), world.contents()), before, "{path}");
        }
    }
}

#[test]
fn what_is_no_sound_journal_can_only_be_forgotten() {
    let fault_of = |make: &dyn Fn(&std::path::Path)| {
        let world = World::empty();
        write(&world.path("own"), "mine");
        let before = world.contents();
        make(&world.path(".tercet-journal"));
        let fault = world.unfinished().fault().map(str::to_owned);
        world.writer().forget(world.unfinished()).unwrap();
        assert_eq!(world.contents(), before);
        fault.unwrap_or_default()
    };
    let holding = |bytes: &[u8]| fault_of(&|path| fs::write(path, bytes).unwrap());
    assert!(fault_of(&|path| symlink("own", path).unwrap()).contains("not a plain file"));
    let huge = fault_of(&|path| fs::File::create(path).unwrap().set_len(1 << 30).unwrap());
    assert!(huge.contains("larger than 256 MiB"));
    assert!(holding(b"something else").contains("no journal"));
    assert!(holding(b"tercet journal 1\n\0\x01/\xff\xff\xff\xff\x0f").contains("damaged"));
    // The first move would put a link on the way of the second.
    let chain = [("/clone/door", "/clone/d"), ("/clone/own", "/clone/d/own")];
    assert!(holding(&forged(&[], &chain)).contains("overlap"));
    assert!(holding(&forged(&["/clone/own", "/clone/own"], &[])).contains("overlap"));
    // The release died while it wrote these, and had touched nothing.
    (0..RELEASED.len()).step_by(5).for_each(|cut| assert_eq!(holding(&RELEASED[..cut]), ""));
}

#[test]
fn a_journal_above_the_repository_is_not_this_project_s() {
    let world = World::empty();
    fs::write(world.top.join(".tercet-journal"), RELEASED).unwrap();
    assert!(world.recover_unasked().is_err());
    fs::create_dir(world.path(".git")).unwrap();
    assert_eq!(world.recover_unasked(), Ok(vec![]));
}
