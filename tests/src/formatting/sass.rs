//! The stylesheet formatter's styles, and the changes that they may make to tokens.

use tercet_format::Error;
use tercet_format::sass::{self, LineEnding, Style, Syntax};
use tercet_syntax::sass::SyntaxKind::*;
use tercet_syntax::sass::SyntaxNode;
use tercet_syntax::{Kind, NodeOrToken, WalkEvent};

use super::{Content, Formatter, parser_options};

struct Stylesheets(Syntax, Style);

pub(super) fn formatters(syntax: Syntax) -> Vec<Box<dyn Formatter>> {
    let mut narrow = Style::default();
    (narrow.line_width, narrow.indent_width, narrow.line_ending) = (24, 4, LineEnding::Auto);
    (narrow.use_tabs, narrow.single_quotes, narrow.trailing_commas) = (true, true, false);
    [Style::default(), narrow].map(|style| Box::new(Stylesheets(syntax, style)) as _).into()
}

impl Formatter for Stylesheets {
    fn format(&self, text: &str) -> Result<String, Error> {
        sass::format(text, self.0, &self.1)
    }

    fn content(&self, text: &str) -> Option<Content> {
        let parse = tercet_syntax::sass::parse(text, self.0, &parser_options());
        if parse.has_errors() {
            return None;
        }
        let (mut content, mut code) = (Content::default(), String::new());
        for event in parse.walk() {
            match event {
                WalkEvent::Enter(NodeOrToken::Token(token)) => match token.kind() {
                    // In the indented syntax, the lines of a comment move with its block.
                    kind if kind.is_comment() || kind == COMMENT_TEXT => {
                        let text: String = token.text().split_whitespace().collect();
                        content.comments.extend((!text.is_empty()).then_some(text));
                        code.push(' ');
                    }
                    STRING | STRING_TEXT | URL_TEXT => {
                        code += &token.text().replace(' ', "\u{2423}")
                    }
                    _ => code += token.text(),
                },
                WalkEvent::Enter(NodeOrToken::Node(node))
                | WalkEvent::Leave(NodeOrToken::Node(node))
                    if gives_meaning(&node) =>
                {
                    push_words(&std::mem::take(&mut code), &mut content.tokens);
                    content.tokens.push(node.kind().name().to_owned());
                }
                _ => {}
            }
        }
        Some(content)
    }
}

/// Whether a node has to start and end where it did, as spaces decide in `a -b` and `a - b`.
fn gives_meaning(node: &SyntaxNode) -> bool {
    let is_in_attribute = node.ancestors().any(|outer| outer.kind() == ATTRIBUTE_SELECTOR);
    match node.kind() {
        _ if is_in_attribute => false,
        // The trailing comma of a property's value is dropped, but `(a,)` is a list and `(a)` is not.
        COMMA_LIST => node.parent().is_some_and(|parent| parent.kind() != DECLARATION),
        // `- 1` may become one token, and an attribute's value in generic CSS a string.
        UNARY_EXPR => node.children().all(|operand| operand.kind() != NUMBER_LITERAL),
        NUMBER_LITERAL | STRING_LITERAL | INTERPOLATED_STRING | EMPTY_STMT | SELECTOR_LIST => false,
        _ => true,
    }
}

/// The words, numbers and signs of `code`, in lower case, and less its quotes, commas and `;`.
fn push_words(code: &str, words: &mut Vec<String>) {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let code = code.to_ascii_lowercase().replace("global", "default");
    let mut rest = &*code;
    while let Some(first) = rest.chars().next() {
        let number = number_length(rest);
        let word = rest.find(|c| !is_in_word(c)).unwrap_or(rest.len());
        let token;
        (token, rest) = rest.split_at(if number > 0 { number } else { word.max(first.len_utf8()) });
        match token.parse::<f64>() {
            Ok(value) if number > 0 => words.push(value.to_string()),
            _ if first.is_whitespace() || "\"'\\,;".contains(first) => {}
            _ => words.push(token.to_owned()),
        }
    }
}

fn number_length(text: &str) -> usize {
    let candidate =
        text.bytes().take(40).take_while(|byte| b"0123456789.e+-".contains(byte)).count();
    let is_number = |&length: &usize| {
        text[..length].parse::<f64>().is_ok()
            && !text[..length].ends_with('.')
            && !text[..length].contains(".e")
    };
    if text.starts_with(['+', '-']) { 0 } else { (1..=candidate).rfind(is_number).unwrap_or(0) }
}
