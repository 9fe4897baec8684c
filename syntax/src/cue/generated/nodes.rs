//! Generated from `grammar/cue.ungram` by `cargo run -p tercet-grammar`. Do not edit.

use crate::AstNode;
use crate::ast::{find, node, node_enum};
use crate::cue::{
    Cue as Lang,
    SyntaxKind::{self, *},
    SyntaxToken,
};
use crate::layout::Role;

node! {
    /// A file. The declarations before its imports are attributes.
    ///
    /// ```text
    /// SourceFile =
    ///   (declarations:Decl ','?)* (PackageClause ','?)? (declarations:Decl ','?)*
    ///   (ImportDecl ','?)* (declarations:Decl ','?)*
    /// ```
    SourceFile = SOURCE_FILE
}

impl SourceFile {
    /// Each [`Decl`].
    pub fn declarations(&self) -> impl Iterator<Item = Decl> + use<> {
        find::nodes(&self.0)
    }

    /// The [`PackageClause`].
    pub fn package_clause(&self) -> Option<PackageClause> {
        find::nodes(&self.0).next()
    }

    /// Each [`ImportDecl`].
    pub fn import_decls(&self) -> impl Iterator<Item = ImportDecl> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `package name`
    ///
    /// ```text
    /// PackageClause = 'package' Name
    /// ```
    PackageClause = PACKAGE_CLAUSE
}

impl PackageClause {
    /// The `package` token.
    pub fn package_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[PACKAGE_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `import "list"`, or several in parentheses.
    ///
    /// ```text
    /// ImportDecl = 'import' (specs:ImportSpec | '(' (specs:ImportSpec ','?)* ')')
    /// ```
    ImportDecl = IMPORT_DECL
}

impl ImportDecl {
    /// The `import` token.
    pub fn import_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IMPORT_KW]).next()
    }

    /// Each [`ImportSpec`].
    pub fn specs(&self) -> impl Iterator<Item = ImportSpec> + use<> {
        find::nodes(&self.0)
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// One imported package, perhaps under another name.
    ///
    /// ```text
    /// ImportSpec = Name? path:StringLiteral
    /// ```
    ImportSpec = IMPORT_SPEC
}

impl ImportSpec {
    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`StringLiteral`].
    pub fn path(&self) -> Option<StringLiteral> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A name where it is declared.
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
    /// `@go(Name,omitempty)`. The text in the parentheses is one token.
    ///
    /// ```text
    /// Attribute = '@' name:'#ident'? '(' body:'#attribute_text'? ')'
    /// ```
    Attribute = ATTRIBUTE
}

impl Attribute {
    /// The `@` token.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT]).next()
    }

    /// The `IDENT` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The `ATTRIBUTE_TEXT` token.
    pub fn body(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ATTRIBUTE_TEXT]).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node_enum! {
    /// What a file or a struct holds.
    ///
    /// ```text
    /// Decl = Field | Embedding | Comprehension | LetClause | EllipsisItem | Attribute
    /// ```
    Decl {
        Field,
        Embedding,
        Comprehension,
        LetClause,
        EllipsisItem,
        Attribute,
    }
}

node! {
    /// `label: value`. In `a: b: 1` the value of `a` is another field.
    ///
    /// ```text
    /// Field =
    ///   LabelAlias? label:Label PostfixAlias? constraint:('?' | '!')? ':' value:FieldValue Attribute*
    /// ```
    Field = FIELD
}

impl Field {
    /// The [`LabelAlias`].
    pub fn label_alias(&self) -> Option<LabelAlias> {
        find::nodes(&self.0).next()
    }

    /// The [`Label`] before `:`.
    pub fn label(&self) -> Option<Label> {
        find::nodes_between(&self.0, &[], &[COLON]).next()
    }

    /// The [`PostfixAlias`].
    pub fn postfix_alias(&self) -> Option<PostfixAlias> {
        find::nodes(&self.0).next()
    }

    /// The `?` or `!` token.
    pub fn constraint(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION, BANG]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`FieldValue`] after `:`.
    pub fn value(&self) -> Option<FieldValue> {
        find::nodes_between(&self.0, &[COLON], &[]).next()
    }

    /// Each [`Attribute`].
    pub fn attributes(&self) -> impl Iterator<Item = Attribute> + use<> {
        find::nodes(&self.0)
    }
}

node_enum! {
    /// What stands before a field's colon.
    ///
    /// ```text
    /// Label = Name | StringExpr | DynamicLabel | PatternLabel
    /// ```
    Label {
        Name,
        StringExpr,
        DynamicLabel,
        PatternLabel,
    }
}

node_enum! {
    /// What stands after a field's colon.
    ///
    /// ```text
    /// FieldValue = Expr | AliasExpr | Field
    /// ```
    FieldValue {
        Expr,
        AliasExpr,
        Field,
    }
}

node! {
    /// The `X=` of `X=label: value`.
    ///
    /// ```text
    /// LabelAlias = Name '='
    /// ```
    LabelAlias = LABEL_ALIAS
}

impl LabelAlias {
    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }
}

node! {
    /// `~X`, `~(X)` or `~(K,X)`, where `X` names the field and `K` its label.
    ///
    /// ```text
    /// PostfixAlias = '~' (names:Name | '(' names:Name (',' names:Name)* ')')
    /// ```
    PostfixAlias = POSTFIX_ALIAS
}

impl PostfixAlias {
    /// The `~` token.
    pub fn tilde_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[TILDE]).next()
    }

    /// Each [`Name`].
    pub fn names(&self) -> impl Iterator<Item = Name> + use<> {
        find::nodes(&self.0)
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `(expression)` as a label.
    ///
    /// ```text
    /// DynamicLabel = '(' Element ')'
    /// ```
    DynamicLabel = DYNAMIC_LABEL
}

impl DynamicLabel {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`Element`].
    pub fn element(&self) -> Option<Element> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `[pattern]` as a label.
    ///
    /// ```text
    /// PatternLabel = '[' pattern:Element ','? ']'
    /// ```
    PatternLabel = PATTERN_LABEL
}

impl PatternLabel {
    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// The [`Element`].
    pub fn pattern(&self) -> Option<Element> {
        find::nodes(&self.0).next()
    }

    /// The `,` token.
    pub fn comma_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COMMA]).next()
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node! {
    /// `X=expression`
    ///
    /// ```text
    /// AliasExpr = Name '=' Expr
    /// ```
    AliasExpr = ALIAS_EXPR
}

impl AliasExpr {
    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A value among a struct's declarations.
    ///
    /// ```text
    /// Embedding = value:Element
    /// ```
    Embedding = EMBEDDING
}

impl Embedding {
    /// The [`Element`].
    pub fn value(&self) -> Option<Element> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `...`, or `...type`
    ///
    /// ```text
    /// EllipsisItem = '...' Expr?
    /// ```
    EllipsisItem = ELLIPSIS_ITEM
}

impl EllipsisItem {
    /// The `...` token.
    pub fn ellipsis_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELLIPSIS]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `let name = value`, as a declaration or as a clause.
    ///
    /// ```text
    /// LetClause = 'let' Name '=' value:Expr
    /// ```
    LetClause = LET_CLAUSE
}

impl LetClause {
    /// The `let` token.
    pub fn let_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[LET_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`Expr`].
    pub fn value(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// Clauses, and the struct that they yield.
    ///
    /// ```text
    /// Comprehension = clauses:Clause (','? clauses:Clause)* ','? body:StructLit fallback:FallbackClause?
    /// ```
    Comprehension = COMPREHENSION
}

impl Comprehension {
    /// Each [`Clause`].
    pub fn clauses(&self) -> impl Iterator<Item = Clause> + use<> {
        find::nodes(&self.0)
    }

    /// The [`StructLit`].
    pub fn body(&self) -> Option<StructLit> {
        find::nodes(&self.0).next()
    }

    /// The [`FallbackClause`].
    pub fn fallback(&self) -> Option<FallbackClause> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// One clause of a comprehension.
    ///
    /// ```text
    /// Clause = ForClause | IfClause | LetClause | TryClause
    /// ```
    Clause {
        ForClause,
        IfClause,
        LetClause,
        TryClause,
    }
}

node! {
    /// `for value in source` or `for key, value in source`
    ///
    /// ```text
    /// ForClause = 'for' names:Name (','? names:Name)* 'in' source:Expr
    /// ```
    ForClause = FOR_CLAUSE
}

impl ForClause {
    /// The `for` token.
    pub fn for_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FOR_KW]).next()
    }

    /// Each [`Name`].
    pub fn names(&self) -> impl Iterator<Item = Name> + use<> {
        find::nodes(&self.0)
    }

    /// The `in` token.
    pub fn in_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IN_KW]).next()
    }

    /// The [`Expr`].
    pub fn source(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `if condition`
    ///
    /// ```text
    /// IfClause = 'if' condition:Expr
    /// ```
    IfClause = IF_CLAUSE
}

impl IfClause {
    /// The `if` token.
    pub fn if_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IF_KW]).next()
    }

    /// The [`Expr`].
    pub fn condition(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `try`, or `try name = value`
    ///
    /// ```text
    /// TryClause = 'try' (Name '=' value:Expr)?
    /// ```
    TryClause = TRY_CLAUSE
}

impl TryClause {
    /// The `try` token.
    pub fn try_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[TRY_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`Expr`].
    pub fn value(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// What a comprehension yields when its clauses yield nothing.
    ///
    /// ```text
    /// FallbackClause = keyword:('else' | 'otherwise' | 'fallback') body:StructLit
    /// ```
    FallbackClause = FALLBACK_CLAUSE
}

impl FallbackClause {
    /// The `else` or `otherwise` or `fallback` token.
    pub fn keyword(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELSE_KW, OTHERWISE_KW, FALLBACK_KW]).next()
    }

    /// The [`StructLit`].
    pub fn body(&self) -> Option<StructLit> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// An expression.
    ///
    /// ```text
    /// Expr =
    ///   NameRef | Literal | NumberLiteral | StringExpr | StructLit | ListLit | ParenExpr
    /// | SelectorExpr | IndexExpr | SliceExpr | CallExpr | PostfixExpr | UnaryExpr | BinaryExpr
    /// ```
    Expr {
        NameRef,
        Literal,
        NumberLiteral,
        StringExpr,
        StructLit,
        ListLit,
        ParenExpr,
        SelectorExpr,
        IndexExpr,
        SliceExpr,
        CallExpr,
        PostfixExpr,
        UnaryExpr,
        BinaryExpr,
    }
}

node! {
    /// A name where it is used, or the top value `_`.
    ///
    /// ```text
    /// NameRef = '#ident'
    /// ```
    NameRef = NAME_REF
}

impl NameRef {
    /// The `IDENT` token.
    pub fn ident_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }
}

node! {
    /// `null`, `true`, `false` or `_|_`
    ///
    /// ```text
    /// Literal = token:('null' | 'true' | 'false' | '_|_')
    /// ```
    Literal = LITERAL
}

impl Literal {
    /// The `null` or `true` or `false` or `_|_` token.
    pub fn token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[NULL_KW, TRUE_KW, FALSE_KW, BOTTOM]).next()
    }
}

node! {
    /// A number.
    ///
    /// ```text
    /// NumberLiteral = token:('#int' | '#float')
    /// ```
    NumberLiteral = NUMBER_LITERAL
}

impl NumberLiteral {
    /// The `INT` or `FLOAT` token.
    pub fn token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[INT, FLOAT]).next()
    }
}

node_enum! {
    /// A string or a byte sequence.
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
    /// A string or byte sequence with no interpolation.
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
    /// `"a \(b)"`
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
    /// `\(expression)`
    ///
    /// ```text
    /// Interpolation = '#interpolation_open' Expr '#interpolation_close'
    /// ```
    Interpolation = INTERPOLATION
}

impl Interpolation {
    /// The `INTERPOLATION_OPEN` token.
    pub fn interpolation_open_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[INTERPOLATION_OPEN]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `INTERPOLATION_CLOSE` token.
    pub fn interpolation_close_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[INTERPOLATION_CLOSE]).next()
    }
}

node! {
    /// `{ a: 1 }`
    ///
    /// ```text
    /// StructLit = '{' (declarations:Decl ','?)* '}'
    /// ```
    StructLit = STRUCT_LIT
}

impl StructLit {
    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`Decl`].
    pub fn declarations(&self) -> impl Iterator<Item = Decl> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node! {
    /// `[1, 2, ...int]`
    ///
    /// ```text
    /// ListLit = '[' (Element ','?)* ']'
    /// ```
    ListLit = LIST_LIT
}

impl ListLit {
    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// Each [`Element`].
    pub fn elements(&self) -> impl Iterator<Item = Element> + use<> {
        find::nodes(&self.0)
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node_enum! {
    /// What a list holds.
    ///
    /// ```text
    /// Element = Expr | AliasExpr | Comprehension | EllipsisItem
    /// ```
    Element {
        Expr,
        AliasExpr,
        Comprehension,
        EllipsisItem,
    }
}

node! {
    /// `(a)`
    ///
    /// ```text
    /// ParenExpr = '(' Expr ')'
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
    /// `a.b` or `a."b"`
    ///
    /// ```text
    /// SelectorExpr = receiver:Expr '.' selector:('#ident' | '#string')
    /// ```
    SelectorExpr = SELECTOR_EXPR
}

impl SelectorExpr {
    /// The [`Expr`].
    pub fn receiver(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// The `IDENT` or `STRING` token.
    pub fn selector(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT, STRING]).next()
    }
}

node! {
    /// `a[i]`
    ///
    /// ```text
    /// IndexExpr = receiver:Expr '[' index:Expr ','? ']'
    /// ```
    IndexExpr = INDEX_EXPR
}

impl IndexExpr {
    /// The [`Expr`] before `[`.
    pub fn receiver(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[], &[L_BRACKET]).next()
    }

    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// The [`Expr`] after `[`.
    pub fn index(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[L_BRACKET], &[]).next()
    }

    /// The `,` token.
    pub fn comma_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COMMA]).next()
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node! {
    /// `a[low:high]`
    ///
    /// ```text
    /// SliceExpr = receiver:Expr bounds:SliceBounds
    /// ```
    SliceExpr = SLICE_EXPR
}

impl SliceExpr {
    /// The [`Expr`].
    pub fn receiver(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The [`SliceBounds`].
    pub fn bounds(&self) -> Option<SliceBounds> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// The brackets of a slice.
    ///
    /// ```text
    /// SliceBounds = '[' low:Expr? ':' high:Expr? ']'
    /// ```
    SliceBounds = SLICE_BOUNDS
}

impl SliceBounds {
    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// The [`Expr`] before `:`.
    pub fn low(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[], &[COLON]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`] after `:`.
    pub fn high(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[COLON], &[]).next()
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node! {
    /// `f(a, b)`
    ///
    /// ```text
    /// CallExpr = callee:Expr Arguments
    /// ```
    CallExpr = CALL_EXPR
}

impl CallExpr {
    /// The [`Expr`].
    pub fn callee(&self) -> Option<Expr> {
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
    /// Arguments = '(' (arguments:Expr ','?)* ')'
    /// ```
    Arguments = ARGUMENTS
}

impl Arguments {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`Expr`].
    pub fn arguments(&self) -> impl Iterator<Item = Expr> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `a?` within `try`, or `a...`
    ///
    /// ```text
    /// PostfixExpr = operand:Expr operator:('?' | '...')
    /// ```
    PostfixExpr = POSTFIX_EXPR
}

impl PostfixExpr {
    /// The [`Expr`].
    pub fn operand(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `?` or `...` token.
    pub fn operator(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION, ELLIPSIS]).next()
    }
}

node! {
    /// `-a`, `!a`, a default `*a`, or a bound such as `>=0`.
    ///
    /// ```text
    /// UnaryExpr = operator:('+' | '-' | '!' | '*' | comparison) operand:Expr
    /// ```
    UnaryExpr = UNARY_EXPR
}

impl UnaryExpr {
    /// The `+` or `-` or `!` or `*` or `==` or `!=` or `<` or `<=` or `>` or `>=` or `=~` or `!~` token.
    pub fn operator(&self) -> Option<SyntaxToken> {
        find::tokens(
            &self.0,
            &[PLUS, MINUS, BANG, STAR, EQ_EQ, BANG_EQ, LT, LT_EQ, GT, GT_EQ, EQ_TILDE, BANG_TILDE],
        )
        .next()
    }

    /// The [`Expr`].
    pub fn operand(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// Operands joined by operators of one precedence. `a | b | c` is one node, read from the left.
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

    /// Each `|` or `&` or `||` or `&&` or `==` or `!=` or `<` or `<=` or `>` or `>=` or `=~` or `!~` or `+` or `-` or `*` or `/` token.
    pub fn operators(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(
            &self.0,
            &[
                PIPE, AMP, PIPE_PIPE, AMP_AMP, EQ_EQ, BANG_EQ, LT, LT_EQ, GT, GT_EQ, EQ_TILDE,
                BANG_TILDE, PLUS, MINUS, STAR, SLASH,
            ],
        )
    }
}

/// What a `child` is to a `parent`.
pub(crate) fn role(parent: SyntaxKind, child: SyntaxKind) -> Role {
    match parent {
        SOURCE_FILE if Decl::can_cast(child) => Role::Item { has_commas: true, needs_one: false },
        SOURCE_FILE if ImportDecl::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        IMPORT_DECL if ImportSpec::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        FIELD if Attribute::can_cast(child) => Role::Item { has_commas: false, needs_one: false },
        FIELD if LabelAlias::can_cast(child) => Role::Optional,
        FIELD if PostfixAlias::can_cast(child) => Role::Optional,
        POSTFIX_ALIAS if Name::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        COMPREHENSION if Clause::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        COMPREHENSION if FallbackClause::can_cast(child) => Role::Optional,
        FOR_CLAUSE if Name::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        STRUCT_LIT if Decl::can_cast(child) => Role::Item { has_commas: true, needs_one: false },
        LIST_LIT if Element::can_cast(child) => Role::Item { has_commas: true, needs_one: false },
        ARGUMENTS if Expr::can_cast(child) => Role::Item { has_commas: true, needs_one: false },
        _ => Role::Required,
    }
}
