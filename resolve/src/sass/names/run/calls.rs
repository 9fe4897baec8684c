//! The steps that define and call mixins and functions.

use std::ops::Range;
use std::sync::Arc;

use tercet_syntax::Diagnostic;

use super::environment::{Lookup, Slot};
use super::state::{Closure, Purpose, Run};
use crate::model::{Location, codes};
use crate::sass::names::link::Role;
use crate::sass::names::module::{Fault, Member, Origin};
use crate::sass::names::outline::{BindingKind, Calculation, Call, Interface, Name, Place};
use crate::sass::names::{built_in, css_functions};

impl Run<'_> {
    pub(super) fn define(&mut self, name: &Name, interface: &Arc<Interface>, body: Range<usize>) {
        self.reserve_globals(body.clone());
        let owner = Some(self.root.real_path.clone());
        let member = Member::new(self.origin(name.range), owner, Some(interface.clone()));
        let closure = self.closures.len();
        self.closures.push(Closure {
            member: member.clone(),
            sheet: self.frame.sheet.clone(),
            body,
            modules: self.frame.modules,
            scopes: self.scopes.len(),
            was_called: false,
            callers: Vec::new(),
        });
        self.scope().pending.push(closure);
        let earlier = self.scope().fill(&name.key, member.clone(), Some(closure));
        let first = earlier.map_or(member, |slot| slot.member);
        self.link(name, Role::Declaration { is_top_level: self.depth() == 0 }, Some(&first.origin));
    }

    /// `end` is the step after the content block.
    pub(super) fn call(&mut self, call: &Call, end: usize) {
        let callee = &call.callee;
        let found = match callee.name.key.kind {
            BindingKind::Function if callee.namespace.is_none() => self.bare_function(call),
            _ => self.resolve(callee, Role::Use),
        };
        let known = found.as_ref().filter(|(_, is_certain)| *is_certain);
        let known = known.and_then(|(slot, _)| Some((slot, slot.member.interface.as_ref()?)));
        if !known.is_some_and(|(_, interface)| interface.always_runs_content) {
            self.doubt_until(end);
        }
        if let Some((slot, _)) = &found {
            self.link_keywords(call, &slot.member);
        }
        let Some((slot, interface)) = known else { return };
        match self.misuse(call, &slot.member, interface) {
            // A function of that name in a stylesheet that is not loaded would hide the built-in.
            Some(fault) if matches!(slot.member.origin, Origin::BuiltIn(None, _)) => {
                self.report_undeclared(fault, &callee.name.key, None);
            }
            Some(fault) => self.report(fault),
            None if self.is_sure => self.follow(call, slot),
            None => {}
        }
    }

    /// A function of the user's hides a calculation and a built-in, from where it is defined. Any other
    /// name is CSS's.
    fn bare_function(&mut self, call: &Call) -> Option<(Slot, bool)> {
        let name = &call.callee.name;
        let is_certain = match self.lookup(&name.key) {
            Lookup::Undefined => true,
            Lookup::Unknown => false,
            found => {
                let found = self.judge(name, found);
                self.link_to(name, Role::Use, found.as_ref().map(|(slot, _)| slot));
                return found;
            }
        };
        let is_calculation = !matches!(call.calculation, Calculation::No);
        let member = built_in::global().members.get(&name.key).filter(|_| !is_calculation);
        self.link(name, Role::Attempt, member.map(|it| &it.origin));
        match &call.calculation {
            // Libraries define `rem` and `pow`, but one that defined `calc` would break all CSS.
            Calculation::Invalid(fault) if name.written == "calc" => self.report((**fault).clone()),
            Calculation::Invalid(fault) if is_certain => {
                self.report_undeclared((**fault).clone(), &name.key, None);
            }
            Calculation::No if is_certain && member.is_none() && !self.is_guarded(name) => {
                self.css_function(call)
            }
            Calculation::No if member.is_none() && !css_functions::contains(&name.written) => {
                self.leave_unjudged(codes::SASS_UNKNOWN_FUNCTION, name);
            }
            _ => {}
        }
        Some((Slot { member: member?.clone(), closure: None, gaps: 0 }, is_certain))
    }

    /// A call that Sass leaves in the CSS. One that only goes there may be for a later tool, but one whose result
    /// Sass works on is hardly meant so.
    fn css_function(&mut self, call: &Call) {
        let (name, has_keywords) = (&call.callee.name, !call.arguments.named.is_empty());
        if !has_keywords && css_functions::contains(&name.written) {
            return;
        }
        let advice = self.advice_for_bare_name(name);
        if has_keywords {
            let message = format!(
                "the function `{name}` is not defined, and CSS's take no keyword arguments"
            );
            let found = Diagnostic::error(codes::SASS_UNDEFINED, name.range, message);
            self.report_undeclared(found, &name.key, advice);
        } else if advice.is_some() || !call.is_output {
            let message = format!(
                "the function `{name}` is not defined, so Sass takes the call for plain CSS"
            );
            let found = Diagnostic::warning(codes::SASS_UNKNOWN_FUNCTION, name.range, message);
            self.report_undeclared(found, &name.key, advice);
        }
    }

    fn link_keywords(&mut self, call: &Call, member: &Member) {
        let (Some(place), Some(interface)) = (member.declaration(), &member.interface) else {
            return;
        };
        for name in &call.arguments.named {
            if let Some(range) = interface.overloads.iter().find_map(|it| it.declaration(name)) {
                let parameter = Origin::Declared(Location { file: place.file.clone(), range });
                self.link_as(BindingKind::Parameter, name, Role::Mention, Some(&parameter));
            }
        }
    }

    /// What is wrong with the call itself.
    fn misuse(&self, call: &Call, member: &Member, interface: &Interface) -> Option<Diagnostic> {
        let Call { callee, arguments, .. } = call;
        let error = |code, message: String| Diagnostic::error(code, callee.range(), message);
        let declared = |found| self.with_label(found, member.declaration(), "it is defined here");
        if interface.is_withdrawn {
            let message = format!("`sass:color` has no function `{}`", callee.name);
            return Some(
                error(codes::SASS_UNKNOWN_MEMBER, message).with_note("use its `adjust` or `scale`"),
            );
        }
        if interface.overloads.iter().all(|it| it.misfit(arguments).is_some()) {
            let meant = interface.overloads.iter().min_by_key(|it| it.distance(arguments))?;
            return Some(declared(meant.explain(meant.misfit(arguments)?, callee, arguments)));
        }
        if call.content.is_some() && !interface.takes_content {
            let message =
                format!("the mixin `{callee}` takes no content block, since it has no `@content`");
            return Some(declared(error(codes::SASS_CONTENT, message)));
        }
        if let Some(block) = &call.content
            && let Some((_, range)) =
                interface.content_calls.iter().find(|(passed, _)| block.misfit(passed).is_some())
        {
            let message =
                format!("the content block does not take the arguments that `{callee}` passes it");
            let found = error(codes::SASS_CONTENT, message)
                .with_note("the block's parameters are declared with `using (...)`");
            let place = Location { file: member.declaration()?.file.clone(), range: *range };
            return Some(self.with_label(found, Some(&place), "they are passed here"));
        }
        let fault = interface
            .fault_at_top
            .as_ref()
            .filter(|_| self.scopes[self.depth()].place == Place::TOP)?;
        let place = Location { file: member.declaration()?.file.clone(), range: fault.range };
        let found = error(fault.code, format!("`{callee}` cannot be included outside a rule"));
        Some(self.with_label(found, Some(&place), &fault.message))
    }

    /// Looks for what a call that is sure to happen runs into.
    fn follow(&mut self, call: &Call, slot: &Slot) {
        match (slot.closure, slot.member.fault.get(), &self.frame.purpose) {
            (Some(callee), _, &Purpose::Body(caller)) => self.closures[callee].callers.push(caller),
            (None, Some(fault), &Purpose::Body(caller)) => {
                _ = self.closures[caller].member.fault.set(fault.clone())
            }
            (Some(callee), ..) => {
                let closure = &mut self.closures[callee];
                if !std::mem::replace(&mut closure.was_called, true) {
                    let (sheet, body, modules) =
                        (closure.sheet.clone(), closure.body.clone(), closure.modules);
                    let hidden = self.scopes.split_off(closure.scopes.min(self.scopes.len()));
                    let place = self.frame.sheet.location(call.callee.range());
                    self.push_frame(sheet, body, modules, Purpose::Call { hidden, place });
                }
            }
            (None, Some(Fault { code, message, place }), _) => {
                if self.blamed.insert(slot.member.origin.clone()) {
                    let callee = &call.callee;
                    let found = Diagnostic::error(
                        *code,
                        callee.range(),
                        format!("`{callee}` fails: {message}"),
                    );
                    self.report(self.with_label(found, Some(place), "here"));
                }
            }
            (None, None, _) => {}
        }
    }

    /// Gives each callable the fault of one that it is sure to call.
    pub(super) fn spread_faults(&self) {
        let mut faulty: Vec<_> =
            self.closures.iter().filter(|it| it.member.fault.get().is_some()).collect();
        while let Some(callee) = faulty.pop() {
            let Some(fault) = callee.member.fault.get() else { continue };
            let callers = callee.callers.iter().map(|&caller| &self.closures[caller]);
            faulty.extend(callers.filter(|caller| caller.member.fault.set(fault.clone()).is_ok()));
        }
    }
}
