//! The style in force for a file. A flag wins over `tercet.toml`, and that over the official tool's own settings.

use std::path::Path;

use tercet_format::{Error, cue, dart, sass};
use tercet_project::paths;
use tercet_project::settings::{self, Settings};
use tercet_resolve::{Origin, Resolver, Setting};
use tercet_syntax::Language;

use super::stylesheet_options::{self, Layer};
use super::{dart_options, editorconfig, prettier};

/// What the caller sets for all files.
#[derive(Clone, Debug, Default)]
pub struct Flags {
    /// The number of columns that a line should fit in.
    pub line_width: Option<u16>,
    /// Whether to simplify CUE, as `cue fmt -s` does.
    pub simplifies: bool,
    /// Whether a trailing comma keeps a Dart list split.
    pub trailing_commas: Option<dart::TrailingCommas>,
}

/// A language, and the style for it.
#[derive(Clone, Debug)]
pub enum Style {
    /// CUE.
    Cue(cue::Style),
    /// Dart.
    Dart(dart::Style),
    /// SCSS, CSS or the indented syntax.
    Stylesheet(sass::Syntax, sass::Style),
}

/// Why a file is left as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exemption {
    /// `.prettierignore`, or `exclude` in `[format]`, covers it.
    Ignored,
    /// It is no stylesheet until a site generator has filled it in.
    Template,
    /// It is Dart before 3.7, for which `dart format` has another style.
    OldDart,
    /// Its name is not of a language that has a formatter. A component such as a `.vue` file is such a file.
    OtherLanguage,
    /// A file of settings that bears on it is broken, and is reported among the manifests.
    BrokenSettings,
}

impl Style {
    /// `text` in this style.
    pub fn format(&self, text: &str) -> Result<String, Error> {
        match self {
            Style::Cue(style) => cue::format(text, style),
            Style::Dart(style) => dart::format(text, style),
            Style::Stylesheet(syntax, style) => sass::format(text, *syntax, style),
        }
    }
}

/// The style of the file at the absolute `path`, which holds `text`.
pub fn style(
    resolver: &Resolver,
    path: &Path,
    text: &str,
    flags: &Flags,
) -> Result<Style, Exemption> {
    let (style, _) = find(resolver, path, flags)?;
    match &style {
        Style::Dart(style) if dart_options::has_old_style(style, text) => Err(Exemption::OldDart),
        _ if resolver.is_template(path, text) => Err(Exemption::Template),
        _ => Ok(style),
    }
}

/// The style of the file at the absolute `path`, as settings with their origins.
pub fn describe(resolver: &Resolver, path: &Path) -> Vec<Setting> {
    match find(resolver, path, &Flags::default()) {
        Ok((_, settings)) => settings,
        Err(Exemption::Ignored) => vec![Setting::new("format", "left alone", Origin::Default)],
        Err(_) => Vec::new(),
    }
}

fn find(
    resolver: &Resolver,
    path: &Path,
    flags: &Flags,
) -> Result<(Style, Vec<Setting>), Exemption> {
    let settings = settings::settings(resolver.project(), paths::directory(path));
    if settings.is_broken {
        return Err(Exemption::BrokenSettings);
    } else if settings.unformatted.cover(path, false) {
        return Err(Exemption::Ignored);
    }
    let syntax = match resolver.stated_language(path).ok_or(Exemption::OtherLanguage)? {
        Language::Cue => return Ok(cue_style(resolver, path, &settings, flags)),
        Language::Dart => return Ok(dart_options::style(resolver, path, &settings, flags)),
        Language::Scss => sass::Syntax::Scss,
        Language::Sass => sass::Syntax::Indented,
        Language::Css => sass::Syntax::Css,
        _ => return Err(Exemption::OtherLanguage),
    };
    let project = resolver.project();
    if prettier::is_ignored(project, path) {
        return Err(Exemption::Ignored);
    }
    let mut layers = editorconfig::layers(project, path).ok_or(Exemption::BrokenSettings)?;
    layers.extend(prettier::layers(project, path).ok_or(Exemption::BrokenSettings)?);
    layers.push(Layer::of_settings(&settings.format.sass, own_file(&settings)));
    layers.push(Layer::of_flag(flags.line_width));
    let (syntax, style, described) = stylesheet_options::combine(syntax, &layers);
    Ok((Style::Stylesheet(syntax, style), described))
}

pub(super) fn own_file(settings: &Settings) -> Origin {
    settings
        .root
        .as_ref()
        .map_or(Origin::Default, |root| Origin::File(root.join(settings::FILE_NAME)))
}

/// The first of the `choices` that is made, or else `default`, with its origin.
pub(super) fn first_choice<T>(
    choices: impl IntoIterator<Item = (Option<T>, Origin)>,
    default: T,
) -> (T, Origin) {
    let mut made = choices.into_iter().filter_map(|(choice, origin)| Some((choice?, origin)));
    made.next().unwrap_or((default, Origin::Default))
}

fn cue_style(
    resolver: &Resolver,
    path: &Path,
    settings: &Settings,
    flags: &Flags,
) -> (Style, Vec<Setting>) {
    let (options, mut style) = (resolver.syntax_options(path), cue::Style::default());
    let choices = [
        (flags.simplifies.then_some(true), Origin::Options),
        (settings.format.cue.simplify, own_file(settings)),
    ];
    let (simplify, origin) = first_choice(choices, false);
    (style.simplify, style.language_version, style.grammar) =
        (simplify, options.cue_version, options.cue_grammar);
    (Style::Cue(style), vec![Setting::new("format.cue.simplify", simplify, origin)])
}
