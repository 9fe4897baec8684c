//! After a kill at every step, files are edited or swapped as a checkout would, and then recovered in every way.
//!
//! `WRITER_SEEDS=200` runs more seeds, and `--nocapture` shows the counts.

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use fastrand::Rng;

use super::world::{Contents, LONG, MOVES, REWRITTEN, SHORT, World, body, contents, write};
use crate::writer::{DifferenceKind, Direction};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Unasked,
    Asked(Direction),
    Forget,
}

/// Where a file of the first layout is by now.
fn whereabouts(world: &World, name: &str) -> PathBuf {
    let moved = MOVES.iter().find_map(|(old, new)| {
        let rest = Path::new(name).strip_prefix(old).ok()?;
        Some(Path::new(new).iter().chain(rest).collect::<PathBuf>())
    });
    world.path(moved.filter(|_| !world.path(name).exists()).unwrap_or(name.into()))
}

fn remove(path: &Path) {
    match path.symlink_metadata() {
        Ok(found) if found.is_dir() => fs::remove_dir_all(path).unwrap(),
        Ok(_) => fs::remove_file(path).unwrap(),
        Err(_) => {}
    }
}

fn is_staged(path: &Path) -> bool {
    path.file_name().unwrap().to_str().unwrap().starts_with(".tercet-")
}

/// Does one thing that a user or Git might do, and says what.
fn disturb(world: &World, random: &mut Rng) -> String {
    let (name, old, new) = random.choice(REWRITTEN).unwrap();
    let (path, mark) = (whereabouts(world, name), random.u32(..));
    let is_reachable = |path: &Path| !path.ancestors().any(Path::is_symlink);
    let Some(text) = fs::read_to_string(&path).ok().filter(|_| is_reachable(&path)) else {
        return "nothing".into();
    };
    let check_out = |path: &Path, text: &str| {
        if is_reachable(path) {
            remove(path);
            write(path, text);
        }
    };
    let kind = random.usize(..13);
    match kind {
        0 => write(&path, &format!("{text}var added_{mark};\n")),
        1 => write(&path, text.strip_suffix("var last;\n").unwrap_or("")),
        2 => write(&path, text.split_once('\n').map_or("", |(_, rest)| rest)),
        3 => write(&path, &text.replacen("import", &format!("import /* {mark} */"), 1)),
        4 => remove(&path),
        5 => check_out(&path, &(old.to_owned() + &body(name))),
        6 => check_out(&path, &(new.to_owned() + &body(name))),
        7 => check_out(&path, &format!("// another branch's {mark}\n")),
        // A branch that has its own file at the end of a move, and perhaps none at its start.
        8 | 9 => {
            let ends = [("part", "x/part"), ("a", "x/y/b/plain")];
            let (from, own) = random.choice(ends).unwrap();
            check_out(&world.path(own), &format!("// the branch's own {mark}\n"));
            if kind == 9 {
                remove(&world.path(from));
            }
        }
        // A branch in which a file or its directory is a link to just the same thing outside.
        10 | 11 => {
            let swapped = if kind == 10 { &*path } else { path.parent().unwrap() };
            if swapped != world.root {
                let outside = world.top.join(format!("outside/{mark}"));
                for (below, text) in contents(swapped).into_iter().filter(|_| kind == 11) {
                    text.iter().for_each(|text| write(&outside.join(&below), text));
                }
                if kind == 10 {
                    write(&outside, &text);
                }
                remove(swapped);
                symlink(outside, swapped).unwrap();
            }
        }
        // `git clean`
        _ => {
            let staged = world.contents().into_keys().filter(|path| is_staged(path));
            staged.for_each(|path| remove(&world.path(path)));
        }
    }
    format!("{kind} at {name}")
}

fn without_staged(mut contents: Contents) -> Contents {
    contents.retain(|path, _| !is_staged(path));
    contents
}

/// The name that `path` has before the moves.
fn before_moves(path: &Path) -> PathBuf {
    let back = |(old, new): &(&str, &str)| Some(Path::new(old).join(path.strip_prefix(new).ok()?));
    MOVES.iter().find_map(back).unwrap_or(path.to_owned())
}

/// Each file, whichever end of a move it is at, with all its lines but the one that the change is about.
fn users_text(contents: &Contents, ignored: &[PathBuf]) -> Vec<(PathBuf, String)> {
    let files = contents.iter().filter(|(path, _)| {
        !is_staged(path) && !ignored.iter().any(|it| it.file_name() == path.file_name())
    });
    let own = |(path, text): (&PathBuf, &Option<String>)| {
        let text = text.as_ref()?;
        // A line that the user has deleted must not come back, so the change's line leaves a mark.
        Some((before_moves(path), text.replace(LONG, "IMPORT\n").replace(SHORT, "IMPORT\n")))
    };
    let mut all: Vec<_> = files.filter_map(own).collect();
    all.sort();
    all
}

/// Recovers in one way, checks what holds for that way, and names the outcome.
fn recover(world: &World, way: Way, left: &Contents, untouched: &Contents) -> &'static str {
    let found = world.contents();
    let direction = match way {
        Way::Asked(direction) => direction,
        Way::Forget => {
            world.writer().forget(world.unfinished()).unwrap();
            assert_eq!(world.contents(), without_staged(found));
            return "forgotten";
        }
        Way::Unasked if world.recover_unasked().is_err() => {
            assert_eq!((world.contents(), world.journals().len()), (found, 1));
            return "unasked: refused";
        }
        Way::Unasked => {
            let files = |mut all: Contents| {
                all.retain(|_, text| text.is_some());
                without_staged(all)
            };
            if files(world.contents()) == files(found.clone()) {
                return "unasked: nothing to undo";
            }
            // The journal cannot know whether its last write happened, so that file may have its old text.
            let mut names = REWRITTEN.iter().rev().map(|it| PathBuf::from(it.0));
            let mut expected = files(left.clone());
            let last = names.find(|name| left.get(name) != untouched.get(name));
            if let Some(last) = last.filter(|last| found.get(last) == untouched.get(last)) {
                expected.insert(last.clone(), untouched[&last].clone());
            }
            // A checkout parts a file from its second name, which then keeps what it holds.
            let first_names = |mut all: Contents| {
                all.retain(|path, _| !["grows", "shrinks"].map(Path::new).contains(&&**path));
                all
            };
            assert_eq!(first_names(files(found)), first_names(expected), "undone after an edit");
            assert_eq!(first_names(world.contents()), first_names(untouched.clone()));
            return "unasked: undone";
        }
    };
    let change = world.unfinished();
    let recovery = change.recovery(direction);
    world.writer().recover(change, &recovery).unwrap();
    if !recovery.obstacles().is_empty() {
        return "finished or undone, with files left";
    }
    for (name, old, new) in REWRITTEN {
        let path = whereabouts(world, name);
        let below = path.strip_prefix(&world.root).unwrap();
        let text = fs::read_to_string(&path).unwrap_or_default();
        let was_rewritten = left.iter().any(|(path, text)| {
            before_moves(path) == Path::new(name) && text.as_ref().unwrap().starts_with(new)
        });
        match direction {
            Direction::Finish => {
                assert!(!text.starts_with(old) && !below.starts_with("a"), "{name}")
            }
            Direction::Undo => assert!(!(was_rewritten && text.starts_with(new)), "{name}"),
        }
    }
    "finished or undone whole"
}

#[test]
fn no_text_is_lost_or_put_back_and_nothing_outside_is_touched() {
    let seeds = std::env::var("WRITER_SEEDS").map_or(6, |count| count.parse().unwrap());
    let ways =
        [Way::Unasked, Way::Asked(Direction::Finish), Way::Asked(Direction::Undo), Way::Forget];
    let (untouched, steps) = (World::new().contents(), (0..).map_while(World::killed_at).count());
    let mut counts = BTreeMap::<_, usize>::new();
    for seed in 0..seeds * steps {
        for way in ways {
            let (world, mut random) =
                (World::killed_at(seed % steps).unwrap(), Rng::with_seed(seed as u64));
            let (left, outside) = (world.contents(), world.top.join("outside"));
            fs::create_dir(&outside).unwrap();
            let torn: Vec<_> =
                world.unfinished().differences().into_iter().map(|it| it.path).collect();
            let done: Vec<_> =
                (0..random.usize(..4)).map(|_| disturb(&world, &mut random)).collect();
            println!("seed {seed}, {way:?}, after {done:?}");
            // A file that is still just as the kill tore it gets a whole text. The steps' tests check which.
            let is_torn = |path: &PathBuf| {
                let is_as_left =
                    left[path.strip_prefix(&world.root).unwrap()] == fs::read_to_string(path).ok();
                let differences = world.unfinished().differences();
                is_as_left && differences.iter().any(|it| it.kind == DifferenceKind::HalfWritten)
            };
            let mended: Vec<_> = torn.iter().filter(|path| is_torn(path)).cloned().collect();
            let (found, outside_before) = (world.contents(), contents(&outside));

            let outcome = recover(&world, way, &left, &untouched);

            let now = world.contents();
            assert_eq!(contents(&outside), outside_before);
            assert_eq!(users_text(&now, &mended), users_text(&found, &mended));
            for (path, text) in &found {
                if text.as_ref().is_some_and(|text| text.contains("branch's own")) {
                    assert_eq!(now.get(path), Some(text), "a branch's own file was moved");
                }
            }
            if outcome != "unasked: refused" {
                assert_eq!((world.journals().len(), &now), (0, &without_staged(now.clone())));
            }
            for path in mended.iter().filter(|_| way == Way::Forget) {
                let name = path.strip_prefix(&world.root).unwrap();
                let copies = contents(&world.top.join("state/copies"));
                assert!(copies.values().any(|text| *text == untouched[name]));
            }
            *counts.entry(outcome).or_default() += 1;
        }
    }
    println!("{steps} steps, {seeds} seeds for each: {counts:#?}");
    assert_eq!(counts.len(), 6);
}
