//! The synchronous kernels, which work on the caller's memory in place.
//!
//! JavaScript can detach or shrink a buffer whenever it runs. So an entry point takes each buffer as
//! a `DataView`, asks the runtime for its address and length, and from then until it returns calls
//! nothing that could run JavaScript: it reads no property and coerces no value.

use std::ffi::c_void;
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;

use arrayborrow_engine::kernels::{self, CALL_LENGTH, Machine, Memory, Simd, Status};
use napi::bindgen_prelude::{FromNapiValue, Unknown};
use napi::{Env, Error, JsValue, Result, check_status, sys};
use napi_derive::napi;

use crate::threads::Pool;

/// The bytes behind a `DataView`, and its buffer if `buffer` is not null.
///
/// # Safety
///
/// `view` must be a live handle of `env`, on this thread.
#[inline]
unsafe fn memory_of(
    env: sys::napi_env,
    view: sys::napi_value,
    buffer: *mut sys::napi_value,
) -> Option<Memory> {
    let (mut len, mut start) = (0, null_mut());
    // SAFETY: the handle is live, and each result is either wanted or null.
    let status =
        unsafe { sys::napi_get_dataview_info(env, view, &mut len, &mut start, buffer, null_mut()) };
    let (start, len) = (start.cast(), if start.is_null() { 0 } else { len });
    (status == sys::Status::napi_ok).then_some(Memory { start, len })
}

/// The bytes behind a `DataView` of a `SharedArrayBuffer`. Those never move or shrink, so they are
/// valid for as long as the view is alive.
pub(crate) fn shared_memory_of(env: &Env, view: &Unknown) -> Option<Memory> {
    let (mut buffer, mut detachable) = (null_mut(), true);
    // SAFETY: `view` is a live handle, and so is `buffer` once it has been filled in.
    unsafe {
        let memory = memory_of(env.raw(), view.raw(), &mut buffer)?;
        sys::napi_is_arraybuffer(env.raw(), buffer, &mut detachable);
        (!detachable).then_some(memory)
    }
}

/// Runs a call. A panic, which would be a fault in the engine, must not unwind into the runtime.
///
/// # Safety
///
/// As [`kernels::run`].
#[inline]
pub(crate) unsafe fn run(numbers: &[f64], memory: [Memory; 3]) -> Status {
    let machine = Machine {
        simd: Simd::detect(),
        threads: Some(&Pool),
    };
    // SAFETY: passed on from the caller.
    let run = || unsafe { kernels::run(numbers, memory, machine) };
    catch_unwind(AssertUnwindSafe(run)).unwrap_or(Status::Invalid)
}

/// Copies up to `len` numbers, so that neither another thread nor the kernel's own output can change
/// them between their check and their use.
///
/// # Safety
///
/// `from` must be valid for reading [`CALL_LENGTH`] numbers.
#[inline]
pub(crate) unsafe fn snapshot(
    from: *const u8,
    len: usize,
    into: &mut MaybeUninit<[f64; CALL_LENGTH]>,
) -> &[f64] {
    let (len, to) = (len.min(CALL_LENGTH), into.as_mut_ptr().cast::<f64>());
    // SAFETY: both sides have room for `len` numbers, which the copy initialises.
    unsafe {
        from.copy_to_nonoverlapping(to.cast(), len * size_of::<f64>());
        std::slice::from_raw_parts(to, len)
    }
}

/// A function that [`kernel_runner`] makes. It is a bare callback because for a small array the call
/// is the whole cost.
unsafe extern "C" fn callback<const FLAT: bool>(
    env: sys::napi_env,
    info: sys::napi_callback_info,
) -> sys::napi_value {
    let (mut count, mut args, mut packed) = (4, [null_mut(); 4], null_mut::<c_void>());
    let (mut len, mut result) = (0, null_mut());
    // SAFETY: the runtime passes live handles and fills in missing arguments with `undefined`.
    // `packed` is the shared memory that `kernel_runner` measured and pinned. The views' memory stays
    // put because no JavaScript runs on this thread once it is looked up, and no other can free it.
    unsafe {
        sys::napi_get_cb_info(
            env,
            info,
            &mut count,
            args.as_mut_ptr(),
            null_mut(),
            &mut packed,
        );
        if !FLAT {
            // This comes first because Deno coerces the value, which can run JavaScript.
            sys::napi_get_value_uint32(env, args[3], &mut len);
        }
        let memory = |index: usize| memory_of(env, args[index], null_mut());
        let status = match (memory(0), memory(1), memory(2)) {
            (Some(out), Some(x), Some(y)) if FLAT => {
                // Word by word, as they were written: a wider read would wait for those writes.
                let word = |index| packed.cast::<u32>().add(index).read_volatile();
                kernels::run_flat(std::array::from_fn(word), [out, x, y], Simd::detect())
            }
            (Some(out), Some(x), Some(y)) => {
                let mut copy = MaybeUninit::uninit();
                run(
                    snapshot(packed.cast(), len as usize, &mut copy),
                    [out, x, y],
                )
            }
            _ => Status::Invalid,
        };
        sys::napi_create_int32(env, status as i32, &mut result);
    }
    result
}

/// The start of `numbers`, if it is an aligned `DataView` of shared memory with room for any call.
pub(crate) fn packed_call(env: &Env, numbers: &Unknown) -> Option<*mut u8> {
    let Memory { start, len } = shared_memory_of(env, numbers)?;
    (len >= CALL_LENGTH * size_of::<f64>() && start.cast::<f64>().is_aligned()).then_some(start)
}

/// Returns a function `(out, x, y, length) => status` that runs, on three `DataView`s, the call packed
/// in the first `length` doubles of `numbers`. If `flat`, it takes no length and reads the words of a
/// [`kernels::FlatCall`] there instead. Binding `numbers` once spares looking it up each time.
#[napi(catch_unwind)]
pub fn kernel_runner<'env>(env: &'env Env, numbers: Unknown, flat: bool) -> Result<Unknown<'env>> {
    let packed = packed_call(env, &numbers).ok_or_else(|| {
        Error::from_reason(
            "Expected an aligned DataView of a SharedArrayBuffer with room for a call",
        )
    })?;
    let callback = Some(if flat {
        callback::<true>
    } else {
        callback::<false>
    });
    let (env, name) = (env.raw(), c"runKernel");
    let (mut pin, mut function) = (null_mut(), null_mut());
    // SAFETY: the handles are live. The reference is never deleted, so `packed` lasts as long as the
    // environment, and therefore as long as the function.
    unsafe {
        check_status!(sys::napi_create_reference(env, numbers.raw(), 1, &mut pin))?;
        let (name, len) = (name.as_ptr(), name.count_bytes() as isize);
        let data = packed.cast();
        check_status!(sys::napi_create_function(
            env,
            name,
            len,
            callback,
            data,
            &mut function
        ))?;
        Unknown::from_napi_value(env, function)
    }
}
