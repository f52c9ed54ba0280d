//! Decides which waker a guard gets.
//!
//! Node serves thread-safe functions in the order they were made. A guard of an `async fn` that has a
//! new waker is therefore served just before the function's promise is, where one waker for the whole
//! environment would often be served after it. But a waker takes microseconds to make, and a kilobyte
//! until the event loop turns. So unused wakers are used again, and past a limit guards share one.
//!
//! A waker keeps the async context that it was made in, and with it perhaps a test's whole sandbox. So
//! those that no guard has are kept only until the next garbage collection.

use std::cell::{Cell, RefCell};
use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use napi::{Result, sys};

use super::{EnvState, EnvWaker, Session};

const MAX_SPARE: usize = 16;
const MAX_ALIVE: usize = 1024;

#[derive(Default)]
pub(super) struct Wakers {
    spare: RefCell<Vec<Arc<EnvWaker>>>,
    common: RefCell<Option<Arc<EnvWaker>>>,
    /// Whether a finaliser is due that will let go of those two.
    will_expire: Cell<bool>,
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

unsafe extern "C" fn expire(_: sys::napi_env, env_state: *mut c_void, _: *mut c_void) {
    // SAFETY: this takes the finaliser's count of the state, once, on the environment's thread.
    let env_state = unsafe { Arc::from_raw(env_state.cast::<EnvState>()) };
    let wakers = &env_state.wakers;
    wakers.will_expire.set(false);
    drop((wakers.spare.take(), wakers.common.take()));
}

impl EnvState {
    /// Has [`expire`] run when an object that nothing refers to is collected.
    fn arrange_expiry(self: &Arc<Self>, session: &Session) -> Result<()> {
        if self.wakers.will_expire.get() {
            return Ok(());
        }
        let (env, state, mut object) = (session.env(), Arc::as_ptr(self), null_mut());
        // SAFETY: the session vouches for `env`, and its handle keeps the object until the finaliser
        // has been given its count.
        unsafe {
            session.check(sys::napi_create_object(env, &mut object))?;
            let data = state.cast_mut().cast();
            session.check(sys::napi_add_finalizer(
                env,
                object,
                data,
                Some(expire),
                null_mut(),
                null_mut(),
            ))?;
            Arc::increment_strong_count(state);
        }
        self.wakers.will_expire.set(true);
        Ok(())
    }

    fn common_waker(self: &Arc<Self>, session: &Session) -> Result<Arc<EnvWaker>> {
        self.arrange_expiry(session)?;
        if let Some(waker) = &*self.wakers.common.borrow() {
            return Ok(waker.clone());
        }
        let waker = Arc::new(EnvWaker::new(self, session)?);
        self.wakers.common.replace(Some(waker.clone()));
        Ok(waker)
    }

    pub(crate) fn waker(self: &Arc<Self>, session: &Session) -> Result<Arc<EnvWaker>> {
        self.arrange_expiry(session)?;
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
        let is_usable =
            self.is_here() && self.lifetime.check().is_ok() && self.wakers.will_expire.get();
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
