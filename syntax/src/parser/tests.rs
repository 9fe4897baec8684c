//! The parser core, driven by hand over a few Dart tokens.

use super::*;
use crate::Kind;
use crate::dart::SyntaxKind::{self, *};
use crate::dart::{SyntaxNode, tokenize};

type TestParser<'t> = Parser<'t, TokenBuffer<SyntaxKind>, ()>;

fn parser(text: &str) -> TestParser<'_> {
    let mut buffer = TokenBuffer::new(text, Extent::Whole);
    for (kind, at) in tokenize(text).filter(|(kind, _)| *kind != WHITESPACE) {
        let token = Token::new(kind, at.start().into(), at.end().into());
        if kind.is_trivia() { buffer.push_comment(token) } else { buffer.push(token) }
    }
    buffer.finish(text, text.len());
    Parser::from_lexed(text, Lexed { buffer, diagnostics: Vec::new() }, (), Output::Tree)
}

/// The text of each node below the root, and the offset of each diagnostic.
fn finish(p: TestParser) -> (Vec<String>, Vec<u32>) {
    let end = p.text.len() as u32;
    let (green, diagnostics) = p.finish_root(SOURCE_FILE, end);
    let nodes = SyntaxNode::new_root(green.unwrap()).descendants().skip(1);
    let offsets = diagnostics.iter().map(|found| found.range.start().into());
    (nodes.map(|node| node.to_string()).collect(), offsets.collect())
}

#[test]
fn a_node_has_no_trivia_at_its_ends_and_is_never_empty() {
    let mut p = parser(" /* 1 */ a /* 2 */ b // 3");
    let m = p.start();
    p.finish(m, BLOCK);
    p.bump(IDENT);
    p.bump(IDENT);
    p.finish(m, BLOCK);
    assert_eq!(finish(p).0, ["a /* 2 */ b"]);
}

#[test]
fn a_declaration_takes_in_its_doc_comment() {
    let mut p = parser("// Plain.\n/// Doc.\na");
    let m = p.start();
    p.bump(IDENT);
    p.finish(m, VARIABLE_DECL);
    assert_eq!(finish(p).0, ["/// Doc.\na"]);
}

#[test]
fn errors_are_suppressed_until_a_token_is_taken() {
    let mut p = parser("a b");
    p.expect(COMMA);
    p.expect(COLON);
    p.bump(IDENT);
    p.expect(SEMICOLON);
    assert_eq!(finish(p).1, [0, 2]);
}

#[test]
fn a_failed_attempt_leaves_no_trace() {
    let mut p = parser("a b");
    let fault = p.attempt_or_explain(|p| {
        p.leaf(NAME, IDENT);
        p.expect(COMMA)
    });
    assert_eq!(fault.unwrap_err().unwrap().message, "expected `,`, found `b`");
    assert_eq!(p.token_text(), "a");
    assert_eq!(finish(p), (vec![], vec![]));
}

#[test]
fn skipping_takes_a_group_whole_and_stays_in_its_own() {
    let mut p = parser("(a [b, c] d), e");
    let opener = p.open();
    p.skip_to(TokenSet::<SyntaxKind>::of(&[COMMA]));
    p.close(opener, R_PAREN);
    assert_eq!(finish(p).0, ["a [b, c] d"]);
}

#[test]
fn a_missing_brace_is_implied_where_the_indentation_ends() {
    let text = "{\n  {\n    a\n  b\n}";
    let p = parser(text);
    let closer = p.source.token(p.source.after_group(1).unwrap() - 1);
    assert!(closer.is_implied() && text[..closer.end as usize].ends_with('a'));
    assert_eq!(p.source.token(p.source.after_group(0).unwrap()).kind, EOF);
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "at IDENT, not COMMA"]
fn taking_the_wrong_kind_fails() {
    parser("a").bump(COMMA);
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "takes no token"]
fn a_loop_that_runs_past_the_end_fails() {
    let mut p = parser("a");
    while !p.at(COMMA) {
        p.bump_any();
    }
}
