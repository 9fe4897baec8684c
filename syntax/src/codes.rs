//! The codes of the parsers' diagnostics.

crate::declare_codes! {
    /// Something that the grammar requires is missing, or something else stands in its place.
    ///
    /// The message says what was expected. Where a `;` is missing at the end of a line,
    /// `tercet check --fix` inserts it.
    EXPECTED = "syntax/expected";

    /// A bracket is never closed.
    ///
    /// The error stands where the lack comes to light, and a label points at the opening bracket.
    /// For a brace, that is the one that the indentation suggests.
    UNCLOSED = "syntax/unclosed";

    /// A string or comment lacks its closing mark.
    UNTERMINATED = "syntax/unterminated";

    /// A string has an escape sequence that the language does not define.
    ///
    /// To keep a backslash as it is, double it or use a raw string.
    INVALID_ESCAPE = "syntax/invalid-escape";

    /// A number is malformed, as in `0x`, `1e` or `1_`.
    INVALID_NUMBER = "syntax/invalid-number";

    /// A construct is well formed, but not allowed where it stands.
    ///
    /// Examples are an import after a declaration, `break` outside a loop, and `@return` outside
    /// a function.
    MISPLACED = "syntax/misplaced";

    /// Something that may stand only once is given twice, such as a parameter, argument or label.
    DUPLICATE = "syntax/duplicate";

    /// The code nests more deeply, or a chain has more links, than Tercet follows.
    ///
    /// The rest of the file goes unchecked, into one error node. The limit keeps any input from
    /// overflowing the stack. It allows at least 256 nested brackets and 1,000 links in a chain of
    /// calls or `else if`.
    NESTING_LIMIT = "limit/nesting";

    /// A file is larger than the limit, and was not read.
    ///
    /// The limit is 64 MiB unless `--max-file-size` sets another. No text of 4 GiB or more can be
    /// parsed.
    SIZE_LIMIT = "limit/file-size";

    /// A Dart import shorthand has a character that no shorthand could have there.
    ///
    /// A shorthand is made of ASCII letters, digits and `_`, with single `.`, `-` and `/` between
    /// them and at most one `:`. `part` and `part of` take only the forms that start with `/`, `./`
    /// or `../`. Any other URI must be quoted: `import './foo/2.2e+1.dart';`.
    DART_SHORTHAND = "dart/shorthand";

    /// A Dart import shorthand is used, but shorthands are turned off.
    ///
    /// `--no-shorthand` refuses them, as today's SDK does. `tercet expand` quotes them all.
    DART_SHORTHAND_DISABLED = "dart/shorthand-disabled";

    /// A Dart import shorthand ends in `.dart`.
    ///
    /// The extension is implied, so `import ./a.dart;` refers to `a.dart.dart`.
    DART_SHORTHAND_EXTENSION = "dart/shorthand-extension";

    /// The syntax belongs to another version of Dart than the file's.
    ///
    /// A file's version comes from its `// @dart = x.y` comment, else from `--dart-version`, else
    /// from its package. With none of these it is the latest, and a form that Dart 3.0 or later
    /// removed gets a warning and no error.
    DART_VERSION = "dart/version";

    /// A Dart modifier is repeated, out of order, at odds with another, or not allowed there.
    DART_MODIFIER = "dart/modifier";

    /// A Dart keyword is used as a name where it cannot be one.
    DART_KEYWORD = "dart/keyword";

    /// The target of a Dart assignment, `++` or `--` is not a variable, a property or an index.
    DART_NOT_ASSIGNABLE = "dart/not-assignable";

    /// A Dart declaration breaks a rule for its kind.
    ///
    /// Examples are a getter with parameters, a `const` constructor with a body, and a constructor
    /// in a mixin.
    DART_DECLARATION = "dart/declaration";

    /// A Dart expression, type or pattern breaks a rule for its kind.
    ///
    /// Examples are chained comparisons (`a < b < c`), and a record with one field and no comma.
    DART_EXPRESSION = "dart/expression";

    /// A `.css` file uses a Sass feature.
    ///
    /// Rename the file to `.scss`, or do without the feature. `--css-rules 2018` also refuses what
    /// CSS has gained since that year, such as nested rules and `min()`.
    SASS_PLAIN_CSS = "sass/plain-css";

    /// A line of the indented syntax is indented wrongly.
    ///
    /// The lines of one block must be indented alike, a file cannot mix tabs and spaces, and only
    /// a statement that takes a block can have lines beneath it.
    SASS_INDENTATION = "sass/indentation";

    /// A Sass name cannot be used so: it is reserved, private to its module, or no identifier.
    SASS_NAME = "sass/name";

    /// CUE's official parser and its written specification differ here, and the one in force
    /// refuses this.
    ///
    /// `--cue-grammar current`, the default, follows the parser, and `--cue-grammar spec` the
    /// specification.
    CUE_GRAMMAR = "cue/grammar";

    /// The CUE syntax needs an `@experiment(...)`, or a later `language.version` than its module's.
    CUE_VERSION = "cue/version";

    /// A CUE name or import path is reserved, or not of a form that is allowed there.
    CUE_NAME = "cue/name";

    /// A line of a multiline CUE string is indented less than the string's closing quotes.
    ///
    /// The white space before those quotes is removed from every line, so every line that is not
    /// empty must start with it.
    CUE_INDENTATION = "cue/indentation";

    /// A CUE file's first line ends in a carriage return alone.
    ///
    /// To `cue` that is white space, so a comment goes on past it and no comma is implied there.
    CUE_LINE_END = "cue/line-end";
}
