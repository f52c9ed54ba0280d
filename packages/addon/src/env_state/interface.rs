//! The calls of core's addon interface, which `src/addon/protocol.ts` in core describes.

use std::any::TypeId;
use std::ptr::null_mut;

use napi::bindgen_prelude::FromNapiValue;
use napi::sys::{self, napi_value};
use napi::{Error, Result};
use ndarray::Dimension;

use super::Session;
use crate::element::Element;
use crate::geometry::Numbers;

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

/// Which of core's errors to make.
#[derive(Clone, Copy)]
pub(crate) enum Fault {
    Layout,
    Limit,
    Detached,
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

fn rank_of<D: Dimension>() -> i32 {
    D::NDIM.map_or(-1, |rank| rank as i32)
}

impl Session<'_> {
    fn number(&self, handle: napi_value) -> Result<u32> {
        // SAFETY: the handle is the result of a call in this session.
        unsafe { u32::from_napi_value(self.env(), handle) }
    }

    fn dtype<T: Element>(&self) -> Result<u32> {
        let (known, id) = (&self.env_state.dtypes, TypeId::of::<T>());
        if let Some(&(_, handle)) = known.borrow().iter().find(|entry| entry.0 == id) {
            return Ok(handle);
        }
        let handle = self.number(call!(self.DType(T::LAYOUT.spec()))?)?;
        known.borrow_mut().push((id, handle));
        Ok(handle)
    }

    /// Lends the numbers that carry a layout. `visit` must not call JavaScript.
    pub(crate) fn with_layout<R>(&self, visit: impl FnOnce(&mut Numbers) -> R) -> Result<R> {
        // SAFETY: the handle is made here.
        let memory = unsafe { Memory::of(self.env(), self.member(Member::Layout as usize)?) };
        let numbers = memory.base.cast::<Numbers>();
        if memory.length < size_of::<Numbers>() || !numbers.is_aligned() {
            let reason = "The addon interface of @arrayborrow/core has been tampered with.";
            return Err(Error::from_reason(reason));
        }
        // SAFETY: they were measured just now, and nothing else runs until `visit` returns.
        Ok(visit(unsafe { &mut *numbers }))
    }

    /// # Safety
    ///
    /// `value` must be a live handle.
    pub(crate) unsafe fn borrow<T: Element, D: Dimension>(
        &self,
        value: napi_value,
        write: bool,
    ) -> Result<u32> {
        let dtype = self.dtype::<T>()?;
        self.number(call!(self.Borrow(value, dtype, rank_of::<D>(), write))?)
    }

    pub(crate) fn memory(&self, borrow: u32, writing: bool) -> Result<napi_value> {
        call!(self.Memory(borrow, writing))
    }

    pub(crate) fn locate(&self, borrow: u32, base: *mut u8) -> Result<()> {
        call!(self.Locate(borrow, base.addr() as u64)).map(drop)
    }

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
    ) -> Result<napi_value> {
        let dtype = self.dtype::<T>()?;
        call!(self.Convert(value, dtype, rank_of::<D>(), copy))
    }

    pub(crate) fn allocate(&self, bytes: usize) -> Result<napi_value> {
        call!(self.Allocate(bytes as f64))
    }

    /// A view of `buffer` with the layout that `describe` writes.
    ///
    /// # Safety
    ///
    /// `buffer` must be a live handle.
    pub(crate) unsafe fn view<T: Element>(
        &self,
        buffer: napi_value,
        describe: impl FnOnce(&mut Numbers),
    ) -> Result<napi_value> {
        let dtype = self.dtype::<T>()?;
        self.with_layout(describe)?;
        call!(self.View(buffer, dtype))
    }

    pub(crate) fn error(&self, fault: Fault, message: &str) -> Error {
        let code = match fault {
            Fault::Layout => "ERR_LAYOUT",
            Fault::Limit => "ERR_LIMIT",
            Fault::Detached => "ERR_BUFFER_DETACHED",
        };
        let fail = || call!(self.Fail(code, message));
        fail().err().unwrap_or_else(|| Error::from_reason(message))
    }

    pub(crate) fn warn(&self, code: &str, message: &str) -> Result<()> {
        call!(self.Warn(code, message)).map(drop)
    }
}
