//! `crypto/sha1`

use sha1::Sha1;

use super::sum;
use crate::builtins::signature::{Builtin, TEXT, function};

pub(crate) const SOURCE: &str = "
Size: 20
BlockSize: 64
";

pub(crate) const FUNCTIONS: &[Builtin] = &[function("sha1.Sum", &[TEXT], |call| sum::<Sha1>(call))];
