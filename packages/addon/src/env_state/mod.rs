//! The link to `@arrayborrow/core` in one JavaScript environment: the main thread, or a worker.

mod connect;
mod deferred_releases;
mod interface;
mod lifetime;
mod session;
mod waker;

use std::any::TypeId;
use std::cell::RefCell;
use std::ffi::c_void;
use std::sync::Arc;
use std::thread::{self, ThreadId};

use napi::{Result, check_status, sys};

pub(crate) use self::deferred_releases::DeferredReleases;
pub(crate) use self::interface::{Fault, Memory};
use self::lifetime::EnvLifetime;
pub(crate) use self::lifetime::{DeferredTask, Pass};
pub use self::session::Session;
pub(crate) use self::waker::EnvWaker;

/// One environment. It may be held anywhere, and past the environment's end.
pub(crate) struct EnvState {
    env: sys::napi_env,
    thread: ThreadId,
    /// The members of core's interface, in the order of `interface::MEMBERS`.
    members: Vec<sys::napi_ref>,
    /// The handle that core gave each element type.
    dtypes: RefCell<Vec<(TypeId, u32)>>,
    pub(crate) lifetime: EnvLifetime,
}

// SAFETY: `env`, `members` and `dtypes` are used only during a `Session`, which exists only on the
// environment's thread, and by the cleanup hook, which runs there.
unsafe impl Send for EnvState {}
// SAFETY: as above.
unsafe impl Sync for EnvState {}

thread_local! {
    /// The live environments of this thread. There is seldom more than one.
    static ENV_STATES: RefCell<Vec<Arc<EnvState>>> = const { RefCell::new(Vec::new()) };
}

impl EnvState {
    /// The state of `env`, which is connected on first use.
    ///
    /// # Safety
    ///
    /// `env` must be live and of this thread, with a handle scope open.
    pub(crate) unsafe fn of(env: sys::napi_env) -> Result<Arc<Self>> {
        let known = ENV_STATES
            .with_borrow(|all| all.iter().find(|env_state| env_state.env == env).cloned());
        if let Some(env_state) = known {
            // A guard that another thread has dropped must not stand in the way of this call.
            env_state.lifetime.run_deferred();
            return Ok(env_state);
        }
        let env_state = Arc::new(Self {
            env,
            thread: thread::current().id(),
            // SAFETY: passed on from the caller.
            members: unsafe { connect::members(env) }?,
            dtypes: RefCell::default(),
            lifetime: EnvLifetime::default(),
        });
        // A guard on another thread may outlive the last worker that loaded the addon.
        #[cfg(not(target_family = "wasm"))]
        napi::bindgen_prelude::retain_current_module_for_unload_safety();
        let hooked = Arc::into_raw(env_state.clone()).cast_mut().cast();
        // SAFETY: `env` is live, and the hook is given the count that it expects.
        check_status!(unsafe { sys::napi_add_env_cleanup_hook(env, Some(tear_down), hooked) })?;
        ENV_STATES.with_borrow_mut(|all| all.push(env_state.clone()));
        Ok(env_state)
    }

    /// The environment. Only its own thread may use it, and only while it lives.
    pub(crate) fn env(&self) -> sys::napi_env {
        self.env
    }

    /// Whether this is the environment's own thread.
    pub(crate) fn is_here(&self) -> bool {
        self.thread == thread::current().id()
    }
}

/// Runs as the environment ends: before its memory is freed, and before a worker's `exit` event.
unsafe extern "C" fn tear_down(env_state: *mut c_void) {
    // SAFETY: the pointer came from `Arc::into_raw`, and a hook runs once.
    let env_state = unsafe { Arc::from_raw(env_state.cast::<EnvState>()) };
    // If the thread's locals are gone already, so is the entry.
    let _ = ENV_STATES.try_with(|all| {
        all.borrow_mut()
            .retain(|each| !Arc::ptr_eq(each, &env_state))
    });
    env_state.lifetime.end();
    for &member in &env_state.members {
        // SAFETY: the environment is still there, and no session can begin to use the reference.
        unsafe { sys::napi_delete_reference(env_state.env, member) };
    }
}
