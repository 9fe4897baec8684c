//! The tests of the evaluator. They are one program, since each program costs a link.

mod cases;
mod cost;
mod encoding;
mod errors;
mod laws;
mod library;
mod limits;
mod loading;
mod printing;
mod programs;
