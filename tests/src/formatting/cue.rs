//! The CUE formatter's styles, and the changes that they may make to tokens.

use tercet_format::Error;
use tercet_format::cue::{self, Style};
use tercet_syntax::cue::{SyntaxKind::*, SyntaxNode, SyntaxToken, Version, ast};
use tercet_syntax::{AstNode, CueGrammar, Kind, NodeOrToken, Options, WalkEvent};

use super::{Content, Formatter};

pub(super) fn formatters() -> Vec<Box<dyn Formatter>> {
    let mut styles = vec![Style::default(); 4];
    styles[1].simplify = true;
    styles[2].language_version = Some(Version::new(0, 16));
    styles[3].grammar = CueGrammar::Spec;
    styles.into_iter().map(|style| Box::new(style) as _).collect()
}

impl Formatter for Style {
    fn format(&self, text: &str) -> Result<String, Error> {
        cue::format(text, self)
    }

    fn content(&self, text: &str) -> Option<Content> {
        let mut options = Options::default();
        (options.cue_version, options.cue_grammar) = (self.language_version, self.grammar);
        let parse = tercet_syntax::cue::parse(text, &options);
        if parse.has_errors() {
            return None;
        }
        let mut content = Content::default();
        let mut open_marker: Option<SyntaxNode> = None;
        for event in parse.walk() {
            match event {
                WalkEvent::Enter(NodeOrToken::Token(token)) if token.kind().is_comment() => {
                    content.comments.push(token.text().replace('\r', ""));
                }
                WalkEvent::Leave(NodeOrToken::Node(node))
                    if open_marker.as_ref() == Some(&node) =>
                {
                    open_marker = None;
                }
                _ if open_marker.is_some() => {}
                WalkEvent::Enter(NodeOrToken::Node(node)) if self.simplify && only_opens(&node) => {
                    open_marker = Some(node);
                }
                WalkEvent::Enter(NodeOrToken::Token(token)) => {
                    content.tokens.extend(spelling(&token))
                }
                // Braces and commas may come and go, as long as each of these ends where it did.
                WalkEvent::Leave(NodeOrToken::Node(node))
                    if matches!(node.kind(), FIELD | EMBEDDING | BINARY_EXPR | ARGUMENTS) =>
                {
                    content.tokens.push(format!("the end of {:?}", node.kind()));
                }
                _ => {}
            }
        }
        Some(content)
    }

    /// As with `cue fmt -s`, a field that has just lost its braces is aligned by the next run.
    fn is_settled(&self, once: &str, twice: &str) -> bool {
        once == twice || self.simplify && once.replace(' ', "") == twice.replace(' ', "")
    }
}

/// Whether `-s` may write a node as `...`, at the end of its struct.
fn only_opens(node: &SyntaxNode) -> bool {
    let tokens = node.descendants_with_tokens().filter_map(NodeOrToken::into_token);
    let code = tokens.filter(|it| !it.kind().is_trivia() && it.kind() != COMMA).take(7);
    matches!(node.kind(), FIELD | ELLIPSIS_ITEM) && {
        let code = String::from_iter(code.map(|it| it.text().replace(['?', '!'], "")));
        ["...", "..._", "[string]:_", "[_]:_"].contains(&code.as_str())
    }
}

fn spelling(token: &SyntaxToken) -> Option<String> {
    let parent = token.parent()?;
    let is_top =
        token.text() == "_" && parent.parent().is_some_and(|it| it.kind() == ELLIPSIS_ITEM);
    Some(match token.kind() {
        WHITESPACE | BOM | COMMA | L_BRACE | R_BRACE | L_PAREN | R_PAREN => return None,
        IDENT if is_top => return None,
        INT | FLOAT => format!("{:?}", ast::NumberLiteral::cast(parent)?.value()),
        STRING if parent.kind() == STRING_LITERAL => {
            String::from_utf8_lossy(&ast::StringExpr::cast(parent)?.bytes()?).into_owned()
        }
        STRING_TEXT => token.text().replace('\r', ""),
        FALLBACK_KW => "otherwise".to_owned(),
        _ => token.text().to_owned(),
    })
}
