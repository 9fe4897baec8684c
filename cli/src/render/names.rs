//! How paths are shown.

use std::borrow::Cow;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use tercet_project::escape::not_a_command;
use tercet_resolve::relative_path;

/// Shows a path relative to the working directory, unless it lies far from there.
pub(crate) struct Names {
    working_directory: PathBuf,
    /// The working directory with its final separator, if it is Unicode.
    prefix: Option<String>,
}

impl Names {
    pub(crate) fn new(working_directory: PathBuf) -> Self {
        let text = working_directory.to_str().map(|text| text.trim_end_matches(MAIN_SEPARATOR));
        Names { prefix: text.map(|text| format!("{text}{MAIN_SEPARATOR}")), working_directory }
    }

    pub(crate) fn of<'p>(&self, path: &'p Path) -> Cow<'p, str> {
        const MOST_STEPS_UP: usize = 3;
        if let Some(below) =
            self.prefix.as_ref().and_then(|prefix| path.to_str()?.strip_prefix(prefix))
        {
            return not_a_command(below.into());
        }
        let way = relative_path(&self.working_directory, path);
        let steps_up = way.iter().take_while(|&name| name == "..").count();
        if steps_up > MOST_STEPS_UP || steps_up + 1 >= self.working_directory.iter().count() {
            return path.to_string_lossy();
        }
        if way.as_os_str().is_empty() {
            ".".into()
        } else {
            way.to_string_lossy().into_owned().into()
        }
    }
}
