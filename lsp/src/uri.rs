//! Between `file:` URIs and paths. One file has many spellings, so documents are known by their paths.

use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// `None` if the URI names no file of this machine.
pub(crate) fn to_path(uri: &Uri) -> Option<PathBuf> {
    decode(uri.as_ref(), cfg!(windows)).map(PathBuf::from)
}

pub(crate) fn from_path(path: &Path) -> Uri {
    encode(&path.to_string_lossy(), cfg!(windows)).into()
}

fn has_drive(path: &str) -> bool {
    matches!(path.as_bytes(), [letter, b':'] | [letter, b':', b'/', ..] if letter.is_ascii_alphabetic())
}

fn decode(uri: &str, is_windows: bool) -> Option<String> {
    let (_, rest) =
        uri.split_once(':').filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file"))?;
    let rest = percent_decode_str(rest.split(['?', '#']).next()?).decode_utf8().ok()?;
    let rest = if is_windows { rest.replace('\\', "/") } else { rest.into_owned() };
    let (host, path) = match rest.strip_prefix("//") {
        // `file://C:/a` has a drive in the place of the host.
        Some(path) if is_windows && has_drive(path) => ("", path),
        Some(host_and_path) => host_and_path.split_once('/').unwrap_or((host_and_path, "")),
        None => ("", &*rest),
    };
    let mut segments = Vec::new();
    for segment in path.split('/') {
        match segment {
            "" | "." => {}
            ".." => _ = segments.pop(),
            _ => segments.push(segment),
        }
    }
    let (path, is_local) =
        (segments.join("/"), host.is_empty() || host.eq_ignore_ascii_case("localhost"));
    match (is_windows, is_local) {
        (false, true) => Some(format!("/{path}")),
        (false, false) => None,
        // VS Code writes the drive in lower case, and Windows itself in upper case.
        (true, true) => has_drive(&path)
            .then(|| format!("{}\\{}", path[..2].to_ascii_uppercase(), segments[1..].join("\\"))),
        (true, false) => Some(format!("\\\\{host}\\{}", segments.join("\\"))),
    }
}

fn encode(path: &str, is_windows: bool) -> String {
    let path = match is_windows {
        true => {
            path.replace("\\\\?\\UNC\\", "\\\\").trim_start_matches("\\\\?\\").replace('\\', "/")
        }
        false => path.to_owned(),
    };
    let escaped = |text| utf8_percent_encode(text, ESCAPED);
    match is_windows {
        true if has_drive(&path) => format!("file:///{}{}", &path[..2], escaped(&path[2..])),
        true if path.starts_with("//") => format!("file:{}", escaped(&path)),
        _ => format!("file://{}", escaped(&path)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_of_a_windows_file_has_one_path() {
        for uri in [
            "file:///c%3A/My%20App/a.scss",
            "file:///C:/My%20App/a.scss",
            "file://C:/My App/a.scss",
            "FILE:/c:/My%20App/x/../a.scss",
            "file://localhost/c:\\My App\\a.scss",
        ] {
            assert_eq!(decode(uri, true).as_deref(), Some("C:\\My App\\a.scss"), "{uri}");
        }
        assert_eq!(decode("file:///c%3A", true).as_deref(), Some("C:\\"));
        assert_eq!(
            decode("file://host/share/a.cue", true).as_deref(),
            Some("\\\\host\\share\\a.cue")
        );
        assert_eq!(encode("C:\\My App\\a.scss", true), "file:///C:/My%20App/a.scss");
        assert_eq!(encode("\\\\?\\C:\\a.scss", true), "file:///C:/a.scss");
        assert_eq!(encode("\\\\host\\share\\a.cue", true), "file://host/share/a.cue");
    }

    #[test]
    fn a_unix_path_keeps_every_character() {
        let path = "/a b/c:/é#?%\\.cue";
        assert_eq!(decode(&encode(path, false), false).as_deref(), Some(path));
        for other in ["untitled:Untitled-1", "file://host/a.cue", "git:/a.cue?x", "file:///%FF", ""]
        {
            assert_eq!(decode(other, false), None, "{other}");
        }
    }
}
