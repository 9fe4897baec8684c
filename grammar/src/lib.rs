//! Reads the `*.ungram` files, generates kinds and typed AST from them, and matches trees against
//! them. `cargo run -p tercet-grammar` rewrites the generated files.

mod emit_calls;
mod emit_kinds;
mod emit_nodes;
mod fields;
mod matcher;
mod model;
mod roles;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub use model::Grammar;
use model::LexerToken;

/// Any failure of the generator, as a message for whoever edited the grammar.
pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

macro_rules! lexer_tokens {
    ($language:ident) => {
        tercet_lexer::$language::TokenKind::ALL
            .iter()
            .map(|kind| LexerToken { variant: format!("{kind:?}"), spelling: kind.spelling() })
            .collect()
    };
}

/// The grammar of each language.
pub fn grammars() -> Result<Vec<Grammar>> {
    Ok(vec![
        Grammar::new("dart", include_str!("../dart.ungram"), lexer_tokens!(dart))?,
        Grammar::new("sass", include_str!("../sass.ungram"), lexer_tokens!(sass))?,
        Grammar::new("cue", include_str!("../cue.ungram"), lexer_tokens!(cue))?,
    ])
}

/// Every generated file: where it belongs, and what it should hold.
pub fn generated_files() -> Result<Vec<(PathBuf, String)>> {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut files = Vec::new();
    for grammar in grammars()? {
        let folder = workspace.join("syntax/src").join(grammar.language).join("generated");
        files.push((folder.join("kinds.rs"), finish(&grammar, &emit_kinds::emit(&grammar))?));
        files.push((folder.join("nodes.rs"), finish(&grammar, &emit_nodes::emit(&grammar)?)?));
        let calls = workspace.join(format!("tests/src/generated/{}.rs", grammar.language));
        files.push((calls, finish(&grammar, &emit_calls::emit(&grammar)?)?));
    }
    Ok(files)
}

/// Adds the warning to editors, and formats the code as `cargo fmt` would.
fn finish(grammar: &Grammar, code: &str) -> Result<String> {
    let language = grammar.language;
    let mut rustfmt = Command::new("rustfmt")
        .args(["--edition", "2024"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .map_err(|error| format!("cannot run rustfmt: {error}"))?;
    write!(
        rustfmt.stdin.take().ok_or("rustfmt has no input")?,
        "//! Generated from `grammar/{language}.ungram` by `cargo run -p tercet-grammar`. \
         Do not edit.\n\n{code}"
    )?;
    let output = rustfmt.wait_with_output()?;
    if !output.status.success() {
        return Err(format!("rustfmt refused the code generated for {language}").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

#[cfg(test)]
mod tests {
    #[test]
    fn generated_files_are_fresh() {
        for (path, wanted) in super::generated_files().unwrap() {
            let committed = std::fs::read_to_string(&path).unwrap();
            assert!(committed == wanted, "{path:?} is stale: run `cargo run -p tercet-grammar`");
        }
    }
}
