//! The names of the `dart:` libraries. `cargo dev dart-platform` writes `names.txt`, whose lines are:
//!
//! ```text
//! library dart:async
//! export dart:core show Future
//! class Stream dart:core#Object       a kind, a name, and the supertypes; `?` is one that has no name
//!  get isEmpty length                 members of the declaration above, by kind
//! ```

use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};

use rustc_hash::FxHashMap;
use tercet_syntax::dart::Version;
use tercet_syntax::{TextRange, TextSize};

use super::outline::{
    BindingKind, Combinator, Declaration, Directive, Flags, Ident, Outline, Receiver, Reference,
    Relation, Role, Site, Supertype, Symbol, TypeBody,
};
use crate::model::ImportKind;

const TABLE: &str = include_str!("names.txt");

pub(super) const CORE: &str = "dart:core";

/// Those that an undefined name is looked for in, the likeliest first.
pub(super) const SUGGESTED: [&str; 11] = [
    "dart:async",
    "dart:math",
    "dart:convert",
    "dart:collection",
    "dart:typed_data",
    "dart:io",
    "dart:isolate",
    "dart:developer",
    "dart:ffi",
    "dart:js_interop",
    "dart:ui",
];

/// Top-level names that older SDKs have and the table's has not, by the version that removed them.
const REMOVED: [(Version, &str); 2] = [
    (
        Version::new(3, 0),
        "AbstractClassInstantiationError BidirectionalIterator CastError Counter CyclicInitializationError \
        DeferredLibrary FallThroughError Gauge Metric Metrics NullThrownError Provisional provisional proxy",
    ),
    (
        Version::new(3, 5),
        "UnmodifiableByteBufferView UnmodifiableByteDataView UnmodifiableFloat32ListView UnmodifiableFloat32x4ListView \
        UnmodifiableFloat64ListView UnmodifiableFloat64x2ListView UnmodifiableInt16ListView UnmodifiableInt32ListView \
        UnmodifiableInt32x4ListView UnmodifiableInt64ListView UnmodifiableInt8ListView UnmodifiableUint16ListView \
        UnmodifiableUint32ListView UnmodifiableUint64ListView UnmodifiableUint8ClampedListView \
        UnmodifiableUint8ListView waitFor",
    ),
];

/// Whether an SDK that code of this language version may be written for had a top-level `name`.
pub(super) fn may_have_had(name: &str, version: Option<Version>) -> bool {
    let is_before = |removal| version.is_none_or(|version| version < removal);
    // Dart 1 wrote its constants in capitals, as `JSON` and `PI`.
    let is_of_dart_1 = version.is_some_and(|it| it.major < 2) && !name.contains(char::is_lowercase);
    is_of_dart_1
        || REMOVED
            .iter()
            .any(|&(removal, names)| is_before(removal) && names.split(' ').any(|it| it == name))
}

/// The language version of the SDK that the table was made from.
fn table_version() -> Option<Version> {
    TABLE.lines().find_map(|line| line.strip_prefix("version "))?.parse().ok()
}

/// Whether code of this language version may be written for a later SDK than the table's.
pub(super) fn is_newer(version: Option<Version>) -> bool {
    version > table_version()
}

/// Whether the table has all the members that code of this language version can count on.
pub(super) fn has_members_for(version: Option<Version>) -> bool {
    version.is_some_and(|it| it.major >= 3) && !is_newer(version)
}

/// Flutter's libraries are in no SDK, and their names are those of an older release.
pub(super) fn is_dated(uri: &str) -> bool {
    matches!(uri, "dart:ui" | "dart:ui_web")
}

/// The outline of a library, and the URI of each of its exports.
type PlatformLibrary = (Arc<Outline>, Vec<&'static str>);

/// Each library is read once, for all resolvers.
pub(super) fn outline(uri: &str) -> Option<&'static PlatformLibrary> {
    type Section = (&'static str, OnceLock<PlatformLibrary>);
    static SECTIONS: LazyLock<FxHashMap<&str, Section>> = LazyLock::new(|| {
        let sections = TABLE.split("\nlibrary ").skip(1);
        let sections = sections.map(|section| section.split_once('\n').unwrap_or((section, "")));
        sections.map(|(uri, lines)| (uri, (lines, OnceLock::new()))).collect()
    });
    let (lines, library) = SECTIONS.get(uri)?;
    Some(library.get_or_init(|| read(uri, lines)))
}

fn read(uri: &str, lines: &'static str) -> PlatformLibrary {
    let outline = Outline { is_broken: false, ..Outline::empty(Path::new(uri).into()) };
    let mut reader =
        Reader { outline, exported: Vec::new(), numbers: FxHashMap::default(), count: 0 };
    lines.lines().for_each(|line| reader.line(line));
    let Reader { mut outline, exported, .. } = reader;
    for body in outline.declarations.iter_mut().filter_map(|it| it.body.as_mut()) {
        body.members.sort_by_key(|member| outline.symbols.text(member.name.symbol));
    }
    (Arc::new(outline), exported)
}

struct Reader {
    outline: Outline,
    exported: Vec<&'static str>,
    numbers: FxHashMap<&'static str, Symbol>,
    /// Each name gets a place of its own, by which it is told from others.
    count: u32,
}

impl Reader {
    fn ident(&mut self, name: &'static str) -> Ident {
        self.count += 1;
        let symbol = *self.numbers.entry(name).or_insert_with(|| self.outline.symbols.push(name));
        Ident { symbol, range: TextRange::empty(TextSize::new(self.count)) }
    }

    fn line(&mut self, line: &'static str) {
        let mut words = line.split_whitespace();
        let Some(first) = words.next() else { return };
        if first == "export" {
            return self.export(words);
        }
        let is_member = line.starts_with(' ');
        let Some((kind, flags)) = kind_of(first, is_member) else { return };
        if !is_member && kind.has_statics() {
            return self.type_declaration(kind, words);
        }
        let declared: Vec<_> =
            words.map(|name| Declaration::new(self.ident(name), kind, flags)).collect();
        match self.outline.declarations.last_mut().and_then(|it| it.body.as_mut()) {
            Some(body) if is_member => body.members.extend(declared),
            _ => self.outline.declarations.extend(declared),
        }
    }

    fn export(&mut self, mut words: impl Iterator<Item = &'static str>) {
        self.exported.extend(words.next());
        let mut combinators = Vec::<Combinator>::new();
        for word in words {
            match (word, combinators.last_mut()) {
                ("show" | "hide", _) => {
                    combinators.push(Combinator { is_show: word == "show", names: Vec::new() })
                }
                (_, Some(combinator)) => combinator.names.push(self.ident(word)),
                _ => {}
            }
        }
        self.outline.directives.push(Directive {
            kind: ImportKind::Export,
            range: TextRange::default(),
            uris: Vec::new(),
            prefix: None,
            is_deferred: false,
            is_annotated: false,
            combinators,
        });
    }

    fn type_declaration(
        &mut self,
        kind: BindingKind,
        mut words: impl Iterator<Item = &'static str>,
    ) {
        let Some(name) = words.next().map(|name| self.ident(name)) else { return };
        let (mut flags, mut body) = (Flags::empty(), TypeBody::default());
        let relation =
            if kind == BindingKind::TypeAlias { Relation::Alias } else { Relation::Implements };
        for word in words {
            let Some((library, name)) = word.split_once('#') else {
                flags |= Flags::OPAQUE;
                continue;
            };
            // The library's URI stands where a prefix would.
            let path = [self.ident(library), self.ident(name)];
            body.supertypes
                .push(Supertype { relation, reference: self.outline.references.len() as u32 });
            self.outline.references.push(Reference {
                first: self.outline.idents.len() as u32,
                length: 2,
                role: Role::Type,
                receiver: Receiver::None,
                site: Site::TopLevel,
                is_constant: false,
                type_arguments: 0,
                arguments: None,
                container: 0,
            });
            self.outline.idents.extend(path);
        }
        self.outline.declarations.push(Declaration {
            body: Some(Box::new(body)),
            ..Declaration::new(name, kind, flags)
        });
    }
}

fn kind_of(word: &str, is_member: bool) -> Option<(BindingKind, Flags)> {
    use BindingKind::*;
    let (word, flags) =
        word.strip_prefix("static-").map_or((word, Flags::empty()), |rest| (rest, Flags::STATIC));
    let variable = if is_member { Field } else { Variable };
    let kind = match word {
        "class" => Class,
        "mixin" => Mixin,
        "enum" => Enum,
        "extension" => Extension,
        "extension-type" => ExtensionType,
        "typedef" => TypeAlias,
        "function" if is_member => Method,
        "function" => Function,
        "get" => Getter,
        "set" => Setter,
        "var" => variable,
        "final" => return Some((variable, flags | Flags::FINAL)),
        "value" => return Some((EnumValue, Flags::STATIC)),
        "operator" => Operator,
        "constructor" => Constructor,
        _ => return None,
    };
    Some((kind, flags))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_of_the_table_is_understood_and_every_supertype_is_in_it() {
        let uris = || TABLE.lines().filter_map(|line| line.strip_prefix("library "));
        let all: FxHashMap<_, _> = uris().map(|uri| (uri, outline(uri).unwrap())).collect();
        for line in TABLE.lines().filter(|line| !line.starts_with('#')) {
            let first = line.split_whitespace().next().unwrap();
            assert!(
                ["version", "library", "export"].contains(&first)
                    || kind_of(first, false).is_some(),
                "{line}"
            );
        }
        for (own, exported) in all.values() {
            assert!(exported.iter().all(|uri| all.contains_key(uri)), "{exported:?}");
            for path in own.references.iter().map(|it| own.path_of(it)) {
                let (other, name) = (&all[own.text(path[0])].0, own.text(path[1]));
                assert!(other.declarations.iter().any(|it| other.text(it.name) == name), "{name}");
            }
        }
        assert!(SUGGESTED.iter().all(|uri| all.contains_key(uri)) && table_version().is_some());
    }
}
