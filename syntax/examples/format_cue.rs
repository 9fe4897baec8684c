//! A formatter for CUE: `cargo run --example format_cue -- FILE...` prints each file, re-indented
//! and respaced.
//!
//! It keeps the author's line ends, and so it needs no rule for where a comment goes: it writes
//! every token but white space in order, and decides only what stands between two of them.

use std::process::ExitCode;

use tercet_syntax::cue::{self, Cue, SyntaxKind::*, SyntaxToken};
use tercet_syntax::{Kind, NodeOrToken, Options, Parse, TokenExt, WalkEvent};

fn main() -> ExitCode {
    let mut status = ExitCode::SUCCESS;
    for path in std::env::args().skip(1) {
        let text = std::fs::read_to_string(&path).map_err(|error| error.to_string());
        match text.and_then(|text| format(&text)) {
            Ok(formatted) => print!("{formatted}"),
            Err(error) => {
                eprintln!("{path}: {error}");
                status = ExitCode::FAILURE;
            }
        }
    }
    status
}

/// A file with a syntax error is refused.
fn format(text: &str) -> Result<String, String> {
    let parse = cue::parse(text, &Options::default());
    match parse.diagnostics().iter().find(|found| found.is_error()) {
        Some(error) => Err(error.message.clone()),
        None => Ok(Printer::default().print(&parse)),
    }
}

#[derive(Default)]
struct Printer {
    output: String,
    /// The indentation of the line being written.
    indentation: usize,
    /// Each open node that has written code, with the indentation of the line where that began.
    begun: Vec<(cue::SyntaxKind, usize)>,
    /// The open nodes within those, which have written none yet.
    waiting: Vec<cue::SyntaxKind>,
    previous: Option<SyntaxToken>,
}

impl Printer {
    fn print(mut self, parse: &Parse<Cue>) -> String {
        for event in parse.walk() {
            match event {
                WalkEvent::Enter(NodeOrToken::Node(node)) => self.waiting.push(node.kind()),
                WalkEvent::Leave(NodeOrToken::Node(_)) => drop(self.begun.pop()),
                WalkEvent::Enter(NodeOrToken::Token(token)) if token.kind() != WHITESPACE => {
                    self.token(token);
                }
                _ => {}
            }
        }
        if self.output.is_empty() { self.output } else { self.output + "\n" }
    }

    fn token(&mut self, token: SyntaxToken) {
        match self.previous.replace(token.clone()) {
            Some(_) if token.starts_line() => self.new_line(&token),
            Some(previous) if has_space_between(&previous, &token) => self.output.push(' '),
            _ => {}
        }
        self.output += token.text();
        if !token.kind().is_trivia() {
            self.begun.extend(self.waiting.drain(..).map(|kind| (kind, self.indentation)));
        }
    }

    /// A line is one deeper than the line where the node around it began.
    fn new_line(&mut self, token: &SyntaxToken) {
        self.indentation = match self.begun.last() {
            None | Some((SOURCE_FILE, _)) => 0,
            Some(&(COMPREHENSION, outer)) => outer,
            Some(&(_, outer)) if matches!(token.kind(), R_BRACE | R_BRACKET | R_PAREN) => outer,
            Some(&(_, outer)) => outer + 1,
        };
        self.output += if token.blank_lines_before() > 0 { "\n\n" } else { "\n" };
        self.output += &"\t".repeat(self.indentation);
    }
}

fn has_space_between(left: &SyntaxToken, right: &SyntaxToken) -> bool {
    let place =
        |token: &SyntaxToken| (token.kind(), token.parent().map_or(ERROR, |node| node.kind()));
    match (place(left), place(right)) {
        ((BOM, _), _) => false,
        (_, (LINE_COMMENT, _)) => true,
        // Joined, these would be other tokens: `< -1`, `! ==1`, `1 .a`.
        ((_, UNARY_EXPR), (_, UNARY_EXPR)) => true,
        ((INT | FLOAT, _), (DOT | ELLIPSIS, _)) | ((ELLIPSIS, _), (FLOAT, _)) => true,
        ((L_PAREN | L_BRACKET | L_BRACE | DOT | AT | TILDE, _) | (ELLIPSIS, ELLIPSIS_ITEM), _) => {
            false
        }
        (_, (R_PAREN | R_BRACKET | R_BRACE | COMMA | COLON | DOT | TILDE | QUESTION, _)) => false,
        (_, (L_PAREN, ARGUMENTS | ATTRIBUTE) | (L_BRACKET, INDEX_EXPR | SLICE_BOUNDS)) => false,
        (_, (BANG, FIELD) | (ELLIPSIS, POSTFIX_EXPR) | (EQ, LABEL_ALIAS | ALIAS_EXPR)) => false,
        ((_, UNARY_EXPR) | (EQ, LABEL_ALIAS | ALIAS_EXPR) | (COLON, SLICE_BOUNDS), _) => false,
        ((STRING_OPEN | STRING_TEXT | INTERPOLATION_OPEN | INTERPOLATION_CLOSE, _), _) => false,
        (_, (INTERPOLATION_CLOSE, _)) => false,
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_indented_and_respaced_and_comments_stay() {
        let messy = "// Top.\na :{   // After a brace.\n  b ?: [ 1,2 , ... int ]@go( B )\n\n\n      // About c.\nX = c: * 1|\n-f( \"\\( b )\" ) [ 0 ]\n for k,v in b {\n( k ):> -1\n  // Last.\n    }}";
        let tidy = "// Top.\na: { // After a brace.\n\tb?: [1, 2, ...int] @go(B)\n\n\t// About c.\n\tX=c: *1 |\n\t\t-f(\"\\(b)\")[0]\n\tfor k, v in b {\n\t\t(k): > -1\n\t\t// Last.\n\t}}\n";
        assert_eq!(format(messy).unwrap(), tidy);
        assert_eq!(format(tidy).unwrap(), tidy);
    }

    #[test]
    fn a_broken_file_is_refused() {
        assert_eq!(format("a: (").unwrap_err(), "expected a value, found the end of the file");
    }
}
