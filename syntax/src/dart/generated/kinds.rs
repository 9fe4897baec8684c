//! Generated from `grammar/dart.ungram` by `cargo run -p tercet-grammar`. Do not edit.

use tercet_lexer::dart::TokenKind;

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
    /// See [`TokenKind::ScriptTag`].
    SCRIPT_TAG,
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
    /// See [`TokenKind::Dollar`].
    DOLLAR,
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
    /// `;`
    SEMICOLON,
    /// `:`
    COLON,
    /// `@`
    AT,
    /// `#`
    HASH,
    /// `=>`
    FAT_ARROW,
    /// `.`
    DOT,
    /// `..`
    DOT_DOT,
    /// `...`
    ELLIPSIS,
    /// `...?`
    ELLIPSIS_QUESTION,
    /// `?`
    QUESTION,
    /// `?.`
    QUESTION_DOT,
    /// `?..`
    QUESTION_DOT_DOT,
    /// `??`
    QUESTION_QUESTION,
    /// `!`
    BANG,
    /// `~`
    TILDE,
    /// `++`
    PLUS_PLUS,
    /// `--`
    MINUS_MINUS,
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
    /// `~/`
    TILDE_SLASH,
    /// `&`
    AMP,
    /// `|`
    PIPE,
    /// `^`
    CARET,
    /// `&&`
    AMP_AMP,
    /// `||`
    PIPE_PIPE,
    /// `<<`
    SHL,
    /// `>>`
    SHR,
    /// `>>>`
    USHR,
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
    /// `=`
    EQ,
    /// `+=`
    PLUS_EQ,
    /// `-=`
    MINUS_EQ,
    /// `*=`
    STAR_EQ,
    /// `/=`
    SLASH_EQ,
    /// `%=`
    PERCENT_EQ,
    /// `~/=`
    TILDE_SLASH_EQ,
    /// `&=`
    AMP_EQ,
    /// `|=`
    PIPE_EQ,
    /// `^=`
    CARET_EQ,
    /// `<<=`
    SHL_EQ,
    /// `>>=`
    SHR_EQ,
    /// `>>>=`
    USHR_EQ,
    /// `??=`
    QUESTION_QUESTION_EQ,
    /// `assert`
    ASSERT_KW,
    /// `break`
    BREAK_KW,
    /// `case`
    CASE_KW,
    /// `catch`
    CATCH_KW,
    /// `class`
    CLASS_KW,
    /// `const`
    CONST_KW,
    /// `continue`
    CONTINUE_KW,
    /// `default`
    DEFAULT_KW,
    /// `do`
    DO_KW,
    /// `else`
    ELSE_KW,
    /// `enum`
    ENUM_KW,
    /// `extends`
    EXTENDS_KW,
    /// `false`
    FALSE_KW,
    /// `final`
    FINAL_KW,
    /// `finally`
    FINALLY_KW,
    /// `for`
    FOR_KW,
    /// `if`
    IF_KW,
    /// `in`
    IN_KW,
    /// `is`
    IS_KW,
    /// `new`
    NEW_KW,
    /// `null`
    NULL_KW,
    /// `rethrow`
    RETHROW_KW,
    /// `return`
    RETURN_KW,
    /// `super`
    SUPER_KW,
    /// `switch`
    SWITCH_KW,
    /// `this`
    THIS_KW,
    /// `throw`
    THROW_KW,
    /// `true`
    TRUE_KW,
    /// `try`
    TRY_KW,
    /// `var`
    VAR_KW,
    /// `void`
    VOID_KW,
    /// `while`
    WHILE_KW,
    /// `with`
    WITH_KW,
    /// `abstract`
    ABSTRACT_KW,
    /// `as`
    AS_KW,
    /// `covariant`
    COVARIANT_KW,
    /// `deferred`
    DEFERRED_KW,
    /// `export`
    EXPORT_KW,
    /// `extension`
    EXTENSION_KW,
    /// `external`
    EXTERNAL_KW,
    /// `factory`
    FACTORY_KW,
    /// `Function`
    FUNCTION_KW,
    /// `get`
    GET_KW,
    /// `implements`
    IMPLEMENTS_KW,
    /// `import`
    IMPORT_KW,
    /// `interface`
    INTERFACE_KW,
    /// `late`
    LATE_KW,
    /// `library`
    LIBRARY_KW,
    /// `mixin`
    MIXIN_KW,
    /// `operator`
    OPERATOR_KW,
    /// `part`
    PART_KW,
    /// `required`
    REQUIRED_KW,
    /// `set`
    SET_KW,
    /// `static`
    STATIC_KW,
    /// `typedef`
    TYPEDEF_KW,
    /// `async`
    ASYNC_KW,
    /// `await`
    AWAIT_KW,
    /// `base`
    BASE_KW,
    /// `hide`
    HIDE_KW,
    /// `native`
    NATIVE_KW,
    /// `of`
    OF_KW,
    /// `on`
    ON_KW,
    /// `sealed`
    SEALED_KW,
    /// `show`
    SHOW_KW,
    /// `sync`
    SYNC_KW,
    /// `type`
    TYPE_KW,
    /// `when`
    WHEN_KW,
    /// `yield`
    YIELD_KW,
    /// A token that the parser makes.
    SHORTHAND_WORD,
    /// The end of the text. No tree holds it.
    EOF,
    /// A node of tokens that the parser could not place.
    ERROR,
    /// A [`SourceFile`](super::ast::SourceFile) node.
    SOURCE_FILE,
    /// A [`Name`](super::ast::Name) node.
    NAME,
    /// A [`DottedName`](super::ast::DottedName) node.
    DOTTED_NAME,
    /// A [`ImportPrefix`](super::ast::ImportPrefix) node.
    IMPORT_PREFIX,
    /// A [`ConstructorSuffix`](super::ast::ConstructorSuffix) node.
    CONSTRUCTOR_SUFFIX,
    /// A [`Annotation`](super::ast::Annotation) node.
    ANNOTATION,
    /// A [`LibraryDirective`](super::ast::LibraryDirective) node.
    LIBRARY_DIRECTIVE,
    /// A [`ImportDirective`](super::ast::ImportDirective) node.
    IMPORT_DIRECTIVE,
    /// A [`ExportDirective`](super::ast::ExportDirective) node.
    EXPORT_DIRECTIVE,
    /// A [`PartDirective`](super::ast::PartDirective) node.
    PART_DIRECTIVE,
    /// A [`PartOfDirective`](super::ast::PartOfDirective) node.
    PART_OF_DIRECTIVE,
    /// A [`Configuration`](super::ast::Configuration) node.
    CONFIGURATION,
    /// A [`ImportAlias`](super::ast::ImportAlias) node.
    IMPORT_ALIAS,
    /// A [`Combinator`](super::ast::Combinator) node.
    COMBINATOR,
    /// A [`QuotedUri`](super::ast::QuotedUri) node.
    QUOTED_URI,
    /// A [`Shorthand`](super::ast::Shorthand) node.
    SHORTHAND,
    /// A [`ShorthandName`](super::ast::ShorthandName) node.
    SHORTHAND_NAME,
    /// A [`ClassDecl`](super::ast::ClassDecl) node.
    CLASS_DECL,
    /// A [`MixinApplicationDecl`](super::ast::MixinApplicationDecl) node.
    MIXIN_APPLICATION_DECL,
    /// A [`MixinDecl`](super::ast::MixinDecl) node.
    MIXIN_DECL,
    /// A [`ExtensionDecl`](super::ast::ExtensionDecl) node.
    EXTENSION_DECL,
    /// A [`ExtensionTypeDecl`](super::ast::ExtensionTypeDecl) node.
    EXTENSION_TYPE_DECL,
    /// A [`EnumDecl`](super::ast::EnumDecl) node.
    ENUM_DECL,
    /// A [`TypeAliasDecl`](super::ast::TypeAliasDecl) node.
    TYPE_ALIAS_DECL,
    /// A [`FunctionAliasDecl`](super::ast::FunctionAliasDecl) node.
    FUNCTION_ALIAS_DECL,
    /// A [`PrimaryConstructor`](super::ast::PrimaryConstructor) node.
    PRIMARY_CONSTRUCTOR,
    /// A [`ExtendsClause`](super::ast::ExtendsClause) node.
    EXTENDS_CLAUSE,
    /// A [`WithClause`](super::ast::WithClause) node.
    WITH_CLAUSE,
    /// A [`ImplementsClause`](super::ast::ImplementsClause) node.
    IMPLEMENTS_CLAUSE,
    /// A [`OnClause`](super::ast::OnClause) node.
    ON_CLAUSE,
    /// A [`NativeClause`](super::ast::NativeClause) node.
    NATIVE_CLAUSE,
    /// A [`ClassBody`](super::ast::ClassBody) node.
    CLASS_BODY,
    /// A [`EnumBody`](super::ast::EnumBody) node.
    ENUM_BODY,
    /// A [`EnumValue`](super::ast::EnumValue) node.
    ENUM_VALUE,
    /// A [`FunctionDecl`](super::ast::FunctionDecl) node.
    FUNCTION_DECL,
    /// A [`GetterDecl`](super::ast::GetterDecl) node.
    GETTER_DECL,
    /// A [`SetterDecl`](super::ast::SetterDecl) node.
    SETTER_DECL,
    /// A [`OperatorDecl`](super::ast::OperatorDecl) node.
    OPERATOR_DECL,
    /// A [`OperatorName`](super::ast::OperatorName) node.
    OPERATOR_NAME,
    /// A [`VariableDecl`](super::ast::VariableDecl) node.
    VARIABLE_DECL,
    /// A [`Variable`](super::ast::Variable) node.
    VARIABLE,
    /// A [`ConstructorDecl`](super::ast::ConstructorDecl) node.
    CONSTRUCTOR_DECL,
    /// A [`PrimaryConstructorBody`](super::ast::PrimaryConstructorBody) node.
    PRIMARY_CONSTRUCTOR_BODY,
    /// A [`Initializers`](super::ast::Initializers) node.
    INITIALIZERS,
    /// A [`FieldInitializer`](super::ast::FieldInitializer) node.
    FIELD_INITIALIZER,
    /// A [`ConstructorCall`](super::ast::ConstructorCall) node.
    CONSTRUCTOR_CALL,
    /// A [`Assertion`](super::ast::Assertion) node.
    ASSERTION,
    /// A [`BlockBody`](super::ast::BlockBody) node.
    BLOCK_BODY,
    /// A [`ArrowBody`](super::ast::ArrowBody) node.
    ARROW_BODY,
    /// A [`EmptyBody`](super::ast::EmptyBody) node.
    EMPTY_BODY,
    /// A [`RedirectBody`](super::ast::RedirectBody) node.
    REDIRECT_BODY,
    /// A [`Parameters`](super::ast::Parameters) node.
    PARAMETERS,
    /// A [`OptionalParameters`](super::ast::OptionalParameters) node.
    OPTIONAL_PARAMETERS,
    /// A [`Parameter`](super::ast::Parameter) node.
    PARAMETER,
    /// A [`DefaultValue`](super::ast::DefaultValue) node.
    DEFAULT_VALUE,
    /// A [`NamedType`](super::ast::NamedType) node.
    NAMED_TYPE,
    /// A [`FunctionType`](super::ast::FunctionType) node.
    FUNCTION_TYPE,
    /// A [`RecordType`](super::ast::RecordType) node.
    RECORD_TYPE,
    /// A [`NamedRecordTypeFields`](super::ast::NamedRecordTypeFields) node.
    NAMED_RECORD_TYPE_FIELDS,
    /// A [`RecordTypeField`](super::ast::RecordTypeField) node.
    RECORD_TYPE_FIELD,
    /// A [`TypeArguments`](super::ast::TypeArguments) node.
    TYPE_ARGUMENTS,
    /// A [`TypeParameters`](super::ast::TypeParameters) node.
    TYPE_PARAMETERS,
    /// A [`TypeParameter`](super::ast::TypeParameter) node.
    TYPE_PARAMETER,
    /// A [`Block`](super::ast::Block) node.
    BLOCK,
    /// A [`PatternVariableDecl`](super::ast::PatternVariableDecl) node.
    PATTERN_VARIABLE_DECL,
    /// A [`ExprStmt`](super::ast::ExprStmt) node.
    EXPR_STMT,
    /// A [`EmptyStmt`](super::ast::EmptyStmt) node.
    EMPTY_STMT,
    /// A [`LabeledStmt`](super::ast::LabeledStmt) node.
    LABELED_STMT,
    /// A [`Label`](super::ast::Label) node.
    LABEL,
    /// A [`IfStmt`](super::ast::IfStmt) node.
    IF_STMT,
    /// A [`Condition`](super::ast::Condition) node.
    CONDITION,
    /// A [`Guard`](super::ast::Guard) node.
    GUARD,
    /// A [`ForStmt`](super::ast::ForStmt) node.
    FOR_STMT,
    /// A [`ForLoopHeader`](super::ast::ForLoopHeader) node.
    FOR_LOOP_HEADER,
    /// A [`ForUpdates`](super::ast::ForUpdates) node.
    FOR_UPDATES,
    /// A [`ForInHeader`](super::ast::ForInHeader) node.
    FOR_IN_HEADER,
    /// A [`LoopVariable`](super::ast::LoopVariable) node.
    LOOP_VARIABLE,
    /// A [`WhileStmt`](super::ast::WhileStmt) node.
    WHILE_STMT,
    /// A [`DoStmt`](super::ast::DoStmt) node.
    DO_STMT,
    /// A [`SwitchStmt`](super::ast::SwitchStmt) node.
    SWITCH_STMT,
    /// A [`SwitchCase`](super::ast::SwitchCase) node.
    SWITCH_CASE,
    /// A [`TryStmt`](super::ast::TryStmt) node.
    TRY_STMT,
    /// A [`CatchClause`](super::ast::CatchClause) node.
    CATCH_CLAUSE,
    /// A [`FinallyClause`](super::ast::FinallyClause) node.
    FINALLY_CLAUSE,
    /// A [`ReturnStmt`](super::ast::ReturnStmt) node.
    RETURN_STMT,
    /// A [`YieldStmt`](super::ast::YieldStmt) node.
    YIELD_STMT,
    /// A [`BreakStmt`](super::ast::BreakStmt) node.
    BREAK_STMT,
    /// A [`ContinueStmt`](super::ast::ContinueStmt) node.
    CONTINUE_STMT,
    /// A [`RethrowStmt`](super::ast::RethrowStmt) node.
    RETHROW_STMT,
    /// A [`AssertStmt`](super::ast::AssertStmt) node.
    ASSERT_STMT,
    /// A [`NameRef`](super::ast::NameRef) node.
    NAME_REF,
    /// A [`Literal`](super::ast::Literal) node.
    LITERAL,
    /// A [`StringLiteral`](super::ast::StringLiteral) node.
    STRING_LITERAL,
    /// A [`InterpolatedString`](super::ast::InterpolatedString) node.
    INTERPOLATED_STRING,
    /// A [`Interpolation`](super::ast::Interpolation) node.
    INTERPOLATION,
    /// A [`AdjacentStrings`](super::ast::AdjacentStrings) node.
    ADJACENT_STRINGS,
    /// A [`SymbolLiteral`](super::ast::SymbolLiteral) node.
    SYMBOL_LITERAL,
    /// A [`ListLiteral`](super::ast::ListLiteral) node.
    LIST_LITERAL,
    /// A [`SetOrMapLiteral`](super::ast::SetOrMapLiteral) node.
    SET_OR_MAP_LITERAL,
    /// A [`MapEntry`](super::ast::MapEntry) node.
    MAP_ENTRY,
    /// A [`NullAwareElement`](super::ast::NullAwareElement) node.
    NULL_AWARE_ELEMENT,
    /// A [`SpreadElement`](super::ast::SpreadElement) node.
    SPREAD_ELEMENT,
    /// A [`IfElement`](super::ast::IfElement) node.
    IF_ELEMENT,
    /// A [`ForElement`](super::ast::ForElement) node.
    FOR_ELEMENT,
    /// A [`RecordLiteral`](super::ast::RecordLiteral) node.
    RECORD_LITERAL,
    /// A [`Arguments`](super::ast::Arguments) node.
    ARGUMENTS,
    /// A [`NamedArgument`](super::ast::NamedArgument) node.
    NAMED_ARGUMENT,
    /// A [`ThisExpr`](super::ast::ThisExpr) node.
    THIS_EXPR,
    /// A [`SuperExpr`](super::ast::SuperExpr) node.
    SUPER_EXPR,
    /// A [`ParenExpr`](super::ast::ParenExpr) node.
    PAREN_EXPR,
    /// A [`FunctionExpr`](super::ast::FunctionExpr) node.
    FUNCTION_EXPR,
    /// A [`NewExpr`](super::ast::NewExpr) node.
    NEW_EXPR,
    /// A [`DotShorthand`](super::ast::DotShorthand) node.
    DOT_SHORTHAND,
    /// A [`SwitchExpr`](super::ast::SwitchExpr) node.
    SWITCH_EXPR,
    /// A [`SwitchArm`](super::ast::SwitchArm) node.
    SWITCH_ARM,
    /// A [`MemberExpr`](super::ast::MemberExpr) node.
    MEMBER_EXPR,
    /// A [`IndexExpr`](super::ast::IndexExpr) node.
    INDEX_EXPR,
    /// A [`CallExpr`](super::ast::CallExpr) node.
    CALL_EXPR,
    /// A [`InstantiationExpr`](super::ast::InstantiationExpr) node.
    INSTANTIATION_EXPR,
    /// A [`TearOffExpr`](super::ast::TearOffExpr) node.
    TEAR_OFF_EXPR,
    /// A [`PostfixExpr`](super::ast::PostfixExpr) node.
    POSTFIX_EXPR,
    /// A [`PrefixExpr`](super::ast::PrefixExpr) node.
    PREFIX_EXPR,
    /// A [`AwaitExpr`](super::ast::AwaitExpr) node.
    AWAIT_EXPR,
    /// A [`BinaryExpr`](super::ast::BinaryExpr) node.
    BINARY_EXPR,
    /// A [`IsExpr`](super::ast::IsExpr) node.
    IS_EXPR,
    /// A [`AsExpr`](super::ast::AsExpr) node.
    AS_EXPR,
    /// A [`ConditionalExpr`](super::ast::ConditionalExpr) node.
    CONDITIONAL_EXPR,
    /// A [`AssignExpr`](super::ast::AssignExpr) node.
    ASSIGN_EXPR,
    /// A [`PatternAssignExpr`](super::ast::PatternAssignExpr) node.
    PATTERN_ASSIGN_EXPR,
    /// A [`ThrowExpr`](super::ast::ThrowExpr) node.
    THROW_EXPR,
    /// A [`CascadeExpr`](super::ast::CascadeExpr) node.
    CASCADE_EXPR,
    /// A [`CascadeSection`](super::ast::CascadeSection) node.
    CASCADE_SECTION,
    /// A [`CascadeSelector`](super::ast::CascadeSelector) node.
    CASCADE_SELECTOR,
    /// A [`OrPattern`](super::ast::OrPattern) node.
    OR_PATTERN,
    /// A [`AndPattern`](super::ast::AndPattern) node.
    AND_PATTERN,
    /// A [`RelationalPattern`](super::ast::RelationalPattern) node.
    RELATIONAL_PATTERN,
    /// A [`CastPattern`](super::ast::CastPattern) node.
    CAST_PATTERN,
    /// A [`NullCheckPattern`](super::ast::NullCheckPattern) node.
    NULL_CHECK_PATTERN,
    /// A [`NullAssertPattern`](super::ast::NullAssertPattern) node.
    NULL_ASSERT_PATTERN,
    /// A [`ConstantPattern`](super::ast::ConstantPattern) node.
    CONSTANT_PATTERN,
    /// A [`VariablePattern`](super::ast::VariablePattern) node.
    VARIABLE_PATTERN,
    /// A [`AssignedPattern`](super::ast::AssignedPattern) node.
    ASSIGNED_PATTERN,
    /// A [`WildcardPattern`](super::ast::WildcardPattern) node.
    WILDCARD_PATTERN,
    /// A [`ParenPattern`](super::ast::ParenPattern) node.
    PAREN_PATTERN,
    /// A [`ListPattern`](super::ast::ListPattern) node.
    LIST_PATTERN,
    /// A [`RestPattern`](super::ast::RestPattern) node.
    REST_PATTERN,
    /// A [`MapPattern`](super::ast::MapPattern) node.
    MAP_PATTERN,
    /// A [`MapPatternEntry`](super::ast::MapPatternEntry) node.
    MAP_PATTERN_ENTRY,
    /// A [`RecordPattern`](super::ast::RecordPattern) node.
    RECORD_PATTERN,
    /// A [`ObjectPattern`](super::ast::ObjectPattern) node.
    OBJECT_PATTERN,
    /// A [`PatternField`](super::ast::PatternField) node.
    PATTERN_FIELD,
}

impl SyntaxKind {
    pub(crate) const ALL: &[Self] = &[
        Self::WHITESPACE,
        Self::BOM,
        Self::LINE_COMMENT,
        Self::BLOCK_COMMENT,
        Self::DOC_COMMENT,
        Self::SCRIPT_TAG,
        Self::IDENT,
        Self::INT,
        Self::FLOAT,
        Self::STRING,
        Self::STRING_OPEN,
        Self::STRING_TEXT,
        Self::STRING_CLOSE,
        Self::DOLLAR,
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
        Self::SEMICOLON,
        Self::COLON,
        Self::AT,
        Self::HASH,
        Self::FAT_ARROW,
        Self::DOT,
        Self::DOT_DOT,
        Self::ELLIPSIS,
        Self::ELLIPSIS_QUESTION,
        Self::QUESTION,
        Self::QUESTION_DOT,
        Self::QUESTION_DOT_DOT,
        Self::QUESTION_QUESTION,
        Self::BANG,
        Self::TILDE,
        Self::PLUS_PLUS,
        Self::MINUS_MINUS,
        Self::PLUS,
        Self::MINUS,
        Self::STAR,
        Self::SLASH,
        Self::PERCENT,
        Self::TILDE_SLASH,
        Self::AMP,
        Self::PIPE,
        Self::CARET,
        Self::AMP_AMP,
        Self::PIPE_PIPE,
        Self::SHL,
        Self::SHR,
        Self::USHR,
        Self::EQ_EQ,
        Self::BANG_EQ,
        Self::LT,
        Self::GT,
        Self::LT_EQ,
        Self::GT_EQ,
        Self::EQ,
        Self::PLUS_EQ,
        Self::MINUS_EQ,
        Self::STAR_EQ,
        Self::SLASH_EQ,
        Self::PERCENT_EQ,
        Self::TILDE_SLASH_EQ,
        Self::AMP_EQ,
        Self::PIPE_EQ,
        Self::CARET_EQ,
        Self::SHL_EQ,
        Self::SHR_EQ,
        Self::USHR_EQ,
        Self::QUESTION_QUESTION_EQ,
        Self::ASSERT_KW,
        Self::BREAK_KW,
        Self::CASE_KW,
        Self::CATCH_KW,
        Self::CLASS_KW,
        Self::CONST_KW,
        Self::CONTINUE_KW,
        Self::DEFAULT_KW,
        Self::DO_KW,
        Self::ELSE_KW,
        Self::ENUM_KW,
        Self::EXTENDS_KW,
        Self::FALSE_KW,
        Self::FINAL_KW,
        Self::FINALLY_KW,
        Self::FOR_KW,
        Self::IF_KW,
        Self::IN_KW,
        Self::IS_KW,
        Self::NEW_KW,
        Self::NULL_KW,
        Self::RETHROW_KW,
        Self::RETURN_KW,
        Self::SUPER_KW,
        Self::SWITCH_KW,
        Self::THIS_KW,
        Self::THROW_KW,
        Self::TRUE_KW,
        Self::TRY_KW,
        Self::VAR_KW,
        Self::VOID_KW,
        Self::WHILE_KW,
        Self::WITH_KW,
        Self::ABSTRACT_KW,
        Self::AS_KW,
        Self::COVARIANT_KW,
        Self::DEFERRED_KW,
        Self::EXPORT_KW,
        Self::EXTENSION_KW,
        Self::EXTERNAL_KW,
        Self::FACTORY_KW,
        Self::FUNCTION_KW,
        Self::GET_KW,
        Self::IMPLEMENTS_KW,
        Self::IMPORT_KW,
        Self::INTERFACE_KW,
        Self::LATE_KW,
        Self::LIBRARY_KW,
        Self::MIXIN_KW,
        Self::OPERATOR_KW,
        Self::PART_KW,
        Self::REQUIRED_KW,
        Self::SET_KW,
        Self::STATIC_KW,
        Self::TYPEDEF_KW,
        Self::ASYNC_KW,
        Self::AWAIT_KW,
        Self::BASE_KW,
        Self::HIDE_KW,
        Self::NATIVE_KW,
        Self::OF_KW,
        Self::ON_KW,
        Self::SEALED_KW,
        Self::SHOW_KW,
        Self::SYNC_KW,
        Self::TYPE_KW,
        Self::WHEN_KW,
        Self::YIELD_KW,
        Self::SHORTHAND_WORD,
        Self::EOF,
        Self::ERROR,
        Self::SOURCE_FILE,
        Self::NAME,
        Self::DOTTED_NAME,
        Self::IMPORT_PREFIX,
        Self::CONSTRUCTOR_SUFFIX,
        Self::ANNOTATION,
        Self::LIBRARY_DIRECTIVE,
        Self::IMPORT_DIRECTIVE,
        Self::EXPORT_DIRECTIVE,
        Self::PART_DIRECTIVE,
        Self::PART_OF_DIRECTIVE,
        Self::CONFIGURATION,
        Self::IMPORT_ALIAS,
        Self::COMBINATOR,
        Self::QUOTED_URI,
        Self::SHORTHAND,
        Self::SHORTHAND_NAME,
        Self::CLASS_DECL,
        Self::MIXIN_APPLICATION_DECL,
        Self::MIXIN_DECL,
        Self::EXTENSION_DECL,
        Self::EXTENSION_TYPE_DECL,
        Self::ENUM_DECL,
        Self::TYPE_ALIAS_DECL,
        Self::FUNCTION_ALIAS_DECL,
        Self::PRIMARY_CONSTRUCTOR,
        Self::EXTENDS_CLAUSE,
        Self::WITH_CLAUSE,
        Self::IMPLEMENTS_CLAUSE,
        Self::ON_CLAUSE,
        Self::NATIVE_CLAUSE,
        Self::CLASS_BODY,
        Self::ENUM_BODY,
        Self::ENUM_VALUE,
        Self::FUNCTION_DECL,
        Self::GETTER_DECL,
        Self::SETTER_DECL,
        Self::OPERATOR_DECL,
        Self::OPERATOR_NAME,
        Self::VARIABLE_DECL,
        Self::VARIABLE,
        Self::CONSTRUCTOR_DECL,
        Self::PRIMARY_CONSTRUCTOR_BODY,
        Self::INITIALIZERS,
        Self::FIELD_INITIALIZER,
        Self::CONSTRUCTOR_CALL,
        Self::ASSERTION,
        Self::BLOCK_BODY,
        Self::ARROW_BODY,
        Self::EMPTY_BODY,
        Self::REDIRECT_BODY,
        Self::PARAMETERS,
        Self::OPTIONAL_PARAMETERS,
        Self::PARAMETER,
        Self::DEFAULT_VALUE,
        Self::NAMED_TYPE,
        Self::FUNCTION_TYPE,
        Self::RECORD_TYPE,
        Self::NAMED_RECORD_TYPE_FIELDS,
        Self::RECORD_TYPE_FIELD,
        Self::TYPE_ARGUMENTS,
        Self::TYPE_PARAMETERS,
        Self::TYPE_PARAMETER,
        Self::BLOCK,
        Self::PATTERN_VARIABLE_DECL,
        Self::EXPR_STMT,
        Self::EMPTY_STMT,
        Self::LABELED_STMT,
        Self::LABEL,
        Self::IF_STMT,
        Self::CONDITION,
        Self::GUARD,
        Self::FOR_STMT,
        Self::FOR_LOOP_HEADER,
        Self::FOR_UPDATES,
        Self::FOR_IN_HEADER,
        Self::LOOP_VARIABLE,
        Self::WHILE_STMT,
        Self::DO_STMT,
        Self::SWITCH_STMT,
        Self::SWITCH_CASE,
        Self::TRY_STMT,
        Self::CATCH_CLAUSE,
        Self::FINALLY_CLAUSE,
        Self::RETURN_STMT,
        Self::YIELD_STMT,
        Self::BREAK_STMT,
        Self::CONTINUE_STMT,
        Self::RETHROW_STMT,
        Self::ASSERT_STMT,
        Self::NAME_REF,
        Self::LITERAL,
        Self::STRING_LITERAL,
        Self::INTERPOLATED_STRING,
        Self::INTERPOLATION,
        Self::ADJACENT_STRINGS,
        Self::SYMBOL_LITERAL,
        Self::LIST_LITERAL,
        Self::SET_OR_MAP_LITERAL,
        Self::MAP_ENTRY,
        Self::NULL_AWARE_ELEMENT,
        Self::SPREAD_ELEMENT,
        Self::IF_ELEMENT,
        Self::FOR_ELEMENT,
        Self::RECORD_LITERAL,
        Self::ARGUMENTS,
        Self::NAMED_ARGUMENT,
        Self::THIS_EXPR,
        Self::SUPER_EXPR,
        Self::PAREN_EXPR,
        Self::FUNCTION_EXPR,
        Self::NEW_EXPR,
        Self::DOT_SHORTHAND,
        Self::SWITCH_EXPR,
        Self::SWITCH_ARM,
        Self::MEMBER_EXPR,
        Self::INDEX_EXPR,
        Self::CALL_EXPR,
        Self::INSTANTIATION_EXPR,
        Self::TEAR_OFF_EXPR,
        Self::POSTFIX_EXPR,
        Self::PREFIX_EXPR,
        Self::AWAIT_EXPR,
        Self::BINARY_EXPR,
        Self::IS_EXPR,
        Self::AS_EXPR,
        Self::CONDITIONAL_EXPR,
        Self::ASSIGN_EXPR,
        Self::PATTERN_ASSIGN_EXPR,
        Self::THROW_EXPR,
        Self::CASCADE_EXPR,
        Self::CASCADE_SECTION,
        Self::CASCADE_SELECTOR,
        Self::OR_PATTERN,
        Self::AND_PATTERN,
        Self::RELATIONAL_PATTERN,
        Self::CAST_PATTERN,
        Self::NULL_CHECK_PATTERN,
        Self::NULL_ASSERT_PATTERN,
        Self::CONSTANT_PATTERN,
        Self::VARIABLE_PATTERN,
        Self::ASSIGNED_PATTERN,
        Self::WILDCARD_PATTERN,
        Self::PAREN_PATTERN,
        Self::LIST_PATTERN,
        Self::REST_PATTERN,
        Self::MAP_PATTERN,
        Self::MAP_PATTERN_ENTRY,
        Self::RECORD_PATTERN,
        Self::OBJECT_PATTERN,
        Self::PATTERN_FIELD,
    ];

    pub(crate) const NAMES: &[&str] = &[
        "WHITESPACE",
        "BOM",
        "LINE_COMMENT",
        "BLOCK_COMMENT",
        "DOC_COMMENT",
        "SCRIPT_TAG",
        "IDENT",
        "INT",
        "FLOAT",
        "STRING",
        "STRING_OPEN",
        "STRING_TEXT",
        "STRING_CLOSE",
        "DOLLAR",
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
        "SEMICOLON",
        "COLON",
        "AT",
        "HASH",
        "FAT_ARROW",
        "DOT",
        "DOT_DOT",
        "ELLIPSIS",
        "ELLIPSIS_QUESTION",
        "QUESTION",
        "QUESTION_DOT",
        "QUESTION_DOT_DOT",
        "QUESTION_QUESTION",
        "BANG",
        "TILDE",
        "PLUS_PLUS",
        "MINUS_MINUS",
        "PLUS",
        "MINUS",
        "STAR",
        "SLASH",
        "PERCENT",
        "TILDE_SLASH",
        "AMP",
        "PIPE",
        "CARET",
        "AMP_AMP",
        "PIPE_PIPE",
        "SHL",
        "SHR",
        "USHR",
        "EQ_EQ",
        "BANG_EQ",
        "LT",
        "GT",
        "LT_EQ",
        "GT_EQ",
        "EQ",
        "PLUS_EQ",
        "MINUS_EQ",
        "STAR_EQ",
        "SLASH_EQ",
        "PERCENT_EQ",
        "TILDE_SLASH_EQ",
        "AMP_EQ",
        "PIPE_EQ",
        "CARET_EQ",
        "SHL_EQ",
        "SHR_EQ",
        "USHR_EQ",
        "QUESTION_QUESTION_EQ",
        "ASSERT_KW",
        "BREAK_KW",
        "CASE_KW",
        "CATCH_KW",
        "CLASS_KW",
        "CONST_KW",
        "CONTINUE_KW",
        "DEFAULT_KW",
        "DO_KW",
        "ELSE_KW",
        "ENUM_KW",
        "EXTENDS_KW",
        "FALSE_KW",
        "FINAL_KW",
        "FINALLY_KW",
        "FOR_KW",
        "IF_KW",
        "IN_KW",
        "IS_KW",
        "NEW_KW",
        "NULL_KW",
        "RETHROW_KW",
        "RETURN_KW",
        "SUPER_KW",
        "SWITCH_KW",
        "THIS_KW",
        "THROW_KW",
        "TRUE_KW",
        "TRY_KW",
        "VAR_KW",
        "VOID_KW",
        "WHILE_KW",
        "WITH_KW",
        "ABSTRACT_KW",
        "AS_KW",
        "COVARIANT_KW",
        "DEFERRED_KW",
        "EXPORT_KW",
        "EXTENSION_KW",
        "EXTERNAL_KW",
        "FACTORY_KW",
        "FUNCTION_KW",
        "GET_KW",
        "IMPLEMENTS_KW",
        "IMPORT_KW",
        "INTERFACE_KW",
        "LATE_KW",
        "LIBRARY_KW",
        "MIXIN_KW",
        "OPERATOR_KW",
        "PART_KW",
        "REQUIRED_KW",
        "SET_KW",
        "STATIC_KW",
        "TYPEDEF_KW",
        "ASYNC_KW",
        "AWAIT_KW",
        "BASE_KW",
        "HIDE_KW",
        "NATIVE_KW",
        "OF_KW",
        "ON_KW",
        "SEALED_KW",
        "SHOW_KW",
        "SYNC_KW",
        "TYPE_KW",
        "WHEN_KW",
        "YIELD_KW",
        "SHORTHAND_WORD",
        "EOF",
        "ERROR",
        "SOURCE_FILE",
        "NAME",
        "DOTTED_NAME",
        "IMPORT_PREFIX",
        "CONSTRUCTOR_SUFFIX",
        "ANNOTATION",
        "LIBRARY_DIRECTIVE",
        "IMPORT_DIRECTIVE",
        "EXPORT_DIRECTIVE",
        "PART_DIRECTIVE",
        "PART_OF_DIRECTIVE",
        "CONFIGURATION",
        "IMPORT_ALIAS",
        "COMBINATOR",
        "QUOTED_URI",
        "SHORTHAND",
        "SHORTHAND_NAME",
        "CLASS_DECL",
        "MIXIN_APPLICATION_DECL",
        "MIXIN_DECL",
        "EXTENSION_DECL",
        "EXTENSION_TYPE_DECL",
        "ENUM_DECL",
        "TYPE_ALIAS_DECL",
        "FUNCTION_ALIAS_DECL",
        "PRIMARY_CONSTRUCTOR",
        "EXTENDS_CLAUSE",
        "WITH_CLAUSE",
        "IMPLEMENTS_CLAUSE",
        "ON_CLAUSE",
        "NATIVE_CLAUSE",
        "CLASS_BODY",
        "ENUM_BODY",
        "ENUM_VALUE",
        "FUNCTION_DECL",
        "GETTER_DECL",
        "SETTER_DECL",
        "OPERATOR_DECL",
        "OPERATOR_NAME",
        "VARIABLE_DECL",
        "VARIABLE",
        "CONSTRUCTOR_DECL",
        "PRIMARY_CONSTRUCTOR_BODY",
        "INITIALIZERS",
        "FIELD_INITIALIZER",
        "CONSTRUCTOR_CALL",
        "ASSERTION",
        "BLOCK_BODY",
        "ARROW_BODY",
        "EMPTY_BODY",
        "REDIRECT_BODY",
        "PARAMETERS",
        "OPTIONAL_PARAMETERS",
        "PARAMETER",
        "DEFAULT_VALUE",
        "NAMED_TYPE",
        "FUNCTION_TYPE",
        "RECORD_TYPE",
        "NAMED_RECORD_TYPE_FIELDS",
        "RECORD_TYPE_FIELD",
        "TYPE_ARGUMENTS",
        "TYPE_PARAMETERS",
        "TYPE_PARAMETER",
        "BLOCK",
        "PATTERN_VARIABLE_DECL",
        "EXPR_STMT",
        "EMPTY_STMT",
        "LABELED_STMT",
        "LABEL",
        "IF_STMT",
        "CONDITION",
        "GUARD",
        "FOR_STMT",
        "FOR_LOOP_HEADER",
        "FOR_UPDATES",
        "FOR_IN_HEADER",
        "LOOP_VARIABLE",
        "WHILE_STMT",
        "DO_STMT",
        "SWITCH_STMT",
        "SWITCH_CASE",
        "TRY_STMT",
        "CATCH_CLAUSE",
        "FINALLY_CLAUSE",
        "RETURN_STMT",
        "YIELD_STMT",
        "BREAK_STMT",
        "CONTINUE_STMT",
        "RETHROW_STMT",
        "ASSERT_STMT",
        "NAME_REF",
        "LITERAL",
        "STRING_LITERAL",
        "INTERPOLATED_STRING",
        "INTERPOLATION",
        "ADJACENT_STRINGS",
        "SYMBOL_LITERAL",
        "LIST_LITERAL",
        "SET_OR_MAP_LITERAL",
        "MAP_ENTRY",
        "NULL_AWARE_ELEMENT",
        "SPREAD_ELEMENT",
        "IF_ELEMENT",
        "FOR_ELEMENT",
        "RECORD_LITERAL",
        "ARGUMENTS",
        "NAMED_ARGUMENT",
        "THIS_EXPR",
        "SUPER_EXPR",
        "PAREN_EXPR",
        "FUNCTION_EXPR",
        "NEW_EXPR",
        "DOT_SHORTHAND",
        "SWITCH_EXPR",
        "SWITCH_ARM",
        "MEMBER_EXPR",
        "INDEX_EXPR",
        "CALL_EXPR",
        "INSTANTIATION_EXPR",
        "TEAR_OFF_EXPR",
        "POSTFIX_EXPR",
        "PREFIX_EXPR",
        "AWAIT_EXPR",
        "BINARY_EXPR",
        "IS_EXPR",
        "AS_EXPR",
        "CONDITIONAL_EXPR",
        "ASSIGN_EXPR",
        "PATTERN_ASSIGN_EXPR",
        "THROW_EXPR",
        "CASCADE_EXPR",
        "CASCADE_SECTION",
        "CASCADE_SELECTOR",
        "OR_PATTERN",
        "AND_PATTERN",
        "RELATIONAL_PATTERN",
        "CAST_PATTERN",
        "NULL_CHECK_PATTERN",
        "NULL_ASSERT_PATTERN",
        "CONSTANT_PATTERN",
        "VARIABLE_PATTERN",
        "ASSIGNED_PATTERN",
        "WILDCARD_PATTERN",
        "PAREN_PATTERN",
        "LIST_PATTERN",
        "REST_PATTERN",
        "MAP_PATTERN",
        "MAP_PATTERN_ENTRY",
        "RECORD_PATTERN",
        "OBJECT_PATTERN",
        "PATTERN_FIELD",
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
            Self::SEMICOLON => Some(";"),
            Self::COLON => Some(":"),
            Self::AT => Some("@"),
            Self::HASH => Some("#"),
            Self::FAT_ARROW => Some("=>"),
            Self::DOT => Some("."),
            Self::DOT_DOT => Some(".."),
            Self::ELLIPSIS => Some("..."),
            Self::ELLIPSIS_QUESTION => Some("...?"),
            Self::QUESTION => Some("?"),
            Self::QUESTION_DOT => Some("?."),
            Self::QUESTION_DOT_DOT => Some("?.."),
            Self::QUESTION_QUESTION => Some("??"),
            Self::BANG => Some("!"),
            Self::TILDE => Some("~"),
            Self::PLUS_PLUS => Some("++"),
            Self::MINUS_MINUS => Some("--"),
            Self::PLUS => Some("+"),
            Self::MINUS => Some("-"),
            Self::STAR => Some("*"),
            Self::SLASH => Some("/"),
            Self::PERCENT => Some("%"),
            Self::TILDE_SLASH => Some("~/"),
            Self::AMP => Some("&"),
            Self::PIPE => Some("|"),
            Self::CARET => Some("^"),
            Self::AMP_AMP => Some("&&"),
            Self::PIPE_PIPE => Some("||"),
            Self::SHL => Some("<<"),
            Self::SHR => Some(">>"),
            Self::USHR => Some(">>>"),
            Self::EQ_EQ => Some("=="),
            Self::BANG_EQ => Some("!="),
            Self::LT => Some("<"),
            Self::GT => Some(">"),
            Self::LT_EQ => Some("<="),
            Self::GT_EQ => Some(">="),
            Self::EQ => Some("="),
            Self::PLUS_EQ => Some("+="),
            Self::MINUS_EQ => Some("-="),
            Self::STAR_EQ => Some("*="),
            Self::SLASH_EQ => Some("/="),
            Self::PERCENT_EQ => Some("%="),
            Self::TILDE_SLASH_EQ => Some("~/="),
            Self::AMP_EQ => Some("&="),
            Self::PIPE_EQ => Some("|="),
            Self::CARET_EQ => Some("^="),
            Self::SHL_EQ => Some("<<="),
            Self::SHR_EQ => Some(">>="),
            Self::USHR_EQ => Some(">>>="),
            Self::QUESTION_QUESTION_EQ => Some("??="),
            Self::ASSERT_KW => Some("assert"),
            Self::BREAK_KW => Some("break"),
            Self::CASE_KW => Some("case"),
            Self::CATCH_KW => Some("catch"),
            Self::CLASS_KW => Some("class"),
            Self::CONST_KW => Some("const"),
            Self::CONTINUE_KW => Some("continue"),
            Self::DEFAULT_KW => Some("default"),
            Self::DO_KW => Some("do"),
            Self::ELSE_KW => Some("else"),
            Self::ENUM_KW => Some("enum"),
            Self::EXTENDS_KW => Some("extends"),
            Self::FALSE_KW => Some("false"),
            Self::FINAL_KW => Some("final"),
            Self::FINALLY_KW => Some("finally"),
            Self::FOR_KW => Some("for"),
            Self::IF_KW => Some("if"),
            Self::IN_KW => Some("in"),
            Self::IS_KW => Some("is"),
            Self::NEW_KW => Some("new"),
            Self::NULL_KW => Some("null"),
            Self::RETHROW_KW => Some("rethrow"),
            Self::RETURN_KW => Some("return"),
            Self::SUPER_KW => Some("super"),
            Self::SWITCH_KW => Some("switch"),
            Self::THIS_KW => Some("this"),
            Self::THROW_KW => Some("throw"),
            Self::TRUE_KW => Some("true"),
            Self::TRY_KW => Some("try"),
            Self::VAR_KW => Some("var"),
            Self::VOID_KW => Some("void"),
            Self::WHILE_KW => Some("while"),
            Self::WITH_KW => Some("with"),
            Self::ABSTRACT_KW => Some("abstract"),
            Self::AS_KW => Some("as"),
            Self::COVARIANT_KW => Some("covariant"),
            Self::DEFERRED_KW => Some("deferred"),
            Self::EXPORT_KW => Some("export"),
            Self::EXTENSION_KW => Some("extension"),
            Self::EXTERNAL_KW => Some("external"),
            Self::FACTORY_KW => Some("factory"),
            Self::FUNCTION_KW => Some("Function"),
            Self::GET_KW => Some("get"),
            Self::IMPLEMENTS_KW => Some("implements"),
            Self::IMPORT_KW => Some("import"),
            Self::INTERFACE_KW => Some("interface"),
            Self::LATE_KW => Some("late"),
            Self::LIBRARY_KW => Some("library"),
            Self::MIXIN_KW => Some("mixin"),
            Self::OPERATOR_KW => Some("operator"),
            Self::PART_KW => Some("part"),
            Self::REQUIRED_KW => Some("required"),
            Self::SET_KW => Some("set"),
            Self::STATIC_KW => Some("static"),
            Self::TYPEDEF_KW => Some("typedef"),
            Self::ASYNC_KW => Some("async"),
            Self::AWAIT_KW => Some("await"),
            Self::BASE_KW => Some("base"),
            Self::HIDE_KW => Some("hide"),
            Self::NATIVE_KW => Some("native"),
            Self::OF_KW => Some("of"),
            Self::ON_KW => Some("on"),
            Self::SEALED_KW => Some("sealed"),
            Self::SHOW_KW => Some("show"),
            Self::SYNC_KW => Some("sync"),
            Self::TYPE_KW => Some("type"),
            Self::WHEN_KW => Some("when"),
            Self::YIELD_KW => Some("yield"),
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
            TokenKind::ScriptTag => Self::SCRIPT_TAG,
            TokenKind::Ident => Self::IDENT,
            TokenKind::Int => Self::INT,
            TokenKind::Float => Self::FLOAT,
            TokenKind::String => Self::STRING,
            TokenKind::StringOpen => Self::STRING_OPEN,
            TokenKind::StringText => Self::STRING_TEXT,
            TokenKind::StringClose => Self::STRING_CLOSE,
            TokenKind::Dollar => Self::DOLLAR,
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
            TokenKind::Semicolon => Self::SEMICOLON,
            TokenKind::Colon => Self::COLON,
            TokenKind::At => Self::AT,
            TokenKind::Hash => Self::HASH,
            TokenKind::FatArrow => Self::FAT_ARROW,
            TokenKind::Dot => Self::DOT,
            TokenKind::DotDot => Self::DOT_DOT,
            TokenKind::Ellipsis => Self::ELLIPSIS,
            TokenKind::EllipsisQuestion => Self::ELLIPSIS_QUESTION,
            TokenKind::Question => Self::QUESTION,
            TokenKind::QuestionDot => Self::QUESTION_DOT,
            TokenKind::QuestionDotDot => Self::QUESTION_DOT_DOT,
            TokenKind::QuestionQuestion => Self::QUESTION_QUESTION,
            TokenKind::Bang => Self::BANG,
            TokenKind::Tilde => Self::TILDE,
            TokenKind::PlusPlus => Self::PLUS_PLUS,
            TokenKind::MinusMinus => Self::MINUS_MINUS,
            TokenKind::Plus => Self::PLUS,
            TokenKind::Minus => Self::MINUS,
            TokenKind::Star => Self::STAR,
            TokenKind::Slash => Self::SLASH,
            TokenKind::Percent => Self::PERCENT,
            TokenKind::TildeSlash => Self::TILDE_SLASH,
            TokenKind::Amp => Self::AMP,
            TokenKind::Pipe => Self::PIPE,
            TokenKind::Caret => Self::CARET,
            TokenKind::AmpAmp => Self::AMP_AMP,
            TokenKind::PipePipe => Self::PIPE_PIPE,
            TokenKind::Shl => Self::SHL,
            TokenKind::Shr => Self::SHR,
            TokenKind::Ushr => Self::USHR,
            TokenKind::EqEq => Self::EQ_EQ,
            TokenKind::BangEq => Self::BANG_EQ,
            TokenKind::Lt => Self::LT,
            TokenKind::Gt => Self::GT,
            TokenKind::LtEq => Self::LT_EQ,
            TokenKind::GtEq => Self::GT_EQ,
            TokenKind::Eq => Self::EQ,
            TokenKind::PlusEq => Self::PLUS_EQ,
            TokenKind::MinusEq => Self::MINUS_EQ,
            TokenKind::StarEq => Self::STAR_EQ,
            TokenKind::SlashEq => Self::SLASH_EQ,
            TokenKind::PercentEq => Self::PERCENT_EQ,
            TokenKind::TildeSlashEq => Self::TILDE_SLASH_EQ,
            TokenKind::AmpEq => Self::AMP_EQ,
            TokenKind::PipeEq => Self::PIPE_EQ,
            TokenKind::CaretEq => Self::CARET_EQ,
            TokenKind::ShlEq => Self::SHL_EQ,
            TokenKind::ShrEq => Self::SHR_EQ,
            TokenKind::UshrEq => Self::USHR_EQ,
            TokenKind::QuestionQuestionEq => Self::QUESTION_QUESTION_EQ,
            TokenKind::AssertKw => Self::ASSERT_KW,
            TokenKind::BreakKw => Self::BREAK_KW,
            TokenKind::CaseKw => Self::CASE_KW,
            TokenKind::CatchKw => Self::CATCH_KW,
            TokenKind::ClassKw => Self::CLASS_KW,
            TokenKind::ConstKw => Self::CONST_KW,
            TokenKind::ContinueKw => Self::CONTINUE_KW,
            TokenKind::DefaultKw => Self::DEFAULT_KW,
            TokenKind::DoKw => Self::DO_KW,
            TokenKind::ElseKw => Self::ELSE_KW,
            TokenKind::EnumKw => Self::ENUM_KW,
            TokenKind::ExtendsKw => Self::EXTENDS_KW,
            TokenKind::FalseKw => Self::FALSE_KW,
            TokenKind::FinalKw => Self::FINAL_KW,
            TokenKind::FinallyKw => Self::FINALLY_KW,
            TokenKind::ForKw => Self::FOR_KW,
            TokenKind::IfKw => Self::IF_KW,
            TokenKind::InKw => Self::IN_KW,
            TokenKind::IsKw => Self::IS_KW,
            TokenKind::NewKw => Self::NEW_KW,
            TokenKind::NullKw => Self::NULL_KW,
            TokenKind::RethrowKw => Self::RETHROW_KW,
            TokenKind::ReturnKw => Self::RETURN_KW,
            TokenKind::SuperKw => Self::SUPER_KW,
            TokenKind::SwitchKw => Self::SWITCH_KW,
            TokenKind::ThisKw => Self::THIS_KW,
            TokenKind::ThrowKw => Self::THROW_KW,
            TokenKind::TrueKw => Self::TRUE_KW,
            TokenKind::TryKw => Self::TRY_KW,
            TokenKind::VarKw => Self::VAR_KW,
            TokenKind::VoidKw => Self::VOID_KW,
            TokenKind::WhileKw => Self::WHILE_KW,
            TokenKind::WithKw => Self::WITH_KW,
            TokenKind::AbstractKw => Self::ABSTRACT_KW,
            TokenKind::AsKw => Self::AS_KW,
            TokenKind::CovariantKw => Self::COVARIANT_KW,
            TokenKind::DeferredKw => Self::DEFERRED_KW,
            TokenKind::ExportKw => Self::EXPORT_KW,
            TokenKind::ExtensionKw => Self::EXTENSION_KW,
            TokenKind::ExternalKw => Self::EXTERNAL_KW,
            TokenKind::FactoryKw => Self::FACTORY_KW,
            TokenKind::FunctionKw => Self::FUNCTION_KW,
            TokenKind::GetKw => Self::GET_KW,
            TokenKind::ImplementsKw => Self::IMPLEMENTS_KW,
            TokenKind::ImportKw => Self::IMPORT_KW,
            TokenKind::InterfaceKw => Self::INTERFACE_KW,
            TokenKind::LateKw => Self::LATE_KW,
            TokenKind::LibraryKw => Self::LIBRARY_KW,
            TokenKind::MixinKw => Self::MIXIN_KW,
            TokenKind::OperatorKw => Self::OPERATOR_KW,
            TokenKind::PartKw => Self::PART_KW,
            TokenKind::RequiredKw => Self::REQUIRED_KW,
            TokenKind::SetKw => Self::SET_KW,
            TokenKind::StaticKw => Self::STATIC_KW,
            TokenKind::TypedefKw => Self::TYPEDEF_KW,
            TokenKind::AsyncKw => Self::ASYNC_KW,
            TokenKind::AwaitKw => Self::AWAIT_KW,
            TokenKind::BaseKw => Self::BASE_KW,
            TokenKind::HideKw => Self::HIDE_KW,
            TokenKind::NativeKw => Self::NATIVE_KW,
            TokenKind::OfKw => Self::OF_KW,
            TokenKind::OnKw => Self::ON_KW,
            TokenKind::SealedKw => Self::SEALED_KW,
            TokenKind::ShowKw => Self::SHOW_KW,
            TokenKind::SyncKw => Self::SYNC_KW,
            TokenKind::TypeKw => Self::TYPE_KW,
            TokenKind::WhenKw => Self::WHEN_KW,
            TokenKind::YieldKw => Self::YIELD_KW,
            _ => Self::UNKNOWN,
        }
    }
}
