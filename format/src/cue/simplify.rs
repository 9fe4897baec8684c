//! What `cue fmt -s` can drop: the quotes of labels, and patterns that say no more than `...`.

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::cue::{SyntaxKind::*, SyntaxNode, ast};
use tercet_syntax::{AstNode, Language, Options, SmolStr, TextSize, WalkEvent};

use super::source::Node;

/// Whether a declaration only leaves its struct open: `...`, `[string]: _` or `[_]: _`.
pub(super) fn is_open_marker(declaration: Node, text: &str) -> bool {
    let mut parts = declaration.children();
    match (declaration.kind(), parts.next(), parts.next(), parts.next()) {
        (ELLIPSIS_ITEM, element_type, ..) => element_type.is_none_or(|it| is_top(it, text)),
        (FIELD, Some(label), Some(value), None) if label.kind() == PATTERN_LABEL => {
            let is_any_label = |it| is_top(it, text) || is_reference_to(it, "string", text);
            is_top(value, text) && label.first_child().is_some_and(is_any_label)
        }
        _ => false,
    }
}

pub(super) fn is_top(expression: Node, text: &str) -> bool {
    is_reference_to(expression, "_", text)
}

fn is_reference_to(expression: Node, name: &str, text: &str) -> bool {
    expression.kind() == NAME_REF && &text[expression.text_range()] == name
}

/// The quoted labels that can lose their quotes, by where each starts.
///
/// A label with no quotes declares a name, so a label keeps them if that name is used in its
/// struct: in `{"a": 1, b: a}`, the `a` must go on referring to a field further out.
pub(super) fn unquoted_labels(root: &SyntaxNode) -> FxHashMap<TextSize, SmolStr> {
    let mut unquoted = FxHashMap::default();
    // The structs around the node being read, the innermost last.
    let mut scopes: Vec<Scope> = Vec::new();
    // `cue fmt` simplifies no struct within a label.
    let mut outermost_label = None;
    for event in root.preorder() {
        match event {
            WalkEvent::Enter(node) if is_scope(&node) => scopes.push(Scope::of(&node)),
            WalkEvent::Enter(node) if is_label(&node) => _ = outermost_label.get_or_insert(node),
            WalkEvent::Enter(node) if matches!(node.kind(), NAME | NAME_REF) => {
                note_use(&mut scopes, &node);
            }
            WalkEvent::Leave(node) if is_scope(&node) => {
                let scope = scopes.pop().filter(|_| outermost_label.is_none());
                unquoted.extend(scope.into_iter().flat_map(Scope::unused_names));
            }
            WalkEvent::Leave(node) if outermost_label.as_ref() == Some(&node) => {
                outermost_label = None
            }
            _ => {}
        }
    }
    unquoted
}

/// The `b: 1` of `a: b: 1` is a struct of its own.
fn is_scope(node: &SyntaxNode) -> bool {
    match node.kind() {
        FIELD => node.parent().is_some_and(|parent| parent.kind() == FIELD),
        kind => matches!(kind, SOURCE_FILE | STRUCT_LIT),
    }
}

/// Whether a node is a field's label, or the alias before it.
fn is_label(node: &SyntaxNode) -> bool {
    node.parent().is_some_and(|parent| parent.kind() == FIELD)
        && node.prev_sibling().is_none_or(|before| before.kind() == LABEL_ALIAS)
}

#[derive(Default)]
struct Scope {
    /// The names of the labels with no quotes, and of their aliases.
    declared: FxHashSet<SmolStr>,
    /// The quoted labels that spell a name, by where each starts.
    quoted: Vec<(TextSize, SmolStr)>,
    /// Whether each of those names is in use.
    is_used: FxHashMap<SmolStr, bool>,
}

impl Scope {
    fn of(node: &SyntaxNode) -> Self {
        let mut scope = Scope::default();
        match ast::Field::cast(node.clone()) {
            Some(field) => scope.add(&field),
            None => node.children().filter_map(ast::Field::cast).for_each(|it| scope.add(&it)),
        }
        scope
    }

    fn add(&mut self, field: &ast::Field) {
        let alias = field.label_alias().and_then(|alias| alias.name());
        self.declared.extend(alias.iter().map(|name| name.text().into()));
        match field.label() {
            Some(ast::Label::Name(name)) => _ = self.declared.insert(name.text().into()),
            Some(ast::Label::StringExpr(label)) if alias.is_none() => {
                let Some(name) = spelled_name(field, &label) else { return };
                self.is_used.insert(name.clone(), false);
                self.quoted.push((label.syntax().text_range().start(), name));
            }
            _ => {}
        }
    }

    fn unused_names(self) -> impl Iterator<Item = (TextSize, SmolStr)> {
        self.quoted.into_iter().filter(move |(_, name)| self.is_used.get(name) == Some(&false))
    }
}

/// A reference looks past every quoted label, so each of those must stay. Any other name, such as
/// a `let`'s, can clash only with the nearest.
fn note_use(scopes: &mut [Scope], name: &SyntaxNode) {
    let Some(token) = name.first_token() else { return };
    for scope in scopes.iter_mut().rev() {
        let quoted = scope.is_used.get_mut(token.text()).map(|is_used| *is_used = true);
        if scope.declared.contains(token.text()) || quoted.is_some() && name.kind() == NAME {
            return;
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
