//! Decides which waker a guard gets.
//!
//! Node serves thread-safe functions in the order they were made. A guard of an `async fn` that has a
//! new waker is therefore served just before the function's promise is, where one waker for the whole
//! environment would often be served after it. But a waker takes microseconds to make, and a kilobyte
//! until the event loop turns. So unused wakers are used again, and past a limit guards share one.

use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use napi::Result;

use super::{EnvState, EnvWaker, Session};

const MAX_SPARE: usize = 16;
const MAX_ALIVE: usize = 1024;

#[derive(Default)]
pub(super) struct Wakers {
    spare: RefCell<Vec<Arc<EnvWaker>>>,
    common: RefCell<Option<Arc<EnvWaker>>>,
    /// How many the runtime has yet to free.
    alive: AtomicUsize,
    counted_in_this_turn: Cell<usize>,
}

impl Wakers {
    pub(super) fn note_created(&self) {
        self.alive.fetch_add(1, Ordering::Relaxed);
    }

    pub(super) fn note_freed(&self) {
        self.alive.fetch_sub(1, Ordering::Relaxed);
    }

    pub(super) fn note_turn(&self) {
        self.counted_in_this_turn.set(0);
    }

    /// Lets go of the wakers, each of which keeps the environment's state alive.
    pub(super) fn abandon(&self) {
        let all = self.spare.take().into_iter().chain(self.common.take());
        all.for_each(|waker| waker.abandon());
    }
}

impl EnvState {
    fn common_waker(self: &Arc<Self>, session: &Session) -> Result<Arc<EnvWaker>> {
        if let Some(waker) = &*self.wakers.common.borrow() {
            return Ok(waker.clone());
        }
        let waker = Arc::new(EnvWaker::new(self, session)?);
        self.wakers.common.replace(Some(waker.clone()));
        Ok(waker)
    }

    pub(crate) fn waker(self: &Arc<Self>, session: &Session) -> Result<Arc<EnvWaker>> {
        let spare = self.wakers.spare.borrow_mut().pop();
        match spare {
            Some(waker) => Ok(waker),
            None if self.wakers.alive.load(Ordering::Relaxed) >= MAX_ALIVE => {
                self.common_waker(session)
            }
            None => EnvWaker::new(self, session).map(Arc::new),
        }
    }

    /// Takes back the waker of a guard that did not need it.
    pub(crate) fn put_back(&self, waker: Arc<EnvWaker>) {
        let is_usable = self.is_here() && self.lifetime.check().is_ok();
        if is_usable && self.wakers.spare.borrow().len() < MAX_SPARE {
            self.wakers.spare.borrow_mut().push(waker);
        }
    }

    /// Adds to a count that starts again when the event loop turns, and gives what it was before.
    pub(crate) fn count_in_this_turn(
        self: &Arc<Self>,
        session: &Session,
        amount: usize,
    ) -> Result<usize> {
        let counted = &self.wakers.counted_in_this_turn;
        if counted.get() == 0 {
            self.common_waker(session)?.wake();
        }
        Ok(counted.replace(counted.get().saturating_add(amount)))
    }
}
