//! Times each nasty shape at two sizes: `cargo run --release --example shapes`
//!
//! Each parse runs in a process of its own, so that its peak memory can be told.

use std::process::Command;
use std::time::Instant;

use tercet_syntax::Options;
use tercet_tests::shapes::{BROKEN_SHAPES, CHAINED_SHAPES, FLAT_SHAPES, NESTED_SHAPES, Shape};

const SIZES: [usize; 2] = [500_000, 5_000_000];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let shapes = [FLAT_SHAPES, NESTED_SHAPES, CHAINED_SHAPES, BROKEN_SHAPES].concat();
    if let [_, shape, size] = &std::env::args().collect::<Vec<_>>()[..] {
        measure(shapes[shape.parse::<usize>()?], size.parse()?);
        return Ok(());
    }
    println!("| syntax | shape | 0.5 MB: ms | MB | 5 MB: ms | MB |\n|---|---|---|---|---|---|");
    for (index, Shape(language, pattern)) in shapes.iter().enumerate() {
        print!("| {} | `{}` |", language.extension(), pattern.escape_debug());
        for size in SIZES {
            let arguments = [index, size].map(|number| number.to_string());
            let child = Command::new(std::env::current_exe()?).args(arguments).output()?;
            if !child.status.success() {
                return Err(format!("{pattern} ended with {}", child.status).into());
            }
            print!("{}", String::from_utf8(child.stdout)?);
        }
        println!();
    }
    Ok(())
}

fn measure(shape: Shape, size: usize) {
    let text = shape.sized(size);
    let start = Instant::now();
    drop(tercet_syntax::parse(&text, shape.0, &Options::default()));
    let peak = tercet_tests::peak_megabytes().map_or("-".to_owned(), |peak| format!("{peak:.0}"));
    print!(" {:.0} | {peak} |", start.elapsed().as_secs_f64() * 1e3);
}
