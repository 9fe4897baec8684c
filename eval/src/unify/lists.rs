//! Lists. An open one says what further elements must be, and a closed one that there are none:
//!
//! ```text
//! [1, ...int] & [_, 2]      [1, 2]
//! [1] & [1, 2]              a conflict
//! ```

use super::evaluator::Evaluator;
use super::fault::Outcome;
use super::vertex::{Conjunct, Site, Term};
use crate::codes;
use crate::ir::{Element, List, Presence, Span};
use crate::kinds::Kinds;

impl<'e> Evaluator<'e> {
    pub(super) fn add_list(&self, site: Site<'e>, list: &'e List, span: Span) -> Outcome<'e, ()> {
        let mut terms = Vec::with_capacity(list.elements.len());
        for element in &list.elements {
            match element {
                Element::Value(value) => terms.push(Term::Expr(value, site.env)),
                Element::Comprehension(inner) => terms.extend(
                    self.yielded(site, inner)?.into_iter().map(|(body, env)| Term::Expr(body, env)),
                ),
            }
        }
        self.add_elements(
            site,
            terms,
            list.rest.as_ref().map(|rest| Term::Expr(rest, site.env)),
            span,
        )
    }

    pub(super) fn add_elements(
        &self,
        site: Site<'e>,
        terms: Vec<Term<'e>>,
        rest: Option<Term<'e>>,
        span: Span,
    ) -> Outcome<'e, ()> {
        self.restrict(site, Kinds::LIST, None, span)?;
        let (vertex, context, length) = (site.vertex, site.context.inner(), terms.len());
        let (mut elements, (closed_length, rests)) =
            (vertex.elements(), vertex.body.read(|body| (body.closed_length, body.rests.clone())));
        if closed_length.is_some_and(|closed| length > closed)
            || rest.is_none() && length < elements.len()
        {
            let message =
                format!("a list of {} elements conflicts with one of {length}", elements.len());
            return self.refuse(vertex, span, codes::CONFLICT, &message);
        }
        while elements.len() < length {
            let element = self.new_arc(vertex, None);
            element.presence.set(Some(Presence::Regular));
            rests.iter().for_each(|(_, rest)| self.push(element, rest.term, rest.context));
            elements.push(element);
        }
        for (element, term) in
            elements.iter().zip(terms.into_iter().chain(rest.into_iter().cycle()))
        {
            self.push(element, term, context);
        }
        match rest {
            Some(term) => vertex
                .body
                .edit()
                .rests
                .push((length, Conjunct { term, context: context.optional() })),
            None => vertex.body.edit().closed_length = Some(length),
        }
        Ok(())
    }
}
