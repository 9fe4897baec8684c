//! `crypto/md5`

use md5::Md5;

use super::sum;
use crate::builtins::signature::{Builtin, TEXT, function};

pub(crate) const SOURCE: &str = "
Size: 16
BlockSize: 64
";

pub(crate) const FUNCTIONS: &[Builtin] = &[function("md5.Sum", &[TEXT], |call| sum::<Md5>(call))];
