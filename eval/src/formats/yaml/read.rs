//! Builds documents from the parser's events, with their aliases and merges worked out.

use rustc_hash::FxHashMap;
use saphyr_parser::{Event, ScalarStyle};
use tercet_syntax::{Diagnostic, SmolStr, TextRange};

use super::events::{Placed, Stop, events};
use super::{islands, scalars};
use crate::codes;
use crate::formats::allowance::Allowance;
use crate::formats::tree::{
    Data, Entry, MOST_LEVELS, Node, Read, Refusal, invalid, range, too_deep,
};
use crate::ir::Label;

/// A text of this length has the [weight](Built::weight) of one more value.
const BYTES_A_WEIGHT: usize = 64;

/// The documents of `text`. One with none gives [`Data::Unstated`]. They must fit in `memory`, with all that their
/// aliases stand for.
pub(crate) fn read(text: &str, memory: u64) -> Read<Vec<Node>> {
    let mut allowance = Allowance::of(memory);
    allowance.take_all(value_starts(text))?;
    let new_builder = || Builder {
        documents: Vec::new(),
        open: Vec::new(),
        anchors: FxHashMap::default(),
        allowance,
    };
    let mut builder = new_builder();
    for next in events(text) {
        match next {
            Ok(event) => builder.take(event)?,
            Err(stop) if islands::is_cure_for(&stop) => {
                builder = new_builder();
                let all = islands::events_with_islands(text).or_else(|stop| refuse(&stop))?;
                all.into_iter().try_for_each(|event| builder.take(event))?;
                break;
            }
            Err(stop) => return refuse(&stop),
        }
    }
    Ok(if builder.documents.is_empty() { vec![Data::Unstated.into()] } else { builder.documents })
}

/// The offsets at which a value may begin. The parser holds all the tokens within brackets before it gives an event,
/// so there an item counts twice, as it may be a key and a value.
fn value_starts(text: &str) -> impl Iterator<Item = usize> {
    text.as_bytes().windows(2).enumerate().flat_map(|(at, pair)| {
        let count = match pair {
            [b',' | b'[' | b'{', _] => 2,
            b"\r\n" => 0,
            [b'\n' | b'\r', _] | [b'-' | b'?', b' '] => 1,
            _ => 0,
        };
        std::iter::repeat_n(at, count)
    })
}

fn refuse<T>(stop: &Stop) -> Read<T> {
    let place = range(stop.at..stop.at);
    if stop.why == islands::TOO_DEEP { too_deep(place) } else { invalid("YAML", place, &stop.why) }
}

struct Builder {
    documents: Vec<Node>,
    open: Vec<Open>,
    anchors: FxHashMap<usize, Built>,
    /// What is left for aliases.
    allowance: Allowance,
}

#[derive(Clone)]
struct Built {
    node: Node,
    height: usize,
    /// What it would take with no part shared: one for each node, and more for a long text.
    weight: usize,
    /// Whether it is `<<`, which as a key merges mappings in.
    merges: bool,
}

/// A collection that has not ended yet. A mapping's items are each key, and then its value.
struct Open {
    anchor: usize,
    is_mapping: bool,
    range: TextRange,
    items: Vec<Built>,
}

impl Builder {
    fn take(&mut self, (event, place): Placed) -> Read<()> {
        let place = range(place);
        let (anchor, built) = match event {
            Event::Scalar(text, style, anchor, tag) => {
                let is_plain = style == ScalarStyle::Plain;
                let data = scalars::value(&text, is_plain, tag.as_deref(), place)?;
                // The parser puts a missing value at the token after it, which may be lines away.
                let before = self.open.last().and_then(|outer| outer.items.last());
                let range = before
                    .filter(|_| is_plain && text.is_empty())
                    .map_or(place, |it| it.node.range);
                let (weight, merges) = (1 + text.len() / BYTES_A_WEIGHT, is_plain && text == "<<");
                (anchor, Built { node: Node { data, range }, height: 0, weight, merges })
            }
            Event::Alias(anchor) => (0, self.alias(anchor, place)?),
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                let is_mapping = matches!(event, Event::MappingStart(..));
                self.open.push(Open { anchor, is_mapping, range: place, items: Vec::new() });
                return if self.open.len() > MOST_LEVELS { too_deep(place) } else { Ok(()) };
            }
            Event::SequenceEnd | Event::MappingEnd => match self.open.pop() {
                Some(open) => (open.anchor, open.end(place)?),
                None => return Ok(()),
            },
            _ => return Ok(()),
        };
        if anchor != 0 {
            self.anchors.insert(anchor, built.clone());
        }
        match self.open.last_mut() {
            Some(outer) => outer.items.push(built),
            None => self.documents.push(built.node),
        }
        Ok(())
    }

    fn alias(&mut self, anchor: usize, place: TextRange) -> Read<Built> {
        let Some(mut built) = self.anchors.get(&anchor).cloned() else {
            return invalid("YAML", place, "this alias lies within the value that it stands for");
        };
        if !self.allowance.take(built.weight) {
            return Err(self.too_much_aliased(place));
        } else if self.open.len() + built.height > MOST_LEVELS {
            return too_deep(place);
        }
        built.node.range = place;
        Ok(built)
    }

    fn too_much_aliased(&self, place: TextRange) -> Box<Refusal> {
        let path = self.open.iter().map_while(Open::next_step).collect::<Vec<_>>().join(".");
        let prefix = if path.is_empty() { String::new() } else { format!("{path}: ") };
        let message =
            format!("{prefix}the aliases stand for more values than the limit on memory allows");
        Box::new(Refusal { diagnostic: Diagnostic::error(codes::LIMIT, place, message), path })
    }
}

impl Open {
    /// The key or the index of the item that comes next, unless that is a key itself.
    fn next_step(&self) -> Option<String> {
        if !self.is_mapping {
            return Some(self.items.len().to_string());
        }
        let key = self.items.last().filter(|_| self.items.len() % 2 == 1)?;
        Some(Label::regular(&name(&key.node).ok()?).to_string())
    }

    fn end(self, end: TextRange) -> Read<Built> {
        let Open { is_mapping, range, items, .. } = self;
        let height = 1 + items.iter().map(|item| item.height).max().unwrap_or(0);
        let weight = 1 + items.iter().map(|item| item.weight).sum::<usize>();
        // Only a bracket ends a collection at a place of its own.
        let last = items.last().filter(|_| end.is_empty()).map_or(end, |item| item.node.range);
        let data = match is_mapping {
            true => Data::Map(mapping(items)?.into()),
            false => Data::List(items.into_iter().map(|item| item.node).collect()),
        };
        Ok(Built { node: Node { data, range: range.cover(last) }, height, weight, merges: false })
    }
}

/// Up to the first `<<` a repeated key is kept. From there on a key replaces an earlier one, in that one's place.
fn mapping(items: Vec<Built>) -> Read<Vec<Entry>> {
    let mut entries: Vec<Entry> = Vec::with_capacity(items.len() / 2);
    let mut places: Option<FxHashMap<SmolStr, usize>> = None;
    let mut items = items.into_iter();
    while let (Some(key), Some(Built { node: value, .. })) = (items.next(), items.next()) {
        if key.merges {
            let known =
                || entries.iter().enumerate().rev().map(|(at, it)| (it.key.clone(), at)).collect();
            let places = places.get_or_insert_with(known);
            merged(&value)?.into_iter().for_each(|entry| put(entry.clone(), &mut entries, places));
            continue;
        }
        let entry = Entry::new(name(&key.node)?, key.node.range, value);
        match &mut places {
            Some(places) => put(entry, &mut entries, places),
            None => entries.push(entry),
        }
    }
    Ok(entries)
}

fn put(entry: Entry, entries: &mut Vec<Entry>, places: &mut FxHashMap<SmolStr, usize>) {
    let place = *places.entry(entry.key.clone()).or_insert(entries.len());
    match entries.get_mut(place) {
        Some(earlier) => *earlier = entry,
        None => entries.push(entry),
    }
}

/// The entries that `<<: value` brings in. Those of the first mapping of a list come last, and so win.
fn merged(value: &Node) -> Read<Vec<&Entry>> {
    let (mut pending, mut all) = (vec![value], Vec::new());
    while let Some(next) = pending.pop() {
        match &next.data {
            Data::Map(entries) => all.extend(entries.iter()),
            Data::List(items) => pending.extend(items.iter()),
            _ => return invalid("YAML", next.range, "`<<` takes a mapping, or a list of them"),
        }
    }
    Ok(all)
}

fn name(key: &Node) -> Read<SmolStr> {
    Ok(match &key.data {
        Data::String(name) | Data::Number(_, Some(name)) => name.clone(),
        Data::Number(number, None) => number.to_string().into(),
        Data::Bool(value) => value.to_string().into(),
        Data::Null => "null".into(),
        _ => return invalid("YAML", key.range, "a key must be a string, a number, a bool or null"),
    })
}
