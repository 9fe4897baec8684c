//! Reads `names.txt`, which `cargo dev dart-platform` writes. Its lines are like these:
//!
//! ```text
//! library dart:async
//! export dart:core show Future
//! abstract-class Sink<1> extends dart:core#Object   modifiers and a kind, a name, the number of type parameters,
//!                                                   and the supertypes, of which `?` is one that has no name
//!  get isEmpty length                               members of the declaration above, by modifiers and kind
//!  function add(_,_?) close(how,when?)              `_` is a positional parameter, and `?` marks an optional one
//! ```
//!
//! Flutter's libraries have no modifiers but `static`, no type parameters and no signatures.

use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};

use rustc_hash::FxHashMap;
use tercet_syntax::dart::Version;
use tercet_syntax::{TextRange, TextSize};

use crate::dart::names::outline::{
    BindingKind, Combinator, Declaration, Directive, Flags, Ident, Outline, Receiver, Reference,
    Relation, Role, Signature, Site, Supertype, Symbol, TypeBody,
};
use crate::model::ImportKind;

const TABLE: &str = include_str!("names.txt");

/// The language version of the SDK that the table was made from.
pub(super) static VERSION: LazyLock<Option<Version>> =
    LazyLock::new(|| TABLE.lines().find_map(|line| line.strip_prefix("version "))?.parse().ok());

/// The outline of a library, and the URI of each of its exports.
type PlatformLibrary = (Arc<Outline>, Vec<&'static str>);

/// Each library is read once, for all resolvers.
pub(in crate::dart::names) fn outline(uri: &str) -> Option<&'static PlatformLibrary> {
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
            return self.type_declaration(kind, flags, words);
        }
        let declared: Vec<_> = words.map(|word| self.declaration(word, kind, flags)).collect();
        match self.outline.declarations.last_mut().and_then(|it| it.body.as_mut()) {
            Some(body) if is_member => body.members.extend(declared),
            _ => self.outline.declarations.extend(declared),
        }
    }

    fn declaration(&mut self, word: &'static str, kind: BindingKind, flags: Flags) -> Declaration {
        let Some((name, parameters)) = word.strip_suffix(')').and_then(|it| it.split_once('('))
        else {
            return Declaration::new(self.ident(word), kind, flags);
        };
        let (mut required, mut positional, mut named) = (0, 0, Vec::new());
        for parameter in parameters.split_terminator(',') {
            match (parameter.trim_end_matches('?'), !parameter.ends_with('?')) {
                ("_", is_required) => {
                    (required, positional) = (required + u32::from(is_required), positional + 1)
                }
                (name, is_required) => named.push((self.ident(name), is_required)),
            }
        }
        let signature = Some(Signature::new(required, positional, named, &self.outline.symbols));
        Declaration { signature, ..Declaration::new(self.ident(name), kind, flags) }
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
        mut flags: Flags,
        mut words: impl Iterator<Item = &'static str>,
    ) {
        let Some(word) = words.next() else { return };
        let (name, count) = word.trim_end_matches('>').split_once('<').unwrap_or((word, ""));
        // No count is written where none is known.
        let mut body = TypeBody { type_parameters: count.parse().ok(), ..TypeBody::default() };
        let (name, mut relation) = (self.ident(name), Relation::Implements);
        for word in words {
            if let Some(next) = relation_of(word) {
                relation = next;
                continue;
            }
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

fn relation_of(word: &str) -> Option<Relation> {
    Some(match word {
        "extends" => Relation::Extends,
        "with" => Relation::With,
        "implements" => Relation::Implements,
        "on" => Relation::On,
        "=" => Relation::Alias,
        _ => return None,
    })
}

fn modifier_of(word: &str) -> Option<Flags> {
    Some(match word {
        "abstract" => Flags::ABSTRACT,
        "base" => Flags::BASE,
        "const" => Flags::CONST,
        "factory" => Flags::FACTORY,
        "final" => Flags::FINAL,
        "forwarding" => Flags::FORWARDS,
        "interface" => Flags::INTERFACE,
        "mixin" => Flags::MIXIN,
        "recent" => Flags::RECENT,
        "sealed" => Flags::SEALED,
        "static" => Flags::STATIC,
        _ => return None,
    })
}

fn kind_of(mut word: &str, is_member: bool) -> Option<(BindingKind, Flags)> {
    use BindingKind::*;
    let mut flags = Flags::empty();
    while let Some((first, rest)) = word.split_once('-')
        && let Some(modifier) = modifier_of(first)
    {
        (word, flags) = (rest, flags | modifier);
    }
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
        "var" if is_member => Field,
        "var" => Variable,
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
        assert!(
            super::super::SUGGESTED.iter().all(|uri| all.contains_key(uri)) && VERSION.is_some()
        );
    }
}
