//! Brings a guard home from any thread: only its JavaScript thread can end the borrow.

use std::mem::transmute;
use std::pin::Pin;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker};

use napi::{Error, Result, sys};
use ndarray::Dimension;

use super::stable::Stable;
use crate::element::Element;
use crate::node::borrow::AddonBorrow;
use crate::node::env_state::{DeferredReleases, DeferredTask, EnvState, EnvWaker};
use crate::source::{Place, Source};

/// The inside of a `Send` guard. It is empty only while it is being dropped.
pub(super) struct SendBorrow<T: Element, D: Dimension>(Option<(Stable<T, D>, Arc<EnvWaker>)>);

impl<T: Element, D: Dimension> SendBorrow<T, D> {
    pub(super) fn new(borrow: AddonBorrow<T, D>, write: bool) -> Result<Self> {
        let waker = {
            let env_state = borrow.env_state();
            let session = env_state.enter()?;
            env_state.keep_hook_newest(&session)?;
            env_state.waker(&session)?
        };
        Ok(Self(Some((Stable::new(borrow, write)?, waker))))
    }

    pub(super) fn stable(&self) -> &Stable<T, D> {
        &self.0.as_ref().expect("the guard is live").0
    }

    pub(super) fn stable_mut(&mut self) -> &mut Stable<T, D> {
        &mut self.0.as_mut().expect("the guard is live").0
    }

    pub(super) fn release(mut self) -> Release {
        let outcome = Arc::new(Mutex::new(Outcome {
            env_state: self.stable().borrow.env_state().clone(),
            result: None,
            waker: None,
        }));
        self.go_home(Some(Arc::clone(&outcome)));
        Release(outcome)
    }

    fn go_home(&mut self, outcome: Option<Arc<Mutex<Outcome>>>) {
        let Some((mut stable, waker)) = self.0.take() else {
            return;
        };
        let env_state = stable.borrow.env_state().clone();
        let finish = move || {
            let (result, env_state) = (stable.write_back(), stable.borrow.env_state().clone());
            drop(stable);
            match (outcome, result) {
                (Some(outcome), result) => settle(&outcome, result),
                (None, Ok(())) => {}
                (None, Err(error)) => warn_of_loss(&env_state, &error),
            }
        };
        if env_state.is_here() && !DeferredReleases::is_on() {
            env_state.put_back(waker);
            return finish();
        }
        // SAFETY: only `D` is not known to be `'static`. `Dimension` is sealed, and every type that
        // has it is, so this spares generic code a bound that always holds.
        let task =
            unsafe { transmute::<Box<dyn FnOnce() + Send + '_>, DeferredTask>(Box::new(finish)) };
        env_state.lifetime.defer(task);
        waker.wake();
    }
}

impl<T: Element, D: Dimension> Source<T, D> for SendBorrow<T, D> {
    fn dim(&self) -> &D {
        &self.stable().borrow.geometry.shape
    }

    unsafe fn find(&self, _: bool) -> Result<sys::napi_value> {
        Ok(std::ptr::null_mut())
    }

    unsafe fn locate(&self, _: sys::napi_value, writing: bool) -> Result<Place<'_, T, D>> {
        self.stable().locate(writing)
    }
}

impl<T: Element, D: Dimension> Drop for SendBorrow<T, D> {
    fn drop(&mut self) {
        self.go_home(None);
    }
}

/// Reports writes that did not go back, when nobody is there to take the error.
fn warn_of_loss(env_state: &Arc<EnvState>, error: &Error) {
    let message = format!("What an addon wrote was lost. {}", error.reason);
    let home = env_state.clone();
    env_state.lifetime.defer(Box::new(move || {
        // This fails only if the thread has ended, which leaves nobody to warn.
        if let Ok(session) = home.enter() {
            let _ = session.warn("ARRAYBORROW_WRITE_LOST", &message);
        }
    }));
    if env_state.is_here() {
        env_state.lifetime.run_deferred();
    }
}

struct Outcome {
    env_state: Arc<EnvState>,
    result: Option<Result<()>>,
    waker: Option<Waker>,
}

impl Drop for Outcome {
    fn drop(&mut self) {
        // The future was dropped without taking its result.
        if let Some(Err(error)) = &self.result {
            warn_of_loss(&self.env_state, error);
        }
    }
}

fn lock(outcome: &Mutex<Outcome>) -> MutexGuard<'_, Outcome> {
    outcome.lock().unwrap_or_else(PoisonError::into_inner)
}

fn settle(outcome: &Mutex<Outcome>, result: Result<()>) {
    let mut outcome = lock(outcome);
    outcome.result = Some(result);
    let waker = outcome.waker.take();
    drop(outcome);
    if let Some(waker) = waker {
        waker.wake();
    }
}

/// A future that is ready once the JavaScript thread has ended a borrow. It works with any executor,
/// and the borrow ends whether or not it is awaited.
#[must_use = "await it to know that the borrow has ended, or simply drop the guard"]
pub struct Release(Arc<Mutex<Outcome>>);

impl std::fmt::Debug for Release {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Release").finish_non_exhaustive()
    }
}

impl Future for Release {
    type Output = Result<()>;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Result<()>> {
        let mut outcome = lock(&self.0);
        outcome.waker = Some(context.waker().clone());
        outcome.result.take().map_or(Poll::Pending, Poll::Ready)
    }
}
