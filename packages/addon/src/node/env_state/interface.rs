//! The calls of core's addon interface, which `src/addon/protocol.ts` in core describes.

use std::any::TypeId;
use std::ptr::null_mut;
use std::slice;

use napi::bindgen_prelude::FromNapiValue;
use napi::sys::{self, napi_value};
use napi::{Error, Result};
use ndarray::Dimension;

use super::Session;
use crate::element::Element;
use crate::fault::Fault;
use crate::geometry::{Numbers, rank_of};

/// The oldest version that has all of [`MEMBERS`].
pub(super) const VERSION: u32 = 1;

macro_rules! members {
    ($($member:ident = $name:literal,)*) => {
        enum Member { $($member),* }
        pub(super) const MEMBERS: &[&str] = &[$($name),*];
    };
}

members! {
    Layout = "layout",
    DType = "dtype",
    Borrow = "borrow",
    Memory = "memory",
    Locate = "locate",
    Release = "release",
    Convert = "convert",
    Allocate = "allocate",
    View = "view",
    Fail = "fail",
    Warn = "warn",
}

/// Calls a member with Rust values and live handles.
macro_rules! call {
    ($session:ident.$member:ident($($argument:expr),*)) => {{
        let arguments = [$($session.value($argument)?),*];
        // SAFETY: each handle was made just now, or is one that the caller vouches for.
        unsafe { $session.call(Member::$member as usize, &arguments) }
    }};
}

/// A buffer's bytes. Unless they are shared, they are certain only until JavaScript next runs.
pub(crate) struct Memory {
    pub(crate) base: *mut u8,
    pub(crate) length: usize,
    pub(crate) shared: bool,
}

impl Memory {
    /// Asks the engine, which runs no JavaScript to answer. A detached buffer has length 0.
    ///
    /// # Safety
    ///
    /// `handle` must be a live handle of `env`, on its thread.
    #[inline(always)]
    pub(crate) unsafe fn of(env: sys::napi_env, handle: napi_value) -> Self {
        let (mut base, mut length, mut buffer, mut offset) = (null_mut(), 0, null_mut(), 0);
        let mut detachable = true;
        // SAFETY: `handle` is live, and so is `buffer` once it is filled in. A call that fails
        // leaves the length at 0.
        unsafe {
            let info = sys::napi_get_dataview_info;
            if info(
                env,
                handle,
                &mut length,
                &mut base,
                &mut buffer,
                &mut offset,
            ) == sys::Status::napi_ok
            {
                sys::napi_is_arraybuffer(env, buffer, &mut detachable);
            } else {
                sys::napi_get_arraybuffer_info(env, handle, &mut base, &mut length);
            }
        }
        Self {
            base: base.cast(),
            length,
            shared: !detachable,
        }
    }
}

/// What core leaves after the layout of a borrow.
pub(crate) struct Facts {
    pub(crate) must_locate: bool,
    pub(crate) buffer_id: u64,
}

impl Session<'_> {
    #[inline(always)]
    fn number(&self, handle: napi_value) -> Result<u32> {
        // SAFETY: the handle is the result of a call in this session.
        unsafe { u32::from_napi_value(self.env(), handle) }
    }

    #[inline(always)]
    fn dtype<T: Element>(&self) -> Result<u32> {
        let (known, id) = (&self.env_state.dtypes, TypeId::of::<T>());
        if let Some(&(_, handle)) = known.borrow().iter().find(|entry| entry.0 == id) {
            return Ok(handle);
        }
        self.register::<T>()
    }

    #[cold]
    fn register<T: Element>(&self) -> Result<u32> {
        let handle = self.number(call!(self.DType(T::LAYOUT.spec()))?)?;
        self.env_state
            .dtypes
            .borrow_mut()
            .push((TypeId::of::<T>(), handle));
        Ok(handle)
    }

    /// Lends the numbers that carry a layout, and those after them. `visit` must not call JavaScript.
    #[inline(always)]
    fn with_layout<R>(&self, visit: impl FnOnce(&mut Numbers, &[f64]) -> R) -> Result<R> {
        let (buffer, mut base, mut length) = (self.member(Member::Layout as usize)?, null_mut(), 0);
        // SAFETY: the handle was made just now. A call that fails leaves the length at 0.
        unsafe { sys::napi_get_arraybuffer_info(self.env(), buffer, &mut base, &mut length) };
        let numbers = base.cast::<f64>();
        let tampered = || {
            Error::from_reason("The addon interface of @arrayborrow/core has been tampered with.")
        };
        if numbers.is_null() || !numbers.is_aligned() {
            return Err(tampered());
        }
        // SAFETY: they were measured just now, and nothing else runs until `visit` returns.
        let numbers = unsafe { slice::from_raw_parts_mut(numbers, length / size_of::<f64>()) };
        let (layout, rest) = numbers.split_first_chunk_mut().ok_or_else(tampered)?;
        Ok(visit(layout, rest))
    }

    /// Reads what the latest borrow left. `parse` must not call JavaScript.
    #[inline(always)]
    pub(crate) fn read_layout<R>(&self, parse: impl FnOnce(&Numbers) -> R) -> Result<(R, Facts)> {
        self.with_layout(|layout, rest| {
            let facts = Facts {
                must_locate: rest.first() != Some(&0.0),
                // The first release of core names no buffers.
                buffer_id: rest.get(1).map_or(0, |&id| id as u64),
            };
            (parse(layout), facts)
        })
    }

    /// # Safety
    ///
    /// `value` must be a live handle.
    #[inline(always)]
    pub(crate) unsafe fn borrow<T: Element, D: Dimension>(
        &self,
        value: napi_value,
        write: bool,
        position: u32,
    ) -> Result<u32> {
        let dtype = self.dtype::<T>()?;
        self.number(call!(self.Borrow(
            value,
            dtype,
            rank_of::<D>(),
            write,
            position
        ))?)
    }

    pub(crate) fn memory(&self, borrow: u32, writing: bool) -> Result<napi_value> {
        call!(self.Memory(borrow, writing))
    }

    pub(crate) fn locate(&self, borrow: u32, base: *mut u8) -> Result<()> {
        call!(self.Locate(borrow, base.addr() as u64)).map(drop)
    }

    #[inline(always)]
    pub(crate) fn release(&self, borrow: u32) -> Result<()> {
        call!(self.Release(borrow)).map(drop)
    }

    /// # Safety
    ///
    /// `value` must be a live handle.
    pub(crate) unsafe fn convert<T: Element, D: Dimension>(
        &self,
        value: napi_value,
        copy: bool,
        position: u32,
    ) -> Result<napi_value> {
        let dtype = self.dtype::<T>()?;
        call!(self.Convert(value, dtype, rank_of::<D>(), copy, position))
    }

    pub(crate) fn allocate(&self, bytes: usize) -> Result<napi_value> {
        call!(self.Allocate(bytes as f64))
    }

    /// A view of `buffer` with this layout.
    ///
    /// # Safety
    ///
    /// `buffer` must be a live handle.
    pub(crate) unsafe fn view<T: Element>(
        &self,
        buffer: napi_value,
        layout: &Numbers,
    ) -> Result<napi_value> {
        let dtype = self.dtype::<T>()?;
        self.with_layout(|numbers, _| *numbers = *layout)?;
        call!(self.View(buffer, dtype))
    }

    pub(crate) fn error(&self, fault: Fault, message: &str) -> Error {
        let fail = || call!(self.Fail(fault.code(), message));
        fail().err().unwrap_or_else(|| Error::from_reason(message))
    }

    pub(crate) fn warn(&self, code: &str, message: &str) -> Result<()> {
        call!(self.Warn(code, message)).map(drop)
    }
}
