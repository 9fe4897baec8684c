//! Calls whose arguments do not fit their function.

use super::labels::{pointing_at, shown};
use crate::dart::names::finding::Finding;
use crate::dart::names::hierarchy::Hierarchy;
use crate::dart::names::library::Declared;
use crate::dart::names::linker::Linker;
use crate::dart::names::outline::{BindingKind, Receiver, Reference};

pub(super) fn check_arguments(
    linker: &Linker,
    reference: &Reference,
    (callee, is_inherited): (&Declared, bool),
    findings: &mut Vec<Finding>,
) {
    let outline = linker.outline;
    let (Some((positional, _)), Some(signature), Some(at)) =
        (reference.arguments, &callee.get().signature, outline.path_of(reference).last())
    else {
        return;
    };
    let named =
        || outline.named_arguments(reference).iter().map(|&it| (outline.text(it), it.range));
    let may_accept = |function: &Declared| {
        function.get().signature.as_ref().is_none_or(|signature| {
            signature.accepts(
                &function.outline().symbols,
                positional.into(),
                named().map(|it| it.0),
            )
        })
    };
    if may_accept(callee) {
        return;
    }
    // Only types tell which supertype's signature is inherited, so all of them must refuse the call.
    if is_inherited {
        let hierarchy = Hierarchy::of(linker.loader, linker.declared(reference.container));
        let mut namesakes = hierarchy
            .members_named(callee.name(), usize::from(reference.receiver == Receiver::Super))
            .filter(|it| it.get().kind != BindingKind::Constructor);
        if hierarchy.is_open
            || namesakes.any(|it| !it.library.is_exact_for(outline) || may_accept(&it))
        {
            return;
        }
    }
    let (mut own, symbols) = (Vec::new(), &callee.outline().symbols);
    signature.check(symbols, (&shown(callee), at.range), positional.into(), named(), &mut own);
    findings.extend(own.into_iter().map(|it| pointing_at(outline, it, callee)));
}
