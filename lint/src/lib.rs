//! Lint rules with fixes for Dart, Sass and CUE, and the means to write more.
//!
//! A [`Linter`] has Tercet's own rules, and takes others that [`rule!`] declares:
//!
//! ```
//! use tercet_lint::resolve::{MemoryFileSystem, Options, Resolver};
//! use tercet_lint::syntax::{Diagnostic, NodeExt, sass};
//! use tercet_lint::{Context, Linter};
//!
//! tercet_lint::rule! {
//!     /// A `@debug` is left in a stylesheet.
//!     NO_DEBUG = "acme/no-debug", sass[DEBUG_RULE] => check;
//! }
//!
//! fn check(node: &sass::SyntaxNode, _: &Context) -> Option<Diagnostic> {
//!     Some(NO_DEBUG.warning(node, "`@debug` is left here").with_fix("remove it", node.remove()?))
//! }
//!
//! let files = MemoryFileSystem::from_iter([("/a.scss", "@debug 1;\na { top: 0 }\n")]);
//! let resolver = Resolver::new(files, Options::default());
//! let linter = Linter::new().with_rules([NO_DEBUG]);
//! assert_eq!(linter.lint(&resolver, "/a.scss").diagnostics[0].code, NO_DEBUG.code());
//! let plan = linter.plan_fixes(&resolver, ["/a.scss"]);
//! assert_eq!(plan.changes()[0].text, "a { top: 0 }\n");
//! ```
//!
//! This crate prints nothing and writes nothing.

mod context;
mod dart;
mod fixing;
mod imports;
mod linter;
mod rule;
mod sass;
mod selection;
mod tree;
mod unused_ignore;
mod walk;

pub use tercet_resolve as resolve;
pub use tercet_syntax as syntax;

pub use context::Context;
pub use dart::{UncheckedRules, keep_directives_sorted};
pub use linter::Linter;
#[doc(hidden)]
pub use rule::Visitor;
pub use rule::{Place, Rule};
