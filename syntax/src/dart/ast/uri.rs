//! What directives refer to.

use smol_str::SmolStr;

use super::{Directive, QuotedUri, Shorthand, ShorthandKind, Uri};
use crate::AstNode;
use crate::dart::shorthand;

impl Directive {
    /// Every URI of the directive in source order: its own, then each conditional branch's.
    pub fn uris(&self) -> impl Iterator<Item = Uri> + use<> {
        self.syntax().children().filter_map(|child| {
            match super::Configuration::cast(child.clone()) {
                Some(branch) => branch.uri(),
                None => Uri::cast(child),
            }
        })
    }
}

impl QuotedUri {
    /// The decoded string, or `None` if it is broken or has an interpolation.
    pub fn value(&self) -> Option<String> {
        self.string()?.value()
    }
}

impl Shorthand {
    /// Whether the text is a shorthand. The node also holds a malformed one, for which
    /// [`expand`](Self::expand) gives `None`.
    pub fn is_well_formed(&self) -> bool {
        shorthand::find_fault(&self.to_string()).is_none()
    }

    /// Which of the five forms this is.
    pub fn kind(&self) -> ShorthandKind {
        ShorthandKind::of(&self.to_string())
    }

    /// The name of the package, if the shorthand spells one out: `a` in `a` and in `a:b/c`.
    pub fn package(&self) -> Option<SmolStr> {
        let is_named =
            matches!(self.kind(), ShorthandKind::PackageDefault | ShorthandKind::GeneralPackage);
        self.names().next().filter(|_| is_named).map(|name| name.to_string().into())
    }

    /// The names along the path: `b` and `c` in `a:b/c`, `:b/c` and `../b/c`; `io` in `dart:io`;
    /// none in `a`.
    pub fn segments(&self) -> impl Iterator<Item = SmolStr> + use<> {
        let starts_with_path =
            matches!(self.kind(), ShorthandKind::CurrentPackage | ShorthandKind::Path);
        self.names().skip(usize::from(!starts_with_path)).map(|name| name.to_string().into())
    }

    /// The number of leading `../`.
    pub fn parent_steps(&self) -> usize {
        self.to_string().split('/').take_while(|&step| step == "..").count()
    }

    /// The URI that this is short for, which for a path is still relative. `None` if the shorthand
    /// is malformed, or if it is of the form `:path` and no `current_package` is given.
    pub fn expand(&self, current_package: Option<&str>) -> Option<String> {
        shorthand::expand(&self.to_string(), current_package).filter(|_| self.is_well_formed())
    }
}

#[cfg(test)]
mod tests {
    use super::ShorthandKind::*;
    use super::*;

    #[test]
    fn a_shorthand_gives_its_kind_and_pieces() {
        for (text, kind, package, segments, steps) in [
            ("a.b", PackageDefault, Some("a.b"), &[][..], 0),
            ("a:b/2.2e-1", GeneralPackage, Some("a"), &["b", "2.2e-1"], 0),
            (":b/c", CurrentPackage, None, &["b", "c"], 0),
            ("dart:io", Platform, None, &["io"], 0),
            ("../../b", Path, None, &["b"], 2),
        ] {
            let parse = crate::dart::parse(&format!("import {text};"), &crate::Options::default());
            let shorthand = parse.syntax().descendants().find_map(Shorthand::cast).unwrap();
            assert_eq!((shorthand.kind(), shorthand.package().as_deref()), (kind, package));
            assert_eq!(shorthand.segments().collect::<Vec<_>>(), segments);
            assert_eq!(shorthand.parent_steps(), steps);
        }
    }
}
