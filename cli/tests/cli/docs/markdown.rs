//! As much Markdown as the manual's tests need.

/// A piece of a page. The pieces, joined with their fences, are the page.
pub(super) enum Part<'a> {
    Prose(&'a str),
    Block { language: &'a str, text: &'a str },
}

pub(super) fn parts(page: &str) -> impl Iterator<Item = Part<'_>> {
    page.split("```").enumerate().map(|(index, piece)| match piece.split_once('\n') {
        Some((language, text)) if index % 2 == 1 => Part::Block { language, text },
        _ => Part::Prose(piece),
    })
}

pub(super) fn prose(page: &str) -> impl Iterator<Item = &str> {
    parts(page).filter_map(|part| match part {
        Part::Prose(text) => Some(text),
        Part::Block { .. } => None,
    })
}

pub(super) fn links(page: &str) -> impl Iterator<Item = &str> {
    prose(page).flat_map(|text| text.split("](").skip(1)).filter_map(|rest| rest.split(')').next())
}

/// GitHub's name for each heading: `## What `eval` prints` is `what-eval-prints`.
pub(super) fn anchors(page: &str) -> impl Iterator<Item = String> {
    let headings = prose(page).flat_map(str::lines).filter(|line| line.starts_with('#'));
    headings.map(|heading| {
        let words = heading.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-");
        words.replace(|it: char| !it.is_alphanumeric() && !"-_".contains(it), "")
    })
}
