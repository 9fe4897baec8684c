//! Follows symbolic links step by step, to know every name of a file and every directory that it depends on.
//!
//! The resolver knows a file by the name that an import gave it, and a watcher tells of a change by the file's real
//! place. With `app/theme -> ../current` and `current -> v2`, the name `app/theme/_a.scss` is affected by a write
//! to `v2/_a.scss`, and also by a new `current`.

use std::collections::BTreeMap;
use std::ops::Bound;
use std::path::{Component, Path, PathBuf};

use tercet_project::paths;

/// As in Linux, a name that leads through more links than this is taken for a loop.
const MOST_LINKS: usize = 40;

/// Is given the real path of a directory, before anything in that directory is looked at.
pub(crate) type Watch = Box<dyn FnMut(&Path) + Send>;

pub(crate) struct Links {
    /// The real path of each directory that has been entered, by its name.
    directories: BTreeMap<PathBuf, PathBuf>,
    /// The route of each link that has been met, by its name.
    routes: BTreeMap<PathBuf, Route>,
    watched: BTreeMap<PathBuf, ()>,
    watch: Watch,
}

struct Route {
    /// The real place of each link on the way, and of each directory that a `..` leaves.
    steps: Vec<PathBuf>,
    /// Where it ends, whether or not anything is there.
    end: PathBuf,
}

impl Links {
    pub(crate) fn new(watch: Watch) -> Self {
        let (directories, routes, watched) = Default::default();
        Links { directories, routes, watched, watch }
    }

    /// Where `name` leads, whether or not anything is there.
    pub(crate) fn real_path(&mut self, name: &Path) -> PathBuf {
        let place = self.place(name);
        self.follow(name, place)
    }

    /// The real path of `directory`, which is watched from now on.
    pub(crate) fn enter(&mut self, directory: &Path) -> PathBuf {
        let unknown =
            paths::ancestors(directory).take_while(|it| !self.directories.contains_key(*it));
        // Outermost first, so that no depth of directories makes a deep recursion.
        for name in unknown.collect::<Vec<_>>().into_iter().rev() {
            let real = self.real_path(name);
            self.watch(&real);
            self.directories.insert(name.to_owned(), real);
        }
        self.directories[directory].clone()
    }

    /// Where the entry `name` lies. If that entry is itself a link, it is not followed.
    fn place(&mut self, name: &Path) -> PathBuf {
        match (paths::parent(name), name.file_name()) {
            (Some(directory), Some(last)) => self.enter(directory).join(last),
            _ => name.to_owned(),
        }
    }

    /// Where the entry `name`, which lies at `place`, leads.
    pub(crate) fn follow(&mut self, name: &Path, place: PathBuf) -> PathBuf {
        // It fails for all that is no link.
        let Ok(target) = place.read_link() else { return place };
        let route = self.route(place, target);
        let end = route.end.clone();
        self.routes.insert(name.to_owned(), route);
        end
    }

    fn route(&mut self, link: PathBuf, mut rest: PathBuf) -> Route {
        let (mut end, mut links) = (paths::directory(&link).to_owned(), 1);
        let mut steps = vec![link];
        loop {
            let mut components = rest.components();
            let Some(next) = components.next() else { return Route { steps, end } };
            let mut after = components.as_path().to_owned();
            match next {
                Component::CurDir => {}
                Component::Prefix(_) | Component::RootDir => end.push(next),
                Component::ParentDir => {
                    steps.push(end.clone());
                    paths::pop(&mut end);
                }
                Component::Normal(name) => {
                    self.watch(&end);
                    end.push(name);
                    if let Ok(target) = end.read_link() {
                        if links == MOST_LINKS {
                            // Reading the first link will tell of the loop.
                            return Route { end: steps[0].clone(), steps };
                        }
                        links += 1;
                        steps.push(end.clone());
                        end.pop();
                        after = target.join(after);
                    }
                }
            }
            rest = after;
        }
    }

    fn watch(&mut self, directory: &Path) {
        if !self.watched.contains_key(directory) {
            (self.watch)(directory);
            self.watched.insert(directory.to_owned(), ());
        }
    }

    /// Gives every name by which the `changed` paths are known, and forgets where those names led. A directory
    /// among them is watched anew when it is next entered, since it may have been replaced.
    pub(crate) fn forget(&mut self, changed: &[PathBuf]) -> Vec<PathBuf> {
        let mut names = changed.to_vec();
        for path in changed {
            names.extend([self.place(path), self.real_path(path)]);
        }
        names.sort();
        names.dedup();
        let is_changed = |path: &Path| {
            paths::ancestors(path)
                .any(|it| names.binary_search_by(|name| name.as_path().cmp(it)).is_ok())
        };
        let mut aliases = Vec::new();
        for (link, Route { steps, end }) in &self.routes {
            if steps.iter().chain([end]).any(|step| is_changed(step)) {
                aliases.push(link.clone());
            } else {
                let after = &names[names.partition_point(|name| name < end)..];
                let within = after.iter().map_while(|name| paths::below(end, name));
                aliases.extend(within.map(|rest| link.join(rest)));
            }
        }
        names.extend(aliases);
        for name in &names {
            remove_within(&mut self.directories, name);
            remove_within(&mut self.routes, name);
            remove_within(&mut self.watched, name);
        }
        names
    }
}

/// Removes `path` and all below it, which follow it directly in the order of paths.
fn remove_within<V>(map: &mut BTreeMap<PathBuf, V>, path: &Path) {
    let from_path = map.range::<Path, _>((Bound::Included(path), Bound::Unbounded));
    let within = from_path.map(|(key, _)| key).take_while(|key| key.starts_with(path));
    for key in within.cloned().collect::<Vec<_>>() {
        map.remove(&key);
    }
}
