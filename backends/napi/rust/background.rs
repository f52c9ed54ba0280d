//! Kernels off the main thread.
//!
//! A reference does not pin an `ArrayBuffer`, which JavaScript can transfer or shrink at any time, so
//! only shared buffers are accepted here. A job keeps their views alive until it completes. Those
//! references die with the environment, so a cleanup hook cancels a job that has not started and waits
//! for one that has: once a worker has exited, no thread touches memory on its behalf. Node drains its
//! thread pool before it runs the hooks, but Node-API does not promise that.

use std::ffi::c_void;
use std::mem::MaybeUninit;
use std::ptr::null_mut;
use std::sync::{Arc, Mutex, PoisonError};

use arrayborrow_engine::kernels::{CALL_LENGTH, Memory, Status};
use napi::bindgen_prelude::{AsyncTask, Unknown};
use napi::{Env, JsValue, Result, Task, check_status, sys};
use napi_derive::napi;

use crate::kernels::{packed_call, run, shared_memory_of, snapshot};

/// A job's memory, for as long as it may be used. The lock is held while the kernel runs.
struct PinnedOperands(Mutex<Option<[Memory; 3]>>);

impl PinnedOperands {
    /// Waits for a kernel that is running and stops any from starting. Says if this call ended it.
    fn end(&self) -> bool {
        let mut memory = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        memory.take().is_some()
    }
}

// SAFETY: the addresses are of shared memory, which any thread may use, and the mutex guards them.
unsafe impl Send for PinnedOperands {}
// SAFETY: as above.
unsafe impl Sync for PinnedOperands {}

/// The cleanup hook. It owns one count of the `Arc`.
unsafe extern "C" fn on_teardown(pinned: *mut c_void) {
    // SAFETY: the pointer came from `Arc::into_raw`, and a hook runs at most once.
    unsafe { Arc::from_raw(pinned.cast::<PinnedOperands>()) }.end();
}

/// One call, on its way through the runtime's thread pool.
pub struct Job {
    numbers: Vec<f64>,
    pinned: Arc<PinnedOperands>,
    views: [sys::napi_ref; 3],
}

// SAFETY: `views` is used only in `finally`, on the thread that made it.
unsafe impl Send for Job {}

impl Task for Job {
    type Output = Status;
    type JsValue = i32;

    fn compute(&mut self) -> Result<Status> {
        let pinned = self.pinned.0.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: the views are pinned until the pin ends, and it cannot end while it is locked.
        let status = pinned.map(|memory| unsafe { run(&self.numbers, memory) });
        Ok(status.unwrap_or(Status::OutOfBounds))
    }

    fn resolve(&mut self, _: Env, status: Status) -> Result<i32> {
        Ok(status as i32)
    }

    fn finally(self, env: Env) -> Result<()> {
        // If the hook ended the pin, the environment has taken the references with it.
        if self.pinned.end() {
            let pinned = Arc::as_ptr(&self.pinned);
            // SAFETY: the hook has not run, so it is still registered and its count is now ours.
            unsafe {
                sys::napi_remove_env_cleanup_hook(env.raw(), Some(on_teardown), pinned as _);
                Arc::decrement_strong_count(pinned);
                for view in self.views {
                    sys::napi_delete_reference(env.raw(), view);
                }
            }
        }
        Ok(())
    }
}

/// Starts the call packed in `numbers` on another thread and returns a promise of its status. Returns
/// `null`, having done nothing, unless all four arguments are `DataView`s of shared memory.
#[napi(catch_unwind)]
pub fn run_kernel_in_background(
    env: &Env,
    numbers: Unknown,
    out: Unknown,
    x: Unknown,
    y: Unknown,
) -> Result<Option<AsyncTask<Job>>> {
    let operands = [out, x, y];
    let memory = operands.each_ref().map(|view| shared_memory_of(env, view));
    let (Some(packed), [Some(out), Some(x), Some(y)]) = (packed_call(env, &numbers), memory) else {
        return Ok(None);
    };
    let pinned = Arc::new(PinnedOperands(Mutex::new(Some([out, x, y]))));
    let (env, mut views) = (env.raw(), [null_mut(); 3]);
    // SAFETY: the handles are live, and `packed_call` measured the numbers.
    let numbers = unsafe {
        for (view, pin) in operands.iter().zip(&mut views) {
            check_status!(sys::napi_create_reference(env, view.raw(), 1, pin))?;
        }
        let hooked = Arc::into_raw(pinned.clone());
        check_status!(sys::napi_add_env_cleanup_hook(
            env,
            Some(on_teardown),
            hooked as _
        ))?;
        snapshot(packed, CALL_LENGTH, &mut MaybeUninit::uninit()).to_vec()
    };
    Ok(Some(AsyncTask::new(Job {
        numbers,
        pinned,
        views,
    })))
}
