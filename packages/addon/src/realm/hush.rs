//! Keeps this crate from running JavaScript while references to an `ArrayBuffer` exist.
//!
//! The closure of `with` cannot capture a way to call JavaScript, but it can drop a guard, and a
//! release runs whoever listens on core's tracing channels. Such releases wait until it returns.

use std::cell::Cell;

use super::REALMS;

thread_local! {
    static HUSHED: Cell<bool> = const { Cell::new(false) };
}

/// While this exists, no session can begin on the thread.
pub(crate) struct Hush(());

impl Hush {
    /// Needs a session, and so cannot be nested.
    pub(crate) fn begin(_: &super::Session) -> Self {
        HUSHED.set(true);
        Self(())
    }

    pub(crate) fn is_on() -> bool {
        HUSHED.get()
    }
}

impl Drop for Hush {
    fn drop(&mut self) {
        HUSHED.set(false);
        // An errand may connect another realm, so the list is not borrowed while one runs.
        let waiting = REALMS.try_with(|all| {
            let all = all.borrow();
            let waiting = all.iter().filter(|realm| realm.life.has_errands());
            waiting.cloned().collect::<Vec<_>>()
        });
        for realm in waiting.unwrap_or_default() {
            realm.life.run_errands();
        }
    }
}
