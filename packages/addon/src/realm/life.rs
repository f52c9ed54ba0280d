//! What other threads share with an environment: whether it still exists, and work left for it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use napi::{Error, Result, Status};

use super::{Hush, Realm};

/// Work for the environment's thread. Once the environment has ended it runs anywhere, and every
/// attempt it makes to reach JavaScript fails.
pub(crate) type Errand = Box<dyn FnOnce() + Send>;

#[derive(Default)]
struct State {
    passes: usize,
    errands: Vec<Errand>,
}

/// The flags are written only under the lock, so that the common case can read them without it.
#[derive(Default)]
pub(crate) struct Life {
    ended: AtomicBool,
    has_errands: AtomicBool,
    state: Mutex<State>,
    idle: Condvar,
}

impl Life {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Fails once the environment has ended.
    pub(crate) fn check(&self) -> Result<()> {
        if !self.ended.load(Ordering::Acquire) {
            return Ok(());
        }
        let reason = "The array is gone: the JavaScript thread that lent it has ended.";
        Err(Error::new(Status::Closing, reason))
    }

    /// Leaves work for the environment's thread.
    pub(crate) fn leave_errand(&self, errand: Errand) {
        let mut state = self.lock();
        if self.ended.load(Ordering::Acquire) {
            drop(state);
            return errand();
        }
        state.errands.push(errand);
        self.has_errands.store(true, Ordering::Release);
    }

    pub(super) fn has_errands(&self) -> bool {
        self.has_errands.load(Ordering::Acquire)
    }

    fn take_errands(&self) -> Vec<Errand> {
        let mut state = self.lock();
        self.has_errands.store(false, Ordering::Release);
        std::mem::take(&mut state.errands)
    }

    /// Does the work that has been left. Call it on the environment's thread.
    pub(crate) fn run_errands(&self) {
        // One more round takes in what came meanwhile. An errand that fails may leave itself again,
        // so the rounds are counted.
        for _ in 0..2 {
            if self.has_errands() && !Hush::is_on() {
                self.take_errands().into_iter().for_each(|errand| errand());
            }
        }
    }

    /// Refuses new passes, and waits for those that are out.
    pub(super) fn end(&self) {
        let state = self.lock();
        self.ended.store(true, Ordering::Release);
        drop(self.idle.wait_while(state, |state| state.passes > 0));
        self.run_errands();
    }
}

/// Keeps an environment from ending, and so its shared memory from being freed or lent to others.
pub(crate) struct Pass(Arc<Realm>);

impl Pass {
    pub(crate) fn new(realm: &Arc<Realm>) -> Result<Self> {
        let mut state = realm.life.lock();
        realm.life.check()?;
        state.passes += 1;
        Ok(Self(realm.clone()))
    }
}

impl Drop for Pass {
    fn drop(&mut self) {
        let life = &self.0.life;
        let mut state = life.lock();
        state.passes -= 1;
        if state.passes == 0 && life.ended.load(Ordering::Acquire) {
            life.idle.notify_all();
        }
    }
}
