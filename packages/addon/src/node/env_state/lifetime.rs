//! What other threads share with an environment: whether it still exists, and work left for it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use napi::{Error, Result, Status};

use super::{DeferredReleases, EnvState};

/// Work for the environment's thread. Once the environment has ended it runs anywhere, and every
/// attempt it makes to reach JavaScript fails.
pub(crate) type DeferredTask = Box<dyn FnOnce() + Send>;

#[derive(Default)]
struct State {
    passes: usize,
    deferred: Vec<DeferredTask>,
}

/// The flags are written only under the lock, so that the common case can read them without it.
#[derive(Default)]
pub(crate) struct EnvLifetime {
    ended: AtomicBool,
    has_deferred: AtomicBool,
    state: Mutex<State>,
    idle: Condvar,
}

impl EnvLifetime {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Fails once the environment has ended.
    #[inline(always)]
    pub(crate) fn check(&self) -> Result<()> {
        if !self.ended.load(Ordering::Acquire) {
            return Ok(());
        }
        let reason = "The array is gone: the JavaScript thread that lent it has ended.";
        Err(Error::new(Status::Closing, reason))
    }

    /// Leaves work for the environment's thread.
    pub(crate) fn defer(&self, task: DeferredTask) {
        let mut state = self.lock();
        if self.ended.load(Ordering::Acquire) {
            drop(state);
            return task();
        }
        state.deferred.push(task);
        self.has_deferred.store(true, Ordering::Release);
    }

    pub(super) fn has_deferred(&self) -> bool {
        self.has_deferred.load(Ordering::Acquire)
    }

    fn take_deferred(&self) -> Vec<DeferredTask> {
        let mut state = self.lock();
        self.has_deferred.store(false, Ordering::Release);
        std::mem::take(&mut state.deferred)
    }

    /// Does the work that has been left. Call it on the environment's thread.
    pub(crate) fn run_deferred(&self) {
        // One more round takes in what came meanwhile. A deferred task that fails may leave itself again,
        // so the rounds are counted.
        for _ in 0..2 {
            if self.has_deferred() && !DeferredReleases::is_on() {
                self.take_deferred().into_iter().for_each(|task| task());
            }
        }
    }

    /// Refuses new passes, and waits for those that are out.
    pub(super) fn end(&self) {
        let state = self.lock();
        self.ended.store(true, Ordering::Release);
        drop(self.idle.wait_while(state, |state| state.passes > 0));
        self.run_deferred();
    }
}

/// Keeps an environment from ending, and so its shared memory from being freed or lent to others.
pub(crate) struct Pass(Arc<EnvState>);

impl Pass {
    pub(crate) fn new(env_state: &Arc<EnvState>) -> Result<Self> {
        let mut state = env_state.lifetime.lock();
        env_state.lifetime.check()?;
        state.passes += 1;
        Ok(Self(env_state.clone()))
    }
}

impl Drop for Pass {
    fn drop(&mut self) {
        let lifetime = &self.0.lifetime;
        let mut state = lifetime.lock();
        state.passes -= 1;
        if state.passes == 0 && lifetime.ended.load(Ordering::Acquire) {
            lifetime.idle.notify_all();
        }
    }
}
