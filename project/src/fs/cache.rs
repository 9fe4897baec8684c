//! Answers every question about a directory's entries from one listing of it.

use std::ffi::{OsStr, OsString};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::ledger::{Fact, Input};
use super::listing::Listing;
use super::memo::{Memos, Stored};
use super::system::{FileSystem, FileType};
use crate::paths;

/// A file system, and all that has been worked out from it. Each question is noted in the ledger.
///
/// Keys are `OsString`s, which hash much faster than paths. All paths here are normal.
pub struct Files {
    system: Arc<dyn FileSystem>,
    /// The remembered values.
    pub memos: Memos,
    listings: Mutex<FxHashMap<OsString, Arc<Listing>>>,
    /// There can be millions. This set grows and is freed without a visit to each in the order of their hashes.
    missed: Mutex<IndexSet<OsString, FxBuildHasher>>,
    listings_revision: u64,
}

/// The question of a directory's real path.
enum RealDirectory {}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Files {
    pub(crate) fn new(system: Arc<dyn FileSystem>) -> Self {
        let (memos, listings, missed) = Default::default();
        Files { system, memos, listings, missed, listings_revision: 0 }
    }

    /// The file system itself. What is asked of it directly is not noted, and must not be remembered.
    pub fn system(&self) -> &Arc<dyn FileSystem> {
        &self.system
    }

    /// The bytes of a file, which are not kept.
    pub fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.memos.cancellation.stop_if_requested();
        self.note_contents(path);
        self.system.read(path, limit)
    }

    /// Notes a use of a file's bytes that were read earlier.
    pub fn note_contents(&self, path: &Path) {
        Fact::Contents.about(path).note();
    }

    /// A directory that is not there has no entries.
    pub fn listing(&self, directory: &Path) -> Arc<Listing> {
        Fact::Listing.about(directory).note();
        self.unnoted_listing(directory)
    }

    fn unnoted_listing(&self, directory: &Path) -> Arc<Listing> {
        self.memos.cancellation.stop_if_requested();
        if let Some(known) = lock(&self.listings).get(directory.as_os_str()) {
            return known.clone();
        }
        let listing = Arc::new(Listing::new(self.system.list(directory)));
        lock(&self.listings).entry(directory.into()).or_insert(listing).clone()
    }

    /// What is at `path`, whose last name must match in letter case on any system.
    pub fn file_type(&self, path: &Path) -> Option<FileType> {
        let (Some(directory), Some(name)) = (paths::parent(path), path.file_name()) else {
            return Some(FileType::Directory);
        };
        Fact::Entry.about(path).note();
        let listing = self.unnoted_listing(directory);
        let found =
            if listing.is_opaque() { self.system.file_type(path) } else { listing.file_type(name) };
        if found.is_none() {
            let owned = path.into();
            lock(&self.missed).insert(owned);
        }
        found
    }

    /// Whether anything is at `path`.
    pub fn has(&self, path: &Path) -> bool {
        self.file_type(path).is_some()
    }

    /// Whether a regular file is at `path`.
    pub fn is_file(&self, path: &Path) -> bool {
        self.file_type(path) == Some(FileType::File)
    }

    /// Whether a directory is at `path`.
    pub fn is_directory(&self, path: &Path) -> bool {
        self.file_type(path) == Some(FileType::Directory)
    }

    /// Whether `path` is a file, and every name on the way to it from `base` has the right case.
    pub fn is_file_from(&self, base: &Path, path: &Path) -> bool {
        let mut written =
            paths::ancestors(path).skip(1).take_while(|d| paths::below(d, base).is_none());
        self.is_file(path) && written.all(|directory| self.is_directory(directory))
    }

    /// The first path on the way to `path` that may not be there. Its directory is.
    pub fn first_missing<'p>(&self, path: &'p Path) -> Option<(&'p Path, &'p OsStr)> {
        let missing =
            paths::ancestors(path).find(|path| self.is_directory(paths::directory(path)))?;
        Some((paths::directory(missing), missing.file_name()?))
    }

    /// The path that is there and differs from `path` only in letter case, if any.
    pub fn with_true_case(&self, path: &Path) -> Option<PathBuf> {
        let mut found = paths::root(path).to_owned();
        for name in paths::below(&found, path)? {
            found.push(name);
            if !self.has(&found) {
                found.pop();
                let listing = self.listing(&found);
                found.push(listing.ignoring_case(name)?);
            }
        }
        (found != path).then_some(found)
    }

    /// [`real_path`](Self::real_path) for a directory, remembered.
    pub fn real_directory(&self, directory: &Path) -> PathBuf {
        self.memos.get_or::<RealDirectory, _, _>(directory.as_os_str(), || {
            paths::ancestors(directory).for_each(|step| self.note_contents(step));
            self.system.real_path(directory).unwrap_or_else(|_| directory.to_owned())
        })
    }

    /// `path` with its links resolved, or itself if it is not there.
    pub fn real_path(&self, path: &Path) -> PathBuf {
        paths::ancestors(path).for_each(|step| self.note_contents(step));
        self.system.real_path(path).unwrap_or_else(|_| path.to_owned())
    }

    /// Whether `path` itself is a symbolic link.
    pub fn is_link(&self, path: &Path) -> bool {
        self.note_contents(path);
        self.system.is_link(path)
    }

    /// Whether the way to `file` goes round a loop of symbolic links again and again. Such a loop
    /// gives one file endless names, so imports are not followed past this.
    pub fn is_lost_in_links(&self, file: &Path) -> bool {
        const MOST_VISITS: usize = 2;
        let real = self.real_directory(paths::directory(file));
        let visits = || paths::ancestors(file).skip(1).filter(|d| self.real_directory(d) == real);
        real != paths::directory(file) && visits().count() > MOST_VISITS
    }

    /// The paths that were looked for in vain, in order.
    pub fn missed(&self) -> Vec<PathBuf> {
        sorted(lock(&self.missed).iter())
    }

    /// The directories that have been listed and are there.
    pub fn directories(&self) -> Vec<PathBuf> {
        let listings = lock(&self.listings);
        listings
            .iter()
            .filter(|(_, listing)| listing.error.is_none())
            .map(|(path, _)| path.into())
            .collect()
    }

    /// Forgets all that came from what is or was at the `changed` paths, or below them. Gives the keys
    /// that `Question` loses.
    pub fn forget<Question: 'static, K: Stored, V: Stored>(
        &mut self,
        changed: &[PathBuf],
    ) -> Vec<K> {
        let changed = self.with_linked_names(changed);
        let is_changed = |path: &Path| changed.contains(path.as_os_str());
        let above: FxHashSet<_> = changed
            .iter()
            .flat_map(|path| paths::ancestors(path.as_ref()))
            .map(Path::as_os_str)
            .collect();
        let mut stale: FxHashSet<_> = (changed.iter().map(Path::new))
            .flat_map(|path| {
                [Fact::Contents.about(path)].into_iter().chain(self.opaque_entry(path))
            })
            .collect();
        // Only a directory has listings below it, and most changes are to files.
        let has_directory = changed.iter().any(|path| lock(&self.listings).contains_key(path))
            || changed.iter().any(|path| {
                self.system.list(path.as_ref()).is_ok() || self.was_directory(path.as_ref())
            });
        for (directory, old) in lock(&self.listings).iter_mut() {
            let directory = Path::new(directory);
            let is_within = has_directory && paths::ancestors(directory).any(is_changed);
            if is_within || above.contains(directory.as_os_str()) {
                let new = Arc::new(Listing::new(self.system.list(directory)));
                compare(directory, old, &new, is_within, &mut stale);
                self.listings_revision +=
                    u64::from(stale.contains(&Fact::Listing.about(directory)));
                *old = new;
            }
        }
        lock(&self.missed).retain(|path| !stale.contains(&Fact::Entry.about(path.as_ref())));
        self.memos.forget::<Question, K, V>(stale)
    }

    /// A number that grows whenever [`forget`](Self::forget) finds that an entry of a directory came or went.
    pub fn listings_revision(&self) -> u64 {
        self.listings_revision
    }

    /// `changed`, and the same paths by way of each linked directory that has been met.
    fn with_linked_names(&self, changed: &[PathBuf]) -> FxHashSet<OsString> {
        let mut links = self.memos.all::<RealDirectory, OsString, PathBuf>();
        links.retain(|(link, real)| link != real.as_os_str());
        let aliases = changed.iter().flat_map(|path| {
            links.iter().filter_map(|(link, real)| {
                Some(paths::absolute(link.as_ref(), paths::below(real, path)?))
            })
        });
        changed.iter().cloned().chain(aliases).map(PathBuf::into_os_string).collect()
    }

    fn known_parent(&self, path: &Path) -> Option<Arc<Listing>> {
        lock(&self.listings).get(paths::parent(path)?.as_os_str()).cloned()
    }

    /// Whether `path` was a directory, as far as is known.
    fn was_directory(&self, path: &Path) -> bool {
        let file_type = |listing: Arc<Listing>| listing.file_type(path.file_name()?);
        self.known_parent(path)
            .is_none_or(|listing| file_type(listing) == Some(FileType::Directory))
    }

    /// Where a directory cannot be listed, no comparison shows that an entry came or went.
    fn opaque_entry(&self, path: &Path) -> Option<Input> {
        self.known_parent(path)
            .filter(|listing| listing.is_opaque())
            .map(|_| Fact::Entry.about(path))
    }
}

/// Adds the facts that differ between two listings of `directory`, and with `all_contents` the
/// contents of all its entries.
fn compare(
    directory: &Path,
    old: &Listing,
    new: &Listing,
    all_contents: bool,
    stale: &mut FxHashSet<Input>,
) {
    if old.error.is_some() != new.error.is_some() {
        stale.insert(Fact::Listing.about(directory));
    }
    for (name, _) in old.entries().chain(new.entries()) {
        let differs = old.file_type(name) != new.file_type(name);
        if differs {
            stale
                .extend([Fact::Entry.about(&directory.join(name)), Fact::Listing.about(directory)]);
        }
        if differs || all_contents {
            stale.insert(Fact::Contents.about(&directory.join(name)));
        }
    }
}

fn sorted<'p>(paths: impl Iterator<Item = &'p OsString>) -> Vec<PathBuf> {
    let mut paths: Vec<_> = paths.map(PathBuf::from).collect();
    paths.sort();
    paths
}
