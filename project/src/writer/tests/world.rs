//! A project, a directory beside it that must never be touched, and a change to make.

use std::collections::BTreeMap;
use std::fs;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::{Duration, SystemTime};

use walkdir::WalkDir;

use crate::writer::journal::Store;
use crate::writer::{ChangeSet, Direction, Rewrite, Unfinished, WriteError, Writer};

/// The first line of each file that is rewritten is one of these. The rest is the user's own.
pub(super) const SHORT: &str = "import 'a';\n";
pub(super) const LONG: &str = "import 'x/y/b';\n";

/// Each file that is rewritten, with its first line before and after. Those in `linked/` have a second name.
pub(super) const REWRITTEN: [(&str, &str, &str); 5] = [
    ("a/inner", SHORT, LONG),
    ("lib/one", SHORT, LONG),
    ("linked/grows", SHORT, LONG),
    ("linked/shrinks", LONG, SHORT),
    ("two", LONG, SHORT),
];
/// A directory, and a file.
pub(super) const MOVES: [(&str, &str); 2] = [("a", "x/y/b"), ("part", "x/part")];

/// Each file's text or link's target, and `None` for each directory.
pub(super) type Contents = BTreeMap<PathBuf, Option<String>>;

pub(super) fn body(name: &str) -> String {
    format!("\n// {name}\nvar first;\nvar last;\n")
}

pub(super) fn contents(top: &Path) -> Contents {
    let read = |entry: walkdir::Result<walkdir::DirEntry>| {
        let path = entry.unwrap().into_path();
        let text = match fs::read_link(&path) {
            Ok(target) => Some(format!("-> {}", target.display())),
            Err(_) => fs::read(&path).ok().map(|bytes| String::from_utf8_lossy(&bytes).into()),
        };
        (path.strip_prefix(top).unwrap().to_owned(), text)
    };
    WalkDir::new(top).min_depth(1).into_iter().map(read).collect()
}

/// Writes the file in place, at a time that no writer's stamp has, however coarse the clock is.
pub(super) fn write(path: &Path, text: &str) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
    static SECONDS: AtomicUsize = AtomicUsize::new(0);
    let time = Duration::from_secs(SECONDS.fetch_add(1, Ordering::Relaxed) as u64);
    fs::File::open(path).unwrap().set_modified(SystemTime::UNIX_EPOCH + time).unwrap();
}

pub(super) struct World {
    _directory: tempfile::TempDir,
    pub(super) top: PathBuf,
    pub(super) root: PathBuf,
}

impl World {
    pub(super) fn empty() -> World {
        // Thousands of syncs cost nothing in memory.
        let directory = tempfile::tempdir_in("/dev/shm").or_else(|_| tempfile::tempdir()).unwrap();
        let top = directory.path().canonicalize().unwrap();
        fs::create_dir(top.join("project")).unwrap();
        World { _directory: directory, root: top.join("project"), top }
    }

    pub(super) fn new() -> World {
        let world = World::empty();
        for (name, old, _) in REWRITTEN {
            write(&world.path(name), &(old.to_owned() + &body(name)));
        }
        ["a/plain", "part"].iter().for_each(|name| write(&world.path(name), &body(name)));
        for name in ["grows", "shrinks"] {
            fs::hard_link(world.path("linked").join(name), world.path(name)).unwrap();
        }
        world
    }

    pub(super) fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.root.join(name)
    }

    pub(super) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(super) fn contents(&self) -> Contents {
        contents(&self.root)
    }

    pub(super) fn journals(&self) -> Vec<PathBuf> {
        self.writer().store.entries().unwrap().into_iter().map(|entry| entry.path).collect()
    }

    pub(super) fn writer<'w>(&self) -> Writer<'w> {
        static NEVER: AtomicBool = AtomicBool::new(false);
        Writer { store: Store::at(self.top.join("state")), ..Writer::new(&NEVER) }
    }

    pub(super) fn changes(&self) -> ChangeSet {
        let rewrites = REWRITTEN.map(|(name, old, new)| Rewrite {
            path: self.path(name),
            old: (old.to_owned() + &body(name)).into(),
            new: (new.to_owned() + &body(name)).into(),
        });
        let moves = MOVES.map(|(old, new)| (self.path(old), self.path(new)));
        ChangeSet { root: self.root.clone(), rewrites: rewrites.into(), moves: moves.into() }
    }

    /// Runs `work` with `event` at its step number `step`. It gives `None` if the work has no such step.
    pub(super) fn with_event<T>(
        &self,
        step: usize,
        event: impl Fn() -> io::Result<()> + Sync,
        work: impl FnOnce(&Writer) -> T,
    ) -> Option<T> {
        let taken = AtomicUsize::new(0);
        let between_steps =
            || if taken.fetch_add(1, Ordering::SeqCst) == step { event() } else { Ok(()) };
        let outcome = work(&Writer { between_steps: &between_steps, ..self.writer() });
        (taken.into_inner() > step).then_some(outcome)
    }

    /// Runs `work`, which dies at its step number `step`. It gives `false` if the work has no such step.
    pub(super) fn kill<T>(&self, step: usize, work: impl FnOnce(&Writer) -> T) -> bool {
        let die = || resume_unwind(Box::new(Death));
        let outcome = catch_unwind(AssertUnwindSafe(|| self.with_event(step, die, work)));
        outcome.map_or_else(|cause| cause.is::<Death>() || resume_unwind(cause), |_| false)
    }

    /// A world whose change was killed at `step`, unless it has fewer steps.
    pub(super) fn killed_at(step: usize) -> Option<World> {
        let world = World::new();
        world.kill(step, |writer| writer.apply(world.changes()).unwrap()).then_some(world)
    }

    /// The first world that a kill leaves with `name` rewritten.
    pub(super) fn killed_after(name: &str) -> World {
        let before = World::new().read(name);
        (0..).map_while(World::killed_at).find(|world| world.read(name) != before).unwrap()
    }

    pub(super) fn unfinished(&self) -> Unfinished {
        self.writer().unfinished(&self.root).unwrap().pop().unwrap()
    }

    pub(super) fn recover_unasked(&self) -> Result<Vec<String>, WriteError> {
        self.writer().recover_unasked(&[&self.root])
    }

    /// Finishes or undoes with `writer`, and expects no obstacle.
    pub(super) fn recover(&self, writer: &Writer, direction: Direction) {
        let change = self.unfinished();
        let recovery = change.recovery(direction);
        assert_eq!(recovery.obstacles(), []);
        writer.recover(change, &recovery).unwrap();
    }
}

struct Death;

/// The project before the change, and after it.
pub(super) fn before_and_after() -> (Contents, Contents) {
    let world = World::new();
    let before = world.contents();
    world.writer().apply(world.changes()).unwrap();
    (before, world.contents())
}
