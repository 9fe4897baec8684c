//! Holds back Ctrl-C and its kin while files are written, so that the writer can first undo its work.

use std::ffi::c_int;
use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use signal_hook::{consts, flag, low_level};

use crate::Failure;

/// `SIGXFSZ` comes when a file outgrows `ulimit -f`.
#[cfg(unix)]
const SIGNALS: &[c_int] = &[consts::SIGINT, consts::SIGTERM, consts::SIGHUP, consts::SIGXFSZ];
#[cfg(not(unix))]
const SIGNALS: &[c_int] = &[consts::SIGINT, consts::SIGTERM];

struct Handlers {
    /// While this is set, a signal ends the process as usual.
    is_idle: Arc<AtomicBool>,
    is_interrupted: Arc<AtomicBool>,
    last_signal: Arc<AtomicUsize>,
}

impl Handlers {
    fn install() -> io::Result<Handlers> {
        let handlers = Handlers {
            is_idle: Arc::new(AtomicBool::new(true)),
            is_interrupted: Arc::default(),
            last_signal: Arc::default(),
        };
        for &signal in SIGNALS {
            flag::register_conditional_default(signal, handlers.is_idle.clone())?;
            flag::register_usize(signal, handlers.last_signal.clone(), signal as usize)?;
            flag::register(signal, handlers.is_interrupted.clone())?;
        }
        Ok(handlers)
    }
}

/// Runs `write` with a flag that a signal sets, in place of ending the process. If `write` succeeds all the same,
/// the signal came too late to undo anything, and ends the process then. Calls must not overlap.
pub(crate) fn held_back<T, E: ToString>(
    write: impl FnOnce(&AtomicBool) -> Result<T, E>,
) -> Result<T, Failure> {
    static HANDLERS: OnceLock<io::Result<Handlers>> = OnceLock::new();
    let handlers = HANDLERS.get_or_init(Handlers::install).as_ref();
    let handlers = handlers.map_err(|error| format!("cannot catch interrupts: {error}"))?;
    handlers.is_idle.store(false, Ordering::SeqCst);
    let outcome = write(&handlers.is_interrupted);
    handlers.is_idle.store(true, Ordering::SeqCst);
    if outcome.is_ok() && handlers.is_interrupted.load(Ordering::SeqCst) {
        let signal = handlers.last_signal.load(Ordering::SeqCst) as c_int;
        low_level::emulate_default_handler(signal).map_err(|error| error.to_string())?;
    }
    outcome.map_err(|error| Failure::Lines(error.to_string()))
}
