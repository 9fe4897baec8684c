//! A tree in a form short enough to read: no offsets, no white space, and small nodes on one line.

use tercet_syntax::rowan::{SyntaxElement, SyntaxNode};
use tercet_syntax::{Any, Kind, NodeOrToken};

const WIDTH: usize = 100;

/// A node is `KIND{children}`, or `KIND` above its indented children. A keyword or punctuation
/// mark is itself, in quotes only if it is a brace; a name is in backquotes; any other token is
/// `KIND:"text"`.
pub fn outline(root: &SyntaxNode<Any>) -> String {
    let mut text = String::new();
    write(&root.clone().into(), 0, &mut text);
    text
}

fn children(node: &SyntaxNode<Any>) -> impl Iterator<Item = SyntaxElement<Any>> {
    node.children_with_tokens().filter(|child| child.kind().name() != "WHITESPACE")
}

fn inline(element: &SyntaxElement<Any>) -> String {
    let kind = element.kind().name();
    match element {
        NodeOrToken::Node(node) => format!(
            "{kind}{{{}}}",
            children(node).map(|child| inline(&child)).collect::<Vec<_>>().join(" ")
        ),
        NodeOrToken::Token(token) => match token.text() {
            name if kind == "IDENT" => format!("`{name}`"),
            brace if kind.ends_with("BRACE") => format!("'{brace}'"),
            text if kind.ends_with("_KW") || is_punctuation(kind, text) => text.to_owned(),
            text => format!("{kind}:{text:?}"),
        },
    }
}

fn is_punctuation(kind: &str, text: &str) -> bool {
    let is_textual = ["STRING", "TEXT", "INTERPOLATION", "COMMENT", "UNKNOWN", "PART", "WORD"]
        .iter()
        .any(|word| kind.contains(word));
    !is_textual && text.chars().all(|character| character.is_ascii_punctuation())
}

fn write(element: &SyntaxElement<Any>, depth: usize, text: &mut String) {
    let line = format!("{}{}\n", "  ".repeat(depth), inline(element));
    match element.as_node().filter(|_| line.len() > WIDTH) {
        None => *text += &line,
        Some(node) => {
            *text += &format!("{}{}\n", "  ".repeat(depth), node.kind().name());
            children(node).for_each(|child| write(&child, depth + 1, text));
        }
    }
}
