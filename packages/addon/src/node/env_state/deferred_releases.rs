//! Keeps this crate from running JavaScript while references to an `ArrayBuffer` exist.
//!
//! The closure of `with` cannot capture a way to call JavaScript, but it can drop a guard, and a
//! release runs whoever listens on core's tracing channels. Such releases wait until it returns.

use std::cell::Cell;

use super::ENV_STATES;

thread_local! {
    static DEFERRING: Cell<bool> = const { Cell::new(false) };
}

/// While this exists, no session can begin on the thread.
pub(crate) struct DeferredReleases(());

impl DeferredReleases {
    /// Needs a session, and so cannot be nested.
    pub(crate) fn begin(_: &super::Session) -> Self {
        DEFERRING.set(true);
        Self(())
    }

    pub(crate) fn is_on() -> bool {
        DEFERRING.get()
    }
}

impl Drop for DeferredReleases {
    fn drop(&mut self) {
        DEFERRING.set(false);
        // A deferred task may connect another environment, so the list is not borrowed while one runs.
        let waiting = ENV_STATES.try_with(|all| {
            let all = all.borrow();
            let waiting = all
                .iter()
                .filter(|env_state| env_state.lifetime.has_deferred());
            waiting.cloned().collect::<Vec<_>>()
        });
        for env_state in waiting.unwrap_or_default() {
            env_state.lifetime.run_deferred();
        }
    }
}
