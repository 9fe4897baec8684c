//! Tells packages from files.

use std::path::{Path, PathBuf};

use tercet_resolve::Resolver;

use super::{DataFile, refusal};
use crate::error::Error;
use crate::formats::Format;

#[derive(Default)]
pub(super) struct Arguments {
    pub(super) patterns: Vec<String>,
    pub(super) cue_files: Vec<PathBuf>,
    pub(super) data_files: Vec<DataFile>,
}

impl Arguments {
    pub(super) fn sort(
        resolver: &Resolver,
        arguments: impl Iterator<Item = PathBuf>,
    ) -> Result<Self, Error> {
        let (mut sorted, mut stated, mut lacks_file) = (Arguments::default(), None, false);
        for argument in arguments {
            let text = argument.to_string_lossy();
            if let Some(name) = text.strip_suffix(':').filter(|it| !it.contains(['.', '/', '\\'])) {
                (stated, lacks_file) = (Some(name.parse::<Format>().map_err(refusal)?), true);
                continue;
            }
            lacks_file = false;
            let implied = Format::from_path(&argument).or((text == "-").then_some(Format::Cue));
            match stated.or(implied) {
                _ if stated.is_none() && names_packages(resolver, &text) => {
                    sorted.patterns.push(text.into())
                }
                Some(Format::Cue) => sorted.cue_files.push(resolver.absolute(argument)),
                Some(format) if stated.is_none() => {
                    sorted.data_files.push(DataFile::by_extension(argument, format))
                }
                Some(format) => sorted.data_files.push(DataFile::new(argument, format)),
                None => {
                    let message = format!(
                        "the name `{text}` does not tell a format; give one before it, as in `yaml: {text}`"
                    );
                    return Err(refusal(message));
                }
            }
        }
        if lacks_file {
            return Err(refusal("a format such as `yaml:` must have a file after it"));
        } else if sorted.patterns.is_empty()
            && sorted.cue_files.is_empty()
            && sorted.data_files.is_empty()
        {
            sorted.patterns.push(".".to_owned());
        }
        Ok(sorted)
    }
}

fn names_packages(resolver: &Resolver, text: &str) -> bool {
    let last = text.rsplit(['/', '\\']).next().unwrap_or(text);
    match Format::from_path(text) {
        // `./taxes.cue/` is a directory.
        _ if matches!(last, "" | ".") => true,
        // Asking would list the directory of each of many thousand files.
        Some(_) => false,
        None if text == "-" => false,
        None => {
            !last.contains('.')
                || last.ends_with('.')
                || last.contains([':', '@'])
                || resolver.cue_build().is_directory(Path::new(text))
        }
    }
}
