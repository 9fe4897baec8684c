//! A real directory that changes at random, and a model of the system's watcher.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;

const SHEETS: &[&str] = &["", "$v: 1;", "$w: 1;", "@forward 'b';", "@use '../app/a';", "a {"];

/// Each name with the texts that it may be given. Many of the names may lead through links.
pub(super) const FILES: &[(&str, &[&str])] = &[
    ("p/app/a.scss", &["@use 'b'; a { top: b.$v }", "@use 'kit/c'; a { top: c.$v }", "@use 'c';"]),
    ("p/app/_b.scss", SHEETS),
    ("p/app/kit/_c.scss", SHEETS),
    ("p/one/_b.scss", SHEETS),
    ("p/one/_c.scss", SHEETS),
    ("p/.hidden/_c.scss", SHEETS),
    ("out/two/_b.scss", SHEETS),
    ("out/two/_c.scss", SHEETS),
    ("p/tercet.toml", &["", "load-path = ['../out/now']", "exclude = ['one']", "?"]),
    ("out/settings", &["load-path = ['one']", "[severity]\n'import/not-found' = 'warning'"]),
    ("p/.gitignore", &["", "kit", "*.dart"]),
    ("p/d/pubspec.yaml", &["name: d", "name: e", "["]),
    ("p/d/lib/a.dart", &["import 'package:d/b.dart';", "part 'b.dart';"]),
    ("p/d/lib/b.dart", &["", "part of 'a.dart';"]),
    ("out/two/b.dart", &["", "part of 'a.dart';"]),
    ("p/c/a.cue", &["package c\na: b", "@ignore()\npackage c\na: gone"]),
    ("p/c/b.cue", &["package c\nb: 1", "package c"]),
    ("out/two/b.cue", &["package c\nb: 1", "package other"]),
];

/// Each name with where it may lead: to files, directories and other links, out of the project, and round loops.
const LINKS: &[(&str, &[&str])] = &[
    ("p/app/_b.scss", &["../one/_b.scss", "kit/_c.scss", "../../out/now/_b.scss", "_b.scss"]),
    ("p/app/kit", &["../one", "../.hidden", "../../out/two", "../../out/now", "/out/now", "kit"]),
    ("out/now", &["two", "../p/one", "../p/.hidden", "../p/app/kit"]),
    ("p/one/_c.scss", &["_b.scss", "/out/now/_c.scss"]),
    ("p/tercet.toml", &["../out/settings"]),
    ("p/d/lib/b.dart", &["../../../out/now/b.dart"]),
    ("p/c/b.cue", &["../app/kit/b.cue"]),
];

const DIRECTORIES: &[&str] =
    &["p/one", "p/.hidden", "p/app/kit", "p/d/lib", "out/two", "out/now", "out"];

pub(super) fn pick<T: Copy>(random: &mut Rng, all: &[T]) -> T {
    all[random.usize(..all.len())]
}

/// As with inotify, a change makes an event only if its real directory is watched at that moment. The event has the real
/// path, and a watch ends when its directory is removed or moved.
pub(super) struct Disk {
    root: PathBuf,
    watched: BTreeSet<PathBuf>,
    pub(super) events: Vec<PathBuf>,
    /// What was done, for the message of a failure.
    pub(super) log: Vec<String>,
}

impl Disk {
    pub(super) fn new(root: PathBuf) -> Self {
        fs::create_dir_all(root.join("p/.git")).unwrap();
        Disk { root, watched: BTreeSet::new(), events: Vec::new(), log: Vec::new() }
    }

    pub(super) fn watch(&mut self, directory: &Path) {
        if directory.is_dir() {
            self.watched.insert(directory.canonicalize().unwrap());
        }
    }

    pub(super) fn change(&mut self, random: &mut Rng) {
        // A change that the disk refuses, such as a write round a loop, is simply not made.
        _ = match random.u8(..10) {
            0..=4 => {
                let (name, texts) = pick(random, FILES);
                self.write(name, pick(random, texts))
            }
            5..=7 => {
                let (name, targets) = pick(random, LINKS);
                self.link(name, pick(random, targets))
            }
            8 if random.bool() => self.remove(pick(random, FILES).0),
            8 => self.remove(pick(random, DIRECTORIES)),
            _ => self.rename(pick(random, DIRECTORIES), pick(random, DIRECTORIES)),
        };
    }

    fn write(&mut self, name: &str, text: &str) -> Option<()> {
        let place = self.place(name)?;
        fs::write(&place, text).ok()?;
        self.note(format!("write {name} {text:?}"), place.canonicalize().unwrap());
        Some(())
    }

    fn link(&mut self, name: &str, target: &str) -> Option<()> {
        self.remove(name);
        let place = self.place(name)?;
        let from_root = target.strip_prefix('/').map(|rest| self.root.join(rest));
        std::os::unix::fs::symlink(from_root.unwrap_or(target.into()), &place).ok()?;
        self.note(format!("link {name} -> {target}"), place);
        Some(())
    }

    fn remove(&mut self, name: &str) -> Option<()> {
        let place = self.place(name)?;
        fs::remove_file(&place).or_else(|_| fs::remove_dir_all(&place)).ok()?;
        self.note(format!("remove {name}"), place);
        Some(())
    }

    fn rename(&mut self, old: &str, new: &str) -> Option<()> {
        let (from, to) = (self.place(old)?, self.place(new)?);
        fs::rename(&from, &to).ok()?;
        self.note(format!("move {old}"), from);
        self.note(format!("  to {new}"), to);
        Some(())
    }

    /// Where the entry `name` really lies, with the directories above it made. It is never outside the root.
    fn place(&mut self, name: &str) -> Option<PathBuf> {
        let mut place = self.root.clone();
        for step in Path::new(name).parent()? {
            place.push(step);
            if fs::create_dir(&place).is_ok() {
                self.note(format!("make a directory for {name}"), place.clone());
            }
            place = place.canonicalize().ok().filter(|real| real.starts_with(&self.root))?;
        }
        Some(place.join(Path::new(name).file_name()?))
    }

    fn note(&mut self, what: String, place: PathBuf) {
        self.log.push(what);
        self.watched.retain(|directory| !directory.starts_with(&place));
        if place.parent().is_some_and(|directory| self.watched.contains(directory)) {
            self.events.push(place);
        }
    }
}
