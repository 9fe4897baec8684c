//! `path[@vN][:name]`

/// The parts of an import's path, or of a module's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImportPath<'t> {
    /// What stands before any `@` or `:`.
    pub path: &'t str,
    /// What follows the `@`.
    pub major: Option<&'t str>,
    /// What follows the `:`.
    pub qualifier: Option<&'t str>,
}

/// Whether Windows takes a file of this name for a device, as it does `nul` and `COM1.txt`.
pub fn is_windows_device(name: &str) -> bool {
    matches!(
        stem(name).to_ascii_lowercase().as_bytes(),
        b"con"
            | b"prn"
            | b"aux"
            | b"nul"
            | [b'c', b'o', b'm', b'1'..=b'9']
            | [b'l', b'p', b't', b'1'..=b'9']
    )
}

fn stem(name: &str) -> &str {
    name.split('.').next().unwrap_or_default()
}

/// A device, or a short name such as `progra~1`.
fn is_reserved_on_windows(element: &str) -> bool {
    let is_number = |end: &str| !end.is_empty() && end.bytes().all(|it| it.is_ascii_digit());
    is_windows_device(element)
        || stem(element).rsplit_once('~').is_some_and(|(_, end)| is_number(end))
}

/// Whether an OCI registry takes `element` as a part of a repository's name.
pub fn is_registry_name(element: &str) -> bool {
    let is_plain = |c: char| c.is_ascii_alphanumeric();
    let is_separator =
        |it: &str| matches!(it, "." | "_" | "__") || it.bytes().all(|byte| byte == b'-');
    element.starts_with(is_plain)
        && element.ends_with(is_plain)
        && element.split(is_plain).all(is_separator)
}

impl<'t> ImportPath<'t> {
    /// Checks nothing.
    pub fn split(text: &'t str) -> Self {
        let optional = |text: &'t str, mark| {
            text.rsplit_once(mark).map_or((text, None), |(a, b)| (a, Some(b)))
        };
        let (rest, qualifier) = optional(text, ':');
        let (path, major) = optional(rest, '@');
        ImportPath { path, major, qualifier }
    }

    /// The name in the package's clause, which is also the name that the import declares.
    pub fn package_name(self) -> &'t str {
        self.qualifier.or(self.path.rsplit('/').next()).unwrap_or_default()
    }

    /// No dot in the first element means the standard library.
    pub fn is_standard(self) -> bool {
        self.path.split('/').next().is_some_and(|first| !first.contains('.'))
    }

    /// Why this is not a module's path, if it is not.
    pub fn module_fault(self) -> Option<String> {
        match self
            .path
            .chars()
            .find(|c| !matches!(c, 'a'..='z' | '0'..='9' | '-' | '.' | '_' | '/'))
        {
            _ if self.path.is_empty() => Some("it is empty".to_owned()),
            _ if self.qualifier.is_some() => Some("it has a `:`".to_owned()),
            Some(capital @ 'A'..='Z') => Some(format!("it has the capital letter `{capital}`")),
            Some(character) => Some(format!("it has the character `{character}`")),
            _ if self.is_standard() => {
                Some("its first element needs a dot, as in `example.com/app`".to_owned())
            }
            _ if self.path.split('/').next().is_some_and(|host| host.contains('_')) => {
                Some("its first element cannot have a `_`".to_owned())
            }
            _ if !self.path.split('/').all(is_registry_name) => Some(
                "each element must be letters and digits, with `.`, `_`, `__` or dashes only between them".to_owned(),
            ),
            _ => ImportPath { qualifier: Some("any"), ..self }.fault(),
        }
    }

    /// Why this is not an import path, if it is not.
    pub fn fault(self) -> Option<String> {
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || "-._+~/".contains(c);
        let is_major = |version: &str| {
            let number = version.strip_prefix('v').unwrap_or_default();
            number == "0"
                || !number.starts_with('0')
                    && !number.is_empty()
                    && number.bytes().all(|b| b.is_ascii_digit())
        };
        let name = self.package_name();
        let is_name = name != "_"
            && name.starts_with(|c: char| !c.is_numeric())
            && name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '$');
        Some(match self.path.chars().find(|&c| !is_allowed(c)) {
            Some(character) => format!("it has the character `{character}`"),
            None if self.path.starts_with(['.', '/']) => {
                "it must start with a module's path, and cannot be relative".to_owned()
            }
            None if self
                .path
                .split('/')
                .any(|element| element.is_empty() || element.ends_with('.')) =>
            {
                "each element must be a name that does not end with a dot".to_owned()
            }
            None if self.path.split('/').any(is_reserved_on_windows) => {
                "an element has a name that Windows reserves, such as `aux` or `a~1`".to_owned()
            }
            None if self.major.is_some_and(|version| !is_major(version)) => {
                "only a major version, such as `v0`, can follow `@`".to_owned()
            }
            None if !is_name => {
                format!("`{name}` cannot name a package; give the name after a `:`")
            }
            None => return None,
        })
    }

    /// The paths of the modules that could hold the package, longest first.
    pub fn prefixes(self) -> impl Iterator<Item = &'t str> {
        std::iter::successors(Some(self.path), |path| Some(path.rsplit_once('/')?.0))
    }

    /// What follows `module` in the path, if the path is in that module.
    pub fn within(self, module: &str) -> Option<&'t str> {
        let rest = self.path.strip_prefix(module).filter(|_| !module.is_empty())?;
        if rest.is_empty() { Some(rest) } else { rest.strip_prefix('/') }
    }

    /// The canonical form, in a module of the `major` version if that is known.
    pub(super) fn uri(self, major: Option<&str>) -> String {
        match major.or(self.major) {
            Some(major) => format!("{}@{major}:{}", self.path, self.package_name()),
            None => format!("{}:{}", self.path, self.package_name()),
        }
    }
}
