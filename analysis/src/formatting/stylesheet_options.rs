//! Prettier's options that bear on stylesheets, as one source after another sets them.

use tercet_format::sass::{LineEnding, Style, Syntax};
use tercet_project::format_settings::{self, SassSettings};
use tercet_resolve::{Origin, Setting};

/// What one source sets.
#[derive(Clone, Default)]
pub(super) struct Options {
    line_width: Option<usize>,
    indent_width: Option<usize>,
    use_tabs: Option<bool>,
    single_quotes: Option<bool>,
    trailing_commas: Option<bool>,
    line_ending: Option<LineEnding>,
    require_pragma: Option<bool>,
    check_ignore_pragma: Option<bool>,
    insert_pragma: Option<bool>,
    parser: Option<Syntax>,
}

#[derive(Clone)]
pub(super) struct Layer {
    pub(super) options: Options,
    pub(super) origin: Origin,
}

const LINE_ENDINGS: [(&str, LineEnding); 4] = [
    ("lf", LineEnding::Lf),
    ("crlf", LineEnding::CrLf),
    ("cr", LineEnding::Cr),
    ("auto", LineEnding::Auto),
];

impl Options {
    /// Sets the option that Prettier calls `name`. One that has no bearing on stylesheets is passed over. It fails
    /// with what the value should have been.
    pub(super) fn set(&mut self, name: &str, value: &str) -> Result<(), &'static str> {
        let boolean = || value.parse().map(Some).map_err(|_| "`true` or `false`");
        match name {
            "printWidth" if value == "Infinity" => self.line_width = Some(u32::MAX as usize),
            "printWidth" => {
                self.line_width =
                    Some(value.parse::<u32>().map_err(|_| "a whole number")? as usize);
            }
            "tabWidth" => {
                self.indent_width =
                    Some(value.parse::<u8>().map_err(|_| "a number from 0 to 255")?.into());
            }
            "useTabs" => self.use_tabs = boolean()?,
            "singleQuote" => self.single_quotes = boolean()?,
            "requirePragma" => self.require_pragma = boolean()?,
            "checkIgnorePragma" => self.check_ignore_pragma = boolean()?,
            "insertPragma" => self.insert_pragma = boolean()?,
            "trailingComma" if matches!(value, "all" | "es5" | "none") => {
                self.trailing_commas = Some(value != "none");
            }
            "trailingComma" => return Err("`all`, `es5` or `none`"),
            "endOfLine" => {
                let found = LINE_ENDINGS.iter().find(|(name, _)| *name == value);
                self.line_ending = Some(found.ok_or("`lf`, `crlf`, `cr` or `auto`")?.1);
            }
            "parser" if value == "scss" => self.parser = Some(Syntax::Scss),
            _ => {}
        }
        Ok(())
    }
}

impl Layer {
    pub(super) fn of_settings(settings: &SassSettings, origin: Origin) -> Layer {
        let line_ending = settings.line_ending.map(|ending| match ending {
            format_settings::LineEnding::Lf => LineEnding::Lf,
            format_settings::LineEnding::Crlf => LineEnding::CrLf,
            format_settings::LineEnding::Cr => LineEnding::Cr,
            format_settings::LineEnding::Auto => LineEnding::Auto,
        });
        let options = Options {
            line_width: settings.line_width.map(usize::from),
            indent_width: settings.indent_width.map(usize::from),
            use_tabs: settings.use_tabs,
            single_quotes: settings.single_quotes,
            trailing_commas: settings.trailing_commas,
            line_ending,
            ..Options::default()
        };
        Layer { options, origin }
    }

    pub(super) fn of_flag(line_width: Option<u16>) -> Layer {
        let options = Options { line_width: line_width.map(usize::from), ..Options::default() };
        Layer { options, origin: Origin::Options }
    }
}

/// The syntax and style that the `layers` give a file of `syntax`, each layer winning over those before it.
pub(super) fn combine(syntax: Syntax, layers: &[Layer]) -> (Syntax, Style, Vec<Setting>) {
    let (mut style, mut described) = (Style::default(), Vec::new());
    macro_rules! take {
        ($field:ident as $key:literal) => {
            take!($field as $key, style.$field)
        };
        ($field:ident as $key:literal, $shown:expr) => {
            let chosen =
                layers.iter().rev().find_map(|it| Some((it.options.$field?, it.origin.clone())));
            let (value, origin) = chosen.unwrap_or((style.$field, Origin::Default));
            style.$field = value;
            if $key.starts_with("format.") || origin != Origin::Default {
                described.push(Setting::new($key, $shown, origin));
            }
        };
    }
    let name_of = |ending| LINE_ENDINGS.iter().find(|it| it.1 == ending).map_or("", |it| it.0);
    take!(line_width as "format.sass.line-width");
    take!(indent_width as "format.sass.indent-width");
    take!(use_tabs as "format.sass.use-tabs");
    take!(single_quotes as "format.sass.single-quotes");
    take!(trailing_commas as "format.sass.trailing-commas");
    take!(line_ending as "format.sass.line-ending", name_of(style.line_ending));
    take!(require_pragma as "Prettier's requirePragma");
    take!(check_ignore_pragma as "Prettier's checkIgnorePragma");
    take!(insert_pragma as "Prettier's insertPragma");
    let parser = layers.iter().rev().find_map(|layer| layer.options.parser);
    (parser.filter(|_| syntax == Syntax::Css).unwrap_or(syntax), style, described)
}
