//! Draws the README's chart from a table of the benchmarks' results.
//!
//! The tasks differ a hundredfold in length, so each has its own scale, on which the slower tool fills the width.

use std::fs;
use std::path::PathBuf;

const HEADER: &str = "task\tofficial tool\tTercet CPU ms\tofficial CPU ms";
const WIDTH: usize = 760;
const TITLE_HEIGHT: usize = 48;
const ROW_HEIGHT: usize = 54;
const BARS_LEFT: f64 = 320.0;
const LONGEST_BAR: f64 = 350.0;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Tab-separated lines of a task, the official tool, Tercet's CPU ms and that tool's, below a header.
    #[arg(default_value = "docs/speed.tsv")]
    table: PathBuf,
}

struct Row<'a> {
    task: &'a str,
    official_tool: &'a str,
    tercet_ms: f64,
    official_ms: f64,
}

pub(crate) fn run(Arguments { table }: &Arguments) -> crate::Result {
    let name = table.display();
    let text = fs::read_to_string(table).map_err(|error| format!("{name}: {error}"))?;
    let rows = read_rows(&text).map_err(|error| format!("{name}:{error}"))?;
    let picture = table.with_extension("svg");
    fs::write(&picture, draw(&rows)).map_err(|error| format!("{}: {error}", picture.display()))?;
    println!("wrote {}", picture.display());
    Ok(())
}

/// The error starts with its line's number.
fn read_rows(text: &str) -> Result<Vec<Row<'_>>, String> {
    if text.lines().next() != Some(HEADER) {
        return Err(format!("1: expected the header {HEADER:?}"));
    }
    let numbered = text.lines().zip(1..).skip(1);
    numbered.map(|(line, number)| read_row(line).map_err(|it| format!("{number}: {it}"))).collect()
}

fn read_row(line: &str) -> Result<Row<'_>, String> {
    let [task, official_tool, tercet, official] = line.split('\t').collect::<Vec<_>>()[..] else {
        return Err("expected four fields with tabs between them".into());
    };
    let time = |text: &str| match text.parse::<f64>() {
        Ok(ms) if ms > 0.0 && ms.is_finite() => Ok(ms),
        _ => Err(format!("`{text}` is not a positive number")),
    };
    Ok(Row { task, official_tool, tercet_ms: time(tercet)?, official_ms: time(official)? })
}

fn draw(rows: &[Row]) -> String {
    let height = TITLE_HEIGHT + rows.len() * ROW_HEIGHT;
    let groups: String = rows
        .iter()
        .enumerate()
        .map(|(i, row)| draw_row(row, TITLE_HEIGHT + i * ROW_HEIGHT))
        .collect();
    // The background keeps the text legible on a dark page.
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">
<rect width="{WIDTH}" height="{height}" rx="6" fill="#fff"/>
<text x="16" y="28" font-size="15"><tspan font-weight="bold">CPU time beside the official tools.</tspan> Shorter is better, and each task has its own scale.</text>
{groups}</svg>
"##
    )
}

fn draw_row(row: &Row, top: usize) -> String {
    let bar = |y: usize, tool: &str, ms: f64, colour: &str| {
        let length = LONGEST_BAR * ms / row.tercet_ms.max(row.official_ms);
        format!(
            r#"  <text x="{}" y="{baseline}" text-anchor="end">{}</text>
  <rect x="{BARS_LEFT}" y="{y}" width="{length:.1}" height="16" fill="{colour}"/>
  <text x="{:.1}" y="{baseline}">{}</text>
"#,
            BARS_LEFT - 8.0,
            escape(tool),
            BARS_LEFT + length + 8.0,
            duration(ms),
            baseline = y + 13,
        )
    };
    format!(
        r##"<g transform="translate(0 {top})">
  <text x="16" y="13" font-weight="bold">{}</text>
  <text x="16" y="32" fill="#59636e">{}</text>
{}{}</g>
"##,
        escape(row.task),
        comparison(row.official_ms / row.tercet_ms),
        bar(0, "Tercet", row.tercet_ms, "#0969da"),
        bar(19, row.official_tool, row.official_ms, "#afb8c1"),
    )
}

fn comparison(speedup: f64) -> String {
    let decimals = if speedup < 10.0 { 1 } else { 0 };
    format!("{speedup:.decimals$} times as fast")
}

fn duration(ms: f64) -> String {
    if ms < 1000.0 { format!("{ms:.0} ms") } else { format!("{:.1} s", ms / 1000.0) }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_committed_chart_is_drawn_from_the_committed_table() {
        let drawn = draw(&read_rows(include_str!("../../docs/speed.tsv")).unwrap());
        let committed = include_str!("../../docs/speed.svg");
        assert!(drawn.lines().eq(committed.lines()), "run `cargo dev chart`");
    }

    #[test]
    fn the_slower_tool_fills_the_width() {
        let drawn = draw_row(&read_row("a < b\tother\t2000\t500").unwrap(), 0);
        for part in [r#"y="0" width="350.0""#, r#"y="19" width="87.5""#, "a &lt; b", ">2.0 s<"] {
            assert!(drawn.contains(part), "{part} is not in {drawn}");
        }
    }

    #[test]
    fn a_bad_row_is_refused_with_its_line() {
        let error = |row| read_rows(&format!("{HEADER}\n{row}")).err().unwrap();
        assert_eq!(error("a\tb\t1,200\t3"), "2: `1,200` is not a positive number");
        assert_eq!(error("a b 1 2"), "2: expected four fields with tabs between them");
    }
}
