//! The parser's events, with their places in bytes.

use std::ops::Range;

use saphyr_parser::{Event, Marker, Parser};

pub(super) type Placed<'t> = (Event<'t>, Range<usize>);

/// Where the parser has stopped, and why.
#[derive(Clone)]
pub(super) struct Stop {
    pub(super) at: usize,
    pub(super) why: String,
}

/// It must not be read past a [`Stop`].
pub(super) fn events(text: &str) -> impl Iterator<Item = Result<Placed<'_>, Stop>> {
    let body = text.strip_prefix('\u{feff}').unwrap_or(text);
    // The parser counts characters.
    let offsets: Vec<u32> = match body.is_ascii() {
        true => Vec::new(),
        false => body.char_indices().map(|(offset, _)| offset as u32).collect(),
    };
    let offset = move |marker: &Marker| {
        let in_body = match offsets.is_empty() {
            true => marker.index().min(body.len()),
            false => offsets.get(marker.index()).map_or(body.len(), |&it| it as usize),
        };
        text.len() - body.len() + in_body
    };
    Parser::new_from_str(body).map(move |event| match event {
        Ok((event, span)) => Ok((event, offset(&span.start)..offset(&span.end))),
        Err(error) => Err(Stop { at: offset(error.marker()), why: error.info().to_owned() }),
    })
}
