//! `cue`'s rules for the names in a module's archive. They keep each entry within the module's folder, and make the
//! module the same on every file system.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use tercet_resolve::cue::is_windows_device;
use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};

use crate::main_module::{LOCAL_FILE, MODULE_FILE};

/// The files and directories so far, as a tree: each by its directory's number and its name with no case.
#[derive(Default)]
pub(super) struct Names(HashMap<(usize, String), Node>);

struct Node {
    number: usize,
    name: String,
    is_directory: bool,
}

impl Names {
    /// `path` has no `/` at its end. The error is the rest of a sentence about the entry.
    pub(super) fn add(&mut self, path: &str, is_directory: bool) -> Result<(), String> {
        let elements: Vec<_> = path.split('/').collect();
        elements.iter().try_for_each(|it| check_element(it))?;
        check_cue_mod(path, &elements)?;
        let mut directory = 0;
        for (index, &name) in elements.iter().enumerate() {
            let is_directory = is_directory || index + 1 < elements.len();
            let number = self.0.len() + 1;
            directory = match self.0.entry((directory, folded(name))) {
                Entry::Vacant(free) => {
                    free.insert(Node { number, name: name.to_owned(), is_directory }).number
                }
                Entry::Occupied(taken) => match taken.get() {
                    other if other.name != name => {
                        return Err(format!("differs only in case from `{}`", other.name));
                    }
                    other if other.is_directory && is_directory => other.number,
                    _ => return Err(format!("makes `{name}` both a file and a directory")),
                },
            };
        }
        Ok(())
    }
}

/// Unicode's simple case folding, in which `K`, `k` and the Kelvin sign are one, and `ß` is not `ss`.
fn folded(name: &str) -> String {
    fn single(mut mapped: impl ExactSizeIterator<Item = char>) -> Option<char> {
        if mapped.len() == 1 { mapped.next() } else { None }
    }
    let fold = |character: char| {
        // The dotless `ı` has the capital `I`, but does not fold to `i`.
        let upper =
            single(character.to_uppercase()).filter(|_| character != 'ı').unwrap_or(character);
        single(upper.to_lowercase()).unwrap_or(upper)
    };
    name.chars().map(fold).collect()
}

fn check_element(element: &str) -> Result<(), String> {
    let is_allowed = |c: char| match c.is_ascii() {
        true => c.is_ascii_alphanumeric() || " !#$%&()+,-.=@[]^_{}~".contains(c),
        false => c.general_category_group() == GeneralCategoryGroup::Letter,
    };
    Err(match element.chars().find(|&c| !is_allowed(c)) {
        Some(character) => format!("has the character {character:?} in its name"),
        None if matches!(element, "" | "." | "..") => {
            "is not a plain path within the module".into()
        }
        None if element.ends_with('.') => "has a name that ends with a dot".into(),
        None if is_windows_device(element) => "has a name that Windows reserves".into(),
        None => return Ok(()),
    })
}

fn check_cue_mod(path: &str, elements: &[&str]) -> Result<(), &'static str> {
    match elements.iter().rposition(|it| folded(it) == "cue.mod") {
        None => Ok(()),
        Some(1..) => Err("has a `cue.mod` below the module's root"),
        Some(0) if elements.len() == 1 => {
            Err("stands for `cue.mod` itself, which can have no entry")
        }
        Some(0)
            if elements[0] != "cue.mod" || path != MODULE_FILE && folded(path) == MODULE_FILE =>
        {
            Err("must be in small letters")
        }
        // In any case, since a file system may ignore it.
        Some(0) if folded(path) == LOCAL_FILE => Err("is never part of a published module"),
        Some(0) => Ok(()),
    }
}
