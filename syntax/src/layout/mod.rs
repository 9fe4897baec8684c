//! Comments, blank lines, and edits that respect both. It is the same for all three languages.

mod comment_map;
mod comments;
mod extent;
mod header;
mod insertion;
mod lines;
mod movement;
mod removal;
mod replacement;
mod role;
mod trial;
mod trivia;

use rowan::{SyntaxNode, SyntaxToken, TextRange};

use crate::grammar::sealed::Sealed;
use crate::{AnyKind, Grammar, Kind, TextEdit, dart};
pub use comment_map::Comments;
pub use comments::Placement;
pub(crate) use header::header;
use insertion::Side;
pub use movement::reorder_nodes;
pub use removal::remove_nodes;
pub(crate) use role::Role;

/// What formatters and linters ask of a node. For a typed node, call these on its `syntax()`.
///
/// Each comment belongs to exactly one node; [`Placement`] gives the rules. An edit is tried before
/// it is given out, which costs about as much as parsing the top-level declaration that it is in, or
/// for an edit of such a declaration, the file.
///
/// ```
/// use tercet_syntax::{AstNode, NodeExt, Options, apply_edits, cue};
///
/// let text = "a: 1\n// About b.\nb: 2 // Two.\nc: 3\n";
/// let file = cue::parse(text, &Options::default()).tree();
/// let b = file.declarations().nth(1).unwrap();
/// assert_eq!(b.syntax().documentation().as_deref(), Some("About b."));
/// assert_eq!(b.syntax().trailing_comments()[0].text(), "// Two.");
/// assert_eq!(apply_edits(text, b.syntax().remove().unwrap()).unwrap(), "a: 1\nc: 3\n");
/// ```
pub trait NodeExt<G: Grammar>: Sealed {
    /// The node's range, less the doc comment that a declaration starts with.
    fn code_range(&self) -> TextRange;

    /// The comments before the node that belong to it, its doc comments among them.
    fn leading_comments(&self) -> Vec<SyntaxToken<G>>;

    /// The comments after the node, or after its comma, that belong to it.
    fn trailing_comments(&self) -> Vec<SyntaxToken<G>>;

    /// The comments within the node that belong to none of its children.
    fn dangling_comments(&self) -> Vec<SyntaxToken<G>>;

    /// The doc comments of a declaration: those right above it, with no blank line between.
    fn doc_comments(&self) -> Vec<SyntaxToken<G>>;

    /// The text of the doc comments without their marks, or `None` if there are none.
    fn documentation(&self) -> Option<String>;

    /// The number of blank lines above the node and its leading comments.
    fn blank_lines_before(&self) -> usize;

    /// The edit that puts `text` in place of the node. Its leading and trailing comments stay.
    ///
    /// The text gets parentheses or braces where it would otherwise bind differently: `a + b` for the
    /// `x` of `x * 2`, `a.b` for the `x` of `'$x'`, two statements for the body of an `if`. Its later
    /// lines get the indentation of the node's line, unless they have it already.
    fn replace(&self, text: &str) -> TextEdit;

    /// The edits that put `text` before the node and its comments, as its sibling: with a comma
    /// if the node is in a list, and on a line of its own if the node is. Later lines of `text` are
    /// indented as by [`Self::replace`], and it must not end in a line comment.
    ///
    /// `None` unless the node is one of a run, such as a block's statements or a list's elements; the
    /// body of `if (a) b();` is not. `None` too if `text` would be a syntax error there.
    fn insert_before(&self, text: &str) -> Option<Vec<TextEdit>>;

    /// The edits that put `text` after the node and its comments. See [`Self::insert_before`].
    fn insert_after(&self, text: &str) -> Option<Vec<TextEdit>>;

    /// The edits that move the node, with its own comments, to stand before `target` as its sibling.
    /// `None` where a removal or an insertion would be. [`reorder_nodes`] moves several at once.
    fn move_before(&self, target: &SyntaxNode<G>) -> Option<Vec<TextEdit>>;

    /// The same as [`Self::move_before`], to stand after `target`.
    fn move_after(&self, target: &SyntaxNode<G>) -> Option<Vec<TextEdit>>;

    /// The edits that take the node out, if the language can do without it. See [`remove_nodes`],
    /// which also takes several.
    fn remove(&self) -> Option<Vec<TextEdit>>;
}

/// What formatters and linters ask of a token.
pub trait TokenExt<G: Grammar>: Sealed {
    /// The node that this comment belongs to, and how. `None` if the token is no comment.
    fn comment_owner(&self) -> Option<(SyntaxNode<G>, Placement)>;

    /// Whether this is a comment that ends the line of an opening bracket: `{ // here`. It is a
    /// dangling one, to be printed after that bracket and not before the closing one.
    fn follows_opening_bracket(&self) -> bool;

    /// Whether only white space stands before the token on its line.
    fn starts_line(&self) -> bool;

    /// The number of blank lines right above the token.
    fn blank_lines_before(&self) -> usize;
}

impl<G: Grammar> Sealed for SyntaxNode<G> {}
impl<G: Grammar> Sealed for SyntaxToken<G> {}

impl<G: Grammar> NodeExt<G> for SyntaxNode<G> {
    fn code_range(&self) -> TextRange {
        let whole = self.text_range();
        let first = self.children_with_tokens().find(|child| !child.kind().is_trivia());
        first.map_or(whole, |first| TextRange::new(first.text_range().start(), whole.end()))
    }

    fn leading_comments(&self) -> Vec<SyntaxToken<G>> {
        comments::leading(self)
    }

    fn trailing_comments(&self) -> Vec<SyntaxToken<G>> {
        comments::trailing(self)
    }

    fn dangling_comments(&self) -> Vec<SyntaxToken<G>> {
        comments::dangling(self)
    }

    fn doc_comments(&self) -> Vec<SyntaxToken<G>> {
        // In Dart they may also follow the annotations.
        let is_annotation =
            |kind| trivia::any_kind::<G>(kind) == AnyKind::Dart(dart::SyntaxKind::ANNOTATION);
        let children = self.children_with_tokens().filter(|child| !is_annotation(child.kind()));
        let trivia =
            children.map_while(|child| child.into_token().filter(|token| token.kind().is_trivia()));
        trivia.filter(|token| token.kind().is_doc_comment() && self.parent().is_some()).collect()
    }

    fn documentation(&self) -> Option<String> {
        let comments = self.doc_comments();
        let lines: Vec<_> =
            comments.iter().flat_map(|comment| comments::unmarked_lines(comment.text())).collect();
        (!comments.is_empty()).then(|| lines.join("\n"))
    }

    fn blank_lines_before(&self) -> usize {
        let first = self.leading_comments().into_iter().next().or_else(|| self.first_token());
        first.map_or(0, |token| token.blank_lines_before())
    }

    fn replace(&self, text: &str) -> TextEdit {
        replacement::replace(self, text)
    }

    fn insert_before(&self, text: &str) -> Option<Vec<TextEdit>> {
        insertion::insert(self, Side::Before, text)
    }

    fn insert_after(&self, text: &str) -> Option<Vec<TextEdit>> {
        insertion::insert(self, Side::After, text)
    }

    fn move_before(&self, target: &SyntaxNode<G>) -> Option<Vec<TextEdit>> {
        movement::move_beside(self, Side::Before, target)
    }

    fn move_after(&self, target: &SyntaxNode<G>) -> Option<Vec<TextEdit>> {
        movement::move_beside(self, Side::After, target)
    }

    fn remove(&self) -> Option<Vec<TextEdit>> {
        remove_nodes([self.clone()])
    }
}

impl<G: Grammar> TokenExt<G> for SyntaxToken<G> {
    fn follows_opening_bracket(&self) -> bool {
        comments::follows_opening_bracket(self)
    }

    fn starts_line(&self) -> bool {
        trivia::starts_line(self)
    }

    fn comment_owner(&self) -> Option<(SyntaxNode<G>, Placement)> {
        comments::owner(self)
    }

    fn blank_lines_before(&self) -> usize {
        let Some(space) = self.prev_token().filter(trivia::is_whitespace) else { return 0 };
        trivia::line_ends(&space).saturating_sub(usize::from(!trivia::starts_file(&space)))
    }
}
