//! Wakes an environment's thread from another, to run the errands left for it.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use napi::Result;
use napi::sys::{self, ThreadsafeFunctionCallMode, ThreadsafeFunctionReleaseMode};

use super::{Realm, Session};

/// A thread-safe function that rings at most once, and does not keep the process alive.
///
/// Each guard has its own. Node serves them in the order they were made, so the guard of an
/// `async fn` is served just before the function's promise is, where one bell for the whole
/// environment would often be served after it.
pub(crate) struct Doorbell(Arc<Wire>);

struct Wire {
    realm: Arc<Realm>,
    /// Null once released or finalised. Holding the lock keeps the runtime from freeing it.
    function: Mutex<sys::napi_threadsafe_function>,
}

// SAFETY: a thread-safe function may be used from any thread.
unsafe impl Send for Wire {}
// SAFETY: as above.
unsafe impl Sync for Wire {}

impl Wire {
    fn lock(&self) -> MutexGuard<'_, sys::napi_threadsafe_function> {
        self.function.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Doorbell {
    pub(crate) fn new(realm: &Arc<Realm>, session: &Session) -> Result<Self> {
        let wire = Arc::new(Wire {
            realm: realm.clone(),
            function: Mutex::new(null_mut()),
        });
        let (env, name) = (session.env(), session.value("arrayborrow")?);
        let (context, mut function) = (Arc::as_ptr(&wire).cast_mut().cast(), null_mut());
        // SAFETY: the session vouches for `env`. The function owns one count of the wire from the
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
            Arc::increment_strong_count(Arc::as_ptr(&wire));
            sys::napi_unref_threadsafe_function(env, function);
        }
        *wire.lock() = function;
        Ok(Self(wire))
    }

    pub(crate) fn ring(self) {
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

impl Drop for Doorbell {
    fn drop(&mut self) {
        let mut lock = self.0.lock();
        let function = std::mem::replace(&mut *lock, null_mut());
        // On the environment's thread the finaliser cannot race with us, but it may be called by us.
        let _lock = (!self.0.realm.is_here()).then_some(lock);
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
    wire: *mut c_void,
    _: *mut c_void,
) {
    // With no environment the runtime is only emptying its queue, perhaps after `finalise`.
    if !env.is_null() {
        // SAFETY: the function still owns its count of the wire.
        unsafe { &*wire.cast::<Wire>() }.realm.life.run_errands();
    }
}

unsafe extern "C" fn finalise(_: sys::napi_env, wire: *mut c_void, _: *mut c_void) {
    // SAFETY: this takes the function's count of the wire, once.
    let wire = unsafe { Arc::from_raw(wire.cast::<Wire>()) };
    *wire.lock() = null_mut();
}
