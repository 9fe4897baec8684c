//! Rewrites the generated kinds and typed AST in `syntax/`.

fn main() -> tercet_grammar::Result<()> {
    for (path, code) in tercet_grammar::generated_files()? {
        if std::fs::read_to_string(&path).ok().as_ref() != Some(&code) {
            std::fs::write(&path, code)?;
            println!("wrote {}", path.canonicalize()?.display());
        }
    }
    Ok(())
}
