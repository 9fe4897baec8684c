//! Lists. An open one says what further elements must be, and a closed one that there are none:
//!
//! ```text
//! [1, ...int] & [_, 2]      [1, 2]
//! [1] & [1, 2]              a conflict
//! ```

use super::context::{Conjunct, Site, Term, Val};
use super::evaluator::Evaluator;
use super::fault::Outcome;
use super::vertex::{V, Vertex};
use crate::codes;
use crate::ir::{Element, Expr, List, Span};
use crate::kinds::Kinds;

impl<'e> Evaluator<'e> {
    pub(super) fn add_list(&self, site: Site<'e>, list: &'e List, span: Span) -> Outcome<'e, ()> {
        let mut terms = Vec::with_capacity(list.elements.len());
        for element in &list.elements {
            match element {
                Element::Value(value) => terms.push(Term::Expr(value, site.env)),
                Element::Comprehension(inner) => terms.extend(self.yielded(site, inner)?),
            }
        }
        let rest = list.rest.as_ref().map(|rest| Term::Expr(rest, site.env));
        self.add_elements(site, terms.into_iter(), rest, span)
    }

    pub(super) fn add_elements(
        &self,
        site: Site<'e>,
        terms: impl ExactSizeIterator<Item = Term<'e>>,
        rest: Option<Term<'e>>,
        span: Span,
    ) -> Outcome<'e, ()> {
        self.restrict(site, Kinds::LIST, None, span)?;
        let (vertex, body) = (site.vertex, self.body(site.vertex));
        let (known, length) = (body.elements.len(), terms.len());
        if body.is_closed_list.get() && length > known || rest.is_none() && length < known {
            let message = format!("a list of {length} elements conflicts with one of {known}");
            return self.refuse(vertex, span, codes::CONFLICT, &message);
        }
        for index in known..length {
            self.step(vertex)?;
            let element = self.new_arc(vertex, None, index as u32);
            body.rests.iter().for_each(|rest| self.push(element, rest.term, rest.context));
            body.elements.push_expecting(self.arena(), element, length - known);
        }
        let context = self.keep(site.context);
        for (element, term) in body.elements.iter().zip(terms) {
            self.push(element, term, context);
        }
        let Some(term) = rest else {
            body.is_closed_list.set(true);
            return Ok(());
        };
        let context = self.keep(site.context.optional());
        body.elements.iter().skip(length).for_each(|element| self.push(element, term, context));
        body.rests.push(self.arena(), Conjunct { term, context });
        Ok(())
    }

    pub(crate) fn list(&self, site: Site<'e>, values: Vec<Val<'e>>) -> V<'e> {
        self.unify(site, &[Term::List(self.keep_all(values))])
    }

    pub(super) fn slice(
        &self,
        site: Site<'e>,
        receiver: &'e Expr,
        [low, high]: &'e [Option<Box<Expr>>; 2],
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        let range = |length: usize| {
            let (low, high) = (self.slice_end(site, low, 0)?, self.slice_end(site, high, length)?);
            if low > high || high > length {
                let message = format!("a slice's ends must be ints from 0 to {length}, in order");
                return self.refuse(site.vertex, span, codes::OPERAND, &message);
            }
            Ok(low..high)
        };
        match self.concrete(site, receiver)? {
            Val::Bytes(bytes) => Ok(Val::Bytes(&bytes[range(bytes.len())?])),
            Val::Vertex(list) if list.kinds() == Kinds::LIST => {
                let elements = &self.body(list).elements;
                let taken = range(elements.len())?.filter_map(|index| elements.get(index));
                self.value_of(self.list(site, taken.map(Val::Vertex).collect()), span)
            }
            other => {
                let message = format!("a value that is {} cannot be sliced", other.kinds());
                self.refuse(site.vertex, span, codes::OPERAND, &message)
            }
        }
    }

    /// What is no index at all comes out as one that is too large.
    fn slice_end(
        &self,
        site: Site<'e>,
        written: &'e Option<Box<Expr>>,
        default: usize,
    ) -> Outcome<'e, usize> {
        let Some(written) = written else { return Ok(default) };
        let index = match self.concrete(site, written)? {
            Val::Number(number) => number.to_i64().and_then(|it| usize::try_from(it).ok()),
            _ => None,
        };
        Ok(index.unwrap_or(usize::MAX))
    }
}

impl<'e> Vertex<'e> {
    /// What further elements must be, if the list is open.
    pub(crate) fn rests(&self) -> impl Iterator<Item = Term<'e>> + use<'e> {
        let open = self.body.get().filter(|body| !body.is_closed_list.get());
        open.into_iter().flat_map(|body| body.rests.iter()).map(|rest| rest.term)
    }
}
