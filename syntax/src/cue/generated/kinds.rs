//! Generated from `grammar/cue.ungram` by `cargo run -p tercet-grammar`. Do not edit.

use tercet_lexer::cue::TokenKind;

/// The kind of a token or node. The numbers behind the kinds may change between releases.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(non_camel_case_types, clippy::upper_case_acronyms)]
#[non_exhaustive]
#[repr(u16)]
pub enum SyntaxKind {
    /// See [`TokenKind::Whitespace`].
    WHITESPACE,
    /// See [`TokenKind::Bom`].
    BOM,
    /// See [`TokenKind::LineComment`].
    LINE_COMMENT,
    /// See [`TokenKind::Ident`].
    IDENT,
    /// See [`TokenKind::Int`].
    INT,
    /// See [`TokenKind::Float`].
    FLOAT,
    /// See [`TokenKind::String`].
    STRING,
    /// See [`TokenKind::StringOpen`].
    STRING_OPEN,
    /// See [`TokenKind::StringText`].
    STRING_TEXT,
    /// See [`TokenKind::StringClose`].
    STRING_CLOSE,
    /// See [`TokenKind::InterpolationOpen`].
    INTERPOLATION_OPEN,
    /// See [`TokenKind::InterpolationClose`].
    INTERPOLATION_CLOSE,
    /// See [`TokenKind::Unknown`].
    UNKNOWN,
    /// `(`
    L_PAREN,
    /// `)`
    R_PAREN,
    /// `[`
    L_BRACKET,
    /// `]`
    R_BRACKET,
    /// `{`
    L_BRACE,
    /// `}`
    R_BRACE,
    /// `,`
    COMMA,
    /// `:`
    COLON,
    /// `;`
    SEMICOLON,
    /// `.`
    DOT,
    /// `...`
    ELLIPSIS,
    /// `@`
    AT,
    /// `=`
    EQ,
    /// `?`
    QUESTION,
    /// `!`
    BANG,
    /// `~`
    TILDE,
    /// `_|_`
    BOTTOM,
    /// `+`
    PLUS,
    /// `-`
    MINUS,
    /// `*`
    STAR,
    /// `/`
    SLASH,
    /// `&`
    AMP,
    /// `|`
    PIPE,
    /// `&&`
    AMP_AMP,
    /// `||`
    PIPE_PIPE,
    /// `==`
    EQ_EQ,
    /// `!=`
    BANG_EQ,
    /// `=~`
    EQ_TILDE,
    /// `!~`
    BANG_TILDE,
    /// `<`
    LT,
    /// `>`
    GT,
    /// `<=`
    LT_EQ,
    /// `>=`
    GT_EQ,
    /// `null`
    NULL_KW,
    /// `true`
    TRUE_KW,
    /// `false`
    FALSE_KW,
    /// `package`
    PACKAGE_KW,
    /// `import`
    IMPORT_KW,
    /// `for`
    FOR_KW,
    /// `in`
    IN_KW,
    /// `if`
    IF_KW,
    /// `let`
    LET_KW,
    /// `try`
    TRY_KW,
    /// `else`
    ELSE_KW,
    /// `otherwise`
    OTHERWISE_KW,
    /// `fallback`
    FALLBACK_KW,
    /// A token that the parser makes.
    ATTRIBUTE_TEXT,
    /// The end of the text. No tree holds it.
    EOF,
    /// A node of tokens that the parser could not place.
    ERROR,
    /// A [`SourceFile`](super::ast::SourceFile) node.
    SOURCE_FILE,
    /// A [`PackageClause`](super::ast::PackageClause) node.
    PACKAGE_CLAUSE,
    /// A [`ImportDecl`](super::ast::ImportDecl) node.
    IMPORT_DECL,
    /// A [`ImportSpec`](super::ast::ImportSpec) node.
    IMPORT_SPEC,
    /// A [`Name`](super::ast::Name) node.
    NAME,
    /// A [`Attribute`](super::ast::Attribute) node.
    ATTRIBUTE,
    /// A [`Field`](super::ast::Field) node.
    FIELD,
    /// A [`LabelAlias`](super::ast::LabelAlias) node.
    LABEL_ALIAS,
    /// A [`PostfixAlias`](super::ast::PostfixAlias) node.
    POSTFIX_ALIAS,
    /// A [`DynamicLabel`](super::ast::DynamicLabel) node.
    DYNAMIC_LABEL,
    /// A [`PatternLabel`](super::ast::PatternLabel) node.
    PATTERN_LABEL,
    /// A [`AliasExpr`](super::ast::AliasExpr) node.
    ALIAS_EXPR,
    /// A [`Embedding`](super::ast::Embedding) node.
    EMBEDDING,
    /// A [`EllipsisItem`](super::ast::EllipsisItem) node.
    ELLIPSIS_ITEM,
    /// A [`LetClause`](super::ast::LetClause) node.
    LET_CLAUSE,
    /// A [`Comprehension`](super::ast::Comprehension) node.
    COMPREHENSION,
    /// A [`ForClause`](super::ast::ForClause) node.
    FOR_CLAUSE,
    /// A [`IfClause`](super::ast::IfClause) node.
    IF_CLAUSE,
    /// A [`TryClause`](super::ast::TryClause) node.
    TRY_CLAUSE,
    /// A [`FallbackClause`](super::ast::FallbackClause) node.
    FALLBACK_CLAUSE,
    /// A [`NameRef`](super::ast::NameRef) node.
    NAME_REF,
    /// A [`Literal`](super::ast::Literal) node.
    LITERAL,
    /// A [`NumberLiteral`](super::ast::NumberLiteral) node.
    NUMBER_LITERAL,
    /// A [`StringLiteral`](super::ast::StringLiteral) node.
    STRING_LITERAL,
    /// A [`InterpolatedString`](super::ast::InterpolatedString) node.
    INTERPOLATED_STRING,
    /// A [`Interpolation`](super::ast::Interpolation) node.
    INTERPOLATION,
    /// A [`StructLit`](super::ast::StructLit) node.
    STRUCT_LIT,
    /// A [`ListLit`](super::ast::ListLit) node.
    LIST_LIT,
    /// A [`ParenExpr`](super::ast::ParenExpr) node.
    PAREN_EXPR,
    /// A [`SelectorExpr`](super::ast::SelectorExpr) node.
    SELECTOR_EXPR,
    /// A [`IndexExpr`](super::ast::IndexExpr) node.
    INDEX_EXPR,
    /// A [`SliceExpr`](super::ast::SliceExpr) node.
    SLICE_EXPR,
    /// A [`SliceBounds`](super::ast::SliceBounds) node.
    SLICE_BOUNDS,
    /// A [`CallExpr`](super::ast::CallExpr) node.
    CALL_EXPR,
    /// A [`Arguments`](super::ast::Arguments) node.
    ARGUMENTS,
    /// A [`PostfixExpr`](super::ast::PostfixExpr) node.
    POSTFIX_EXPR,
    /// A [`UnaryExpr`](super::ast::UnaryExpr) node.
    UNARY_EXPR,
    /// A [`BinaryExpr`](super::ast::BinaryExpr) node.
    BINARY_EXPR,
}

impl SyntaxKind {
    pub(crate) const ALL: &[Self] = &[
        Self::WHITESPACE,
        Self::BOM,
        Self::LINE_COMMENT,
        Self::IDENT,
        Self::INT,
        Self::FLOAT,
        Self::STRING,
        Self::STRING_OPEN,
        Self::STRING_TEXT,
        Self::STRING_CLOSE,
        Self::INTERPOLATION_OPEN,
        Self::INTERPOLATION_CLOSE,
        Self::UNKNOWN,
        Self::L_PAREN,
        Self::R_PAREN,
        Self::L_BRACKET,
        Self::R_BRACKET,
        Self::L_BRACE,
        Self::R_BRACE,
        Self::COMMA,
        Self::COLON,
        Self::SEMICOLON,
        Self::DOT,
        Self::ELLIPSIS,
        Self::AT,
        Self::EQ,
        Self::QUESTION,
        Self::BANG,
        Self::TILDE,
        Self::BOTTOM,
        Self::PLUS,
        Self::MINUS,
        Self::STAR,
        Self::SLASH,
        Self::AMP,
        Self::PIPE,
        Self::AMP_AMP,
        Self::PIPE_PIPE,
        Self::EQ_EQ,
        Self::BANG_EQ,
        Self::EQ_TILDE,
        Self::BANG_TILDE,
        Self::LT,
        Self::GT,
        Self::LT_EQ,
        Self::GT_EQ,
        Self::NULL_KW,
        Self::TRUE_KW,
        Self::FALSE_KW,
        Self::PACKAGE_KW,
        Self::IMPORT_KW,
        Self::FOR_KW,
        Self::IN_KW,
        Self::IF_KW,
        Self::LET_KW,
        Self::TRY_KW,
        Self::ELSE_KW,
        Self::OTHERWISE_KW,
        Self::FALLBACK_KW,
        Self::ATTRIBUTE_TEXT,
        Self::EOF,
        Self::ERROR,
        Self::SOURCE_FILE,
        Self::PACKAGE_CLAUSE,
        Self::IMPORT_DECL,
        Self::IMPORT_SPEC,
        Self::NAME,
        Self::ATTRIBUTE,
        Self::FIELD,
        Self::LABEL_ALIAS,
        Self::POSTFIX_ALIAS,
        Self::DYNAMIC_LABEL,
        Self::PATTERN_LABEL,
        Self::ALIAS_EXPR,
        Self::EMBEDDING,
        Self::ELLIPSIS_ITEM,
        Self::LET_CLAUSE,
        Self::COMPREHENSION,
        Self::FOR_CLAUSE,
        Self::IF_CLAUSE,
        Self::TRY_CLAUSE,
        Self::FALLBACK_CLAUSE,
        Self::NAME_REF,
        Self::LITERAL,
        Self::NUMBER_LITERAL,
        Self::STRING_LITERAL,
        Self::INTERPOLATED_STRING,
        Self::INTERPOLATION,
        Self::STRUCT_LIT,
        Self::LIST_LIT,
        Self::PAREN_EXPR,
        Self::SELECTOR_EXPR,
        Self::INDEX_EXPR,
        Self::SLICE_EXPR,
        Self::SLICE_BOUNDS,
        Self::CALL_EXPR,
        Self::ARGUMENTS,
        Self::POSTFIX_EXPR,
        Self::UNARY_EXPR,
        Self::BINARY_EXPR,
    ];

    pub(crate) const NAMES: &[&str] = &[
        "WHITESPACE",
        "BOM",
        "LINE_COMMENT",
        "IDENT",
        "INT",
        "FLOAT",
        "STRING",
        "STRING_OPEN",
        "STRING_TEXT",
        "STRING_CLOSE",
        "INTERPOLATION_OPEN",
        "INTERPOLATION_CLOSE",
        "UNKNOWN",
        "L_PAREN",
        "R_PAREN",
        "L_BRACKET",
        "R_BRACKET",
        "L_BRACE",
        "R_BRACE",
        "COMMA",
        "COLON",
        "SEMICOLON",
        "DOT",
        "ELLIPSIS",
        "AT",
        "EQ",
        "QUESTION",
        "BANG",
        "TILDE",
        "BOTTOM",
        "PLUS",
        "MINUS",
        "STAR",
        "SLASH",
        "AMP",
        "PIPE",
        "AMP_AMP",
        "PIPE_PIPE",
        "EQ_EQ",
        "BANG_EQ",
        "EQ_TILDE",
        "BANG_TILDE",
        "LT",
        "GT",
        "LT_EQ",
        "GT_EQ",
        "NULL_KW",
        "TRUE_KW",
        "FALSE_KW",
        "PACKAGE_KW",
        "IMPORT_KW",
        "FOR_KW",
        "IN_KW",
        "IF_KW",
        "LET_KW",
        "TRY_KW",
        "ELSE_KW",
        "OTHERWISE_KW",
        "FALLBACK_KW",
        "ATTRIBUTE_TEXT",
        "EOF",
        "ERROR",
        "SOURCE_FILE",
        "PACKAGE_CLAUSE",
        "IMPORT_DECL",
        "IMPORT_SPEC",
        "NAME",
        "ATTRIBUTE",
        "FIELD",
        "LABEL_ALIAS",
        "POSTFIX_ALIAS",
        "DYNAMIC_LABEL",
        "PATTERN_LABEL",
        "ALIAS_EXPR",
        "EMBEDDING",
        "ELLIPSIS_ITEM",
        "LET_CLAUSE",
        "COMPREHENSION",
        "FOR_CLAUSE",
        "IF_CLAUSE",
        "TRY_CLAUSE",
        "FALLBACK_CLAUSE",
        "NAME_REF",
        "LITERAL",
        "NUMBER_LITERAL",
        "STRING_LITERAL",
        "INTERPOLATED_STRING",
        "INTERPOLATION",
        "STRUCT_LIT",
        "LIST_LIT",
        "PAREN_EXPR",
        "SELECTOR_EXPR",
        "INDEX_EXPR",
        "SLICE_EXPR",
        "SLICE_BOUNDS",
        "CALL_EXPR",
        "ARGUMENTS",
        "POSTFIX_EXPR",
        "UNARY_EXPR",
        "BINARY_EXPR",
    ];

    pub(crate) const fn fixed_text(self) -> Option<&'static str> {
        match self {
            Self::L_PAREN => Some("("),
            Self::R_PAREN => Some(")"),
            Self::L_BRACKET => Some("["),
            Self::R_BRACKET => Some("]"),
            Self::L_BRACE => Some("{"),
            Self::R_BRACE => Some("}"),
            Self::COMMA => Some(","),
            Self::COLON => Some(":"),
            Self::SEMICOLON => Some(";"),
            Self::DOT => Some("."),
            Self::ELLIPSIS => Some("..."),
            Self::AT => Some("@"),
            Self::EQ => Some("="),
            Self::QUESTION => Some("?"),
            Self::BANG => Some("!"),
            Self::TILDE => Some("~"),
            Self::BOTTOM => Some("_|_"),
            Self::PLUS => Some("+"),
            Self::MINUS => Some("-"),
            Self::STAR => Some("*"),
            Self::SLASH => Some("/"),
            Self::AMP => Some("&"),
            Self::PIPE => Some("|"),
            Self::AMP_AMP => Some("&&"),
            Self::PIPE_PIPE => Some("||"),
            Self::EQ_EQ => Some("=="),
            Self::BANG_EQ => Some("!="),
            Self::EQ_TILDE => Some("=~"),
            Self::BANG_TILDE => Some("!~"),
            Self::LT => Some("<"),
            Self::GT => Some(">"),
            Self::LT_EQ => Some("<="),
            Self::GT_EQ => Some(">="),
            Self::NULL_KW => Some("null"),
            Self::TRUE_KW => Some("true"),
            Self::FALSE_KW => Some("false"),
            Self::PACKAGE_KW => Some("package"),
            Self::IMPORT_KW => Some("import"),
            Self::FOR_KW => Some("for"),
            Self::IN_KW => Some("in"),
            Self::IF_KW => Some("if"),
            Self::LET_KW => Some("let"),
            Self::TRY_KW => Some("try"),
            Self::ELSE_KW => Some("else"),
            Self::OTHERWISE_KW => Some("otherwise"),
            Self::FALLBACK_KW => Some("fallback"),
            _ => None,
        }
    }

    /// By a table, since the compiler makes the `match` a jump that is seldom predicted.
    #[inline(always)]
    pub(crate) fn from_lexer(kind: TokenKind) -> Self {
        const TABLE: [SyntaxKind; TokenKind::ALL.len()] = {
            let (mut table, mut index) = ([SyntaxKind::UNKNOWN; TokenKind::ALL.len()], 0);
            while index < table.len() {
                table[index] = SyntaxKind::matching(TokenKind::ALL[index]);
                index += 1;
            }
            table
        };
        TABLE[kind as usize]
    }

    const fn matching(kind: TokenKind) -> Self {
        match kind {
            TokenKind::Whitespace => Self::WHITESPACE,
            TokenKind::Bom => Self::BOM,
            TokenKind::LineComment => Self::LINE_COMMENT,
            TokenKind::Ident => Self::IDENT,
            TokenKind::Int => Self::INT,
            TokenKind::Float => Self::FLOAT,
            TokenKind::String => Self::STRING,
            TokenKind::StringOpen => Self::STRING_OPEN,
            TokenKind::StringText => Self::STRING_TEXT,
            TokenKind::StringClose => Self::STRING_CLOSE,
            TokenKind::InterpolationOpen => Self::INTERPOLATION_OPEN,
            TokenKind::InterpolationClose => Self::INTERPOLATION_CLOSE,
            TokenKind::Unknown => Self::UNKNOWN,
            TokenKind::LParen => Self::L_PAREN,
            TokenKind::RParen => Self::R_PAREN,
            TokenKind::LBracket => Self::L_BRACKET,
            TokenKind::RBracket => Self::R_BRACKET,
            TokenKind::LBrace => Self::L_BRACE,
            TokenKind::RBrace => Self::R_BRACE,
            TokenKind::Comma => Self::COMMA,
            TokenKind::Colon => Self::COLON,
            TokenKind::Semicolon => Self::SEMICOLON,
            TokenKind::Dot => Self::DOT,
            TokenKind::Ellipsis => Self::ELLIPSIS,
            TokenKind::At => Self::AT,
            TokenKind::Eq => Self::EQ,
            TokenKind::Question => Self::QUESTION,
            TokenKind::Bang => Self::BANG,
            TokenKind::Tilde => Self::TILDE,
            TokenKind::Bottom => Self::BOTTOM,
            TokenKind::Plus => Self::PLUS,
            TokenKind::Minus => Self::MINUS,
            TokenKind::Star => Self::STAR,
            TokenKind::Slash => Self::SLASH,
            TokenKind::Amp => Self::AMP,
            TokenKind::Pipe => Self::PIPE,
            TokenKind::AmpAmp => Self::AMP_AMP,
            TokenKind::PipePipe => Self::PIPE_PIPE,
            TokenKind::EqEq => Self::EQ_EQ,
            TokenKind::BangEq => Self::BANG_EQ,
            TokenKind::EqTilde => Self::EQ_TILDE,
            TokenKind::BangTilde => Self::BANG_TILDE,
            TokenKind::Lt => Self::LT,
            TokenKind::Gt => Self::GT,
            TokenKind::LtEq => Self::LT_EQ,
            TokenKind::GtEq => Self::GT_EQ,
            TokenKind::NullKw => Self::NULL_KW,
            TokenKind::TrueKw => Self::TRUE_KW,
            TokenKind::FalseKw => Self::FALSE_KW,
            TokenKind::PackageKw => Self::PACKAGE_KW,
            TokenKind::ImportKw => Self::IMPORT_KW,
            TokenKind::ForKw => Self::FOR_KW,
            TokenKind::InKw => Self::IN_KW,
            TokenKind::IfKw => Self::IF_KW,
            TokenKind::LetKw => Self::LET_KW,
            TokenKind::TryKw => Self::TRY_KW,
            TokenKind::ElseKw => Self::ELSE_KW,
            TokenKind::OtherwiseKw => Self::OTHERWISE_KW,
            TokenKind::FallbackKw => Self::FALLBACK_KW,
            _ => Self::UNKNOWN,
        }
    }
}
