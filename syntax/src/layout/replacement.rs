//! Putting text in a node's place, so that it means there what it means alone.

use rowan::{SyntaxNode, TextRange, TextSize};

use super::NodeExt;
use super::lines::LineStyle;
use super::role::{self, Role};
use super::trial::Trial;
use super::trivia::{self, any_kind};
use crate::{Any, AnyKind, AstNode, Grammar, Kind, Language, Parse, TextEdit, cue, dart, sass};

/// The marks that make one node of any text of some sort.
#[derive(Clone, Copy)]
struct Group {
    open: &'static str,
    close: &'static str,
    /// The kind of that node. `(a, b)` is in parentheses too, but it is a record.
    kind: AnyKind,
}

pub(super) fn replace<G: Grammar>(node: &SyntaxNode<G>, text: &str) -> TextEdit {
    let range = node.code_range();
    let old = node.text().slice(range - node.text_range().start()).to_string();
    let Some(first) = trivia::first_code(node).filter(|_| old != text) else {
        return TextEdit::replace(range, text);
    };
    let bare = TextEdit::replace(range, LineStyle::at(&first).fit(text));
    if is_name(&old) && is_name(text) {
        return bare;
    }
    let is_after_dollar = (node.prev_sibling_or_token()).is_some_and(|before| {
        any_kind::<G>(before.kind()) == AnyKind::Dart(dart::SyntaxKind::DOLLAR)
    });
    if is_after_dollar {
        return TextEdit::replace(range, format!("{{{}}}", bare.text));
    }
    let Some(group) = group(node) else { return bare };
    let grouped = TextEdit::replace(range, [group.open, &bare.text, group.close].concat());
    if needs_group(node, &bare, &grouped, group.kind) { grouped } else { bare }
}

fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !matches!(text, "true" | "false" | "null")
}

fn group<G: Grammar>(node: &SyntaxNode<G>) -> Option<Group> {
    use dart::SyntaxKind::{BLOCK, PAREN_EXPR, PAREN_PATTERN};
    let parentheses = |kind| Some(Group { open: "(", close: ")", kind });
    match any_kind::<G>(node.kind()) {
        AnyKind::Dart(kind) if dart::ast::Expr::can_cast(kind) => {
            parentheses(AnyKind::Dart(PAREN_EXPR))
        }
        AnyKind::Dart(kind) if dart::ast::Pattern::can_cast(kind) => {
            parentheses(AnyKind::Dart(PAREN_PATTERN))
        }
        AnyKind::Dart(kind)
            if dart::ast::Stmt::can_cast(kind) && role::of(node) == Role::Required =>
        {
            Some(Group { open: "{ ", close: " }", kind: AnyKind::Dart(BLOCK) })
        }
        AnyKind::Sass(kind) if sass::ast::Expr::can_cast(kind) => {
            parentheses(AnyKind::Sass(sass::SyntaxKind::PAREN_EXPR))
        }
        AnyKind::Cue(kind) if cue::ast::Expr::can_cast(kind) => {
            parentheses(AnyKind::Cue(cue::SyntaxKind::PAREN_EXPR))
        }
        _ => None,
    }
}

/// Whether the `grouped` text takes the node's place and the `bare` one does not. The parser is
/// asked, so that no table of precedence has to be kept beside it.
fn needs_group<G: Grammar>(
    node: &SyntaxNode<G>,
    bare: &TextEdit,
    grouped: &TextEdit,
    kind: AnyKind,
) -> bool {
    let trial = Trial::new(node, bare.range);
    let stand_ins = |edit: &TextEdit| -> Vec<_> {
        let parses = trial.parses(std::slice::from_ref(edit)).into_iter();
        parses.map(|(language, parse)| (language, stand_in(&trial, &parse, node, edit))).collect()
    };
    let as_bare = stand_ins(bare);
    if as_bare.iter().any(|(_, found)| found.is_some()) {
        return false;
    }
    let as_grouped = stand_ins(grouped);
    // What may be plain CSS must stay so, and that has parentheses only in calculations.
    let is_css = |(language, _): &(Language, _)| *language == Language::Css;
    as_grouped.iter().any(|&(_, found)| found == Some(kind))
        && (as_grouped.iter().any(is_css) || !as_bare.iter().any(is_css))
}

/// The kind of the node that the text of `edit` makes, if that node has the place of `old`.
fn stand_in<G: Grammar>(
    trial: &Trial,
    parse: &Parse<Any>,
    old: &SyntaxNode<G>,
    edit: &TextEdit,
) -> Option<AnyKind> {
    let old_parent = old.parent()?;
    let parent_kind = any_kind::<G>(old_parent.kind());
    let range = trial.locate(TextRange::at(edit.range.start(), TextSize::of(&edit.text)))?;
    let depth = old_parent.ancestors().count();
    let around = parse.syntax().covering_element(range).ancestors().collect::<Vec<_>>();
    let parent = around.into_iter().rev().nth(depth - 1).filter(|it| it.kind() == parent_kind)?;

    let overlaps = |other: TextRange| other.intersect(range).is_some_and(|both| !both.is_empty());
    let code = parent.children_with_tokens().filter(|child| !child.kind().is_trivia());
    let (new, kept): (Vec<_>, Vec<_>) = code.partition(|child| overlaps(child.text_range()));
    let old_count = old_parent.children_with_tokens().filter(|it| !it.kind().is_trivia()).count();
    let is_aligned = kept.len() + 1 == old_count
        && new.iter().all(|child| {
            range.contains_range(child.as_node().map_or(child.text_range(), NodeExt::code_range))
        });
    match &new[..] {
        _ if !is_aligned => None,
        [only] => only.as_node().map(SyntaxNode::kind),
        _ => may_flatten(parent_kind, old.index() == 0).then_some(parent_kind),
    }
}

/// Whether a flat node can take in another's children: `a + b` for the `x` of `x + c`, and in Sass
/// the items of a list.
fn may_flatten(parent: AnyKind, is_first: bool) -> bool {
    match parent {
        AnyKind::Sass(sass::SyntaxKind::SPACE_LIST | sass::SyntaxKind::COMMA_LIST) => true,
        _ => is_first && matches!(parent.name(), "BINARY_EXPR" | "OR_PATTERN" | "AND_PATTERN"),
    }
}
