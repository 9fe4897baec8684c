//! How to write a formatter of your own: `cargo run --example own_formatter -- FILE...`.
//!
//! This one gives CUE a style that `cue fmt` lacks. A struct or a list stands on one line if it
//! fits, and otherwise has an item on each line. All other code is copied as it is.
//!
//! It shows the four steps of any formatter:
//!
//! 1. Parse, and refuse a tree with errors. In any other tree, each node has all its parts.
//! 2. Write a function for each construct that you lay out, and copy the rest.
//! 3. Print each comment with the node that owns it, so that it moves with that node.
//! 4. Check the result, since a line end in the wrong place changes what code means.

use std::process::ExitCode;

use tercet_syntax::cue::{self, Cue, SyntaxKind, SyntaxNode, SyntaxToken};
use tercet_syntax::{Comments, Kind, NodeExt, NodeOrToken, Options, Parse};

const WIDTH: usize = 40;
const INDENT: &str = "  ";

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

fn format(text: &str) -> Result<String, String> {
    let parse = cue::parse(text, &Options::default());
    if let Some(error) = parse.diagnostics().iter().find(|found| found.is_error()) {
        return Err(error.message.clone());
    }
    let mut printer = Printer { comments: &parse.comments(), output: String::new(), depth: 0 };
    printer.items(&parse.syntax(), "");
    let output = format!("{}\n", printer.output.trim_start());

    let reparsed = cue::parse(&output, &Options::default());
    if reparsed.has_errors() || content(&reparsed) != content(&parse) {
        return Err("formatting would lose or move a token or a comment".to_owned());
    }
    Ok(output)
}

/// What must stay, in order: the kinds of the nodes, and the texts of the tokens and comments.
fn content(parse: &Parse<Cue>) -> (Vec<SyntaxKind>, Vec<String>) {
    let root = parse.syntax();
    let tokens = root.descendants_with_tokens().filter_map(NodeOrToken::into_token);
    let kept = tokens.filter(|it| !matches!(it.kind(), SyntaxKind::WHITESPACE | SyntaxKind::COMMA));
    (root.descendants().map(|it| it.kind()).collect(), kept.map(|it| it.to_string()).collect())
}

struct Printer<'a> {
    /// Each comment is leading, trailing or dangling, for exactly one node.
    comments: &'a Comments<Cue>,
    output: String,
    depth: usize,
}

impl Printer<'_> {
    fn node(&mut self, node: &SyntaxNode) {
        match node.kind() {
            SyntaxKind::STRUCT_LIT => self.brackets(node, ["{", "}"], ""),
            SyntaxKind::LIST_LIT => self.brackets(node, ["[", "]"], ","),
            _ => self.copy(node),
        }
    }

    /// Copies the node's own tokens, and lays out the nodes between them. A doc comment lies within
    /// its declaration, but it was printed as a leading comment, so the copy starts after it.
    fn copy(&mut self, node: &SyntaxNode) {
        for child in node.children_with_tokens().skip_while(|child| child.kind().is_trivia()) {
            match child {
                NodeOrToken::Node(child) => self.node(&child),
                NodeOrToken::Token(token) => self.output += token.text(),
            }
        }
    }

    /// Tries one line first, and takes it back if it is too long.
    fn brackets(&mut self, node: &SyntaxNode, [open, close]: [&str; 2], line_comma: &str) {
        self.output += open;
        let line_start = self.output.rfind('\n').map_or(0, |end| end + 1);
        let flat =
            flat_items(node).filter(|flat| self.output[line_start..].len() + flat.len() < WIDTH);
        if let Some(flat) = flat {
            self.output += &flat;
        } else {
            self.depth += 1;
            self.items(node, line_comma);
            self.depth -= 1;
            self.new_line();
        }
        self.output += close;
    }

    /// Each child on a line of its own, between its comments.
    fn items(&mut self, parent: &SyntaxNode, comma: &str) {
        let first = parent.first_child().map(|first| first.text_range().start());
        let is_early = |comment: &&SyntaxToken| Some(comment.text_range().start()) < first;
        let dangling = self.comments.dangling(parent);
        self.comment_lines(dangling.iter().filter(is_early));
        for (index, item) in parent.children().enumerate() {
            if index > 0 && item.blank_lines_before() > 0 {
                self.output.push('\n');
            }
            self.comment_lines(self.comments.leading(&item).iter());
            self.new_line();
            self.node(&item);
            self.output += comma;
            for comment in self.comments.trailing(&item) {
                self.output.extend([" ", comment.text()]);
            }
        }
        self.comment_lines(dangling.iter().filter(|comment| !is_early(comment)));
    }

    fn comment_lines<'t>(&mut self, comments: impl Iterator<Item = &'t SyntaxToken>) {
        for comment in comments {
            self.new_line();
            self.output += comment.text();
        }
    }

    fn new_line(&mut self) {
        self.output.push('\n');
        self.output += &INDENT.repeat(self.depth);
    }
}

/// The children of a struct or a list on one line, unless a comment or a line end is in the way.
fn flat_items(parent: &SyntaxNode) -> Option<String> {
    let has_comment = parent.children_with_tokens().any(|child| child.kind().is_comment());
    let items: Option<Vec<_>> = parent.children().map(|item| flat(&item)).collect();
    items.filter(|_| !has_comment).map(|items| items.join(", "))
}

fn flat(node: &SyntaxNode) -> Option<String> {
    let part = |child| match child {
        NodeOrToken::Node(child) => flat(&child),
        NodeOrToken::Token(token) => {
            Some(SyntaxToken::to_string(&token)).filter(|it| !it.contains('\n'))
        }
    };
    match node.kind() {
        SyntaxKind::STRUCT_LIT => Some(format!("{{{}}}", flat_items(node)?)),
        SyntaxKind::LIST_LIT => Some(format!("[{}]", flat_items(node)?)),
        _ => node.children_with_tokens().map(part).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn brackets_are_fitted_to_the_width_and_comments_move_with_their_nodes() {
        let messy = r#"// The file.

short: {
a: [
1,
2]}, long: ["aaaaaaaaaaaaaaaaaaaa", {b: "bbbbbbbbbbbbbbb"}]

commented: [ // After the bracket.
    // Above.
    1, 2, // Beside.
// Last.
]"#;
        let tidy = r#"// The file.
short: {a: [1, 2]}
long: [
  "aaaaaaaaaaaaaaaaaaaa",
  {b: "bbbbbbbbbbbbbbb"},
]

commented: [
  // After the bracket.
  // Above.
  1,
  2, // Beside.
  // Last.
]
"#;
        assert_eq!(format(messy).unwrap(), tidy);
        assert_eq!(format(tidy).unwrap(), tidy);
    }

    #[test]
    fn a_broken_file_is_refused() {
        assert_eq!(format("a: (").unwrap_err(), "expected a value, found the end of the file");
    }
}
