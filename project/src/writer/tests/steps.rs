//! A failure, an interrupt, a save or a kill at every step, with no one else at work afterwards.

use std::io::{self, ErrorKind};
use std::sync::atomic::{AtomicBool, Ordering};

use super::world::{LONG, SHORT, World, before_and_after, body, write};
use crate::writer::{Direction, Obstacle, ObstacleKind, WriteError, Writer};

/// Applies the change in a new world for each step, with `event` at that step, and then has `check` look.
fn at_every_step(
    event: impl Fn(&World) -> io::Result<()> + Sync,
    check: impl Fn(&World, Result<(), WriteError>),
) {
    for step in 0.. {
        let world = World::new();
        match world.with_event(step, || event(&world), |writer| writer.apply(world.changes())) {
            Some(outcome) => check(&world, outcome),
            None => return assert!(step > 25),
        }
    }
}

#[test]
fn a_change_rewrites_and_moves_and_leaves_nothing_else() {
    let world = World::new();
    world.writer().apply(world.changes()).unwrap();
    let files = world.contents().into_iter().filter_map(|(path, text)| Some((path, text?)));
    let expected = [
        ("grows", LONG, "linked/grows"),
        ("lib/one", LONG, "lib/one"),
        ("linked/grows", LONG, "linked/grows"),
        ("linked/shrinks", SHORT, "linked/shrinks"),
        ("shrinks", SHORT, "linked/shrinks"),
        ("two", SHORT, "two"),
        ("x/part", "", "part"),
        ("x/y/b/inner", LONG, "a/inner"),
        ("x/y/b/plain", "", "a/plain"),
    ];
    let expected = expected.map(|(path, line, name)| (path.into(), line.to_owned() + &body(name)));
    assert_eq!(files.collect::<Vec<_>>(), expected);
    assert_eq!(std::fs::read_dir(world.top.join("state/journals")).unwrap().count(), 1);
}

#[test]
fn a_full_disk_is_undone() {
    let before = World::new().contents();
    at_every_step(
        |_| Err(ErrorKind::StorageFull.into()),
        |world, outcome| {
            assert!(outcome.unwrap_err().to_string().ends_with("put back as it was"));
            assert_eq!((&world.contents(), world.journals().len()), (&before, 0));
        },
    );
}

#[test]
fn an_interrupt_is_undone() {
    for step in 0.. {
        let (world, flag) = (World::new(), AtomicBool::new(false));
        let before = world.contents();
        let interrupt = || {
            flag.store(true, Ordering::Relaxed);
            Ok(())
        };
        let apply = |Writer { between_steps, .. }: &Writer| {
            let between_steps = *between_steps;
            Writer { is_interrupted: &flag, between_steps, ..world.writer() }.apply(world.changes())
        };
        let Some(outcome) = world.with_event(step, interrupt, apply) else { break };
        assert_eq!(
            outcome.unwrap_err().to_string(),
            "interrupted; everything was put back as it was"
        );
        assert_eq!((world.contents(), world.journals().len()), (before, 0));
    }
}

#[test]
fn a_file_that_is_saved_meanwhile_is_kept() {
    let save = |world: &World| {
        write(&world.path("lib/one"), "// saved");
        Ok(())
    };
    at_every_step(save, |world, outcome| {
        assert_eq!(world.read("lib/one"), "// saved");
        assert_eq!((world.path("x").exists(), world.journals().len()), (outcome.is_ok(), 0));
    });
}

#[test]
fn a_failure_after_a_save_undoes_nothing_and_keeps_the_journal() {
    let (world, saved) = (World::new(), format!("{LONG}{}// saved\n", body("lib/one")));
    let between_steps = || {
        if world.path("x").exists() {
            write(&world.path("lib/one"), &saved);
            return Err(ErrorKind::StorageFull.into());
        }
        Ok(())
    };
    let outcome = Writer { between_steps: &between_steps, ..world.writer() }.apply(world.changes());
    assert!(outcome.unwrap_err().to_string().contains("tercet recover"));
    assert!(world.read("lib/one") == saved && world.read("two").starts_with(SHORT));
    world.recover(&world.writer(), Direction::Undo);
    assert_eq!(world.read("lib/one"), saved.replace(LONG, SHORT));
}

#[test]
fn a_change_that_is_under_way_is_left_alone_and_keeps_others_out() {
    let meddle = |world: &World| {
        let mut other = world.changes();
        other.root.push("lib");
        other.rewrites.clear();
        other.moves = vec![(world.path("grows"), world.path("grown"))];
        for refusal in [world.recover_unasked().err(), world.writer().apply(other).err()] {
            assert!(refusal.unwrap().to_string().starts_with("another tercet is changing"));
        }
        Ok(())
    };
    at_every_step(meddle, |_, outcome| outcome.unwrap());
}

#[test]
fn after_a_kill_the_next_command_leaves_the_project_whole() {
    let (before, after) = before_and_after();
    for world in (0..).map_while(World::killed_at) {
        let (left, differences) = (world.contents(), world.unfinished().differences());
        // Only a kill in the midst of a write in place is left to the user.
        if let [only] = &differences[..] {
            assert!(only.path.starts_with(world.path("linked")));
            assert!(world.recover_unasked().is_err() && world.contents() == left);
            continue;
        }
        assert_eq!(world.recover_unasked().unwrap().len(), 1);
        assert_eq!(&world.contents(), if left == after { &after } else { &before });
        assert_eq!(world.journals().len(), 0);
    }
}

#[test]
fn a_directory_that_has_gained_a_file_is_not_moved() {
    let world = World::killed_after("lib/one");
    write(&world.path("a/own"), "// another branch's\n");
    let change = world.unfinished();
    let recovery = change.recovery(Direction::Finish);
    let left = Obstacle { path: world.path("a"), kind: ObstacleKind::HasAddedFile };
    assert_eq!(recovery.obstacles(), [left]);
    world.writer().recover(change, &recovery).unwrap();
    assert_eq!(world.read("a/own"), "// another branch's\n");
}

#[test]
fn a_recovery_that_is_killed_can_be_taken_either_way() {
    use Direction::{Finish, Undo};
    let (before, after) = before_and_after();
    let steps = (0..).map_while(World::killed_at).count();
    for (first, second) in [(Undo, Undo), (Undo, Finish), (Finish, Undo), (Finish, Finish)] {
        for step in (0..steps).rev().step_by(3) {
            for step_of_recovery in 0.. {
                let world = World::killed_at(step).unwrap();
                if !world.kill(step_of_recovery, |writer| world.recover(writer, first)) {
                    assert_eq!(&world.contents(), if first == Undo { &before } else { &after });
                    break;
                }
                world.recover(&world.writer(), second);
                assert_eq!(&world.contents(), if second == Undo { &before } else { &after });
            }
        }
    }
}
