//! A list of files on standard input, as `git diff --name-only` prints it, with or without `-z`.

use std::io::{self, IsTerminal, Read};
use std::path::PathBuf;

pub(crate) fn from_stdin() -> Result<Vec<PathBuf>, String> {
    if io::stdin().is_terminal() {
        return Err("expected files as arguments, or a list of them on standard input".to_owned());
    }
    let mut bytes = Vec::new();
    io::stdin()
        .read_to_end(&mut bytes)
        .map_err(|error| format!("cannot read standard input: {error}"))?;
    Ok(parse(&bytes))
}

pub(crate) fn parse(bytes: &[u8]) -> Vec<PathBuf> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let names: Vec<Vec<u8>> = match bytes.contains(&0) {
        true => bytes.split(|&byte| byte == 0).map(Vec::from).collect(),
        false => bytes.split(|&byte| matches!(byte, b'\n' | b'\r')).map(unquoted).collect(),
    };
    names.into_iter().filter(|name| !name.is_empty()).map(path).collect()
}

/// Git puts a name with unusual bytes in quotes, and escapes them as C does.
fn unquoted(line: &[u8]) -> Vec<u8> {
    let [b'"', inside @ .., b'"'] = line else { return line.to_vec() };
    let (mut rest, mut name) = (inside, Vec::new());
    loop {
        let (byte, length) = match *rest {
            [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', ..] => {
                ((a - b'0') << 6 | (b - b'0') << 3 | (c - b'0'), 4)
            }
            [b'\\', letter, ..] => (
                b"abtnvfr"
                    .iter()
                    .zip(7..)
                    .find(|(known, _)| **known == letter)
                    .map_or(letter, |(_, code)| code),
                2,
            ),
            [byte, ..] => (byte, 1),
            [] => return name,
        };
        name.push(byte);
        rest = &rest[length..];
    }
}

#[cfg(unix)]
fn path(name: Vec<u8>) -> PathBuf {
    <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(name).into()
}

#[cfg(not(unix))]
fn path(name: Vec<u8>) -> PathBuf {
    String::from_utf8_lossy(&name).into_owned().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_read_as_git_writes_them() {
        let lines = parse(b"a b.dart\r\n\n\"caf\\303\\251\\t\\\"\\\\.scss\"\n");
        assert_eq!(lines, ["a b.dart", "café\t\"\\.scss"].map(PathBuf::from));
        assert_eq!(parse(b"a\n.cue\0\"b\"\0"), ["a\n.cue", "\"b\""].map(PathBuf::from));
    }
}
