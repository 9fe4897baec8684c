//! Which labels are of one field, as far as the text tells.
//!
//! A field is known by its struct and its label, and a struct by the field whose value it is or is a part
//! of. So `a: port: 1`, `a: {"port": int}` and the `port` of `a.port` are all of one field.

use rustc_hash::FxHashMap;
use tercet_syntax::cue::ast::{self, Expr, Label, StringExpr};
use tercet_syntax::cue::{SyntaxKind, SyntaxNode};
use tercet_syntax::{AstNode, SmolStr, TextRange};

use super::file::{FileScopes, Free};

/// A field, or a struct that is no field's value, such as a list's element.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct FieldId(usize);

/// The struct of a package's files.
const TOP: FieldId = FieldId(0);

#[derive(Default)]
pub(super) struct Fields {
    by_label: FxHashMap<(FieldId, SmolStr), FieldId>,
    last: usize,
}

/// A label or a selector.
pub(super) struct Mention {
    pub(super) field: FieldId,
    pub(super) name: SmolStr,
    pub(super) range: TextRange,
    pub(super) form: Form,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// A label that brings a name into scope.
    Identifier,
    Quoted,
    /// A name that is in scope.
    Reference,
    /// A name that its file does not declare.
    Free,
    Selector,
}

impl Fields {
    fn unnamed(&mut self) -> FieldId {
        self.last += 1;
        FieldId(self.last)
    }

    fn named(&mut self, parent: FieldId, name: &SmolStr) -> FieldId {
        let new = self.unnamed();
        *self.by_label.entry((parent, name.clone())).or_insert(new)
    }

    /// All that names a field in `file`, of which `found` are the scopes.
    pub(super) fn mentions(&mut self, file: &ast::SourceFile, found: &FileScopes) -> Vec<Mention> {
        let (mut mentions, mut values) = self.labels(file);
        for local in &found.bindings {
            let Some(field) = local.declarations.first().and_then(|it| values.get(it)).copied()
            else {
                continue;
            };
            values.extend(local.uses.iter().map(|&range| (range, field)));
            let reference =
                |&range| Mention { field, name: local.name.clone(), range, form: Form::Reference };
            mentions.extend(local.uses.iter().filter(|_| local.is_field()).map(reference));
        }
        for &Free { ref name, range, .. } in &found.free {
            let field = self.named(TOP, name);
            values.insert(range, field);
            mentions.push(Mention { field, name: name.clone(), range, form: Form::Free });
        }
        // A receiver comes after its selection in the tree's order, and so before it here.
        let expressions: Vec<_> = file.syntax().descendants().filter_map(Expr::cast).collect();
        for expression in expressions.iter().rev() {
            let inner = || values.get(&expression.syntax().first_child()?.text_range()).copied();
            let field = match (expression, selector(expression)) {
                (Expr::ParenExpr(_) | Expr::PostfixExpr(_), _) => inner(),
                (_, Some((name, range))) => inner().map(|parent| {
                    let field = self.named(parent, &name);
                    mentions.push(Mention { field, name, range, form: Form::Selector });
                    field
                }),
                _ => None,
            };
            values.extend(field.map(|it| (expression.syntax().text_range(), it)));
        }
        mentions
    }

    /// The labels, and the field that each label and alias stands for.
    fn labels(&mut self, file: &ast::SourceFile) -> (Vec<Mention>, FxHashMap<TextRange, FieldId>) {
        let (mut mentions, mut values) = (Vec::new(), FxHashMap::default());
        // Each node, with the struct that it is a part of.
        let mut pending = vec![(file.syntax().clone(), Some(TOP))];
        while let Some((node, whole)) = pending.pop() {
            let Some(declaration) = ast::Field::cast(node.clone()) else {
                let whole = match node.kind() {
                    SyntaxKind::STRUCT_LIT => whole.or_else(|| Some(self.unnamed())),
                    _ => whole.filter(|_| is_made_of_its_children(&node)),
                };
                let alias = ast::AliasExpr::cast(node.clone()).and_then(|it| it.name());
                values.extend(alias.map(|it| it.syntax().text_range()).zip(whole));
                pending.extend(node.children().map(|child| (child, whole)));
                continue;
            };
            let label = declaration.label().and_then(|label| {
                let (name, form) = match &label {
                    Label::Name(name) => (name.text().into(), Form::Identifier),
                    Label::StringExpr(string) => (regular(string.value()?)?, Form::Quoted),
                    _ => return None,
                };
                Some(Mention {
                    field: self.named(whole?, &name),
                    name,
                    range: label.syntax().text_range(),
                    form,
                })
            });
            let field = label.as_ref().map_or_else(|| self.unnamed(), |it| it.field);
            let aliases = [
                declaration.label_alias().and_then(|it| it.name()),
                declaration.postfix_alias().and_then(|it| it.field_name()),
            ];
            let names = aliases.iter().flatten().map(|it| it.syntax().text_range());
            values
                .extend(names.chain(label.as_ref().map(|it| it.range)).map(|range| (range, field)));
            mentions.extend(label);
            let value = declaration.value().map(|it| it.syntax().clone());
            pending.extend(node.children().map(|child| {
                let whole = (Some(&child) == value.as_ref()).then_some(field);
                (child, whole)
            }));
        }
        (mentions, values)
    }
}

/// Whether the fields of a struct among its children are its own.
fn is_made_of_its_children(node: &SyntaxNode) -> bool {
    use SyntaxKind::{
        ALIAS_EXPR, ARGUMENTS, COMPREHENSION, EMBEDDING, FALLBACK_CLAUSE, SOURCE_FILE,
    };
    match Expr::cast(node.clone()) {
        Some(Expr::ParenExpr(_) | Expr::PostfixExpr(_)) => true,
        Some(Expr::UnaryExpr(operation)) => operation.operator().is_some_and(|it| it.text() == "*"),
        Some(Expr::BinaryExpr(operation)) => {
            operation.operators().all(|it| matches!(it.text(), "&" | "|"))
        }
        Some(Expr::CallExpr(call)) => {
            matches!(call.callee(), Some(Expr::NameRef(it)) if it.text() == "close")
        }
        _ => matches!(
            node.kind(),
            SOURCE_FILE | EMBEDDING | ALIAS_EXPR | COMPREHENSION | FALLBACK_CLAUSE | ARGUMENTS
        ),
    }
}

/// `"_a"` and `"#a"` are other fields than `_a` and `#a`, and no identifier names them.
fn regular(quoted: String) -> Option<SmolStr> {
    (!quoted.starts_with(['_', '#'])).then(|| quoted.into())
}

/// The `b` of `a.b`, `a."b"` and `a["b"]`.
fn selector(expression: &Expr) -> Option<(SmolStr, TextRange)> {
    match expression {
        Expr::SelectorExpr(selection) => {
            let token = selection.selector()?;
            let name = match token.text().strip_prefix('"') {
                Some(rest) if !rest.contains('\\') => regular(rest.strip_suffix('"')?.to_owned())?,
                _ => (token.kind() != SyntaxKind::STRING).then(|| token.text().into())?,
            };
            Some((name, token.text_range()))
        }
        Expr::IndexExpr(indexing) => match indexing.index()? {
            Expr::StringExpr(StringExpr::StringLiteral(string)) => {
                Some((regular(string.value()?)?, string.syntax().text_range()))
            }
            _ => None,
        },
        _ => None,
    }
}
