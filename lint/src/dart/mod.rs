//! Dart's rules, and what they share.

mod directives;
mod docs;
mod expressions;
mod library;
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
use tercet_syntax::dart::{Dart, Version};
use tercet_syntax::{Code, Diagnostic, TextRange};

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

/// The same for the file of `cx`. Most files have no `// ignore:`, and there one question for each rule is enough.
pub(crate) fn unignored_in(cx: &Context, mut found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let may_ignore =
        |comment: &str| comment.trim_start_matches('/').trim_start().starts_with("ignore");
    if found.is_empty() || cx.comments().iter().any(|it| may_ignore(cx.text_of(it))) {
        return unignored(cx.resolver(), cx.path(), cx.text(), found);
    }
    let mut samples = Vec::<Diagnostic>::new();
    for &Diagnostic { code, severity, .. } in &found {
        if !samples.iter().any(|it| it.code == code) {
            let mut sample = Diagnostic::warning(code, TextRange::default(), "");
            sample.severity = severity;
            samples.push(sample);
        }
    }
    let kept = unignored(cx.resolver(), cx.path(), "", samples);
    found.retain_mut(|finding| {
        let sample = kept.iter().find(|it| it.code == finding.code);
        sample.inspect(|it| finding.severity = it.severity).is_some()
    });
    found
}

/// Whether the file's language version is this one or later.
fn is_at_least(cx: &Context, major: u16, minor: u16) -> bool {
    let version = cx.shared(|| {
        let own = cx.parse().downcast::<Dart>().and_then(|it| it.tree().version_override());
        own.or(cx.resolver().syntax_options(cx.path()).dart_version).unwrap_or(Version::LATEST)
    });
    *version >= Version::new(major, minor)
}
