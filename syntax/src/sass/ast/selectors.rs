//! A selector's parts. A list, complex or compound selector of one part is just that part in the
//! tree, so these answer for every sort of [`Selector`].

use rowan::NodeOrToken;

use super::{PseudoSelector, Selector};
use crate::AstNode;
use crate::sass::SyntaxKind::{COLON, GT, PLUS, TILDE};

/// One step of a complex selector.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SelectorComponent {
    /// What matches one element, such as `a.b:hover`.
    Compound(Selector),
    /// How the elements on its two sides stand to each other.
    Combinator(Combinator),
}

/// The relation between two compound selectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Combinator {
    /// White space.
    Descendant,
    /// `>`
    Child,
    /// `+`
    NextSibling,
    /// `~`
    SubsequentSibling,
}

impl Selector {
    /// The selectors between the commas of a list. Any other selector gives itself.
    pub fn alternatives(&self) -> Vec<Selector> {
        match self {
            Selector::SelectorList(list) => list.selectors().collect(),
            _ => vec![self.clone()],
        }
    }

    /// The compounds and combinators of one [alternative](Self::alternatives), in order: five for
    /// `a > b c`. In Sass a combinator may come first or last.
    pub fn components(&self) -> Vec<SelectorComponent> {
        let Selector::ComplexSelector(complex) = self else {
            return vec![SelectorComponent::Compound(self.clone())];
        };
        let mut components = Vec::new();
        for child in complex.syntax().children_with_tokens() {
            let combinator = match child.kind() {
                GT => Some(Combinator::Child),
                PLUS => Some(Combinator::NextSibling),
                TILDE => Some(Combinator::SubsequentSibling),
                _ => None,
            };
            let compound = NodeOrToken::into_node(child).and_then(Selector::cast);
            let follows_compound =
                matches!(components.last(), Some(SelectorComponent::Compound(_)));
            let implied =
                (compound.is_some() && follows_compound).then_some(Combinator::Descendant);
            components.extend(combinator.or(implied).map(SelectorComponent::Combinator));
            components.extend(compound.map(SelectorComponent::Compound));
        }
        components
    }

    /// The parts of one [compound](Self::components): `a`, `.b` and `:hover` for `a.b:hover`.
    pub fn simple_selectors(&self) -> Vec<Selector> {
        match self {
            Selector::CompoundSelector(compound) => compound.parts().collect(),
            _ => vec![self.clone()],
        }
    }
}

impl PseudoSelector {
    /// Whether it is written with two colons, as `::before` is.
    pub fn has_two_colons(&self) -> bool {
        self.syntax().children_with_tokens().filter(|child| child.kind() == COLON).count() == 2
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sass::{Syntax, parse};

    #[test]
    fn components_come_in_order_with_white_space_as_a_combinator() {
        let parse = parse("+ a.b > c d ~, e {}", Syntax::Scss, &Default::default());
        let show = |component| match component {
            SelectorComponent::Compound(compound) => {
                let parts: Vec<_> =
                    compound.simple_selectors().iter().map(Selector::to_string).collect();
                parts.join("&")
            }
            SelectorComponent::Combinator(combinator) => format!("{combinator:?}"),
        };
        let alternatives = parse.all::<Selector>().next().unwrap().alternatives();
        let shown: Vec<Vec<_>> =
            alternatives.iter().map(|it| it.components().into_iter().map(show).collect()).collect();
        let first = ["NextSibling", "a&.b", "Child", "c", "Descendant", "d", "SubsequentSibling"];
        assert_eq!(shown, [&first[..], &["e"]]);
    }
}
