//! `text/tabwriter`. A tab ends a cell, and such cells on adjacent lines make a column.

use crate::builtins::data::Data;
use crate::builtins::signature::{ANY, Builtin, Call, Outcome, Returned, function};
use crate::builtins::unicode;

const FORM_FEED: char = '\x0c';
const TABS: [char; 2] = ['\t', '\x0b'];

pub(crate) const FUNCTIONS: &[Builtin] = &[function("tabwriter.Write", &[ANY], write)];

fn write<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let text = input(call)?;
    // On a last line that is not ended, a last tab starts no cell.
    let text = text.strip_suffix(TABS).unwrap_or(&text);
    call.reserve_bytes(
        text.matches(['\n', FORM_FEED, TABS[0], TABS[1]]).count().saturating_mul(64),
    )?;
    // A form feed ends a line, and every column with it.
    let tables: Vec<_> =
        text.split(FORM_FEED).map(|table| aligned(call, table)).collect::<Result<_, _>>()?;
    call.give(tables.join("\n"))
}

/// A list gives a line for each element.
fn input<'e>(call: &Call<'_, 'e>) -> Outcome<'e, String> {
    let (parts, ending) = match call.data(0)? {
        Data::List(lines) => (lines, "\n"),
        whole => (vec![whole], ""),
    };
    let mut text = String::new();
    for part in parts {
        let bytes = call.require(0, part.as_bytes(), "is not a string, bytes or a list of them")?;
        call.reserve_bytes(bytes.len())?;
        text += &unicode::from_bytes(bytes);
        text += ending;
    }
    Ok(text)
}

fn aligned<'e>(call: &Call<'_, 'e>, table: &str) -> Outcome<'e, String> {
    let width_of = |cell: &str| cell.chars().count();
    let lines: Vec<Vec<&str>> = table.split('\n').map(|line| line.split(TABS).collect()).collect();
    let mut widths: Vec<Vec<usize>> = lines
        .iter()
        .map(|cells| cells[..cells.len() - 1].iter().map(|cell| width_of(cell) + 1).collect())
        .collect();
    // The widest cell of a column spreads down it, and then up.
    spread(widths.iter_mut());
    spread(widths.iter_mut().rev());
    call.reserve_bytes(widths.iter().flatten().sum())?;
    let mut text = String::new();
    for (cells, widths) in lines.iter().zip(&widths) {
        for (index, cell) in cells.iter().enumerate() {
            text += cell;
            text += &" ".repeat(widths.get(index).map_or(0, |width| width - width_of(cell)));
        }
        text.push('\n');
    }
    text.pop();
    Ok(text)
}

/// Makes each cell as wide as its neighbour on the line before.
fn spread<'a>(lines: impl Iterator<Item = &'a mut Vec<usize>>) {
    let mut before: &[usize] = &[];
    for line in lines {
        for (width, &neighbour) in line.iter_mut().zip(before) {
            *width = neighbour.max(*width);
        }
        before = line;
    }
}
