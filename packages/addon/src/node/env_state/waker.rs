//! Wakes an environment's thread from another, to run the deferred tasks left for it.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use napi::Result;
use napi::sys::{self, ThreadsafeFunctionCallMode, ThreadsafeFunctionReleaseMode};

use super::{EnvState, Session};

/// A thread-safe function that does not keep the process alive.
pub(crate) struct EnvWaker(Arc<WakerState>);

struct WakerState {
    env_state: Arc<EnvState>,
    /// Null once released or finalised. Holding the lock keeps the runtime from freeing it.
    function: Mutex<sys::napi_threadsafe_function>,
    /// Whether a call is in the queue, which makes another needless.
    is_called: AtomicBool,
}

// SAFETY: a thread-safe function may be used from any thread.
unsafe impl Send for WakerState {}
// SAFETY: as above.
unsafe impl Sync for WakerState {}

impl WakerState {
    fn lock(&self) -> MutexGuard<'_, sys::napi_threadsafe_function> {
        self.function.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl EnvWaker {
    pub(super) fn new(env_state: &Arc<EnvState>, session: &Session) -> Result<Self> {
        let state = Arc::new(WakerState {
            env_state: env_state.clone(),
            function: Mutex::new(null_mut()),
            is_called: AtomicBool::new(false),
        });
        let (env, name) = (session.env(), session.value("arrayborrow")?);
        let (context, mut function) = (Arc::as_ptr(&state).cast_mut().cast(), null_mut());
        // SAFETY: the session vouches for `env`. The function owns one count of the state from the
        // moment it exists, and neither callback can run before this thread is free again.
        unsafe {
            session.check(sys::napi_create_threadsafe_function(
                env,
                null_mut(),
                null_mut(),
                name,
                0,
                1,
                context,
                Some(finalise),
                context,
                Some(answer),
                &mut function,
            ))?;
            Arc::increment_strong_count(Arc::as_ptr(&state));
            sys::napi_unref_threadsafe_function(env, function);
        }
        *state.lock() = function;
        env_state.wakers.note_created();
        Ok(Self(state))
    }

    /// Leaves the function to the runtime, which frees it as the environment ends.
    pub(super) fn abandon(&self) {
        *self.0.lock() = null_mut();
    }

    pub(crate) fn wake(&self) {
        let mut function = self.0.lock();
        if function.is_null() || self.0.is_called.swap(true, Ordering::AcqRel) {
            return;
        }
        let mode = ThreadsafeFunctionCallMode::nonblocking;
        // SAFETY: the function has been neither released nor finalised.
        let status = unsafe { sys::napi_call_threadsafe_function(*function, null_mut(), mode) };
        // This answer also takes our count of the function away.
        if status == sys::Status::napi_closing {
            *function = null_mut();
        }
    }
}

impl Drop for EnvWaker {
    fn drop(&mut self) {
        let mut lock = self.0.lock();
        let function = std::mem::replace(&mut *lock, null_mut());
        // On the environment's thread the finaliser cannot race with us, but it may be called by us.
        let _lock = (!self.0.env_state.is_here()).then_some(lock);
        if !function.is_null() {
            let mode = ThreadsafeFunctionReleaseMode::release;
            // SAFETY: the function has been neither released nor finalised.
            unsafe { sys::napi_release_threadsafe_function(function, mode) };
        }
    }
}

unsafe extern "C" fn answer(
    env: sys::napi_env,
    _: sys::napi_value,
    state: *mut c_void,
    _: *mut c_void,
) {
    // With no environment the runtime is only emptying its queue, perhaps after `finalise`.
    if !env.is_null() {
        // SAFETY: the function still owns its count of the state.
        let state = unsafe { &*state.cast::<WakerState>() };
        state.is_called.swap(false, Ordering::AcqRel);
        state.env_state.wakers.note_turn();
        state.env_state.lifetime.run_deferred();
    }
}

unsafe extern "C" fn finalise(_: sys::napi_env, state: *mut c_void, _: *mut c_void) {
    // SAFETY: this takes the function's count of the state, once.
    let state = unsafe { Arc::from_raw(state.cast::<WakerState>()) };
    *state.lock() = null_mut();
    state.env_state.wakers.note_freed();
}
