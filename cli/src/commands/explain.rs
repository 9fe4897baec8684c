//! `tercet explain`

use std::io::Write;

use tercet_analysis::codes;

use crate::Outcome;
use crate::console::Console;
use crate::session::Setup;

pub(super) fn run(setup: &Setup, name: Option<&str>, console: &mut Console) -> Outcome {
    let table = codes::table_with(&setup.linter);
    let Some(name) = name else {
        let width = table.all().iter().map(|code| code.name().len()).max().unwrap_or(0);
        for &code in table.all() {
            writeln!(console.out, "{code:width$}  {}", codes::summary(code))?;
        }
        return Ok(());
    };
    let code = table
        .find(name)
        .ok_or_else(|| format!("there is no code `{name}`; `tercet explain` lists them all"))?;
    Ok(writeln!(console.out, "{code}\n\n{}", code.explanation())?)
}
