//! Runs the manual's commands. CONTRIBUTING.md says how to write an example.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use super::markdown::{self, Part};
use super::{files_below, pages, read, root};
use crate::project::{Project, Run, run};

/// What the examples under one `##` heading run in: a new repository.
struct Section(Project);

impl Section {
    fn new() -> Section {
        let project = Project::new(&[]);
        assert!(
            Command::new("git")
                .args(["init", "-q"])
                .arg(project.path("repository"))
                .status()
                .unwrap()
                .success()
        );
        Section(project)
    }

    fn write(&self, name: &Path, text: impl AsRef<[u8]>) {
        self.0.write(Path::new("repository").join(name), text);
    }

    fn copy_sample_to(&self, folder: &str) {
        for file in files_below("sample") {
            let name = Path::new(folder).join(file.strip_prefix(root().join("sample")).unwrap());
            self.write(&name, fs::read(&file).unwrap());
        }
    }

    /// Standard error is mixed into standard output, as on a terminal.
    fn run(&self, line: &str) -> Run {
        let programs = Path::new(env!("CARGO_BIN_EXE_tercet")).parent().unwrap().display();
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("exec 2>&1; {line}")]).current_dir(self.0.path("repository"));
        shell.env_clear().env("PATH", format!("{programs}:{}", std::env::var("PATH").unwrap()));
        shell.env("HOME", self.0.path("home")).env("CUE_REGISTRY", "none");
        run(shell.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()), "")
    }

    /// The section's text, with the output that each command of its `console` blocks really gives.
    fn with_real_output(&self, text: &str) -> String {
        let redo = |part| match part {
            Part::Prose(text) => text.to_owned(),
            Part::Block { language: "console", text } => {
                let lines = text.lines().filter_map(|line| line.strip_prefix("$ "));
                let transcript: String = lines.map(|line| self.transcript(line)).collect();
                format!("```console\n{transcript}```")
            }
            Part::Block { language, text } => {
                if let Some(name) = file_name(text) {
                    self.write(name, text);
                }
                format!("```{language}\n{text}```")
            }
        };
        markdown::parts(text).map(redo).collect()
    }

    /// Editors strip the spaces at the end of a line, so the manual has none.
    fn transcript(&self, line: &str) -> String {
        let shown = format!("$ {line}\n{}", self.run(line).out);
        shown.trim_end().lines().map(|line| format!("{}\n", line.trim_end())).collect()
    }
}

/// The file that a block holds, if its first line is a comment such as `// lib/a.dart` or `# tercet.toml`.
fn file_name(block: &str) -> Option<&Path> {
    let (comment, name) = block.lines().next()?.split_once(' ')?;
    let is_name = name.contains('.') && !name.contains(' ') && !name.starts_with('/');
    (["//", "#"].contains(&comment) && is_name).then_some(Path::new(name))
}

/// `UPDATE_EXPECT=1` writes the real output into the pages.
#[test]
fn console_blocks_show_the_real_output() {
    for page in pages() {
        let redo = |text: &str| {
            if !text.contains("```console") {
                return text.to_owned();
            }
            let section = Section::new();
            if text.contains("sample") {
                section.copy_sample_to("sample");
            }
            section.with_real_output(text)
        };
        let sections: Vec<_> = read(&page).split("\n## ").map(redo).collect();
        expect_test::expect_file![page].assert_eq(&sections.join("\n## "));
    }
}

/// The `tercet` command in a line of a script or of a GitHub workflow.
fn scripted_command(language: &str, line: &str) -> Option<String> {
    let line = line.trim_start_matches([' ', '-']);
    let command = match (language, line.split_once(": ")) {
        ("sh", _) => line.trim_start_matches("/usr/bin/time ").to_owned(),
        ("yaml", Some(("run", command))) => command.to_owned(),
        ("yaml", Some(("args", arguments))) => format!("tercet {arguments}"),
        _ => return None,
    };
    command.starts_with("tercet ").then_some(command)
}

/// These show no output. Each runs in a copy of `sample/`, where it may find errors but must do its job.
#[test]
fn the_commands_of_scripts_and_workflows_run() {
    let mut commands = 0;
    for page in pages() {
        for part in markdown::parts(&read(&page)) {
            let Part::Block { language, text } = part else { continue };
            for line in text.lines().filter_map(|line| scripted_command(language, line)) {
                let section = Section::new();
                section.copy_sample_to(".");
                let run = section.run(&line);
                assert!(run.status <= 1, "`{line}` in {}: {}", page.display(), run.out);
                commands += 1;
            }
        }
    }
    assert!(commands > 0);
}

/// A command within a sentence has placeholders such as `PATH`, so `--help` stops it once its flags are read.
#[test]
fn the_commands_in_sentences_have_flags_that_exist() {
    let project = Project::new(&[]);
    let mut commands = 0;
    for page in pages() {
        let text = read(&page);
        let spans = markdown::prose(&text).flat_map(|text| text.split('`').skip(1).step_by(2));
        for span in spans.filter_map(|span| span.strip_prefix("tercet ")) {
            let arguments = span.split(['\\', '|', '>']).next().unwrap().replace(['[', ']'], "");
            if arguments.starts_with("COMMAND") {
                continue;
            }
            let run = project.run(&format!("{arguments} --help"));
            let is_known = run.status == 0 || run.err.starts_with("error: invalid value");
            assert!(is_known, "`tercet {span}` in {}: {}", page.display(), run.err);
            commands += 1;
        }
    }
    assert!(commands > 0);
}
