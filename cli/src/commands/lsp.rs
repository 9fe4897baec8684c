//! `tercet lsp`

use std::io::{self, BufReader};

use tercet_lsp::{Ending, serve};

use crate::console::Console;
use crate::session::Setup;
use crate::{Outcome, Verdict};

pub(super) fn run(setup: Setup, console: &mut Console) -> Outcome {
    let ending = serve(BufReader::new(io::stdin()), &mut console.out, setup.options)?;
    if ending == Ending::Abrupt {
        console.judge(Verdict::ErrorsFound);
    }
    Ok(())
}
