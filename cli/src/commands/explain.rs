//! `tercet explain`

use std::io::Write;

use crate::console::Console;
use crate::{Outcome, codes};

pub(super) fn run(name: Option<&str>, console: &mut Console) -> Outcome {
    let all = codes::every();
    let Some(name) = name else {
        let width = all.iter().map(|code| code.name().len()).max().unwrap_or(0);
        for &code in &all {
            writeln!(console.out, "{code:width$}  {}", codes::summary(code))?;
        }
        return Ok(());
    };
    let code = (all.iter().find(|code| code.name() == name))
        .ok_or_else(|| format!("there is no code `{name}`; `tercet explain` lists them all"))?;
    Ok(writeln!(console.out, "{code}\n\n{}", code.explanation())?)
}
