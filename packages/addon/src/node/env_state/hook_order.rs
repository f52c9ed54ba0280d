//! Keeps this crate's cleanup hook ahead of napi-rs's, where a hook cannot reach JavaScript.
//!
//! Hooks run newest first. napi-rs adds one for each call of an `async fn`, after it has taken the
//! arguments, and that hook drops the future with its guards. Deno gives a hook no handle scope and
//! cannot open one, so a release there would abort the process. Once [`tear_down`] has run, no guard
//! tries. So a microtask after such a call makes it the newest hook again.

use std::ffi::c_void;
use std::ptr::{null, null_mut};

use napi::{Result, sys};

use super::{EnvState, Session, tear_down};

impl EnvState {
    /// Call it for each guard that a future may take, in a session from [`EnvState::enter`].
    pub(crate) fn keep_hook_newest(&self, session: &Session) -> Result<()> {
        if session.has_own_scope() || self.will_renew_hook.get() {
            return Ok(());
        }
        let (env, data) = (session.env(), (&raw const *self).cast_mut().cast());
        let [mut callback, mut promise, mut then, mut result] = [null_mut(); 4];
        let mut deferred = null_mut();
        // SAFETY: the session vouches for `env`, and each handle is made before it is used.
        unsafe {
            let status =
                sys::napi_create_function(env, null(), 0, Some(renew), data, &mut callback);
            session.check(status)?;
            session.check(sys::napi_create_promise(env, &mut deferred, &mut promise))?;
            // Nothing reads the promise's value, so any will do.
            session.check(sys::napi_resolve_deferred(env, deferred, callback))?;
            let name = c"then".as_ptr();
            session.check(sys::napi_get_named_property(env, promise, name, &mut then))?;
            let status = sys::napi_call_function(env, promise, then, 1, &callback, &mut result);
            session.check(status)?;
        }
        self.will_renew_hook.set(true);
        Ok(())
    }
}

unsafe extern "C" fn renew(env: sys::napi_env, call: sys::napi_callback_info) -> sys::napi_value {
    let mut data: *mut c_void = null_mut();
    // SAFETY: JavaScript is running, so the hook has not, and its count keeps the state. That count
    // passes to the new hook.
    unsafe {
        sys::napi_get_cb_info(env, call, null_mut(), null_mut(), null_mut(), &mut data);
        (*data.cast::<EnvState>()).will_renew_hook.set(false);
        sys::napi_remove_env_cleanup_hook(env, Some(tear_down), data);
        sys::napi_add_env_cleanup_hook(env, Some(tear_down), data);
    }
    null_mut()
}
