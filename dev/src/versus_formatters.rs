//! Formats real code with Tercet and with the official tools, and compares the outputs.
//!
//! Each file is formatted as it is, and again with its spacing disturbed, since most real code is
//! formatted already. All use the default style, whatever their projects' settings are.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use rayon::prelude::*;
use similar::TextDiff;
use tercet_format::{cue, dart, sass};
use tercet_syntax::Language;
use tercet_tests::formatting::{with_lines_joined, with_spacing_disturbed};
use tercet_tests::{Sample, samples};

use crate::Result;
use crate::measuring::{Cost, measure, written};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Folders of real code.
    #[arg(required = true)]
    folders: Vec<PathBuf>,
    /// The path of `cue`, to compare the `.cue` files.
    #[arg(long, required_unless_present_any = ["dart", "prettier"])]
    cue: Option<PathBuf>,
    /// The path of `dart`, to compare the `.dart` files.
    #[arg(long)]
    dart: Option<PathBuf>,
    /// The language version of the Dart files.
    #[arg(long, default_value = "3.12")]
    dart_version: dart::Version,
    /// The width of the Dart files' lines.
    #[arg(long, default_value_t = 80)]
    line_width: u16,
    /// The path of `prettier`, to compare the `.scss` and `.css` files.
    #[arg(long)]
    prettier: Option<PathBuf>,
    /// Compare with `cue fmt -s`.
    #[arg(short, long)]
    simplify: bool,
    /// The path of `tercet`, to time it beside the official tool on the files that both accept.
    #[arg(long)]
    time: Option<PathBuf>,
    /// The seed of the disturbances.
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// How many differences to show for each row of the table.
    #[arg(long, default_value_t = 5)]
    show: usize,
}

/// An official tool, for one language.
struct Tool {
    language: Language,
    program: PathBuf,
    /// With these, it rewrites each file in its working directory.
    arguments: Vec<String>,
    /// What asks `tercet` for the same.
    our_arguments: Vec<String>,
    simplify: bool,
    dart_style: dart::Style,
}

pub(crate) fn run(arguments: &Arguments) -> Result {
    let mut all = samples(&arguments.folders);
    // `dart format` has another style for old code.
    all.retain(|it| it.language != Language::Dart || !is_old_dart(&it.text));
    // Vendored files would count many times.
    all.sort_by(|a, b| a.text.cmp(&b.text));
    all.dedup_by(|a, b| a.text == b.text && a.language == b.language);
    all.sort_by(|a, b| a.path.cmp(&b.path));
    let mut rows = Vec::new();
    for tool in tools(arguments)? {
        let samples = Vec::from_iter(all.iter().filter(|it| it.language == tool.language));
        if samples.is_empty() {
            continue;
        }
        let as_is = Vec::from_iter(samples.iter().map(|it| it.text.clone()));
        let disturb = |(index, text): (usize, &String)| {
            with_spacing_disturbed(text, tool.language, arguments.seed.wrapping_add(index as u64))
        };
        let disturbed = as_is.par_iter().enumerate().map(disturb).collect();
        let join = || {
            (
                "joined",
                as_is.par_iter().map(|text| with_lines_joined(text, tool.language)).collect(),
            )
        };
        let joined = (tool.language == Language::Dart).then(join);
        for (form, texts) in
            [("as they are", as_is), ("disturbed", disturbed)].into_iter().chain(joined)
        {
            let cells = compare(&tool, &samples, &texts, arguments)?;
            rows.push(format!("| {} | {form} | {cells} |", tool.language.extension()));
        }
    }
    if rows.is_empty() {
        return Err("the folders have no file for these tools".into());
    }
    println!(
        "| language | files | compared | identical | differ | only we refuse | tool refuses | CPU ms: ours / tool's |"
    );
    println!("|---|---|---|---|---|---|---|---|\n{}", rows.join("\n"));
    Ok(())
}

fn is_old_dart(text: &str) -> bool {
    dart::Version::stated_in(text).is_some_and(|it| it < dart::Style::FIRST_VERSION)
}

fn tools(arguments: &Arguments) -> Result<Vec<Tool>> {
    let simplify = arguments.simplify;
    let (version, width) = (arguments.dart_version, arguments.line_width);
    let mut dart_style = dart::Style::default();
    (dart_style.language_version, dart_style.line_width) = (version, width);
    let cue_flag = if simplify { "-s" } else { "" };
    let prettier = "--no-config --no-editorconfig --log-level=error --write";
    let dart = format!("format --show=none --language-version={version} --page-width={width}");
    let words = |line: &str| line.split_whitespace().chain(["."]).map(str::to_owned).collect();
    let mut tools = Vec::new();
    for (language, program, theirs, ours) in [
        (
            Language::Cue,
            &arguments.cue,
            &*format!("fmt {cue_flag} --files"),
            &*format!("fmt {cue_flag}"),
        ),
        (
            Language::Dart,
            &arguments.dart,
            &dart,
            &format!("fmt --dart-version={version} --line-width={width}"),
        ),
        (Language::Scss, &arguments.prettier, prettier, "fmt"),
        (Language::Css, &arguments.prettier, prettier, "fmt"),
    ] {
        let Some(program) = program else { continue };
        let (program, dart_style) = (std::path::absolute(program)?, dart_style.clone());
        tools.push(Tool {
            language,
            program,
            arguments: words(theirs),
            our_arguments: words(ours),
            simplify,
            dart_style,
        });
    }
    Ok(tools)
}

/// Shows the first differences, and gives the cells of a row of the table.
fn compare(
    tool: &Tool,
    samples: &[&Sample],
    texts: &[String],
    arguments: &Arguments,
) -> Result<String> {
    let expected = tool.format(texts)?;
    let ours: Vec<_> = texts.par_iter().map(|text| tool.format_with_tercet(text)).collect();
    let (mut accepted, mut differing, mut refused) = (Vec::new(), 0, 0);
    for (((sample, text), ours), expected) in samples.iter().zip(texts).zip(ours).zip(&expected) {
        let Some(expected) = expected else { continue };
        let fault = match ours {
            Ok(ours) => {
                accepted.push(text.clone());
                if ours == *expected {
                    continue;
                }
                differing += 1;
                let diff = TextDiff::from_lines(expected, &ours).unified_diff().to_string();
                Vec::from_iter(diff.lines().take(20)).join("\n")
            }
            Err(error) => {
                refused += 1;
                format!("refused: {error}, at {:?}", error.range())
            }
        };
        if differing + refused <= arguments.show {
            println!("{}\n{fault}\n", sample.path.display());
        }
    }
    let compared = accepted.len() + refused;
    let share = 100.0 * (accepted.len() - differing) as f64 / compared as f64;
    let times = match &arguments.time {
        Some(tercet) => {
            let ours =
                tool.least_cpu_ms(&std::path::absolute(tercet)?, &tool.our_arguments, &accepted)?;
            let theirs = tool.least_cpu_ms(&tool.program, &tool.arguments, &accepted)?;
            format!("{ours:.0} / {theirs:.0} = 1 / {:.1}", theirs / ours)
        }
        None => "-".to_owned(),
    };
    Ok(format!(
        "{compared} | {share:.2}% | {differing} | {refused} | {} | {times}",
        texts.len() - compared
    ))
}

impl Tool {
    fn format_with_tercet(&self, text: &str) -> std::result::Result<String, tercet_format::Error> {
        let mut style = cue::Style::default();
        style.simplify = self.simplify;
        match self.language {
            Language::Dart => dart::format(text, &self.dart_style),
            Language::Scss => sass::format(text, sass::Syntax::Scss, &sass::Style::default()),
            Language::Css => sass::format(text, sass::Syntax::Css, &sass::Style::default()),
            _ => cue::format(text, &style),
        }
    }

    fn file_name(&self, index: usize) -> String {
        format!("file{index:07}.{}", self.language.extension())
    }

    fn folder_of(&self, texts: &[String]) -> std::io::Result<tempfile::TempDir> {
        written(texts.iter().enumerate().map(|(index, text)| (self.file_name(index), text.clone())))
    }

    /// The tool's output for each text, or `None` where it refuses the text.
    fn format(&self, texts: &[String]) -> Result<Vec<Option<String>>> {
        let folder = self.folder_of(texts)?;
        let ended = Command::new(&self.program).args(&self.arguments).current_dir(&folder).output();
        let ended = ended.map_err(|error| format!("{}: {error}", self.program.display()))?;
        let errors = String::from_utf8_lossy(&ended.stderr);
        let is_named = |index: usize| errors.contains(&self.file_name(index));
        let read = |index| fs::read_to_string(folder.path().join(self.file_name(index)));
        let first_named = (0..texts.len()).find(|&index| is_named(index));
        if ended.status.success() || self.language != Language::Cue && first_named.is_some() {
            let output = |index| (!is_named(index)).then(|| read(index)).transpose();
            return Ok((0..texts.len()).map(output).collect::<std::io::Result<_>>()?);
        }
        // `cue` stops at its first error, and does not name the file if it panics.
        match (first_named, texts.len()) {
            (Some(refused), _) => {
                let before: Vec<_> = (0..refused).map(read).collect::<std::io::Result<_>>()?;
                let after = self.format(&texts[refused + 1..])?;
                Ok(before.into_iter().map(Some).chain([None]).chain(after).collect())
            }
            (None, 1) if errors.starts_with("panic") => Ok(vec![None]),
            (None, count @ 2..) if errors.starts_with("panic") => {
                Ok([self.format(&texts[..count / 2])?, self.format(&texts[count / 2..])?].concat())
            }
            _ => {
                Err(format!("{} ended with {}: {errors}", self.program.display(), ended.status)
                    .into())
            }
        }
    }

    /// The least of three runs, each of which rewrites a fresh copy of `texts`.
    fn least_cpu_ms(&self, program: &Path, arguments: &[String], texts: &[String]) -> Result<f64> {
        let arguments = &Vec::from_iter(arguments.iter().map(String::as_str));
        let mut least = Cost::MOST;
        for _ in 0..3 {
            let folder = self.folder_of(texts)?;
            least = least.min(measure(program, folder.path(), arguments, Stdio::null(), &[0])?);
        }
        Ok(least.cpu_ms)
    }
}
