//! Generated from `grammar/sass.ungram` by `cargo run -p tercet-grammar`. Do not edit.

use crate::AstNode;
use crate::ast::{find, node, node_enum};
use crate::layout::Role;
use crate::sass::{
    Sass as Lang,
    SyntaxKind::{self, *},
    SyntaxToken,
};

node! {
    /// A stylesheet.
    ///
    /// ```text
    /// SourceFile = statements:Stmt*
    /// ```
    SourceFile = SOURCE_FILE
}

impl SourceFile {
    /// Each [`Stmt`].
    pub fn statements(&self) -> impl Iterator<Item = Stmt> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// The statements in braces, or indented beneath a line.
    ///
    /// ```text
    /// Block = '{' statements:Stmt* '}' | statements:Stmt statements:Stmt*
    /// ```
    Block = BLOCK
}

impl Block {
    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`Stmt`].
    pub fn statements(&self) -> impl Iterator<Item = Stmt> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node_enum! {
    /// A statement.
    ///
    /// ```text
    /// Stmt =
    ///   StyleRule | Declaration | VariableDecl | InterpolatedComment | EmptyStmt
    /// | UseRule | ForwardRule | ImportRule | MixinRule | IncludeRule | ContentRule
    /// | FunctionRule | ReturnRule | IfRule | EachRule | ForRule | WhileRule
    /// | ExtendRule | AtRootRule | DebugRule | WarnRule | ErrorRule
    /// | MediaRule | SupportsRule | CssAtRule
    /// ```
    Stmt {
        StyleRule,
        Declaration,
        VariableDecl,
        InterpolatedComment,
        EmptyStmt,
        UseRule,
        ForwardRule,
        ImportRule,
        MixinRule,
        IncludeRule,
        ContentRule,
        FunctionRule,
        ReturnRule,
        IfRule,
        EachRule,
        ForRule,
        WhileRule,
        ExtendRule,
        AtRootRule,
        DebugRule,
        WarnRule,
        ErrorRule,
        MediaRule,
        SupportsRule,
        CssAtRule,
    }
}

node! {
    /// `a:hover { ... }`. In the indented syntax a `\` may mark the line as a selector.
    ///
    /// ```text
    /// StyleRule = '#selector_escape'? Selector Block?
    /// ```
    StyleRule = STYLE_RULE
}

impl StyleRule {
    /// The `SELECTOR_ESCAPE` token.
    pub fn selector_escape_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SELECTOR_ESCAPE]).next()
    }

    /// The [`Selector`].
    pub fn selector(&self) -> Option<Selector> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn block(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A property with its value, its nested properties, or both. The value of a custom property is a
    /// `RawValue`.
    ///
    /// ```text
    /// Declaration = Hack? name:AnyName ':' value:Expr? nested:Block? ';'?
    /// ```
    Declaration = DECLARATION
}

impl Declaration {
    /// The [`Hack`].
    pub fn hack(&self) -> Option<Hack> {
        find::nodes(&self.0).next()
    }

    /// The [`AnyName`] before `:`.
    pub fn name(&self) -> Option<AnyName> {
        find::nodes_between(&self.0, &[], &[COLON]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`] after `:`.
    pub fn value(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[COLON], &[]).next()
    }

    /// The [`Block`].
    pub fn nested(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// The punctuation of `*zoom: 1`, which hides a property from all but old browsers.
    ///
    /// ```text
    /// Hack = mark:('*' | ':' | '.' | '#')
    /// ```
    Hack = HACK
}

impl Hack {
    /// The `*` or `:` or `.` or `#` token.
    pub fn mark(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STAR, COLON, DOT, HASH]).next()
    }
}

node! {
    /// `$width: 1px !default;`
    ///
    /// ```text
    /// VariableDecl = Namespace? name:'#variable' ':' value:Expr Flag* ';'?
    /// ```
    VariableDecl = VARIABLE_DECL
}

impl VariableDecl {
    /// The [`Namespace`].
    pub fn namespace(&self) -> Option<Namespace> {
        find::nodes(&self.0).next()
    }

    /// The `VARIABLE` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VARIABLE]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`].
    pub fn value(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// Each [`Flag`].
    pub fn flags(&self) -> impl Iterator<Item = Flag> + use<> {
        find::nodes(&self.0)
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `!default`, `!global` or `!optional`
    ///
    /// ```text
    /// Flag = '!' name:'#ident'
    /// ```
    Flag = FLAG
}

impl Flag {
    /// The `!` token.
    pub fn bang_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[BANG]).next()
    }

    /// The `IDENT` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }
}

node! {
    /// A comment between statements that has an interpolation. Any other comment is trivia.
    ///
    /// ```text
    /// InterpolatedComment = (texts:'#comment_text' | Interpolation)*
    /// ```
    InterpolatedComment = INTERPOLATED_COMMENT
}

impl InterpolatedComment {
    /// Each `COMMENT_TEXT` token.
    pub fn texts(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[COMMENT_TEXT])
    }

    /// Each [`Interpolation`].
    pub fn interpolations(&self) -> impl Iterator<Item = Interpolation> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// A lone `;`.
    ///
    /// ```text
    /// EmptyStmt = ';'
    /// ```
    EmptyStmt = EMPTY_STMT
}

impl EmptyStmt {
    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// The `module.` before a member's name.
    ///
    /// ```text
    /// Namespace = '#ident' '.'
    /// ```
    Namespace = NAMESPACE
}

impl Namespace {
    /// The `IDENT` token.
    pub fn ident_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }
}

node_enum! {
    /// A name that may have interpolations.
    ///
    /// ```text
    /// AnyName = Name | InterpolatedName | Interpolation
    /// ```
    AnyName {
        Name,
        InterpolatedName,
        Interpolation,
    }
}

node! {
    /// An identifier. As a value, it is an unquoted string or a colour's name.
    ///
    /// ```text
    /// Name = '#ident'
    /// ```
    Name = NAME
}

impl Name {
    /// The `IDENT` token.
    pub fn ident_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }
}

node! {
    /// `border-#{$side}-width`
    ///
    /// ```text
    /// InterpolatedName = (parts:'#name_part' | Interpolation)*
    /// ```
    InterpolatedName = INTERPOLATED_NAME
}

impl InterpolatedName {
    /// Each `NAME_PART` token.
    pub fn parts(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[NAME_PART])
    }

    /// Each [`Interpolation`].
    pub fn interpolations(&self) -> impl Iterator<Item = Interpolation> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `#{$expression}`
    ///
    /// ```text
    /// Interpolation = '#{' Expr '}'
    /// ```
    Interpolation = INTERPOLATION
}

impl Interpolation {
    /// The `#{` token.
    pub fn hash_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HASH_BRACE]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node! {
    /// `@use "theme" as t with ($dark: true);`
    ///
    /// ```text
    /// UseRule = '#at_keyword' url:StringLiteral UseAlias? Configuration? ';'?
    /// ```
    UseRule = USE_RULE
}

impl UseRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`StringLiteral`].
    pub fn url(&self) -> Option<StringLiteral> {
        find::nodes(&self.0).next()
    }

    /// The [`UseAlias`].
    pub fn use_alias(&self) -> Option<UseAlias> {
        find::nodes(&self.0).next()
    }

    /// The [`Configuration`].
    pub fn configuration(&self) -> Option<Configuration> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `as name` or `as *`
    ///
    /// ```text
    /// UseAlias = 'as' (Name | '*')
    /// ```
    UseAlias = USE_ALIAS
}

impl UseAlias {
    /// The `as` token.
    pub fn as_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AS_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `*` token.
    pub fn star_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STAR]).next()
    }
}

node! {
    /// `@forward "list" as list-* hide reset;`
    ///
    /// ```text
    /// ForwardRule = '#at_keyword' url:StringLiteral ForwardPrefix? MemberFilter? Configuration? ';'?
    /// ```
    ForwardRule = FORWARD_RULE
}

impl ForwardRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`StringLiteral`].
    pub fn url(&self) -> Option<StringLiteral> {
        find::nodes(&self.0).next()
    }

    /// The [`ForwardPrefix`].
    pub fn forward_prefix(&self) -> Option<ForwardPrefix> {
        find::nodes(&self.0).next()
    }

    /// The [`MemberFilter`].
    pub fn member_filter(&self) -> Option<MemberFilter> {
        find::nodes(&self.0).next()
    }

    /// The [`Configuration`].
    pub fn configuration(&self) -> Option<Configuration> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `as prefix-*`
    ///
    /// ```text
    /// ForwardPrefix = 'as' Name '*'
    /// ```
    ForwardPrefix = FORWARD_PREFIX
}

impl ForwardPrefix {
    /// The `as` token.
    pub fn as_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AS_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `*` token.
    pub fn star_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STAR]).next()
    }
}

node! {
    /// `show a, $b` or `hide a, $b`
    ///
    /// ```text
    /// MemberFilter = ('show' | 'hide') (Name | VariableRef) (',' (Name | VariableRef))*
    /// ```
    MemberFilter = MEMBER_FILTER
}

impl MemberFilter {
    /// The `show` token.
    pub fn show_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SHOW_KW]).next()
    }

    /// The `hide` token.
    pub fn hide_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HIDE_KW]).next()
    }

    /// Each [`Name`].
    pub fn names(&self) -> impl Iterator<Item = Name> + use<> {
        find::nodes(&self.0)
    }

    /// Each [`VariableRef`].
    pub fn variable_refs(&self) -> impl Iterator<Item = VariableRef> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `with ($a: 1, $b: 2)`
    ///
    /// ```text
    /// Configuration = 'with' '(' variables:ConfiguredVariable (',' variables:ConfiguredVariable)* ','? ')'
    /// ```
    Configuration = CONFIGURATION
}

impl Configuration {
    /// The `with` token.
    pub fn with_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[WITH_KW]).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`ConfiguredVariable`].
    pub fn variables(&self) -> impl Iterator<Item = ConfiguredVariable> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// One variable of a `with` clause.
    ///
    /// ```text
    /// ConfiguredVariable = name:'#variable' ':' value:Expr Flag?
    /// ```
    ConfiguredVariable = CONFIGURED_VARIABLE
}

impl ConfiguredVariable {
    /// The `VARIABLE` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VARIABLE]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`].
    pub fn value(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The [`Flag`].
    pub fn flag(&self) -> Option<Flag> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@import "a", "b";`
    ///
    /// ```text
    /// ImportRule = '#at_keyword' Import (',' Import)* ';'?
    /// ```
    ImportRule = IMPORT_RULE
}

impl ImportRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// Each [`Import`].
    pub fn imports(&self) -> impl Iterator<Item = Import> + use<> {
        find::nodes(&self.0)
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// One argument of `@import`.
    ///
    /// ```text
    /// Import = url:ImportUrl modifiers:ImportModifiers?
    /// ```
    Import = IMPORT
}

impl Import {
    /// The [`ImportUrl`].
    pub fn url(&self) -> Option<ImportUrl> {
        find::nodes(&self.0).next()
    }

    /// The [`ImportModifiers`].
    pub fn modifiers(&self) -> Option<ImportModifiers> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// What an `@import` refers to. The call is `url("...")`.
    ///
    /// ```text
    /// ImportUrl = StringLiteral | InterpolatedString | UnquotedImport | Url | FunctionCall
    /// ```
    ImportUrl {
        StringLiteral,
        InterpolatedString,
        UnquotedImport,
        Url,
        FunctionCall,
    }
}

node! {
    /// The `a` of `@import a`, in the indented syntax.
    ///
    /// ```text
    /// UnquotedImport = '#url_text'
    /// ```
    UnquotedImport = UNQUOTED_IMPORT
}

impl UnquotedImport {
    /// The `URL_TEXT` token.
    pub fn url_text_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[URL_TEXT]).next()
    }
}

node! {
    /// `layer(base) supports(display: grid) screen`, any of which makes an import plain CSS.
    ///
    /// ```text
    /// ImportModifiers =
    ///   (AnyName | FunctionCondition | supports_conditions:ImportSupports)* ','? MediaQueryList?
    /// ```
    ImportModifiers = IMPORT_MODIFIERS
}

impl ImportModifiers {
    /// Each [`AnyName`].
    pub fn any_names(&self) -> impl Iterator<Item = AnyName> + use<> {
        find::nodes(&self.0)
    }

    /// Each [`FunctionCondition`].
    pub fn function_conditions(&self) -> impl Iterator<Item = FunctionCondition> + use<> {
        find::nodes(&self.0)
    }

    /// Each [`ImportSupports`].
    pub fn supports_conditions(&self) -> impl Iterator<Item = ImportSupports> + use<> {
        find::nodes(&self.0)
    }

    /// The `,` token.
    pub fn comma_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COMMA]).next()
    }

    /// The [`MediaQueryList`].
    pub fn media_query_list(&self) -> Option<MediaQueryList> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `supports(display: grid)`
    ///
    /// ```text
    /// ImportSupports = 'supports' Condition
    /// ```
    ImportSupports = IMPORT_SUPPORTS
}

impl ImportSupports {
    /// The `supports` token.
    pub fn supports_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SUPPORTS_KW]).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@mixin name($a) { ... }`, or in the indented syntax `=name($a)`.
    ///
    /// ```text
    /// MixinRule = ('#at_keyword' | '=') Name Parameters? body:Block?
    /// ```
    MixinRule = MIXIN_RULE
}

impl MixinRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@include name(1) { ... }`, or in the indented syntax `+name(1)`.
    ///
    /// ```text
    /// IncludeRule = ('#at_keyword' | '+') Namespace? Name Arguments? UsingClause? content:Block? ';'?
    /// ```
    IncludeRule = INCLUDE_RULE
}

impl IncludeRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The `+` token.
    pub fn plus_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[PLUS]).next()
    }

    /// The [`Namespace`].
    pub fn namespace(&self) -> Option<Namespace> {
        find::nodes(&self.0).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }

    /// The [`UsingClause`].
    pub fn using_clause(&self) -> Option<UsingClause> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn content(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `using ($slide)`
    ///
    /// ```text
    /// UsingClause = 'using' Parameters
    /// ```
    UsingClause = USING_CLAUSE
}

impl UsingClause {
    /// The `using` token.
    pub fn using_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[USING_KW]).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@content(1);`
    ///
    /// ```text
    /// ContentRule = '#at_keyword' Arguments? ';'?
    /// ```
    ContentRule = CONTENT_RULE
}

impl ContentRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `@function name($a) { ... }`
    ///
    /// ```text
    /// FunctionRule = '#at_keyword' Name Parameters body:Block?
    /// ```
    FunctionRule = FUNCTION_RULE
}

impl FunctionRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@return $a;`
    ///
    /// ```text
    /// ReturnRule = '#at_keyword' Expr ';'?
    /// ```
    ReturnRule = RETURN_RULE
}

impl ReturnRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// A parameter list.
    ///
    /// ```text
    /// Parameters = '(' (Parameter (',' Parameter)* ','?)? ')'
    /// ```
    Parameters = PARAMETERS
}

impl Parameters {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`Parameter`].
    pub fn parameters(&self) -> impl Iterator<Item = Parameter> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `$a`, `$a: 1` or `$rest...`
    ///
    /// ```text
    /// Parameter = name:'#variable' (':' default_value:Expr | '...')?
    /// ```
    Parameter = PARAMETER
}

impl Parameter {
    /// The `VARIABLE` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VARIABLE]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`].
    pub fn default_value(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `...` token.
    pub fn ellipsis_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELLIPSIS]).next()
    }
}

node! {
    /// `@if` with all its `@else` clauses.
    ///
    /// ```text
    /// IfRule = '#at_keyword' condition:Expr body:Block? ElseClause*
    /// ```
    IfRule = IF_RULE
}

impl IfRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Expr`].
    pub fn condition(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }

    /// Each [`ElseClause`].
    pub fn else_clauses(&self) -> impl Iterator<Item = ElseClause> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `@else` or `@else if`, which was once also written `@elseif`.
    ///
    /// ```text
    /// ElseClause = '#at_keyword' ('if'? condition:Expr)? body:Block?
    /// ```
    ElseClause = ELSE_CLAUSE
}

impl ElseClause {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The `if` token.
    pub fn if_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IF_KW]).next()
    }

    /// The [`Expr`].
    pub fn condition(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@each $key, $value in $map { ... }`
    ///
    /// ```text
    /// EachRule = '#at_keyword' variables:'#variable' (',' variables:'#variable')* 'in' list:Expr body:Block?
    /// ```
    EachRule = EACH_RULE
}

impl EachRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// Each `VARIABLE` token.
    pub fn variables(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[VARIABLE])
    }

    /// The `in` token.
    pub fn in_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IN_KW]).next()
    }

    /// The [`Expr`].
    pub fn list(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@for $i from 1 through 3 { ... }`
    ///
    /// ```text
    /// ForRule = '#at_keyword' '#variable' 'from' start:Expr bound:('through' | 'to') end:Expr body:Block?
    /// ```
    ForRule = FOR_RULE
}

impl ForRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The `VARIABLE` token.
    pub fn variable_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VARIABLE]).next()
    }

    /// The `from` token.
    pub fn from_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FROM_KW]).next()
    }

    /// The [`Expr`] before `through` or `to`.
    pub fn start(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[], &[THROUGH_KW, TO_KW]).next()
    }

    /// The `through` or `to` token.
    pub fn bound(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[THROUGH_KW, TO_KW]).next()
    }

    /// The [`Expr`] after `through` or `to`.
    pub fn end(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[THROUGH_KW, TO_KW], &[]).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@while $i > 0 { ... }`
    ///
    /// ```text
    /// WhileRule = '#at_keyword' condition:Expr body:Block?
    /// ```
    WhileRule = WHILE_RULE
}

impl WhileRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Expr`].
    pub fn condition(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@extend .a !optional;`
    ///
    /// ```text
    /// ExtendRule = '#at_keyword' Selector Flag? ';'?
    /// ```
    ExtendRule = EXTEND_RULE
}

impl ExtendRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Selector`].
    pub fn selector(&self) -> Option<Selector> {
        find::nodes(&self.0).next()
    }

    /// The [`Flag`].
    pub fn flag(&self) -> Option<Flag> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `@at-root (without: media) { ... }` or `@at-root .a { ... }`
    ///
    /// ```text
    /// AtRootRule = '#at_keyword' (query:FeatureCondition? body:Block? | StyleRule)
    /// ```
    AtRootRule = AT_ROOT_RULE
}

impl AtRootRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`FeatureCondition`].
    pub fn query(&self) -> Option<FeatureCondition> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }

    /// The [`StyleRule`].
    pub fn style_rule(&self) -> Option<StyleRule> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@debug $a;`
    ///
    /// ```text
    /// DebugRule = '#at_keyword' Expr ';'?
    /// ```
    DebugRule = DEBUG_RULE
}

impl DebugRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `@warn "...";`
    ///
    /// ```text
    /// WarnRule = '#at_keyword' Expr ';'?
    /// ```
    WarnRule = WARN_RULE
}

impl WarnRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `@error "...";`
    ///
    /// ```text
    /// ErrorRule = '#at_keyword' Expr ';'?
    /// ```
    ErrorRule = ERROR_RULE
}

impl ErrorRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `@media screen and (min-width: 1px) { ... }`
    ///
    /// ```text
    /// MediaRule = '#at_keyword' queries:MediaQueryList body:Block?
    /// ```
    MediaRule = MEDIA_RULE
}

impl MediaRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`MediaQueryList`].
    pub fn queries(&self) -> Option<MediaQueryList> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `@supports (display: grid) { ... }`
    ///
    /// ```text
    /// SupportsRule = '#at_keyword' Condition body:Block?
    /// ```
    SupportsRule = SUPPORTS_RULE
}

impl SupportsRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// An at-rule that Sass passes through, such as `@keyframes`, `@layer` or `@font-face`.
    ///
    /// ```text
    /// CssAtRule = ('#at_keyword' | '@' name:AnyName) prelude:RawValue? body:Block? ';'?
    /// ```
    CssAtRule = CSS_AT_RULE
}

impl CssAtRule {
    /// The `AT_KEYWORD` token.
    pub fn at_keyword_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT_KEYWORD]).next()
    }

    /// The `@` token.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT]).next()
    }

    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }

    /// The [`RawValue`].
    pub fn prelude(&self) -> Option<RawValue> {
        find::nodes(&self.0).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// Media queries between commas.
    ///
    /// ```text
    /// MediaQueryList = queries:MediaQuery (',' queries:MediaQuery)*
    /// ```
    MediaQueryList = MEDIA_QUERY_LIST
}

impl MediaQueryList {
    /// Each [`MediaQuery`].
    pub fn queries(&self) -> impl Iterator<Item = MediaQuery> + use<> {
        find::nodes(&self.0)
    }
}

node_enum! {
    /// One media query.
    ///
    /// ```text
    /// MediaQuery = MediaTypeQuery | Condition
    /// ```
    MediaQuery {
        MediaTypeQuery,
        Condition,
    }
}

node! {
    /// `only screen and (color)`
    ///
    /// ```text
    /// MediaTypeQuery = modifier:MediaModifier? media_type:AnyName ('and' Condition)?
    /// ```
    MediaTypeQuery = MEDIA_TYPE_QUERY
}

impl MediaTypeQuery {
    /// The [`MediaModifier`].
    pub fn modifier(&self) -> Option<MediaModifier> {
        find::nodes(&self.0).next()
    }

    /// The [`AnyName`] before `and`.
    pub fn media_type(&self) -> Option<AnyName> {
        find::nodes_between(&self.0, &[], &[AND_KW]).next()
    }

    /// The `and` token.
    pub fn and_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AND_KW]).next()
    }

    /// The [`Condition`] after `and`.
    pub fn condition(&self) -> Option<Condition> {
        find::nodes_between(&self.0, &[AND_KW], &[]).next()
    }
}

node! {
    /// The `only` or `not` before a media type.
    ///
    /// ```text
    /// MediaModifier = AnyName
    /// ```
    MediaModifier = MEDIA_MODIFIER
}

impl MediaModifier {
    /// The [`AnyName`].
    pub fn any_name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// A condition of `@media`, `@container`, `@supports` or CSS's `if()`.
    ///
    /// ```text
    /// Condition =
    ///   NotCondition | LogicCondition | ParenCondition | FeatureCondition | RangeCondition
    /// | FunctionCondition | SassCondition | RawCondition | Interpolation
    /// ```
    Condition {
        NotCondition,
        LogicCondition,
        ParenCondition,
        FeatureCondition,
        RangeCondition,
        FunctionCondition,
        SassCondition,
        RawCondition,
        Interpolation,
    }
}

node! {
    /// `not (color)`
    ///
    /// ```text
    /// NotCondition = 'not' Condition
    /// ```
    NotCondition = NOT_CONDITION
}

impl NotCondition {
    /// The `not` token.
    pub fn not_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[NOT_KW]).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// Conditions joined by `and`, or by `or`. In `if()`, a `var()` may stand where an operator would.
    ///
    /// ```text
    /// LogicCondition =
    ///   operands:Condition operators:('and' | 'or')? operands:Condition
    ///   (operators:('and' | 'or')? operands:Condition)*
    /// ```
    LogicCondition = LOGIC_CONDITION
}

impl LogicCondition {
    /// Each [`Condition`].
    pub fn operands(&self) -> impl Iterator<Item = Condition> + use<> {
        find::nodes(&self.0)
    }

    /// Each `and` or `or` token.
    pub fn operators(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[AND_KW, OR_KW])
    }
}

node! {
    /// A condition in parentheses.
    ///
    /// ```text
    /// ParenCondition = '(' Condition ')'
    /// ```
    ParenCondition = PAREN_CONDITION
}

impl ParenCondition {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `(color)` or `(min-width: 1px)`
    ///
    /// ```text
    /// FeatureCondition = '(' name:Expr (':' value:Expr?)? ')'
    /// ```
    FeatureCondition = FEATURE_CONDITION
}

impl FeatureCondition {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`Expr`] before `:`.
    pub fn name(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[], &[COLON]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`] after `:`.
    pub fn value(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[COLON], &[]).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `(1px < width <= 2px)`
    ///
    /// ```text
    /// RangeCondition = '(' operands:Expr (operators:comparison operands:Expr)* ')'
    /// ```
    RangeCondition = RANGE_CONDITION
}

impl RangeCondition {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`Expr`].
    pub fn operands(&self) -> impl Iterator<Item = Expr> + use<> {
        find::nodes(&self.0)
    }

    /// Each `<` or `<=` or `>` or `>=` or `=` token.
    pub fn operators(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[LT, LT_EQ, GT, GT_EQ, EQ])
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `selector(a > b)`, `style(--dark)`
    ///
    /// ```text
    /// FunctionCondition = name:AnyName '(' arguments:RawValue? ')'
    /// ```
    FunctionCondition = FUNCTION_CONDITION
}

impl FunctionCondition {
    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`RawValue`].
    pub fn arguments(&self) -> Option<RawValue> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `sass($flag)`, in `if()`.
    ///
    /// ```text
    /// SassCondition = 'sass' '(' Expr ')'
    /// ```
    SassCondition = SASS_CONDITION
}

impl SassCondition {
    /// The `sass` token.
    pub fn sass_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SASS_KW]).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// Text in parentheses that CSS may one day give a meaning.
    ///
    /// ```text
    /// RawCondition = '(' RawValue ')'
    /// ```
    RawCondition = RAW_CONDITION
}

impl RawCondition {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`RawValue`].
    pub fn raw_value(&self) -> Option<RawValue> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node_enum! {
    /// A selector. A list, complex or compound selector of only one part is just that part.
    ///
    /// ```text
    /// Selector =
    ///   SelectorList | ComplexSelector | CompoundSelector
    /// | TypeSelector | ClassSelector | IdSelector | PlaceholderSelector | ParentSelector
    /// | AttributeSelector | PseudoSelector | KeyframeSelector | RawSelector
    /// ```
    Selector {
        SelectorList,
        ComplexSelector,
        CompoundSelector,
        TypeSelector,
        ClassSelector,
        IdSelector,
        PlaceholderSelector,
        ParentSelector,
        AttributeSelector,
        PseudoSelector,
        KeyframeSelector,
        RawSelector,
    }
}

node! {
    /// `a, b`
    ///
    /// ```text
    /// SelectorList = Selector (',' Selector?)*
    /// ```
    SelectorList = SELECTOR_LIST
}

impl SelectorList {
    /// Each [`Selector`].
    pub fn selectors(&self) -> impl Iterator<Item = Selector> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `a > b c`. Where no combinator stands between two parts, white space is the combinator.
    ///
    /// ```text
    /// ComplexSelector = (parts:Selector | combinators:('>' | '+' | '~'))*
    /// ```
    ComplexSelector = COMPLEX_SELECTOR
}

impl ComplexSelector {
    /// Each [`Selector`].
    pub fn parts(&self) -> impl Iterator<Item = Selector> + use<> {
        find::nodes(&self.0)
    }

    /// Each `>` or `+` or `~` token.
    pub fn combinators(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[GT, PLUS, TILDE])
    }
}

node! {
    /// `a.b:hover`
    ///
    /// ```text
    /// CompoundSelector = parts:Selector parts:Selector parts:Selector*
    /// ```
    CompoundSelector = COMPOUND_SELECTOR
}

impl CompoundSelector {
    /// Each [`Selector`].
    pub fn parts(&self) -> impl Iterator<Item = Selector> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `a`, `*`, `svg|a`, or an interpolation that stands for any selector.
    ///
    /// ```text
    /// TypeSelector = SelectorNamespace? (name:AnyName | '*')
    /// ```
    TypeSelector = TYPE_SELECTOR
}

impl TypeSelector {
    /// The [`SelectorNamespace`].
    pub fn selector_namespace(&self) -> Option<SelectorNamespace> {
        find::nodes(&self.0).next()
    }

    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }

    /// The `*` token.
    pub fn star_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STAR]).next()
    }
}

node! {
    /// `svg|`, `*|` or `|`
    ///
    /// ```text
    /// SelectorNamespace = (name:AnyName | '*')? '|'
    /// ```
    SelectorNamespace = SELECTOR_NAMESPACE
}

impl SelectorNamespace {
    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }

    /// The `*` token.
    pub fn star_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STAR]).next()
    }

    /// The `|` token.
    pub fn pipe_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[PIPE]).next()
    }
}

node! {
    /// `.a`
    ///
    /// ```text
    /// ClassSelector = '.' name:AnyName
    /// ```
    ClassSelector = CLASS_SELECTOR
}

impl ClassSelector {
    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `#a`
    ///
    /// ```text
    /// IdSelector = '#' name:AnyName
    /// ```
    IdSelector = ID_SELECTOR
}

impl IdSelector {
    /// The `#` token.
    pub fn hash_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HASH]).next()
    }

    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `%a`
    ///
    /// ```text
    /// PlaceholderSelector = '%' name:AnyName
    /// ```
    PlaceholderSelector = PLACEHOLDER_SELECTOR
}

impl PlaceholderSelector {
    /// The `%` token.
    pub fn percent_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[PERCENT]).next()
    }

    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `&` or `&-suffix`
    ///
    /// ```text
    /// ParentSelector = '&' suffix:AnyName?
    /// ```
    ParentSelector = PARENT_SELECTOR
}

impl ParentSelector {
    /// The `&` token.
    pub fn amp_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AMP]).next()
    }

    /// The [`AnyName`].
    pub fn suffix(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `[href^="http" i]`
    ///
    /// ```text
    /// AttributeSelector =
    ///   '[' SelectorNamespace? name:AnyName
    ///   (operator:('=' | '~=' | '|=' | '^=' | '$=' | '*=') value:Expr modifier:AttributeModifier?)? ']'
    /// ```
    AttributeSelector = ATTRIBUTE_SELECTOR
}

impl AttributeSelector {
    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// The [`SelectorNamespace`].
    pub fn selector_namespace(&self) -> Option<SelectorNamespace> {
        find::nodes(&self.0).next()
    }

    /// The [`AnyName`] before `=` or `~=` or `|=` or `^=` or `$=` or `*=`.
    pub fn name(&self) -> Option<AnyName> {
        find::nodes_between(&self.0, &[], &[EQ, TILDE_EQ, PIPE_EQ, CARET_EQ, DOLLAR_EQ, STAR_EQ])
            .next()
    }

    /// The `=` or `~=` or `|=` or `^=` or `$=` or `*=` token.
    pub fn operator(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ, TILDE_EQ, PIPE_EQ, CARET_EQ, DOLLAR_EQ, STAR_EQ]).next()
    }

    /// The [`Expr`] after `=` or `~=` or `|=` or `^=` or `$=` or `*=`.
    pub fn value(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[EQ, TILDE_EQ, PIPE_EQ, CARET_EQ, DOLLAR_EQ, STAR_EQ], &[])
            .next()
    }

    /// The [`AttributeModifier`].
    pub fn modifier(&self) -> Option<AttributeModifier> {
        find::nodes(&self.0).next()
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node! {
    /// The `i` or `s` after an attribute's value.
    ///
    /// ```text
    /// AttributeModifier = AnyName
    /// ```
    AttributeModifier = ATTRIBUTE_MODIFIER
}

impl AttributeModifier {
    /// The [`AnyName`].
    pub fn any_name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `:hover`, `::before`, `:not(.a)`, `:nth-child(2n of .a)`
    ///
    /// ```text
    /// PseudoSelector = ':' ':'? name:AnyName ('(' argument:RawValue? 'of'? Selector? ')')?
    /// ```
    PseudoSelector = PSEUDO_SELECTOR
}

impl PseudoSelector {
    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`RawValue`].
    pub fn argument(&self) -> Option<RawValue> {
        find::nodes(&self.0).next()
    }

    /// The `of` token.
    pub fn of_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[OF_KW]).next()
    }

    /// The [`Selector`].
    pub fn selector(&self) -> Option<Selector> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `50%`. `from` and `to` are type selectors.
    ///
    /// ```text
    /// KeyframeSelector = '#number'
    /// ```
    KeyframeSelector = KEYFRAME_SELECTOR
}

impl KeyframeSelector {
    /// The `NUMBER` token.
    pub fn number_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[NUMBER]).next()
    }
}

node! {
    /// Text that can be a selector only once its interpolations are evaluated, as in `#{$i}0%`.
    ///
    /// ```text
    /// RawSelector = RawValue
    /// ```
    RawSelector = RAW_SELECTOR
}

impl RawSelector {
    /// The [`RawValue`].
    pub fn raw_value(&self) -> Option<RawValue> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// A SassScript expression.
    ///
    /// ```text
    /// Expr =
    ///   NumberLiteral | Color | Literal | StringExpr | AnyName | HashWord | UnicodeRangeLiteral
    /// | Important | VariableRef | ParentRef | FunctionCall | SpecialFunction | Url | IfExpr
    /// | UnaryExpr | BinaryExpr | ParenExpr | SpaceList | CommaList | BracketedList | Map | RawValue
    /// ```
    Expr {
        NumberLiteral,
        Color,
        Literal,
        StringExpr,
        AnyName,
        HashWord,
        UnicodeRangeLiteral,
        Important,
        VariableRef,
        ParentRef,
        FunctionCall,
        SpecialFunction,
        Url,
        IfExpr,
        UnaryExpr,
        BinaryExpr,
        ParenExpr,
        SpaceList,
        CommaList,
        BracketedList,
        Map,
        RawValue,
    }
}

node! {
    /// A number with its sign and unit.
    ///
    /// ```text
    /// NumberLiteral = '#number'
    /// ```
    NumberLiteral = NUMBER_LITERAL
}

impl NumberLiteral {
    /// The `NUMBER` token.
    pub fn number_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[NUMBER]).next()
    }
}

node! {
    /// `#fff`
    ///
    /// ```text
    /// Color = '#hash_name'
    /// ```
    Color = COLOR
}

impl Color {
    /// The `HASH_NAME` token.
    pub fn hash_name_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HASH_NAME]).next()
    }
}

node! {
    /// `true`, `false`, `null`, or a `%` that is no operator.
    ///
    /// ```text
    /// Literal = token:('true' | 'false' | 'null' | '%')
    /// ```
    Literal = LITERAL
}

impl Literal {
    /// The `true` or `false` or `null` or `%` token.
    pub fn token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[TRUE_KW, FALSE_KW, NULL_KW, PERCENT]).next()
    }
}

node_enum! {
    /// A quoted string.
    ///
    /// ```text
    /// StringExpr = StringLiteral | InterpolatedString
    /// ```
    StringExpr {
        StringLiteral,
        InterpolatedString,
    }
}

node! {
    /// A quoted string with no interpolation.
    ///
    /// ```text
    /// StringLiteral = '#string'
    /// ```
    StringLiteral = STRING_LITERAL
}

impl StringLiteral {
    /// The `STRING` token.
    pub fn string_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STRING]).next()
    }
}

node! {
    /// `"a #{$b}"`
    ///
    /// ```text
    /// InterpolatedString = '#string_open' (texts:'#string_text' | Interpolation)* '#string_close'
    /// ```
    InterpolatedString = INTERPOLATED_STRING
}

impl InterpolatedString {
    /// The `STRING_OPEN` token.
    pub fn string_open_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STRING_OPEN]).next()
    }

    /// Each `STRING_TEXT` token.
    pub fn texts(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[STRING_TEXT])
    }

    /// Each [`Interpolation`].
    pub fn interpolations(&self) -> impl Iterator<Item = Interpolation> + use<> {
        find::nodes(&self.0)
    }

    /// The `STRING_CLOSE` token.
    pub fn string_close_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STRING_CLOSE]).next()
    }
}

node! {
    /// An unquoted string that starts with `#` and is no colour.
    ///
    /// ```text
    /// HashWord = '#' name:AnyName
    /// ```
    HashWord = HASH_WORD
}

impl HashWord {
    /// The `#` token.
    pub fn hash_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HASH]).next()
    }

    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `U+0025-00FF`
    ///
    /// ```text
    /// UnicodeRangeLiteral = '#unicode_range'
    /// ```
    UnicodeRangeLiteral = UNICODE_RANGE_LITERAL
}

impl UnicodeRangeLiteral {
    /// The `UNICODE_RANGE` token.
    pub fn unicode_range_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[UNICODE_RANGE]).next()
    }
}

node! {
    /// `!important`
    ///
    /// ```text
    /// Important = '!' '#ident'
    /// ```
    Important = IMPORTANT
}

impl Important {
    /// The `!` token.
    pub fn bang_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[BANG]).next()
    }

    /// The `IDENT` token.
    pub fn ident_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }
}

node! {
    /// `$a` or `module.$a`
    ///
    /// ```text
    /// VariableRef = Namespace? name:'#variable'
    /// ```
    VariableRef = VARIABLE_REF
}

impl VariableRef {
    /// The [`Namespace`].
    pub fn namespace(&self) -> Option<Namespace> {
        find::nodes(&self.0).next()
    }

    /// The `VARIABLE` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VARIABLE]).next()
    }
}

node! {
    /// `&` as a value.
    ///
    /// ```text
    /// ParentRef = '&'
    /// ```
    ParentRef = PARENT_REF
}

impl ParentRef {
    /// The `&` token.
    pub fn amp_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AMP]).next()
    }
}

node! {
    /// A call of a Sass or CSS function, `calc()` and the old `if($a, $b, $c)` included.
    ///
    /// ```text
    /// FunctionCall = Namespace? name:AnyName Arguments
    /// ```
    FunctionCall = FUNCTION_CALL
}

impl FunctionCall {
    /// The [`Namespace`].
    pub fn namespace(&self) -> Option<Namespace> {
        find::nodes(&self.0).next()
    }

    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// An argument list.
    ///
    /// ```text
    /// Arguments = '(' (Argument (',' Argument)* ','?)? ')'
    /// ```
    Arguments = ARGUMENTS
}

impl Arguments {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`Argument`].
    pub fn arguments(&self) -> impl Iterator<Item = Argument> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node_enum! {
    /// One argument.
    ///
    /// ```text
    /// Argument = Expr | NamedArgument | RestArgument
    /// ```
    Argument {
        Expr,
        NamedArgument,
        RestArgument,
    }
}

node! {
    /// `$name: value`
    ///
    /// ```text
    /// NamedArgument = name:'#variable' ':' value:Expr
    /// ```
    NamedArgument = NAMED_ARGUMENT
}

impl NamedArgument {
    /// The `VARIABLE` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VARIABLE]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`].
    pub fn value(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `$list...`
    ///
    /// ```text
    /// RestArgument = Expr '...'
    /// ```
    RestArgument = REST_ARGUMENT
}

impl RestArgument {
    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `...` token.
    pub fn ellipsis_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELLIPSIS]).next()
    }
}

node! {
    /// A function whose argument is not SassScript: `element()`, `expression()`, `progid:...()`.
    ///
    /// ```text
    /// SpecialFunction = Name '(' argument:RawValue? ')'
    /// ```
    SpecialFunction = SPECIAL_FUNCTION
}

impl SpecialFunction {
    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`RawValue`].
    pub fn argument(&self) -> Option<RawValue> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `url(...)` with no quotes. With quotes it is a `FunctionCall`.
    ///
    /// ```text
    /// Url = Name '(' (texts:'#url_text' | Interpolation)* ')'
    /// ```
    Url = URL
}

impl Url {
    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each `URL_TEXT` token.
    pub fn texts(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[URL_TEXT])
    }

    /// Each [`Interpolation`].
    pub fn interpolations(&self) -> impl Iterator<Item = Interpolation> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// CSS's `if(media(print): a; else: b)`.
    ///
    /// ```text
    /// IfExpr = Name '(' (branches:IfBranch (';' branches:IfBranch)* ';'?)? ')'
    /// ```
    IfExpr = IF_EXPR
}

impl IfExpr {
    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`IfBranch`].
    pub fn branches(&self) -> impl Iterator<Item = IfBranch> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// One `condition: value` of `if()`.
    ///
    /// ```text
    /// IfBranch = (Condition | 'else') ':' value:Expr
    /// ```
    IfBranch = IF_BRANCH
}

impl IfBranch {
    /// The [`Condition`] before `:`.
    pub fn condition(&self) -> Option<Condition> {
        find::nodes_between(&self.0, &[], &[COLON]).next()
    }

    /// The `else` token.
    pub fn else_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELSE_KW]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`] after `:`.
    pub fn value(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[COLON], &[]).next()
    }
}

node! {
    /// `-$a`, `+$a`, `/$a` or `not $a`
    ///
    /// ```text
    /// UnaryExpr = operator:('-' | '+' | '/' | 'not') operand:Expr
    /// ```
    UnaryExpr = UNARY_EXPR
}

impl UnaryExpr {
    /// The `-` or `+` or `/` or `not` token.
    pub fn operator(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[MINUS, PLUS, SLASH, NOT_KW]).next()
    }

    /// The [`Expr`].
    pub fn operand(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// Operands joined by operators of one precedence. `$a + $b - $c` is one node, read from the left.
    ///
    /// ```text
    /// BinaryExpr =
    ///   operands:Expr operators:binary_operator operands:Expr (operators:binary_operator operands:Expr)*
    /// ```
    BinaryExpr = BINARY_EXPR
}

impl BinaryExpr {
    /// Each [`Expr`].
    pub fn operands(&self) -> impl Iterator<Item = Expr> + use<> {
        find::nodes(&self.0)
    }

    /// Each `=` or `or` or `and` or `==` or `!=` or `<` or `<=` or `>` or `>=` or `+` or `-` or `*` or `/` or `%` token.
    pub fn operators(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(
            &self.0,
            &[
                EQ, OR_KW, AND_KW, EQ_EQ, BANG_EQ, LT, LT_EQ, GT, GT_EQ, PLUS, MINUS, STAR, SLASH,
                PERCENT,
            ],
        )
    }
}

node! {
    /// An expression in parentheses, or the empty list `()`.
    ///
    /// ```text
    /// ParenExpr = '(' Expr? ')'
    /// ```
    ParenExpr = PAREN_EXPR
}

impl ParenExpr {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `1px solid red`
    ///
    /// ```text
    /// SpaceList = items:Expr items:Expr items:Expr*
    /// ```
    SpaceList = SPACE_LIST
}

impl SpaceList {
    /// Each [`Expr`].
    pub fn items(&self) -> impl Iterator<Item = Expr> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `serif, monospace`
    ///
    /// ```text
    /// CommaList = items:Expr (',' items:Expr)* ','?
    /// ```
    CommaList = COMMA_LIST
}

impl CommaList {
    /// Each [`Expr`].
    pub fn items(&self) -> impl Iterator<Item = Expr> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `[a b]`
    ///
    /// ```text
    /// BracketedList = '[' Expr? ']'
    /// ```
    BracketedList = BRACKETED_LIST
}

impl BracketedList {
    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node! {
    /// `(key: value)`
    ///
    /// ```text
    /// Map = '(' entries:MapEntry (',' entries:MapEntry)* ','? ')'
    /// ```
    Map = MAP
}

impl Map {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`MapEntry`].
    pub fn entries(&self) -> impl Iterator<Item = MapEntry> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// One entry of a map.
    ///
    /// ```text
    /// MapEntry = key:Expr ':' value:Expr
    /// ```
    MapEntry = MAP_ENTRY
}

impl MapEntry {
    /// The [`Expr`] before `:`.
    pub fn key(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[], &[COLON]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`] after `:`.
    pub fn value(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[COLON], &[]).next()
    }
}

node! {
    /// Text that Sass passes through but for its interpolations, cut into words and punctuation. As
    /// the prelude of `@layer` or `@container`, it has one node in their place if it is well formed.
    ///
    /// ```text
    /// RawValue = (texts:'#raw_text' | StringExpr | Interpolation | Url)* | LayerNameList | ContainerQueryList
    /// ```
    RawValue = RAW_VALUE
}

impl RawValue {
    /// Each `RAW_TEXT` token.
    pub fn texts(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[RAW_TEXT])
    }

    /// Each [`StringExpr`].
    pub fn string_exprs(&self) -> impl Iterator<Item = StringExpr> + use<> {
        find::nodes(&self.0)
    }

    /// Each [`Interpolation`].
    pub fn interpolations(&self) -> impl Iterator<Item = Interpolation> + use<> {
        find::nodes(&self.0)
    }

    /// Each [`Url`].
    pub fn urls(&self) -> impl Iterator<Item = Url> + use<> {
        find::nodes(&self.0)
    }

    /// The [`LayerNameList`].
    pub fn layer_name_list(&self) -> Option<LayerNameList> {
        find::nodes(&self.0).next()
    }

    /// The [`ContainerQueryList`].
    pub fn container_query_list(&self) -> Option<ContainerQueryList> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// The prelude of `@layer`.
    ///
    /// ```text
    /// LayerNameList = names:LayerName (',' names:LayerName)*
    /// ```
    LayerNameList = LAYER_NAME_LIST
}

impl LayerNameList {
    /// Each [`LayerName`].
    pub fn names(&self) -> impl Iterator<Item = LayerName> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `base` or `framework.theme`
    ///
    /// ```text
    /// LayerName = parts:AnyName ('.' parts:AnyName)*
    /// ```
    LayerName = LAYER_NAME
}

impl LayerName {
    /// Each [`AnyName`].
    pub fn parts(&self) -> impl Iterator<Item = AnyName> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// The prelude of `@container`.
    ///
    /// ```text
    /// ContainerQueryList = queries:ContainerQuery (',' queries:ContainerQuery)*
    /// ```
    ContainerQueryList = CONTAINER_QUERY_LIST
}

impl ContainerQueryList {
    /// Each [`ContainerQuery`].
    pub fn queries(&self) -> impl Iterator<Item = ContainerQuery> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `card (width > 30em) and style(--dark)`
    ///
    /// ```text
    /// ContainerQuery = ContainerName Condition? | Condition
    /// ```
    ContainerQuery = CONTAINER_QUERY
}

impl ContainerQuery {
    /// The [`ContainerName`].
    pub fn container_name(&self) -> Option<ContainerName> {
        find::nodes(&self.0).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// The name of the container that a query asks about.
    ///
    /// ```text
    /// ContainerName = name:AnyName
    /// ```
    ContainerName = CONTAINER_NAME
}

impl ContainerName {
    /// The [`AnyName`].
    pub fn name(&self) -> Option<AnyName> {
        find::nodes(&self.0).next()
    }
}

/// What a `child` is to a `parent`.
pub(crate) fn role(parent: SyntaxKind, child: SyntaxKind) -> Role {
    match parent {
        SOURCE_FILE if Stmt::can_cast(child) => Role::Item { has_commas: false, needs_one: false },
        BLOCK if Stmt::can_cast(child) => Role::Item { has_commas: false, needs_one: false },
        DECLARATION if Hack::can_cast(child) => Role::Optional,
        VARIABLE_DECL if Flag::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        VARIABLE_DECL if Namespace::can_cast(child) => Role::Optional,
        USE_RULE if Configuration::can_cast(child) => Role::Optional,
        USE_RULE if UseAlias::can_cast(child) => Role::Optional,
        FORWARD_RULE if Configuration::can_cast(child) => Role::Optional,
        FORWARD_RULE if ForwardPrefix::can_cast(child) => Role::Optional,
        FORWARD_RULE if MemberFilter::can_cast(child) => Role::Optional,
        MEMBER_FILTER if Name::can_cast(child) => Role::Item { has_commas: true, needs_one: false },
        MEMBER_FILTER if VariableRef::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        CONFIGURATION if ConfiguredVariable::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        CONFIGURED_VARIABLE if Flag::can_cast(child) => Role::Optional,
        IMPORT_RULE if Import::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        IMPORT if ImportModifiers::can_cast(child) => Role::Optional,
        IMPORT_MODIFIERS if AnyName::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        IMPORT_MODIFIERS if FunctionCondition::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        IMPORT_MODIFIERS if ImportSupports::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        IMPORT_MODIFIERS if MediaQueryList::can_cast(child) => Role::Optional,
        MIXIN_RULE if Parameters::can_cast(child) => Role::Optional,
        INCLUDE_RULE if Arguments::can_cast(child) => Role::Optional,
        INCLUDE_RULE if Namespace::can_cast(child) => Role::Optional,
        INCLUDE_RULE if UsingClause::can_cast(child) => Role::Optional,
        CONTENT_RULE if Arguments::can_cast(child) => Role::Optional,
        PARAMETERS if Parameter::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        IF_RULE if ElseClause::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        EXTEND_RULE if Flag::can_cast(child) => Role::Optional,
        AT_ROOT_RULE if FeatureCondition::can_cast(child) => Role::Optional,
        CSS_AT_RULE if RawValue::can_cast(child) => Role::Optional,
        MEDIA_QUERY_LIST if MediaQuery::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        MEDIA_TYPE_QUERY if MediaModifier::can_cast(child) => Role::Optional,
        FUNCTION_CONDITION if RawValue::can_cast(child) => Role::Optional,
        SELECTOR_LIST if Selector::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        TYPE_SELECTOR if SelectorNamespace::can_cast(child) => Role::Optional,
        ATTRIBUTE_SELECTOR if AttributeModifier::can_cast(child) => Role::Optional,
        ATTRIBUTE_SELECTOR if SelectorNamespace::can_cast(child) => Role::Optional,
        PSEUDO_SELECTOR if RawValue::can_cast(child) => Role::Optional,
        VARIABLE_REF if Namespace::can_cast(child) => Role::Optional,
        FUNCTION_CALL if Namespace::can_cast(child) => Role::Optional,
        ARGUMENTS if Argument::can_cast(child) => Role::Item { has_commas: true, needs_one: false },
        SPECIAL_FUNCTION if RawValue::can_cast(child) => Role::Optional,
        COMMA_LIST if Expr::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        MAP if MapEntry::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        LAYER_NAME_LIST if LayerName::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        CONTAINER_QUERY_LIST if ContainerQuery::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        _ => Role::Required,
    }
}
