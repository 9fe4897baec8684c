//! The steps of an outline.

use std::ops::Range;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};
use tercet_syntax::{Diagnostic, SmolStr, TextRange};

use super::calculation::Calculation;
use super::name::{BindingKind, Key, Name, Reference};
use super::placement::{Block, Placed};
use super::signature::{Arguments, Signature};

#[derive(Default)]
pub(in crate::sass::names) struct Outline {
    pub(in crate::sass::names) steps: Vec<Step>,
    /// The steps of each stylesheet in the file. A component has one for each `<style>`.
    pub(in crate::sass::names) sheets: Vec<Range<usize>>,
    /// The numbers of the steps that assign with `!global`, in order.
    pub(in crate::sass::names) global_assignments: Vec<usize>,
    /// The names that `meta.variable-exists` and its like ask about.
    pub(in crate::sass::names) tested: FxHashSet<Key>,
    /// Whether it may declare more than the steps say: it has syntax errors, or is a template.
    pub(in crate::sass::names) is_incomplete: bool,
    /// Whether it has `@use` or `@forward`, and so does not see its importer's modules.
    pub(in crate::sass::names) has_modules: bool,
    /// Whether it asks for a function or a mixin by a name that is computed.
    pub(in crate::sass::names) has_computed_lookup: bool,
    /// The variables that the `$with` of a `meta.load-css` sets.
    pub(in crate::sass::names) configured_by_name: Vec<Key>,
    /// Whether such a `$with` is not written out, or has a key that is computed.
    pub(in crate::sass::names) has_computed_configuration: bool,
}

pub(in crate::sass::names) struct Step {
    pub(in crate::sass::names) op: Op,
    /// For an op that says so, the number of the first step after those that it governs.
    pub(in crate::sass::names) end: usize,
    /// Whether it may be passed over when the file or the callable that it is in is run.
    pub(in crate::sass::names) is_conditional: bool,
}

pub(in crate::sass::names) enum Op {
    Enter(Block),
    Leave,
    Read(Reference),
    Assign(Assignment),
    /// Governs the value of a `!default` assignment.
    Default(Key),
    /// Declares a parameter or a loop's variable.
    Bind(Name, BindingKind),
    /// Governs steps that may run again: a loop's, or a content block's.
    Repeat(Vec<Carried>),
    /// Governs the parameters and the body.
    Define(Name, Arc<Interface>),
    /// Governs the content block, if there is one.
    Call(Box<Call>),
    /// A name in a string, as in `meta.get-function("a")`, with no `$`.
    Lookup(Reference),
    /// A module whose members are all taken, or all of one kind, as in `meta.module-variables("a")`.
    Enumerate(Name, Option<BindingKind>),
    Use(Box<Use>),
    Forward(Box<Forward>),
    /// By the range of its URL.
    Import(TextRange),
    Place(Placed),
    /// What is wrong wherever it runs.
    Fault(Box<Diagnostic>),
}

pub(in crate::sass::names) struct Assignment {
    pub(in crate::sass::names) target: Reference,
    pub(in crate::sass::names) is_default: bool,
    pub(in crate::sass::names) is_global: bool,
}

/// A variable that a loop's body reads before it sets it, and so may have from the turn before.
pub(in crate::sass::names) struct Carried {
    pub(in crate::sass::names) name: Name,
    /// Whether the first turn is sure to read it.
    pub(in crate::sass::names) is_needed_at_once: bool,
}

/// What a caller must know of a mixin or function.
#[derive(Default)]
pub(in crate::sass::names) struct Interface {
    /// Only a built-in has more than one.
    pub(in crate::sass::names) overloads: Vec<Signature>,
    pub(in crate::sass::names) takes_content: bool,
    pub(in crate::sass::names) always_runs_content: bool,
    /// The arguments of each `@content` that is sure to run, with where it stands.
    pub(in crate::sass::names) content_calls: Vec<(Arguments, TextRange)>,
    /// What fails if the mixin is included outside all rules.
    pub(in crate::sass::names) fault_at_top: Option<Diagnostic>,
    /// Whether it is a built-in that is there only to fail, as `color.darken` is.
    pub(in crate::sass::names) is_withdrawn: bool,
}

pub(in crate::sass::names) struct Call {
    pub(in crate::sass::names) callee: Reference,
    pub(in crate::sass::names) arguments: Arguments,
    /// The parameters of the content block, if there is one.
    pub(in crate::sass::names) content: Option<Box<Signature>>,
    /// Whether it is a declaration's value, or an item of that.
    pub(in crate::sass::names) is_output: bool,
    pub(in crate::sass::names) calculation: Calculation,
}

pub(in crate::sass::names) struct Load {
    pub(in crate::sass::names) url: SmolStr,
    pub(in crate::sass::names) range: TextRange,
    /// The variables of `with`, each with whether it is `!default`.
    pub(in crate::sass::names) configured: Vec<(Name, bool)>,
}

pub(in crate::sass::names) struct Use {
    pub(in crate::sass::names) load: Load,
    /// `None` for `as *`.
    pub(in crate::sass::names) namespace: Option<Name>,
}

pub(in crate::sass::names) struct Forward {
    pub(in crate::sass::names) load: Load,
    pub(in crate::sass::names) prefix: SmolStr,
    pub(in crate::sass::names) filter: Filter,
}

/// `show` or `hide`. With neither, nothing is hidden.
#[derive(Default)]
pub(in crate::sass::names) struct Filter {
    pub(super) shows: bool,
    /// One with no `$` is here twice, as a mixin and as a function.
    pub(in crate::sass::names) names: Vec<Name>,
    pub(super) keys: IndexSet<Key, FxBuildHasher>,
}

impl Filter {
    pub(in crate::sass::names) fn allows(&self, key: &Key) -> bool {
        self.keys.contains(key) == self.shows
    }
}

impl Outline {
    /// Whether the files that load this one can bear on what is wrong with it.
    pub(in crate::sass::names) fn depends_on_context(&self) -> bool {
        self.steps.iter().any(|step| match step.op {
            Op::Read(_) | Op::Call(_) | Op::Import(_) => true,
            Op::Assign(ref assignment) => assignment.target.namespace.is_some(),
            Op::Forward(ref rule) => !rule.load.configured.is_empty(),
            Op::Place(placed) => placed.is_unusual(),
            _ => false,
        })
    }

    /// The variables that it sets with `!global`.
    pub(in crate::sass::names) fn set_globally(&self) -> impl Iterator<Item = &Name> {
        self.global_assignments.iter().filter_map(|&number| match &self.steps[number].op {
            Op::Assign(assignment) => Some(&assignment.target.name),
            _ => None,
        })
    }

    /// What it declares outside all blocks.
    pub(in crate::sass::names) fn top_level(&self) -> impl Iterator<Item = &Name> {
        let mut depth = 0_usize;
        self.steps.iter().filter_map(move |step| {
            match &step.op {
                Op::Enter(_) => depth += 1,
                Op::Leave => depth = depth.saturating_sub(1),
                Op::Define(name, _) if depth == 0 => return Some(name),
                Op::Assign(Assignment { target, .. })
                    if depth == 0 && target.namespace.is_none() =>
                {
                    return Some(&target.name);
                }
                _ => {}
            }
            None
        })
    }
}
