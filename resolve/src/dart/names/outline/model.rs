//! What is kept of a file. A project has a million references, so each is a few numbers.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use tercet_syntax::dart::Version;
use tercet_syntax::{Diagnostic, TextRange, TextSize};

use super::kind::BindingKind;
use super::signature::Signature;
use super::symbols::{Ident, Symbols};
use crate::dart::names::finding::Finding;
use crate::model::{ImportKind, Location};

pub(in crate::dart::names) struct Outline {
    pub path: Arc<Path>,
    /// With links resolved, so that a file with two names declares each thing once.
    pub real_path: Arc<Path>,
    /// The hash of the text, or `None` if that could not be read.
    pub fingerprint: Option<u64>,
    /// `None` if nothing states it.
    pub version: Option<Version>,
    pub syntax_faults: Vec<Diagnostic>,
    /// Whether the tree may lack something that the author meant.
    pub is_broken: bool,
    pub is_part: bool,
    pub symbols: Symbols,
    /// For each symbol, how it is used after a dot.
    pub selections: Vec<Selection>,
    pub directives: Vec<Directive>,
    pub declarations: Vec<Declaration>,
    pub references: Vec<Reference>,
    /// The paths and named arguments of the references.
    pub idents: Vec<Ident>,
    /// The errors and warnings that need no other file.
    pub findings: Vec<Finding>,
    /// Errors that hold if the type which starts at an offset does not allow `null`. In order.
    pub unless_nullable: Vec<(TextSize, Finding)>,
    pub detail: Detail,
}

/// What only [`Scopes`](crate::dart::Scopes) and advice need. It is empty in a remembered outline.
#[derive(Default)]
pub(in crate::dart::names) struct Detail {
    /// Each local declaration, and the text in which it is in scope.
    pub locals: Vec<(Ident, BindingKind, TextRange)>,
    /// Each use of a local, with the range of its declaration.
    pub uses: Vec<(TextRange, TextRange)>,
    /// Declarations of one variable, as on the two sides of `||`.
    pub joined: Vec<(TextRange, TextRange)>,
    /// The names after a dot, and those of fields in patterns.
    pub selected: Vec<Ident>,
    /// The names of all named arguments.
    pub labels: Vec<Ident>,
    pub named_parameters: Vec<TextRange>,
}

/// An import, an export or a `part`.
pub(in crate::dart::names) struct Directive {
    pub kind: ImportKind,
    /// From its keyword to its `;`.
    pub range: TextRange,
    /// The default URI, and then each conditional one.
    pub uris: Vec<TextRange>,
    pub prefix: Option<Ident>,
    pub is_deferred: bool,
    pub is_annotated: bool,
    pub combinators: Vec<Combinator>,
}

pub(in crate::dart::names) struct Combinator {
    pub is_show: bool,
    pub names: Vec<Ident>,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Default, PartialEq)]
    pub(in crate::dart::names) struct Flags: u16 {
        const STATIC = 1;
        /// An abstract class, or a member with no body.
        const ABSTRACT = 1 << 1;
        const CONST = 1 << 2;
        /// A `final` class, or a variable with no setter.
        const FINAL = 1 << 3;
        const FACTORY = 1 << 4;
        const SEALED = 1 << 5;
        const BASE = 1 << 6;
        const INTERFACE = 1 << 7;
        const MIXIN = 1 << 8;
        /// Not written, as an enum's `values`.
        const IMPLIED = 1 << 9;
        /// It has an annotation that a generator or a compiler may act on.
        const ANNOTATED = 1 << 10;
        /// `@pragma('vm:entry-point')`, or the like.
        const ENTRY_POINT = 1 << 11;
        /// It has a supertype that no name gives, such as a type parameter or a function type.
        const OPAQUE = 1 << 12;
        /// A mixin application, which has its superclass's constructors.
        const FORWARDS = 1 << 13;
        /// A field that a primary constructor declares.
        const PRIMARY = 1 << 14;
        /// A member of the platform that Dart 3.0 did not have.
        const RECENT = 1 << 15;
    }

    #[derive(Clone, Copy, Default, PartialEq)]
    pub(in crate::dart::names) struct Selection: u8 {
        const READ = 1;
        const WRITTEN = 1 << 1;
        /// The old value of `x.name += 1;`, which goes nowhere else.
        const UPDATED = 1 << 2;
    }
}

/// A top-level declaration or a member. An unnamed extension has the empty name.
pub(in crate::dart::names) struct Declaration {
    pub name: Ident,
    pub kind: BindingKind,
    pub flags: Flags,
    pub extent: TextRange,
    /// `None` for what cannot be called, and for all of Flutter's `dart:` libraries.
    pub signature: Option<Signature>,
    pub body: Option<Box<TypeBody>>,
}

#[derive(Default)]
pub(in crate::dart::names) struct TypeBody {
    /// `None` if it is not known.
    pub type_parameters: Option<u8>,
    pub supertypes: Vec<Supertype>,
    /// In the order of their names.
    pub members: Vec<Declaration>,
}

#[derive(Clone, Copy)]
pub(in crate::dart::names) struct Supertype {
    pub relation: Relation,
    pub reference: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::dart::names) enum Relation {
    Extends,
    With,
    Implements,
    On,
    /// What a `typedef` stands for.
    Alias,
}

/// Up to three names with dots between them, as in `prefix.Type.member`, of which the first is no local.
#[derive(Clone, Copy)]
pub(in crate::dart::names) struct Reference {
    /// Where its path starts in [`Outline::idents`]. The names of its named arguments follow.
    pub first: u32,
    pub length: u8,
    /// That of the last name. The others are read.
    pub role: Role,
    pub receiver: Receiver,
    pub site: Site,
    /// Whether it must be a constant.
    pub is_constant: bool,
    /// How many follow the name of a type. With 0, there is no list.
    pub type_arguments: u8,
    /// How many positional and how many named arguments it is called with.
    pub arguments: Option<(u16, u16)>,
    /// The top-level declaration whose members are in scope, unless `site` is [`Site::TopLevel`].
    pub container: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::dart::names) enum Role {
    Read,
    Write,
    /// `x += 1;`, whose value goes nowhere.
    Update,
    /// `f(x += 1)` or `x ??= 1`.
    ReadAndWrite,
    Type,
    /// The type of a local variable or of an `is`, which alone does not make a private class used.
    IdleType,
    /// After `new` or `const`.
    New,
    /// The target of a redirecting factory.
    Redirect,
    Annotation,
    /// `this(...)`, `super(...)` or an enum's value, written or implied.
    ConstructorCall,
    /// The field of `this.x` or of `x = 1` in a constructor's header.
    Initialized,
    /// In a doc comment.
    Doc,
    /// The class's name in that of a constructor.
    Mention,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::dart::names) enum Receiver {
    None,
    This,
    Super,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::dart::names) enum Site {
    TopLevel,
    /// Where there is a `this`.
    Instance,
    /// In a static member.
    Static,
    /// In a factory, an initializer or an annotation, which have type parameters but no `this`.
    Construction,
}

impl Role {
    pub(in crate::dart::names) fn is_type(self) -> bool {
        matches!(self, Role::Type | Role::IdleType)
    }

    /// Whether the path starts with a type's name, or with a prefix and one.
    pub(in crate::dart::names) fn names_type(self) -> bool {
        self.is_type() || matches!(self, Role::New | Role::Redirect)
    }

    pub(in crate::dart::names) fn writes(self) -> bool {
        matches!(self, Role::Write | Role::Update | Role::ReadAndWrite)
    }

    pub(in crate::dart::names) fn selection(self) -> Selection {
        match self {
            Role::Write => Selection::WRITTEN,
            Role::Update => Selection::WRITTEN | Selection::UPDATED,
            Role::ReadAndWrite => Selection::WRITTEN | Selection::READ,
            Role::Doc | Role::Mention | Role::Initialized => Selection::empty(),
            _ => Selection::READ,
        }
    }
}

impl Declaration {
    pub(in crate::dart::names) fn new(name: Ident, kind: BindingKind, flags: Flags) -> Self {
        Declaration { name, kind, flags, extent: name.range, signature: None, body: None }
    }

    pub(in crate::dart::names) fn members(&self) -> &[Declaration] {
        self.body.as_ref().map_or(&[], |body| &body.members)
    }

    pub(in crate::dart::names) fn supertypes(&self) -> &[Supertype] {
        self.body.as_ref().map_or(&[], |body| &body.supertypes)
    }

    pub(in crate::dart::names) fn is_readable(&self) -> bool {
        self.kind != BindingKind::Setter
    }

    pub(in crate::dart::names) fn is_writable(&self) -> bool {
        match self.kind {
            BindingKind::Variable | BindingKind::Field => !self.flags.contains(Flags::FINAL),
            kind => kind == BindingKind::Setter,
        }
    }

    /// Of a member.
    pub(in crate::dart::names) fn is_of_instance(&self) -> bool {
        self.kind != BindingKind::Constructor && !self.flags.contains(Flags::STATIC)
    }

    /// Whether the two cannot have one name. Only a getter and a setter can.
    pub(in crate::dart::names) fn clashes_with(&self, other: &Declaration) -> bool {
        use BindingKind::*;
        let is_pair = |getter: &Declaration, setter: &Declaration| {
            matches!(getter.kind, Getter | Variable | Field | EnumValue)
                && !getter.is_writable()
                && setter.kind == Setter
        };
        !is_pair(self, other) && !is_pair(other, self)
    }
}

impl Outline {
    /// That of a file of which nothing is known.
    pub(in crate::dart::names) fn empty(path: Arc<Path>) -> Self {
        Outline {
            real_path: path.clone(),
            path,
            fingerprint: None,
            version: None,
            syntax_faults: Vec::new(),
            is_broken: true,
            is_part: false,
            symbols: Symbols::default(),
            selections: Vec::new(),
            directives: Vec::new(),
            declarations: Vec::new(),
            references: Vec::new(),
            idents: Vec::new(),
            findings: Vec::new(),
            unless_nullable: Vec::new(),
            detail: Detail::default(),
        }
    }

    #[inline]
    pub(in crate::dart::names) fn text(&self, ident: Ident) -> &str {
        self.symbols.text(ident.symbol)
    }

    pub(in crate::dart::names) fn location(&self, range: TextRange) -> Location {
        Location { file: self.path.clone(), range }
    }

    pub(in crate::dart::names) fn is_at_least(&self, major: u16, minor: u16) -> bool {
        self.version.is_some_and(|version| version >= Version::new(major, minor))
    }

    pub(in crate::dart::names) fn path_of(&self, reference: &Reference) -> &[Ident] {
        &self.idents[reference.first as usize..][..reference.length.into()]
    }

    pub(in crate::dart::names) fn named_arguments(&self, reference: &Reference) -> &[Ident] {
        let count = reference.arguments.map_or(0, |(_, named)| named);
        &self.idents[reference.first as usize + usize::from(reference.length)..][..count.into()]
    }

    /// The indices of the members of `owner` that are called `name`.
    pub(in crate::dart::names) fn members_named(
        &self,
        owner: &Declaration,
        name: &str,
    ) -> Range<usize> {
        let members = owner.members();
        let first = members.partition_point(|member| self.text(member.name) < name);
        first..first + members[first..].iter().take_while(|it| self.text(it.name) == name).count()
    }
}
