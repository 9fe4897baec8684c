//! Prints several struct literals as one, with the declarations of each field together.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Printer;
use super::names::is_predeclared;
use super::scopes::{Scope, Written};
use super::values::conjuncts;
use crate::ir::{Declaration, Embeddings, Expr, ExprKind, FreeReference, Label, Presence, Struct};
use crate::kinds::Kinds;
use crate::output::cue::literals::{self, Quote};
use crate::output::cue::tree::{Entry, Syntax};
use crate::unify::V;

/// A struct as it is written, with the scope that it opens.
pub(super) type Literal<'e> = (&'e Struct, Rc<Scope<'e>>);

/// What becomes one entry of the printed struct.
pub(super) enum Member<'e> {
    Field(Field<'e>),
    Other(&'e Declaration, Rc<Scope<'e>>),
}

pub(super) struct Field<'e> {
    pub(super) label: &'e Label,
    presence: Presence,
    /// Whether some declaration has the label as an identifier, which references can name.
    is_declared: bool,
    pub(super) values: Vec<Written<'e>>,
}

/// Whether `source` has an embedding, at its top or in what its comprehensions yield.
pub(super) fn embeds(source: &Struct) -> bool {
    source.declarations.iter().any(|declaration| match declaration {
        Declaration::Embedding(_) => true,
        Declaration::Comprehension(inner) => [&inner.body]
            .into_iter()
            .chain(&inner.fallback)
            .any(|body| matches!(&body.kind, ExprKind::Struct(body) if embeds(body))),
        _ => false,
    })
}

pub(super) fn mark(presence: Presence) -> &'static str {
    match presence {
        Presence::Regular => "",
        Presence::Required => "!",
        Presence::Optional => "?",
    }
}

impl<'p, 'e> Printer<'p, 'e> {
    /// The declarations of all the `literals`, and the other settled fields of `vertex` if that is given.
    pub(super) fn merged(&mut self, literals: &[Literal<'e>], vertex: Option<V<'e>>) -> Vec<Entry> {
        let members = self.members(literals);
        let in_use = vertex.map(|_| self.names_in_use(literals));
        let field_names = self.field_names(&members, vertex);
        self.names.enter(&field_names);
        let entries = members.iter().map(|member| self.member(member, vertex, in_use.as_ref()));
        let entries: Vec<_> = entries.collect();
        let evaluated = self.other_fields(&members, vertex, in_use.as_ref());
        let lets = self.lets(literals);
        self.names.leave(&field_names);
        self.assembled(literals, members.iter().zip(entries).collect(), lets, evaluated)
    }

    pub(super) fn members(&mut self, literals: &[Literal<'e>]) -> Vec<Member<'e>> {
        let (mut members, mut indexes) = (Vec::new(), FxHashMap::default());
        for (source, scope) in literals {
            for declaration in &source.declarations {
                let Declaration::Field(label, field) = declaration else {
                    self.check_embedding(source, declaration);
                    members.push(Member::Other(declaration, scope.clone()));
                    continue;
                };
                let (presence, is_declared) =
                    (field.presence, self.names.declares(label, field.label_span));
                for value in conjuncts(vec![(&field.value, scope.clone())]) {
                    // An alias stands before a whole value, so its declaration stays by itself.
                    let index = match value.0.kind {
                        ExprKind::Aliased(_) => members.len(),
                        _ => *indexes.entry(label).or_insert(members.len()),
                    };
                    let Some(Member::Field(known)) = members.get_mut(index) else {
                        members.push(Member::Field(Field {
                            label,
                            presence,
                            is_declared,
                            values: vec![value],
                        }));
                        continue;
                    };
                    known.presence = known.presence.min(presence);
                    known.is_declared |= is_declared;
                    known.values.push(value);
                }
            }
        }
        members
    }

    fn check_embedding(&mut self, source: &Struct, declaration: &Declaration) {
        if let Declaration::Embedding(embedded) = declaration
            && source.embeddings != Embeddings::Unified
            && self.names.has_experiment("explicitopen")
            && embedded.possible_kinds().meets(Kinds::STRUCT)
        {
            self.refusal = Some(
                "only some of the files have `@experiment(explicitopen)`, so no one file can say what they embed",
            );
        }
    }

    /// The names that the struct may declare, if it has these `members` and the fields of `vertex`.
    pub(super) fn field_names(
        &self,
        members: &[Member<'e>],
        vertex: Option<V<'e>>,
    ) -> Vec<&'e str> {
        let written = members.iter().filter_map(|member| match member {
            Member::Field(field) => Some((field.label, field.is_declared)),
            Member::Other(..) => None,
        });
        let fields = vertex.into_iter().flat_map(|it| it.fields());
        let evaluated = fields.filter_map(|field| Some((field.label()?, false)));
        let is_bare =
            |&(label, is_declared): &(&Label, bool)| is_declared || !self.needs_quotes(label);
        written.chain(evaluated).filter(is_bare).map(|(label, _)| label.name.as_str()).collect()
    }

    /// Whether a label that no reference names would, without quotes, hide a predeclared name or meet an alias.
    fn needs_quotes(&self, label: &Label) -> bool {
        is_predeclared(&label.name) || self.names.aliases.contains(&*label.name)
    }

    /// Whether merging would make a reference in one literal name a field or an alias of another.
    pub(super) fn have_clashing_names(&self, literals: &[Literal<'e>]) -> bool {
        if literals.len() < 2 {
            return false;
        }
        let labels = literals.iter().flat_map(|(source, _)| source.labels());
        let labels: FxHashSet<_> = labels.map(|label| label.name.as_str()).collect();
        let mut references =
            literals.iter().flat_map(|it| FreeReference::all_in_declarations(it.0));
        references.any(|reference| match reference.scopes_up() {
            Some(0) => self.is_alias(reference.name),
            _ => labels.contains(self.names.of_reference(reference.name)),
        })
    }

    fn is_alias(&self, reference: &Expr) -> bool {
        match &reference.kind {
            ExprKind::Field { label, .. } => label.name != self.names.of_reference(reference),
            other => matches!(other, ExprKind::Let { .. }),
        }
    }

    /// The names that references in the `literals` take from outside them. Their own aliases are noted too.
    pub(super) fn names_in_use(&mut self, literals: &[Literal<'e>]) -> FxHashSet<&'p str> {
        let mut in_use = FxHashSet::default();
        for reference in literals.iter().flat_map(|it| FreeReference::all_in_declarations(it.0)) {
            let name = self.names.of_reference(reference.name);
            match reference.scopes_up() {
                Some(0) if self.is_alias(reference.name) => _ = self.names.aliases.insert(name),
                Some(0) if matches!(reference.name.kind, ExprKind::Field { .. }) => {}
                _ => _ = in_use.insert(name),
            }
        }
        in_use
    }

    /// The label of a regular field that no reference names. In quotes, it declares no name.
    pub(super) fn undeclared_label(&self, label: &Label, is_in_use: bool) -> String {
        let name = label.name.as_str();
        match is_in_use || self.needs_quotes(label) {
            true => literals::quoted(name.as_bytes(), Quote::String),
            false => literals::label(name),
        }
    }

    /// `vertex` is the value of the struct, and `in_use` its [names in use](Self::names_in_use), if those are known.
    pub(super) fn member(
        &mut self,
        member: &Member<'e>,
        vertex: Option<V<'e>>,
        in_use: Option<&FxHashSet<&str>>,
    ) -> Entry {
        let Field { label, presence, is_declared, values } = match member {
            Member::Field(field) => field,
            Member::Other(declaration, scope) => return self.declaration(declaration, scope),
        };
        let text = match *is_declared || !label.is_regular() {
            true => self.names.label(label),
            false => {
                self.undeclared_label(label, in_use.is_none_or(|it| it.contains(&*label.name)))
            }
        };
        let field = vertex.filter(|_| shows_value(member)).and_then(|it| it.field(label));
        Entry::field(text + mark(*presence), self.value(values.clone(), field))
    }

    fn declaration(&mut self, declaration: &'e Declaration, scope: &Rc<Scope<'e>>) -> Entry {
        match declaration {
            Declaration::Dynamic(label, field) => {
                let text = self.expression(label, scope).on_one_line();
                let is_string =
                    matches!(label.kind, ExprKind::Interpolation { is_bytes: false, .. });
                let text = if is_string { text } else { format!("({text})") };
                Entry::field(
                    text + mark(field.presence),
                    self.value(vec![(&field.value, scope.clone())], None),
                )
            }
            Declaration::Pattern { labels, value, is_named } => {
                self.pattern(labels, value, *is_named, scope)
            }
            Declaration::Rest(value) => {
                Entry::unlabelled(self.expression(value, scope).between("...", ""))
            }
            Declaration::Embedding(value) => Entry::unlabelled(self.expression(value, scope)),
            Declaration::Field(label, field) => {
                let label = self.names.label(label) + mark(field.presence);
                Entry::field(label, self.expression(&field.value, scope))
            }
            Declaration::Comprehension(inner) => {
                Entry::unlabelled(self.comprehension(inner, scope))
            }
        }
    }

    fn pattern(
        &mut self,
        labels: &'e Expr,
        value: &'e Expr,
        is_named: bool,
        scope: &Rc<Scope<'e>>,
    ) -> Entry {
        let labels = self.expression(labels, scope).on_one_line();
        let of_label = if is_named { scope.inner() } else { scope.clone() };
        let (value, of_field) = match &value.kind {
            ExprKind::Aliased(inner) if !matches!(inner.kind, ExprKind::List(_)) => {
                (&**inner, Some(of_label.inner()))
            }
            _ => (value, None),
        };
        let value = self.value(vec![(value, of_field.as_ref().unwrap_or(&of_label).clone())], None);
        let names = (of_label.name().filter(|_| is_named), of_field.and_then(|it| it.name()));
        let label = match (names, self.names.has_experiment("aliasv2")) {
            ((None, None), _) => format!("[{labels}]"),
            ((label, field), true) => {
                let [label, field] = [label, field].map(|name| name.unwrap_or_else(|| "_".into()));
                format!("[{labels}]~({label},{field})")
            }
            ((label, field), false) => {
                let [label, field] =
                    [label, field].map(|it| it.map(|name| format!("{name}=")).unwrap_or_default());
                // `=` and `=~` must not make the one token `==`.
                let gap = if !label.is_empty() && labels.starts_with('=') { " " } else { "" };
                format!("{field}[{label}{gap}{labels}]")
            }
        };
        Entry::field(label, value)
    }

    /// The settled fields of `vertex` that none of the `members` shows.
    pub(super) fn other_fields(
        &mut self,
        members: &[Member<'e>],
        vertex: Option<V<'e>>,
        in_use: Option<&FxHashSet<&str>>,
    ) -> Vec<Entry> {
        let (Some(vertex), Some(in_use)) = (vertex, in_use) else { return Vec::new() };
        let presences = members.iter().filter_map(|member| match member {
            Member::Field(field) => Some((field.label, field.presence)),
            Member::Other(..) => None,
        });
        let presences: FxHashSet<_> =
            presences.map(|(label, presence)| (label, presence as u8)).collect();
        let is_wanted = |field: V<'e>| {
            field.label().is_some_and(|it| !presences.contains(&(it, field.presence() as u8)))
        };
        self.settled_fields(vertex, is_wanted, |name| in_use.contains(name))
    }

    /// Takes the `let`s that have been referred to since it was last asked, and those that they refer to.
    pub(super) fn lets(&mut self, literals: &[Literal<'e>]) -> Vec<Entry> {
        let mut entries = Vec::new();
        for (source, scope) in literals {
            let next = || scope.lets.borrow().get(scope.printed_lets.get()).cloned();
            while let Some((slot, name)) = next() {
                scope.printed_lets.set(scope.printed_lets.get() + 1);
                let value = source.lets.get(slot).filter(|it| dynamic_label(it).is_none());
                let value = value.map(|value| self.expression(value, scope));
                entries.extend(
                    value.map(|it| Entry::unlabelled(it.between(format!("let {name} = "), ""))),
                );
            }
        }
        entries
    }

    /// The entries in their order, now that it is known which of them need an alias.
    pub(super) fn assembled(
        &mut self,
        literals: &[Literal<'e>],
        members: Vec<(&Member<'e>, Entry)>,
        mut entries: Vec<Entry>,
        evaluated: Vec<Entry>,
    ) -> Vec<Entry> {
        let mut aliases: FxHashMap<&Label, Vec<_>> = FxHashMap::default();
        for (label, name) in literals.iter().flat_map(|(_, scope)| scope.aliases.take()) {
            aliases.entry(label).or_default().push(name);
        }
        for (member, entry) in members {
            let names = match member {
                Member::Field(field) => aliases.remove(field.label).unwrap_or_default(),
                Member::Other(Declaration::Dynamic(label, _), scope) => {
                    let source = literals.iter().find(|it| Rc::ptr_eq(&it.1, scope)).map(|it| it.0);
                    let is_own = |slot: usize| {
                        source
                            .and_then(|it| dynamic_label(it.lets.get(slot)?))
                            .is_some_and(|it| it.span == label.span)
                    };
                    scope
                        .lets
                        .borrow()
                        .iter()
                        .filter(|it| is_own(it.0))
                        .map(|it| it.1.clone())
                        .collect()
                }
                Member::Other(..) => Vec::new(),
            };
            // A declaration has one alias at most, so each further alias gets a declaration that says nothing.
            let label = entry.label.clone().unwrap_or_default();
            let mut labels = names.iter().map(|name| self.with_alias(&label, name));
            entries.push(Entry { label: labels.next().or(entry.label), ..entry });
            entries.extend(labels.map(|label| Entry::field(label, "_".into())));
        }
        entries.extend(evaluated);
        let has_dots = |(source, _): &Literal| {
            source.is_open
                && !source.declarations.iter().any(|it| matches!(it, Declaration::Rest(_)))
        };
        if literals.iter().any(has_dots) {
            entries.push(Entry::unlabelled(Syntax::from("...")));
        }
        entries
    }

    /// `label` may end in `?` or `!`.
    fn with_alias(&self, label: &str, name: &str) -> String {
        let bare = label.trim_end_matches(['?', '!']);
        match self.names.has_experiment("aliasv2") {
            true => format!("{bare}~({name}){}", &label[bare.len()..]),
            false => format!("{name}={label}"),
        }
    }
}

/// Whether a member is printed with what is settled of its value. Only data is evaluated.
fn shows_value(member: &Member) -> bool {
    matches!(member, Member::Field(field) if field.label.is_regular()
        && field.presence == Presence::Regular
        && !matches!(field.values[..], [(Expr { kind: ExprKind::Aliased(_), .. }, _)]))
}

/// The `label` of `X=(label): value`, if `slot` is what lowering has made of that `X`.
fn dynamic_label(slot: &Expr) -> Option<&Expr> {
    match &slot.kind {
        ExprKind::Index(pair) if pair[0].span == pair[1].span => Some(&pair[1]),
        _ => None,
    }
}
