//! Seeded random modules, each of which imports from those that were published before it.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use crate::support::module_cue;

/// One path lies within another, so that an import may be in either module, or in both.
const NAMES: [&str; 6] = ["a", "b", "a/sub", "c", "d", "e"];

/// Each text by its path on a machine.
pub(super) type Files = BTreeMap<String, String>;

pub(super) struct Graph {
    random: Rng,
    domain: String,
    /// Whether to use what `cue` v0.17 added: replacements, and a dependency's own default major versions.
    is_current: bool,
    /// The index in [`NAMES`] and the version of each release so far.
    published: BTreeSet<(usize, String)>,
}

impl Graph {
    pub(super) fn new(seed: u64, is_current: bool) -> Self {
        Graph {
            random: Rng::with_seed(seed),
            domain: format!("g{seed}.test"),
            is_current,
            published: BTreeSet::new(),
        }
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    /// The path and the version of a published release of one of the first `count` names.
    fn pick(&mut self, count: usize) -> Option<(String, String)> {
        let (index, version) =
            self.random.choice(Vec::from_iter(self.published.iter().filter(|it| it.0 < count)))?;
        Some((format!("{}/{}", self.domain, NAMES[*index]), version.clone()))
    }

    /// The files of a release that is not published yet, with its name's index and its version.
    pub(super) fn next_release(&mut self) -> (Files, (usize, String)) {
        loop {
            let index = self.random.usize(..NAMES.len().min(self.published.len() / 2 + 1));
            let major = [0, 0, 0, 1, 1, 2][self.random.usize(..6)];
            let pre_release = ["", "", "", "", "-rc.2", "-rc.10", "-Beta"][self.random.usize(..7)];
            let version = format!("v{major}.{}.0{pre_release}", self.random.u32(7..13));
            if !self.published.contains(&(index, version.clone())) {
                let module = format!("{}/{}@v{major}", self.domain, NAMES[index]);
                return (self.module("app", &module, &version, index), (index, version));
            }
        }
    }

    pub(super) fn add(&mut self, release: (usize, String)) {
        self.published.insert(release);
    }

    pub(super) fn main_module(&mut self) -> Files {
        let mut files = self.module("app", "main.test/app@v0", "main", NAMES.len());
        if let Some((path, version)) =
            self.pick(NAMES.len()).filter(|_| self.is_current && self.one_in(2))
        {
            let module = format!("{path}@{}", &version[..2]);
            let index =
                NAMES.iter().position(|it| path == format!("{}/{it}", self.domain)).unwrap();
            files.extend(self.module("own", &module, "own", index));
            let target = match self.pick(NAMES.len()) {
                Some((other, version)) if self.one_in(2) => {
                    format!("{other}@{}", if self.one_in(2) { &version } else { &version[..2] })
                }
                _ => "../own".to_owned(),
            };
            let v = if self.one_in(4) { String::new() } else { format!("v: \"{version}\", ") };
            let file = if self.one_in(4) { "module" } else { "local-module" };
            *files.entry(format!("app/cue.mod/{file}.cue")).or_default() +=
                &format!("deps: \"{module}\": {{{v}replaceWith: \"{target}\"}}\n");
            files.insert(
                "app/replaced.cue".into(),
                format!("package app\nimport x \"{module}:p\"\nreplaced: x\n"),
            );
        }
        files
    }

    /// A module in `folder` that imports from the first `count` names. It starts with requirements that may be old,
    /// unused or lacking.
    fn module(&mut self, folder: &str, module: &str, version: &str, count: usize) -> Files {
        let mut deps = BTreeMap::new();
        for _ in 0..self.random.usize(..4) {
            if let Some((path, version)) = self.pick(count) {
                let is_default = self.one_in(2) && !deps.keys().any(|(other, _)| *other == path);
                let star = if is_default { "*" } else { "" };
                deps.insert(
                    (path.clone(), version[..2].to_owned()),
                    format!("{path}@{version}{star}"),
                );
            }
        }
        let text = module_cue(module, &Vec::from_iter(deps.into_values()).join(" "))
            + "source: kind: \"self\"\n";
        let text = if self.is_current { text } else { text.replace("v0.17.0", "v0.16.0") };
        let mut files = Files::from([(format!("{folder}/cue.mod/module.cue"), text)]);
        let is_main = version == "main";
        let package = if is_main { "app" } else { "p" };
        let may_omit_major = is_main || self.is_current;
        for (name, attribute, package, rarity) in [
            ("root", "", package, 1),
            ("more_test", "", package, 4),
            ("tagged", "@if(tag)\n", package, 4),
            ("ignored", "@ignore()\n", package, 4),
            ("extra/extra", "", "extra", 1),
            ("sub/sub", "", "p", 8),
        ] {
            if self.one_in(rarity) {
                let body = self.body(name, &format!("{module} {version}"), count, may_omit_major);
                files.insert(
                    format!("{folder}/{name}.cue"),
                    format!("{attribute}package {package}\n{body}"),
                );
            }
        }
        files
    }

    /// Its value tells which release each import has reached.
    fn body(&mut self, name: &str, release: &str, count: usize, may_omit_major: bool) -> String {
        let (mut imports, mut fields) = (String::new(), format!("\"{name}\": \"{release}\"\n"));
        for number in 0..self.random.usize(..3) {
            let Some((path, version)) = self.pick(count) else { break };
            let major = if may_omit_major && self.one_in(3) {
                String::new()
            } else {
                format!("@{}", &version[..2])
            };
            let import = if self.one_in(3) {
                format!("{path}/extra{major}")
            } else {
                format!("{path}{major}:p")
            };
            imports += &format!("import i{number} \"{import}\"\n");
            fields += &format!("\"{name} {number}\": i{number}\n");
        }
        if self.one_in(4) {
            imports += "import \"strings\"\n";
            fields += "upper: strings.ToUpper(\"a\")\n";
        }
        imports + &fields
    }
}
