//! The link to `@arrayborrow/core` in one JavaScript environment: the main thread, or a worker.

mod connect;
mod doorbell;
mod hush;
mod interface;
mod life;
mod session;

use std::any::TypeId;
use std::cell::RefCell;
use std::ffi::c_void;
use std::sync::Arc;
use std::thread::{self, ThreadId};

use napi::{Result, check_status, sys};

pub(crate) use self::doorbell::Doorbell;
pub(crate) use self::hush::Hush;
pub(crate) use self::interface::{Fault, Memory};
use self::life::Life;
pub(crate) use self::life::{Errand, Pass};
pub use self::session::Session;

/// One environment. It may be held anywhere, and past the environment's end.
pub(crate) struct Realm {
    env: sys::napi_env,
    thread: ThreadId,
    /// The members of core's interface, in the order of `interface::MEMBERS`.
    members: Vec<sys::napi_ref>,
    /// The handle that core gave each element type.
    dtypes: RefCell<Vec<(TypeId, u32)>>,
    pub(crate) life: Life,
}

// SAFETY: `env`, `members` and `dtypes` are used only during a `Session`, which exists only on the
// environment's thread, and by the cleanup hook, which runs there.
unsafe impl Send for Realm {}
// SAFETY: as above.
unsafe impl Sync for Realm {}

thread_local! {
    /// The live environments of this thread. There is seldom more than one.
    static REALMS: RefCell<Vec<Arc<Realm>>> = const { RefCell::new(Vec::new()) };
}

impl Realm {
    /// The realm of `env`, which is connected on first use.
    ///
    /// # Safety
    ///
    /// `env` must be live and of this thread, with a handle scope open.
    pub(crate) unsafe fn of(env: sys::napi_env) -> Result<Arc<Self>> {
        let known = REALMS.with_borrow(|all| all.iter().find(|realm| realm.env == env).cloned());
        if let Some(realm) = known {
            // A guard that another thread has dropped must not stand in the way of this call.
            realm.life.run_errands();
            return Ok(realm);
        }
        let realm = Arc::new(Self {
            env,
            thread: thread::current().id(),
            // SAFETY: passed on from the caller.
            members: unsafe { connect::members(env) }?,
            dtypes: RefCell::default(),
            life: Life::default(),
        });
        // A guard on another thread may outlive the last worker that loaded the addon.
        #[cfg(not(target_family = "wasm"))]
        napi::bindgen_prelude::retain_current_module_for_unload_safety();
        let hooked = Arc::into_raw(realm.clone()).cast_mut().cast();
        // SAFETY: `env` is live, and the hook is given the count that it expects.
        check_status!(unsafe { sys::napi_add_env_cleanup_hook(env, Some(tear_down), hooked) })?;
        REALMS.with_borrow_mut(|all| all.push(realm.clone()));
        Ok(realm)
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
unsafe extern "C" fn tear_down(realm: *mut c_void) {
    // SAFETY: the pointer came from `Arc::into_raw`, and a hook runs once.
    let realm = unsafe { Arc::from_raw(realm.cast::<Realm>()) };
    // If the thread's locals are gone already, so is the entry.
    let _ = REALMS.try_with(|all| all.borrow_mut().retain(|each| !Arc::ptr_eq(each, &realm)));
    realm.life.end();
    for &member in &realm.members {
        // SAFETY: the environment is still there, and no session can begin to use the reference.
        unsafe { sys::napi_delete_reference(realm.env, member) };
    }
}
