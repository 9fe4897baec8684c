//! Makes each sort of edit at a node, and parses the result.

use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{Any, Diagnostic, Language, NodeExt, Options, apply_edits, check};

use crate::{LANGUAGES, grammar_of};

/// Panics if an edit of `node` does not apply to `text`, or brings an error into a valid one.
pub fn try_edits(text: &str, language: Language, node: &SyntaxNode<Any>) {
    let is_valid_as = |text: &str, language| {
        !check(text, language, &Options::default()).iter().any(Diagnostic::is_error)
    };
    // A tree does not tell Sass's syntaxes apart, so a text of several may be edited as any of them.
    let is_own = |&other: &Language| {
        other == language
            || other != Language::Css && std::ptr::eq(grammar_of(other), grammar_of(language))
    };
    let syntaxes: Vec<_> =
        LANGUAGES.into_iter().filter(is_own).filter(|&it| is_valid_as(text, it)).collect();
    let is_valid = |text: &str| syntaxes.iter().any(|&it| is_valid_as(text, it));
    let was_valid = syntaxes.contains(&language);
    let code = &text[node.code_range()];
    let far = node.parent().and_then(|parent| parent.next_sibling()?.descendants().nth(2));
    let edits = [
        node.remove(),
        node.insert_before(code),
        node.insert_after(code),
        Some(vec![node.replace(code)]),
        node.next_sibling().and_then(|next| node.move_after(&next)),
        far.and_then(|far| node.move_before(&far)),
    ];
    for edits in edits.into_iter().flatten() {
        let result = apply_edits(text, edits.clone());
        let is_sound = result.is_ok_and(|result| !was_valid || is_valid(&result));
        assert!(is_sound, "{edits:?} at {node:?} break this {language:?}: {text:?}");
    }
    assert!(apply_edits(text, [node.replace("a +\nb")]).is_ok());
}
