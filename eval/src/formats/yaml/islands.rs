//! Reads what `cue` takes and the parser refuses: brackets more than 255 deep, and brackets or quotes that go on in a
//! line that is not indented.
//!
//! ```text
//! ports: [        ports: "      "
//! 80,
//! ]
//! ```
//!
//! Such a part is an island. It is parsed by itself, where nothing is around it, and in the text around it a blank
//! string of the same length keeps its place.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use saphyr_parser::Event;

use super::events::{Placed, Stop, events};
use crate::formats::tree::MOST_LEVELS;

pub(super) const TOO_DEEP: &str = "recursion limit exceeded";

/// Each island has the text parsed again, so only this many bytes are spent on them.
const BUDGET: usize = 64 << 20;

pub(super) fn is_cure_for(stop: &Stop) -> bool {
    stop.why == TOO_DEEP || stop.why.starts_with("invalid indentation")
}

/// All the events of `text`.
pub(super) fn events_with_islands(text: &str) -> Result<Vec<Placed<'static>>, Stop> {
    Islands { text, budget: BUDGET, parts: 0 }.parse(0..text.len())
}

struct Islands<'t> {
    text: &'t str,
    budget: usize,
    /// How many parts have been parsed. Each numbers its anchors from 1.
    parts: usize,
}

impl Islands<'_> {
    fn parse(&mut self, part: Range<usize>) -> Result<Vec<Placed<'static>>, Stop> {
        let (mut text, mut islands) = (self.text[part.clone()].to_owned(), BTreeMap::new());
        let outer = loop {
            let mut read = Vec::new();
            let outcome = events(&text)
                .try_for_each(|next| next.map(|(event, place)| read.push((owned(event), place))));
            let Err(stop) = outcome else { break read };
            self.budget = self.budget.saturating_sub(stop.at + 1);
            let Some(island) = island_at(&stop, &read, &text)
                .filter(|it| self.budget > 0 && it.len() < text.len())
                .filter(|it| islands.insert(part.start + it.start, part.start + it.end).is_none())
            else {
                return Err(Stop { at: part.start + stop.at, ..stop });
            };
            text.replace_range(island.clone(), &format!("\"{}\"", " ".repeat(island.len() - 2)));
        };
        self.parts += 1;
        let (first_anchor, mut all) = (self.parts * self.text.len(), Vec::new());
        for (mut event, place) in outer {
            let place = part.start + place.start..part.start + place.end;
            anchor_of(&mut event)
                .filter(|it| **it != 0)
                .into_iter()
                .for_each(|it| *it += first_anchor);
            match (event, islands.range(place.start..place.end.max(place.start)).next()) {
                (Event::Scalar(_, _, anchor, _), Some((&start, &end))) => {
                    let mut inner = self.parse(start..end)?;
                    inner.retain(|(event, _)| is_content(event));
                    if let Some(own) = inner.first_mut().and_then(|(event, _)| anchor_of(event)) {
                        *own = anchor;
                    }
                    all.extend(inner);
                }
                (event, _) => all.push((event, place)),
            }
        }
        Ok(all)
    }
}

/// The brackets or quotes that have stopped the parser, after the events `before`.
fn island_at(stop: &Stop, before: &[Placed], text: &str) -> Option<Range<usize>> {
    let start = match stop.why.as_str() {
        _ if !is_cure_for(stop) => return None,
        TOO_DEEP => stop.at,
        why if why.ends_with("quoted scalar") => stop.at,
        _ => outermost_bracket(before, text)?,
    };
    Some(start..start + length_of_value(&text[start..])?)
}

fn outermost_bracket(before: &[Placed], text: &str) -> Option<usize> {
    let mut open = Vec::new();
    for (event, place) in before {
        match event {
            Event::SequenceStart(..) | Event::MappingStart(..) => open.push(place),
            Event::SequenceEnd | Event::MappingEnd => _ = open.pop(),
            _ => {}
        }
    }
    let bracket =
        open.into_iter().find(|it| !it.is_empty() && text[..it.end].ends_with(['[', '{']));
    // The parser holds back a bracket that may turn out to start a key.
    let held_back = || {
        let read = before.last().map_or(0, |(_, place)| place.end);
        Some(read + text.get(read..)?.find(['[', '{'])?)
    };
    bracket.map(|place| place.end - 1).or_else(held_back)
}

/// The length of the quoted string or the brackets that `text` starts with, if they end and are not too deep.
fn length_of_value(text: &str) -> Option<usize> {
    let (bytes, mut at, mut depth, mut may_start) = (text.as_bytes(), 0, 0_usize, true);
    if !text.starts_with(['[', '{', '"', '\'']) {
        return None;
    }
    loop {
        let byte = *bytes.get(at)?;
        match byte {
            b'[' | b'{' if depth > MOST_LEVELS => return None,
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth -= 1,
            b'"' | b'\'' if may_start => at += length_of_string(&bytes[at..])? - 1,
            b'#' if bytes[at - 1].is_ascii_whitespace() => at += text[at..].find(['\n', '\r'])?,
            _ => {}
        }
        at += 1;
        if depth == 0 {
            return Some(at);
        }
        may_start =
            b"[{,:".contains(&byte) || may_start && (byte == b'#' || byte.is_ascii_whitespace());
    }
}

fn length_of_string(bytes: &[u8]) -> Option<usize> {
    let (quote, mut at) = (bytes[0], 1);
    loop {
        match (quote, &bytes[at.min(bytes.len())..]) {
            (_, []) => return None,
            (b'"', [b'\\', ..]) | (b'\'', [b'\'', b'\'', ..]) => at += 2,
            (_, [last, ..]) if *last == quote => return Some(at + 1),
            _ => at += 1,
        }
    }
}

fn is_content(event: &Event) -> bool {
    !matches!(
        event,
        Event::StreamStart | Event::StreamEnd | Event::DocumentStart(_) | Event::DocumentEnd
    )
}

fn anchor_of<'e>(event: &'e mut Event) -> Option<&'e mut usize> {
    match event {
        Event::Alias(anchor)
        | Event::Scalar(_, _, anchor, _)
        | Event::SequenceStart(anchor, _)
        | Event::MappingStart(anchor, _) => Some(anchor),
        _ => None,
    }
}

/// Only a scalar's tag means anything.
fn owned(event: Event) -> Event<'static> {
    match event {
        Event::Scalar(text, style, anchor, tag) => {
            let tag = tag.map(|tag| Cow::Owned(tag.into_owned()));
            Event::Scalar(text.into_owned().into(), style, anchor, tag)
        }
        Event::Alias(anchor) => Event::Alias(anchor),
        Event::SequenceStart(anchor, _) => Event::SequenceStart(anchor, None),
        Event::MappingStart(anchor, _) => Event::MappingStart(anchor, None),
        Event::SequenceEnd => Event::SequenceEnd,
        Event::MappingEnd => Event::MappingEnd,
        _ => Event::DocumentEnd,
    }
}
