//! What `cue fmt -s` can drop: the quotes of labels, and patterns that say no more than `...`.

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::cue::{SyntaxKind::*, SyntaxNode, ast};
use tercet_syntax::{AstNode, Language, Options, SmolStr, TextSize};

/// Whether a declaration only leaves its struct open: `...`, `[string]: _` or `[_]: _`.
pub(super) fn is_open_marker(declaration: &SyntaxNode) -> bool {
    let mut parts = declaration.children();
    match (declaration.kind(), parts.next(), parts.next(), parts.next()) {
        (ELLIPSIS_ITEM, element_type, ..) => element_type.is_none_or(|it| is_top(&it)),
        (FIELD, Some(label), Some(value), None) if label.kind() == PATTERN_LABEL => {
            let is_any_label = |it: SyntaxNode| is_top(&it) || is_reference_to(&it, "string");
            is_top(&value) && label.first_child().is_some_and(is_any_label)
        }
        _ => false,
    }
}

pub(super) fn is_top(expression: &SyntaxNode) -> bool {
    is_reference_to(expression, "_")
}

fn is_reference_to(expression: &SyntaxNode, name: &str) -> bool {
    expression.kind() == NAME_REF && expression.text() == name
}

/// The quoted labels that can lose their quotes, by where each starts.
///
/// A label with no quotes declares a name, so a label keeps them if that name is used in its
/// struct: in `{"a": 1, b: a}`, the `a` must go on referring to a field further out.
pub(super) fn unquoted_labels(root: &SyntaxNode) -> FxHashMap<TextSize, SmolStr> {
    let mut search = Search::default();
    search.scope(root.children());
    search.unquoted
}

#[derive(Default)]
struct Search {
    /// The structs around the node being read, the innermost last.
    scopes: Vec<Scope>,
    unquoted: FxHashMap<TextSize, SmolStr>,
    /// `cue fmt` simplifies no struct within a label.
    is_in_label: bool,
}

#[derive(Default)]
struct Scope {
    /// The names of the labels with no quotes, and of their aliases.
    declared: FxHashSet<SmolStr>,
    /// For each quoted label that spells a name, whether that name is in use.
    quoted: FxHashMap<SmolStr, bool>,
}

impl Search {
    fn scope(&mut self, declarations: impl Iterator<Item = SyntaxNode>) {
        let declarations = Vec::from_iter(declarations);
        let (mut scope, mut candidates) = (Scope::default(), Vec::new());
        for field in declarations.iter().cloned().filter_map(ast::Field::cast) {
            let alias = field.label_alias().and_then(|alias| alias.name());
            scope.declared.extend(alias.iter().map(|name| name.text().into()));
            match field.label() {
                Some(ast::Label::Name(name)) => drop(scope.declared.insert(name.text().into())),
                Some(ast::Label::StringExpr(label)) if alias.is_none() => {
                    let Some(name) = spelled_name(&field, &label) else { continue };
                    scope.quoted.insert(name.clone(), false);
                    candidates.push((label.syntax().text_range().start(), name));
                }
                _ => {}
            }
        }
        self.scopes.push(scope);
        for declaration in &declarations {
            match declaration.kind() {
                FIELD => self.field(declaration),
                _ => self.node(declaration),
            }
        }
        let quoted = self.scopes.pop().unwrap_or_default().quoted;
        if !self.is_in_label {
            self.unquoted.extend(candidates.into_iter().filter(|(_, name)| !quoted[name]));
        }
    }

    fn field(&mut self, field: &SyntaxNode) {
        let was_in_label = self.is_in_label;
        for (index, part) in field.children().filter(|it| it.kind() != LABEL_ALIAS).enumerate() {
            self.is_in_label = was_in_label || index == 0;
            if part.kind() != NAME {
                self.node(&part);
            }
        }
        self.is_in_label = was_in_label;
    }

    fn node(&mut self, node: &SyntaxNode) {
        match node.kind() {
            STRUCT_LIT => self.scope(node.children()),
            // The `b: 1` of `a: b: 1` is a struct of its own.
            FIELD => self.scope(std::iter::once(node.clone())),
            NAME | NAME_REF => self.note_use(&node.to_string(), node.kind() == NAME_REF),
            _ => node.children().for_each(|child| self.node(&child)),
        }
    }

    /// A reference looks past every quoted label, so each of those must stay. Any other name, such
    /// as a `let`'s, can clash only with the nearest.
    fn note_use(&mut self, name: &str, is_reference: bool) {
        for scope in self.scopes.iter_mut().rev() {
            let quoted = scope.quoted.get_mut(name).map(|is_used| *is_used = true);
            if scope.declared.contains(name) || quoted.is_some() && !is_reference {
                return;
            }
        }
    }
}

/// The name that a quoted label spells, if the label would mean the same without its quotes.
fn spelled_name(field: &ast::Field, label: &ast::StringExpr) -> Option<SmolStr> {
    let literal = label.syntax().first_token()?;
    let is_plain = literal.text().starts_with('"') && !literal.text().starts_with("\"\"\"");
    let name = label.value().filter(|name| is_plain && is_regular_name(name))?;
    // In these places `cue` takes these words for keywords, whatever follows them.
    let is_keyword = match (name.as_str(), field.syntax().parent()?.kind()) {
        ("package" | "import", SOURCE_FILE) => {
            let earlier =
                std::iter::successors(field.syntax().prev_sibling(), |it| it.prev_sibling());
            earlier
                .map(|it| it.kind())
                .all(|it| matches!(it, ATTRIBUTE | PACKAGE_CLAUSE | IMPORT_DECL))
        }
        ("try", SOURCE_FILE | STRUCT_LIT) => true,
        _ => false,
    };
    (!is_keyword).then(|| name.into())
}

/// Whether `name` is an identifier that makes neither a definition nor a hidden field.
fn is_regular_name(name: &str) -> bool {
    if name.is_ascii() {
        return name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '$')
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte));
    }
    let tokens = tercet_syntax::tokenize(name, Language::Cue, &Options::default());
    !name.starts_with(['#', '_']) && matches!(tokens[..], [(tercet_syntax::AnyKind::Cue(IDENT), _)])
}
