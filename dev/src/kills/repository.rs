//! A scratch Git repository with two branches and uncommitted work, and what its user does in it.

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use fastrand::Rng;

use crate::Result;

pub(super) const IMPORTERS: usize = 100;
/// The text of the file that the branch `other` has where `mv` is to put one.
pub(super) const BRANCH_S_OWN: &str = "// the other branch's own\n";

/// Each file's text, or link's target, by its path.
pub(super) type Contents = BTreeMap<PathBuf, String>;

pub(super) fn importer(number: usize) -> String {
    format!("lib/{}/f{number:02}.dart", if number < IMPORTERS - 10 { "a" } else { "b" })
}

pub(super) fn contents(top: &Path) -> Result<Contents> {
    let mut walk = ignore::WalkBuilder::new(top);
    let mut contents = Contents::new();
    for entry in walk.standard_filters(false).filter_entry(|it| it.file_name() != ".git").build() {
        let path = entry?.into_path();
        let text = match fs::read_link(&path) {
            Ok(target) => target.display().to_string(),
            Err(_) if path.is_dir() => continue,
            Err(_) => fs::read_to_string(&path)?,
        };
        contents.insert(path.strip_prefix(top)?.to_owned(), text);
    }
    Ok(contents)
}

/// `root` is the repository. Beside it are `outside`, and `state` for journals.
pub(super) struct Repository {
    pub(super) top: tempfile::TempDir,
    pub(super) root: PathBuf,
}

impl Repository {
    pub(super) fn new() -> Result<Self> {
        let top = tempfile::tempdir()?;
        let repository = Repository { root: top.path().join("project"), top };
        repository.fill()?;
        Ok(repository)
    }

    fn fill(&self) -> Result {
        let text = |target: &str, number| {
            format!("import 'package:p/{target}';\n\nvar a{number};\nvar last;\n")
        };
        let (old, new) = ("src/old.dart", "src/new.dart");
        self.write("pubspec.yaml", "name: p\n")?;
        self.write("lib/empty.dart", "")?;
        self.write("lib/src/old.dart", "import '../empty.dart';\n\nvar moved;\nvar last;\n")?;
        self.write("data.cue", "import \"list\"\n[for a in list.Range(0, 3000, 1) {b: a}]\n")?;
        self.write("out.json", "[]\n")?;
        (0..IMPORTERS).try_for_each(|number| self.write(&importer(number), &text(old, number)))?;
        self.commit(&["init -q -b main", "add -A", "commit -qm first", "checkout -qb other"])?;

        // This branch has made the same move in its own way, and keeps `lib/b` outside the repository.
        (0..IMPORTERS).try_for_each(|number| self.write(&importer(number), &text(new, number)))?;
        fs::remove_file(self.root.join("lib/src/old.dart"))?;
        self.write("lib/src/new.dart", BRANCH_S_OWN)?;
        fs::rename(self.root.join("lib/b"), self.top.path().join("outside"))?;
        symlink("../../outside", self.root.join("lib/b"))?;
        self.commit(&["add -A", "commit -qm second", "checkout -q main"])?;

        for number in (0..IMPORTERS).step_by(7) {
            let name = importer(number);
            self.write(&name, &(text(old, number) + "var uncommitted;\n"))?;
            fs::hard_link(self.root.join(name), self.top.path().join(format!("twin{number}")))?;
        }
        Ok(())
    }

    fn write(&self, name: &str, text: &str) -> Result {
        let path = self.root.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&path))?;
        Ok(fs::write(path, text)?)
    }

    fn commit(&self, lines: &[&str]) -> Result {
        for line in lines {
            self.git(line)?.then_some(()).ok_or_else(|| format!("`git {line}` failed"))?;
        }
        Ok(())
    }

    fn git(&self, line: &str) -> Result<bool> {
        let mut git = self.command(Path::new("git"), "-c user.name=a -c user.email=a@example.com");
        git.args(line.split(' ')).env("GIT_CONFIG_GLOBAL", "/dev/null");
        Ok(git.env_remove("GIT_DIR").env_remove("GIT_WORK_TREE").status()?.success())
    }

    pub(super) fn command(&self, program: &Path, line: &str) -> Command {
        let mut command = Command::new(program);
        command.args(line.split(' ')).current_dir(&self.root);
        command.env("TERCET_STATE_DIR", self.top.path().join("state"));
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        command
    }

    pub(super) fn has_journal(&self) -> bool {
        let entries = fs::read_dir(self.top.path().join("state/journals")).into_iter().flatten();
        entries.flatten().any(|entry| entry.path().extension().is_some_and(|it| it == "journal"))
    }

    /// Adds a line to an importer, or deletes its last line.
    pub(super) fn edit(&self, random: &mut Rng) -> Result {
        let name = importer(random.usize(..IMPORTERS - 10));
        let text = fs::read_to_string(self.root.join(&name))?;
        let shorter = text.trim_end().rsplit_once('\n').filter(|it| it.1.starts_with("var"));
        match shorter.filter(|_| random.bool()) {
            Some((start, _)) => self.write(&name, &format!("{start}\n")),
            None => self.write(&name, &format!("{text}var added{};\n", random.u32(..))),
        }
    }

    /// Git may refuse a step, as it would for a user.
    pub(super) fn check_out(&self, random: &mut Rng) -> Result {
        let one_file = format!("checkout -- {}", importer(random.usize(..IMPORTERS)));
        let ways: [&[&str]; 6] = [
            &["checkout -f other"],
            &["stash", "checkout other"],
            &["add -A", "commit -m half", "checkout other"],
            &["stash -u", "stash pop"],
            &["checkout ."],
            &[&one_file],
        ];
        ways[random.usize(..ways.len())].iter().try_for_each(|line| self.git(line).map(drop))
    }
}
