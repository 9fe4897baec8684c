//! Generates layouts of Dart packages, and checks that `tercet check` refuses just those that `dart pub get` does.
//!
//! Every dependency is a path or a member of the workspace, so pub needs no registry.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use fastrand::Rng;

use crate::Result;
use crate::measuring::written;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The path of `tercet`.
    tercet: PathBuf,
    /// The path of `dart`.
    dart: PathBuf,
    /// How many layouts to try.
    #[arg(default_value_t = 200)]
    count: u64,
    /// The seed of the first layout.
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

/// Each package's directory and name. The first is the root.
const PACKAGES: [(&str, &str); 4] = [(".", "top"), ("all/a", "a"), ("all/b", "b"), ("c", "c")];

pub(crate) fn run(arguments: &Arguments) -> Result {
    let (tercet, dart) =
        (std::path::absolute(&arguments.tercet)?, std::path::absolute(&arguments.dart)?);
    let cache = tempfile::tempdir()?;
    let (mut refused, mut disagreements) = (0, 0);
    for seed in arguments.seed..arguments.seed + arguments.count {
        let files = layout(&mut Rng::with_seed(seed));
        let root = written(files.clone())?;
        let passes = |program: &Path, directory: &str, arguments: &[&str]| {
            let mut command = Command::new(program);
            command.args(arguments).current_dir(root.path().join(directory));
            command.env("PUB_CACHE", cache.path()).stdout(Stdio::null()).stderr(Stdio::null());
            command.status().map(|status| status.success())
        };
        let we_pass = passes(&tercet, ".", &["check", "--deny-warnings"])?;
        let mut pub_passes = true;
        for (directory, _) in PACKAGES {
            let get = ["--suppress-analytics", "pub", "get", "--offline", "--dry-run"];
            pub_passes = pub_passes && passes(&dart, directory, &get)?;
        }
        refused += usize::from(!pub_passes);
        if we_pass != pub_passes {
            disagreements += 1;
            println!("seed {seed}: only {} refuses", if we_pass { "pub" } else { "tercet" });
            for (name, text) in files.iter().filter(|(name, _)| name.ends_with(".yaml")) {
                println!("  {name}: {}", text.replace('\n', " | "));
            }
        }
    }
    println!(
        "{} layouts: pub refuses {refused}, and we disagree on {disagreements}",
        arguments.count
    );
    if disagreements == 0 { Ok(()) } else { Err("the tools disagree".into()) }
}

/// `usual`, or now and then one of the `others`.
fn mostly<'t>(random: &mut Rng, usual: &'t str, others: &[&'t str]) -> &'t str {
    if random.u8(..20) == 0 { others[random.usize(..others.len())] } else { usual }
}

fn layout(random: &mut Rng) -> Vec<(String, String)> {
    let is_workspace = random.bool();
    let mut files = vec![(".git/HEAD".to_owned(), String::new())];
    for (index, (directory, name)) in PACKAGES.into_iter().enumerate() {
        let name = mostly(random, name, &["a", "other"]);
        let sdk = mostly(random, "3.11", &["3.4", "3.6"]);
        let mut text = format!("name: {name}\nversion: 1.2.0\nenvironment: {{sdk: ^{sdk}.0}}\n");
        if index > 0 && is_workspace != (random.u8(..25) == 0) {
            text += "resolution: workspace\n";
        } else if index == 0 && is_workspace {
            let lists = ["all/*, c", "all/a, all/b, c"];
            let odd = ["all/*", "all/*, c, c", "all/*, c, gone", "all/*, c, .", "all/*, c, none/*"];
            let usual = lists[random.usize(..lists.len())];
            let listed = if random.u8(..4) == 0 { odd[random.usize(..odd.len())] } else { usual };
            text += &format!("workspace: [{listed}]\n");
        }
        for (section, rarity) in
            [("dependencies", 3), ("dev_dependencies", 12), ("dependency_overrides", 20)]
        {
            let mut entries = Vec::new();
            for (other, target) in PACKAGES.into_iter().enumerate().skip(1) {
                if random.u8(..if other == index { 60 } else { rarity }) == 0 {
                    let by_name = is_workspace && section != "dependency_overrides";
                    entries.push(dependency(random, directory, target, by_name));
                }
            }
            text += &format!("{section}: {{{}}}\n", entries.join(", "));
        }
        files.push((format!("{directory}/pubspec.yaml"), text));
        files.push((format!("{directory}/lib/any.dart"), String::new()));
    }
    if random.u8(..20) == 0 {
        files.push(("all/pubspec.yaml".into(), "name: all\nenvironment: {sdk: ^3.11.0}\n".into()));
    }
    files
}

fn dependency(
    random: &mut Rng,
    from: &str,
    (directory, name): (&str, &str),
    by_name: bool,
) -> String {
    let version = mostly(random, "^1.0.0", &["^2.0.0", "'>=1.0.0 <1.2.0'", "any"]);
    if by_name {
        return format!("{name}: {version}");
    }
    let up = if from == "." { String::new() } else { "../".repeat(from.split('/').count()) };
    format!(
        "{name}: {{path: {up}{}, version: {version}}}",
        mostly(random, directory, &["gone", "c"])
    )
}
