//! The codes of the resolver's diagnostics.

tercet_syntax::declare_codes! {
    /// An import refers to a file, package or library that is not there.
    ///
    /// The notes say where Tercet looked. Letter case must match the file's on every system, since
    /// an import that differs in case works on macOS and Windows and then fails on Linux.
    NOT_FOUND = "import/not-found";

    /// An import could refer to more than one file or package.
    ///
    /// The message lists the candidates. Remove or rename all but one.
    AMBIGUOUS = "import/ambiguous";

    /// A Sass file or CUE package imports itself, directly or through others.
    ///
    /// Each import on the loop gets this error, with the chain. Dart allows such loops.
    CYCLE = "import/cycle";

    /// An import's URI or path is malformed, or not of a form that can be imported.
    INVALID = "import/invalid";

    /// An import is of a package that the manifest does not name, and that only a dependency could bring.
    ///
    /// It is a warning, since it may work today. Declare the package, or commit the lock file, which
    /// settles the question.
    UNDECLARED = "import/undeclared";

    /// A Dart URI has `//` within its path.
    ///
    /// The file is found, but the compiler takes it for a second copy of the library, and resolves its
    /// `../` imports from one directory too deep.
    DOUBLED_SLASH = "import/doubled-slash";

    /// A Dart shorthand has more leading `../` than its file has directories above it.
    ///
    /// A file under `lib/` is known by its `package:` URI, and `../` cannot leave the package. In
    /// a quoted URI, Dart ignores the extra ones.
    ABOVE_ROOT = "import/above-root";

    /// A Dart shorthand of the form `:path` stands in a file that belongs to no package.
    NO_CURRENT_PACKAGE = "import/no-current-package";

    /// A Dart name is declared nowhere in its scope.
    ///
    /// It is reported only if no absent package, unreadable superclass or missing part could declare it.
    DART_UNDEFINED_NAME = "dart/undefined-name";

    /// A Dart type has no such static member or constructor, or `this` or `super` no such member.
    DART_UNDEFINED_MEMBER = "dart/undefined-member";

    /// A Dart name is declared twice in one scope.
    DART_DUPLICATE_DEFINITION = "dart/duplicate-definition";

    /// Two Dart constructors, members, record fields or prefixes cannot have one name.
    ///
    /// A static member and an instance member are an example, as are a prefix and a top-level declaration.
    DART_CONFLICTING_NAME = "dart/conflicting-name";

    /// A Dart local is used before its declaration.
    ///
    /// A local is in scope in its whole block, and so hides an outer name from the block's start.
    DART_USED_BEFORE_DECLARATION = "dart/used-before-declaration";

    /// A Dart name is used that two imports give differently.
    DART_AMBIGUOUS_IMPORT = "dart/ambiguous-import";

    /// A Dart library exports two declarations of one name.
    DART_AMBIGUOUS_EXPORT = "dart/ambiguous-export";

    /// A Dart name stands for something that cannot be used there.
    ///
    /// Examples are a variable as a type, an instance member in a static method, and a constructor of an
    /// abstract class.
    DART_MISUSED_NAME = "dart/misused-name";

    /// A Dart constant, final variable, function or type is assigned to.
    DART_READ_ONLY = "dart/read-only";

    /// A Dart constant uses a variable, a function or a constructor that is not constant.
    DART_NOT_CONSTANT = "dart/not-constant";

    /// A Dart call or type has arguments that its declaration does not take, or lacks some.
    DART_ARGUMENTS = "dart/arguments";

    /// A Dart variable, field or parameter lacks a value that it needs, or has one that it cannot have.
    DART_INITIALIZATION = "dart/initialization";

    /// Dart's `this`, `super`, `rethrow`, `return` or the like stands where it has no meaning.
    DART_INVALID_CONTEXT = "dart/invalid-context";

    /// A Dart field, operator or constructor breaks a rule of its class, enum or extension.
    DART_INVALID_MEMBER = "dart/invalid-member";

    /// A Dart type extends, implements or mixes in what it cannot.
    DART_SUPERTYPE = "dart/supertype";

    /// A Dart class that is not abstract has no body for a member.
    DART_MISSING_IMPLEMENTATION = "dart/missing-implementation";

    /// A Dart `break` or `continue` names a label that it cannot go to.
    DART_LABEL = "dart/label";

    /// A Dart pattern repeats a variable or a field, or its branches declare different variables.
    DART_PATTERN = "dart/pattern";

    /// A Dart integer literal does not fit in 64 bits.
    DART_INTEGER_RANGE = "dart/integer-range";

    /// Nothing of a Dart import is used.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_UNUSED_IMPORT = "dart/unused-import";

    /// A Dart import repeats another.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_DUPLICATE_IMPORT = "dart/duplicate-import";

    /// A Dart export repeats another.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_DUPLICATE_EXPORT = "dart/duplicate-export";

    /// A Dart `show` or `hide` lists a name twice.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_DUPLICATE_COMBINATOR = "dart/duplicate-combinator";

    /// Another Dart import gives all that is used of this one.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_UNNECESSARY_IMPORT = "dart/unnecessary-import";

    /// A name that a Dart import shows is never used.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_UNUSED_SHOWN_NAME = "dart/unused-shown-name";

    /// A Dart `show` or `hide` lists a name that the library does not export.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_NOT_EXPORTED = "dart/not-exported";

    /// A Dart declaration that only its own library can see is never used.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_UNUSED_ELEMENT = "dart/unused-element";

    /// A Dart local variable is never read.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_UNUSED_VARIABLE = "dart/unused-variable";

    /// The exception or the stack trace of a Dart `catch` is never read, and could be left out.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_UNUSED_CATCH_VARIABLE = "dart/unused-catch-variable";

    /// No Dart `break` or `continue` names this label.
    ///
    /// It is a warning, which only `check --lint` gives.
    DART_UNUSED_LABEL = "dart/unused-label";

    /// A Dart file imports or exports a part.
    ///
    /// A file with `part of` belongs to one library. Import that library.
    DART_IMPORTED_PART = "dart/imported-part";

    /// The target of a Dart `part` directive is not a part of this library.
    ///
    /// Its `part of` names another library, or it has none.
    DART_FOREIGN_PART = "dart/foreign-part";

    /// A Dart library has one part twice, or a part with another `// @dart =` comment than its own.
    DART_INVALID_PART = "dart/invalid-part";

    /// `dart pub get` would refuse this package or its workspace.
    ///
    /// Each member of a workspace must be listed once, say `resolution: workspace`, and have a name of its own.
    /// A `path:` dependency must lead to a package of that name and version. A path that leads nowhere is a
    /// warning, since a script may fill it.
    DART_PUB = "dart/pub";

    /// A Sass variable or mixin is not defined where it is used.
    ///
    /// It is an error where Sass is certain to fail, and a warning in code that may never run. A partial
    /// is judged as the files that load it see it. If a bundler injects the file that declares the
    /// name, list that file in `prelude` in `tercet.toml`.
    SASS_UNDEFINED = "sass/undefined";

    /// A function is neither defined nor one of CSS's, and is likely a slip.
    ///
    /// It is a warning, since Sass takes the call for plain CSS. It is given where a defined function has
    /// a near name or lacks only its namespace, and where the result is more than a declaration's value.
    SASS_UNKNOWN_FUNCTION = "sass/unknown-function";

    /// No `@use` gives a Sass namespace.
    ///
    /// A namespace belongs to the file that has the `@use`. In it, `-` and `_` differ.
    SASS_UNKNOWN_NAMESPACE = "sass/unknown-namespace";

    /// Two `@use` rules of one file give the same namespace.
    SASS_DUPLICATE_NAMESPACE = "sass/duplicate-namespace";

    /// A Sass module has no such variable, mixin or function.
    ///
    /// A module has what it declares at its top level, imports or forwards, but not what it only uses.
    SASS_UNKNOWN_MEMBER = "sass/unknown-member";

    /// A built-in variable is set, or `with` sets one that is not `!default` at the top level of its module.
    SASS_CONFIGURATION = "sass/configuration";

    /// Two Sass modules that are forwarded, or used `as *`, have different members of one name.
    ///
    /// One member that comes by two ways is no conflict.
    SASS_CONFLICT = "sass/conflict";

    /// The arguments of a call do not fit the parameters of the Sass mixin or function.
    SASS_ARGUMENTS = "sass/arguments";

    /// A content block is passed to a mixin that has no `@content`, or does not take its arguments.
    SASS_CONTENT = "sass/content";

    /// A `calc()`, `clamp()` or the like is malformed, whatever its values are.
    ///
    /// `+` and `-` need a space on each side, as in CSS. A calculation has no other operators but `*` and
    /// `/`, and no quoted strings.
    SASS_CALCULATION = "sass/calculation";

    /// A selector is not allowed where Sass evaluates it.
    ///
    /// `@keyframes` takes only `from`, `to` and percentages, which nothing else does, and `&-suffix`
    /// needs a style rule around it.
    SASS_SELECTOR = "sass/selector";

    /// The target of `@extend` is not a simple selector, such as `.a` or `%b`.
    SASS_EXTEND = "sass/extend";

    /// Sass evaluates a declaration or an `@extend` outside all style rules.
    SASS_OUTSIDE_RULE = "sass/outside-rule";

    /// A CUE name refers to nothing: no field, alias, `let`, variable or import in scope has it.
    ///
    /// The top-level fields of the package's other files count, in this directory and in those
    /// above it up to the module's root. A quoted label declares no name.
    CUE_NOT_FOUND = "cue/reference-not-found";

    /// A CUE file imports a package and never refers to it.
    CUE_UNUSED_IMPORT = "cue/unused-import";

    /// A CUE alias or `let` is never referred to.
    CUE_UNUSED_ALIAS = "cue/unused-alias";

    /// A CUE alias, `let` or import has the name of another in its scope.
    CUE_REDECLARED = "cue/redeclared";

    /// A CUE alias or `let` has the name of a field, variable or import in its scope or one around
    /// it, or the other way round.
    CUE_ALIAS_AND_FIELD = "cue/alias-and-field";

    /// A selector on an imported CUE package names a hidden identifier.
    ///
    /// A name that starts with `_` belongs to its own package only.
    CUE_HIDDEN = "cue/hidden-identifier";

    /// A CUE construct parses, but `cue` refuses it before evaluating.
    ///
    /// Examples are a `let` that depends on itself, `_` as a label, a pattern that refers to a field
    /// that it is matched against, `?` outside `try`, `*` outside a disjunction, and an `@if` that is no condition.
    CUE_INVALID_USE = "cue/invalid-use";

    /// A CUE operator, selector, index, clause or function is given what it cannot take.
    CUE_OPERAND = "cue/invalid-operand";

    /// Evaluating CUE goes deeper, takes more steps or time, or makes a larger value than is allowed.
    CUE_LIMIT = "limit/evaluation";

    /// A CUE `@tag` is malformed or misplaced, or a tag that is given has no use or the wrong type.
    CUE_TAG = "cue/tag";

    /// A CUE `@embed` names a file that cannot be embedded.
    ///
    /// The file must lie in the same module, hold one document, and have a format that its name or `type=` tells.
    /// A link to it must stay within the repository. This is also the code of a malformed `@extern`.
    CUE_EMBED = "cue/embed";

    use tercet_project::codes::INVALID_CONFIG as INVALID_CONFIG;
    use tercet_project::codes::INVALID_MANIFEST as INVALID_MANIFEST;
    use tercet_project::codes::UNREADABLE as UNREADABLE;
    use tercet_project::codes::BINARY as BINARY;
    use tercet_project::codes::ENCODING as ENCODING;
}
