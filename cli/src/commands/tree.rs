//! `tercet tokens` and `tercet tree`

use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Instant;

use serde_json::json;
use tercet_resolve::{Report, Source};
use tercet_syntax::rowan::{NodeOrToken, SyntaxNode, WalkEvent};
use tercet_syntax::{Any, Diagnostic, Kind, TextRange};

use crate::args::{ListFormat, TokensArgs, TreeArgs};
use crate::console::{Console, counted};
use crate::session::{Session, Setup};
use crate::{Failure, Outcome};

pub(super) fn tokens(setup: &Setup, args: TokensArgs, console: &mut Console) -> Outcome {
    with_one_file(setup, &[args.file], console, |session, file, source, out| {
        let (text, language) = (source.text(), session.resolver().language(file));
        let options = session.resolver().syntax_options(file);
        for (kind, range) in tercet_syntax::tokenize(text, language, &options) {
            match args.format {
                ListFormat::Human => write!(out, "{}@{range:?} {:?}", kind.name(), &text[range])?,
                ListFormat::Json => write_token(out, kind.name(), range, &text[range])?,
            }
            writeln!(out)?;
        }
        Ok(tercet_syntax::check(text, language, &options))
    })
}

pub(super) fn tree(setup: &Setup, args: &TreeArgs, console: &mut Console) -> Outcome {
    if args.stats {
        return stats(setup, args, console);
    }
    with_one_file(setup, &args.paths, console, |session, file, source, out| {
        let options = session.resolver().syntax_options(file);
        let parse =
            tercet_syntax::parse(source.text(), session.resolver().language(file), &options);
        match args.format {
            ListFormat::Human => write!(out, "{}", tercet_syntax::dump(&parse.syntax()))?,
            ListFormat::Json => write_tree(out, &parse.syntax())?,
        }
        Ok(parse.diagnostics().to_vec())
    })
}

/// Reads the one file of `paths` for `print`, and shows the diagnostics that it gives back.
fn with_one_file(
    setup: &Setup,
    paths: &[PathBuf],
    console: &mut Console,
    print: impl FnOnce(&Session, &PathBuf, &Source, &mut dyn Write) -> io::Result<Vec<Diagnostic>>,
) -> Outcome {
    if paths.len() > 1 || paths.iter().any(|path| path.is_dir()) {
        return Err(Failure::Message("expected one file; only `tree --stats` takes more".into()));
    }
    let session = setup.open(paths, console)?;
    let file = &session.files[0];
    let report = match session.resolver().read(file) {
        Ok(source) => {
            let diagnostics = print(&session, file, &source, &mut console.out)?;
            let diagnostics = source.warning().into_iter().chain(diagnostics).collect();
            Report::new(file, source, diagnostics)
        }
        Err(problem) => Report::new(file, Source::default(), vec![*problem]),
    };
    session.report_aside(&report, console)?;
    session.report_manifests(console)
}

fn write_start(out: &mut dyn Write, kind: &str, range: TextRange) -> io::Result<()> {
    let (start, end) = (u32::from(range.start()), u32::from(range.end()));
    write!(out, r#"{{"kind":"{kind}","start":{start},"end":{end},"#)
}

fn write_token(out: &mut dyn Write, kind: &str, range: TextRange, text: &str) -> io::Result<()> {
    write_start(out, kind, range)?;
    write!(out, r#""text":{}}}"#, json!(text))
}

/// Written as it is walked, since serializing a nested value would recurse as deep as the tree.
fn write_tree(out: &mut dyn Write, root: &SyntaxNode<Any>) -> io::Result<()> {
    for event in root.preorder_with_tokens() {
        match event {
            WalkEvent::Enter(element) => {
                if element.index() > 0 {
                    write!(out, ",")?;
                }
                let (kind, range) = (element.kind().name(), element.text_range());
                match element {
                    NodeOrToken::Token(token) => write_token(out, kind, range, token.text())?,
                    NodeOrToken::Node(_) => {
                        write_start(out, kind, range)?;
                        write!(out, r#""children":["#)?;
                    }
                }
            }
            WalkEvent::Leave(NodeOrToken::Node(_)) => write!(out, "]}}")?,
            WalkEvent::Leave(NodeOrToken::Token(_)) => {}
        }
    }
    writeln!(out)
}

fn stats(setup: &Setup, args: &TreeArgs, console: &mut Console) -> Outcome {
    let mut session = setup.open(&args.paths, console)?;
    // A component holds stylesheets, and is none itself.
    let named: Vec<_> =
        session.named(&args.paths).map(|path| session.resolver().absolute(path)).collect();
    session
        .files
        .retain(|file| tercet_syntax::Language::from_path(file).is_some() || named.contains(file));
    let start = Instant::now();
    let parsed = session.each_file(|file| {
        let (source, parse) = session.resolver().parse(file)?;
        Ok((source.text().len(), parse.has_errors()))
    });
    let seconds = start.elapsed().as_secs_f64();
    let (mut files, mut bytes) = (0, 0);
    for (file, result) in session.files.iter().zip(parsed) {
        match result {
            Ok((size, has_errors)) => {
                (files, bytes) = (files + 1, bytes + size);
                if has_errors {
                    console.judge(crate::Verdict::ErrorsFound);
                }
            }
            Err(problem) => {
                let problem: Box<Diagnostic> = problem;
                session
                    .report_aside(&Report::new(file, Source::default(), vec![*problem]), console)?;
            }
        }
    }
    match args.format {
        ListFormat::Json => writeln!(
            console.out,
            "{}",
            json!({"files": files, "bytes": bytes, "seconds": seconds})
        )?,
        ListFormat::Human => {
            writeln!(
                console.out,
                "{}, {}, {seconds:.3} s",
                counted(files, "file"),
                counted(bytes, "byte")
            )?;
        }
    }
    Ok(())
}
