//! What may stand where. A parser cannot tell, since a mixin or an imported file may be run anywhere.

use tercet_syntax::sass::SyntaxKind::{
    INTERPOLATION, KEYFRAME_SELECTOR, NAME, PARENT_SELECTOR, RAW_SELECTOR,
};
use tercet_syntax::sass::ast::{self, Selector, SelectorComponent};
use tercet_syntax::{AstNode, Diagnostic, TextRange, TextSize};

use crate::model::codes;

/// The CSS around a statement. `None` is for what is not known.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::sass::names) struct Place {
    in_style_rule: Option<bool>,
    /// Whether `&` stands for anything, as it still does within `@at-root`.
    has_parent: Option<bool>,
    /// In an at-rule that Sass does not know, such as `@font-face`.
    in_css_rule: Option<bool>,
    in_keyframes: Option<bool>,
    /// Right in a `50% { ... }`.
    in_keyframe: Option<bool>,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::sass::names) enum Block {
    StyleRule,
    Keyframes,
    CssRule,
    /// `@media`, `@supports` or nested properties.
    Nested,
    /// That of `@if` or a loop.
    Control,
    /// Each says whether the rules of that sort around it are left.
    AtRoot {
        style_rules: Option<bool>,
        css_rules: Option<bool>,
    },
    /// A callable's body, a content block, or an at-rule whose name is computed.
    Elsewhere,
}

/// A statement that some places do not allow.
#[derive(Clone, Copy)]
pub(in crate::sass::names) enum Placed {
    Declaration(TextRange),
    Extend(TextRange),
    /// A style rule, with the first part of its selector of each sort.
    Rule {
        selector: TextRange,
        percentage: Option<TextRange>,
        no_keyframe: Option<TextRange>,
        suffix: Option<TextRange>,
    },
}

impl Place {
    pub(in crate::sass::names) const TOP: Place = Place::all(Some(false));
    pub(in crate::sass::names) const UNKNOWN: Place = Place::all(None);

    const fn all(it: Option<bool>) -> Place {
        Place {
            in_style_rule: it,
            has_parent: it,
            in_css_rule: it,
            in_keyframes: it,
            in_keyframe: it,
        }
    }

    pub(in crate::sass::names) fn within(self, block: Block) -> Place {
        let outer = Place { in_keyframe: Some(false), ..self };
        match block {
            Block::StyleRule => match self.in_keyframes {
                Some(true) => Place { in_keyframe: Some(true), ..self },
                Some(false) => Place { in_style_rule: Some(true), has_parent: Some(true), ..outer },
                None => Place::UNKNOWN,
            },
            Block::Keyframes => Place { in_keyframes: Some(true), ..outer },
            Block::CssRule => Place { in_css_rule: Some(true), ..outer },
            Block::Nested => outer,
            Block::Control => self,
            Block::AtRoot { style_rules, css_rules } => {
                let after = |is_in: Option<bool>, is_left: Option<bool>| match is_left {
                    Some(true) => Some(false),
                    Some(false) => is_in,
                    None => is_in.filter(|is_in| !is_in),
                };
                Place {
                    in_style_rule: after(self.in_style_rule, style_rules),
                    in_css_rule: after(self.in_css_rule, css_rules),
                    in_keyframes: after(self.in_keyframes, css_rules),
                    ..outer
                }
            }
            Block::Elsewhere => Place::UNKNOWN,
        }
    }

    /// Why `placed` cannot stand here, if that is certain.
    pub(in crate::sass::names) fn refuses(self, placed: Placed) -> Option<Diagnostic> {
        let outside = |range, message| Diagnostic::error(codes::SASS_OUTSIDE_RULE, range, message);
        let invalid = |range, message| Diagnostic::error(codes::SASS_SELECTOR, range, message);
        match placed {
            Placed::Declaration(range) => {
                ([self.in_style_rule, self.in_css_rule, self.in_keyframes] == [Some(false); 3])
                    .then(|| outside(range, "a declaration must be within a style rule"))
            }
            Placed::Extend(range) => (self.in_style_rule == Some(false))
                .then(|| outside(range, "`@extend` must be within a style rule")),
            Placed::Rule { selector, .. } if self.in_keyframe == Some(true) => {
                Some(invalid(selector, "a keyframe cannot hold a style rule"))
            }
            Placed::Rule { no_keyframe, .. } if self.in_keyframes? => Some(invalid(
                no_keyframe?,
                "a keyframe's selector must be `from`, `to` or a percentage",
            )),
            Placed::Rule { percentage: Some(range), .. } => {
                Some(invalid(range, "a percentage is a selector only within `@keyframes`"))
            }
            Placed::Rule { suffix, .. } => suffix
                .filter(|_| self.has_parent == Some(false))
                .map(|range| invalid(range, "`&` can have a suffix only within a style rule")),
        }
    }
}

impl Block {
    pub(super) fn of_css_rule(rule: &ast::CssAtRule) -> Block {
        let Some(keyword) = rule.keyword() else { return Block::Elsewhere };
        let unprefixed = keyword.strip_prefix('-').and_then(|it| it.split_once('-'));
        match unprefixed.map_or(&*keyword, |(_, bare)| bare) {
            "keyframes" => Block::Keyframes,
            _ => Block::CssRule,
        }
    }

    pub(super) fn of_at_root(rule: &ast::AtRootRule) -> Block {
        let Some(query) = rule.query() else {
            return Block::AtRoot { style_rules: Some(true), css_rules: Some(false) };
        };
        let words = |part: Option<ast::Expr>| -> Option<Vec<String>> {
            let word =
                |it: ast::Expr| Some(ast::Name::cast(it.syntax().clone())?.value().to_lowercase());
            match part? {
                ast::Expr::SpaceList(list) => list.items().map(word).collect(),
                other => Some(vec![word(other)?]),
            }
        };
        let Some((keyword, names)) = words(query.name()).zip(words(query.value())) else {
            return Block::AtRoot { style_rules: None, css_rules: None };
        };
        let (keeps, has) = (keyword == ["with"], |name: &str| names.iter().any(|it| it == name));
        let is_plain = names.iter().all(|it| matches!(&**it, "rule" | "media" | "supports"));
        Block::AtRoot {
            style_rules: Some((has("all") || has("rule")) != keeps),
            css_rules: (has("all") || is_plain).then(|| has("all") != keeps),
        }
    }
}

impl Placed {
    /// Of a selector with an interpolation, only a suffix can be told.
    pub(super) fn of_rule(selector: &Selector, start: TextSize) -> Placed {
        let (mut percentage, mut suffix, mut is_computed) = (None, None, false);
        for node in selector.syntax().descendants() {
            let range = Some(node.text_range() + start);
            match node.kind() {
                INTERPOLATION | RAW_SELECTOR => is_computed = true,
                KEYFRAME_SELECTOR => percentage = percentage.or(range),
                PARENT_SELECTOR => {
                    let first = node.first_child().and_then(|it| it.first_token()?.parent());
                    suffix = suffix
                        .or(range.filter(|_| first.is_some_and(|it| it.kind() != INTERPOLATION)));
                }
                _ => {}
            }
        }
        let is_keyframe = |alternative: &Selector| match alternative {
            Selector::KeyframeSelector(_) => true,
            Selector::TypeSelector(_) => (alternative.syntax().first_child())
                .filter(|it| it.kind() == NAME)
                .and_then(ast::Name::cast)
                .is_some_and(|it| {
                    ["from", "to"].iter().any(|word| it.value().eq_ignore_ascii_case(word))
                }),
            _ => false,
        };
        let no_keyframe = selector.alternatives().into_iter().find(|it| !is_keyframe(it));
        Placed::Rule {
            selector: selector.syntax().text_range() + start,
            percentage: percentage.filter(|_| !is_computed),
            no_keyframe: no_keyframe
                .filter(|_| !is_computed)
                .map(|it| it.syntax().text_range() + start),
            suffix,
        }
    }

    /// Whether only what lies around its file can tell that it is right.
    pub(super) fn is_unusual(self) -> bool {
        !matches!(self, Placed::Rule { percentage: None, suffix: None, .. })
    }
}

/// Why `@extend` refuses `selector`, wherever it stands.
pub(super) fn unextendable(selector: &Selector, start: TextSize) -> Option<Diagnostic> {
    if selector.syntax().descendants().any(|it| matches!(it.kind(), INTERPOLATION | RAW_SELECTOR)) {
        return None;
    }
    selector.alternatives().into_iter().find_map(|target| {
        let error = |what: &str| {
            let range = target.syntax().text_range() + start;
            Diagnostic::error(codes::SASS_EXTEND, range, format!("{what} cannot be extended"))
        };
        match &target.components()[..] {
            [SelectorComponent::Compound(Selector::CompoundSelector(compound))] => {
                let parts: Vec<_> = compound.parts().map(|it| it.to_string()).collect();
                let advice = format!("to extend each part, write `@extend {}`", parts.join(", "));
                Some(error("a compound selector").with_note(advice))
            }
            [SelectorComponent::Compound(Selector::ParentSelector(_))] => Some(error("`&`")),
            [SelectorComponent::Compound(_)] => None,
            _ => Some(error("a selector with a combinator")),
        }
    })
}
