//! `crypto/sha256`

use sha2::{Sha224, Sha256};

use super::sum;
use crate::builtins::signature::{Builtin, TEXT, function};

pub(crate) const SOURCE: &str = "
Size: 32
Size224: 28
BlockSize: 64
";

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("sha256.Sum224", &[TEXT], |call| sum::<Sha224>(call)),
    function("sha256.Sum256", &[TEXT], |call| sum::<Sha256>(call)),
];
