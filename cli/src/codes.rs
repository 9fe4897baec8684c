//! Every diagnostic code that the command can print.

use tercet_syntax::Code;

tercet_syntax::declare_codes! {
    /// A file has more diagnostics than are shown.
    ///
    /// The first 100 are shown unless `--max-diagnostics` sets another number. This one stands at
    /// the first that is left out, and is an error if any of those is.
    DIAGNOSTIC_LIMIT = "limit/diagnostics";
}

/// The codes of the libraries and of the command, by name.
pub(crate) fn every() -> Vec<Code> {
    let mut codes =
        [tercet_syntax::codes::ALL, tercet_resolve::codes::ALL, tercet_eval::codes::ALL, ALL]
            .concat();
    codes.sort_by_key(|code| code.name());
    codes.dedup();
    codes
}

/// The first paragraph of a code's explanation, on one line.
pub(crate) fn summary(code: Code) -> String {
    code.explanation().split("\n\n").next().unwrap_or_default().replace('\n', " ")
}
