//! Packages, and their expressions.

use std::path::PathBuf;
use std::sync::{Arc, LazyLock, OnceLock};

use rustc_hash::FxHashSet;
use tercet_resolve::{Report, Source};
use tercet_syntax::cue::lone_carriage_return;
use tercet_syntax::{SmolStr, TextRange};

use super::declarations::{List, Struct};
use super::label::Label;
use crate::kinds::Kinds;
use crate::number::Number;

/// A place in a [`File`]. The file 0 is none.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Span {
    pub(crate) file: u32,
    pub(crate) range: TextRange,
}

pub(crate) struct File {
    pub(crate) id: u32,
    pub(crate) path: PathBuf,
    pub(crate) source: Source,
    /// Whether it is JSON, YAML or the like, and not CUE.
    pub(crate) is_data: bool,
}

impl File {
    /// That it may have been misread, if its encoding is not UTF-8, or it is CUE whose lines end in CR alone.
    pub(crate) fn warning(&self) -> Option<Report> {
        let line_end = (!self.is_data).then(|| lone_carriage_return(self.source.text())).flatten();
        let warnings: Vec<_> = self.source.warning().into_iter().chain(line_end).collect();
        (!warnings.is_empty()).then(|| Report::new(&self.path, self.source.clone(), warnings))
    }
}

#[derive(Default)]
pub(crate) struct Package {
    pub(crate) id: u32,
    pub(crate) files: Vec<Arc<File>>,
    /// A struct for each file.
    pub(crate) roots: Vec<Expr>,
    /// The identifiers of the top-level fields.
    pub(crate) names: FxHashSet<SmolStr>,
    pub(crate) imports: Vec<PackageLink>,
}

/// Leads to a package that may not be loaded yet, so that a file need not wait for what it imports.
#[derive(Clone, Default)]
pub(crate) struct PackageLink(Arc<OnceLock<Arc<Package>>>);

impl PackageLink {
    pub(crate) fn to(package: Arc<Package>) -> Self {
        PackageLink(Arc::new(package.into()))
    }

    /// Until it is set, the package is empty.
    pub(crate) fn package(&self) -> &Arc<Package> {
        static EMPTY: LazyLock<Arc<Package>> = LazyLock::new(Arc::default);
        self.0.get().unwrap_or_else(|| &EMPTY)
    }

    /// Only the first call counts.
    pub(crate) fn set(&self, package: Arc<Package>) {
        _ = self.0.set(package);
    }
}

impl std::ops::Deref for PackageLink {
    type Target = Package;

    fn deref(&self) -> &Package {
        self.package()
    }
}

pub(crate) struct Expr {
    pub(crate) kind: ExprKind,
    pub(crate) span: Span,
}

/// A reference counts the scopes that lie between it and its declaration.
pub(crate) enum ExprKind {
    Bottom,
    Null,
    Bool(bool),
    Number(Box<Numeral>),
    String(StringLiteral),
    Bytes(Box<[u8]>),
    /// `_`, `int` and the like.
    Type(Kinds),
    Interpolation {
        parts: Box<[Expr]>,
        is_bytes: bool,
    },
    Struct(Box<Struct>),
    List(Box<List>),
    Field {
        up: u32,
        label: Box<Label>,
    },
    Let {
        up: u32,
        slot: usize,
    },
    /// What a scope itself stands for: its struct, its variable, or the label that its pattern has matched.
    Scope {
        up: u32,
    },
    Package(PackageLink),
    /// By its package's path and its name.
    Builtin(SmolStr, SmolStr),
    Select(Box<Expr>, Box<Label>),
    Index(Box<[Expr; 2]>),
    Slice(Box<Expr>, [Option<Box<Expr>>; 2]),
    Call(Box<Expr>, Box<[Expr]>),
    Unary(Operator, Box<Expr>),
    Bound(Operator, Box<Expr>),
    /// Operators of one precedence, from the left.
    Chain(Box<Expr>, Box<[(Operator, Expr)]>),
    And(Box<[Expr]>),
    /// Each arm, and whether it is marked as a default.
    Or(Box<[(Expr, bool)]>),
    /// Opens a scope that stands for the value that this is a part of.
    Aliased(Box<Expr>),
    /// `a...`
    Opened(Box<Expr>),
    /// `__closeAll(a)`
    Closed(Box<Expr>),
    /// `__reclose(a)`
    Reclosed(Box<Expr>),
    /// `a?`
    Tried(Box<Expr>),
}

/// A number as it is written.
pub(crate) struct Numeral {
    pub(crate) value: Number,
    /// YAML output keeps one such as `0x10`, in a list.
    pub(crate) spelling: Option<Box<str>>,
}

impl std::ops::Deref for Numeral {
    type Target = Number;

    fn deref(&self) -> &Number {
        &self.value
    }
}

pub(crate) struct StringLiteral {
    value: Box<str>,
    /// Whether it is written in `"""`, which YAML output keeps as a block, in a list.
    pub(crate) is_multiline: bool,
}

impl StringLiteral {
    pub(crate) fn new(value: impl Into<Box<str>>, is_multiline: bool) -> Self {
        StringLiteral { value: value.into(), is_multiline }
    }
}

impl<T: Into<Box<str>>> From<T> for StringLiteral {
    fn from(value: T) -> Self {
        StringLiteral::new(value, false)
    }
}

impl std::ops::Deref for StringLiteral {
    type Target = str;

    fn deref(&self) -> &str {
        &self.value
    }
}

impl Expr {
    /// The same value, less what YAML output would keep of how a literal is written.
    pub(crate) fn without_spelling(mut self) -> Self {
        match &mut self.kind {
            ExprKind::Number(numeral) => numeral.spelling = None,
            ExprKind::String(string) => string.is_multiline = false,
            _ => {}
        }
        self
    }
}

impl ExprKind {
    /// A plain integer needs no `spelling`, and does not keep it.
    pub(crate) fn number(value: Number, spelling: Option<&str>) -> Self {
        let spelling =
            spelling.filter(|it| !it.bytes().all(|byte| byte.is_ascii_digit())).map(Box::from);
        ExprKind::Number(Box::new(Numeral { value, spelling }))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Not,
    And {
        short_circuits: bool,
    },
    Or {
        short_circuits: bool,
    },
    /// It `takes_any` two values only from language v0.15 on.
    Equal {
        takes_any: bool,
    },
    NotEqual {
        takes_any: bool,
    },
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Matches,
    NotMatches,
}

impl Operator {
    pub(crate) fn text(self) -> &'static str {
        match self {
            Operator::Add => "+",
            Operator::Subtract => "-",
            Operator::Multiply => "*",
            Operator::Divide => "/",
            Operator::Not => "!",
            Operator::And { .. } => "&&",
            Operator::Or { .. } => "||",
            Operator::Equal { .. } => "==",
            Operator::NotEqual { .. } => "!=",
            Operator::Less => "<",
            Operator::LessOrEqual => "<=",
            Operator::Greater => ">",
            Operator::GreaterOrEqual => ">=",
            Operator::Matches => "=~",
            Operator::NotMatches => "!~",
        }
    }
}
