//! The link to `@arrayborrow/core` in one JavaScript environment: the main thread, or a worker.

mod arguments;
mod buffers;
mod connect;
mod deferred_releases;
mod hook_order;
mod interface;
mod lifetime;
mod session;
mod waker;
mod wakers;

use std::any::TypeId;
use std::cell::{Cell, RefCell};
use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use napi::{Result, check_status, sys};

use self::arguments::ArgumentCount;
use self::buffers::KnownBuffers;
pub(crate) use self::deferred_releases::DeferredReleases;
pub(crate) use self::interface::Memory;
use self::lifetime::EnvLifetime;
pub(crate) use self::lifetime::{DeferredTask, Pass};
pub use self::session::Session;
pub(crate) use self::waker::EnvWaker;
use self::wakers::Wakers;

/// One environment. It may be held anywhere, and past the environment's end.
pub(crate) struct EnvState {
    env: sys::napi_env,
    thread: u64,
    /// The members of core's interface, in the order of `interface::MEMBERS`.
    members: Vec<sys::napi_ref>,
    /// The handle that core gave each element type.
    dtypes: RefCell<Vec<(TypeId, u32)>>,
    buffers: KnownBuffers,
    arguments: ArgumentCount,
    wakers: Wakers,
    /// Whether the microtask of `hook_order` is due.
    will_renew_hook: Cell<bool>,
    pub(crate) lifetime: EnvLifetime,
}

// SAFETY: `env`, the references and the cells are used only on the environment's thread: during a
// `Session`, after a check of `is_here`, or in a callback that the runtime makes there.
unsafe impl Send for EnvState {}
// SAFETY: as above.
unsafe impl Sync for EnvState {}

thread_local! {
    /// The live environments of this thread. There is seldom more than one.
    static ENV_STATES: RefCell<Vec<Arc<EnvState>>> = const { RefCell::new(Vec::new()) };

    /// Tells threads apart, faster than `thread::current` does. It is 0 until one has an environment.
    static THREAD: Cell<u64> = const { Cell::new(0) };
}

fn number_this_thread() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    if THREAD.get() == 0 {
        THREAD.set(NEXT.fetch_add(1, Ordering::Relaxed));
    }
    THREAD.get()
}

impl EnvState {
    /// The state of `env`, which is connected on first use.
    ///
    /// # Safety
    ///
    /// `env` must be live and of this thread, with a handle scope open. The result has no count of its
    /// own, so it must not be kept past the present call from JavaScript, unless it is cloned.
    #[inline(always)]
    pub(crate) unsafe fn of(env: sys::napi_env) -> Result<ManuallyDrop<Arc<Self>>> {
        let known =
            ENV_STATES.with_borrow(|all| all.iter().find(|each| each.env == env).map(Arc::as_ptr));
        // SAFETY: passed on from the caller. The cleanup hook's count lasts as long as `env` does.
        let env_state = ManuallyDrop::new(unsafe {
            Arc::from_raw(match known {
                Some(env_state) => env_state,
                None => Self::connect(env)?,
            })
        });
        // A guard that another thread has dropped must not stand in the way of this call.
        if env_state.lifetime.has_deferred() {
            env_state.lifetime.run_deferred();
        }
        Ok(env_state)
    }

    /// # Safety
    ///
    /// As [`EnvState::of`].
    #[cold]
    unsafe fn connect(env: sys::napi_env) -> Result<*const Self> {
        let env_state = Arc::new(Self {
            env,
            thread: number_this_thread(),
            // SAFETY: passed on from the caller.
            members: unsafe { connect::members(env) }?,
            dtypes: RefCell::default(),
            buffers: KnownBuffers::new(),
            arguments: ArgumentCount::default(),
            wakers: Wakers::default(),
            will_renew_hook: Cell::new(false),
            lifetime: EnvLifetime::default(),
        });
        // A guard on another thread may outlive the last worker that loaded the addon.
        #[cfg(not(target_family = "wasm"))]
        napi::bindgen_prelude::retain_current_module_for_unload_safety();
        let hooked: *mut c_void = Arc::into_raw(env_state.clone()).cast_mut().cast();
        // SAFETY: `env` is live, and the hook is given the count that it expects.
        check_status!(unsafe { sys::napi_add_env_cleanup_hook(env, Some(tear_down), hooked) })?;
        ENV_STATES.with_borrow_mut(|all| all.push(env_state));
        Ok(hooked.cast())
    }

    /// The environment. Only its own thread may use it, and only while it lives.
    pub(crate) fn env(&self) -> sys::napi_env {
        self.env
    }

    /// Whether this is the environment's own thread.
    pub(crate) fn is_here(&self) -> bool {
        self.thread == THREAD.get()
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
    env_state.wakers.abandon();
    let members = env_state.members.iter().copied();
    for reference in members.chain(env_state.buffers.references()) {
        // SAFETY: the environment is still there, and no session can begin to use the reference.
        unsafe { sys::napi_delete_reference(env_state.env, reference) };
    }
}
