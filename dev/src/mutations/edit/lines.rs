//! Deletes, doubles or moves a line of any text.

use fastrand::Rng;

/// How far a line moves at most.
const FARTHEST_MOVE: usize = 6;

/// Leaves alone the lines that are blank or start with `comment`.
pub(super) fn change(text: &str, comment: &str, rng: &mut Rng) -> Option<String> {
    let mut lines: Vec<_> = text.lines().collect();
    let has_code = |line: &str| !line.is_empty() && !line.starts_with(comment);
    let candidates: Vec<_> = (0..lines.len()).filter(|&i| has_code(lines[i].trim())).collect();
    let index = rng.choice(candidates)?;
    match rng.usize(..5) {
        0 => lines.insert(index, lines[index]),
        1 | 2 => {
            let line = lines.remove(index);
            let last = lines.len().min(index + FARTHEST_MOVE);
            lines.insert(rng.usize(index.saturating_sub(FARTHEST_MOVE)..=last), line);
        }
        _ => _ = lines.remove(index),
    }
    Some(lines.join("\n") + "\n")
}
