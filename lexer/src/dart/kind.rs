//! Dart's kinds of token.

use crate::token::token_kinds;

token_kinds! {
    /// The kind of a Dart token. Every word with a special meaning anywhere has a kind of its
    /// own, even where it serves as a plain identifier.
    variable {
        /// Spaces, tabs and line ends.
        #[regex(r"[ \t\r\n]+")]
        Whitespace,
        /// A byte order mark at the start of the text.
        Bom,
        /// `// ...`, without its line end.
        #[token("//")]
        LineComment,
        /// `/* ... */`, which may nest.
        #[token("/*")]
        BlockComment,
        /// `/// ...` or `/** ... */`.
        DocComment,
        /// `#!...` on the first line.
        ScriptTag,
        /// A name that is no keyword of any sort.
        #[regex(r"[a-zA-Z_$][a-zA-Z0-9_$]*")]
        Ident,
        /// A decimal or hexadecimal integer, perhaps malformed (`0x`, `1_`).
        #[regex(r"[0-9][0-9_]*")]
        #[regex(r"0[xX][0-9a-fA-F_]*")]
        Int,
        /// A number with a fraction or an exponent, perhaps malformed (`1e`).
        #[regex(r"([0-9][0-9_]*)?\.[0-9][0-9_]*([eE]_*[+-]?[0-9_]*)?")]
        #[regex(r"[0-9][0-9_]*[eE]_*[+-]?[0-9_]*")]
        Float,
        /// A whole string that has no interpolation, quotes included.
        #[regex(r#"r?['"]"#)]
        String,
        /// The opening quotes of a string that has an interpolation.
        StringOpen,
        /// The text between the quotes and interpolations of such a string.
        StringText,
        /// The closing quotes of such a string.
        StringClose,
        /// The `$` of `$name` in a string.
        Dollar,
        /// `${` in a string.
        InterpolationOpen,
        /// The `}` that ends an interpolation.
        InterpolationClose,
        /// A character that starts no token.
        Unknown,
    }
    fixed {
        LParen = "(", RParen = ")", LBracket = "[", RBracket = "]", LBrace = "{", RBrace = "}",
        Comma = ",", Semicolon = ";", Colon = ":", At = "@", Hash = "#", FatArrow = "=>",
        Dot = ".", DotDot = "..", Ellipsis = "...", EllipsisQuestion = "...?",
        Question = "?", QuestionDot = "?.", QuestionDotDot = "?..", QuestionQuestion = "??",
        Bang = "!", Tilde = "~", PlusPlus = "++", MinusMinus = "--",
        Plus = "+", Minus = "-", Star = "*", Slash = "/", Percent = "%", TildeSlash = "~/",
        Amp = "&", Pipe = "|", Caret = "^", AmpAmp = "&&", PipePipe = "||",
        Shl = "<<", Shr = ">>", Ushr = ">>>",
        EqEq = "==", BangEq = "!=", Lt = "<", Gt = ">", LtEq = "<=", GtEq = ">=",
        Eq = "=", PlusEq = "+=", MinusEq = "-=", StarEq = "*=", SlashEq = "/=", PercentEq = "%=",
        TildeSlashEq = "~/=", AmpEq = "&=", PipeEq = "|=", CaretEq = "^=",
        ShlEq = "<<=", ShrEq = ">>=", UshrEq = ">>>=", QuestionQuestionEq = "??=",

        AssertKw = "assert", BreakKw = "break", CaseKw = "case", CatchKw = "catch",
        ClassKw = "class", ConstKw = "const", ContinueKw = "continue", DefaultKw = "default",
        DoKw = "do", ElseKw = "else", EnumKw = "enum", ExtendsKw = "extends", FalseKw = "false",
        FinalKw = "final", FinallyKw = "finally", ForKw = "for", IfKw = "if", InKw = "in",
        IsKw = "is", NewKw = "new", NullKw = "null", RethrowKw = "rethrow", ReturnKw = "return",
        SuperKw = "super", SwitchKw = "switch", ThisKw = "this", ThrowKw = "throw",
        TrueKw = "true", TryKw = "try", VarKw = "var", VoidKw = "void", WhileKw = "while",
        WithKw = "with",

        AbstractKw = "abstract", AsKw = "as", CovariantKw = "covariant", DeferredKw = "deferred",
        ExportKw = "export", ExtensionKw = "extension", ExternalKw = "external",
        FactoryKw = "factory", FunctionKw = "Function", GetKw = "get", ImplementsKw = "implements",
        ImportKw = "import", InterfaceKw = "interface", LateKw = "late", LibraryKw = "library",
        MixinKw = "mixin", OperatorKw = "operator", PartKw = "part", RequiredKw = "required",
        SetKw = "set", StaticKw = "static", TypedefKw = "typedef",

        AsyncKw = "async", AwaitKw = "await", BaseKw = "base", HideKw = "hide",
        NativeKw = "native", OfKw = "of", OnKw = "on", SealedKw = "sealed", ShowKw = "show",
        SyncKw = "sync", TypeKw = "type", WhenKw = "when", YieldKw = "yield",
    }
}
