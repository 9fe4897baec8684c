//! Measures recovery on real code.
//!
//! Each trial deletes one token, chosen at random with a fixed seed, from a file with no errors. It
//! counts only if that breaks the file. With `SHOW=1` the trials that fall short are printed.

use std::collections::HashSet;
use std::path::PathBuf;

use rayon::prelude::*;
use tercet_syntax::rowan::{GreenNode, SyntaxNode, SyntaxToken};
use tercet_syntax::{Any, Kind, Language, NodeExt, Options, Parse, TextRange, TextSize};
use tercet_tests::{LANGUAGES, Sample, samples};

use crate::Result;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Folders of real code.
    #[arg(required = true)]
    folders: Vec<PathBuf>,
}

const TRIALS_FOR_EACH_LANGUAGE: u64 = 6000;

/// The nodes whose children are members.
const BODIES: [&str; 4] = ["CLASS_BODY", "ENUM_BODY", "BLOCK", "STRUCT_LIT"];

struct Trial<'s> {
    sample: &'s Sample,
    token: SyntaxToken<Any>,
    broken: Parse<Any>,
}

pub(crate) fn run(arguments: &Arguments) -> Result {
    let all = samples(&arguments.folders);
    println!(
        "| syntax | broken files | at most 2 diagnostics | others keep their trees | `}}` deleted | opener found |"
    );
    println!("|---|---|---|---|---|---|");
    for language in LANGUAGES {
        let is_valid = |sample: &&Sample| {
            sample.language == language && !parse(&sample.text, language).has_errors()
        };
        let files: Vec<_> = all.par_iter().filter(is_valid).collect();
        if files.is_empty() {
            continue;
        }
        let seeds = || (0..TRIALS_FOR_EACH_LANGUAGE).into_par_iter();
        let judge = |trial: Trial| (trial.has_few_diagnostics(), trial.keeps_other_trees());
        let tokens = seeds().filter_map(|seed| Trial::new(&files, seed, is_plain_token).map(judge));
        let (few, kept): (Vec<_>, Vec<_>) = tokens.unzip();
        let braces = seeds().filter_map(|seed| {
            Some(Trial::new(&files, seed, is_closing_brace)?.points_at_opener())
        });
        let found: Vec<_> = braces.collect();
        let name = language.extension();
        println!(
            "| {name} | {} | {} | {} | {} | {} |",
            few.len(),
            share(&few),
            share(&kept),
            found.len(),
            share(&found)
        );
    }
    Ok(())
}

fn parse(text: &str, language: Language) -> Parse<Any> {
    tercet_syntax::parse(text, language, &Options::default())
}

fn share(results: &[bool]) -> String {
    let passed = results.iter().filter(|&&passed| passed).count();
    if results.is_empty() {
        "-".to_owned()
    } else {
        format!("{:.1}%", 100.0 * passed as f64 / results.len() as f64)
    }
}

/// Not a bracket, a quote or a comment.
fn is_plain_token(token: &SyntaxToken<Any>) -> bool {
    let marks = ["PAREN", "BRACE", "BRACKET", "_OPEN", "_CLOSE", "COMMENT"];
    !token.kind().is_trivia() && !marks.iter().any(|mark| token.kind().name().contains(mark))
}

fn is_closing_brace(token: &SyntaxToken<Any>) -> bool {
    token.kind().name() == "R_BRACE"
        && token.parent().is_some_and(|parent| parent.kind().name() != "INTERPOLATION")
}

impl<'s> Trial<'s> {
    fn new(
        files: &[&'s Sample],
        seed: u64,
        is_eligible: fn(&SyntaxToken<Any>) -> bool,
    ) -> Option<Self> {
        let mut random = fastrand::Rng::with_seed(seed);
        let sample = *random.choice(files)?;
        let elements = parse(&sample.text, sample.language).syntax().descendants_with_tokens();
        let tokens: Vec<_> =
            elements.filter_map(|element| element.into_token()).filter(is_eligible).collect();
        let token = random.choice(tokens)?;
        let mut text = sample.text.clone();
        text.replace_range(std::ops::Range::<usize>::from(token.text_range()), "");
        let broken = parse(&text, sample.language);
        broken.has_errors().then_some(Trial { sample, token, broken })
    }

    fn judged(&self, passed: bool, what: &str) -> bool {
        if !passed && std::env::var_os("SHOW").is_some() {
            let (text, range) = (&self.sample.text, self.token.text_range());
            let before = text[..range.start().into()].rsplit('\n').next().unwrap_or_default();
            let after = text[range.end().into()..].lines().next().unwrap_or_default();
            let messages: Vec<_> =
                self.broken.diagnostics().iter().take(3).map(|found| &found.message).collect();
            eprintln!("{what}: {before:.80}«{}»{after:.60} {messages:?}", self.token.text());
        }
        passed
    }

    fn has_few_diagnostics(&self) -> bool {
        self.judged(self.broken.diagnostics().len() <= 2, "many")
    }

    /// Where a range of the whole text lies in the broken one.
    fn shifted(&self, range: TextRange) -> TextRange {
        let deleted = self.token.text_range();
        if range.start() >= deleted.end() { range - deleted.len() } else { range }
    }

    /// Every other top-level declaration, and every other member of each class or rule around the
    /// token, is in the broken tree at its place, and is the same tree.
    fn keeps_other_trees(&self) -> bool {
        let is_container = |node: &SyntaxNode<Any>| {
            let is_statement_list =
                self.sample.language == Language::Dart && node.kind().name() == "BLOCK";
            node.parent().is_none() || BODIES.contains(&node.kind().name()) && !is_statement_list
        };
        let containers = self.token.parent_ancestors().filter(is_container);
        let others = containers
            .flat_map(|body| body.children())
            .filter(|member| !member.text_range().contains_range(self.token.text_range()));
        let identity = |node: &SyntaxNode<Any>, range: TextRange| -> (TextRange, GreenNode) {
            (range, node.green().to_owned())
        };
        let wanted: Vec<_> =
            others.map(|member| identity(&member, self.shifted(member.text_range()))).collect();
        let places: HashSet<TextSize> = wanted.iter().map(|(range, _)| range.start()).collect();
        let candidates = self
            .broken
            .syntax()
            .descendants()
            .filter(|node| places.contains(&node.text_range().start()));
        let found: HashSet<_> = candidates.map(|node| identity(&node, node.text_range())).collect();
        self.judged(wanted.iter().all(|member| found.contains(member)), "lost")
    }

    /// Some error has a label on the line of the deleted brace's `{`.
    fn points_at_opener(&self) -> bool {
        let siblings = std::iter::successors(self.token.prev_sibling_or_token(), |element| {
            element.prev_sibling_or_token()
        });
        let opener = siblings.filter(|element| element.kind().name() == "L_BRACE").last();
        let opener = opener
            .map(|opener| opener.text_range())
            .or(self.token.parent().map(|parent| parent.code_range()));
        let line = |offset: TextSize| self.sample.text[..offset.into()].matches('\n').count();
        let labels = self.broken.diagnostics().iter().filter_map(|found| found.labels.first());
        let mut before_gap =
            labels.filter(|label| label.range.start() < self.token.text_range().start());
        self.judged(
            opener.is_some_and(|opener| {
                before_gap.any(|label| line(label.range.start()) == line(opener.start()))
            }),
            "opener",
        )
    }
}
