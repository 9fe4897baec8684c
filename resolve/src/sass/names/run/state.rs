//! Where a run is, and what it has found.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::{Diagnostic, SmolStr, TextRange};

use super::advice::{Advice, noted};
use super::environment::{Lookup, Modules, Scope, lookup};
use crate::model::Location;
use crate::project::{Loader, Unit};
use crate::sass::names::link::{Link, Links, Role};
use crate::sass::names::module::{Fault, Member, Module, Origin};
use crate::sass::names::outline::{BindingKind, Key, Name};
use crate::sass::names::stylesheet::Stylesheet;

/// What a run's root is to Sass.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::sass::names) enum Start {
    /// The file that it compiles.
    Entry,
    /// The target of `@use`, `@forward` or `meta.load-css`.
    Module,
    /// A file that something unseen may import.
    Partial,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::sass::names) enum Certainty {
    /// A name that the unseen importer of a [`Start::Partial`] would have to declare.
    Unjudged,
    /// It fails if it runs.
    Possible,
    Certain,
}

#[derive(Clone)]
pub(in crate::sass::names) struct Finding {
    pub(in crate::sass::names) diagnostic: Diagnostic,
    pub(in crate::sass::names) certainty: Certainty,
    /// The name that nothing declares, if that is the fault.
    pub(in crate::sass::names) undeclared: Option<Key>,
    /// Whether a note tells the cause, so that no other file need be named.
    pub(in crate::sass::names) is_explained: bool,
}

#[derive(Default)]
pub(in crate::sass::names) struct Outcome {
    /// Empty unless the root is a [`Start::Module`].
    pub(in crate::sass::names) module: Arc<Module>,
    /// By the file's real path.
    pub(in crate::sass::names) findings: FxHashMap<Arc<Path>, Vec<Finding>>,
    /// The names that only something unseen could declare.
    pub(in crate::sass::names) unjudged: FxHashSet<Key>,
}

/// Steps that are being taken.
pub(super) struct Frame {
    pub(super) sheet: Arc<Stylesheet>,
    /// Those that are left.
    pub(super) steps: Range<usize>,
    /// The index of its [`Modules`].
    pub(super) modules: usize,
    pub(super) purpose: Purpose,
    /// The steps before this one may not run, though they are not conditional by themselves.
    pub(super) doubtful_until: usize,
}

pub(super) enum Purpose {
    Root,
    /// With whether the file has [`Modules`] of its own.
    Import(bool),
    /// A body at its first certain call, with the caller's scopes, which it does not see.
    Call {
        hidden: Vec<Scope>,
        place: Location,
    },
    /// The body of this closure, at the end of its scope.
    Body(usize),
}

/// A callable, with what its body sees.
pub(super) struct Closure {
    pub(super) member: Arc<Member>,
    pub(super) sheet: Arc<Stylesheet>,
    pub(super) body: Range<usize>,
    pub(super) modules: usize,
    /// How many scopes it sees.
    pub(super) scopes: usize,
    pub(super) was_called: bool,
    /// The closures that are sure to call it.
    pub(super) callers: Vec<usize>,
}

pub(super) struct Run<'l> {
    pub(super) loader: &'l dyn Loader,
    pub(super) start: Start,
    pub(super) root: Arc<Stylesheet>,
    /// The module of a unit, which has been run before.
    pub(super) module_of: &'l dyn Fn(&Unit) -> Option<Arc<Module>>,
    pub(super) frame: Frame,
    pub(super) outer_frames: Vec<Frame>,
    /// Whether the present step runs whenever the root does, or in a body whenever that is called.
    pub(super) is_sure: bool,
    /// The first is the global one, and is always there.
    pub(super) scopes: Vec<Scope>,
    pub(super) modules: Vec<Modules>,
    pub(super) closures: Vec<Closure>,
    pub(super) configurable: FxHashMap<SmolStr, Arc<Member>>,
    /// Whether an import was not followed.
    pub(super) has_gap: bool,
    /// Whether the build puts text before the root, of which this run knows nothing.
    pub(super) is_injected: bool,
    pub(super) imported: FxHashSet<Arc<Path>>,
    /// How many more steps may be spent on files that are imported again.
    pub(super) allowance: usize,
    /// The callables of other modules whose faults have been reported.
    pub(super) blamed: FxHashSet<Origin>,
    /// The advice that was found for each undefined name. A search takes long, so they are few.
    pub(super) advised: FxHashMap<String, Option<Advice>>,
    pub(super) findings: FxHashMap<Arc<Path>, Vec<Finding>>,
    pub(super) unjudged: FxHashSet<Key>,
    /// `None` unless they are asked for.
    pub(super) links: Option<Links>,
}

impl Run<'_> {
    pub(super) fn depth(&self) -> usize {
        self.scopes.len() - 1
    }

    pub(super) fn scope(&mut self) -> &mut Scope {
        let depth = self.depth();
        &mut self.scopes[depth]
    }

    pub(super) fn own_modules(&self) -> &Modules {
        &self.modules[self.frame.modules]
    }

    pub(super) fn lookup(&self, key: &Key) -> Lookup {
        lookup(&self.scopes, self.own_modules(), key)
    }

    pub(super) fn push_frame(
        &mut self,
        sheet: Arc<Stylesheet>,
        steps: Range<usize>,
        modules: usize,
        purpose: Purpose,
    ) {
        let frame = Frame { sheet, steps, modules, purpose, doubtful_until: 0 };
        self.outer_frames.push(std::mem::replace(&mut self.frame, frame));
    }

    pub(super) fn doubt_until(&mut self, end: usize) {
        self.frame.doubtful_until = self.frame.doubtful_until.max(end);
    }

    /// Notes that the innermost scope may have anything from here on.
    pub(super) fn leave_gap(&mut self) {
        self.scope().gaps += 1;
        self.has_gap = true;
    }

    /// Whether what is found at this step counts. A call takes all of a body's steps, but looks only at those
    /// that are sure to run.
    pub(super) fn is_looking(&self) -> bool {
        self.is_sure || !matches!(self.frame.purpose, Purpose::Call { .. })
    }

    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        self.report_with(diagnostic, None, false);
    }

    pub(super) fn report_undeclared(
        &mut self,
        diagnostic: Diagnostic,
        key: &Key,
        advice: Option<Advice>,
    ) {
        let is_explained = matches!(advice, Some(Advice::Sure(_)));
        self.report_with(noted(diagnostic, advice), Some(key), is_explained);
    }

    fn report_with(
        &mut self,
        mut diagnostic: Diagnostic,
        undeclared: Option<&Key>,
        is_explained: bool,
    ) {
        if !self.is_looking() || self.frame.sheet.outline.is_incomplete {
            return;
        }
        let mut certainty = if self.is_sure { Certainty::Certain } else { Certainty::Possible };
        match &self.frame.purpose {
            // A warning stops nothing, and holds only if all contexts agree.
            Purpose::Call { .. } if !diagnostic.is_error() => return,
            _ if !diagnostic.is_error() => certainty = Certainty::Possible,
            &Purpose::Body(closure) if self.is_sure => {
                let (code, place) = (diagnostic.code, self.frame.sheet.location(diagnostic.range));
                _ = self.closures[closure].member.fault.set(Fault {
                    code,
                    message: diagnostic.message.clone(),
                    place,
                });
                certainty = Certainty::Possible;
            }
            Purpose::Call { place, .. } => {
                diagnostic = self.with_label(diagnostic, Some(place), "it is called here")
            }
            _ => {}
        }
        self.keep(Finding { diagnostic, certainty, undeclared: undeclared.cloned(), is_explained });
    }

    pub(super) fn keep(&mut self, finding: Finding) {
        self.findings.entry(self.frame.sheet.real_path.clone()).or_default().push(finding);
    }

    pub(super) fn with_label(
        &self,
        diagnostic: Diagnostic,
        place: Option<&Location>,
        message: &str,
    ) -> Diagnostic {
        match place {
            Some(place) if place.file == self.frame.sheet.path => {
                diagnostic.with_label(place.range, message)
            }
            Some(place) => diagnostic.with_label_in(&*place.file, place.range, message),
            None => diagnostic,
        }
    }

    pub(super) fn origin(&self, range: TextRange) -> Origin {
        Origin::Declared(self.frame.sheet.location(range))
    }

    pub(super) fn link(&mut self, name: &Name, role: Role, target: Option<&Origin>) {
        self.link_as(name.key.kind, name, role, target);
    }

    pub(super) fn link_as(
        &mut self,
        kind: BindingKind,
        name: &Name,
        role: Role,
        target: Option<&Origin>,
    ) {
        if self.is_looking()
            && let Some(links) = &mut self.links
        {
            let place = self.frame.sheet.location(name.range);
            links.all.insert(Link {
                place,
                name: name.written.clone(),
                kind,
                role,
                target: target.cloned(),
            });
        }
    }
}
