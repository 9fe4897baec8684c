//! The stylesheets in a file: itself, or the blocks of a component.

use std::borrow::Cow;

use tercet_syntax::sass::Sass;
use tercet_syntax::{Diagnostic, Language, Parse, Severity, TextSize};

use super::conventions::{components, old_compilers, plain_css, postcss, samples, sites};
use super::loads::{Parsed, syntax};
use crate::project::{Project, Unit};

pub(super) struct Sheet<'t> {
    /// What Sass is to parse. Each offset in it is that in the file, less `start`.
    pub(super) text: Cow<'t, str>,
    pub(super) start: TextSize,
    pub(super) language: Language,
    pub(super) options: tercet_syntax::Options,
    pub(super) is_template: bool,
    is_postcss: bool,
}

pub(super) fn syntax_options(project: &Project, unit: &Unit) -> tercet_syntax::Options {
    let mut options = unit.options().for_parser();
    options.sass_front_matter =
        unit.follows_conventions() && sites::jekyll(project, unit.directory()).is_some();
    options
}

pub(super) fn is_component(unit: &Unit) -> bool {
    !unit.is_language_stated && components::is_component(&unit.path)
}

/// Whether a `.css` file need only be CSS.
pub(super) fn is_lenient(unit: &Unit) -> bool {
    unit.follows_conventions() && unit.options().css_rules.is_none()
}

pub(super) fn sheets<'t>(project: &Project, unit: &Unit, text: &'t str) -> Vec<Sheet<'t>> {
    let sheet = |text, start: usize, language, is_postcss| {
        let (start, options) = (TextSize::new(start as u32), syntax_options(project, unit));
        Sheet { text, start, language, options, is_template: false, is_postcss }
    };
    if is_component(unit) {
        let blocks = components::blocks(&unit.path, text).into_iter().map(|block| {
            let written = &text[block.range.clone()];
            let text = if block.language == Language::Sass {
                components::unindented(written).into()
            } else {
                written.into()
            };
            sheet(text, block.range.start, block.language, block.is_postcss)
        });
        return blocks.collect();
    }
    let is_template =
        unit.follows_conventions() && sites::is_template(project, unit.directory(), text);
    let text = if is_template { sites::without_tags(text).into() } else { text.into() };
    vec![Sheet { is_template, ..sheet(text, 0, unit.language, false) }]
}

impl Sheet<'_> {
    pub(super) fn parse(&self, project: &Project, unit: &Unit) -> (Parse<Sass>, Parsed) {
        let kept = project.trees.kept(&unit.path, &self.text, self.language, &self.options);
        let parse = kept.and_then(|tree| tree.downcast()).unwrap_or_else(|| {
            tercet_syntax::sass::parse(&self.text, syntax(self.language), &self.options)
        });
        let parsed = Parsed::of(&self.text, &parse, syntax(self.language));
        (parse, parsed)
    }

    pub(super) fn check(&self, project: &Project, unit: &Unit) -> Vec<Diagnostic> {
        let strict = project.trees.check(&unit.path, &self.text, self.language, &self.options);
        self.judge(project, unit, &strict)
    }

    /// Those of the parser's diagnostics that hold for the file, with their places in it.
    pub(super) fn judge(
        &self,
        project: &Project,
        unit: &Unit,
        strict: &[Diagnostic],
    ) -> Vec<Diagnostic> {
        let mut diagnostics = match self.language {
            _ if self.is_template || strict.is_empty() => Vec::new(),
            Language::Css if is_lenient(unit) => {
                let has_plugins =
                    self.is_postcss || postcss::evidence(project, unit.directory()).is_some();
                plain_css::lenient(&self.text, &self.options, strict, has_plugins)
            }
            _ => strict.to_vec(),
        };
        for found in &mut diagnostics {
            if let Some(doubt) = found.is_error().then(|| self.doubt(project, unit)).flatten() {
                found.severity = Severity::Warning;
                found.notes.push(doubt);
            }
            let edits =
                found.fix.iter_mut().flat_map(|fix| &mut fix.edits).map(|edit| &mut edit.range);
            let labels = found.labels.iter_mut().map(|label| &mut label.range);
            labels.chain(edits).chain([&mut found.range]).for_each(|range| *range += self.start);
        }
        diagnostics
    }

    /// Why the project's build may not fail at a syntax error here, if there is a reason.
    fn doubt(&self, project: &Project, unit: &Unit) -> Option<String> {
        samples::kind(project, unit).map(samples::note).or_else(|| {
            (self.language == Language::Sass).then_some(())?;
            let compiler = old_compilers::asked_for(project, unit).filter(|it| it.is_libsass)?;
            Some(compiler.note(&unit.path))
        })
    }
}
