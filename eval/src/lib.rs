//! Evaluates CUE.
//!
//! ```
//! use tercet_eval::Value;
//!
//! #[derive(serde::Serialize, serde::Deserialize, Debug, PartialEq)]
//! struct Server { host: String, port: Option<u16> }
//!
//! let schema = Value::from_text("#Server: {host: string, port: null | *80 | uint16}")?.lookup("#Server")?;
//! let given = Value::from_data(&serde_json::json!({"host": "a"}))?;
//! let server: Server = schema.unify(&given).deserialize()?;
//! assert_eq!(server, Server { host: "a".into(), port: Some(80) });
//!
//! let wrong = schema.unify(&Value::from_text("host: 1")?).validate().unwrap_err();
//! assert_eq!(wrong.failures()[0].path, "host");
//! # Ok::<(), tercet_eval::Error>(())
//! ```
//!
//! This crate reads files through a [`Resolver`](tercet_resolve::Resolver), and prints nothing.

pub mod codes;

mod builtins;
mod clock;
mod data;
mod encode;
mod error;
mod formats;
mod inputs;
mod ir;
mod kinds;
mod load;
mod number;
mod output;
mod re2;
mod recipe;
mod stack;
mod unify;
mod value;

pub use tercet_resolve as resolve;

#[doc(hidden)]
pub use builtins::standard_members;
#[doc(hidden)]
pub use encode::EvalFlags;
pub use error::{Error, Failure};
pub use formats::Format;
pub use inputs::{DataFile, Inputs, Placement, Vetting};
pub use kinds::Kinds;
pub use stack::with_threads;
pub use unify::Limits;
pub use value::{Field, Value};
