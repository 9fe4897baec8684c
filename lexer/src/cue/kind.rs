//! CUE's kinds of token.

use crate::token::token_kinds;

token_kinds! {
    /// The kind of a CUE token. Each keyword has a kind of its own, even where it serves as a name.
    /// There is none for an automatic comma, since that has no text.
    variable {
        /// Spaces, tabs and line ends.
        #[regex(r"[ \t\r\n]+")]
        Whitespace,
        /// A byte order mark at the start of the text.
        Bom,
        /// `// ...`, without its line end.
        #[token("//")]
        LineComment,
        /// `name`, `#Definition`, `_hidden`, `_#HiddenDefinition`, or the top value `_`.
        #[regex(r"_?#|(_?#)?[a-zA-Z_$][a-zA-Z0-9_$]*")]
        Ident,
        /// An integer in any base, or a number with a multiplier. It may be malformed (`0x`, `1_`).
        #[regex(r"[0-9]")]
        Int,
        /// A number with a fraction or an exponent. It may be malformed (`1e`).
        #[regex(r"\.[0-9]")]
        Float,
        /// A whole string or byte sequence that has no interpolation, with its quotes and padding.
        #[regex(r##"#?['"]|##"##)]
        String,
        /// The opening padding and quotes of a string that has an interpolation.
        StringOpen,
        /// The text between the quotes and interpolations of such a string.
        StringText,
        /// The closing quotes and padding of such a string.
        StringClose,
        /// `\(`, or with padding `\#(`.
        InterpolationOpen,
        /// The `)` that ends an interpolation.
        InterpolationClose,
        /// Text that is no token.
        Unknown,
    }
    fixed {
        LParen = "(", RParen = ")", LBracket = "[", RBracket = "]", LBrace = "{", RBrace = "}",
        Comma = ",", Colon = ":", Semicolon = ";", Dot = ".", Ellipsis = "...", At = "@",
        Eq = "=", Question = "?", Bang = "!", Tilde = "~", Bottom = "_|_",
        Plus = "+", Minus = "-", Star = "*", Slash = "/", Amp = "&", Pipe = "|",
        AmpAmp = "&&", PipePipe = "||", EqEq = "==", BangEq = "!=", EqTilde = "=~", BangTilde = "!~",
        Lt = "<", Gt = ">", LtEq = "<=", GtEq = ">=",

        NullKw = "null", TrueKw = "true", FalseKw = "false",
        PackageKw = "package", ImportKw = "import",
        ForKw = "for", InKw = "in", IfKw = "if", LetKw = "let",
        TryKw = "try", ElseKw = "else", OtherwiseKw = "otherwise", FallbackKw = "fallback",
    }
}
