//! Makes a change in a text that someone has edited meanwhile.

use std::ops::Range;

use similar::{Algorithm, DiffOp, DiffTag, TextMerge, capture_diff_slices};

/// `edited` with the change from `base` to `wanted`, unless the two touch the same line.
pub(super) fn merge(base: &[u8], edited: &[u8], wanted: &[u8]) -> Option<Vec<u8>> {
    // In UTF-16, the byte of a line feed can be half of another character.
    if [base, edited, wanted].iter().any(|text| text.contains(&0)) {
        return None;
    }
    let (merge, mut merged) = (TextMerge::from_lines(base, edited, wanted), Vec::new());
    if merge.is_conflicted() {
        return replace_intact_lines(base, edited, wanted);
    }
    merge.to_writer(&mut merged).is_ok().then_some(merged)
}

/// A three-way merge refuses changes to neighbouring lines, and imports stand side by side. If the change only
/// replaces lines, it is enough that `edited` has each of those lines, or else its replacement.
fn replace_intact_lines(base: &[u8], edited: &[u8], wanted: &[u8]) -> Option<Vec<u8>> {
    let [base, mut lines, wanted] = [base, edited, wanted]
        .map(|text| text.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
    let diff = |old, new| capture_diff_slices(Algorithm::Myers, old, new);
    let (from_base, from_wanted) = (diff(&base, &lines), diff(&wanted, &lines));
    let mut replacements = Vec::new();
    for (tag, old, new) in diff(&base, &wanted).iter().map(DiffOp::as_tag_tuple) {
        match (tag, intact(&from_base, &old), intact(&from_wanted, &new)) {
            (DiffTag::Equal, ..) | (DiffTag::Replace, None, Some(_)) => {}
            (DiffTag::Replace, Some(place), None) => replacements.push((place, new)),
            _ => return None,
        }
    }
    for (place, new) in replacements.into_iter().rev() {
        lines.splice(place, wanted[new].iter().copied());
    }
    // Only the last line may lack its end, or two lines would become one.
    lines.iter().rev().skip(1).all(|line| line.ends_with(b"\n")).then(|| lines.concat())
}

/// Where the `lines` of a diff's old text are in its new text, if they are all there, unchanged and together.
fn intact(diff: &[DiffOp], lines: &Range<usize>) -> Option<Range<usize>> {
    diff.iter().map(DiffOp::as_tag_tuple).find_map(|(tag, old, new)| {
        let start = new.start + lines.start.checked_sub(old.start)?;
        (tag == DiffTag::Equal && lines.end <= old.end).then(|| start..start + lines.len())
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_an_edit_of_the_same_line_conflicts() {
        // Each letter is a line. The change turns `b` into `B`.
        let lines = |text: &str| text.bytes().flat_map(|byte| [byte, b'\n']).collect::<Vec<_>>();
        for (edited, merged) in [
            ("abcdx", Some("aBcdx")),
            ("abxcd", Some("aBxcd")),
            ("bd", Some("Bd")),
            ("xByd", Some("xByd")),
            ("axcd", None),
            ("acd", None),
            ("abBcd", None),
            ("ab\0d", None),
        ] {
            let found = super::merge(&lines("abcd"), &lines(edited), &lines("aBcd"));
            assert_eq!(found, merged.map(lines), "{edited}");
        }
    }

    #[test]
    fn line_ends_are_kept_and_no_lines_are_joined() {
        assert_eq!(super::merge(b"a\r\nb", b"a\r\nx\r\nb", b"A\r\nb").unwrap(), b"A\r\nx\r\nb");
        assert_eq!(super::merge(b"a\n", b"a\nx\n", b"A"), None);
    }
}
