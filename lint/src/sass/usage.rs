//! Whether a name is used. Scopes decide, and any doubt counts as a use.

use std::rc::Rc;

use rustc_hash::FxHashSet;
use tercet_resolve::sass::Scopes;

use super::prelude::*;

/// Sass takes `_` and `-` in a name for the same.
pub(super) fn normalized(name: &str) -> String {
    name.trim_start_matches('$').replace('_', "-")
}

pub(super) fn scopes(cx: &Context) -> Rc<Scopes> {
    cx.shared(|| cx.resolver().sass_scopes(cx.path()))
}

/// The words of a file, by their roles. All but the namespaces are normalized.
#[derive(Default)]
pub(super) struct Words {
    pub(super) namespaces: FxHashSet<String>,
    /// The strings and bare words that are values.
    pub(super) values: FxHashSet<String>,
    /// The names of variables, mixins and functions, wherever they stand.
    names: FxHashSet<String>,
    /// Whether a function of `sass:meta` looks a member up by its name.
    pub(super) has_lookup: bool,
}

impl Words {
    pub(super) fn of(cx: &Context) -> Rc<Words> {
        cx.shared(|| {
            let mut words = Words::default();
            root(cx).iter().flat_map(SyntaxNode::descendants).for_each(|node| words.add(&node, cx));
            words
        })
    }

    fn add(&mut self, node: &SyntaxNode, cx: &Context) {
        let is_in = |kinds: &[_]| node.parent().is_some_and(|it| kinds.contains(&it.kind()));
        match node.kind() {
            NAMESPACE => {
                _ = self.namespaces.insert(cx.text_of(node).trim_end_matches('.').to_owned())
            }
            VARIABLE_REF | VARIABLE_DECL => {
                self.names.extend(node.token(VARIABLE).map(|it| normalized(it.text())))
            }
            NAME if is_in(&[FUNCTION_CALL, INCLUDE_RULE]) => {
                let name = normalized(cx.text_of(node));
                self.has_lookup |= matches!(&*name, "get-function" | "get-mixin" | "call")
                    || name.ends_with("-exists");
                self.names.insert(name);
            }
            NAME | STRING_LITERAL
                if is_in(&[
                    ARGUMENTS,
                    NAMED_ARGUMENT,
                    VARIABLE_DECL,
                    COMMA_LIST,
                    SPACE_LIST,
                    MAP_ENTRY,
                ]) =>
            {
                let is_for_css = || {
                    node.ancestors()
                        .find(|it| matches!(it.kind(), ARGUMENTS | DECLARATION))
                        .is_some_and(|it| it.kind() == DECLARATION)
                };
                if !is_for_css() {
                    self.values.insert(normalized(cx.text_of(node).trim_matches(['"', '\''])));
                }
            }
            _ => {}
        }
    }

    pub(super) fn mentions(&self, name: &str) -> bool {
        let name = normalized(name);
        self.names.contains(&name) || self.values.contains(&name)
    }
}

/// Whether `name` is the first declaration of what nothing uses.
pub(super) fn is_unused(name: &SyntaxToken, is_top_level: bool, cx: &Context) -> bool {
    let (scopes, word) = (scopes(cx), normalized(name.text()));
    let Some(binding) = scopes.binding_at(cx.path(), name.text_range().start()) else {
        return false;
    };
    let is_first = binding
        .declarations
        .first()
        .is_some_and(|it| *it.file == *cx.path() && it.range == name.text_range());
    let may_be_looked_up = || Words::of(cx).has_lookup && Words::of(cx).values.contains(&word);
    // In a loop a variable may be read above the line that sets it, and in a mixin it may be meant as a global.
    let is_read_nearby = || {
        let statement = name.parent_ancestors().find(|it| it.is_in(SOURCE_FILE));
        let mut inner = statement.into_iter().flat_map(|it| it.descendants());
        inner.any(|it| match it.kind() {
            VARIABLE_REF => it.token(VARIABLE).is_some_and(|read| normalized(read.text()) == word),
            kind => kind == IMPORT_RULE,
        })
    };
    binding.uses.is_empty()
        && binding.is_top_level == is_top_level
        && is_first
        && !may_be_looked_up()
        && if is_top_level {
            scopes.unresolved().all(|(other, _)| normalized(other) != word)
        } else {
            !is_read_nearby()
        }
}

/// Takes a declaration out, unless its value calls a function, which may be there for its effect.
pub(super) fn removal(declaration: &SyntaxNode) -> Option<Vec<TextEdit>> {
    require(
        declaration.kind() != VARIABLE_DECL
            || declaration.descendants().all(|it| it.kind() != FUNCTION_CALL),
    )?;
    declaration.remove()
}
