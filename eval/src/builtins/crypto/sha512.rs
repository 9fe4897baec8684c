//! `crypto/sha512`

use sha2::{Sha384, Sha512, Sha512_224, Sha512_256};

use super::sum;
use crate::builtins::signature::{Builtin, TEXT, function};

pub(crate) const SOURCE: &str = "
Size: 64
Size224: 28
Size256: 32
Size384: 48
BlockSize: 128
";

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("sha512.Sum384", &[TEXT], |call| sum::<Sha384>(call)),
    function("sha512.Sum512", &[TEXT], |call| sum::<Sha512>(call)),
    function("sha512.Sum512_224", &[TEXT], |call| sum::<Sha512_224>(call)),
    function("sha512.Sum512_256", &[TEXT], |call| sum::<Sha512_256>(call)),
];
