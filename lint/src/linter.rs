//! Decides which rules run on a file, runs them, and drops what is silenced.

use std::path::{Path, PathBuf};

use tercet_project::paths;
use tercet_project::settings::{Level, Settings, settings};
use tercet_resolve::{Report, Resolver};
use tercet_syntax::{Code, Diagnostic, Language};

use crate::context::Context;
use crate::dart::{self, UncheckedRules};
use crate::rule::{Rule, Visitor};
use crate::selection::Selection;
use crate::{imports, sass, unused_ignore, walk};

/// A set of rules, and the caller's choice among them.
///
/// A rule of the Dart SDK is enabled by `analysis_options.yaml`, and any other unless `tercet.toml` turns it off.
#[derive(Clone, Debug)]
pub struct Linter {
    /// Each with the name that enables it in `analysis_options.yaml`, if it is the SDK's.
    rules: Vec<(Rule, Option<String>)>,
    selection: Selection,
    pub(crate) applies_unsafe_fixes: bool,
}

impl Default for Linter {
    fn default() -> Self {
        Linter::new()
    }
}

impl Linter {
    /// A linter with all of Tercet's own rules.
    pub fn new() -> Self {
        let of_sdk = dart::SDK_RULES.iter().map(|rule| (*rule, Some(dart::sdk_name(rule.code()))));
        let others = [&[dart::SHORTHAND_RULE, unused_ignore::RULE], sass::RULES, imports::ALL];
        let rules = of_sdk.chain(others.into_iter().flatten().map(|rule| (*rule, None))).collect();
        Linter { rules, selection: Selection::default(), applies_unsafe_fixes: false }
    }

    /// Adds rules. Each takes the place of any rule with its code.
    #[must_use]
    pub fn with_rules(mut self, rules: impl IntoIterator<Item = Rule>) -> Self {
        for rule in rules {
            self.rules.retain(|(known, _)| known.code() != rule.code());
            self.rules.push((rule, None));
        }
        self
    }

    /// Reports only the warnings with these codes, and runs their rules whether or not `analysis_options.yaml`
    /// enables them. An area, such as `sass`, stands for all its codes.
    #[must_use]
    pub fn selecting(mut self, codes: impl IntoIterator<Item: Into<String>>) -> Self {
        self.selection.selected.extend(codes.into_iter().map(Into::into));
        self
    }

    /// Reports nothing with these codes or areas, even if they are selected.
    #[must_use]
    pub fn ignoring(mut self, codes: impl IntoIterator<Item: Into<String>>) -> Self {
        self.selection.ignored.extend(codes.into_iter().map(Into::into));
        self
    }

    /// Says whether [`plan_fixes`](Self::plan_fixes) also applies the fixes that could change what the code does.
    #[must_use]
    pub fn with_unsafe_fixes(self, applies_unsafe_fixes: bool) -> Self {
        Linter { applies_unsafe_fixes, ..self }
    }

    /// The code of each rule, enabled or not.
    pub fn codes(&self) -> impl Iterator<Item = Code> {
        self.rules.iter().map(|(rule, _)| rule.code())
    }

    /// What [`Resolver::lint`] finds in a file and what the rules find, less what is silenced.
    pub fn lint(&self, resolver: &Resolver, path: impl AsRef<Path>) -> Report {
        resolver.lint_unsilenced(path.as_ref(), |mut report| {
            let (path, text) = (&report.path, report.source.text());
            let settings = settings(resolver.project(), paths::directory(path));
            let rules = self.enabled(resolver, path, &settings);
            let found = self.visit(resolver, path, text, &settings, &rules);
            let was_visited = found.is_some();
            report.diagnostics.extend(found.into_iter().flatten());
            if report.diagnostics.iter().any(dart::is_needless_directive) {
                dart::offer_removals(resolver, path, &mut report.diagnostics);
            }
            let silencer = resolver.silencer(path, text);
            if was_visited && rules.iter().any(|rule| rule.code() == unused_ignore::RULE.code()) {
                let has_run = |name: &str| self.has_run(resolver, name, &rules);
                let unused = unused_ignore::check(&silencer, text, &report.diagnostics, has_run);
                report.diagnostics.extend(unused);
            }
            silencer.apply(&mut report.diagnostics);
            self.finish(report)
        })
    }

    /// The findings in each `pubspec.yaml` that is the nearest to one of the Dart `files`.
    pub fn lint_pubspecs(
        &self,
        resolver: &Resolver,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Vec<Report> {
        let directories = dart_directories(resolver, files);
        let packages = directories.iter().filter_map(|it| dart::package_of(resolver.project(), it));
        let mut packages: Vec<_> = packages.collect();
        packages.sort_by(|a, b| a.root.cmp(&b.root));
        packages.dedup_by(|a, b| a.root == b.root);
        let report = |package: &dart::Package| {
            let (path, mut found) = (package.root.join(dart::PUBSPEC), Vec::new());
            let settings = settings(resolver.project(), &package.root);
            for rule in self.enabled(resolver, &path, &settings) {
                if let Visitor::Pubspec(visit) = rule.visitor {
                    visit(&package.yaml, &mut found);
                }
            }
            let mut found = dart::unignored(resolver, &path, package.source.text(), found);
            settings.set_levels(&mut found);
            self.finish(Report::new(path, package.source.clone(), found))
        };
        packages.iter().map(|it| report(it)).filter(|it| !it.diagnostics.is_empty()).collect()
    }

    /// What the `analysis_options.yaml` of the Dart `files` ask for, and this linter does not check.
    pub fn unchecked_rules(
        &self,
        resolver: &Resolver,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> UncheckedRules {
        let is_known = |name: &str| self.rules.iter().any(|(_, own)| own.as_deref() == Some(name));
        UncheckedRules::in_directories(resolver, &dart_directories(resolver, files), is_known)
    }

    fn finish(&self, mut report: Report) -> Report {
        report.diagnostics.retain(|found| self.selection.keeps(found));
        report.diagnostics.sort_by_key(|found| found.range.start());
        report
    }

    fn enabled(&self, resolver: &Resolver, path: &Path, settings: &Settings) -> Vec<Rule> {
        let is_dart = resolver.language(path) == Language::Dart || path.ends_with(dart::PUBSPEC);
        let options = (is_dart && settings.options.follows_conventions())
            .then(|| dart::options(resolver, paths::directory(path)));
        let is_enabled = |(rule, sdk_name): &&(Rule, Option<String>)| {
            let level = settings.levels.get(rule.code().name());
            let by_options = |name| options.as_ref().is_some_and(|it| it.enables(name));
            let by_project = || level.is_some() || sdk_name.as_deref().is_none_or(by_options);
            !matches!(level, Some(Level::Off))
                && self.selection.enables(rule.code()).unwrap_or_else(by_project)
        };
        self.rules.iter().filter(is_enabled).map(|(rule, _)| *rule).collect()
    }

    /// `None` if the file has no sound tree to visit.
    fn visit(
        &self,
        resolver: &Resolver,
        path: &Path,
        text: &str,
        settings: &Settings,
        rules: &[Rule],
    ) -> Option<Vec<Diagnostic>> {
        let (language, options) = (resolver.language(path), resolver.syntax_options(path));
        let parse = resolver.project().trees.parse(path, text, language, &options);
        if parse.has_errors() || resolver.stated_language(path).is_none() {
            return None;
        }
        let context = Context::new(resolver, (path, text, &parse), settings, rules);
        let found = walk::findings(&context, language, rules);
        Some(match language {
            Language::Dart => dart::unignored_in(&context, found),
            _ => found,
        })
    }

    /// Whether a finding with the code `name` would have been made, had there been one to make.
    fn has_run(&self, resolver: &Resolver, name: &str, enabled: &[Rule]) -> bool {
        match self.codes().any(|code| code.name() == name) {
            true => enabled.iter().any(|rule| rule.code().name() == name),
            // Evaluation reports codes of CUE, and another program may have rules of its own.
            false => !name.starts_with("cue/") && resolver.is_code_of_check(name),
        }
    }
}

fn dart_directories(
    resolver: &Resolver,
    files: impl IntoIterator<Item: AsRef<Path>>,
) -> Vec<PathBuf> {
    let files = files.into_iter().filter(|file| resolver.language(file) == Language::Dart);
    let directory = |file| paths::directory(&resolver.absolute(file)).to_owned();
    let mut directories: Vec<_> = files.map(directory).collect();
    directories.dedup();
    directories
}
