//! Wakes an environment's thread from another, to run the deferred tasks left for it.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use napi::Result;
use napi::sys::{self, ThreadsafeFunctionCallMode, ThreadsafeFunctionReleaseMode};

use super::{EnvState, Session};

/// A thread-safe function that rings at most once, and does not keep the process alive.
///
/// Each guard has its own. Node serves them in the order they were made, so the guard of an
/// `async fn` is served just before the function's promise is, where one bell for the whole
/// environment would often be served after it.
pub(crate) struct EnvWaker(Arc<WakerState>);

struct WakerState {
    env_state: Arc<EnvState>,
    /// Null once released or finalised. Holding the lock keeps the runtime from freeing it.
    function: Mutex<sys::napi_threadsafe_function>,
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
    pub(crate) fn new(env_state: &Arc<EnvState>, session: &Session) -> Result<Self> {
        let state = Arc::new(WakerState {
            env_state: env_state.clone(),
            function: Mutex::new(null_mut()),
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
        Ok(Self(state))
    }

    pub(crate) fn wake(self) {
        let mut function = self.0.lock();
        if function.is_null() {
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
        unsafe { &*state.cast::<WakerState>() }
            .env_state
            .lifetime
            .run_deferred();
    }
}

unsafe extern "C" fn finalise(_: sys::napi_env, state: *mut c_void, _: *mut c_void) {
    // SAFETY: this takes the function's count of the state, once.
    let state = unsafe { Arc::from_raw(state.cast::<WakerState>()) };
    *state.lock() = null_mut();
}
