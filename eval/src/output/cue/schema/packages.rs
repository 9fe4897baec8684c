//! The top of the printed file: a whole package, or a part of one with what that part refers to.
//!
//! A part is looked up in a hidden copy of its package, which has only the fields that are needed:
//!
//! ```text
//! _package.#Node
//! _package: #Node: {next?: #Node}
//! ```

use std::ptr;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::SmolStr;

use super::expressions::Precedence;
use super::scopes::{Scope, Top};
use super::structs::{Literal, Member};
use super::{Printer, entries_of, names_definition, roots};
use crate::ir::{Expr, ExprKind, FreeReference, Label, Package};
use crate::output::cue::data::written;
use crate::output::cue::tree::{Entry, Syntax};
use crate::recipe::Recipe;
use crate::unify::{Evaluator, V};

/// A hidden field that holds the value that an expression is looked up in.
pub(super) struct Helper<'e> {
    name: SmolStr,
    recipe: &'e Recipe,
    /// The scope of the expressions that are looked up in it.
    scope: Rc<Scope<'e>>,
    top: Rc<Top<'e>>,
}

/// The packages that `recipe` unifies; `None` if it has a lookup.
pub(super) fn packages_of(recipe: &Recipe) -> Option<Vec<&Package>> {
    match recipe {
        Recipe::Package(package) => Some(vec![package]),
        Recipe::Unified(a, b) => Some([packages_of(a)?, packages_of(b)?].concat()),
        Recipe::Expression(..) | Recipe::Field(..) => None,
    }
}

fn top_level_labels<'e>(packages: &[&'e Package]) -> impl Iterator<Item = &'e Label> {
    let sources = roots(packages).into_iter().filter_map(|root| match &root.kind {
        ExprKind::Struct(source) => Some(source),
        _ => None,
    });
    sources.flat_map(|it| it.labels())
}

/// Whether `top` or a part that it has or could have is closed though one of its literals has `...`. Each place in the source is
/// looked at once, so recursion ends.
fn has_closed_struct_with_dots<'e>(evaluator: &Evaluator<'e>, top: V<'e>) -> bool {
    let (mut pending, mut seen) = (vec![top], FxHashSet::default());
    while let Some(vertex) = pending.pop() {
        evaluator.expand(vertex);
        let value = vertex.deref();
        let has_dots = value.literals().any(|it| it.source.is_some_and(|source| source.is_open));
        if has_dots && evaluator.is_closed(value) {
            return true;
        }
        evaluator.make_optional_fields(value);
        let fields =
            value.fields().into_iter().filter(|it| it.label().is_some_and(Label::is_regular));
        let mut is_new =
            |part: &V<'e>| written(part).filter(|it| seen.insert(ptr::from_ref(*it))).count() > 0;
        pending.extend(fields.chain(value.elements()).filter(&mut is_new));
        let further = evaluator.further_parts(value);
        if further.first().is_some_and(is_new) {
            pending.extend(further);
        }
        pending.extend(value.alternatives().iter().map(|&(arm, _)| arm));
    }
    false
}

/// Which of a package's declarations are printed, beside those that the printed ones refer to.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    /// All but the hidden fields that can constrain nothing.
    Schema,
    /// Its definitions. Its regular fields are printed as data.
    Definitions,
    Needed,
}

impl<'e> Printer<'_, 'e> {
    /// Whether the definitions say the same when the regular fields are printed as data.
    pub(super) fn has_constant_definitions(&mut self, packages: &[&'e Package]) -> bool {
        let Some(value) = self.evaluator.default_of(self.top) else { return false };
        let mut definitions = top_level_labels(packages).filter(|label| label.is_definition());
        definitions.all(|label| self.certainty.is_constant_member(value, label))
    }

    pub(super) fn definitions_and_data(
        &mut self,
        packages: &[&'e Package],
        data: Vec<Entry>,
    ) -> Vec<Entry> {
        if !top_level_labels(packages).any(Label::is_definition) {
            return data;
        }
        self.names.has_unknown_labels = true;
        let field_names = self.reserve_field_names();
        self.names.enter(&field_names);
        let mut entries = self.package(packages, self.top, &Rc::default(), Extent::Definitions);
        entries.extend(data);
        entries
    }

    pub(super) fn whole_package(&mut self, packages: &[&'e Package]) -> Vec<Entry> {
        self.reserve_field_names();
        self.package(packages, self.top, &Rc::default(), Extent::Schema)
    }

    fn reserve_field_names(&mut self) -> Vec<&'e str> {
        let value = self.evaluator.default_of(self.top).unwrap_or(self.top);
        let labels = value.fields().into_iter().filter_map(|field| field.label());
        labels.map(|label| label.name.as_str()).inspect(|name| self.names.reserve(name)).collect()
    }

    /// The value of a `recipe` that has a lookup.
    pub(super) fn part_of_package(&mut self, recipe: &'e Recipe) -> Vec<Entry> {
        let vertex = self.top;
        let is_definition = names_definition(vertex, recipe);
        let is_scalar =
            self.certainty.has_constant_conjuncts(vertex) && !vertex.deref().is_composite();
        if let Some(scalar) = is_scalar.then(|| self.scalar(vertex)).flatten() {
            return entries_of(scalar);
        }
        let mut operands = self.operands(recipe);
        let whole = Vec::from_iter(operands.iter().map(Syntax::on_one_line)).join(" & ");
        if !is_definition && vertex.deref().is_composite() {
            operands.extend(self.settled(vertex));
        }
        let mut entries = vec![Entry::unlabelled(Syntax::joined(operands, " & "))];
        // A helper refers only to those that are made after it, so each is complete when its turn comes.
        for index in 0.. {
            let Some(Helper { name, recipe, top, .. }) = self.helpers.get(index) else { break };
            let (name, recipe, top) = (name.to_string(), *recipe, top.clone());
            let value = match packages_of(recipe) {
                Some(packages) => {
                    let vertex = recipe.vertex(self.evaluator);
                    Syntax::Struct(self.package(&packages, vertex, &top, Extent::Needed))
                }
                None => Syntax::joined(self.operands(recipe), " & "),
            };
            top.is_printed.set(true);
            entries.push(Entry::field(name, value));
        }
        // A file that embeds `#Open & #Closed` is open, though that value is not. A validator sees the value itself.
        if has_closed_struct_with_dots(self.evaluator, vertex) {
            entries.insert(1, Entry::unlabelled(format!("matchN(1, [{whole}])").into()));
        }
        entries
    }

    /// What `recipe` unifies.
    fn operands(&mut self, recipe: &'e Recipe) -> Vec<Syntax> {
        let print_all = |this: &mut Self, package: &'e Package, scope: &Rc<Scope<'e>>| {
            package
                .roots
                .iter()
                .map(|it| this.operand(it, scope, Precedence::Disjunction))
                .collect()
        };
        match recipe {
            Recipe::Unified(a, b) => [a, b].into_iter().flat_map(|it| self.operands(it)).collect(),
            Recipe::Package(data) if data.roots.iter().all(Expr::is_data) => {
                print_all(self, data, &Rc::default())
            }
            Recipe::Package(_) => {
                let helper = self.helper(recipe);
                helper.top.is_all_needed.set(true);
                vec![helper.name.clone().into()]
            }
            Recipe::Expression(expression, outer) => {
                let scope = self.helper(outer).scope.clone();
                print_all(self, expression, &scope)
            }
            Recipe::Field(outer, label) => {
                let (text, helper) = (self.names.label(label), self.helper(outer));
                helper.top.needed.borrow_mut().push(label);
                // An optional field can be selected only once it is given.
                vec![format!("({} & {{{text}: _}}).{text}", helper.name).into()]
            }
        }
    }

    fn helper(&mut self, recipe: &'e Recipe) -> &Helper<'e> {
        let is_usable = |it: &Helper| ptr::eq(it.recipe, recipe) && !it.top.is_printed.get();
        let index = self.helpers.iter().position(is_usable).unwrap_or(self.helpers.len());
        if index == self.helpers.len() {
            let (name, top) = (self.names.fresh("_package"), Rc::default());
            self.helpers.push(Helper { name, recipe, scope: Scope::of_package(&top), top });
        }
        &self.helpers[index]
    }

    /// The name of the helper whose fields `scope` has, if it is the scope of a lookup.
    pub(super) fn helper_of(&self, scope: &Scope<'e>) -> Option<SmolStr> {
        self.helpers.iter().find(|it| ptr::eq(&*it.scope, scope)).map(|it| it.name.clone())
    }

    /// The declarations of all the files of the `packages`, whose value is `vertex`.
    fn package(
        &mut self,
        packages: &[&'e Package],
        vertex: V<'e>,
        top: &Rc<Top<'e>>,
        extent: Extent,
    ) -> Vec<Entry> {
        let (mut literals, mut values): (Vec<Literal<'e>>, _) = Default::default();
        for root in roots(packages) {
            match &root.kind {
                ExprKind::Struct(source) => literals.push((source, Scope::of_package(top))),
                _ if extent == Extent::Definitions => {}
                _ => {
                    Vec::push(&mut values, Entry::unlabelled(self.expression(root, &Rc::default())))
                }
            }
        }
        self.evaluator.expand(vertex);
        let value = vertex.deref();
        let shown =
            Some(value).filter(|it| extent == Extent::Schema && it.alternatives().is_empty());
        let shown = shown.filter(|_| self.certainty.is_settled(vertex));
        let members = self.members(&literals);
        let in_use = shown.map(|_| self.names_in_use(&literals));
        let field_names = self.field_names(&members, shown);
        self.names.enter(&field_names);

        let mut indexes: FxHashMap<&Label, Vec<usize>> = FxHashMap::default();
        for (index, member) in members.iter().enumerate() {
            if let Member::Field(field) = member {
                indexes.entry(field.label).or_default().push(index);
            }
        }
        let mut counts: FxHashMap<&Label, usize> = FxHashMap::default();
        top_level_labels(packages).for_each(|label| *counts.entry(label).or_default() += 1);
        // A pattern, a comprehension or an embedding may add to a field, and may read any other.
        let is_only_declared = |label: &Label| {
            value.field(label).is_some_and(|it| Some(&it.terms().count()) == counts.get(label))
        };
        let is_wanted = |member: &Member<'e>| match (member, extent) {
            (_, Extent::Needed) => false,
            (Member::Other(..), _) => extent == Extent::Schema,
            (Member::Field(field), Extent::Definitions) => field.label.is_definition(),
            (Member::Field(field), Extent::Schema) => {
                !field.label.name.starts_with('_')
                    || field.label.is_regular()
                    || field.label.is_definition()
                    || !is_only_declared(field.label)
                    || field.values.iter().any(|it| !FreeReference::all_in(it.0).is_empty())
            }
        };

        let mut pending: Vec<_> =
            (0..members.len()).rev().filter(|&it| is_wanted(&members[it])).collect();
        let mut entries: Vec<Option<Entry>> = members.iter().map(|_| None).collect();
        let (mut lets, mut seen, mut has_all) = (Vec::new(), FxHashSet::default(), false);
        loop {
            for label in top.needed.take().into_iter().filter(|&label| seen.insert(label)) {
                if extent == Extent::Needed && !is_only_declared(label) {
                    top.is_all_needed.set(true);
                } else if extent != Extent::Definitions || !label.is_regular() {
                    pending.extend(indexes.get(label).into_iter().flatten());
                }
            }
            if top.is_all_needed.get()
                && extent != Extent::Definitions
                && !std::mem::replace(&mut has_all, true)
            {
                pending.extend(0..members.len());
            }
            if pending.is_empty() {
                break;
            }
            while let Some(index) = pending.pop() {
                if entries[index].is_none() {
                    entries[index] = Some(self.member(&members[index], shown, in_use.as_ref()));
                }
            }
            lets.extend(self.lets(&literals));
        }
        values.extend(self.other_fields(&members, shown, in_use.as_ref()));
        self.names.leave(&field_names);
        let printed =
            members.iter().zip(entries).filter_map(|(member, entry)| Some((member, entry?)));
        self.assembled(&literals, printed.collect(), lets, values)
    }
}
