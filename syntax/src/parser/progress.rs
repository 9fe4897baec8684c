//! Makes a loop that takes no token fail in a debug build. A release build has no trace of it.

/// Counts how often the grammar has looked at the current token.
#[derive(Default)]
pub(super) struct ProgressGuard {
    #[cfg(debug_assertions)]
    looks: std::cell::Cell<u32>,
}

impl ProgressGuard {
    #[inline(always)]
    pub(super) fn look(&self) {
        #[cfg(debug_assertions)]
        {
            // Far more than it takes to return from the deepest nesting that is allowed.
            const MOST_LOOKS: u32 = 1_000_000;
            let looks = self.looks.replace(self.looks.get() + 1);
            assert!(looks < MOST_LOOKS, "the parser is in a loop that takes no token");
        }
    }

    #[inline(always)]
    pub(super) fn advance(&self) {
        #[cfg(debug_assertions)]
        self.looks.set(0);
    }
}
