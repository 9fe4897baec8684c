//! Appends steps to an outline, and fills in what only later steps tell.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::{Diagnostic, SmolStr, TextRange};

use super::name::{Name, Reference};
use super::placement::Place;
use super::signature::{Arguments, Rest, Signature};
use super::steps::{Assignment, Carried, Interface, Op, Outline, Step};

#[derive(Default)]
pub(super) struct Writer {
    pub(super) outline: Outline,
    /// The steps that govern the next, innermost last.
    open: Vec<usize>,
    blocks: usize,
    flow: Flow,
    loops: Vec<Loop>,
    /// The flow around each callable that is being written.
    outer_flows: Vec<Flow>,
    /// The step that last read each variable, and how deep in doubt that was.
    last_reads: FxHashMap<SmolStr, (usize, usize)>,
}

/// What is known of the file's top level or of one callable's body.
#[derive(Default)]
struct Flow {
    conditions: usize,
    may_have_returned: bool,
    has_content: bool,
    /// Those that are sure to run.
    content_calls: Vec<(Arguments, TextRange)>,
    /// How many steps were open where it began.
    open: usize,
}

struct Loop {
    step: usize,
    blocks: usize,
    assigned: FxHashSet<SmolStr>,
}

impl Writer {
    pub(super) fn push(&mut self, op: Op) {
        let number = self.outline.steps.len();
        match &op {
            Op::Enter(_) => self.blocks += 1,
            Op::Leave => self.blocks -= 1,
            Op::Read(Reference { namespace: None, name }) if !self.open.is_empty() => {
                self.last_reads.insert(name.key.text.clone(), (number, self.doubts()));
            }
            Op::Assign(Assignment { is_global: true, .. }) => {
                self.outline.global_assignments.push(number);
            }
            Op::Assign(Assignment { target: Reference { namespace: None, name }, .. }) => {
                self.carry(name);
            }
            _ => {}
        }
        let is_conditional = self.is_conditional();
        self.outline.steps.push(Step { op, end: number + 1, is_conditional });
    }

    /// Pushes an op that governs all until [`close`](Self::close).
    pub(super) fn open(&mut self, op: Op) {
        let step = self.outline.steps.len();
        let (is_loop, is_callable) = (matches!(op, Op::Repeat(_)), matches!(op, Op::Define(..)));
        self.push(op);
        self.open.push(step);
        if is_loop {
            self.loops.push(Loop { step, blocks: self.blocks, assigned: FxHashSet::default() });
        } else if is_callable {
            let inner = Flow { open: self.open.len(), ..Flow::default() };
            self.outer_flows.push(std::mem::replace(&mut self.flow, inner));
        }
    }

    pub(super) fn close(&mut self) {
        let Some(step) = self.open.pop() else { return };
        self.outline.steps[step].end = self.outline.steps.len();
        self.loops.pop_if(|it| it.step == step);
    }

    /// Closes the definition of a callable, whose last parameter is `rest` if that takes any more.
    pub(super) fn close_callable(&mut self, mut signature: Signature, rest: Option<Name>) {
        let (Some(&step), Some(outer)) = (self.open.last(), self.outer_flows.pop()) else { return };
        self.close();
        let flow = std::mem::replace(&mut self.flow, outer);
        if let Some(rest) = rest {
            // Sass refuses the keywords that a body does not look at.
            let is_read = self.last_reads.get(&rest.key.text).is_some_and(|&(read, _)| read > step);
            signature.rest = if is_read { Rest::Any } else { Rest::Positional };
        }
        let interface = Interface {
            overloads: vec![signature],
            takes_content: flow.has_content,
            always_runs_content: !flow.content_calls.is_empty(),
            content_calls: flow.content_calls,
            fault_at_top: fault_at_top(self.outline.steps.get(step + 2..).unwrap_or_default()),
            is_withdrawn: false,
        };
        if let Op::Define(_, slot) = &mut self.outline.steps[step].op {
            *slot = Arc::new(interface);
        }
    }

    pub(super) fn begin_condition(&mut self) {
        self.flow.conditions += 1;
    }

    pub(super) fn end_condition(&mut self) {
        self.flow.conditions -= 1;
    }

    pub(super) fn note_return(&mut self) {
        self.flow.may_have_returned = true;
    }

    pub(super) fn note_content(&mut self, arguments: Arguments, range: TextRange) {
        // Each call of the mixin is compared with all of them.
        const MOST_KEPT: usize = 8;
        self.flow.has_content = true;
        let is_sure = !self.is_conditional() && self.open.len() == self.flow.open;
        if is_sure && self.flow.content_calls.len() < MOST_KEPT {
            self.flow.content_calls.push((arguments, range));
        }
    }

    fn is_conditional(&self) -> bool {
        self.flow.conditions > 0 || self.flow.may_have_returned
    }

    fn doubts(&self) -> usize {
        self.flow.conditions + self.open.len()
    }

    /// Notes that `name` is set here. All turns of a loop share one scope, so `$last` is defined in
    /// `@each $i in 1 2 { @if $i == 2 { @debug $last; } $last: $i; }`.
    fn carry(&mut self, name: &Name) {
        let doubts = self.doubts();
        if let Some(own) = self.loops.last_mut().filter(|it| it.blocks == self.blocks)
            && own.assigned.insert(name.key.text.clone())
            && let Some(&(read, doubts_of_read)) = self.last_reads.get(&name.key.text)
            && read > own.step
            && let Op::Repeat(carried) = &mut self.outline.steps[own.step].op
        {
            carried
                .push(Carried { name: name.clone(), is_needed_at_once: doubts_of_read <= doubts });
        }
    }
}

/// The first of a body's steps that is sure to fail outside all rules.
fn fault_at_top(body: &[Step]) -> Option<Diagnostic> {
    let mut places = vec![Place::TOP];
    body.iter().find_map(|step| {
        match step.op {
            Op::Enter(block) => places.push(places.last()?.within(block)),
            Op::Leave => _ = places.pop(),
            Op::Place(placed) if !step.is_conditional => return places.last()?.refuses(placed),
            _ => {}
        }
        None
    })
}
