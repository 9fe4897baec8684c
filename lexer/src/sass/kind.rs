//! Sass's kinds of token.

use crate::token::token_kinds;

token_kinds! {
    /// The kind of a token of SCSS, the indented syntax or CSS. No word is a keyword to the lexer.
    #[logos(subpattern start = r"[a-zA-Z_]|[^\x00-\x7f]|\\[^\r\n\x0c]")]
    variable {
        /// Spaces, tabs, form feeds and line ends.
        #[regex(r"[ \t\r\n\x0c]+")]
        Whitespace,
        /// A byte order mark at the start of the text.
        Bom,
        /// `// ...`, without its line end.
        #[token("//")]
        LineComment,
        /// `/* ... */`
        #[token("/*")]
        BlockComment,
        /// `/// ...`, a SassDoc comment.
        DocComment,
        /// A CSS identifier, such as `color`, `-webkit-box` or `--accent`.
        #[regex(r"--|-?(?&start)")]
        Ident,
        /// `$name`
        #[regex(r"\$(--|-?(?&start))")]
        Variable,
        /// `@name`
        #[regex(r"@(--|-?(?&start))")]
        AtKeyword,
        /// `#name` or `#123`
        #[regex(r"#([0-9-]|(?&start))")]
        HashName,
        /// A number with its unit: `1`, `.5em`, `1e3%`.
        #[regex(r"[0-9]+(\.[0-9]+)?|\.[0-9]+")]
        Number,
        /// A whole string that has no interpolation, quotes included.
        #[regex(r#"['"]"#)]
        String,
        /// The opening quote of a string that has an interpolation.
        StringOpen,
        /// The text between the quotes and interpolations of such a string.
        StringText,
        /// The closing quote of such a string.
        StringClose,
        /// The rest of a name, after an interpolation or `&`.
        NamePart,
        /// The text of a URL that has no quotes.
        UrlText,
        /// The text of a comment that has an interpolation.
        CommentText,
        /// `U+0025-00FF`
        UnicodeRange,
        /// A character that starts no token.
        Unknown,
    }
    fixed {
        LParen = "(", RParen = ")", LBracket = "[", RBracket = "]", LBrace = "{", RBrace = "}",
        HashBrace = "#{", Comma = ",", Semicolon = ";", Colon = ":", Dot = ".", Ellipsis = "...",
        At = "@", Hash = "#", Dollar = "$", Bang = "!", Amp = "&", Tilde = "~", Pipe = "|",
        Plus = "+", Minus = "-", Star = "*", Slash = "/", Percent = "%",
        Eq = "=", EqEq = "==", BangEq = "!=", Lt = "<", Gt = ">", LtEq = "<=", GtEq = ">=",
        TildeEq = "~=", PipeEq = "|=", CaretEq = "^=", DollarEq = "$=", StarEq = "*=",
    }
}
