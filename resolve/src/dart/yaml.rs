//! Reads from YAML the little that a pubspec needs: scalars near the top, by their keys.
//!
//! It goes by events and builds no document, so neither deep nesting nor a pyramid of aliases can
//! use up the stack or the memory.

use std::collections::HashMap;

use saphyr_parser::{Event, Parser};
use tercet_syntax::Diagnostic;

use crate::model::range_in;
use crate::project::manifests::manifest_error;

/// The key of each item of a sequence.
pub(super) const ITEM: &str = "-";

const MOST_KEYS: usize = 3;

pub(super) struct Scalar {
    pub(super) keys: Vec<String>,
    pub(super) value: String,
}

enum Frame {
    Sequence,
    /// With the key whose value comes next, if any does.
    Mapping(Option<String>),
}

pub(super) fn scalars(text: &str) -> Result<Vec<Scalar>, Box<Diagnostic>> {
    let mut found = Vec::new();
    let mut frames: Vec<Frame> = Vec::new();
    let mut anchors = HashMap::new();
    for event in Parser::new_from_str(text) {
        let (event, _) = event.map_err(|error| {
            let offset =
                text.char_indices().nth(error.marker().index()).map_or(text.len(), |(at, _)| at);
            manifest_error(
                range_in(text, offset..offset),
                format!("invalid YAML: {}", error.info()),
            )
        })?;
        let value = match event {
            Event::Scalar(value, _, anchor, _) => {
                if anchor != 0 && value.len() < 1024 {
                    anchors.insert(anchor, value.to_string());
                }
                Some(value.into_owned())
            }
            Event::Alias(anchor) => anchors.get(&anchor).cloned(),
            Event::SequenceStart(..) | Event::MappingStart(..) => {
                let is_sequence = matches!(event, Event::SequenceStart(..));
                frames.push(if is_sequence { Frame::Sequence } else { Frame::Mapping(None) });
                continue;
            }
            Event::SequenceEnd | Event::MappingEnd => frames.pop().and(None),
            _ => continue,
        };
        if let Some(Frame::Mapping(key @ None)) = frames.last_mut() {
            *key = Some(value.unwrap_or_default());
            continue;
        }
        if let Some(value) = value.filter(|_| frames.len() <= MOST_KEYS) {
            let keys = frames.iter().map(|frame| match frame {
                Frame::Sequence => ITEM.to_owned(),
                Frame::Mapping(key) => key.clone().unwrap_or_default(),
            });
            found.push(Scalar { keys: keys.collect(), value });
        }
        if let Some(Frame::Mapping(key)) = frames.last_mut() {
            *key = None;
        }
    }
    Ok(found)
}
