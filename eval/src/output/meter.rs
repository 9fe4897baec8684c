//! Stops an output that passes the limit on its size. The estimate that is made beforehand leaves out some indentation.

use std::io::{self, Write};

use crate::unify::{Evaluator, V};

pub(crate) struct Meter<'m, 'e> {
    evaluator: &'m Evaluator<'e>,
    /// The value that is being written.
    vertex: V<'e>,
    out: &'m mut dyn Write,
    written: u64,
}

impl<'m, 'e> Meter<'m, 'e> {
    pub(crate) fn new(evaluator: &'m Evaluator<'e>, vertex: V<'e>, out: &'m mut dyn Write) -> Self {
        Meter { evaluator, vertex, out, written: 0 }
    }
}

impl Write for Meter<'_, '_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let allowed =
            self.evaluator.budget.allow_bytes(self.vertex, self.written + bytes.len() as u64);
        allowed.map_err(|_| io::ErrorKind::FileTooLarge)?;
        self.out.write(bytes).inspect(|&count| self.written += count as u64)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
