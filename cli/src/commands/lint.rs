//! The flags and the output of `tercet check` that concern codes and rules.

use std::collections::BTreeMap;
use std::io::{self, Write};

use tercet_analysis::codes;
use tercet_lint::{Linter, UncheckedRules};
use tercet_syntax::Code;

use crate::args::{CheckArgs, DiagnosticFormat};
use crate::console::counted;

pub(super) fn configured(linter: Linter, args: &CheckArgs) -> Result<Linter, String> {
    if args.statistics && matches!(args.format, DiagnosticFormat::Github | DiagnosticFormat::Sarif)
    {
        return Err("`--statistics` prints only the formats `human`, `short` and `json`".to_owned());
    }
    let table = codes::table_with(&linter);
    for name in args.select.iter().chain(&args.ignore) {
        let area = format!("{}/", name.trim_end_matches('/'));
        if table.all().iter().any(|code| code.name().starts_with(&area)) {
            continue;
        }
        // The analyzer's name for a rule is the likeliest slip.
        let of_analyzer = table.find(&format!("dart/{}", name.replace('_', "-")));
        let advice = of_analyzer.map(|code| format!("did you mean `{code}`?"));
        if let Some(advice) = advice.or_else(|| table.advice_if_unknown(name)) {
            return Err(format!("there is no code `{name}`; {advice}"));
        }
    }
    Ok(linter.selecting(&args.select).ignoring(&args.ignore).with_unsafe_fixes(args.unsafe_fixes))
}

/// Each entry of `found` is a diagnostic's code, and whether it has a safe fix. The commonest code comes first.
pub(super) fn write_statistics<'a>(
    out: &mut impl Write,
    found: impl Iterator<Item = &'a (Code, bool)>,
    format: DiagnosticFormat,
) -> io::Result<()> {
    let mut counts = BTreeMap::<_, (usize, usize)>::new();
    for (code, is_fixable) in found {
        let (count, fixable) = counts.entry(code.name()).or_default();
        (*count, *fixable) = (*count + 1, *fixable + usize::from(*is_fixable));
    }
    let mut rows = Vec::from_iter(counts);
    rows.sort_by_key(|&(_, (count, _))| std::cmp::Reverse(count));
    let width = rows.first().map_or(0, |(_, (count, _))| count.to_string().len());
    rows.into_iter().try_for_each(|(code, (count, fixable))| match (format, fixable) {
        (DiagnosticFormat::Json, _) => {
            writeln!(
                out,
                "{}",
                serde_json::json!({"code": code, "count": count, "fixable": fixable})
            )
        }
        (_, 0) => writeln!(out, "{count:width$}  {code}"),
        _ => writeln!(out, "{count:width$}  {code} ({fixable} fixable)"),
    })
}

/// The part of the summary that tells what is left to the analyzer.
pub(super) fn unchecked_remark(unchecked: &UncheckedRules) -> String {
    let rules = (!unchecked.rules.is_empty())
        .then(|| format!("; {} not checked", counted(unchecked.rules.len(), "enabled Dart rule")));
    let includes = unchecked.includes.iter().map(|uri| format!("; the rules of `{uri}` not found"));
    rules.into_iter().chain(includes).collect()
}
