//! `path[@vN][:name]`

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ImportPath<'t> {
    pub(crate) path: &'t str,
    pub(crate) major: Option<&'t str>,
    pub(crate) qualifier: Option<&'t str>,
}

impl<'t> ImportPath<'t> {
    pub(crate) fn split(text: &'t str) -> Self {
        let optional = |text: &'t str, mark| {
            text.rsplit_once(mark).map_or((text, None), |(a, b)| (a, Some(b)))
        };
        let (rest, qualifier) = optional(text, ':');
        let (path, major) = optional(rest, '@');
        ImportPath { path, major, qualifier }
    }

    /// The name in the package's clause, which is also the name that the import declares.
    pub(crate) fn package_name(self) -> &'t str {
        self.qualifier.or(self.path.rsplit('/').next()).unwrap_or_default()
    }

    /// No dot in the first element means the standard library.
    pub(super) fn is_standard(self) -> bool {
        self.path.split('/').next().is_some_and(|first| !first.contains('.'))
    }

    /// Why this is not an import path, if it is not.
    pub(crate) fn fault(self) -> Option<String> {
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
            None if self.major.is_some_and(|version| !is_major(version)) => {
                "only a major version, such as `v0`, can follow `@`".to_owned()
            }
            None if !is_name => {
                format!("`{name}` cannot name a package; give the name after a `:`")
            }
            None => return None,
        })
    }

    /// What follows `module` in the path, if the path is in that module.
    pub(crate) fn within(self, module: &str) -> Option<&'t str> {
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
