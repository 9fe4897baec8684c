//! A place in a flat tree, from which to go to its relatives.

use std::fmt;

use rowan::TextRange;

use super::{FlatElement, FlatTree};

/// A node or a token of a [`FlatTree`]. Unlike a `SyntaxNode`, it is copied freely and never allocates.
///
/// ```
/// use tercet_syntax::{Options, cue};
///
/// let text = "a: 1\n// The port.\nport: 80 @go(Port)";
/// let tree = cue::parse_flat(text, &Options::default());
/// let field = tree.root().last_child().unwrap();
/// assert!(field.children().map(|it| &text[it.text_range()]).eq(["port", "80", "@go(Port)"]));
/// assert_eq!(field.prev_sibling(), tree.root().first_child());
/// ```
#[derive(Clone, Copy)]
pub struct FlatNode<'t, K> {
    tree: &'t FlatTree<K>,
    index: u32,
}

/// A run of siblings in a [`FlatTree`], nodes and tokens alike.
#[derive(Clone, Debug)]
pub struct FlatChildren<'t, K> {
    tree: &'t FlatTree<K>,
    next: u32,
    end: u32,
}

impl<K> FlatTree<K> {
    /// The node that holds all others.
    pub fn root(&self) -> FlatNode<'_, K> {
        FlatNode { tree: self, index: 0 }
    }

    /// The root, and then every node and token, each before its children.
    pub fn descendants_with_tokens(&self) -> impl Iterator<Item = FlatNode<'_, K>> {
        (0..self.elements.len() as u32).map(|index| FlatNode { tree: self, index })
    }
}

impl<'t, K: Copy> FlatNode<'t, K> {
    #[inline]
    fn element(self) -> &'t FlatElement<K> {
        &self.tree.elements[self.index as usize]
    }

    /// The kind of the node or token.
    #[inline]
    pub fn kind(self) -> K {
        self.element().kind
    }

    /// Whether this is a token, and not a node.
    #[inline]
    pub fn is_token(self) -> bool {
        self.element().is_token
    }

    /// From the first token to the last. So it has no doc comment, and is empty for a root with no token.
    #[inline]
    pub fn text_range(self) -> TextRange {
        match &self.tree.tokens[self.element().tokens()] {
            [first, .., last] => TextRange::new(first.range.start(), last.range.end()),
            [only] => only.range,
            [] => TextRange::default(),
        }
    }

    /// The node around this, unless this is the root.
    #[inline]
    pub fn parent(self) -> Option<Self> {
        (self.index > 0).then(|| FlatNode { index: self.element().parent, ..self })
    }

    /// The child nodes and tokens.
    #[inline]
    pub fn children_with_tokens(self) -> FlatChildren<'t, K> {
        FlatChildren { tree: self.tree, next: self.index + 1, end: self.element().end }
    }

    /// The child nodes.
    #[inline]
    pub fn children(self) -> impl Iterator<Item = Self> + Clone + use<'t, K> {
        self.children_with_tokens().filter(|child| !child.is_token())
    }

    /// The first child node.
    #[inline]
    pub fn first_child(self) -> Option<Self> {
        self.children().next()
    }

    /// The last child node.
    pub fn last_child(self) -> Option<Self> {
        self.child_node_before(self.element().end)
    }

    /// The next sibling node.
    #[inline]
    pub fn next_sibling(self) -> Option<Self> {
        let (next, end) = (self.element().end, self.parent()?.element().end);
        FlatChildren { tree: self.tree, next, end }.find(|sibling| !sibling.is_token())
    }

    /// The previous sibling node.
    pub fn prev_sibling(self) -> Option<Self> {
        self.parent()?.child_node_before(self.index)
    }

    /// The element before a child is the last descendant of the child before, so this climbs up from there.
    fn child_node_before(self, mut end: u32) -> Option<Self> {
        loop {
            let mut child =
                FlatNode { index: Some(end - 1).filter(|&it| it > self.index)?, ..self };
            while child.element().parent > self.index {
                child.index = child.element().parent;
            }
            if !child.is_token() {
                return Some(child);
            }
            end = child.index;
        }
    }
}

impl<'t, K: Copy> Iterator for FlatChildren<'t, K> {
    type Item = FlatNode<'t, K>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let child =
            (self.next < self.end).then_some(FlatNode { tree: self.tree, index: self.next })?;
        self.next = child.element().end;
        Some(child)
    }
}

impl<K> PartialEq for FlatNode<'_, K> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && std::ptr::eq(self.tree, other.tree)
    }
}

impl<K> Eq for FlatNode<'_, K> {}

impl<K: Copy + fmt::Debug> fmt::Debug for FlatNode<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}@{:?}", self.kind(), self.text_range())
    }
}
