//! How each operating system spells paths.

use crate::builtins::unicode;

const LIKE_UNIX: &[&str] = &[
    "unix",
    "aix",
    "android",
    "darwin",
    "dragonfly",
    "freebsd",
    "hurd",
    "illumos",
    "ios",
    "js",
    "linux",
    "nacl",
    "netbsd",
    "openbsd",
    "solaris",
    "zos",
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum System {
    Unix,
    Windows,
    Plan9,
}

impl System {
    pub(super) fn named(name: &str) -> Option<System> {
        match name {
            "windows" => Some(System::Windows),
            "plan9" => Some(System::Plan9),
            _ => LIKE_UNIX.contains(&name).then_some(System::Unix),
        }
    }

    /// The one that it writes.
    pub(super) fn separator(self) -> &'static str {
        if self == System::Windows { r"\" } else { "/" }
    }

    /// Those that it reads.
    fn separators(self) -> &'static [char] {
        if self == System::Windows { &['/', '\\'] } else { &['/'] }
    }

    /// A volume is a drive, `C:`, or a share, `\\host\name`. Only Windows has them.
    pub(super) fn split_volume(self, path: &str) -> (&str, &str) {
        let length = match path.as_bytes() {
            _ if self != System::Windows => 0,
            [drive, b':', ..] if drive.is_ascii_alphabetic() => 2,
            _ => self.share_length(path).unwrap_or(0),
        };
        path.split_at(length)
    }

    fn share_length(self, path: &str) -> Option<usize> {
        let is_name = |part: &&str| !part.is_empty() && !part.starts_with('.');
        let after_slashes =
            path.strip_prefix(self.separators())?.strip_prefix(self.separators())?;
        let mut parts = after_slashes.split(self.separators());
        let host = parts.next().filter(is_name)?;
        let name = parts.next().filter(is_name)?;
        Some(host.len() + name.len() + 3)
    }

    fn is_on_share(self, path: &str) -> bool {
        self.split_volume(path).0.len() > 2
    }

    pub(super) fn is_absolute(self, path: &str) -> bool {
        match self {
            System::Unix => path.starts_with('/'),
            System::Plan9 => path.starts_with(['/', '#']),
            System::Windows => {
                let (volume, rest) = self.split_volume(path);
                is_device(path) || !volume.is_empty() && rest.starts_with(self.separators())
            }
        }
    }

    /// The shortest path that means the same, if there are no links.
    pub(super) fn clean(self, path: &str) -> String {
        let (volume, rest) = self.split_volume(path);
        let is_rooted = rest.starts_with(self.separators());
        let mut names = Vec::new();
        for name in rest.split(self.separators()) {
            match name {
                "" | "." => {}
                ".." if names.last().is_some_and(|&last| last != "..") => drop(names.pop()),
                ".." if is_rooted => {}
                _ => names.push(name),
            }
        }
        let start = match is_rooted {
            true => self.separator(),
            false if names.is_empty() && !self.is_on_share(path) => ".",
            false => "",
        };
        volume.replace('/', self.separator()) + start + &names.join(self.separator())
    }

    pub(super) fn split_at_last_separator(self, path: &str) -> (&str, &str) {
        path.split_at(path.rfind(self.separators()).map_or(0, |at| at + 1))
    }

    /// Into a directory, with its volume and its last separator, and a file.
    pub(super) fn split(self, path: &str) -> (&str, &str) {
        let (_, file) = self.split_at_last_separator(self.split_volume(path).1);
        path.split_at(path.len() - file.len())
    }

    pub(super) fn base(self, path: &str) -> &str {
        match self.split(path.trim_end_matches(self.separators())) {
            _ if path.is_empty() => ".",
            (_, "") => self.separator(),
            (_, file) => file,
        }
    }

    pub(super) fn directory(self, path: &str) -> String {
        let (volume, rest) = self.split_volume(path);
        let directory = self.clean(self.split_at_last_separator(rest).0);
        if directory == "." && self.is_on_share(path) {
            return volume.to_owned();
        }
        format!("{volume}{directory}")
    }

    pub(super) fn join(self, elements: &[&str]) -> String {
        let Some((first, rest)) = without_leading_blanks(elements).split_first() else {
            return String::new();
        };
        let separator = self.separator();
        if self == System::Windows && matches!(first.as_bytes(), [_, b':']) {
            // `C:` and `a` make `C:a`, which is relative to the drive's current directory.
            return self.clean(&format!("{first}{}", without_leading_blanks(rest).join(separator)));
        }
        let joined = self.clean(&without_leading_blanks(elements).join(separator));
        if !self.is_on_share(&joined) || self.is_on_share(&self.clean(first)) {
            return joined;
        }
        // Joining must not make a share of what was none.
        let head = self.clean(first);
        let head = head.strip_suffix(separator).unwrap_or(&head);
        format!("{head}{separator}{}", self.clean(&rest.join(separator)))
    }

    /// The way from `base` to `target`, if that does not depend on the current directory.
    pub(super) fn relative(self, base: &str, target: &str) -> Option<String> {
        let clean_base = self.clean(base);
        let clean_target = self.clean(target);
        if self.is_same_name(&clean_base, &clean_target) {
            return Some(".".to_owned());
        }
        let (base_volume, _) = self.split_volume(base);
        let (target_volume, _) = self.split_volume(target);
        let base = clean_base.get(base_volume.len()..)?;
        let target = clean_target.get(target_volume.len()..)?;
        let separator = self.separator();
        if base.starts_with(separator) != target.starts_with(separator)
            || !self.is_same_name(base_volume, target_volume)
        {
            return None;
        }
        let from: Vec<_> = base.split(separator).filter(|it| !matches!(*it, "" | ".")).collect();
        let to: Vec<_> = target.split(separator).filter(|it| !it.is_empty()).collect();
        let shared = from.iter().zip(&to).take_while(|(a, b)| self.is_same_name(a, b)).count();
        if from.get(shared) == Some(&"..") {
            return None;
        }
        let mut steps = vec![".."; from.len() - shared];
        steps.extend(&to[shared..]);
        Some(steps.join(separator))
    }

    fn is_same_name(self, a: &str, b: &str) -> bool {
        let fold = |character| unicode::to_lower(unicode::to_upper(character));
        if self == System::Windows { a.chars().map(fold).eq(b.chars().map(fold)) } else { a == b }
    }

    /// The paths of a variable such as `PATH`. Windows lets quotes hide a separator.
    pub(super) fn split_list(self, list: &str) -> impl Iterator<Item = String> {
        let mut is_quoted = false;
        let is_separator = move |character| match self {
            System::Unix => character == ':',
            System::Plan9 => character == '\0',
            System::Windows => {
                is_quoted ^= character == '"';
                character == ';' && !is_quoted
            }
        };
        let unquoted = move |path: &str| match self {
            System::Windows => path.replace('"', ""),
            _ => path.to_owned(),
        };
        list.split(is_separator).filter(|_| !list.is_empty()).map(unquoted)
    }
}

fn without_leading_blanks<'a, 'b>(elements: &'a [&'b str]) -> &'a [&'b str] {
    &elements[elements.iter().take_while(|it| it.is_empty()).count()..]
}

/// Whether Windows keeps the name for a device.
fn is_device(name: &str) -> bool {
    matches!(
        name.to_ascii_uppercase().as_bytes(),
        b"CON"
            | b"PRN"
            | b"AUX"
            | b"NUL"
            | [b'C', b'O', b'M', b'1'..=b'9']
            | [b'L', b'P', b'T', b'1'..=b'9']
    )
}
