//! Where journals are kept: in a private directory of the user's, outside every project.
//!
//! `journals/NAME.journal` is a journal, and `journals/NAME.lock` is locked by whoever holds it. The lock is a file of
//! its own since Windows lets no one read a locked file. `journals/lock` is held for the moment that it takes to
//! list the journals and add one, so that of two changes that overlap, just one begins.

use std::env;
use std::fs::{self, File, TryLockError};
use std::io::{self, BufReader, ErrorKind, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::{Head, Journal, Log, Mark, Plan, format, legacy};
use crate::writer::error::{WriteError, cannot, shown};
use crate::writer::system::{self, Identity};

const VARIABLE: &str = "TERCET_STATE_DIR";

pub(in crate::writer) struct Store {
    /// A journal goes to the first that can be written, and is looked for in all.
    homes: Vec<PathBuf>,
}

/// A journal in the store, of which only the head has been read.
pub(in crate::writer) struct Entry {
    pub(in crate::writer) path: PathBuf,
    pub(in crate::writer) head: Head,
}

pub(super) fn lock_path(journal: &Path) -> PathBuf {
    journal.with_extension("lock")
}

fn open_lock(path: &Path) -> io::Result<File> {
    File::options().write(true).create(true).truncate(false).open(path)
}

fn lock_directory(directory: &Path) -> io::Result<File> {
    let lock = open_lock(&directory.join("lock"))?;
    lock.lock().map(|()| lock)
}

pub(super) fn busy(scope: &Path) -> WriteError {
    WriteError::new(format!("another tercet is changing {}", shown(scope)))
}

/// The system's place for an application's state, unless it is another user's, as under `sudo`.
fn state_directory() -> Option<PathBuf> {
    let named = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let in_home = |below| Some(env::home_dir().filter(|home| home.is_dir())?.join(below));
    let directory = named("XDG_STATE_HOME").or_else(|| match env::consts::OS {
        "windows" => named("LOCALAPPDATA"),
        "macos" => in_home("Library/Application Support"),
        _ => in_home(".local/state"),
    })?;
    let nearest = directory.ancestors().find_map(|above| fs::metadata(above).ok())?;
    (directory.is_absolute() && system::is_own(&nearest)).then(|| directory.join("tercet"))
}

/// No one else can have put a journal in such a directory. Nor can Git, which keeps no directory's mode.
fn is_private_directory(path: &Path) -> bool {
    path.symlink_metadata().is_ok_and(|found| found.is_dir() && system::is_private(&found))
}

fn private_directory(path: PathBuf) -> io::Result<PathBuf> {
    system::create_private_directories(&path)?;
    match is_private_directory(&path) {
        true => Ok(path),
        false => Err(io::Error::other(format!("{} is open to other users", shown(&path)))),
    }
}

impl Store {
    pub(in crate::writer) fn of_user() -> Store {
        if let Some(chosen) = env::var_os(VARIABLE).filter(|value| !value.is_empty()) {
            return Store::at(chosen.into());
        }
        let temporary = env::temp_dir().join(format!("tercet-{}", system::user_id()));
        // Anyone may have made that directory first.
        let temporary = Some(temporary).filter(|it| !it.exists() || is_private_directory(it));
        Store { homes: state_directory().into_iter().chain(temporary).collect() }
    }

    pub(in crate::writer) fn at(home: PathBuf) -> Store {
        Store { homes: vec![home] }
    }

    /// Runs `work` in the directory `name` of each home in turn, until it succeeds.
    fn in_first_usable<T>(
        &self,
        name: &str,
        work: impl Fn(&Path) -> io::Result<T>,
    ) -> Result<T, WriteError> {
        let mut causes = Vec::new();
        for home in &self.homes {
            match private_directory(home.join(name)).and_then(|directory| work(&directory)) {
                Ok(done) => return Ok(done),
                Err(error) => causes.push(format!("in {}: {error}", shown(home))),
            }
        }
        let causes = if causes.is_empty() { "anywhere".into() } else { causes.join(", nor ") };
        Err(WriteError::new(format!("cannot keep {name} {causes} (set {VARIABLE} to a directory)")))
    }

    /// Makes a new directory for copies of files.
    pub(in crate::writer) fn directory_for_copies(&self) -> Result<PathBuf, WriteError> {
        self.in_first_usable("copies", |all| private_directory(all.join(random_name())))
    }

    pub(in crate::writer) fn entries(&self) -> Result<Vec<Entry>, WriteError> {
        self.entries_holding(None)
    }

    /// `held` is the directory whose lock the caller has.
    fn entries_holding(&self, held: Option<&Path>) -> Result<Vec<Entry>, WriteError> {
        let mut entries = Vec::new();
        for directory in self.homes.iter().map(|home| home.join("journals")) {
            if is_private_directory(&directory) {
                // To wait for a second lock could deadlock. A directory that cannot be locked can still be read.
                let lock = held.is_none().then(|| lock_directory(&directory).ok()).flatten();
                let may_tidy = lock.is_some() || held == Some(&directory);
                entries.extend(list(&directory, may_tidy)?);
            }
        }
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.head.started));
        Ok(entries)
    }

    /// Writes and syncs a new journal, unless a change that overlaps it is under way or unfinished.
    pub(in crate::writer) fn begin(&self, head: Head, plan: Plan) -> Result<Journal, WriteError> {
        let scope = head.scope(&head.root);
        if let Some(found) = legacy::find(&head.root).first().filter(|_| head.only_file.is_none()) {
            return Err(legacy::refusal(found));
        }
        let (path, lock, file) = self.in_first_usable("journals", |directory| {
            let turn = lock_directory(directory)?;
            if let Err(refusal) = self.check_free(&scope, directory) {
                return Ok(Err(refusal));
            }
            let path = directory.join(random_name()).with_extension("journal");
            let written = create(&path, &head, &plan, turn);
            if written.is_err() {
                system::remove_if_present(&path)?;
            }
            written.map(|(lock, file)| Ok((path, lock, file)))
        })??;
        let log = Mutex::new(Log::new(&plan, Some(file)));
        Ok(Journal {
            path,
            root: head.root.clone(),
            head: Some(head),
            plan,
            log,
            _lock: Some(lock),
        })
    }

    fn check_free(&self, scope: &Path, held: &Path) -> Result<(), WriteError> {
        for entry in self.entries_holding(Some(held))? {
            let Some(root) = entry.root_around(scope).filter(|root| entry.was_written_in(root))
            else {
                continue;
            };
            let other = entry.head.scope(&root);
            if entry.lock(&other)?.is_some() {
                return Err(WriteError::new(format!(
                    "an earlier change to {0} is unfinished, as `tercet recover {0}` shows",
                    shown(&other)
                )));
            }
        }
        Ok(())
    }
}

fn random_name() -> String {
    format!("{:012x}", fastrand::u64(..1 << 48))
}

/// Gives the journal's lock and its file. `turn` is the directory's lock, which is released once the head is there.
fn create(path: &Path, head: &Head, plan: &Plan, turn: File) -> io::Result<(File, File)> {
    let lock = system::create_private(&lock_path(path))?;
    lock.try_lock()?;
    let mut file = system::create_private(path)?;
    file.write_all(&[format::FIRST_LINE, &format::record(head)?].concat())?;
    drop(turn);
    file.write_all(&format::record(plan)?)?;
    file.sync_all()?;
    system::sync_directory(system::directory_of(path));
    Ok((lock, file))
}

fn list(directory: &Path, may_tidy: bool) -> Result<Vec<Entry>, WriteError> {
    let mut entries = Vec::new();
    for listed in fs::read_dir(directory).map_err(cannot("read", directory))? {
        let path = listed.map_err(cannot("read", directory))?.path();
        let is_litter = match path.extension().and_then(|it| it.to_str()) {
            Some("lock") => !path.with_extension("journal").exists(),
            Some("journal") => match read_head(&path) {
                Ok(head) => {
                    entries.push(Entry { path, head });
                    continue;
                }
                Err(error) if system::is_absent(&error) => false,
                // Its writer died before the journal was synced, and so before any file was touched.
                Err(_) if fs::read(&path).is_ok_and(|all| all.iter().all(|&byte| byte == 0)) => {
                    true
                }
                Err(error) => {
                    let cause = cannot("read the journal", &path)(error);
                    return Err(WriteError::new(format!("{cause}; move it away to go on")));
                }
            },
            _ => false,
        };
        if is_litter && may_tidy {
            system::remove_if_present(&path).map_err(cannot("remove", &path))?;
        }
    }
    Ok(entries)
}

fn read_head(path: &Path) -> io::Result<Head> {
    let mut input = BufReader::new(File::open(path)?);
    format::read_first_line(&mut input)?;
    format::read_record(&mut input)
}

impl Entry {
    /// Whether `directory` is the very one that the journal was written for, and not a copy or a new clone.
    pub(in crate::writer) fn was_written_in(&self, directory: &Path) -> bool {
        Identity::of(directory).is_ok_and(|found| found == self.head.identity)
    }

    /// Where the journal's project is now, if its change overlaps the real `path`. A project that was renamed or
    /// moved on its disk is found from within.
    pub(in crate::writer) fn root_around(&self, path: &Path) -> Option<PathBuf> {
        let may_have_moved =
            self.head.identity.is_unique() && !self.was_written_in(&self.head.root);
        let moved = path.ancestors().find(|above| may_have_moved && self.was_written_in(above));
        let root = moved.unwrap_or(&self.head.root);
        system::overlap(&self.head.scope(root), path).then(|| root.to_owned())
    }

    /// Takes the journal's lock. It gives `None` if the journal has ended meanwhile.
    fn lock(&self, scope: &Path) -> Result<Option<File>, WriteError> {
        let failed = cannot("lock", &self.path);
        let lock = open_lock(&lock_path(&self.path)).map_err(failed)?;
        match lock.try_lock() {
            Ok(()) => Ok(self.path.exists().then_some(lock)),
            Err(TryLockError::WouldBlock) => Err(busy(scope)),
            Err(TryLockError::Error(error)) => Err(failed(error)),
        }
    }

    /// Takes over the journal of a process that has died, for the project at `root`. If its plan cannot be read,
    /// that is empty and the cause comes with it.
    pub(in crate::writer) fn open(
        self,
        root: PathBuf,
    ) -> Result<Option<(Journal, Option<String>)>, WriteError> {
        let Some(lock) = self.lock(&self.head.scope(&root))? else { return Ok(None) };
        let (mut plan, log, fault) = match read_rest(&self.path) {
            Ok((plan, log)) => (plan, log, None),
            Err(error) => {
                // A plan that was never written whole was never begun.
                let fault = (error.kind() != ErrorKind::UnexpectedEof).then(|| error.to_string());
                (Plan::default(), Log { file: None, steps: Vec::new() }, fault)
            }
        };
        plan.relocate(&self.head.root, &root);
        let (Entry { path, head }, log) = (self, Mutex::new(log));
        Ok(Some((Journal { path, root, head: Some(head), plan, log, _lock: Some(lock) }, fault)))
    }
}

fn read_rest(path: &Path) -> io::Result<(Plan, Log)> {
    let mut input = BufReader::new(File::options().read(true).write(true).open(path)?);
    if !format::read_first_line(&mut input)? {
        return Err(io::Error::other("a later version of tercet wrote it"));
    }
    let _: Head = format::read_record(&mut input)?;
    let plan: Plan = format::read_record(&mut input)?;
    let (mut log, mut end) = (Log::new(&plan, None), input.stream_position()?);
    // A kill or a power cut may have torn the last mark. New marks take its place.
    while let Ok(mark) = format::read_record::<Mark>(&mut input) {
        log.record(&mark);
        end = input.stream_position()?;
    }
    let mut file = input.into_inner();
    file.set_len(end)?;
    file.seek(SeekFrom::Start(end))?;
    log.file = Some(file);
    Ok((plan, log))
}
