//! Takes a run's steps, one after another.

use std::sync::Arc;

use super::environment::{Modules, Scope};
use super::state::{Frame, Outcome, Purpose, Run, Start};
use crate::project::{Loader, Unit};
use crate::sass::names::link::{Links, Role};
use crate::sass::names::module::Module;
use crate::sass::names::outline::{Op, Outline, Place};
use crate::sass::names::stylesheet::{Target, stylesheet};
use crate::sass::prelude::{Prelude, prelude};

/// Records `links` if it is given any. The modules that `unit` needs have been run, and `module_of` has them.
pub(super) fn run(
    loader: &dyn Loader,
    (unit, start): &(Unit, Start),
    module_of: &dyn Fn(&Unit) -> Option<Arc<Module>>,
    links: &mut Option<Links>,
) -> Outcome {
    let root = stylesheet(loader, unit);
    let frame = |steps| Frame {
        sheet: root.clone(),
        steps,
        modules: 0,
        purpose: Purpose::Root,
        doubtful_until: 0,
    };
    let mut run = Run {
        loader,
        start: *start,
        root: root.clone(),
        module_of,
        frame: frame(0..0),
        outer_frames: Vec::new(),
        is_sure: true,
        scopes: Vec::new(),
        modules: Vec::new(),
        closures: Vec::new(),
        configurable: Default::default(),
        has_gap: false,
        is_injected: false,
        imported: Default::default(),
        allowance: 1 << 16,
        blamed: Default::default(),
        advised: Default::default(),
        findings: Default::default(),
        unjudged: Default::default(),
        links: links.take(),
    };
    let prelude = if *start == Start::Entry { prelude(loader, unit) } else { Prelude::default() };
    let mut module = Module { is_open: root.outline.is_incomplete, ..Module::default() };
    for steps in &root.outline.sheets {
        run.frame = frame(steps.clone());
        run.begin(&prelude);
        run.finish();
        run.link_what_gaps_see();
        if *start == Start::Module {
            run.spread_faults();
            module = run.exports();
        }
    }
    *links = run.links;
    Outcome { module: Arc::new(module), findings: run.findings, unjudged: run.unjudged }
}

impl Run<'_> {
    /// Sets out what one of the root's stylesheets sees at its start.
    fn begin(&mut self, prelude: &Prelude) {
        let (is_partial, outline) = (self.start == Start::Partial, self.root.outline.clone());
        self.scopes = vec![Scope::root(if is_partial { Place::UNKNOWN } else { Place::TOP })];
        self.scopes[0].gaps = usize::from(is_partial || prelude.is_injected);
        self.is_injected = prelude.is_injected;
        if prelude.is_incomplete || outline.is_incomplete {
            self.leave_gap();
        }
        let mut modules = Modules::default();
        // How a prelude is loaded is not known, nor under what namespace.
        modules.has_unseen_namespaces = is_partial && !outline.has_modules
            || prelude.is_injected
            || prelude.is_incomplete
            || !prelude.files.is_empty()
            || outline.is_incomplete;
        (self.modules, self.is_sure) = (vec![modules], true);
        self.import(&prelude.files, true);
    }

    fn finish(&mut self) {
        let mut outline = self.frame.sheet.outline.clone();
        while self.advance(&outline) {
            if !Arc::ptr_eq(&outline, &self.frame.sheet.outline) {
                outline = self.frame.sheet.outline.clone();
            }
        }
    }

    /// Does the next thing, if there is any. `outline` is the present frame's.
    fn advance(&mut self, outline: &Outline) -> bool {
        let Some(number) = self.frame.steps.clone().next() else { return self.end_frame() };
        let step = &outline.steps[number];
        if matches!(step.op, Op::Leave) && self.start_pending_body() {
            return true;
        }
        self.frame.steps.start += 1;
        self.is_sure = !step.is_conditional && number >= self.frame.doubtful_until;
        match &step.op {
            Op::Enter(block) => {
                let inner = self.scope().inner(*block);
                self.scopes.push(inner);
            }
            Op::Leave => _ = self.scopes.pop(),
            Op::Read(reference) => _ = self.resolve(reference, Role::Use),
            Op::Assign(assignment) => self.assign(assignment),
            Op::Default(key) if self.needs_default(key) => {}
            Op::Default(_) => self.doubt_until(step.end),
            Op::Bind(name, kind) => self.bind(name, *kind),
            Op::Repeat(carried) => {
                self.reserve_globals(number..step.end);
                carried.iter().for_each(|it| self.carry(it));
            }
            Op::Define(name, interface) => {
                self.frame.steps.start = step.end;
                // Only a broken file defines one callable in another, and once is enough for that.
                if !matches!(self.frame.purpose, Purpose::Call { .. }) {
                    self.define(name, interface, number + 1..step.end);
                }
            }
            Op::Call(call) => self.call(call, step.end),
            Op::Lookup(reference) => self.look_up_quietly(reference),
            Op::Enumerate(namespace, kind) => self.enumerate(namespace, *kind),
            Op::Use(rule) => self.use_module(rule),
            Op::Forward(rule) => self.forward(rule),
            Op::Import(url) => match self.frame.sheet.clone().target(*url) {
                Some(Target::Imported(units)) => self.import(units, false),
                _ => self.leave_gap(),
            },
            Op::Place(placed) => {
                if let Some(fault) = self.scope().place.refuses(*placed) {
                    self.report(fault);
                }
            }
            Op::Fault(fault) => self.report((**fault).clone()),
        }
        true
    }

    fn start_pending_body(&mut self) -> bool {
        let Some(number) = self.scope().pending.pop() else { return false };
        let closure = &self.closures[number];
        self.push_frame(
            closure.sheet.clone(),
            closure.body.clone(),
            closure.modules,
            Purpose::Body(number),
        );
        true
    }

    /// Whether there is more to do.
    fn end_frame(&mut self) -> bool {
        if matches!(self.frame.purpose, Purpose::Root) && self.start_pending_body() {
            return true;
        }
        match &mut self.frame.purpose {
            Purpose::Root | Purpose::Import(_) => self.end_file(),
            Purpose::Call { hidden, .. } => self.scopes.append(hidden),
            Purpose::Body(_) => {}
        }
        self.outer_frames.pop().map(|outer| self.frame = outer).is_some()
    }
}
