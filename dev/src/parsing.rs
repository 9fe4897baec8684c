//! Times Tercet and its peers on real code, on one thread.
//!
//! The contenders take turns, so that a noisy machine slows all alike, and the best round counts.
//! Memory is measured in a process of each contender's own, which keeps every tree.

use std::any::Any;
use std::hint::black_box;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use tercet_syntax::{Language, Options, cue, dart, sass};
use tercet_tests::{Sample, peak_megabytes, samples};

use crate::Result;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Folders of real code.
    #[arg(required = true)]
    folders: Vec<PathBuf>,
    /// Measure only the memory of the contender with this index.
    #[arg(long, hide = true)]
    memory_of: Option<usize>,
}

const ROUNDS: usize = 3;

/// Within a round, a contender goes over its files again until this much time has passed.
const LEAST_TIME: Duration = Duration::from_millis(500);

type Parser = fn(&'static str, Language) -> Box<dyn Any>;

const CONTENDERS: [(Language, &str, Parser); 12] = [
    (Language::Dart, "Tercet", tree),
    (Language::Dart, "Tercet, flat tree", flat_tree),
    (Language::Dart, "Tercet, no tree", no_tree),
    (Language::Dart, "tree-sitter-dart", tree_sitter),
    (Language::Scss, "Tercet", tree),
    (Language::Scss, "Tercet, flat tree", flat_tree),
    (Language::Scss, "Tercet, no tree", no_tree),
    (Language::Scss, "raffia", raffia),
    (Language::Scss, "tree-sitter-scss", tree_sitter),
    (Language::Cue, "Tercet", tree),
    (Language::Cue, "Tercet, flat tree", flat_tree),
    (Language::Cue, "Tercet, no tree", no_tree),
];

/// The contenders whose speeds are compared, by index.
const RATIOS: [(usize, usize); 8] =
    [(0, 3), (1, 3), (4, 7), (5, 7), (4, 8), (2, 0), (6, 4), (11, 9)];

fn tree(text: &'static str, language: Language) -> Box<dyn Any> {
    Box::new(tercet_syntax::parse(text, language, &Options::default()))
}

fn flat_tree(text: &'static str, language: Language) -> Box<dyn Any> {
    let options = Options::default();
    match language {
        Language::Dart => Box::new(dart::parse_flat(text, &options)),
        Language::Cue => Box::new(cue::parse_flat(text, &options)),
        _ => Box::new(sass::parse_flat(text, sass::Syntax::Scss, &options)),
    }
}

fn no_tree(text: &'static str, language: Language) -> Box<dyn Any> {
    Box::new(tercet_syntax::check(text, language, &Options::default()))
}

fn raffia(text: &'static str, _: Language) -> Box<dyn Any> {
    Box::new(raffia::Parser::new(text, raffia::Syntax::Scss).parse::<raffia::ast::Stylesheet>())
}

fn tree_sitter(text: &'static str, language: Language) -> Box<dyn Any> {
    thread_local!(static PARSER: std::cell::RefCell<tree_sitter::Parser> = Default::default());
    let grammar = match language {
        Language::Dart => tree_sitter_dart::LANGUAGE.into(),
        _ => tree_sitter_scss::language(),
    };
    PARSER.with_borrow_mut(|parser| {
        parser.set_language(&grammar).expect("the grammar suits this tree-sitter");
        Box::new(parser.parse(text, None))
    })
}

pub(crate) fn run(arguments: &Arguments) -> Result {
    let all: &'static [Sample] = samples(&arguments.folders).leak();
    let texts = CONTENDERS.map(|(language, ..)| {
        let own = all.iter().filter(|sample| sample.language == language);
        own.map(|sample| sample.text.as_str()).collect::<Vec<_>>()
    });
    let megabytes =
        |index: usize| texts[index].iter().map(|text| text.len() as f64).sum::<f64>() / 1e6;
    if let Some(index) = arguments.memory_of {
        let (language, _, parse) = CONTENDERS[index];
        let before = peak_megabytes();
        black_box(texts[index].iter().map(|text| parse(text, language)).collect::<Vec<_>>());
        let grown = peak_megabytes().zip(before).map(|(after, before)| after - before);
        print!(
            "{}",
            grown.map_or("- | -".to_owned(), |grown| format!(
                "{grown:.1} | {:.1}",
                grown / megabytes(index)
            ))
        );
        return Ok(());
    }

    let present: Vec<_> = (0..CONTENDERS.len()).filter(|&index| !texts[index].is_empty()).collect();
    let mut speeds = [0.0_f64; CONTENDERS.len()];
    for _ in 0..ROUNDS {
        for &index in &present {
            let (language, _, parse) = CONTENDERS[index];
            let seconds = best_time(|| {
                texts[index].iter().for_each(|text| drop(black_box(parse(text, language))))
            });
            speeds[index] = speeds[index].max(megabytes(index) / seconds);
        }
    }
    println!(
        "| syntax | parser | files | MB | MB/s | peak MB, all trees kept | times the source |"
    );
    println!("|---|---|---|---|---|---|---|");
    for &index in &present {
        let mut child = Command::new(std::env::current_exe()?);
        child.args(std::env::args_os().skip(1)).arg(format!("--memory-of={index}"));
        let memory = String::from_utf8(child.output()?.stdout)?;
        let (language, name, _) = CONTENDERS[index];
        let (syntax, files, size) = (language.extension(), texts[index].len(), megabytes(index));
        println!("| {syntax} | {name} | {files} | {size:.1} | {:.1} | {memory} |", speeds[index]);
    }
    println!();
    let name =
        |index: usize| format!("{} ({})", CONTENDERS[index].1, CONTENDERS[index].0.extension());
    for (a, b) in RATIOS.into_iter().filter(|(a, b)| present.contains(a) && present.contains(b)) {
        println!("{} / {}: {:.2}", name(a), name(b), speeds[a] / speeds[b]);
    }
    Ok(())
}

fn best_time(work: impl Fn()) -> f64 {
    let (start, mut best) = (Instant::now(), Duration::MAX);
    while start.elapsed() < LEAST_TIME {
        let pass = Instant::now();
        work();
        best = best.min(pass.elapsed());
    }
    best.as_secs_f64()
}
