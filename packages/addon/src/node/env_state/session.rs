//! A stretch of time in which it is safe to call Node-API.
//!
//! napi-rs's `Result` is large, and copying it between small functions took a quarter of a call's time.
//! So those on the way of every borrow are always inlined, and their failures are kept apart.

use std::ptr::null_mut;

use napi::bindgen_prelude::{ToNapiValue, Unknown};
use napi::{Error, Result, check_status, sys};

use super::{DeferredReleases, EnvState};

/// Proves that the environment is live and that this is its thread.
///
/// Node-API runs no JavaScript while an exception is pending, yet a guard must be able to release
/// then. So a session sets that exception aside, and puts it back when it ends.
pub struct Session<'a> {
    pub(super) env_state: &'a EnvState,
    scope: sys::napi_handle_scope,
    exception: Option<sys::napi_value>,
}

#[cold]
fn out_of_reach() -> Error {
    Error::from_reason(
        "Cannot reach an array's buffer from another thread or from inside `with`. Pass all \
                 the guards to one call of `with`.",
    )
}

impl EnvState {
    /// Begins a session that frees its handles when it ends. Sessions must end in reverse order.
    #[inline(always)]
    pub(crate) fn enter(&self) -> Result<Session<'_>> {
        self.begin(true)
    }

    /// Begins a session whose handles outlive it.
    ///
    /// # Safety
    ///
    /// A handle scope must be open.
    #[inline(always)]
    pub(crate) unsafe fn enter_open_scope(&self) -> Result<Session<'_>> {
        self.begin(false)
    }

    #[inline(always)]
    fn begin(&self, scoped: bool) -> Result<Session<'_>> {
        self.lifetime.check()?;
        if !self.is_here() || DeferredReleases::is_on() {
            return Err(out_of_reach());
        }
        let mut session = Session {
            env_state: self,
            scope: null_mut(),
            exception: None,
        };
        if scoped {
            // SAFETY: the environment is live, and this is its thread.
            check_status!(unsafe { sys::napi_open_handle_scope(self.env, &mut session.scope) })?;
        }
        session.exception = session.take_exception();
        Ok(session)
    }
}

impl Session<'_> {
    #[inline(always)]
    pub(crate) fn env(&self) -> sys::napi_env {
        self.env_state.env
    }

    /// Whether the runtime opened a handle scope for this session. Deno never does.
    pub(super) fn has_own_scope(&self) -> bool {
        !self.scope.is_null()
    }

    #[inline(always)]
    fn take_exception(&self) -> Option<sys::napi_value> {
        let (mut pending, mut exception) = (false, null_mut());
        // SAFETY: the session vouches for the environment, here and below.
        unsafe { sys::napi_is_exception_pending(self.env(), &mut pending) };
        // SAFETY: as above.
        pending
            .then(|| unsafe { sys::napi_get_and_clear_last_exception(self.env(), &mut exception) });
        (!exception.is_null()).then_some(exception)
    }

    /// Turns a status into a result. What JavaScript threw is kept whole, so that it reaches the
    /// addon's caller as the same object.
    #[inline(always)]
    pub(crate) fn check(&self, status: sys::napi_status) -> Result<()> {
        if status == sys::Status::napi_ok {
            return Ok(());
        }
        Err(self.failure(status))
    }

    #[cold]
    fn failure(&self, status: sys::napi_status) -> Error {
        let Some(exception) = self.take_exception() else {
            return Error::new(status.into(), "Could not call @arrayborrow/core");
        };
        // SAFETY: the handle was made just now, in this environment.
        let exception = unsafe { Unknown::from_raw_unchecked(self.env(), exception) };
        Error::from_unknown_without_coercion(exception)
    }

    #[inline(always)]
    pub(super) fn value(&self, value: impl ToNapiValue) -> Result<sys::napi_value> {
        // SAFETY: the session vouches for the environment.
        unsafe { ToNapiValue::to_napi_value(self.env(), value) }
    }

    #[inline(always)]
    pub(super) fn member(&self, index: usize) -> Result<sys::napi_value> {
        let (reference, mut member) = (self.env_state.members[index], null_mut());
        // SAFETY: the reference lasts as long as the environment.
        self.check(unsafe { sys::napi_get_reference_value(self.env(), reference, &mut member) })?;
        Ok(member)
    }

    /// # Safety
    ///
    /// The arguments must be live handles.
    #[inline(always)]
    pub(super) unsafe fn call(
        &self,
        index: usize,
        arguments: &[sys::napi_value],
    ) -> Result<sys::napi_value> {
        let (function, mut result) = (self.member(index)?, null_mut());
        let (count, arguments) = (arguments.len(), arguments.as_ptr());
        // SAFETY: every handle is live. No member uses `this`, so any value serves for it.
        self.check(unsafe {
            sys::napi_call_function(
                self.env(),
                function,
                function,
                count,
                arguments,
                &mut result,
            )
        })?;
        Ok(result)
    }
}

impl Drop for Session<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: an environment cannot end beneath a call on its own thread, and the exception's
        // handle is used before its scope closes.
        unsafe {
            if let Some(exception) = self.exception {
                sys::napi_throw(self.env(), exception);
            }
            if !self.scope.is_null() {
                sys::napi_close_handle_scope(self.env(), self.scope);
            }
        }
    }
}
