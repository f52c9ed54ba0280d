//! Gives JavaScript the memory of a returned array.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::Arc;

use napi::bindgen_prelude::ToNapiValue;
use napi::{Result, sys};
use ndarray::Dimension;

use super::env_state::{EnvState, Memory, Session};
use super::type_name;
use crate::element::Element;
use crate::fault::Fault;
use crate::view::View;

/// How much memory may be handed over in one turn of the event loop before results are copied.
const BYTES_IN_A_TURN: usize = 32 << 20;

/// About what Node itself keeps for each external buffer until its finaliser has run.
const BYTES_OF_A_FINALISER: usize = 1 << 10;

type_name!(View);

impl<T: Element, D: Dimension> ToNapiValue for View<T, D> {
    unsafe fn to_napi_value(env: sys::napi_env, view: Self) -> Result<sys::napi_value> {
        // SAFETY: napi-rs passes a live environment, on its thread and in a handle scope.
        let env_state = unsafe { EnvState::of(env) }?;
        // SAFETY: as above.
        let session = unsafe { env_state.enter_open_scope() }?;
        let must_copy = view.copy;
        let (elements, layout) = view
            .into_parts()
            .map_err(|message| session.error(Fault::Limit, &message))?;
        let bytes = elements.capacity() * size_of::<T>() + BYTES_OF_A_FINALISER;
        let copy = must_copy || env_state.count_in_this_turn(&session, bytes)? >= BYTES_IN_A_TURN;
        let buffer = buffer_of(&session, elements, copy)?;
        // SAFETY: the handle was made just now.
        unsafe { session.view::<T>(buffer, &layout) }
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
