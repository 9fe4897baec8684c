//! The codes of the formatters' diagnostics.

tercet_syntax::declare_codes! {
    /// Formatting would lose, repeat or reorder a comment, so the file is left as it is.
    ///
    /// This is a fault in Tercet. Moving the comment to a line of its own usually avoids it.
    LOST_COMMENT = "format/lost-comment";

    /// Formatting would change what the code means, so the file is left as it is.
    ///
    /// This is a fault in Tercet. The error points at the first token that would be lost or changed.
    LOST_TOKEN = "format/lost-token";
}
