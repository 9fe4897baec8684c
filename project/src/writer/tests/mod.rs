//! The writer is stopped at each of its steps, by a failure or as if by a kill.

mod disturbed;
mod files;
mod journals;
mod legacy;
mod steps;
mod world;
