//! Where a line may end within a statement of the indented syntax. Each verdict is Dart Sass 1.109's.

use tercet_syntax::{Language, Options, check};

/// In each statement a line may end at a `+`, and may not at a `|`.
const STATEMENTS: [&str; 10] = [
    "@charset|\"a\"",
    "@media (+not+(+a+)|)",
    "@media (+(a)+and+(b)|and|(c)|)",
    "@supports (+not+(+a+:+b+)|)",
    "@supports (+(a: b)+or+(c: d)+)",
    "@supports (+--a+:|b|(c+d)|)",
    "@import \"a.css\" supports(+a(+b+)|)",
    "@import \"a.css\" supports(+a:+b+)",
    "a\n  @extend+.b,|.c",
    "a\n  @extend #{b},|.c",
];

#[test]
fn a_line_ends_only_where_dart_sass_lets_it() {
    let on_one_line = |text: &str| text.replace(['+', '|'], " ");
    for statement in STATEMENTS {
        for (at, mark) in statement.match_indices(['+', '|']) {
            let (before, after) =
                (on_one_line(&statement[..at]), on_one_line(&statement[at + 1..]));
            let text = format!("{before}\n    {after}\n");
            let is_valid = check(&text, Language::Sass, &Options::default()).is_empty();
            assert_eq!(is_valid, mark == "+", "{text}");
        }
    }
}
