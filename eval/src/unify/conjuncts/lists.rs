//! Lists. An open list says what further elements must be, and a closed list that there are none:
//!
//! ```text
//! [1, ...int] & [_, 2]      [1, 2]
//! [1] & [1, 2]              a conflict
//! ```

use crate::codes;
use crate::ir::{Element, Expr, List, Span};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Conjunct, Outcome, Site, Term, V, Val};

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn add_list(
        &self,
        site: Site<'e>,
        list: &'e List,
        span: Span,
    ) -> Outcome<'e, ()> {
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

    pub(in crate::unify) fn add_elements(
        &self,
        site: Site<'e>,
        terms: impl ExactSizeIterator<Item = Term<'e>>,
        rest: Option<Term<'e>>,
        span: Span,
    ) -> Outcome<'e, ()> {
        self.restrict(site, Kinds::LIST, span)?;
        let vertex = site.vertex;
        let (known, length) = (vertex.each_element().len(), terms.len());
        if vertex.is_closed_list() && length > known || rest.is_none() && length < known {
            let message = format!("a list of {length} elements conflicts with one of {known}");
            return self.refuse(vertex, span, codes::CONFLICT, &message);
        }
        let context = self.store.keep(site.context);
        for (index, term) in terms.enumerate() {
            self.budget.step(vertex)?;
            match vertex.element(index) {
                Some(element) => self.push(element, Conjunct { term, context }),
                None => vertex.add_element(self.store, Conjunct { term, context }, length - index),
            }
        }
        let Some(term) = rest else {
            vertex.close_list(self.store);
            return Ok(());
        };
        let context = self.store.keep(site.context.optional());
        vertex
            .each_element()
            .skip(length)
            .for_each(|element| self.push(element, Conjunct { term, context }));
        vertex.add_rest(self.store, Conjunct { term, context });
        Ok(())
    }

    pub(crate) fn list(&self, site: Site<'e>, values: Vec<Val<'e>>) -> V<'e> {
        self.unify(site, &[Term::List(self.store.keep_all(values))])
    }

    pub(in crate::unify) fn slice(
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
                let taken =
                    range(list.each_element().len())?.filter_map(|index| list.element(index));
                self.value_of(self.list(site, taken.map(Val::Vertex).collect()), span)
            }
            other => {
                let message = format!("a value that is {} cannot be sliced", other.kinds());
                self.refuse(site.vertex, span, codes::OPERAND, &message)
            }
        }
    }

    /// A value that is no index at all comes out as an index that is too large.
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
