//! The Dart formatter's styles, and the changes that they may make to tokens.

use tercet_format::Error;
use tercet_format::dart::{self, Style, TrailingCommas, Version};
use tercet_syntax::dart::SyntaxKind::*;
use tercet_syntax::{Kind, NodeOrToken, Options, WalkEvent};

use super::{Content, Formatter};

pub(super) fn formatters() -> Vec<Box<dyn Formatter>> {
    let mut styles = vec![Style::default(); 4];
    styles[3].language_version = Version::new(1, 24);
    (styles[1].language_version, styles[1].line_width) = (Version::new(3, 7), 40);
    (styles[2].language_version, styles[2].trailing_commas) =
        (Version::new(3, 12), TrailingCommas::Preserve);
    styles.into_iter().map(|style| Box::new(style) as _).collect()
}

impl Formatter for Style {
    fn format(&self, text: &str) -> Result<String, Error> {
        dart::format(text, self)
    }

    fn content(&self, text: &str) -> Option<Content> {
        let mut options = Options::default();
        options.dart_version = Some(self.language_version);
        let parse = tercet_syntax::dart::parse(text, &options);
        if parse.has_errors() {
            return None;
        }
        let mut content = Content::default();
        for event in parse.walk() {
            match event {
                WalkEvent::Enter(NodeOrToken::Token(token)) => {
                    let text = token.text().replace("\r\n", "\n").replace('\r', "\n");
                    match token.kind() {
                        kind if kind.is_comment() => {
                            content.comments.push(text.trim_end().to_owned())
                        }
                        WHITESPACE | BOM | COMMA => {}
                        SEMICOLON if token.parent().is_some_and(|it| it.kind() == ENUM_BODY) => {}
                        SCRIPT_TAG => content.tokens.push(text.trim_end().to_owned()),
                        _ => content.tokens.push(text),
                    }
                }
                // Commas may come and go, as long as each node ends where it did.
                WalkEvent::Leave(NodeOrToken::Node(node)) => {
                    content.tokens.push(format!("the end of {:?}", node.kind()))
                }
                _ => {}
            }
        }
        Some(content)
    }
}
