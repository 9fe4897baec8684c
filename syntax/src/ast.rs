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
    use rowan::{Language, SyntaxNode, SyntaxToken};

    type Kinds<N> = &'static [<<N as AstNode>::Language as Language>::Kind];

    pub(crate) fn tokens<L: Language>(
        parent: &SyntaxNode<L>,
        kinds: &'static [L::Kind],
    ) -> impl Iterator<Item = SyntaxToken<L>> + use<L> {
        let tokens = parent.children_with_tokens().filter_map(|child| child.into_token());
        tokens.filter(move |token| kinds.contains(&token.kind()))
    }

    pub(crate) fn nodes<N: AstNode>(
        parent: &SyntaxNode<N::Language>,
    ) -> impl Iterator<Item = N> + use<N> {
        parent.children().filter_map(N::cast)
    }

    /// The nodes after the first token of the kinds `after`, and before the first of the kinds
    /// `before`. With no kinds, that end is the parent's.
    pub(crate) fn nodes_between<N: AstNode>(
        parent: &SyntaxNode<N::Language>,
        after: Kinds<N>,
        before: Kinds<N>,
    ) -> impl Iterator<Item = N> + use<N> {
        (parent.children_with_tokens())
            .take_while(move |child| !before.contains(&child.kind()))
            .skip_while(move |child| !after.is_empty() && !after.contains(&child.kind()))
            .filter_map(|child| N::cast(child.into_node()?))
    }
}

/// The text of a node's first child, for nodes that are one token.
pub(crate) fn first_token_text<L: rowan::Language>(node: &rowan::SyntaxNode<L>) -> &str {
    let first = node.green().children().next().and_then(rowan::NodeOrToken::into_token);
    first.map_or("", rowan::GreenTokenData::text)
}
