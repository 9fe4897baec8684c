//! Paths and `file:` URLs, by their text alone: like the official tools, Tercet does not resolve
//! symbolic links to name a file.
//!
//! A Windows path is recognized on every system, so that the in-memory file system can test it.

use std::borrow::Cow;
use std::path::{Component, MAIN_SEPARATOR_STR, Path, PathBuf};

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, percent_encode};

/// What cannot stand as itself in one segment of a URL's path.
const ESCAPED: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'%')
    .add(b'<')
    .add(b'>')
    .add(b'?')
    .add(b'[')
    .add(b'\\')
    .add(b']')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

fn starts_with_drive(text: &[u8]) -> bool {
    matches!(text, [letter, b':'] | [letter, b':', b'/' | b'\\', ..] if letter.is_ascii_alphabetic())
}

fn has_drive(path: &Path) -> bool {
    starts_with_drive(path.as_os_str().as_encoded_bytes())
}

/// `path` made absolute against `base`, with no `.` or `..`, and with an upper-case drive letter.
pub fn absolute(base: &Path, path: &Path) -> PathBuf {
    let path = match path.to_str() {
        Some(text) if has_drive(path) || has_drive(base) => {
            let mut text = text.replace(['\\', '/'], MAIN_SEPARATOR_STR);
            if has_drive(path) {
                text[..1].make_ascii_uppercase();
            }
            Cow::Owned(PathBuf::from(text))
        }
        _ => Cow::Borrowed(path),
    };
    let mut result = if has_drive(&path) {
        PathBuf::new()
    } else if path.has_root() {
        root(base).to_owned()
    } else {
        base.to_owned()
    };
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => pop(&mut result),
            Component::RootDir if !cfg!(windows) && has_drive(&result) => {}
            other => result.push(other),
        }
    }
    result
}

/// The directory of `path`, or `None` for a root.
pub fn parent(path: &Path) -> Option<&Path> {
    path.parent().filter(|parent| !parent.as_os_str().is_empty())
}

/// The directory of `path`. A root is its own.
pub fn directory(path: &Path) -> &Path {
    parent(path).unwrap_or(path)
}

/// `path` and the directories above it, innermost first.
pub fn ancestors(path: &Path) -> impl Iterator<Item = &Path> {
    std::iter::successors(Some(path), |path| parent(path))
}

/// The topmost directory above `path`.
pub fn root(path: &Path) -> &Path {
    ancestors(path).last().unwrap_or(path)
}

/// Takes off the last name of `path`, unless it is a root.
pub fn pop(path: &mut PathBuf) {
    if parent(path).is_some() {
        path.pop();
    }
}

/// What follows `directory` in `path`. Both are normal, so their bytes can be compared, which is
/// much faster than comparing components.
pub fn below<'p>(directory: &Path, path: &'p Path) -> Option<&'p Path> {
    let bytes = |path: &'_ Path| path.as_os_str().as_encoded_bytes().len();
    if !path.as_os_str().as_encoded_bytes().starts_with(directory.as_os_str().as_encoded_bytes()) {
        return None;
    }
    match path
        .to_str()
        .and_then(|text| text.get(bytes(directory)..)?.strip_prefix(MAIN_SEPARATOR_STR))
    {
        Some(rest) => Some(Path::new(rest)),
        None => path.strip_prefix(directory).ok(),
    }
}

/// The way from the directory `from` to `to`, both absolute and free of `..`. Where there is none,
/// as between two drives, it is `to` itself.
///
/// ```
/// # extern crate tercet_project as tercet_resolve;
/// # use std::path::Path;
/// let way = tercet_resolve::relative_path(Path::new("/a/b"), Path::new("/a/c/d.dart"));
/// assert_eq!(way, Path::new("../c/d.dart"));
/// ```
pub fn relative_path(from: &Path, to: &Path) -> PathBuf {
    let mut way = PathBuf::new();
    for ancestor in ancestors(from) {
        if let Some(rest) = below(ancestor, to) {
            if !rest.as_os_str().is_empty() {
                way.push(rest);
            }
            return way;
        }
        way.push("..");
    }
    to.to_owned()
}

/// A relative path as it is written in messages and CUE imports, with `/` on every system.
pub fn slashed(path: &Path) -> String {
    path.to_string_lossy().replace(MAIN_SEPARATOR_STR, "/")
}

/// How a message about `file` names `other`.
pub fn shown_from(file: &Path, other: &Path) -> String {
    let way = slashed(&relative_path(directory(file), other));
    if way.is_empty() { ".".to_owned() } else { way }
}

/// A path as the path of a URL.
pub fn encode(path: &Path) -> Cow<'_, str> {
    let bytes = path.as_os_str().as_encoded_bytes();
    if cfg!(windows) {
        let slashed: Vec<_> =
            bytes.iter().map(|&byte| if byte == b'\\' { b'/' } else { byte }).collect();
        return percent_encode(&slashed, ESCAPED).to_string().into();
    }
    percent_encode(bytes, ESCAPED).into()
}

/// A relative path as someone would write it in an import: only what would be misread is escaped.
/// `None` if it is not Unicode.
pub fn escaped(path: &Path) -> Option<String> {
    let escape = |c: char| match c {
        '%' | '#' | '?' | '"' | '\\' | ':' | '\0'..=' ' => format!("%{:02X}", c as u8),
        _ => c.to_string(),
    };
    path.to_str().map(|_| slashed(path).chars().map(escape).collect())
}

/// The `file:` URL of an absolute path.
pub fn file_url(path: &Path) -> String {
    let encoded = encode(path);
    if has_drive(path) {
        format!("file:///{encoded}")
    } else if encoded.starts_with("//") {
        format!("file:{encoded}")
    } else {
        format!("file://{encoded}")
    }
}

/// The file that the path of a URL leads to from the directory `base`. A `..` at the root is ignored.
pub fn follow_url_path(base: &Path, url_path: &str) -> PathBuf {
    let decoded = percent_decode_str(url_path).decode_utf8_lossy();
    let decoded = if decoded.contains('\\') { decoded.replace('\\', "/").into() } else { decoded };
    match decoded.strip_prefix('/') {
        Some(rest) if starts_with_drive(rest.as_bytes()) && has_drive(base) => {
            absolute(base, Path::new(rest))
        }
        // A first segment like `c:` is a name here, not a drive.
        None if starts_with_drive(decoded.as_bytes()) => {
            absolute(base, &Path::new(".").join(&*decoded))
        }
        _ => absolute(base, Path::new(&*decoded)),
    }
}

/// A URL's scheme in lower case, and what follows its colon.
pub fn split_scheme(url: &str) -> Option<(Cow<'_, str>, &str)> {
    let end = url.find(|c: char| !c.is_ascii_alphanumeric() && !"+-.".contains(c))?;
    let (scheme, rest) = (&url[..end], url[end..].strip_prefix(':')?);
    let is_lower = !scheme.contains(|c: char| c.is_ascii_uppercase());
    let scheme = if is_lower { scheme.into() } else { Cow::from(scheme.to_ascii_lowercase()) };
    scheme.starts_with(|c: char| c.is_ascii_alphabetic()).then_some((scheme, rest))
}

/// The file that a `file:` URL names, or `None` if it names another machine's. `base` is any path
/// of the same system.
pub fn from_file_url(base: &Path, url: &str) -> Option<PathBuf> {
    let (_, rest) = split_scheme(url).filter(|(scheme, _)| scheme == "file")?;
    let rest = rest.split(['?', '#']).next().unwrap_or(rest).replace('\\', "/");
    let path = match rest.strip_prefix("//") {
        // `file://C:/a` has a drive in the place of the host.
        Some(path) if starts_with_drive(path.as_bytes()) => path,
        Some(host_and_path) => {
            let (host, path) = host_and_path.split_once('/').unwrap_or((host_and_path, ""));
            (host.is_empty() || host.eq_ignore_ascii_case("localhost")).then_some(path)?
        }
        None => &rest,
    };
    Some(follow_url_path(base, &format!("/{}", path.trim_start_matches('/'))))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn absolute(base: &str, path: &str) -> String {
        let base = super::absolute(Path::new(""), Path::new(base));
        slashed(&super::absolute(&base, Path::new(path)))
    }

    #[test]
    fn paths_are_normalized_by_their_text() {
        assert_eq!(absolute("/a/b", "./c/../../d"), "/a/d");
        assert_eq!(absolute("/a", "../../d"), "/d");
        assert_eq!(absolute("/a", "/d//e/"), "/d/e");
        assert_eq!(absolute(r"c:\a\b", r"..\..\..\d/e"), "C:/d/e");
        assert_eq!(absolute(r"C:\a", r"\d"), "C:/d");
        assert_eq!(absolute(r"C:\a", "d:/e"), "D:/e");
    }

    #[test]
    fn urls_lead_back_to_their_paths() {
        for (path, url) in
            [("/a b/#1%/é", "file:///a%20b/%231%25/%C3%A9"), (r"c:\a\b", "file:///C:/a/b")]
        {
            let path = super::absolute(Path::new("/"), Path::new(path));
            assert_eq!(file_url(&path), url);
            assert_eq!(from_file_url(&path, url), Some(path));
        }
        assert_eq!(from_file_url(Path::new("/"), "file://host/a"), None);
    }

    #[test]
    fn a_file_url_has_many_spellings() {
        let path_of = |base, url| {
            let base = super::absolute(Path::new("/"), Path::new(base));
            from_file_url(&base, url).map(|path| slashed(&path))
        };
        for url in ["FILE:/a", "file:a", "file://LocalHost/a", "file:///b/../a?q#f", "file:////a"] {
            assert_eq!(path_of("/x", url).as_deref(), Some("/a"), "{url}");
        }
        for url in ["file://C:/a", "file:///c%3A/a", r"file:///C:\a"] {
            assert_eq!(path_of("D:/x", url).as_deref(), Some("C:/a"), "{url}");
        }
        assert_eq!(path_of("/x", "http:///a"), None);
    }

    #[test]
    fn a_sibling_with_a_longer_name_is_not_below() {
        assert_eq!(below(Path::new("/a/b"), Path::new("/a/bc/d")), None);
        assert_eq!(below(Path::new("/"), Path::new("/a")), Some(Path::new("a")));
        assert_eq!(relative_path(Path::new("/a/b"), Path::new("/a")), Path::new(".."));
    }
}
