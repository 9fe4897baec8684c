//! Where a script's text sets load paths.

use std::sync::LazyLock;

use regex::Regex;

use super::scripts::Script;
use crate::project::Project;

/// The option's names in the tools of JavaScript, Ruby, Python, Java and the shell, in lower case.
const OPTIONS: [&str; 11] = [
    "includepath",
    "include_path",
    "include-path",
    "include_dirs",
    "loadpath",
    "load_path",
    "load-path",
    "import_path",
    "assets.paths",
    "sass_path",
    "modules:",
];

/// Where other package managers and builds put what they fetch or write.
const FETCHED: [&str; 5] = ["bower_components", "target/", "deps/", "vendor/", "webjars"];

/// Expressions whose value is a path in a package or in the build's output.
const COMPUTED: [&str; 5] =
    ["require(", "require.resolve(", ".includePaths", "build.directory", "buildDir"];

/// A path in an npm package, as `node_modules/kit/scss` or as `'node_modules', 'kit'`.
static IN_PACKAGE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"node_modules(?:/|/?["'],\s*["'])([@[:word:]][[:word:].@/-]*)"#)
        .expect("it is constant")
});

/// What follows each option for load paths in `text`: a list in brackets, or else the rest of the line.
pub(in crate::sass) fn load_path_lists(text: &str) -> Vec<&str> {
    const LONGEST: usize = 2000;
    let lower = text.to_ascii_lowercase();
    let ends = OPTIONS.iter().flat_map(|it| lower.match_indices(it).map(|(at, it)| at + it.len()));
    let list = |end: usize| {
        let value = text[end..].trim_start_matches(['s', 'S', '"', '\'', ' ', ':', '=', '+']);
        let closer = if value.starts_with('[') { ']' } else { '\n' };
        let mut characters = value.char_indices();
        let end = characters.find(|&(at, it)| it == closer || at > LONGEST);
        &value[..end.map_or(value.len(), |(at, _)| at)]
    };
    ends.map(list).collect()
}

impl Script {
    /// Whether it seems to set a load path or an importer of its own.
    pub(super) fn sets_load_paths(&self) -> bool {
        self.text.contains("importer") || !load_path_lists(&self.text).is_empty()
    }

    /// Whether one of its load paths is yet to be installed or built, and so may hold a stylesheet of any name.
    pub(super) fn has_absent_load_path(&self, project: &Project) -> bool {
        let is_absent =
            |path: &str| !project.files.has(&self.root.join(path.trim_end_matches('/')));
        let holds_stylesheets = |path: &&str| !["font", "image"].iter().any(|it| path.contains(it));
        let may_name_packages = self.text.contains("node_modules") && is_absent("node_modules");
        self.extends_platform()
            || load_path_lists(&self.text).into_iter().any(|list| {
                let mut in_packages =
                    IN_PACKAGE.captures_iter(list).filter_map(|it| Some(it.get(1)?.as_str()));
                in_packages
                    .any(|it| holds_stylesheets(&it) && is_absent(&format!("node_modules/{it}")))
                    || FETCHED.iter().any(|it| list.contains(it) && is_absent(it))
                    || COMPUTED.iter().any(|it| list.contains(it))
                    || may_name_packages && has_variable(list)
            })
    }
}

/// Whether an item of `list` is a variable, or starts with one, as `paths.npm + 'kit'` does.
fn has_variable(list: &str) -> bool {
    let is_in_name = |it: char| it.is_alphanumeric() || matches!(it, '.' | '_' | '$');
    list.trim_start_matches('[').split(',').map(str::trim).any(|item| {
        let rest = item.trim_start_matches(is_in_name);
        let is_name = rest.len() < item.len() && !item.starts_with("__");
        item.starts_with("`${")
            || is_name && (rest.is_empty() || rest.trim_start().starts_with(['+', ']', '}']))
    })
}

#[cfg(test)]
mod tests {
    use super::{has_variable, load_path_lists};

    #[test]
    fn a_variable_is_told_from_a_path_that_is_written_out() {
        for list in ["[\n paths.kit,\n", "['a', npm + 'kit'", "[`${npm}/kit`", "all })"] {
            assert!(has_variable(list), "{list}");
        }
        for list in ["['a', 'b'", "[path.join(__dirname, 'a')", "[__dirname + '/a'"] {
            assert!(!has_variable(list), "{list}");
        }
    }

    #[test]
    fn a_list_ends_at_its_bracket_and_any_other_value_at_its_line() {
        let text = "includePaths: ['a',\n'b'], x: 1\nconfig.assets.paths << root('c')\nnext";
        assert_eq!(load_path_lists(text), ["['a',\n'b'", "<< root('c')"]);
    }
}
