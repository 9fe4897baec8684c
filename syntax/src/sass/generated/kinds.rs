//! Generated from `grammar/sass.ungram` by `cargo run -p tercet-grammar`. Do not edit.

use tercet_lexer::sass::TokenKind;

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
    /// See [`TokenKind::BlockComment`].
    BLOCK_COMMENT,
    /// See [`TokenKind::DocComment`].
    DOC_COMMENT,
    /// See [`TokenKind::Ident`].
    IDENT,
    /// See [`TokenKind::Variable`].
    VARIABLE,
    /// See [`TokenKind::AtKeyword`].
    AT_KEYWORD,
    /// See [`TokenKind::HashName`].
    HASH_NAME,
    /// See [`TokenKind::Number`].
    NUMBER,
    /// See [`TokenKind::String`].
    STRING,
    /// See [`TokenKind::StringOpen`].
    STRING_OPEN,
    /// See [`TokenKind::StringText`].
    STRING_TEXT,
    /// See [`TokenKind::StringClose`].
    STRING_CLOSE,
    /// See [`TokenKind::NamePart`].
    NAME_PART,
    /// See [`TokenKind::UrlText`].
    URL_TEXT,
    /// See [`TokenKind::CommentText`].
    COMMENT_TEXT,
    /// See [`TokenKind::UnicodeRange`].
    UNICODE_RANGE,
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
    /// `#{`
    HASH_BRACE,
    /// `,`
    COMMA,
    /// `;`
    SEMICOLON,
    /// `:`
    COLON,
    /// `.`
    DOT,
    /// `...`
    ELLIPSIS,
    /// `@`
    AT,
    /// `#`
    HASH,
    /// `$`
    DOLLAR,
    /// `!`
    BANG,
    /// `&`
    AMP,
    /// `~`
    TILDE,
    /// `|`
    PIPE,
    /// `+`
    PLUS,
    /// `-`
    MINUS,
    /// `*`
    STAR,
    /// `/`
    SLASH,
    /// `%`
    PERCENT,
    /// `=`
    EQ,
    /// `==`
    EQ_EQ,
    /// `!=`
    BANG_EQ,
    /// `<`
    LT,
    /// `>`
    GT,
    /// `<=`
    LT_EQ,
    /// `>=`
    GT_EQ,
    /// `~=`
    TILDE_EQ,
    /// `|=`
    PIPE_EQ,
    /// `^=`
    CARET_EQ,
    /// `$=`
    DOLLAR_EQ,
    /// `*=`
    STAR_EQ,
    /// A token that the parser makes.
    NEWLINE,
    /// A token that the parser makes.
    SELECTOR_ESCAPE,
    /// `as`
    AS_KW,
    /// `show`
    SHOW_KW,
    /// `hide`
    HIDE_KW,
    /// `with`
    WITH_KW,
    /// `supports`
    SUPPORTS_KW,
    /// `using`
    USING_KW,
    /// `if`
    IF_KW,
    /// `in`
    IN_KW,
    /// `from`
    FROM_KW,
    /// `through`
    THROUGH_KW,
    /// `to`
    TO_KW,
    /// `and`
    AND_KW,
    /// `not`
    NOT_KW,
    /// `or`
    OR_KW,
    /// `sass`
    SASS_KW,
    /// `of`
    OF_KW,
    /// `true`
    TRUE_KW,
    /// `false`
    FALSE_KW,
    /// `null`
    NULL_KW,
    /// `else`
    ELSE_KW,
    /// A token that the parser makes.
    RAW_TEXT,
    /// The end of the text. No tree holds it.
    EOF,
    /// A node of tokens that the parser could not place.
    ERROR,
    /// A [`SourceFile`](super::ast::SourceFile) node.
    SOURCE_FILE,
    /// A [`Block`](super::ast::Block) node.
    BLOCK,
    /// A [`StyleRule`](super::ast::StyleRule) node.
    STYLE_RULE,
    /// A [`Declaration`](super::ast::Declaration) node.
    DECLARATION,
    /// A [`Hack`](super::ast::Hack) node.
    HACK,
    /// A [`VariableDecl`](super::ast::VariableDecl) node.
    VARIABLE_DECL,
    /// A [`Flag`](super::ast::Flag) node.
    FLAG,
    /// A [`InterpolatedComment`](super::ast::InterpolatedComment) node.
    INTERPOLATED_COMMENT,
    /// A [`EmptyStmt`](super::ast::EmptyStmt) node.
    EMPTY_STMT,
    /// A [`Namespace`](super::ast::Namespace) node.
    NAMESPACE,
    /// A [`Name`](super::ast::Name) node.
    NAME,
    /// A [`InterpolatedName`](super::ast::InterpolatedName) node.
    INTERPOLATED_NAME,
    /// A [`Interpolation`](super::ast::Interpolation) node.
    INTERPOLATION,
    /// A [`UseRule`](super::ast::UseRule) node.
    USE_RULE,
    /// A [`UseAlias`](super::ast::UseAlias) node.
    USE_ALIAS,
    /// A [`ForwardRule`](super::ast::ForwardRule) node.
    FORWARD_RULE,
    /// A [`ForwardPrefix`](super::ast::ForwardPrefix) node.
    FORWARD_PREFIX,
    /// A [`MemberFilter`](super::ast::MemberFilter) node.
    MEMBER_FILTER,
    /// A [`Configuration`](super::ast::Configuration) node.
    CONFIGURATION,
    /// A [`ConfiguredVariable`](super::ast::ConfiguredVariable) node.
    CONFIGURED_VARIABLE,
    /// A [`ImportRule`](super::ast::ImportRule) node.
    IMPORT_RULE,
    /// A [`Import`](super::ast::Import) node.
    IMPORT,
    /// A [`UnquotedImport`](super::ast::UnquotedImport) node.
    UNQUOTED_IMPORT,
    /// A [`ImportModifiers`](super::ast::ImportModifiers) node.
    IMPORT_MODIFIERS,
    /// A [`ImportSupports`](super::ast::ImportSupports) node.
    IMPORT_SUPPORTS,
    /// A [`MixinRule`](super::ast::MixinRule) node.
    MIXIN_RULE,
    /// A [`IncludeRule`](super::ast::IncludeRule) node.
    INCLUDE_RULE,
    /// A [`UsingClause`](super::ast::UsingClause) node.
    USING_CLAUSE,
    /// A [`ContentRule`](super::ast::ContentRule) node.
    CONTENT_RULE,
    /// A [`FunctionRule`](super::ast::FunctionRule) node.
    FUNCTION_RULE,
    /// A [`ReturnRule`](super::ast::ReturnRule) node.
    RETURN_RULE,
    /// A [`Parameters`](super::ast::Parameters) node.
    PARAMETERS,
    /// A [`Parameter`](super::ast::Parameter) node.
    PARAMETER,
    /// A [`IfRule`](super::ast::IfRule) node.
    IF_RULE,
    /// A [`ElseClause`](super::ast::ElseClause) node.
    ELSE_CLAUSE,
    /// A [`EachRule`](super::ast::EachRule) node.
    EACH_RULE,
    /// A [`ForRule`](super::ast::ForRule) node.
    FOR_RULE,
    /// A [`WhileRule`](super::ast::WhileRule) node.
    WHILE_RULE,
    /// A [`ExtendRule`](super::ast::ExtendRule) node.
    EXTEND_RULE,
    /// A [`AtRootRule`](super::ast::AtRootRule) node.
    AT_ROOT_RULE,
    /// A [`DebugRule`](super::ast::DebugRule) node.
    DEBUG_RULE,
    /// A [`WarnRule`](super::ast::WarnRule) node.
    WARN_RULE,
    /// A [`ErrorRule`](super::ast::ErrorRule) node.
    ERROR_RULE,
    /// A [`MediaRule`](super::ast::MediaRule) node.
    MEDIA_RULE,
    /// A [`SupportsRule`](super::ast::SupportsRule) node.
    SUPPORTS_RULE,
    /// A [`CssAtRule`](super::ast::CssAtRule) node.
    CSS_AT_RULE,
    /// A [`MediaQueryList`](super::ast::MediaQueryList) node.
    MEDIA_QUERY_LIST,
    /// A [`MediaTypeQuery`](super::ast::MediaTypeQuery) node.
    MEDIA_TYPE_QUERY,
    /// A [`MediaModifier`](super::ast::MediaModifier) node.
    MEDIA_MODIFIER,
    /// A [`NotCondition`](super::ast::NotCondition) node.
    NOT_CONDITION,
    /// A [`LogicCondition`](super::ast::LogicCondition) node.
    LOGIC_CONDITION,
    /// A [`ParenCondition`](super::ast::ParenCondition) node.
    PAREN_CONDITION,
    /// A [`FeatureCondition`](super::ast::FeatureCondition) node.
    FEATURE_CONDITION,
    /// A [`RangeCondition`](super::ast::RangeCondition) node.
    RANGE_CONDITION,
    /// A [`FunctionCondition`](super::ast::FunctionCondition) node.
    FUNCTION_CONDITION,
    /// A [`SassCondition`](super::ast::SassCondition) node.
    SASS_CONDITION,
    /// A [`RawCondition`](super::ast::RawCondition) node.
    RAW_CONDITION,
    /// A [`SelectorList`](super::ast::SelectorList) node.
    SELECTOR_LIST,
    /// A [`ComplexSelector`](super::ast::ComplexSelector) node.
    COMPLEX_SELECTOR,
    /// A [`CompoundSelector`](super::ast::CompoundSelector) node.
    COMPOUND_SELECTOR,
    /// A [`TypeSelector`](super::ast::TypeSelector) node.
    TYPE_SELECTOR,
    /// A [`SelectorNamespace`](super::ast::SelectorNamespace) node.
    SELECTOR_NAMESPACE,
    /// A [`ClassSelector`](super::ast::ClassSelector) node.
    CLASS_SELECTOR,
    /// A [`IdSelector`](super::ast::IdSelector) node.
    ID_SELECTOR,
    /// A [`PlaceholderSelector`](super::ast::PlaceholderSelector) node.
    PLACEHOLDER_SELECTOR,
    /// A [`ParentSelector`](super::ast::ParentSelector) node.
    PARENT_SELECTOR,
    /// A [`AttributeSelector`](super::ast::AttributeSelector) node.
    ATTRIBUTE_SELECTOR,
    /// A [`AttributeModifier`](super::ast::AttributeModifier) node.
    ATTRIBUTE_MODIFIER,
    /// A [`PseudoSelector`](super::ast::PseudoSelector) node.
    PSEUDO_SELECTOR,
    /// A [`KeyframeSelector`](super::ast::KeyframeSelector) node.
    KEYFRAME_SELECTOR,
    /// A [`RawSelector`](super::ast::RawSelector) node.
    RAW_SELECTOR,
    /// A [`NumberLiteral`](super::ast::NumberLiteral) node.
    NUMBER_LITERAL,
    /// A [`Color`](super::ast::Color) node.
    COLOR,
    /// A [`Literal`](super::ast::Literal) node.
    LITERAL,
    /// A [`StringLiteral`](super::ast::StringLiteral) node.
    STRING_LITERAL,
    /// A [`InterpolatedString`](super::ast::InterpolatedString) node.
    INTERPOLATED_STRING,
    /// A [`HashWord`](super::ast::HashWord) node.
    HASH_WORD,
    /// A [`UnicodeRangeLiteral`](super::ast::UnicodeRangeLiteral) node.
    UNICODE_RANGE_LITERAL,
    /// A [`Important`](super::ast::Important) node.
    IMPORTANT,
    /// A [`VariableRef`](super::ast::VariableRef) node.
    VARIABLE_REF,
    /// A [`ParentRef`](super::ast::ParentRef) node.
    PARENT_REF,
    /// A [`FunctionCall`](super::ast::FunctionCall) node.
    FUNCTION_CALL,
    /// A [`Arguments`](super::ast::Arguments) node.
    ARGUMENTS,
    /// A [`NamedArgument`](super::ast::NamedArgument) node.
    NAMED_ARGUMENT,
    /// A [`RestArgument`](super::ast::RestArgument) node.
    REST_ARGUMENT,
    /// A [`SpecialFunction`](super::ast::SpecialFunction) node.
    SPECIAL_FUNCTION,
    /// A [`Url`](super::ast::Url) node.
    URL,
    /// A [`IfExpr`](super::ast::IfExpr) node.
    IF_EXPR,
    /// A [`IfBranch`](super::ast::IfBranch) node.
    IF_BRANCH,
    /// A [`UnaryExpr`](super::ast::UnaryExpr) node.
    UNARY_EXPR,
    /// A [`BinaryExpr`](super::ast::BinaryExpr) node.
    BINARY_EXPR,
    /// A [`ParenExpr`](super::ast::ParenExpr) node.
    PAREN_EXPR,
    /// A [`SpaceList`](super::ast::SpaceList) node.
    SPACE_LIST,
    /// A [`CommaList`](super::ast::CommaList) node.
    COMMA_LIST,
    /// A [`BracketedList`](super::ast::BracketedList) node.
    BRACKETED_LIST,
    /// A [`Map`](super::ast::Map) node.
    MAP,
    /// A [`MapEntry`](super::ast::MapEntry) node.
    MAP_ENTRY,
    /// A [`RawValue`](super::ast::RawValue) node.
    RAW_VALUE,
    /// A [`LayerNameList`](super::ast::LayerNameList) node.
    LAYER_NAME_LIST,
    /// A [`LayerName`](super::ast::LayerName) node.
    LAYER_NAME,
    /// A [`ContainerQueryList`](super::ast::ContainerQueryList) node.
    CONTAINER_QUERY_LIST,
    /// A [`ContainerQuery`](super::ast::ContainerQuery) node.
    CONTAINER_QUERY,
    /// A [`ContainerName`](super::ast::ContainerName) node.
    CONTAINER_NAME,
}

impl SyntaxKind {
    pub(crate) const ALL: &[Self] = &[
        Self::WHITESPACE,
        Self::BOM,
        Self::LINE_COMMENT,
        Self::BLOCK_COMMENT,
        Self::DOC_COMMENT,
        Self::IDENT,
        Self::VARIABLE,
        Self::AT_KEYWORD,
        Self::HASH_NAME,
        Self::NUMBER,
        Self::STRING,
        Self::STRING_OPEN,
        Self::STRING_TEXT,
        Self::STRING_CLOSE,
        Self::NAME_PART,
        Self::URL_TEXT,
        Self::COMMENT_TEXT,
        Self::UNICODE_RANGE,
        Self::UNKNOWN,
        Self::L_PAREN,
        Self::R_PAREN,
        Self::L_BRACKET,
        Self::R_BRACKET,
        Self::L_BRACE,
        Self::R_BRACE,
        Self::HASH_BRACE,
        Self::COMMA,
        Self::SEMICOLON,
        Self::COLON,
        Self::DOT,
        Self::ELLIPSIS,
        Self::AT,
        Self::HASH,
        Self::DOLLAR,
        Self::BANG,
        Self::AMP,
        Self::TILDE,
        Self::PIPE,
        Self::PLUS,
        Self::MINUS,
        Self::STAR,
        Self::SLASH,
        Self::PERCENT,
        Self::EQ,
        Self::EQ_EQ,
        Self::BANG_EQ,
        Self::LT,
        Self::GT,
        Self::LT_EQ,
        Self::GT_EQ,
        Self::TILDE_EQ,
        Self::PIPE_EQ,
        Self::CARET_EQ,
        Self::DOLLAR_EQ,
        Self::STAR_EQ,
        Self::NEWLINE,
        Self::SELECTOR_ESCAPE,
        Self::AS_KW,
        Self::SHOW_KW,
        Self::HIDE_KW,
        Self::WITH_KW,
        Self::SUPPORTS_KW,
        Self::USING_KW,
        Self::IF_KW,
        Self::IN_KW,
        Self::FROM_KW,
        Self::THROUGH_KW,
        Self::TO_KW,
        Self::AND_KW,
        Self::NOT_KW,
        Self::OR_KW,
        Self::SASS_KW,
        Self::OF_KW,
        Self::TRUE_KW,
        Self::FALSE_KW,
        Self::NULL_KW,
        Self::ELSE_KW,
        Self::RAW_TEXT,
        Self::EOF,
        Self::ERROR,
        Self::SOURCE_FILE,
        Self::BLOCK,
        Self::STYLE_RULE,
        Self::DECLARATION,
        Self::HACK,
        Self::VARIABLE_DECL,
        Self::FLAG,
        Self::INTERPOLATED_COMMENT,
        Self::EMPTY_STMT,
        Self::NAMESPACE,
        Self::NAME,
        Self::INTERPOLATED_NAME,
        Self::INTERPOLATION,
        Self::USE_RULE,
        Self::USE_ALIAS,
        Self::FORWARD_RULE,
        Self::FORWARD_PREFIX,
        Self::MEMBER_FILTER,
        Self::CONFIGURATION,
        Self::CONFIGURED_VARIABLE,
        Self::IMPORT_RULE,
        Self::IMPORT,
        Self::UNQUOTED_IMPORT,
        Self::IMPORT_MODIFIERS,
        Self::IMPORT_SUPPORTS,
        Self::MIXIN_RULE,
        Self::INCLUDE_RULE,
        Self::USING_CLAUSE,
        Self::CONTENT_RULE,
        Self::FUNCTION_RULE,
        Self::RETURN_RULE,
        Self::PARAMETERS,
        Self::PARAMETER,
        Self::IF_RULE,
        Self::ELSE_CLAUSE,
        Self::EACH_RULE,
        Self::FOR_RULE,
        Self::WHILE_RULE,
        Self::EXTEND_RULE,
        Self::AT_ROOT_RULE,
        Self::DEBUG_RULE,
        Self::WARN_RULE,
        Self::ERROR_RULE,
        Self::MEDIA_RULE,
        Self::SUPPORTS_RULE,
        Self::CSS_AT_RULE,
        Self::MEDIA_QUERY_LIST,
        Self::MEDIA_TYPE_QUERY,
        Self::MEDIA_MODIFIER,
        Self::NOT_CONDITION,
        Self::LOGIC_CONDITION,
        Self::PAREN_CONDITION,
        Self::FEATURE_CONDITION,
        Self::RANGE_CONDITION,
        Self::FUNCTION_CONDITION,
        Self::SASS_CONDITION,
        Self::RAW_CONDITION,
        Self::SELECTOR_LIST,
        Self::COMPLEX_SELECTOR,
        Self::COMPOUND_SELECTOR,
        Self::TYPE_SELECTOR,
        Self::SELECTOR_NAMESPACE,
        Self::CLASS_SELECTOR,
        Self::ID_SELECTOR,
        Self::PLACEHOLDER_SELECTOR,
        Self::PARENT_SELECTOR,
        Self::ATTRIBUTE_SELECTOR,
        Self::ATTRIBUTE_MODIFIER,
        Self::PSEUDO_SELECTOR,
        Self::KEYFRAME_SELECTOR,
        Self::RAW_SELECTOR,
        Self::NUMBER_LITERAL,
        Self::COLOR,
        Self::LITERAL,
        Self::STRING_LITERAL,
        Self::INTERPOLATED_STRING,
        Self::HASH_WORD,
        Self::UNICODE_RANGE_LITERAL,
        Self::IMPORTANT,
        Self::VARIABLE_REF,
        Self::PARENT_REF,
        Self::FUNCTION_CALL,
        Self::ARGUMENTS,
        Self::NAMED_ARGUMENT,
        Self::REST_ARGUMENT,
        Self::SPECIAL_FUNCTION,
        Self::URL,
        Self::IF_EXPR,
        Self::IF_BRANCH,
        Self::UNARY_EXPR,
        Self::BINARY_EXPR,
        Self::PAREN_EXPR,
        Self::SPACE_LIST,
        Self::COMMA_LIST,
        Self::BRACKETED_LIST,
        Self::MAP,
        Self::MAP_ENTRY,
        Self::RAW_VALUE,
        Self::LAYER_NAME_LIST,
        Self::LAYER_NAME,
        Self::CONTAINER_QUERY_LIST,
        Self::CONTAINER_QUERY,
        Self::CONTAINER_NAME,
    ];

    pub(crate) const NAMES: &[&str] = &[
        "WHITESPACE",
        "BOM",
        "LINE_COMMENT",
        "BLOCK_COMMENT",
        "DOC_COMMENT",
        "IDENT",
        "VARIABLE",
        "AT_KEYWORD",
        "HASH_NAME",
        "NUMBER",
        "STRING",
        "STRING_OPEN",
        "STRING_TEXT",
        "STRING_CLOSE",
        "NAME_PART",
        "URL_TEXT",
        "COMMENT_TEXT",
        "UNICODE_RANGE",
        "UNKNOWN",
        "L_PAREN",
        "R_PAREN",
        "L_BRACKET",
        "R_BRACKET",
        "L_BRACE",
        "R_BRACE",
        "HASH_BRACE",
        "COMMA",
        "SEMICOLON",
        "COLON",
        "DOT",
        "ELLIPSIS",
        "AT",
        "HASH",
        "DOLLAR",
        "BANG",
        "AMP",
        "TILDE",
        "PIPE",
        "PLUS",
        "MINUS",
        "STAR",
        "SLASH",
        "PERCENT",
        "EQ",
        "EQ_EQ",
        "BANG_EQ",
        "LT",
        "GT",
        "LT_EQ",
        "GT_EQ",
        "TILDE_EQ",
        "PIPE_EQ",
        "CARET_EQ",
        "DOLLAR_EQ",
        "STAR_EQ",
        "NEWLINE",
        "SELECTOR_ESCAPE",
        "AS_KW",
        "SHOW_KW",
        "HIDE_KW",
        "WITH_KW",
        "SUPPORTS_KW",
        "USING_KW",
        "IF_KW",
        "IN_KW",
        "FROM_KW",
        "THROUGH_KW",
        "TO_KW",
        "AND_KW",
        "NOT_KW",
        "OR_KW",
        "SASS_KW",
        "OF_KW",
        "TRUE_KW",
        "FALSE_KW",
        "NULL_KW",
        "ELSE_KW",
        "RAW_TEXT",
        "EOF",
        "ERROR",
        "SOURCE_FILE",
        "BLOCK",
        "STYLE_RULE",
        "DECLARATION",
        "HACK",
        "VARIABLE_DECL",
        "FLAG",
        "INTERPOLATED_COMMENT",
        "EMPTY_STMT",
        "NAMESPACE",
        "NAME",
        "INTERPOLATED_NAME",
        "INTERPOLATION",
        "USE_RULE",
        "USE_ALIAS",
        "FORWARD_RULE",
        "FORWARD_PREFIX",
        "MEMBER_FILTER",
        "CONFIGURATION",
        "CONFIGURED_VARIABLE",
        "IMPORT_RULE",
        "IMPORT",
        "UNQUOTED_IMPORT",
        "IMPORT_MODIFIERS",
        "IMPORT_SUPPORTS",
        "MIXIN_RULE",
        "INCLUDE_RULE",
        "USING_CLAUSE",
        "CONTENT_RULE",
        "FUNCTION_RULE",
        "RETURN_RULE",
        "PARAMETERS",
        "PARAMETER",
        "IF_RULE",
        "ELSE_CLAUSE",
        "EACH_RULE",
        "FOR_RULE",
        "WHILE_RULE",
        "EXTEND_RULE",
        "AT_ROOT_RULE",
        "DEBUG_RULE",
        "WARN_RULE",
        "ERROR_RULE",
        "MEDIA_RULE",
        "SUPPORTS_RULE",
        "CSS_AT_RULE",
        "MEDIA_QUERY_LIST",
        "MEDIA_TYPE_QUERY",
        "MEDIA_MODIFIER",
        "NOT_CONDITION",
        "LOGIC_CONDITION",
        "PAREN_CONDITION",
        "FEATURE_CONDITION",
        "RANGE_CONDITION",
        "FUNCTION_CONDITION",
        "SASS_CONDITION",
        "RAW_CONDITION",
        "SELECTOR_LIST",
        "COMPLEX_SELECTOR",
        "COMPOUND_SELECTOR",
        "TYPE_SELECTOR",
        "SELECTOR_NAMESPACE",
        "CLASS_SELECTOR",
        "ID_SELECTOR",
        "PLACEHOLDER_SELECTOR",
        "PARENT_SELECTOR",
        "ATTRIBUTE_SELECTOR",
        "ATTRIBUTE_MODIFIER",
        "PSEUDO_SELECTOR",
        "KEYFRAME_SELECTOR",
        "RAW_SELECTOR",
        "NUMBER_LITERAL",
        "COLOR",
        "LITERAL",
        "STRING_LITERAL",
        "INTERPOLATED_STRING",
        "HASH_WORD",
        "UNICODE_RANGE_LITERAL",
        "IMPORTANT",
        "VARIABLE_REF",
        "PARENT_REF",
        "FUNCTION_CALL",
        "ARGUMENTS",
        "NAMED_ARGUMENT",
        "REST_ARGUMENT",
        "SPECIAL_FUNCTION",
        "URL",
        "IF_EXPR",
        "IF_BRANCH",
        "UNARY_EXPR",
        "BINARY_EXPR",
        "PAREN_EXPR",
        "SPACE_LIST",
        "COMMA_LIST",
        "BRACKETED_LIST",
        "MAP",
        "MAP_ENTRY",
        "RAW_VALUE",
        "LAYER_NAME_LIST",
        "LAYER_NAME",
        "CONTAINER_QUERY_LIST",
        "CONTAINER_QUERY",
        "CONTAINER_NAME",
    ];

    pub(crate) const fn fixed_text(self) -> Option<&'static str> {
        match self {
            Self::L_PAREN => Some("("),
            Self::R_PAREN => Some(")"),
            Self::L_BRACKET => Some("["),
            Self::R_BRACKET => Some("]"),
            Self::L_BRACE => Some("{"),
            Self::R_BRACE => Some("}"),
            Self::HASH_BRACE => Some("#{"),
            Self::COMMA => Some(","),
            Self::SEMICOLON => Some(";"),
            Self::COLON => Some(":"),
            Self::DOT => Some("."),
            Self::ELLIPSIS => Some("..."),
            Self::AT => Some("@"),
            Self::HASH => Some("#"),
            Self::DOLLAR => Some("$"),
            Self::BANG => Some("!"),
            Self::AMP => Some("&"),
            Self::TILDE => Some("~"),
            Self::PIPE => Some("|"),
            Self::PLUS => Some("+"),
            Self::MINUS => Some("-"),
            Self::STAR => Some("*"),
            Self::SLASH => Some("/"),
            Self::PERCENT => Some("%"),
            Self::EQ => Some("="),
            Self::EQ_EQ => Some("=="),
            Self::BANG_EQ => Some("!="),
            Self::LT => Some("<"),
            Self::GT => Some(">"),
            Self::LT_EQ => Some("<="),
            Self::GT_EQ => Some(">="),
            Self::TILDE_EQ => Some("~="),
            Self::PIPE_EQ => Some("|="),
            Self::CARET_EQ => Some("^="),
            Self::DOLLAR_EQ => Some("$="),
            Self::STAR_EQ => Some("*="),
            Self::AS_KW => Some("as"),
            Self::SHOW_KW => Some("show"),
            Self::HIDE_KW => Some("hide"),
            Self::WITH_KW => Some("with"),
            Self::SUPPORTS_KW => Some("supports"),
            Self::USING_KW => Some("using"),
            Self::IF_KW => Some("if"),
            Self::IN_KW => Some("in"),
            Self::FROM_KW => Some("from"),
            Self::THROUGH_KW => Some("through"),
            Self::TO_KW => Some("to"),
            Self::AND_KW => Some("and"),
            Self::NOT_KW => Some("not"),
            Self::OR_KW => Some("or"),
            Self::SASS_KW => Some("sass"),
            Self::OF_KW => Some("of"),
            Self::TRUE_KW => Some("true"),
            Self::FALSE_KW => Some("false"),
            Self::NULL_KW => Some("null"),
            Self::ELSE_KW => Some("else"),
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
            TokenKind::BlockComment => Self::BLOCK_COMMENT,
            TokenKind::DocComment => Self::DOC_COMMENT,
            TokenKind::Ident => Self::IDENT,
            TokenKind::Variable => Self::VARIABLE,
            TokenKind::AtKeyword => Self::AT_KEYWORD,
            TokenKind::HashName => Self::HASH_NAME,
            TokenKind::Number => Self::NUMBER,
            TokenKind::String => Self::STRING,
            TokenKind::StringOpen => Self::STRING_OPEN,
            TokenKind::StringText => Self::STRING_TEXT,
            TokenKind::StringClose => Self::STRING_CLOSE,
            TokenKind::NamePart => Self::NAME_PART,
            TokenKind::UrlText => Self::URL_TEXT,
            TokenKind::CommentText => Self::COMMENT_TEXT,
            TokenKind::UnicodeRange => Self::UNICODE_RANGE,
            TokenKind::Unknown => Self::UNKNOWN,
            TokenKind::LParen => Self::L_PAREN,
            TokenKind::RParen => Self::R_PAREN,
            TokenKind::LBracket => Self::L_BRACKET,
            TokenKind::RBracket => Self::R_BRACKET,
            TokenKind::LBrace => Self::L_BRACE,
            TokenKind::RBrace => Self::R_BRACE,
            TokenKind::HashBrace => Self::HASH_BRACE,
            TokenKind::Comma => Self::COMMA,
            TokenKind::Semicolon => Self::SEMICOLON,
            TokenKind::Colon => Self::COLON,
            TokenKind::Dot => Self::DOT,
            TokenKind::Ellipsis => Self::ELLIPSIS,
            TokenKind::At => Self::AT,
            TokenKind::Hash => Self::HASH,
            TokenKind::Dollar => Self::DOLLAR,
            TokenKind::Bang => Self::BANG,
            TokenKind::Amp => Self::AMP,
            TokenKind::Tilde => Self::TILDE,
            TokenKind::Pipe => Self::PIPE,
            TokenKind::Plus => Self::PLUS,
            TokenKind::Minus => Self::MINUS,
            TokenKind::Star => Self::STAR,
            TokenKind::Slash => Self::SLASH,
            TokenKind::Percent => Self::PERCENT,
            TokenKind::Eq => Self::EQ,
            TokenKind::EqEq => Self::EQ_EQ,
            TokenKind::BangEq => Self::BANG_EQ,
            TokenKind::Lt => Self::LT,
            TokenKind::Gt => Self::GT,
            TokenKind::LtEq => Self::LT_EQ,
            TokenKind::GtEq => Self::GT_EQ,
            TokenKind::TildeEq => Self::TILDE_EQ,
            TokenKind::PipeEq => Self::PIPE_EQ,
            TokenKind::CaretEq => Self::CARET_EQ,
            TokenKind::DollarEq => Self::DOLLAR_EQ,
            TokenKind::StarEq => Self::STAR_EQ,
            _ => Self::UNKNOWN,
        }
    }
}
