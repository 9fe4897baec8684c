//! The one table of every diagnostic code that Tercet can report.

use tercet_lint::Linter;
use tercet_project::codes::CodeTable;

tercet_syntax::declare_codes! {
    /// A file has more diagnostics than are shown.
    ///
    /// The first 100 are shown unless `--max-diagnostics` sets another number. This one stands at
    /// the first that is left out, and is an error if any of those is.
    DIAGNOSTIC_LIMIT = "limit/diagnostics";

    /// `tercet fmt` would change this file.
    ///
    /// `fmt --check --format github` gives this error for each such file. Run `tercet fmt` to mend it.
    UNFORMATTED = "format/unformatted";
}

/// What `explain` lists, and `[severity]` may name. A crate that declares codes takes a place here.
pub fn table() -> CodeTable {
    table_with(&Linter::new())
}

/// The [table] of a program whose linter may have further rules.
pub fn table_with(linter: &Linter) -> CodeTable {
    CodeTable::complete(&[
        &linter.codes().collect::<Vec<_>>(),
        tercet_syntax::codes::ALL,
        tercet_resolve::codes::ALL,
        tercet_eval::codes::ALL,
        tercet_format::codes::ALL,
        ALL,
    ])
}

/// The first paragraph of a code's explanation, on one line.
pub fn summary(code: tercet_syntax::Code) -> String {
    code.explanation().split("\n\n").next().unwrap_or_default().replace('\n', " ")
}
