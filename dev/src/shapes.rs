//! Times each nasty shape at two sizes.
//!
//! Each parse runs in a process of its own, so that its peak memory can be told.

use std::process::Command;
use std::time::Instant;

use tercet_syntax::Options;
use tercet_tests::shapes::{BROKEN_SHAPES, CHAINED_SHAPES, FLAT_SHAPES, NESTED_SHAPES, Shape};

use crate::Result;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Measure only the shape with this index, at this size.
    #[arg(long, hide = true, num_args = 2)]
    only: Vec<usize>,
}

const SIZES: [usize; 2] = [500_000, 5_000_000];

pub(crate) fn run(arguments: &Arguments) -> Result {
    let shapes = [FLAT_SHAPES, NESTED_SHAPES, CHAINED_SHAPES, BROKEN_SHAPES].concat();
    if let [shape, size] = arguments.only[..] {
        measure(*shapes.get(shape).ok_or("there is no such shape")?, size);
        return Ok(());
    }
    println!("| syntax | shape | 0.5 MB: ms | MB | 5 MB: ms | MB |\n|---|---|---|---|---|---|");
    for (index, Shape(language, pattern)) in shapes.iter().enumerate() {
        print!("| {} | `{}` |", language.extension(), pattern.escape_debug());
        for size in SIZES {
            let only = [index, size].map(|number| number.to_string());
            let child = Command::new(std::env::current_exe()?)
                .args(["shapes", "--only"])
                .args(only)
                .output()?;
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
