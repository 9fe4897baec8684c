//! Dart's rules, and what they share.

mod directives;
mod docs;
mod expressions;
mod locals;
mod naming;
mod options;
mod package;
mod removals;
mod rules;
mod sets;
mod shorthand;
mod strings;

use std::path::Path;

use tercet_resolve::Resolver;
use tercet_syntax::dart::Version;
use tercet_syntax::{Code, Diagnostic};

pub use directives::keep_directives_sorted;
pub use options::UncheckedRules;
pub(crate) use options::options;
pub(crate) use package::{PUBSPEC, Package, package_of};
pub(crate) use removals::{is_needless_directive, offer_removals};
pub(crate) use rules::ALL as SDK_RULES;
pub(crate) use shorthand::RULE as SHORTHAND_RULE;

use crate::Context;

/// What nearly every rule needs.
mod prelude {
    pub(super) use tercet_syntax::dart::SyntaxKind::*;
    pub(super) use tercet_syntax::dart::{SyntaxKind, SyntaxNode, SyntaxToken, ast};
    pub(super) use tercet_syntax::{AstNode, Diagnostic, Kind, NodeExt, TextEdit, TextRange};

    pub(super) use super::expressions::*;
    pub(super) use super::is_at_least;
    pub(super) use crate::tree::*;
    pub(super) use crate::{Context, rule};
}

/// `prefer_single_quotes` for `dart/prefer-single-quotes`.
pub(crate) fn sdk_name(code: Code) -> String {
    code.name().trim_start_matches("dart/").replace('-', "_")
}

/// The findings that neither an `// ignore:` nor `analyzer: errors:` turns off.
pub(crate) fn unignored(
    resolver: &Resolver,
    path: &Path,
    text: &str,
    found: Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    let names: Vec<_> = found.iter().map(|it| sdk_name(it.code)).collect();
    let named: Vec<_> = found.iter().zip(names.iter().map(String::as_str)).collect();
    resolver.unignored_dart_lints(path, text, &named)
}

/// Whether the file's language version is this one or later.
fn is_at_least(cx: &Context, major: u16, minor: u16) -> bool {
    let version = cx.shared(|| {
        let own = cx.parse().downcast().and_then(
            |it: tercet_syntax::Parse<tercet_syntax::dart::Dart>| it.tree().version_override(),
        );
        own.or(cx.resolver().syntax_options(cx.path()).dart_version).unwrap_or(Version::LATEST)
    });
    *version >= Version::new(major, minor)
}
