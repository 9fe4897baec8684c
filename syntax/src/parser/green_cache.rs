//! Shares equal tokens, and equal nodes of one or two tokens, within and between trees.
//!
//! rowan's own cache hashes every token and small subtree into a growing table. This one has a
//! bounded size and forgets on a collision, so a lookup is one multiplication and one comparison.
//! Each thread keeps its cache from parse to parse, as most files are too short to fill one. It starts small, since
//! clearing a whole one takes longer than a short run's parsing.

use std::cell::Cell;
use std::ops::Range;

use rowan::{GreenNode, GreenToken, NodeOrToken, SyntaxKind};

pub(super) type GreenElement = NodeOrToken<GreenNode, GreenToken>;

const SLOT_BITS: u32 = 13;
const MOST_SLOTS: usize = 1 << SLOT_BITS;

/// The cache has a slot for this much of the longest text so far.
const BYTES_A_SLOT: usize = 4;

/// A key holds this much of a token's text. A longer token is also compared in full.
pub(super) const KEY_BYTES: usize = 16;

/// Longer tokens seldom repeat, and would keep memory alive after their tree is gone.
const LONGEST_SHARED: usize = 96;

#[derive(Clone, Copy, Default, PartialEq)]
struct Key {
    text: [u64; 2],
    /// The length, the kinds of the tokens, and the kind of the node around them.
    shape: u64,
}

type Slot = Option<(Key, GreenElement)>;

#[derive(Default)]
struct Tables {
    slots: Vec<Slot>,
    /// For each byte, a token of just that byte. Most tokens are a space or a mark, and these need no key.
    of_one_byte: Vec<Option<GreenToken>>,
}

pub(super) struct GreenCache(Tables);

thread_local! {
    static IDLE: Cell<Tables> = Cell::default();
}

impl GreenCache {
    pub(super) fn for_this_thread(text_length: usize) -> Self {
        let mut tables = IDLE.try_with(Cell::take).unwrap_or_default();
        let wanted = (text_length / BYTES_A_SLOT).min(MOST_SLOTS).next_power_of_two();
        tables.slots.resize(wanted.max(tables.slots.len()), None);
        tables.of_one_byte.resize(usize::from(u8::MAX) + 1, None);
        GreenCache(tables)
    }

    #[inline(always)]
    fn slot_of(&self, key: Key, tail: u64) -> usize {
        let mixed =
            key.text[0] ^ (key.text[1] ^ tail.rotate_left(7)).rotate_left(29) ^ key.shape << 12;
        let hash = mixed.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - SLOT_BITS);
        hash as usize & (self.0.slots.len() - 1)
    }

    #[inline(always)]
    pub(super) fn get(
        &mut self,
        source: &str,
        range: Range<usize>,
        kind: SyntaxKind,
        wrapper: Option<SyntaxKind>,
    ) -> GreenElement {
        if range.end - range.start != 1 || wrapper.is_some() {
            return self.get_by_key(source, range, kind, wrapper);
        }
        match &self.0.of_one_byte[usize::from(source.as_bytes()[range.start])] {
            Some(token) if token.kind() == kind => token.clone().into(),
            _ => self.replace_one_byte(source, range, kind),
        }
    }

    /// A byte can be of several kinds in turn, as a quote is when it opens and closes a string.
    #[cold]
    fn replace_one_byte(
        &mut self,
        source: &str,
        range: Range<usize>,
        kind: SyntaxKind,
    ) -> GreenElement {
        let byte = source.as_bytes()[range.start];
        let element = self.get_by_key(source, range, kind, None);
        self.0.of_one_byte[usize::from(byte)] = element.as_token().cloned();
        element
    }

    #[inline(always)]
    fn get_by_key(
        &mut self,
        source: &str,
        range: Range<usize>,
        kind: SyntaxKind,
        wrapper: Option<SyntaxKind>,
    ) -> GreenElement {
        let length = range.end - range.start;
        let wrapper_bits = wrapper.map_or(0, |kind| u64::from(kind.0) + 1);
        let shape = (length as u64) << 32 | u64::from(kind.0) << 16 | wrapper_bits;
        let key = Key { text: first_bytes(source.as_bytes(), range.start, length), shape };
        if length > KEY_BYTES {
            return self.get_long(key, &source[range], kind, wrapper);
        }
        let slot = self.slot_of(key, 0);
        match &mut self.0.slots[slot] {
            Some((held, element)) if *held == key => element.clone(),
            slot => replace(slot, key, &source[range], kind, wrapper),
        }
    }

    /// The `node` of two tokens that have at most [`KEY_BYTES`] together, the second only one.
    #[inline]
    pub(super) fn get_pair(
        &mut self,
        source: &str,
        range: Range<usize>,
        [node, first, second]: [SyntaxKind; 3],
    ) -> GreenElement {
        let shape = 1 << 63
            | u64::from(second.0) << 40
            | (range.len() as u64) << 32
            | u64::from(first.0) << 16
            | u64::from(node.0);
        let key = Key { text: first_bytes(source.as_bytes(), range.start, range.len()), shape };
        let slot = self.slot_of(key, 0);
        if let Some((_, element)) = self.0.slots[slot].as_ref().filter(|(held, _)| *held == key) {
            return element.clone();
        }
        let split = range.end - 1;
        let children = [(range.start..split, first), (split..range.end, second)]
            .map(|(range, kind)| self.get(source, range, kind, None));
        self.0.slots[slot].insert((key, GreenNode::new(node, children).into())).1.clone()
    }

    /// After a long text, what the cache holds lies scattered through the tree's memory. If it
    /// outlived the tree, the allocator could reuse that memory only in pieces, and out of order.
    /// Starting afresh makes real Dart code a fifth faster.
    pub(super) fn finish_text(&mut self, length: u32) {
        const LONG_TEXT: u32 = 24_000;
        if length > LONG_TEXT {
            self.0.slots.fill(None);
        }
    }

    #[inline(never)]
    fn get_long(
        &mut self,
        key: Key,
        text: &str,
        kind: SyntaxKind,
        wrapper: Option<SyntaxKind>,
    ) -> GreenElement {
        if text.len() > LONGEST_SHARED {
            return create(text, kind, wrapper);
        }
        let tail = text.as_bytes().last_chunk().copied().map_or(0, u64::from_le_bytes);
        let slot = self.slot_of(key, tail);
        match &mut self.0.slots[slot] {
            Some((held, element)) if *held == key && text_of(element) == Some(text) => {
                element.clone()
            }
            slot => replace(slot, key, text, kind, wrapper),
        }
    }
}

impl Drop for GreenCache {
    fn drop(&mut self) {
        // This fails only while the thread is ending, when the cache is of no more use.
        let _ = IDLE.try_with(|idle| idle.set(std::mem::take(&mut self.0)));
    }
}

/// Up to [`KEY_BYTES`] of a token, padded with zeros. Reading past the token and masking is much
/// faster than copying a varying length.
#[inline(always)]
fn first_bytes(source: &[u8], start: usize, length: usize) -> [u64; 2] {
    const MASKS: [u128; KEY_BYTES + 1] = {
        let mut masks = [u128::MAX; KEY_BYTES + 1];
        let mut length = 0;
        while length < KEY_BYTES {
            masks[length] = (1 << (8 * length)) - 1;
            length += 1;
        }
        masks
    };
    let rest = &source[start..];
    let window = rest.first_chunk().copied().unwrap_or_else(|| padded(rest));
    let bytes = u128::from_le_bytes(window) & MASKS[length.min(KEY_BYTES)];
    [bytes as u64, (bytes >> 64) as u64]
}

#[cold]
fn padded(rest: &[u8]) -> [u8; KEY_BYTES] {
    std::array::from_fn(|index| rest.get(index).copied().unwrap_or(0))
}

#[inline(never)]
fn replace(
    slot: &mut Slot,
    key: Key,
    text: &str,
    kind: SyntaxKind,
    wrapper: Option<SyntaxKind>,
) -> GreenElement {
    slot.insert((key, create(text, kind, wrapper))).1.clone()
}

fn create(text: &str, kind: SyntaxKind, wrapper: Option<SyntaxKind>) -> GreenElement {
    let token = NodeOrToken::Token(GreenToken::new(kind, text));
    match wrapper {
        Some(kind) => NodeOrToken::Node(GreenNode::new(kind, [token])),
        None => token,
    }
}

fn text_of(element: &GreenElement) -> Option<&str> {
    match element {
        NodeOrToken::Token(token) => Some(token.text()),
        NodeOrToken::Node(node) => Some(node.children().next()?.into_token()?.text()),
    }
}
