//! The way back: an owned array becomes a view in JavaScript.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::Arc;

use napi::bindgen_prelude::ToNapiValue;
use napi::{Result, sys};
use ndarray::{Array, ArrayViewMut1, Dimension, Ix1};

use crate::element::{Element, clear_padding};
use crate::env_state::{EnvState, Fault, Memory, Session};
use crate::geometry::{MAX_RANK, Numbers, SHARED};
use crate::guard_macros::type_name;

/// A return value that JavaScript gets as a view, with the array's shape and strides.
///
/// The array's memory is handed over without a copy and freed when JavaScript has no more use for
/// it. Where the runtime forbids that, as Electron does, it is copied.
///
/// ```
/// use arrayborrow::{F64, View2, ndarray::Array2};
/// use napi_derive::napi;
///
/// #[napi]
/// pub fn identity(size: u32) -> View2<F64> {
///     Array2::eye(size as usize).into()
/// }
/// # fn main() {}
/// ```
#[derive(Clone, Debug)]
pub struct View<T, D: Dimension> {
    array: Array<T, D>,
    copy: bool,
}

type_name!(View);

impl<T: Element, D: Dimension> View<T, D> {
    /// Has the elements copied into an ordinary `ArrayBuffer`. Node cannot transfer one whose memory
    /// came from an addon, so use this for a result that will be moved to a worker.
    #[must_use]
    pub fn transferable(self) -> Self {
        Self { copy: true, ..self }
    }
}

impl<T: Element, D: Dimension> From<Array<T, D>> for View<T, D> {
    fn from(array: Array<T, D>) -> Self {
        Self { array, copy: false }
    }
}

impl<T: Element> From<Vec<T>> for View<T, Ix1> {
    fn from(elements: Vec<T>) -> Self {
        Array::from_vec(elements).into()
    }
}

impl<T: Element, D: Dimension> ToNapiValue for View<T, D> {
    unsafe fn to_napi_value(env: sys::napi_env, view: Self) -> Result<sys::napi_value> {
        // SAFETY: napi-rs passes a live environment, on its thread and in a handle scope.
        let env_state = unsafe { EnvState::of(env) }?;
        // SAFETY: as above.
        let session = unsafe { env_state.enter_open_scope() }?;
        let Self { array, copy } = view;
        let (shape, rank) = (array.raw_dim(), array.ndim());
        if rank > MAX_RANK {
            let message = format!("The addon returned {rank} axes, but the limit is {MAX_RANK}.");
            return Err(session.error(Fault::Limit, &message));
        }
        let itemsize = size_of::<T>() as f64;
        let mut layout: Numbers = [0.0; SHARED + 1];
        layout[1] = rank as f64;
        for (axis, &stride) in array.strides().iter().enumerate() {
            layout[2 + axis] = shape[axis] as f64;
            layout[2 + rank + axis] = stride as f64 * itemsize;
        }
        let (mut elements, first) = array.into_raw_vec_and_offset();
        layout[0] = first.unwrap_or(0) as f64 * itemsize;
        clear_padding(ArrayViewMut1::from(&mut elements[..]));
        let buffer = buffer_of(&session, elements, copy)?;
        // SAFETY: the handle was made just now.
        unsafe { session.view::<T>(buffer, |numbers| *numbers = layout) }
    }
}

fn buffer_of<T: Element>(
    session: &Session,
    mut elements: Vec<T>,
    copy: bool,
) -> Result<sys::napi_value> {
    let (base, length) = (elements.as_mut_ptr().cast(), size_of_val(&elements[..]));
    // A runtime that fails may or may not have run the finaliser, so we keep a count of our own.
    let elements = Arc::new(elements);
    // Engines disagree on what an external buffer of no bytes is.
    if !copy && length > 0 {
        let (owner, mut buffer) = (Arc::into_raw(elements.clone()), null_mut());
        let (env, hint) = (session.env(), owner.cast_mut().cast());
        // SAFETY: the bytes are initialised, and stay until the finaliser gives up its count.
        let status = unsafe {
            sys::napi_create_external_arraybuffer(
                env,
                base,
                length,
                Some(free::<T>),
                hint,
                &mut buffer,
            )
        };
        if session.check(status).is_ok() {
            return Ok(buffer);
        }
        if status == sys::Status::napi_no_external_buffers_allowed {
            // SAFETY: the runtime refused outright, so the finaliser will never run.
            unsafe { Arc::decrement_strong_count(owner) };
        }
    }
    let buffer = session.allocate(length)?;
    // SAFETY: the handle was made just now.
    let memory = unsafe { Memory::of(session.env(), buffer) };
    if memory.length < length {
        return Err(session.error(
            Fault::Limit,
            "There is no room for what the addon returned.",
        ));
    }
    if length > 0 {
        // SAFETY: both hold `length` bytes, and the buffer is new.
        unsafe { memory.base.copy_from_nonoverlapping(base.cast(), length) };
    }
    Ok(buffer)
}

unsafe extern "C" fn free<T>(_: sys::napi_env, _: *mut c_void, owner: *mut c_void) {
    // SAFETY: the pointer came from `Arc::into_raw`, and a finaliser runs once.
    unsafe { Arc::decrement_strong_count(owner.cast::<Vec<T>>()) };
}
