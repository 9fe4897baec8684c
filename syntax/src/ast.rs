//! What the generated typed ASTs are made of.

/// Declares the typed view of one kind of node.
macro_rules! node {
    ($(#[$docs:meta])* $name:ident = $kind:ident) => {
        $(#[$docs])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub struct $name(rowan::SyntaxNode<Lang>);

        impl rowan::ast::AstNode for $name {
            type Language = Lang;

            fn can_cast(kind: <Lang as rowan::Language>::Kind) -> bool {
                kind == $kind
            }

            fn cast(node: rowan::SyntaxNode<Lang>) -> Option<Self> {
                (node.kind() == $kind).then_some(Self(node))
            }

            fn syntax(&self) -> &rowan::SyntaxNode<Lang> {
                &self.0
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(&self.0, f)
            }
        }
    };
}

/// Declares a choice between typed nodes. Each variant bears the name of its type.
macro_rules! node_enum {
    ($(#[$docs:meta])* $name:ident { $($variant:ident,)* }) => {
        $(#[$docs])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $( #[doc = concat!("See [`", stringify!($variant), "`].")] $variant($variant), )*
        }

        impl rowan::ast::AstNode for $name {
            type Language = Lang;

            fn can_cast(kind: <Lang as rowan::Language>::Kind) -> bool {
                $($variant::can_cast(kind))||*
            }

            fn cast(node: rowan::SyntaxNode<Lang>) -> Option<Self> {
                let kind = node.kind();
                $(if $variant::can_cast(kind) {
                    return $variant::cast(node).map(Self::$variant);
                })*
                None
            }

            fn syntax(&self) -> &rowan::SyntaxNode<Lang> {
                match self {
                    $(Self::$variant(node) => node.syntax(),)*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(rowan::ast::AstNode::syntax(self), f)
            }
        }

        $(impl From<$variant> for $name {
            fn from(node: $variant) -> Self {
                Self::$variant(node)
            }
        })*
    };
}

pub(crate) use {node, node_enum};

/// The searches among a node's children that accessors make.
pub(crate) mod find {
    use rowan::ast::AstNode;
    use rowan::{Language, SyntaxElement, SyntaxNode, SyntaxToken, TextRange};

    type Kinds<N> = &'static [<<N as AstNode>::Language as Language>::Kind];

    pub(crate) fn tokens<L: Language>(
        parent: &SyntaxNode<L>,
        kinds: &'static [L::Kind],
    ) -> impl Iterator<Item = SyntaxToken<L>> + use<L> {
        children(parent, move |kind| Some(kinds.contains(&kind))).filter_map(|it| it.into_token())
    }

    pub(crate) fn nodes<N: AstNode>(
        parent: &SyntaxNode<N::Language>,
    ) -> impl Iterator<Item = N> + use<N> {
        children(parent, |kind| Some(N::can_cast(kind))).filter_map(|it| N::cast(it.into_node()?))
    }

    /// The nodes after the first token of the kinds `after`, and before the first of the kinds
    /// `before`. With no kinds, that end is the parent's.
    pub(crate) fn nodes_between<N: AstNode>(
        parent: &SyntaxNode<N::Language>,
        after: Kinds<N>,
        before: Kinds<N>,
    ) -> impl Iterator<Item = N> + use<N> {
        let mut has_begun = after.is_empty();
        let is_wanted = move |kind| {
            has_begun |= after.contains(&kind);
            (!before.contains(&kind)).then(|| has_begun && N::can_cast(kind))
        };
        children(parent, is_wanted).filter_map(|it| N::cast(it.into_node()?))
    }

    /// The children whose kinds are wanted, up to the first for which that is `None`. rowan allocates for each child
    /// that its own iterators pass, so this looks through the green tree.
    fn children<L: Language, F: FnMut(L::Kind) -> Option<bool>>(
        parent: &SyntaxNode<L>,
        mut is_wanted: F,
    ) -> impl Iterator<Item = SyntaxElement<L>> + use<L, F> {
        let (parent, mut passed, mut end) = (parent.clone(), 0, parent.text_range().start());
        let mut has_passed_node = false;
        let next = move || {
            let children = parent.green().children();
            let count = children.len();
            for child in children.skip(passed) {
                let range = TextRange::at(end, child.text_len());
                (passed, end) = (passed + 1, range.end());
                let is_node = child.as_node().is_some();
                let is_first_node = is_node && !std::mem::replace(&mut has_passed_node, true);
                // rowan finds the children at the ends in a third of the time that its search by range takes.
                match is_wanted(L::kind_from_raw(child.kind()))? {
                    false => {}
                    true if is_first_node => return parent.first_child().map(Into::into),
                    true if passed == count => return parent.last_child_or_token(),
                    true if range.is_empty() => {
                        return parent.children_with_tokens().nth(passed - 1);
                    }
                    true => return parent.child_or_token_at_range(range),
                }
            }
            None
        };
        std::iter::from_fn(next).fuse()
    }
}

/// The text of a node's first child, for nodes that are one token.
pub(crate) fn first_token_text<L: rowan::Language>(node: &rowan::SyntaxNode<L>) -> &str {
    let first = node.green().children().next().and_then(rowan::NodeOrToken::into_token);
    first.map_or("", rowan::GreenTokenData::text)
}
