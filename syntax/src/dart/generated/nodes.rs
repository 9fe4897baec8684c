//! Generated from `grammar/dart.ungram` by `cargo run -p tercet-grammar`. Do not edit.

use crate::AstNode;
use crate::ast::{find, node, node_enum};
use crate::dart::{
    Dart as Lang,
    SyntaxKind::{self, *},
    SyntaxToken,
};
use crate::layout::Role;

node! {
    /// A library or a part.
    ///
    /// ```text
    /// SourceFile = '#script_tag'? Directive* Declaration*
    /// ```
    SourceFile = SOURCE_FILE
}

impl SourceFile {
    /// The `SCRIPT_TAG` token.
    pub fn script_tag_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SCRIPT_TAG]).next()
    }

    /// Each [`Directive`].
    pub fn directives(&self) -> impl Iterator<Item = Directive> + use<> {
        find::nodes(&self.0)
    }

    /// Each [`Declaration`].
    pub fn declarations(&self) -> impl Iterator<Item = Declaration> + use<> {
        find::nodes(&self.0)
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
    /// A library's name, or the condition of a configurable import.
    ///
    /// ```text
    /// DottedName = parts:'#ident' ('.' parts:'#ident')*
    /// ```
    DottedName = DOTTED_NAME
}

impl DottedName {
    /// Each `IDENT` token.
    pub fn parts(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[IDENT])
    }
}

node! {
    /// The `prefix.` before an imported name. Syntax cannot tell `prefix.Class` from `Class.named`, so
    /// in `const A.b()` and `= A.b;` the `A.` is one of these too, as in the analyzer's parser.
    ///
    /// ```text
    /// ImportPrefix = '#ident' '.'
    /// ```
    ImportPrefix = IMPORT_PREFIX
}

impl ImportPrefix {
    /// The `IDENT` token.
    pub fn ident_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }
}

node! {
    /// The `.name` that picks or declares a named constructor.
    ///
    /// ```text
    /// ConstructorSuffix = '.' name:('#ident' | 'new')
    /// ```
    ConstructorSuffix = CONSTRUCTOR_SUFFIX
}

impl ConstructorSuffix {
    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// The `IDENT` or `new` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT, NEW_KW]).next()
    }
}

node! {
    /// Metadata, such as `@override`.
    ///
    /// ```text
    /// Annotation = '@' DottedName TypeArguments? ConstructorSuffix? Arguments?
    /// ```
    Annotation = ANNOTATION
}

impl Annotation {
    /// The `@` token.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AT]).next()
    }

    /// The [`DottedName`].
    pub fn dotted_name(&self) -> Option<DottedName> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }

    /// The [`ConstructorSuffix`].
    pub fn constructor_suffix(&self) -> Option<ConstructorSuffix> {
        find::nodes(&self.0).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// What stands before the declarations of a file.
    ///
    /// ```text
    /// Directive = LibraryDirective | ImportDirective | ExportDirective | PartDirective | PartOfDirective
    /// ```
    Directive {
        LibraryDirective,
        ImportDirective,
        ExportDirective,
        PartDirective,
        PartOfDirective,
    }
}

node! {
    /// `library a.b;`
    ///
    /// ```text
    /// LibraryDirective = Annotation* 'library' name:DottedName? ';'
    /// ```
    LibraryDirective = LIBRARY_DIRECTIVE
}

impl LibraryDirective {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `library` token.
    pub fn library_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[LIBRARY_KW]).next()
    }

    /// The [`DottedName`].
    pub fn name(&self) -> Option<DottedName> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `import 'a.dart' as a show A;`
    ///
    /// ```text
    /// ImportDirective = Annotation* 'import' Uri Configuration* ImportAlias? Combinator* ';'
    /// ```
    ImportDirective = IMPORT_DIRECTIVE
}

impl ImportDirective {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `import` token.
    pub fn import_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IMPORT_KW]).next()
    }

    /// The [`Uri`].
    pub fn uri(&self) -> Option<Uri> {
        find::nodes(&self.0).next()
    }

    /// Each [`Configuration`].
    pub fn configurations(&self) -> impl Iterator<Item = Configuration> + use<> {
        find::nodes(&self.0)
    }

    /// The [`ImportAlias`].
    pub fn import_alias(&self) -> Option<ImportAlias> {
        find::nodes(&self.0).next()
    }

    /// Each [`Combinator`].
    pub fn combinators(&self) -> impl Iterator<Item = Combinator> + use<> {
        find::nodes(&self.0)
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `export 'a.dart' hide A;`
    ///
    /// ```text
    /// ExportDirective = Annotation* 'export' Uri Configuration* Combinator* ';'
    /// ```
    ExportDirective = EXPORT_DIRECTIVE
}

impl ExportDirective {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `export` token.
    pub fn export_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXPORT_KW]).next()
    }

    /// The [`Uri`].
    pub fn uri(&self) -> Option<Uri> {
        find::nodes(&self.0).next()
    }

    /// Each [`Configuration`].
    pub fn configurations(&self) -> impl Iterator<Item = Configuration> + use<> {
        find::nodes(&self.0)
    }

    /// Each [`Combinator`].
    pub fn combinators(&self) -> impl Iterator<Item = Combinator> + use<> {
        find::nodes(&self.0)
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `part 'a.g.dart';`
    ///
    /// ```text
    /// PartDirective = Annotation* 'part' Uri ';'
    /// ```
    PartDirective = PART_DIRECTIVE
}

impl PartDirective {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `part` token.
    pub fn part_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[PART_KW]).next()
    }

    /// The [`Uri`].
    pub fn uri(&self) -> Option<Uri> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `part of 'a.dart';`, or by the library's name, `part of a.b;`
    ///
    /// ```text
    /// PartOfDirective = Annotation* 'part' 'of' (Uri | library_name:DottedName) ';'
    /// ```
    PartOfDirective = PART_OF_DIRECTIVE
}

impl PartOfDirective {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `part` token.
    pub fn part_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[PART_KW]).next()
    }

    /// The `of` token.
    pub fn of_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[OF_KW]).next()
    }

    /// The [`Uri`].
    pub fn uri(&self) -> Option<Uri> {
        find::nodes(&self.0).next()
    }

    /// The [`DottedName`].
    pub fn library_name(&self) -> Option<DottedName> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// One branch of a conditional import or export.
    ///
    /// ```text
    /// Configuration = 'if' '(' condition:DottedName ('==' value:StringExpr)? ')' Uri
    /// ```
    Configuration = CONFIGURATION
}

impl Configuration {
    /// The `if` token.
    pub fn if_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IF_KW]).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`DottedName`].
    pub fn condition(&self) -> Option<DottedName> {
        find::nodes(&self.0).next()
    }

    /// The `==` token.
    pub fn eq_eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ_EQ]).next()
    }

    /// The [`StringExpr`].
    pub fn value(&self) -> Option<StringExpr> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }

    /// The [`Uri`].
    pub fn uri(&self) -> Option<Uri> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `deferred as a`
    ///
    /// ```text
    /// ImportAlias = 'deferred'? 'as' Name
    /// ```
    ImportAlias = IMPORT_ALIAS
}

impl ImportAlias {
    /// The `deferred` token.
    pub fn deferred_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DEFERRED_KW]).next()
    }

    /// The `as` token.
    pub fn as_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AS_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `show A, B` or `hide A, B`
    ///
    /// ```text
    /// Combinator = ('show' | 'hide') NameRef (',' NameRef)*
    /// ```
    Combinator = COMBINATOR
}

impl Combinator {
    /// The `show` token.
    pub fn show_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SHOW_KW]).next()
    }

    /// The `hide` token.
    pub fn hide_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HIDE_KW]).next()
    }

    /// Each [`NameRef`].
    pub fn name_refs(&self) -> impl Iterator<Item = NameRef> + use<> {
        find::nodes(&self.0)
    }
}

node_enum! {
    /// What a directive refers to.
    ///
    /// ```text
    /// Uri = QuotedUri | Shorthand
    /// ```
    Uri {
        QuotedUri,
        Shorthand,
    }
}

node! {
    /// A URI written as a string.
    ///
    /// ```text
    /// QuotedUri = string:StringExpr
    /// ```
    QuotedUri = QUOTED_URI
}

impl QuotedUri {
    /// The [`StringExpr`].
    pub fn string(&self) -> Option<StringExpr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A URI written without quotes: `test`, `a:src/b`, `:c`, `dart:io`, `../d`.
    ///
    /// ```text
    /// Shorthand =
    ///   (':' | '/' | '.' '/' | '..' '/' ('..' '/')* | names:ShorthandName ':')?
    ///   names:ShorthandName ('/' names:ShorthandName)*
    /// ```
    Shorthand = SHORTHAND
}

impl Shorthand {
    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// Each [`ShorthandName`].
    pub fn names(&self) -> impl Iterator<Item = ShorthandName> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// A package, directory or file name in a shorthand: `2.2e-1`.
    ///
    /// ```text
    /// ShorthandName = words:'#shorthand_word' (('.' | '-') words:'#shorthand_word')*
    /// ```
    ShorthandName = SHORTHAND_NAME
}

impl ShorthandName {
    /// Each `SHORTHAND_WORD` token.
    pub fn words(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(&self.0, &[SHORTHAND_WORD])
    }
}

node_enum! {
    /// What a file declares.
    ///
    /// ```text
    /// Declaration =
    ///   ClassDecl | MixinApplicationDecl | MixinDecl | ExtensionDecl | ExtensionTypeDecl | EnumDecl
    /// | TypeAliasDecl | FunctionAliasDecl | FunctionDecl | GetterDecl | SetterDecl | VariableDecl
    /// ```
    Declaration {
        ClassDecl,
        MixinApplicationDecl,
        MixinDecl,
        ExtensionDecl,
        ExtensionTypeDecl,
        EnumDecl,
        TypeAliasDecl,
        FunctionAliasDecl,
        FunctionDecl,
        GetterDecl,
        SetterDecl,
        VariableDecl,
    }
}

node! {
    /// A class with a body.
    ///
    /// ```text
    /// ClassDecl =
    ///   Annotation* class_modifiers 'class' 'const'? Name TypeParameters? PrimaryConstructor?
    ///   ExtendsClause? WithClause? ImplementsClause? NativeClause? body:ClassBody
    /// ```
    ClassDecl = CLASS_DECL
}

impl ClassDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `abstract` token.
    pub fn abstract_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ABSTRACT_KW]).next()
    }

    /// The `base` token.
    pub fn base_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[BASE_KW]).next()
    }

    /// The `interface` token.
    pub fn interface_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[INTERFACE_KW]).next()
    }

    /// The `final` token.
    pub fn final_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINAL_KW]).next()
    }

    /// The `sealed` token.
    pub fn sealed_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEALED_KW]).next()
    }

    /// The `mixin` token.
    pub fn mixin_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[MIXIN_KW]).next()
    }

    /// The `class` token.
    pub fn class_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CLASS_KW]).next()
    }

    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`PrimaryConstructor`].
    pub fn primary_constructor(&self) -> Option<PrimaryConstructor> {
        find::nodes(&self.0).next()
    }

    /// The [`ExtendsClause`].
    pub fn extends_clause(&self) -> Option<ExtendsClause> {
        find::nodes(&self.0).next()
    }

    /// The [`WithClause`].
    pub fn with_clause(&self) -> Option<WithClause> {
        find::nodes(&self.0).next()
    }

    /// The [`ImplementsClause`].
    pub fn implements_clause(&self) -> Option<ImplementsClause> {
        find::nodes(&self.0).next()
    }

    /// The [`NativeClause`].
    pub fn native_clause(&self) -> Option<NativeClause> {
        find::nodes(&self.0).next()
    }

    /// The [`ClassBody`].
    pub fn body(&self) -> Option<ClassBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `class A = B with M;`
    ///
    /// ```text
    /// MixinApplicationDecl =
    ///   Annotation* class_modifiers 'class' Name TypeParameters?
    ///   '=' superclass:Type WithClause ImplementsClause? ';'
    /// ```
    MixinApplicationDecl = MIXIN_APPLICATION_DECL
}

impl MixinApplicationDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `abstract` token.
    pub fn abstract_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ABSTRACT_KW]).next()
    }

    /// The `base` token.
    pub fn base_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[BASE_KW]).next()
    }

    /// The `interface` token.
    pub fn interface_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[INTERFACE_KW]).next()
    }

    /// The `final` token.
    pub fn final_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINAL_KW]).next()
    }

    /// The `sealed` token.
    pub fn sealed_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEALED_KW]).next()
    }

    /// The `mixin` token.
    pub fn mixin_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[MIXIN_KW]).next()
    }

    /// The `class` token.
    pub fn class_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CLASS_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`Type`].
    pub fn superclass(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The [`WithClause`].
    pub fn with_clause(&self) -> Option<WithClause> {
        find::nodes(&self.0).next()
    }

    /// The [`ImplementsClause`].
    pub fn implements_clause(&self) -> Option<ImplementsClause> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `mixin M on A {}`
    ///
    /// ```text
    /// MixinDecl =
    ///   Annotation* 'base'? 'mixin' Name TypeParameters? OnClause? ImplementsClause? body:ClassBody
    /// ```
    MixinDecl = MIXIN_DECL
}

impl MixinDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `base` token.
    pub fn base_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[BASE_KW]).next()
    }

    /// The `mixin` token.
    pub fn mixin_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[MIXIN_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`OnClause`].
    pub fn on_clause(&self) -> Option<OnClause> {
        find::nodes(&self.0).next()
    }

    /// The [`ImplementsClause`].
    pub fn implements_clause(&self) -> Option<ImplementsClause> {
        find::nodes(&self.0).next()
    }

    /// The [`ClassBody`].
    pub fn body(&self) -> Option<ClassBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `extension E on A {}`
    ///
    /// ```text
    /// ExtensionDecl = Annotation* 'extension' Name? TypeParameters? OnClause body:ClassBody
    /// ```
    ExtensionDecl = EXTENSION_DECL
}

impl ExtensionDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `extension` token.
    pub fn extension_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTENSION_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`OnClause`].
    pub fn on_clause(&self) -> Option<OnClause> {
        find::nodes(&self.0).next()
    }

    /// The [`ClassBody`].
    pub fn body(&self) -> Option<ClassBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `extension type Id(int value) {}`
    ///
    /// ```text
    /// ExtensionTypeDecl =
    ///   Annotation* 'extension' 'type' 'const'? Name TypeParameters? PrimaryConstructor
    ///   ImplementsClause? body:ClassBody
    /// ```
    ExtensionTypeDecl = EXTENSION_TYPE_DECL
}

impl ExtensionTypeDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `extension` token.
    pub fn extension_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTENSION_KW]).next()
    }

    /// The `type` token.
    pub fn type_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[TYPE_KW]).next()
    }

    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`PrimaryConstructor`].
    pub fn primary_constructor(&self) -> Option<PrimaryConstructor> {
        find::nodes(&self.0).next()
    }

    /// The [`ImplementsClause`].
    pub fn implements_clause(&self) -> Option<ImplementsClause> {
        find::nodes(&self.0).next()
    }

    /// The [`ClassBody`].
    pub fn body(&self) -> Option<ClassBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `enum E { a, b }`
    ///
    /// ```text
    /// EnumDecl =
    ///   Annotation* 'enum' 'const'? Name TypeParameters? PrimaryConstructor?
    ///   WithClause? ImplementsClause? body:EnumBody
    /// ```
    EnumDecl = ENUM_DECL
}

impl EnumDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `enum` token.
    pub fn enum_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ENUM_KW]).next()
    }

    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`PrimaryConstructor`].
    pub fn primary_constructor(&self) -> Option<PrimaryConstructor> {
        find::nodes(&self.0).next()
    }

    /// The [`WithClause`].
    pub fn with_clause(&self) -> Option<WithClause> {
        find::nodes(&self.0).next()
    }

    /// The [`ImplementsClause`].
    pub fn implements_clause(&self) -> Option<ImplementsClause> {
        find::nodes(&self.0).next()
    }

    /// The [`EnumBody`].
    pub fn body(&self) -> Option<EnumBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `typedef A = B;`
    ///
    /// ```text
    /// TypeAliasDecl = Annotation* 'typedef' Name TypeParameters? '=' Type ';'
    /// ```
    TypeAliasDecl = TYPE_ALIAS_DECL
}

impl TypeAliasDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `typedef` token.
    pub fn typedef_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[TYPEDEF_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `typedef void F(int a);`
    ///
    /// ```text
    /// FunctionAliasDecl = Annotation* 'typedef' return_type:Type? Name TypeParameters? Parameters ';'
    /// ```
    FunctionAliasDecl = FUNCTION_ALIAS_DECL
}

impl FunctionAliasDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `typedef` token.
    pub fn typedef_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[TYPEDEF_KW]).next()
    }

    /// The [`Type`].
    pub fn return_type(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// The constructor declared in the header of a class, enum or extension type.
    ///
    /// ```text
    /// PrimaryConstructor = ConstructorSuffix? Parameters
    /// ```
    PrimaryConstructor = PRIMARY_CONSTRUCTOR
}

impl PrimaryConstructor {
    /// The [`ConstructorSuffix`].
    pub fn constructor_suffix(&self) -> Option<ConstructorSuffix> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `extends A`
    ///
    /// ```text
    /// ExtendsClause = 'extends' Type
    /// ```
    ExtendsClause = EXTENDS_CLAUSE
}

impl ExtendsClause {
    /// The `extends` token.
    pub fn extends_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTENDS_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `with M, N`
    ///
    /// ```text
    /// WithClause = 'with' Type (',' Type)*
    /// ```
    WithClause = WITH_CLAUSE
}

impl WithClause {
    /// The `with` token.
    pub fn with_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[WITH_KW]).next()
    }

    /// Each [`Type`].
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `implements I, J`
    ///
    /// ```text
    /// ImplementsClause = 'implements' Type (',' Type)*
    /// ```
    ImplementsClause = IMPLEMENTS_CLAUSE
}

impl ImplementsClause {
    /// The `implements` token.
    pub fn implements_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IMPLEMENTS_KW]).next()
    }

    /// Each [`Type`].
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `on A, B`
    ///
    /// ```text
    /// OnClause = 'on' Type (',' Type)*
    /// ```
    OnClause = ON_CLAUSE
}

impl OnClause {
    /// The `on` token.
    pub fn on_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ON_KW]).next()
    }

    /// Each [`Type`].
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `native 'name'`, which the SDK's own libraries use.
    ///
    /// ```text
    /// NativeClause = 'native' name:StringExpr?
    /// ```
    NativeClause = NATIVE_CLAUSE
}

impl NativeClause {
    /// The `native` token.
    pub fn native_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[NATIVE_KW]).next()
    }

    /// The [`StringExpr`].
    pub fn name(&self) -> Option<StringExpr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// The members of a class, mixin, extension or extension type.
    ///
    /// ```text
    /// ClassBody = '{' Member* '}' | ';'
    /// ```
    ClassBody = CLASS_BODY
}

impl ClassBody {
    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`Member`].
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// The values and members of an enum.
    ///
    /// ```text
    /// EnumBody = '{' (values:EnumValue (',' values:EnumValue)* ','?)? (';' Member*)? '}' | ';'
    /// ```
    EnumBody = ENUM_BODY
}

impl EnumBody {
    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`EnumValue`].
    pub fn values(&self) -> impl Iterator<Item = EnumValue> + use<> {
        find::nodes(&self.0)
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }

    /// Each [`Member`].
    pub fn members(&self) -> impl Iterator<Item = Member> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node! {
    /// One value of an enum.
    ///
    /// ```text
    /// EnumValue = Annotation* Name TypeArguments? ConstructorSuffix? Arguments?
    /// ```
    EnumValue = ENUM_VALUE
}

impl EnumValue {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }

    /// The [`ConstructorSuffix`].
    pub fn constructor_suffix(&self) -> Option<ConstructorSuffix> {
        find::nodes(&self.0).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// What a class or the like declares.
    ///
    /// ```text
    /// Member =
    ///   FunctionDecl | GetterDecl | SetterDecl | OperatorDecl | VariableDecl
    /// | ConstructorDecl | PrimaryConstructorBody
    /// ```
    Member {
        FunctionDecl,
        GetterDecl,
        SetterDecl,
        OperatorDecl,
        VariableDecl,
        ConstructorDecl,
        PrimaryConstructorBody,
    }
}

node! {
    /// A top-level function, a method or a local function.
    ///
    /// ```text
    /// FunctionDecl =
    ///   Annotation* 'external'? 'static'? return_type:Type? Name TypeParameters? Parameters
    ///   body:FunctionBody
    /// ```
    FunctionDecl = FUNCTION_DECL
}

impl FunctionDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `external` token.
    pub fn external_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTERNAL_KW]).next()
    }

    /// The `static` token.
    pub fn static_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STATIC_KW]).next()
    }

    /// The [`Type`].
    pub fn return_type(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The [`FunctionBody`].
    pub fn body(&self) -> Option<FunctionBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `int get length => 0;`
    ///
    /// ```text
    /// GetterDecl = Annotation* 'external'? 'static'? return_type:Type? 'get' Name body:FunctionBody
    /// ```
    GetterDecl = GETTER_DECL
}

impl GetterDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `external` token.
    pub fn external_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTERNAL_KW]).next()
    }

    /// The `static` token.
    pub fn static_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STATIC_KW]).next()
    }

    /// The [`Type`].
    pub fn return_type(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The `get` token.
    pub fn get_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[GET_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`FunctionBody`].
    pub fn body(&self) -> Option<FunctionBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `set length(int value) {}`
    ///
    /// ```text
    /// SetterDecl =
    ///   Annotation* 'external'? 'static'? return_type:Type? 'set' Name Parameters body:FunctionBody
    /// ```
    SetterDecl = SETTER_DECL
}

impl SetterDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `external` token.
    pub fn external_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTERNAL_KW]).next()
    }

    /// The `static` token.
    pub fn static_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STATIC_KW]).next()
    }

    /// The [`Type`].
    pub fn return_type(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The `set` token.
    pub fn set_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SET_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The [`FunctionBody`].
    pub fn body(&self) -> Option<FunctionBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `bool operator ==(Object other) => false;`
    ///
    /// ```text
    /// OperatorDecl =
    ///   Annotation* 'external'? return_type:Type? 'operator' OperatorName TypeParameters? Parameters
    ///   body:FunctionBody
    /// ```
    OperatorDecl = OPERATOR_DECL
}

impl OperatorDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `external` token.
    pub fn external_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTERNAL_KW]).next()
    }

    /// The [`Type`].
    pub fn return_type(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The `operator` token.
    pub fn operator_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[OPERATOR_KW]).next()
    }

    /// The [`OperatorName`].
    pub fn operator_name(&self) -> Option<OperatorName> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The [`FunctionBody`].
    pub fn body(&self) -> Option<FunctionBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// An operator that a class can define.
    ///
    /// ```text
    /// OperatorName =
    ///   symbol:(
    ///     '~' | '+' | '-' | '*' | '/' | '%' | '~/' | '<<' | '>>' | '>>>' | '&' | '|' | '^'
    ///   | '<' | '>' | '<=' | '>=' | '=='
    ///   )
    /// | '[' ']' '='?
    /// ```
    OperatorName = OPERATOR_NAME
}

impl OperatorName {
    /// The `~` or `+` or `-` or `*` or `/` or `%` or `~/` or `<<` or `>>` or `>>>` or `&` or `|` or `^` or `<` or `>` or `<=` or `>=` or `==` token.
    pub fn symbol(&self) -> Option<SyntaxToken> {
        find::tokens(
            &self.0,
            &[
                TILDE,
                PLUS,
                MINUS,
                STAR,
                SLASH,
                PERCENT,
                TILDE_SLASH,
                SHL,
                SHR,
                USHR,
                AMP,
                PIPE,
                CARET,
                LT,
                GT,
                LT_EQ,
                GT_EQ,
                EQ_EQ,
            ],
        )
        .next()
    }

    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }
}

node! {
    /// One or more top-level variables, fields or local variables.
    ///
    /// ```text
    /// VariableDecl =
    ///   Annotation* ('abstract' | 'external' | 'static' | 'covariant' | 'late')*
    ///   ('final' | 'const' | 'var')? Type? Variable (',' Variable)* ';'
    /// ```
    VariableDecl = VARIABLE_DECL
}

impl VariableDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `abstract` token.
    pub fn abstract_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ABSTRACT_KW]).next()
    }

    /// The `external` token.
    pub fn external_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTERNAL_KW]).next()
    }

    /// The `static` token.
    pub fn static_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STATIC_KW]).next()
    }

    /// The `covariant` token.
    pub fn covariant_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COVARIANT_KW]).next()
    }

    /// The `late` token.
    pub fn late_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[LATE_KW]).next()
    }

    /// The `final` token.
    pub fn final_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINAL_KW]).next()
    }

    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The `var` token.
    pub fn var_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VAR_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// Each [`Variable`].
    pub fn variables(&self) -> impl Iterator<Item = Variable> + use<> {
        find::nodes(&self.0)
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// One name of a variable declaration, with its value.
    ///
    /// ```text
    /// Variable = Name ('=' initializer:Expr)?
    /// ```
    Variable = VARIABLE
}

impl Variable {
    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`Expr`].
    pub fn initializer(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A generative or factory constructor: `A.b()`, `factory A.b()`, `new b()`, `factory b()`.
    /// Its `Name` is the class's in the first two, and the constructor's own in the others.
    ///
    /// ```text
    /// ConstructorDecl =
    ///   Annotation* 'external'? 'const'? ('factory' | 'new')? Name? ConstructorSuffix? Parameters
    ///   Initializers? body:FunctionBody
    /// ```
    ConstructorDecl = CONSTRUCTOR_DECL
}

impl ConstructorDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `external` token.
    pub fn external_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTERNAL_KW]).next()
    }

    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The `factory` token.
    pub fn factory_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FACTORY_KW]).next()
    }

    /// The `new` token.
    pub fn new_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[NEW_KW]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`ConstructorSuffix`].
    pub fn constructor_suffix(&self) -> Option<ConstructorSuffix> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Initializers`].
    pub fn initializers(&self) -> Option<Initializers> {
        find::nodes(&self.0).next()
    }

    /// The [`FunctionBody`].
    pub fn body(&self) -> Option<FunctionBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// The initializers and body that go with a primary constructor.
    ///
    /// ```text
    /// PrimaryConstructorBody = Annotation* 'this' Initializers? body:FunctionBody
    /// ```
    PrimaryConstructorBody = PRIMARY_CONSTRUCTOR_BODY
}

impl PrimaryConstructorBody {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `this` token.
    pub fn this_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[THIS_KW]).next()
    }

    /// The [`Initializers`].
    pub fn initializers(&self) -> Option<Initializers> {
        find::nodes(&self.0).next()
    }

    /// The [`FunctionBody`].
    pub fn body(&self) -> Option<FunctionBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A constructor's initializer list.
    ///
    /// ```text
    /// Initializers = ':' Initializer (',' Initializer)*
    /// ```
    Initializers = INITIALIZERS
}

impl Initializers {
    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// Each [`Initializer`].
    pub fn initializers(&self) -> impl Iterator<Item = Initializer> + use<> {
        find::nodes(&self.0)
    }
}

node_enum! {
    /// One entry of an initializer list.
    ///
    /// ```text
    /// Initializer = FieldInitializer | ConstructorCall | Assertion
    /// ```
    Initializer {
        FieldInitializer,
        ConstructorCall,
        Assertion,
    }
}

node! {
    /// `this.x = 1`
    ///
    /// ```text
    /// FieldInitializer = ('this' '.')? field:'#ident' '=' value:Expr
    /// ```
    FieldInitializer = FIELD_INITIALIZER
}

impl FieldInitializer {
    /// The `this` token.
    pub fn this_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[THIS_KW]).next()
    }

    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// The `IDENT` token.
    pub fn field(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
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
    /// `super.named(1)` or `this(1)`
    ///
    /// ```text
    /// ConstructorCall = ('super' | 'this') ConstructorSuffix? Arguments
    /// ```
    ConstructorCall = CONSTRUCTOR_CALL
}

impl ConstructorCall {
    /// The `super` token.
    pub fn super_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SUPER_KW]).next()
    }

    /// The `this` token.
    pub fn this_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[THIS_KW]).next()
    }

    /// The [`ConstructorSuffix`].
    pub fn constructor_suffix(&self) -> Option<ConstructorSuffix> {
        find::nodes(&self.0).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `assert(condition, message)`
    ///
    /// ```text
    /// Assertion = 'assert' Arguments
    /// ```
    Assertion = ASSERTION
}

impl Assertion {
    /// The `assert` token.
    pub fn assert_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ASSERT_KW]).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// What follows a function's signature.
    ///
    /// ```text
    /// FunctionBody = BlockBody | ArrowBody | EmptyBody | RedirectBody
    /// ```
    FunctionBody {
        BlockBody,
        ArrowBody,
        EmptyBody,
        RedirectBody,
    }
}

node! {
    /// `async { ... }`
    ///
    /// ```text
    /// BlockBody = NativeClause? ('async' '*'? | 'sync' '*')? Block
    /// ```
    BlockBody = BLOCK_BODY
}

impl BlockBody {
    /// The [`NativeClause`].
    pub fn native_clause(&self) -> Option<NativeClause> {
        find::nodes(&self.0).next()
    }

    /// The `async` token.
    pub fn async_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ASYNC_KW]).next()
    }

    /// The `*` token.
    pub fn star_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STAR]).next()
    }

    /// The `sync` token.
    pub fn sync_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SYNC_KW]).next()
    }

    /// The [`Block`].
    pub fn block(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `=> value;`, with no `;` in a function expression.
    ///
    /// ```text
    /// ArrowBody = NativeClause? 'async'? '=>' Expr ';'?
    /// ```
    ArrowBody = ARROW_BODY
}

impl ArrowBody {
    /// The [`NativeClause`].
    pub fn native_clause(&self) -> Option<NativeClause> {
        find::nodes(&self.0).next()
    }

    /// The `async` token.
    pub fn async_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ASYNC_KW]).next()
    }

    /// The `=>` token.
    pub fn fat_arrow_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FAT_ARROW]).next()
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
    /// The `;` of an abstract, external or native function.
    ///
    /// ```text
    /// EmptyBody = NativeClause? ';'
    /// ```
    EmptyBody = EMPTY_BODY
}

impl EmptyBody {
    /// The [`NativeClause`].
    pub fn native_clause(&self) -> Option<NativeClause> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// The `= B.named;` of a redirecting factory.
    ///
    /// ```text
    /// RedirectBody = '=' target:NamedType ConstructorSuffix? ';'
    /// ```
    RedirectBody = REDIRECT_BODY
}

impl RedirectBody {
    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`NamedType`].
    pub fn target(&self) -> Option<NamedType> {
        find::nodes(&self.0).next()
    }

    /// The [`ConstructorSuffix`].
    pub fn constructor_suffix(&self) -> Option<ConstructorSuffix> {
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
    /// Parameters = '(' (Parameter (',' Parameter)* ','?)? OptionalParameters? ')'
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

    /// The [`OptionalParameters`].
    pub fn optional_parameters(&self) -> Option<OptionalParameters> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// The `[...]` or `{...}` at the end of a parameter list.
    ///
    /// ```text
    /// OptionalParameters =
    ///   '[' Parameter (',' Parameter)* ','? ']'
    /// | '{' Parameter (',' Parameter)* ','? '}'
    /// ```
    OptionalParameters = OPTIONAL_PARAMETERS
}

impl OptionalParameters {
    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// Each [`Parameter`].
    pub fn parameters(&self) -> impl Iterator<Item = Parameter> + use<> {
        find::nodes(&self.0)
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }

    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node! {
    /// One parameter. Only in a function type may it have no name.
    ///
    /// ```text
    /// Parameter =
    ///   Annotation* 'required'? 'covariant'? ('final' | 'var')? Type?
    ///   (('this' | 'super') '.')? Name? (TypeParameters? Parameters '?'?)? DefaultValue?
    /// ```
    Parameter = PARAMETER
}

impl Parameter {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `required` token.
    pub fn required_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[REQUIRED_KW]).next()
    }

    /// The `covariant` token.
    pub fn covariant_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COVARIANT_KW]).next()
    }

    /// The `final` token.
    pub fn final_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINAL_KW]).next()
    }

    /// The `var` token.
    pub fn var_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VAR_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The `this` token.
    pub fn this_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[THIS_KW]).next()
    }

    /// The `super` token.
    pub fn super_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SUPER_KW]).next()
    }

    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The `?` token.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION]).next()
    }

    /// The [`DefaultValue`].
    pub fn default_value(&self) -> Option<DefaultValue> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `= 1`, or before Dart 3.0 `: 1`
    ///
    /// ```text
    /// DefaultValue = ('=' | ':') Expr
    /// ```
    DefaultValue = DEFAULT_VALUE
}

impl DefaultValue {
    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// A type.
    ///
    /// ```text
    /// Type = NamedType | FunctionType | RecordType
    /// ```
    Type {
        NamedType,
        FunctionType,
        RecordType,
    }
}

node! {
    /// `void`, `int?`, `ui.Offset`, `List<int>`
    ///
    /// ```text
    /// NamedType = ImportPrefix? name:('#ident' | 'void') TypeArguments? '?'?
    /// ```
    NamedType = NAMED_TYPE
}

impl NamedType {
    /// The [`ImportPrefix`].
    pub fn import_prefix(&self) -> Option<ImportPrefix> {
        find::nodes(&self.0).next()
    }

    /// The `IDENT` or `void` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT, VOID_KW]).next()
    }

    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }

    /// The `?` token.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION]).next()
    }
}

node! {
    /// `void Function<T>(T)?`
    ///
    /// ```text
    /// FunctionType = return_type:Type? 'Function' TypeParameters? Parameters '?'?
    /// ```
    FunctionType = FUNCTION_TYPE
}

impl FunctionType {
    /// The [`Type`].
    pub fn return_type(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The `Function` token.
    pub fn function_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FUNCTION_KW]).next()
    }

    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The `?` token.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION]).next()
    }
}

node! {
    /// `(int, {String name})`
    ///
    /// ```text
    /// RecordType =
    ///   '(' (fields:RecordTypeField (',' fields:RecordTypeField)* ','?)?
    ///   named_fields:NamedRecordTypeFields? ')' '?'?
    /// ```
    RecordType = RECORD_TYPE
}

impl RecordType {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`RecordTypeField`].
    pub fn fields(&self) -> impl Iterator<Item = RecordTypeField> + use<> {
        find::nodes(&self.0)
    }

    /// The [`NamedRecordTypeFields`].
    pub fn named_fields(&self) -> Option<NamedRecordTypeFields> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }

    /// The `?` token.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION]).next()
    }
}

node! {
    /// The `{...}` at the end of a record type.
    ///
    /// ```text
    /// NamedRecordTypeFields = '{' fields:RecordTypeField (',' fields:RecordTypeField)* ','? '}'
    /// ```
    NamedRecordTypeFields = NAMED_RECORD_TYPE_FIELDS
}

impl NamedRecordTypeFields {
    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`RecordTypeField`].
    pub fn fields(&self) -> impl Iterator<Item = RecordTypeField> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node! {
    /// One field of a record type.
    ///
    /// ```text
    /// RecordTypeField = Annotation* Type Name?
    /// ```
    RecordTypeField = RECORD_TYPE_FIELD
}

impl RecordTypeField {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `<int, String>`
    ///
    /// ```text
    /// TypeArguments = '<' Type (',' Type)* '>'
    /// ```
    TypeArguments = TYPE_ARGUMENTS
}

impl TypeArguments {
    /// The `<` token.
    pub fn lt_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[LT]).next()
    }

    /// Each [`Type`].
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        find::nodes(&self.0)
    }

    /// The `>` token.
    pub fn gt_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[GT]).next()
    }
}

node! {
    /// `<K, V extends Object>`
    ///
    /// ```text
    /// TypeParameters = '<' TypeParameter (',' TypeParameter)* '>'
    /// ```
    TypeParameters = TYPE_PARAMETERS
}

impl TypeParameters {
    /// The `<` token.
    pub fn lt_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[LT]).next()
    }

    /// Each [`TypeParameter`].
    pub fn type_parameters(&self) -> impl Iterator<Item = TypeParameter> + use<> {
        find::nodes(&self.0)
    }

    /// The `>` token.
    pub fn gt_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[GT]).next()
    }
}

node! {
    /// One type parameter.
    ///
    /// ```text
    /// TypeParameter = Annotation* Name ('extends' bound:Type)?
    /// ```
    TypeParameter = TYPE_PARAMETER
}

impl TypeParameter {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The `extends` token.
    pub fn extends_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EXTENDS_KW]).next()
    }

    /// The [`Type`].
    pub fn bound(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// A statement.
    ///
    /// ```text
    /// Stmt =
    ///   Block | VariableDecl | PatternVariableDecl | FunctionDecl | ExprStmt | EmptyStmt | LabeledStmt
    /// | IfStmt | ForStmt | WhileStmt | DoStmt | SwitchStmt | TryStmt
    /// | ReturnStmt | YieldStmt | BreakStmt | ContinueStmt | RethrowStmt | AssertStmt
    /// ```
    Stmt {
        Block,
        VariableDecl,
        PatternVariableDecl,
        FunctionDecl,
        ExprStmt,
        EmptyStmt,
        LabeledStmt,
        IfStmt,
        ForStmt,
        WhileStmt,
        DoStmt,
        SwitchStmt,
        TryStmt,
        ReturnStmt,
        YieldStmt,
        BreakStmt,
        ContinueStmt,
        RethrowStmt,
        AssertStmt,
    }
}

node! {
    /// `{ ... }`
    ///
    /// ```text
    /// Block = '{' statements:Stmt* '}'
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

node! {
    /// `final (a, b) = pair;`
    ///
    /// ```text
    /// PatternVariableDecl = Annotation* ('final' | 'var') Pattern '=' initializer:Expr ';'
    /// ```
    PatternVariableDecl = PATTERN_VARIABLE_DECL
}

impl PatternVariableDecl {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `final` token.
    pub fn final_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINAL_KW]).next()
    }

    /// The `var` token.
    pub fn var_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VAR_KW]).next()
    }

    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`Expr`].
    pub fn initializer(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// An expression as a statement.
    ///
    /// ```text
    /// ExprStmt = Expr ';'
    /// ```
    ExprStmt = EXPR_STMT
}

impl ExprStmt {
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
    /// `outer: while (true) {}`
    ///
    /// ```text
    /// LabeledStmt = Label Label* statement:Stmt
    /// ```
    LabeledStmt = LABELED_STMT
}

impl LabeledStmt {
    /// Each [`Label`].
    pub fn labels(&self) -> impl Iterator<Item = Label> + use<> {
        find::nodes(&self.0)
    }

    /// The [`Stmt`].
    pub fn statement(&self) -> Option<Stmt> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// The `name:` before a statement, a case, an argument or a record field.
    ///
    /// ```text
    /// Label = '#ident' ':'
    /// ```
    Label = LABEL
}

impl Label {
    /// The `IDENT` token.
    pub fn ident_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }
}

node! {
    /// An `if` statement. In `else if`, the else branch is another `IfStmt`.
    ///
    /// ```text
    /// IfStmt = 'if' Condition then_branch:Stmt ('else' else_branch:Stmt)?
    /// ```
    IfStmt = IF_STMT
}

impl IfStmt {
    /// The `if` token.
    pub fn if_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IF_KW]).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }

    /// The [`Stmt`] before `else`.
    pub fn then_branch(&self) -> Option<Stmt> {
        find::nodes_between(&self.0, &[], &[ELSE_KW]).next()
    }

    /// The `else` token.
    pub fn else_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELSE_KW]).next()
    }

    /// The [`Stmt`] after `else`.
    pub fn else_branch(&self) -> Option<Stmt> {
        find::nodes_between(&self.0, &[ELSE_KW], &[]).next()
    }
}

node! {
    /// The parenthesized part of `if`, `while`, `do` or `switch`.
    ///
    /// ```text
    /// Condition = '(' Expr ('case' Pattern Guard?)? ')'
    /// ```
    Condition = CONDITION
}

impl Condition {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `case` token.
    pub fn case_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CASE_KW]).next()
    }

    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The [`Guard`].
    pub fn guard(&self) -> Option<Guard> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `when x > 0`
    ///
    /// ```text
    /// Guard = 'when' Expr
    /// ```
    Guard = GUARD
}

impl Guard {
    /// The `when` token.
    pub fn when_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[WHEN_KW]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A `for` or `for`-`in` loop.
    ///
    /// ```text
    /// ForStmt = 'await'? 'for' header:ForHeader body:Stmt
    /// ```
    ForStmt = FOR_STMT
}

impl ForStmt {
    /// The `await` token.
    pub fn await_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AWAIT_KW]).next()
    }

    /// The `for` token.
    pub fn for_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FOR_KW]).next()
    }

    /// The [`ForHeader`].
    pub fn header(&self) -> Option<ForHeader> {
        find::nodes(&self.0).next()
    }

    /// The [`Stmt`].
    pub fn body(&self) -> Option<Stmt> {
        find::nodes(&self.0).next()
    }
}

node_enum! {
    /// The parenthesized part of `for`.
    ///
    /// ```text
    /// ForHeader = ForLoopHeader | ForInHeader
    /// ```
    ForHeader {
        ForLoopHeader,
        ForInHeader,
    }
}

node! {
    /// `(var i = 0; i < n; i++)`
    ///
    /// ```text
    /// ForLoopHeader = '(' initializer:ForInitializer condition:Expr? ';' updates:ForUpdates? ')'
    /// ```
    ForLoopHeader = FOR_LOOP_HEADER
}

impl ForLoopHeader {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`ForInitializer`].
    pub fn initializer(&self) -> Option<ForInitializer> {
        find::nodes(&self.0).next()
    }

    /// The [`Expr`].
    pub fn condition(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }

    /// The [`ForUpdates`].
    pub fn updates(&self) -> Option<ForUpdates> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node_enum! {
    /// What a `for` loop starts with.
    ///
    /// ```text
    /// ForInitializer = VariableDecl | PatternVariableDecl | ExprStmt | EmptyStmt
    /// ```
    ForInitializer {
        VariableDecl,
        PatternVariableDecl,
        ExprStmt,
        EmptyStmt,
    }
}

node! {
    /// The expressions that a `for` loop evaluates after each round.
    ///
    /// ```text
    /// ForUpdates = Expr (',' Expr)* ','?
    /// ```
    ForUpdates = FOR_UPDATES
}

impl ForUpdates {
    /// Each [`Expr`].
    pub fn exprs(&self) -> impl Iterator<Item = Expr> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `(final x in xs)`
    ///
    /// ```text
    /// ForInHeader = '(' variable:LoopVariable 'in' iterable:Expr ')'
    /// ```
    ForInHeader = FOR_IN_HEADER
}

impl ForInHeader {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`LoopVariable`].
    pub fn variable(&self) -> Option<LoopVariable> {
        find::nodes(&self.0).next()
    }

    /// The `in` token.
    pub fn in_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IN_KW]).next()
    }

    /// The [`Expr`].
    pub fn iterable(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// What a `for`-`in` loop declares or assigns.
    ///
    /// ```text
    /// LoopVariable = Annotation* ('final' | 'var' | 'const')? Type? (Name | Pattern | NameRef)
    /// ```
    LoopVariable = LOOP_VARIABLE
}

impl LoopVariable {
    /// Each [`Annotation`].
    pub fn annotations(&self) -> impl Iterator<Item = Annotation> + use<> {
        find::nodes(&self.0)
    }

    /// The `final` token.
    pub fn final_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINAL_KW]).next()
    }

    /// The `var` token.
    pub fn var_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VAR_KW]).next()
    }

    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }

    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The [`NameRef`].
    pub fn name_ref(&self) -> Option<NameRef> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A `while` loop.
    ///
    /// ```text
    /// WhileStmt = 'while' Condition body:Stmt
    /// ```
    WhileStmt = WHILE_STMT
}

impl WhileStmt {
    /// The `while` token.
    pub fn while_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[WHILE_KW]).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }

    /// The [`Stmt`].
    pub fn body(&self) -> Option<Stmt> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A `do` loop.
    ///
    /// ```text
    /// DoStmt = 'do' body:Stmt 'while' Condition ';'
    /// ```
    DoStmt = DO_STMT
}

impl DoStmt {
    /// The `do` token.
    pub fn do_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DO_KW]).next()
    }

    /// The [`Stmt`].
    pub fn body(&self) -> Option<Stmt> {
        find::nodes(&self.0).next()
    }

    /// The `while` token.
    pub fn while_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[WHILE_KW]).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// A `switch` statement.
    ///
    /// ```text
    /// SwitchStmt = 'switch' subject:Condition '{' cases:SwitchCase* '}'
    /// ```
    SwitchStmt = SWITCH_STMT
}

impl SwitchStmt {
    /// The `switch` token.
    pub fn switch_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SWITCH_KW]).next()
    }

    /// The [`Condition`].
    pub fn subject(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }

    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`SwitchCase`].
    pub fn cases(&self) -> impl Iterator<Item = SwitchCase> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node! {
    /// One `case` or `default` with its statements. Before Dart 3.0 a case holds an expression.
    ///
    /// ```text
    /// SwitchCase = Label* ('case' (Pattern Guard? | Expr) | 'default') ':' statements:Stmt*
    /// ```
    SwitchCase = SWITCH_CASE
}

impl SwitchCase {
    /// Each [`Label`].
    pub fn labels(&self) -> impl Iterator<Item = Label> + use<> {
        find::nodes(&self.0)
    }

    /// The `case` token.
    pub fn case_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CASE_KW]).next()
    }

    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The [`Guard`].
    pub fn guard(&self) -> Option<Guard> {
        find::nodes(&self.0).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `default` token.
    pub fn default_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DEFAULT_KW]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// Each [`Stmt`].
    pub fn statements(&self) -> impl Iterator<Item = Stmt> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// A `try` statement.
    ///
    /// ```text
    /// TryStmt = 'try' body:Block CatchClause* FinallyClause?
    /// ```
    TryStmt = TRY_STMT
}

impl TryStmt {
    /// The `try` token.
    pub fn try_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[TRY_KW]).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }

    /// Each [`CatchClause`].
    pub fn catch_clauses(&self) -> impl Iterator<Item = CatchClause> + use<> {
        find::nodes(&self.0)
    }

    /// The [`FinallyClause`].
    pub fn finally_clause(&self) -> Option<FinallyClause> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `on E catch (e, s) { ... }`
    ///
    /// ```text
    /// CatchClause = ('on' Type)? ('catch' '(' exception:Name (',' stack_trace:Name)? ')')? body:Block
    /// ```
    CatchClause = CATCH_CLAUSE
}

impl CatchClause {
    /// The `on` token.
    pub fn on_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ON_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The `catch` token.
    pub fn catch_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CATCH_KW]).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`Name`] before `,`.
    pub fn exception(&self) -> Option<Name> {
        find::nodes_between(&self.0, &[], &[COMMA]).next()
    }

    /// The `,` token.
    pub fn comma_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COMMA]).next()
    }

    /// The [`Name`] after `,`.
    pub fn stack_trace(&self) -> Option<Name> {
        find::nodes_between(&self.0, &[COMMA], &[]).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `finally { ... }`
    ///
    /// ```text
    /// FinallyClause = 'finally' body:Block
    /// ```
    FinallyClause = FINALLY_CLAUSE
}

impl FinallyClause {
    /// The `finally` token.
    pub fn finally_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINALLY_KW]).next()
    }

    /// The [`Block`].
    pub fn body(&self) -> Option<Block> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `return value;`
    ///
    /// ```text
    /// ReturnStmt = 'return' Expr? ';'
    /// ```
    ReturnStmt = RETURN_STMT
}

impl ReturnStmt {
    /// The `return` token.
    pub fn return_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[RETURN_KW]).next()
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
    /// `yield value;` or `yield* values;`
    ///
    /// ```text
    /// YieldStmt = 'yield' '*'? Expr ';'
    /// ```
    YieldStmt = YIELD_STMT
}

impl YieldStmt {
    /// The `yield` token.
    pub fn yield_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[YIELD_KW]).next()
    }

    /// The `*` token.
    pub fn star_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[STAR]).next()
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
    /// `break label;`
    ///
    /// ```text
    /// BreakStmt = 'break' label:'#ident'? ';'
    /// ```
    BreakStmt = BREAK_STMT
}

impl BreakStmt {
    /// The `break` token.
    pub fn break_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[BREAK_KW]).next()
    }

    /// The `IDENT` token.
    pub fn label(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `continue label;`
    ///
    /// ```text
    /// ContinueStmt = 'continue' label:'#ident'? ';'
    /// ```
    ContinueStmt = CONTINUE_STMT
}

impl ContinueStmt {
    /// The `continue` token.
    pub fn continue_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONTINUE_KW]).next()
    }

    /// The `IDENT` token.
    pub fn label(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `rethrow;`
    ///
    /// ```text
    /// RethrowStmt = 'rethrow' ';'
    /// ```
    RethrowStmt = RETHROW_STMT
}

impl RethrowStmt {
    /// The `rethrow` token.
    pub fn rethrow_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[RETHROW_KW]).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node! {
    /// `assert(condition);`
    ///
    /// ```text
    /// AssertStmt = Assertion ';'
    /// ```
    AssertStmt = ASSERT_STMT
}

impl AssertStmt {
    /// The [`Assertion`].
    pub fn assertion(&self) -> Option<Assertion> {
        find::nodes(&self.0).next()
    }

    /// The `;` token.
    pub fn semicolon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SEMICOLON]).next()
    }
}

node_enum! {
    /// An expression.
    ///
    /// ```text
    /// Expr =
    ///   NameRef | Literal | StringExpr | SymbolLiteral | ListLiteral | SetOrMapLiteral | RecordLiteral
    /// | ThisExpr | SuperExpr | ParenExpr | FunctionExpr | NewExpr | DotShorthand | SwitchExpr
    /// | MemberExpr | IndexExpr | CallExpr | InstantiationExpr | TearOffExpr | PostfixExpr
    /// | PrefixExpr | AwaitExpr | BinaryExpr | IsExpr | AsExpr | ConditionalExpr
    /// | AssignExpr | PatternAssignExpr | ThrowExpr | CascadeExpr | CascadeSelector
    /// ```
    Expr {
        NameRef,
        Literal,
        StringExpr,
        SymbolLiteral,
        ListLiteral,
        SetOrMapLiteral,
        RecordLiteral,
        ThisExpr,
        SuperExpr,
        ParenExpr,
        FunctionExpr,
        NewExpr,
        DotShorthand,
        SwitchExpr,
        MemberExpr,
        IndexExpr,
        CallExpr,
        InstantiationExpr,
        TearOffExpr,
        PostfixExpr,
        PrefixExpr,
        AwaitExpr,
        BinaryExpr,
        IsExpr,
        AsExpr,
        ConditionalExpr,
        AssignExpr,
        PatternAssignExpr,
        ThrowExpr,
        CascadeExpr,
        CascadeSelector,
    }
}

node! {
    /// A name where it is used.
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
    /// A number, `true`, `false` or `null`.
    ///
    /// ```text
    /// Literal = token:('#int' | '#float' | 'true' | 'false' | 'null')
    /// ```
    Literal = LITERAL
}

impl Literal {
    /// The `INT` or `FLOAT` or `true` or `false` or `null` token.
    pub fn token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[INT, FLOAT, TRUE_KW, FALSE_KW, NULL_KW]).next()
    }
}

node_enum! {
    /// A string in any of its forms.
    ///
    /// ```text
    /// StringExpr = StringLiteral | InterpolatedString | AdjacentStrings
    /// ```
    StringExpr {
        StringLiteral,
        InterpolatedString,
        AdjacentStrings,
    }
}

node! {
    /// A string with no interpolation.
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
    /// `'a $b ${c}'`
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
    /// `$name` or `${expression}`
    ///
    /// ```text
    /// Interpolation = '#dollar' Expr | '#interpolation_open' Expr '#interpolation_close'
    /// ```
    Interpolation = INTERPOLATION
}

impl Interpolation {
    /// The `DOLLAR` token.
    pub fn dollar_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOLLAR]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `INTERPOLATION_OPEN` token.
    pub fn interpolation_open_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[INTERPOLATION_OPEN]).next()
    }

    /// The `INTERPOLATION_CLOSE` token.
    pub fn interpolation_close_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[INTERPOLATION_CLOSE]).next()
    }
}

node! {
    /// Strings side by side, which make one.
    ///
    /// ```text
    /// AdjacentStrings = strings:StringExpr strings:StringExpr strings:StringExpr*
    /// ```
    AdjacentStrings = ADJACENT_STRINGS
}

impl AdjacentStrings {
    /// Each [`StringExpr`].
    pub fn strings(&self) -> impl Iterator<Item = StringExpr> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `#a.b`, `#+`, `#void`
    ///
    /// ```text
    /// SymbolLiteral = '#' (DottedName | OperatorName | 'void')
    /// ```
    SymbolLiteral = SYMBOL_LITERAL
}

impl SymbolLiteral {
    /// The `#` token.
    pub fn hash_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HASH]).next()
    }

    /// The [`DottedName`].
    pub fn dotted_name(&self) -> Option<DottedName> {
        find::nodes(&self.0).next()
    }

    /// The [`OperatorName`].
    pub fn operator_name(&self) -> Option<OperatorName> {
        find::nodes(&self.0).next()
    }

    /// The `void` token.
    pub fn void_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VOID_KW]).next()
    }
}

node! {
    /// `[1, 2]`
    ///
    /// ```text
    /// ListLiteral = 'const'? TypeArguments? '[' (Element (',' Element)* ','?)? ']'
    /// ```
    ListLiteral = LIST_LITERAL
}

impl ListLiteral {
    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }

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

node! {
    /// `{1, 2}` or `{1: 2}`. Only types can tell a set from a map in general.
    ///
    /// ```text
    /// SetOrMapLiteral = 'const'? TypeArguments? '{' (Element (',' Element)* ','?)? '}'
    /// ```
    SetOrMapLiteral = SET_OR_MAP_LITERAL
}

impl SetOrMapLiteral {
    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }

    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`Element`].
    pub fn elements(&self) -> impl Iterator<Item = Element> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node_enum! {
    /// What a list, set or map literal holds.
    ///
    /// ```text
    /// Element = Expr | MapEntry | NullAwareElement | SpreadElement | IfElement | ForElement
    /// ```
    Element {
        Expr,
        MapEntry,
        NullAwareElement,
        SpreadElement,
        IfElement,
        ForElement,
    }
}

node! {
    /// `key: value`
    ///
    /// ```text
    /// MapEntry = key:Element ':' value:Element
    /// ```
    MapEntry = MAP_ENTRY
}

impl MapEntry {
    /// The [`Element`] before `:`.
    pub fn key(&self) -> Option<Element> {
        find::nodes_between(&self.0, &[], &[COLON]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Element`] after `:`.
    pub fn value(&self) -> Option<Element> {
        find::nodes_between(&self.0, &[COLON], &[]).next()
    }
}

node! {
    /// `?value`, alone or as either side of a map entry.
    ///
    /// ```text
    /// NullAwareElement = '?' Expr
    /// ```
    NullAwareElement = NULL_AWARE_ELEMENT
}

impl NullAwareElement {
    /// The `?` token.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `...values` or `...?values`
    ///
    /// ```text
    /// SpreadElement = ('...' | '...?') Expr
    /// ```
    SpreadElement = SPREAD_ELEMENT
}

impl SpreadElement {
    /// The `...` token.
    pub fn ellipsis_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELLIPSIS]).next()
    }

    /// The `...?` token.
    pub fn ellipsis_question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELLIPSIS_QUESTION]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `if (c) a else b` in a collection.
    ///
    /// ```text
    /// IfElement = 'if' Condition then_branch:Element ('else' else_branch:Element)?
    /// ```
    IfElement = IF_ELEMENT
}

impl IfElement {
    /// The `if` token.
    pub fn if_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IF_KW]).next()
    }

    /// The [`Condition`].
    pub fn condition(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }

    /// The [`Element`] before `else`.
    pub fn then_branch(&self) -> Option<Element> {
        find::nodes_between(&self.0, &[], &[ELSE_KW]).next()
    }

    /// The `else` token.
    pub fn else_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELSE_KW]).next()
    }

    /// The [`Element`] after `else`.
    pub fn else_branch(&self) -> Option<Element> {
        find::nodes_between(&self.0, &[ELSE_KW], &[]).next()
    }
}

node! {
    /// `for (final x in xs) x` in a collection.
    ///
    /// ```text
    /// ForElement = 'await'? 'for' header:ForHeader body:Element
    /// ```
    ForElement = FOR_ELEMENT
}

impl ForElement {
    /// The `await` token.
    pub fn await_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AWAIT_KW]).next()
    }

    /// The `for` token.
    pub fn for_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FOR_KW]).next()
    }

    /// The [`ForHeader`].
    pub fn header(&self) -> Option<ForHeader> {
        find::nodes(&self.0).next()
    }

    /// The [`Element`].
    pub fn body(&self) -> Option<Element> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `(1, name: 2)`
    ///
    /// ```text
    /// RecordLiteral = 'const'? '(' (fields:Argument (',' fields:Argument)* ','?)? ')'
    /// ```
    RecordLiteral = RECORD_LITERAL
}

impl RecordLiteral {
    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`Argument`].
    pub fn fields(&self) -> impl Iterator<Item = Argument> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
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
    /// An argument, or a field of a record literal.
    ///
    /// ```text
    /// Argument = Expr | NamedArgument
    /// ```
    Argument {
        Expr,
        NamedArgument,
    }
}

node! {
    /// `name: value`
    ///
    /// ```text
    /// NamedArgument = Label Expr
    /// ```
    NamedArgument = NAMED_ARGUMENT
}

impl NamedArgument {
    /// The [`Label`].
    pub fn label(&self) -> Option<Label> {
        find::nodes(&self.0).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `this`
    ///
    /// ```text
    /// ThisExpr = 'this'
    /// ```
    ThisExpr = THIS_EXPR
}

impl ThisExpr {
    /// The `this` token.
    pub fn this_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[THIS_KW]).next()
    }
}

node! {
    /// `super`
    ///
    /// ```text
    /// SuperExpr = 'super'
    /// ```
    SuperExpr = SUPER_EXPR
}

impl SuperExpr {
    /// The `super` token.
    pub fn super_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SUPER_KW]).next()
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
    /// `(a) => a`
    ///
    /// ```text
    /// FunctionExpr = TypeParameters? Parameters body:FunctionBody
    /// ```
    FunctionExpr = FUNCTION_EXPR
}

impl FunctionExpr {
    /// The [`TypeParameters`].
    pub fn type_parameters(&self) -> Option<TypeParameters> {
        find::nodes(&self.0).next()
    }

    /// The [`Parameters`].
    pub fn parameters(&self) -> Option<Parameters> {
        find::nodes(&self.0).next()
    }

    /// The [`FunctionBody`].
    pub fn body(&self) -> Option<FunctionBody> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `new A.b()`, `const A()`, or Dart 1's tear-off `new A#b`. Without the keyword, only name
    /// resolution can tell a construction from a call.
    ///
    /// ```text
    /// NewExpr = ('new' | 'const') NamedType (ConstructorSuffix? Arguments | '#' '.'? name:'#ident'?)
    /// ```
    NewExpr = NEW_EXPR
}

impl NewExpr {
    /// The `new` token.
    pub fn new_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[NEW_KW]).next()
    }

    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`NamedType`].
    pub fn named_type(&self) -> Option<NamedType> {
        find::nodes(&self.0).next()
    }

    /// The [`ConstructorSuffix`].
    pub fn constructor_suffix(&self) -> Option<ConstructorSuffix> {
        find::nodes(&self.0).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }

    /// The `#` token.
    pub fn hash_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HASH]).next()
    }

    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// The `IDENT` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }
}

node! {
    /// `.name`, whose type comes from the context, or `const .name(...)`.
    ///
    /// ```text
    /// DotShorthand = '.' name:('#ident' | 'new') | 'const' '.' name:('#ident' | 'new') Arguments
    /// ```
    DotShorthand = DOT_SHORTHAND
}

impl DotShorthand {
    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// The `IDENT` or `new` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT, NEW_KW]).next()
    }

    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `switch (x) { 1 => a, _ => b }`
    ///
    /// ```text
    /// SwitchExpr = 'switch' subject:Condition '{' (arms:SwitchArm (',' arms:SwitchArm)* ','?)? '}'
    /// ```
    SwitchExpr = SWITCH_EXPR
}

impl SwitchExpr {
    /// The `switch` token.
    pub fn switch_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[SWITCH_KW]).next()
    }

    /// The [`Condition`].
    pub fn subject(&self) -> Option<Condition> {
        find::nodes(&self.0).next()
    }

    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`SwitchArm`].
    pub fn arms(&self) -> impl Iterator<Item = SwitchArm> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node! {
    /// `pattern when guard => value`
    ///
    /// ```text
    /// SwitchArm = Pattern Guard? '=>' Expr
    /// ```
    SwitchArm = SWITCH_ARM
}

impl SwitchArm {
    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The [`Guard`].
    pub fn guard(&self) -> Option<Guard> {
        find::nodes(&self.0).next()
    }

    /// The `=>` token.
    pub fn fat_arrow_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FAT_ARROW]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `a.b` or `a?.b`
    ///
    /// ```text
    /// MemberExpr = receiver:Expr ('.' | '?.') name:('#ident' | 'new')
    /// ```
    MemberExpr = MEMBER_EXPR
}

impl MemberExpr {
    /// The [`Expr`].
    pub fn receiver(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT]).next()
    }

    /// The `?.` token.
    pub fn question_dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION_DOT]).next()
    }

    /// The `IDENT` or `new` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT, NEW_KW]).next()
    }
}

node! {
    /// `a[i]` or `a?[i]`
    ///
    /// ```text
    /// IndexExpr = receiver:Expr '?'? '[' index:Expr ']'
    /// ```
    IndexExpr = INDEX_EXPR
}

impl IndexExpr {
    /// The [`Expr`] before `[`.
    pub fn receiver(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[], &[L_BRACKET]).next()
    }

    /// The `?` token.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION]).next()
    }

    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// The [`Expr`] after `[`.
    pub fn index(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[L_BRACKET], &[]).next()
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node! {
    /// `f<T>(a)`
    ///
    /// ```text
    /// CallExpr = callee:Expr TypeArguments? Arguments
    /// ```
    CallExpr = CALL_EXPR
}

impl CallExpr {
    /// The [`Expr`].
    pub fn callee(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }

    /// The [`Arguments`].
    pub fn arguments(&self) -> Option<Arguments> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `f<T>` or `List<T>` with no arguments after it.
    ///
    /// ```text
    /// InstantiationExpr = Expr TypeArguments
    /// ```
    InstantiationExpr = INSTANTIATION_EXPR
}

impl InstantiationExpr {
    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// Dart 1's `o#method`, `o#setter=` and `o#+`.
    ///
    /// ```text
    /// TearOffExpr = receiver:Expr '#' (name:'#ident' '='? | OperatorName)
    /// ```
    TearOffExpr = TEAR_OFF_EXPR
}

impl TearOffExpr {
    /// The [`Expr`].
    pub fn receiver(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `#` token.
    pub fn hash_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[HASH]).next()
    }

    /// The `IDENT` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ]).next()
    }

    /// The [`OperatorName`].
    pub fn operator_name(&self) -> Option<OperatorName> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `a++`, `a--` or `a!`
    ///
    /// ```text
    /// PostfixExpr = operand:Expr operator:('++' | '--' | '!')
    /// ```
    PostfixExpr = POSTFIX_EXPR
}

impl PostfixExpr {
    /// The [`Expr`].
    pub fn operand(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `++` or `--` or `!` token.
    pub fn operator(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[PLUS_PLUS, MINUS_MINUS, BANG]).next()
    }
}

node! {
    /// `-a`, `!a`, `~a`, `++a` or `--a`
    ///
    /// ```text
    /// PrefixExpr = operator:('-' | '!' | '~' | '++' | '--') operand:Expr
    /// ```
    PrefixExpr = PREFIX_EXPR
}

impl PrefixExpr {
    /// The `-` or `!` or `~` or `++` or `--` token.
    pub fn operator(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[MINUS, BANG, TILDE, PLUS_PLUS, MINUS_MINUS]).next()
    }

    /// The [`Expr`].
    pub fn operand(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `await a`
    ///
    /// ```text
    /// AwaitExpr = 'await' Expr
    /// ```
    AwaitExpr = AWAIT_EXPR
}

impl AwaitExpr {
    /// The `await` token.
    pub fn await_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AWAIT_KW]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// Operands joined by operators of one precedence. `a + b - c` is one node, read from the left.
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

    /// Each `??` or `||` or `&&` or `==` or `!=` or `<` or `>` or `<=` or `>=` or `|` or `^` or `&` or `<<` or `>>` or `>>>` or `+` or `-` or `*` or `/` or `%` or `~/` token.
    pub fn operators(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        find::tokens(
            &self.0,
            &[
                QUESTION_QUESTION,
                PIPE_PIPE,
                AMP_AMP,
                EQ_EQ,
                BANG_EQ,
                LT,
                GT,
                LT_EQ,
                GT_EQ,
                PIPE,
                CARET,
                AMP,
                SHL,
                SHR,
                USHR,
                PLUS,
                MINUS,
                STAR,
                SLASH,
                PERCENT,
                TILDE_SLASH,
            ],
        )
    }
}

node! {
    /// `a is T` or `a is! T`
    ///
    /// ```text
    /// IsExpr = Expr 'is' '!'? Type
    /// ```
    IsExpr = IS_EXPR
}

impl IsExpr {
    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `is` token.
    pub fn is_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IS_KW]).next()
    }

    /// The `!` token.
    pub fn bang_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[BANG]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `a as T`
    ///
    /// ```text
    /// AsExpr = Expr 'as' Type
    /// ```
    AsExpr = AS_EXPR
}

impl AsExpr {
    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `as` token.
    pub fn as_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AS_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `c ? a : b`
    ///
    /// ```text
    /// ConditionalExpr = condition:Expr '?' then_branch:Expr ':' else_branch:Expr
    /// ```
    ConditionalExpr = CONDITIONAL_EXPR
}

impl ConditionalExpr {
    /// The [`Expr`] before `?`.
    pub fn condition(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[], &[QUESTION]).next()
    }

    /// The `?` token.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION]).next()
    }

    /// The [`Expr`] after `?` and before `:`.
    pub fn then_branch(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[QUESTION], &[COLON]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Expr`] after `:`.
    pub fn else_branch(&self) -> Option<Expr> {
        find::nodes_between(&self.0, &[COLON], &[]).next()
    }
}

node! {
    /// `a = b` or `a += b`
    ///
    /// ```text
    /// AssignExpr =
    ///   target:Expr
    ///   operator:(
    ///     '=' | '+=' | '-=' | '*=' | '/=' | '%=' | '~/=' | '&=' | '|=' | '^=' | '<<=' | '>>=' | '>>>='
    ///   | '??='
    ///   )
    ///   value:Expr
    /// ```
    AssignExpr = ASSIGN_EXPR
}

impl AssignExpr {
    /// The [`Expr`] before `=` or `+=` or `-=` or `*=` or `/=` or `%=` or `~/=` or `&=` or `|=` or `^=` or `<<=` or `>>=` or `>>>=` or `??=`.
    pub fn target(&self) -> Option<Expr> {
        find::nodes_between(
            &self.0,
            &[],
            &[
                EQ,
                PLUS_EQ,
                MINUS_EQ,
                STAR_EQ,
                SLASH_EQ,
                PERCENT_EQ,
                TILDE_SLASH_EQ,
                AMP_EQ,
                PIPE_EQ,
                CARET_EQ,
                SHL_EQ,
                SHR_EQ,
                USHR_EQ,
                QUESTION_QUESTION_EQ,
            ],
        )
        .next()
    }

    /// The `=` or `+=` or `-=` or `*=` or `/=` or `%=` or `~/=` or `&=` or `|=` or `^=` or `<<=` or `>>=` or `>>>=` or `??=` token.
    pub fn operator(&self) -> Option<SyntaxToken> {
        find::tokens(
            &self.0,
            &[
                EQ,
                PLUS_EQ,
                MINUS_EQ,
                STAR_EQ,
                SLASH_EQ,
                PERCENT_EQ,
                TILDE_SLASH_EQ,
                AMP_EQ,
                PIPE_EQ,
                CARET_EQ,
                SHL_EQ,
                SHR_EQ,
                USHR_EQ,
                QUESTION_QUESTION_EQ,
            ],
        )
        .next()
    }

    /// The [`Expr`] after `=` or `+=` or `-=` or `*=` or `/=` or `%=` or `~/=` or `&=` or `|=` or `^=` or `<<=` or `>>=` or `>>>=` or `??=`.
    pub fn value(&self) -> Option<Expr> {
        find::nodes_between(
            &self.0,
            &[
                EQ,
                PLUS_EQ,
                MINUS_EQ,
                STAR_EQ,
                SLASH_EQ,
                PERCENT_EQ,
                TILDE_SLASH_EQ,
                AMP_EQ,
                PIPE_EQ,
                CARET_EQ,
                SHL_EQ,
                SHR_EQ,
                USHR_EQ,
                QUESTION_QUESTION_EQ,
            ],
            &[],
        )
        .next()
    }
}

node! {
    /// `(a, b) = (b, a)`
    ///
    /// ```text
    /// PatternAssignExpr = Pattern '=' value:Expr
    /// ```
    PatternAssignExpr = PATTERN_ASSIGN_EXPR
}

impl PatternAssignExpr {
    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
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
    /// `throw e`
    ///
    /// ```text
    /// ThrowExpr = 'throw' Expr
    /// ```
    ThrowExpr = THROW_EXPR
}

impl ThrowExpr {
    /// The `throw` token.
    pub fn throw_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[THROW_KW]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `a..b()..c = 1`
    ///
    /// ```text
    /// CascadeExpr = target:Expr sections:CascadeSection sections:CascadeSection*
    /// ```
    CascadeExpr = CASCADE_EXPR
}

impl CascadeExpr {
    /// The [`Expr`].
    pub fn target(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// Each [`CascadeSection`].
    pub fn sections(&self) -> impl Iterator<Item = CascadeSection> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// One `..` with what it does. The leftmost part of its expression is a `CascadeSelector`.
    ///
    /// ```text
    /// CascadeSection = ('..' | '?..') Expr
    /// ```
    CascadeSection = CASCADE_SECTION
}

impl CascadeSection {
    /// The `..` token.
    pub fn dot_dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[DOT_DOT]).next()
    }

    /// The `?..` token.
    pub fn question_dot_dot_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION_DOT_DOT]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// The `b` or `[i]` right after a cascade's `..`.
    ///
    /// ```text
    /// CascadeSelector = name:'#ident' | '[' index:Expr ']'
    /// ```
    CascadeSelector = CASCADE_SELECTOR
}

impl CascadeSelector {
    /// The `IDENT` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// The [`Expr`].
    pub fn index(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node_enum! {
    /// A pattern.
    ///
    /// ```text
    /// Pattern =
    ///   OrPattern | AndPattern | RelationalPattern | CastPattern | NullCheckPattern | NullAssertPattern
    /// | ConstantPattern | VariablePattern | AssignedPattern | WildcardPattern | ParenPattern
    /// | ListPattern | MapPattern | RecordPattern | ObjectPattern | RestPattern
    /// ```
    Pattern {
        OrPattern,
        AndPattern,
        RelationalPattern,
        CastPattern,
        NullCheckPattern,
        NullAssertPattern,
        ConstantPattern,
        VariablePattern,
        AssignedPattern,
        WildcardPattern,
        ParenPattern,
        ListPattern,
        MapPattern,
        RecordPattern,
        ObjectPattern,
        RestPattern,
    }
}

node! {
    /// `a || b`
    ///
    /// ```text
    /// OrPattern = operands:Pattern '||' operands:Pattern ('||' operands:Pattern)*
    /// ```
    OrPattern = OR_PATTERN
}

impl OrPattern {
    /// Each [`Pattern`].
    pub fn operands(&self) -> impl Iterator<Item = Pattern> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `a && b`
    ///
    /// ```text
    /// AndPattern = operands:Pattern '&&' operands:Pattern ('&&' operands:Pattern)*
    /// ```
    AndPattern = AND_PATTERN
}

impl AndPattern {
    /// Each [`Pattern`].
    pub fn operands(&self) -> impl Iterator<Item = Pattern> + use<> {
        find::nodes(&self.0)
    }
}

node! {
    /// `>= 0`
    ///
    /// ```text
    /// RelationalPattern = operator:('==' | '!=' | '<' | '>' | '<=' | '>=') Expr
    /// ```
    RelationalPattern = RELATIONAL_PATTERN
}

impl RelationalPattern {
    /// The `==` or `!=` or `<` or `>` or `<=` or `>=` token.
    pub fn operator(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[EQ_EQ, BANG_EQ, LT, GT, LT_EQ, GT_EQ]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `p as T`
    ///
    /// ```text
    /// CastPattern = Pattern 'as' Type
    /// ```
    CastPattern = CAST_PATTERN
}

impl CastPattern {
    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The `as` token.
    pub fn as_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[AS_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `p?`
    ///
    /// ```text
    /// NullCheckPattern = Pattern '?'
    /// ```
    NullCheckPattern = NULL_CHECK_PATTERN
}

impl NullCheckPattern {
    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The `?` token.
    pub fn question_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[QUESTION]).next()
    }
}

node! {
    /// `p!`
    ///
    /// ```text
    /// NullAssertPattern = Pattern '!'
    /// ```
    NullAssertPattern = NULL_ASSERT_PATTERN
}

impl NullAssertPattern {
    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The `!` token.
    pub fn bang_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[BANG]).next()
    }
}

node! {
    /// `1`, `Color.red`, `const Point(0, 0)`, `const (1 + 2)`
    ///
    /// ```text
    /// ConstantPattern = 'const'? Expr
    /// ```
    ConstantPattern = CONSTANT_PATTERN
}

impl ConstantPattern {
    /// The `const` token.
    pub fn const_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[CONST_KW]).next()
    }

    /// The [`Expr`].
    pub fn expr(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// A pattern that declares a variable: `final int a`, or in a declaration just `a`.
    ///
    /// ```text
    /// VariablePattern = ('final' | 'var')? Type? Name
    /// ```
    VariablePattern = VARIABLE_PATTERN
}

impl VariablePattern {
    /// The `final` token.
    pub fn final_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINAL_KW]).next()
    }

    /// The `var` token.
    pub fn var_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VAR_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The [`Name`].
    pub fn name(&self) -> Option<Name> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// An existing variable that a pattern assignment writes to.
    ///
    /// ```text
    /// AssignedPattern = NameRef
    /// ```
    AssignedPattern = ASSIGNED_PATTERN
}

impl AssignedPattern {
    /// The [`NameRef`].
    pub fn name_ref(&self) -> Option<NameRef> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `_` or `int _`
    ///
    /// ```text
    /// WildcardPattern = ('final' | 'var')? Type? '#ident'
    /// ```
    WildcardPattern = WILDCARD_PATTERN
}

impl WildcardPattern {
    /// The `final` token.
    pub fn final_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[FINAL_KW]).next()
    }

    /// The `var` token.
    pub fn var_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[VAR_KW]).next()
    }

    /// The [`Type`].
    pub fn ty(&self) -> Option<Type> {
        find::nodes(&self.0).next()
    }

    /// The `IDENT` token.
    pub fn ident_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }
}

node! {
    /// `(p)`
    ///
    /// ```text
    /// ParenPattern = '(' Pattern ')'
    /// ```
    ParenPattern = PAREN_PATTERN
}

impl ParenPattern {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `[a, ...rest]`
    ///
    /// ```text
    /// ListPattern = TypeArguments? '[' (elements:Pattern (',' elements:Pattern)* ','?)? ']'
    /// ```
    ListPattern = LIST_PATTERN
}

impl ListPattern {
    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }

    /// The `[` token.
    pub fn l_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACKET]).next()
    }

    /// Each [`Pattern`].
    pub fn elements(&self) -> impl Iterator<Item = Pattern> + use<> {
        find::nodes(&self.0)
    }

    /// The `]` token.
    pub fn r_bracket_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACKET]).next()
    }
}

node! {
    /// `...` or `...rest` in a list pattern.
    ///
    /// ```text
    /// RestPattern = '...' Pattern?
    /// ```
    RestPattern = REST_PATTERN
}

impl RestPattern {
    /// The `...` token.
    pub fn ellipsis_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[ELLIPSIS]).next()
    }

    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `{'key': p}`
    ///
    /// ```text
    /// MapPattern = TypeArguments? '{' (entries:MapPatternEntry (',' entries:MapPatternEntry)* ','?)? '}'
    /// ```
    MapPattern = MAP_PATTERN
}

impl MapPattern {
    /// The [`TypeArguments`].
    pub fn type_arguments(&self) -> Option<TypeArguments> {
        find::nodes(&self.0).next()
    }

    /// The `{` token.
    pub fn l_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_BRACE]).next()
    }

    /// Each [`MapPatternEntry`].
    pub fn entries(&self) -> impl Iterator<Item = MapPatternEntry> + use<> {
        find::nodes(&self.0)
    }

    /// The `}` token.
    pub fn r_brace_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_BRACE]).next()
    }
}

node! {
    /// One entry of a map pattern.
    ///
    /// ```text
    /// MapPatternEntry = key:Expr ':' value:Pattern | value:Pattern
    /// ```
    MapPatternEntry = MAP_PATTERN_ENTRY
}

impl MapPatternEntry {
    /// The [`Expr`].
    pub fn key(&self) -> Option<Expr> {
        find::nodes(&self.0).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Pattern`].
    pub fn value(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }
}

node! {
    /// `(a, name: b)`
    ///
    /// ```text
    /// RecordPattern = '(' (fields:PatternField (',' fields:PatternField)* ','?)? ')'
    /// ```
    RecordPattern = RECORD_PATTERN
}

impl RecordPattern {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`PatternField`].
    pub fn fields(&self) -> impl Iterator<Item = PatternField> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// `Point(x: 0, :y)`
    ///
    /// ```text
    /// ObjectPattern = NamedType '(' (fields:PatternField (',' fields:PatternField)* ','?)? ')'
    /// ```
    ObjectPattern = OBJECT_PATTERN
}

impl ObjectPattern {
    /// The [`NamedType`].
    pub fn named_type(&self) -> Option<NamedType> {
        find::nodes(&self.0).next()
    }

    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[L_PAREN]).next()
    }

    /// Each [`PatternField`].
    pub fn fields(&self) -> impl Iterator<Item = PatternField> + use<> {
        find::nodes(&self.0)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[R_PAREN]).next()
    }
}

node! {
    /// One field of a record or object pattern. In `:y` the variable gives the name.
    ///
    /// ```text
    /// PatternField = (name:'#ident'? ':')? Pattern
    /// ```
    PatternField = PATTERN_FIELD
}

impl PatternField {
    /// The `IDENT` token.
    pub fn name(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[IDENT]).next()
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        find::tokens(&self.0, &[COLON]).next()
    }

    /// The [`Pattern`].
    pub fn pattern(&self) -> Option<Pattern> {
        find::nodes(&self.0).next()
    }
}

/// What a `child` is to a `parent`.
pub(crate) fn role(parent: SyntaxKind, child: SyntaxKind) -> Role {
    match parent {
        SOURCE_FILE if Declaration::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        SOURCE_FILE if Directive::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        ANNOTATION if Arguments::can_cast(child) => Role::Optional,
        ANNOTATION if ConstructorSuffix::can_cast(child) => Role::Optional,
        ANNOTATION if TypeArguments::can_cast(child) => Role::Optional,
        LIBRARY_DIRECTIVE if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        LIBRARY_DIRECTIVE if DottedName::can_cast(child) => Role::Optional,
        IMPORT_DIRECTIVE if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        IMPORT_DIRECTIVE if Combinator::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        IMPORT_DIRECTIVE if Configuration::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        IMPORT_DIRECTIVE if ImportAlias::can_cast(child) => Role::Optional,
        EXPORT_DIRECTIVE if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        EXPORT_DIRECTIVE if Combinator::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        EXPORT_DIRECTIVE if Configuration::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        PART_DIRECTIVE if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        PART_OF_DIRECTIVE if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        COMBINATOR if NameRef::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        CLASS_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        CLASS_DECL if ExtendsClause::can_cast(child) => Role::Optional,
        CLASS_DECL if ImplementsClause::can_cast(child) => Role::Optional,
        CLASS_DECL if NativeClause::can_cast(child) => Role::Optional,
        CLASS_DECL if PrimaryConstructor::can_cast(child) => Role::Optional,
        CLASS_DECL if TypeParameters::can_cast(child) => Role::Optional,
        CLASS_DECL if WithClause::can_cast(child) => Role::Optional,
        MIXIN_APPLICATION_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        MIXIN_APPLICATION_DECL if ImplementsClause::can_cast(child) => Role::Optional,
        MIXIN_APPLICATION_DECL if TypeParameters::can_cast(child) => Role::Optional,
        MIXIN_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        MIXIN_DECL if ImplementsClause::can_cast(child) => Role::Optional,
        MIXIN_DECL if OnClause::can_cast(child) => Role::Optional,
        MIXIN_DECL if TypeParameters::can_cast(child) => Role::Optional,
        EXTENSION_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        EXTENSION_DECL if TypeParameters::can_cast(child) => Role::Optional,
        EXTENSION_TYPE_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        EXTENSION_TYPE_DECL if ImplementsClause::can_cast(child) => Role::Optional,
        EXTENSION_TYPE_DECL if TypeParameters::can_cast(child) => Role::Optional,
        ENUM_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        ENUM_DECL if ImplementsClause::can_cast(child) => Role::Optional,
        ENUM_DECL if PrimaryConstructor::can_cast(child) => Role::Optional,
        ENUM_DECL if TypeParameters::can_cast(child) => Role::Optional,
        ENUM_DECL if WithClause::can_cast(child) => Role::Optional,
        TYPE_ALIAS_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        TYPE_ALIAS_DECL if TypeParameters::can_cast(child) => Role::Optional,
        FUNCTION_ALIAS_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        FUNCTION_ALIAS_DECL if TypeParameters::can_cast(child) => Role::Optional,
        PRIMARY_CONSTRUCTOR if ConstructorSuffix::can_cast(child) => Role::Optional,
        WITH_CLAUSE if Type::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        IMPLEMENTS_CLAUSE if Type::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        ON_CLAUSE if Type::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        CLASS_BODY if Member::can_cast(child) => Role::Item { has_commas: false, needs_one: false },
        ENUM_BODY if EnumValue::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        ENUM_BODY if Member::can_cast(child) => Role::Item { has_commas: false, needs_one: false },
        ENUM_VALUE if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        ENUM_VALUE if Arguments::can_cast(child) => Role::Optional,
        ENUM_VALUE if ConstructorSuffix::can_cast(child) => Role::Optional,
        ENUM_VALUE if TypeArguments::can_cast(child) => Role::Optional,
        FUNCTION_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        FUNCTION_DECL if TypeParameters::can_cast(child) => Role::Optional,
        GETTER_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        SETTER_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        OPERATOR_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        OPERATOR_DECL if TypeParameters::can_cast(child) => Role::Optional,
        VARIABLE_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        VARIABLE_DECL if Variable::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        CONSTRUCTOR_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        CONSTRUCTOR_DECL if ConstructorSuffix::can_cast(child) => Role::Optional,
        CONSTRUCTOR_DECL if Initializers::can_cast(child) => Role::Optional,
        PRIMARY_CONSTRUCTOR_BODY if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        PRIMARY_CONSTRUCTOR_BODY if Initializers::can_cast(child) => Role::Optional,
        INITIALIZERS if Initializer::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        CONSTRUCTOR_CALL if ConstructorSuffix::can_cast(child) => Role::Optional,
        BLOCK_BODY if NativeClause::can_cast(child) => Role::Optional,
        ARROW_BODY if NativeClause::can_cast(child) => Role::Optional,
        EMPTY_BODY if NativeClause::can_cast(child) => Role::Optional,
        REDIRECT_BODY if ConstructorSuffix::can_cast(child) => Role::Optional,
        PARAMETERS if OptionalParameters::can_cast(child) => Role::Optional,
        PARAMETERS if Parameter::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        OPTIONAL_PARAMETERS if Parameter::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        PARAMETER if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        PARAMETER if DefaultValue::can_cast(child) => Role::Optional,
        PARAMETER if TypeParameters::can_cast(child) => Role::Optional,
        NAMED_TYPE if ImportPrefix::can_cast(child) => Role::Optional,
        NAMED_TYPE if TypeArguments::can_cast(child) => Role::Optional,
        FUNCTION_TYPE if TypeParameters::can_cast(child) => Role::Optional,
        RECORD_TYPE if NamedRecordTypeFields::can_cast(child) => Role::Optional,
        RECORD_TYPE if RecordTypeField::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        NAMED_RECORD_TYPE_FIELDS if RecordTypeField::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        RECORD_TYPE_FIELD if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        TYPE_ARGUMENTS if Type::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        TYPE_PARAMETERS if TypeParameter::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: true }
        }
        TYPE_PARAMETER if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        BLOCK if Stmt::can_cast(child) => Role::Item { has_commas: false, needs_one: false },
        PATTERN_VARIABLE_DECL if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        LABELED_STMT if Label::can_cast(child) => Role::Item { has_commas: false, needs_one: true },
        CONDITION if Guard::can_cast(child) => Role::Optional,
        FOR_LOOP_HEADER if ForUpdates::can_cast(child) => Role::Optional,
        FOR_UPDATES if Expr::can_cast(child) => Role::Item { has_commas: true, needs_one: true },
        LOOP_VARIABLE if Annotation::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        SWITCH_STMT if SwitchCase::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        SWITCH_CASE if Guard::can_cast(child) => Role::Optional,
        SWITCH_CASE if Label::can_cast(child) => Role::Item { has_commas: false, needs_one: false },
        SWITCH_CASE if Stmt::can_cast(child) => Role::Item { has_commas: false, needs_one: false },
        TRY_STMT if CatchClause::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: false }
        }
        TRY_STMT if FinallyClause::can_cast(child) => Role::Optional,
        LIST_LITERAL if Element::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        LIST_LITERAL if TypeArguments::can_cast(child) => Role::Optional,
        SET_OR_MAP_LITERAL if Element::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        SET_OR_MAP_LITERAL if TypeArguments::can_cast(child) => Role::Optional,
        RECORD_LITERAL if Argument::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        ARGUMENTS if Argument::can_cast(child) => Role::Item { has_commas: true, needs_one: false },
        FUNCTION_EXPR if TypeParameters::can_cast(child) => Role::Optional,
        NEW_EXPR if ConstructorSuffix::can_cast(child) => Role::Optional,
        SWITCH_EXPR if SwitchArm::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        SWITCH_ARM if Guard::can_cast(child) => Role::Optional,
        CALL_EXPR if TypeArguments::can_cast(child) => Role::Optional,
        CASCADE_EXPR if CascadeSection::can_cast(child) => {
            Role::Item { has_commas: false, needs_one: true }
        }
        LIST_PATTERN if Pattern::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        LIST_PATTERN if TypeArguments::can_cast(child) => Role::Optional,
        MAP_PATTERN if MapPatternEntry::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        MAP_PATTERN if TypeArguments::can_cast(child) => Role::Optional,
        RECORD_PATTERN if PatternField::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        OBJECT_PATTERN if PatternField::can_cast(child) => {
            Role::Item { has_commas: true, needs_one: false }
        }
        _ => Role::Required,
    }
}
