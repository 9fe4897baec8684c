//! `tercet imports`

use std::io::Write;

use rayon::prelude::*;
use tercet_resolve::{FileImports, Import, Status};

use crate::args::{ImportsArgs, ListFormat};
use crate::console::Console;
use crate::render::escape::printable;
use crate::render::{Names, json};
use crate::session::Setup;
use crate::{Outcome, Verdict};

pub(super) fn run(setup: &Setup, args: &ImportsArgs, console: &mut Console) -> Outcome {
    let mut session = setup.start(&args.inputs.paths)?;
    let (listed, graph) = if args.references {
        session.walk_importers(&args.inputs.paths, console);
        let listed = session.each_file(|file| session.resolver().imports_and_references(file));
        (listed, args.transitive.then(|| session.resolver().graph_with_references(&session.files)))
    } else {
        session.walk(&args.inputs.paths, console);
        let listed = session.each_file(|file| session.resolver().imports(file));
        (listed, args.transitive.then(|| session.resolver().graph(&session.files)))
    };
    let files: Vec<&FileImports> = match &graph {
        Some(graph) => graph.files().collect(),
        None => listed.iter().map(|file| &**file).collect(),
    };
    if files.iter().flat_map(|file| &file.imports).any(|import| import.error.is_some()) {
        console.judge(Verdict::ErrorsFound);
    }
    let rendered: Vec<_> =
        files.par_iter().map(|file| render(file, args.format, &session.names)).collect();
    rendered.iter().try_for_each(|lines| console.out.write_all(lines))?;
    session.report_gaps(files.iter().map(|file| (&*file.path, &*file.diagnostics)), console)
}

fn render(file: &FileImports, format: ListFormat, names: &Names) -> Vec<u8> {
    let name = names.of(&file.path);
    let mut out = Vec::with_capacity(file.imports.len() * (name.len() + 256));
    for import in &file.imports {
        match format {
            ListFormat::Json => json::line(&mut out, &json::import(&name, import, names)),
            ListFormat::Human => {
                let line = format!("{} -> {}", place(&name, import), target(import, names));
                out.extend(printable(&line).bytes().chain([b'\n']));
            }
        }
    }
    out
}

/// `file:line:column: kind specifier`
pub(super) fn place(file: &str, import: &Import) -> String {
    let (line, column) = (import.start.line + 1, import.start.column + 1);
    format!("{file}:{line}:{column}: {} {}", import.kind, import.specifier)
}

fn target(import: &Import, names: &Names) -> String {
    let files = || import.paths.iter().map(|path| names.of(path)).collect::<Vec<_>>().join(", ");
    match (&import.error, &import.uri) {
        (Some(error), _) => format!("error[{}]: {}", error.code, error.message),
        (_, Some(uri)) if import.status != Status::File => format!("{uri} ({})", import.status),
        (_, Some(uri)) if !uri.starts_with("file:") => format!("{uri} ({})", files()),
        _ if import.status == Status::File => files(),
        _ => format!("({})", import.status),
    }
}
