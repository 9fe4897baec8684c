//! Builds documents from the parser's nodes, with their aliases and merges worked out.

use rustc_hash::FxHashMap;
use tercet_syntax::{Diagnostic, SmolStr, TextRange};

use super::properties::{Anchor, Tag};
use super::scalars;
use super::strings::Scalar;
use crate::codes;
use crate::formats::allowance::Allowance;
use crate::formats::tree::{
    Data, Entry, MOST_LEVELS, Node, Read, Refusal, invalid, range, too_deep,
};
use crate::ir::Label;

/// A text of this length has the [weight](Built::weight) of one more value.
const BYTES_A_WEIGHT: usize = 64;

pub(super) struct Builder<'t> {
    /// The complete nodes of all the open collections, outermost first. A mapping has each key, and then its value.
    nodes: Vec<Built>,
    open: Vec<Open>,
    /// The latest anchor of each name. As in `cue`, an anchor outlasts its document.
    anchors: FxHashMap<&'t str, Anchored>,
    /// The sum of the weights of the anchors' nodes.
    anchored_weight: usize,
    allowance: Allowance,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Collection {
    Sequence,
    Mapping,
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

/// A collection that has not ended yet.
struct Open {
    kind: Collection,
    start: TextRange,
    /// The index of its first node in [`Builder::nodes`].
    first: usize,
}

struct Anchored {
    offset: usize,
    /// `None` until the node has ended.
    built: Option<Built>,
}

impl<'t> Builder<'t> {
    pub(super) fn new(memory: u64) -> Self {
        let allowance = Allowance::of(memory);
        Builder {
            nodes: Vec::new(),
            open: Vec::new(),
            anchors: FxHashMap::default(),
            anchored_weight: 0,
            allowance,
        }
    }

    /// Called for each document, item and entry, before it is read.
    pub(super) fn count_value(&mut self, place: TextRange) -> Read<()> {
        self.allowance.take_one(place)
    }

    /// The documents so far have been freed, but for what their anchors hold.
    pub(super) fn renew_allowance(&mut self) {
        self.allowance.renew(self.anchored_weight);
    }

    pub(super) fn take_document(&mut self) -> Option<Node> {
        self.nodes.pop().map(|built| built.node)
    }

    pub(super) fn scalar(&mut self, scalar: &Scalar, tag: Option<&Tag>) -> Read<()> {
        let Scalar { text, is_plain, place } = scalar;
        let place = tag.map_or(place.start, |tag| tag.offset)..place.end;
        let tag = tag.map(|tag| &*tag.name);
        // A key's missing value is best shown at the key.
        let key = self.pending_key().filter(|_| place.is_empty());
        let range = key.map_or(range(place), |key| key.node.range);
        self.nodes.push(Built {
            node: Node { data: scalars::value(text, *is_plain, tag, range)?, range },
            height: 0,
            weight: 1 + text.len() / BYTES_A_WEIGHT,
            merges: scalars::is_merge_key(text, *is_plain, tag),
        });
        Ok(())
    }

    /// The key whose value comes next, if a value does.
    fn pending_key(&self) -> Option<&Built> {
        let outer = self.open.last()?;
        outer.pending_key(&self.nodes[outer.first..])
    }

    pub(super) fn open(&mut self, kind: Collection, start: TextRange) -> Read<()> {
        self.push_open(Open { kind, start, first: self.nodes.len() })
    }

    /// The last node has turned out to be the first key of a mapping.
    pub(super) fn open_mapping_at_last_node(&mut self) -> Read<()> {
        let first = self.nodes.len() - 1;
        self.push_open(Open {
            kind: Collection::Mapping,
            start: self.nodes[first].node.range,
            first,
        })
    }

    fn push_open(&mut self, open: Open) -> Read<()> {
        if self.open.len() == MOST_LEVELS {
            return too_deep(open.start);
        }
        self.open.push(open);
        Ok(())
    }

    /// Ends the innermost collection, after its closing bracket or else with its last node.
    pub(super) fn close(&mut self, bracket_end: Option<usize>) -> Read<()> {
        let Some(Open { kind, start, first }) = self.open.pop() else { return Ok(()) };
        let items = &self.nodes[first..];
        let height = 1 + items.iter().map(|item| item.height).max().unwrap_or(0);
        let weight = 1 + items.iter().map(|item| item.weight).sum::<usize>();
        let end = bracket_end.map(|at| range(at..at)).or(items.last().map(|it| it.node.range));
        let items = self.nodes.drain(first..);
        let data = match kind {
            Collection::Mapping => Data::Map(mapping(items)?.into()),
            Collection::Sequence => Data::List(items.map(|item| item.node).collect()),
        };
        let node = Node { data, range: start.cover(end.unwrap_or(start)) };
        self.nodes.push(Built { node, height, weight, merges: false });
        Ok(())
    }

    /// From here on, the anchor's name means the node that starts here.
    pub(super) fn declare(&mut self, Anchor { name, offset }: Anchor<'t>) {
        let replaced = self.anchors.insert(name, Anchored { offset, built: None });
        self.anchored_weight -= replaced.and_then(|it| it.built).map_or(0, |it| it.weight);
    }

    /// The last node is the one that `anchor` was declared for. An anchor within that node may have taken the name.
    pub(super) fn define(&mut self, anchor: Option<Anchor>) {
        if let Some(Anchor { name, offset }) = anchor
            && let Some(latest) = self.anchors.get_mut(name).filter(|it| it.offset == offset)
        {
            latest.built = self.nodes.last().cloned();
            self.anchored_weight += latest.built.as_ref().map_or(0, |it| it.weight);
        }
    }

    pub(super) fn alias(&mut self, name: &str, place: TextRange) -> Read<()> {
        let Some(anchored) = self.anchors.get(name) else {
            return invalid("YAML", place, &format!("no anchor `&{name}` comes before this alias"));
        };
        let Some(mut built) = anchored.built.clone() else {
            return invalid("YAML", place, "this alias lies within the value that it stands for");
        };
        if !self.allowance.take(built.weight) {
            return Err(self.too_much_aliased(place));
        } else if self.open.len() + built.height > MOST_LEVELS {
            return too_deep(place);
        }
        built.node.range = place;
        self.nodes.push(built);
        Ok(())
    }

    fn too_much_aliased(&self, place: TextRange) -> Box<Refusal> {
        let ends = self.open.iter().skip(1).map(|inner| inner.first).chain([self.nodes.len()]);
        let steps = (self.open.iter().zip(ends))
            .map_while(|(open, end)| open.next_step(&self.nodes[open.first..end]));
        let path = steps.collect::<Vec<_>>().join(".");
        let prefix = if path.is_empty() { String::new() } else { format!("{path}: ") };
        let message =
            format!("{prefix}the aliases stand for more values than the limit on memory allows");
        Box::new(Refusal { diagnostic: Diagnostic::error(codes::LIMIT, place, message), path })
    }
}

impl Open {
    /// `nodes` are those that the collection has so far.
    fn pending_key<'b>(&self, nodes: &'b [Built]) -> Option<&'b Built> {
        nodes.last().filter(|_| self.kind == Collection::Mapping && nodes.len() % 2 == 1)
    }

    /// The key or the index of the node that comes after `nodes`, unless that is a key itself.
    fn next_step(&self, nodes: &[Built]) -> Option<String> {
        if self.kind == Collection::Sequence {
            return Some(nodes.len().to_string());
        }
        // A key that has no name only cuts the path short.
        Some(Label::regular(&name(&self.pending_key(nodes)?.node).ok()?).to_string())
    }
}

/// Up to the first `<<` a repeated key is kept. From there on a key replaces an earlier one, in that one's place.
fn mapping(mut items: impl ExactSizeIterator<Item = Built>) -> Read<Vec<Entry>> {
    let mut entries: Vec<Entry> = Vec::with_capacity(items.len() / 2);
    let mut places: Option<FxHashMap<SmolStr, usize>> = None;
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
