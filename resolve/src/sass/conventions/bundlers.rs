//! Bundlers and build scripts. Enabled if a directory has a `package.json`. The text of its JavaScript scripts
//! is searched for aliases and load paths, and that of its commands for the compiler's flags. Nothing is run.

use std::path::Path;
use std::sync::LazyLock;

use regex::Regex;

use crate::project::{Project, manifests};
use crate::sass::base::Base;
use crate::sass::build::{load_path_lists, scripts};

fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("the patterns are constant")
}

static ALIASES: LazyLock<Regex> = LazyLock::new(|| pattern(r#"(?i)alias(?:es)?["']?\s*[:=(]"#));
/// `'@': value`, `name: value`, `find: '@', replacement: value` and `.set('@', value)`.
static ENTRY: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r#"(?:find:\s*(?:["']|/\^)([^"'\s,]+?)(?:["']|/),\s*replacement:|\.set\(["']([^"']+)["'],|["']([^"'\s]+)["']\s*:|([[:word:]$]+)\s*:)\s*((?:[^,(){}\n]|\{[[:word:]]+(?:\([^()]*\))?\}|\((?:[^()]|\([^()]*\))*\))+)"#,
    )
});
static ITEM: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?:[^,()]|\((?:[^()]|\([^()]*\))*\))+"));
static STRING: LazyLock<Regex> =
    LazyLock::new(|| pattern(r#"["'`](?:\$\{[^}]*\})?([^"'`\n]*)["'`]"#));
static FLAG: LazyLock<Regex> = LazyLock::new(|| {
    pattern(r#"(?:--load-path[= ]|--include-path[= ]| -I ?|SASS_PATH=)["']?([^\s"']+)"#)
});

pub(super) fn bases(project: &Project, directory: &Path) -> Vec<Base> {
    let mut bases = Vec::new();
    if !project.files.has(&directory.join("package.json")) {
        return bases;
    }
    let manifest = directory.join("package.json");
    for script in scripts(project, directory).iter().filter(|it| it.is_javascript()) {
        for (prefix, path) in found_in(&script.text) {
            // A path is from the file's directory or from the package's, and only running it would tell.
            let both = [&script.path, &manifest].map(|from| Base {
                evidence: script.path.clone(),
                ..Base::given_by(from, &prefix, &path)
            });
            bases.extend(both.into_iter().find(|base| project.files.has(&base.directory)));
        }
    }
    for file in
        ["package.json", ".env", "Makefile", "Procfile.dev"].map(|name| directory.join(name))
    {
        let text = manifests::evidence(project, &file).unwrap_or_default();
        let paths = FLAG
            .captures_iter(&text)
            .filter_map(|found| found.get(1))
            .flat_map(|it| it.as_str().split(':'));
        let given = paths.map(|path| Base::given_by(&file, "", path.trim_end_matches('\\')));
        bases.extend(given.filter(|base| project.files.is_directory(&base.directory)));
    }
    bases
}

/// Each prefix with its path.
fn found_in(text: &str) -> Vec<(String, String)> {
    const LONGEST_TABLE: usize = 4000;
    let mut found = Vec::new();
    for list in load_path_lists(text) {
        found.extend(
            ITEM.find_iter(list).filter_map(|item| Some((String::new(), path_of(item.as_str())?))),
        );
    }
    for start in ALIASES.find_iter(text).map(|it| it.end()).chain(text.find(".alias")) {
        let table: String = text[start..].chars().take(LONGEST_TABLE).collect();
        for entry in ENTRY.captures_iter(&table) {
            let prefix =
                (1..=4).find_map(|group| entry.get(group)).map(|it| it.as_str().replace('\\', ""));
            let alias = prefix.zip(entry.get(5).and_then(|value| path_of(value.as_str())));
            found.extend(alias.filter(|alias| !found.contains(alias)));
        }
    }
    found
}

/// The path that an expression such as `path.join(__dirname, 'src', 'styles')` seems to make.
fn path_of(expression: &str) -> Option<String> {
    let strings = STRING.captures_iter(expression).filter_map(|it| it.get(1));
    let pieces: Vec<_> = strings
        .map(|it| it.as_str().trim_matches(['/', '*']))
        .filter(|it| !it.is_empty())
        .collect();
    let is_root =
        ["__dirname", "cwd()", "meta.dirname"].iter().any(|mark| expression.contains(mark));
    (!pieces.is_empty() || is_root).then(|| pieces.join("/"))
}

#[cfg(test)]
mod tests {
    use super::found_in;

    #[test]
    fn the_usual_spellings_are_found() {
        for (text, prefix, path) in [
            ("alias: { '@': path.resolve(__dirname, './src'), }", "@", "./src"),
            ("alias: {\n  ui: join(__dirname, 'a', 'b')\n}", "ui", "a/b"),
            (
                "alias: [{ find: '@ui', replacement: fileURLToPath(new URL('src/ui', import.meta.url)) }]",
                "@ui",
                "src/ui",
            ),
            ("alias: [{ find: /^~\\//, replacement: `${root}/src/` }]", "~/", "src"),
            ("config.resolve.alias.set('@s', resolve('src/s'))", "@s", "src/s"),
            ("sassOptions: { includePaths: [path.join(__dirname, 'styles'), 'x'] }", "", "styles"),
        ] {
            assert_eq!(
                found_in(text).first(),
                Some(&(prefix.to_owned(), path.to_owned())),
                "{text}"
            );
        }
    }
}
