//! The style of a Dart file, from its pubspec and from `formatter:` in `analysis_options.yaml`.

use std::path::Path;

use tercet_format::dart::{self, TrailingCommas};
use tercet_project::format_settings;
use tercet_project::settings::Settings;
use tercet_resolve::{Origin, Resolver, Setting};

use super::style::{Flags, Style, first_choice, own_file};

/// As for `dart format`, a value that makes no sense leaves the default in force.
pub(super) fn style(
    resolver: &Resolver,
    path: &Path,
    settings: &Settings,
    flags: &Flags,
) -> (Style, Vec<Setting>) {
    let (own, analyzer) = (&settings.format.dart, resolver.dart_formatter_options(path));
    let stated = |name: &str| match analyzer.iter().find(|it| it.key == name) {
        Some(setting) => (setting.value.as_str(), setting.origin.clone()),
        None => ("", Origin::Default),
    };
    let mut style = dart::Style::default();

    let (width, origin) = stated("page_width");
    let widths = [
        (flags.line_width, Origin::Options),
        (own.line_width, own_file(settings)),
        (width.parse().ok(), origin),
    ];
    let (width, width_origin) = first_choice(widths, style.line_width);

    let own_commas = own.trailing_commas.map(|commas| match commas {
        format_settings::TrailingCommas::Automate => TrailingCommas::Automate,
        format_settings::TrailingCommas::Preserve => TrailingCommas::Preserve,
    });
    let (commas, origin) = stated("trailing_commas");
    let commas = [TrailingCommas::Automate, TrailingCommas::Preserve]
        .into_iter()
        .find(|&it| name(it) == commas);
    let choices = [
        (flags.trailing_commas, Origin::Options),
        (own_commas, own_file(settings)),
        (commas, origin),
    ];
    let (commas, commas_origin) = first_choice(choices, style.trailing_commas);

    let options = resolver.syntax_options(path);
    (style.line_width, style.trailing_commas) = (width, commas);
    style.language_version = options.dart_version.unwrap_or(style.language_version);
    style.experiments = options.dart_experiments.iter().map(ToString::to_string).collect();
    let described = vec![
        Setting::new("format.dart.line-width", width, width_origin),
        Setting::new("format.dart.trailing-commas", name(commas), commas_origin),
    ];
    (Style::Dart(style), described)
}

fn name(commas: TrailingCommas) -> &'static str {
    if commas == TrailingCommas::Preserve { "preserve" } else { "automate" }
}

/// Whether the language version of a file that holds `text` is before the style that Tercet has.
pub(super) fn has_old_style(style: &dart::Style, text: &str) -> bool {
    dart::Version::stated_in(text).unwrap_or(style.language_version) < dart::Style::FIRST_VERSION
}
