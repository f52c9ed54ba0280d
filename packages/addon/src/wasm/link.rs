//! The calls into core, which `src/wasm-bindgen/link.ts` there describes.

use std::any::TypeId;
use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use super::{Error, Result, trap};
use crate::element::Element;
use crate::fault::Fault;
use crate::geometry::Numbers;

/// What core writes about an argument.
#[repr(C)]
pub(super) struct Description {
    /// Its offset counts from `origin`.
    pub(super) layout: Numbers,
    /// An address in this module's memory, or negative for an array that lies elsewhere.
    pub(super) origin: f64,
}

impl Description {
    pub(super) fn new() -> Self {
        Self {
            layout: [0.0; size_of::<Numbers>() / size_of::<f64>()],
            origin: -1.0,
        }
    }
}

// Every call that can throw is `catch`, since an exception would pass Rust's frames by without dropping
// anything. Calls that take a pointer are `unsafe`: core reads or writes there.
#[wasm_bindgen(module = "@arrayborrow/core/wasm-bindgen")]
unsafe extern "C" {
    pub(super) type Link;

    fn link(memory: JsValue) -> Link;

    #[wasm_bindgen(method, catch)]
    fn dtype(this: &Link, json: &str) -> Result<u32, JsValue>;

    #[wasm_bindgen(method, catch)]
    pub(super) fn convert(
        this: &Link,
        value: &JsValue,
        dtype: u32,
        rank: i32,
        copy: bool,
        position: u32,
    ) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, catch, js_name = borrow)]
    pub(super) unsafe fn take(
        this: &Link,
        value: &JsValue,
        dtype: u32,
        rank: i32,
        write: bool,
        position: u32,
        to: *mut Description,
    ) -> Result<u32, JsValue>;

    #[wasm_bindgen(method, catch)]
    pub(super) unsafe fn describe(
        this: &Link,
        value: &JsValue,
        to: *mut Description,
    ) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch)]
    pub(super) fn open(this: &Link, borrow: u32, writing: bool) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch, js_name = copyIn)]
    pub(super) unsafe fn copy_in(this: &Link, borrow: u32, to: *mut u8) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch, js_name = copyBack)]
    pub(super) unsafe fn copy_back(
        this: &Link,
        borrow: u32,
        from: *const u8,
    ) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch)]
    pub(super) fn release(this: &Link, borrow: u32) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch)]
    pub(super) unsafe fn result(
        this: &Link,
        dtype: u32,
        layout: *const f64,
        bytes: *const u8,
        length: usize,
    ) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn fail(this: &Link, code: &str, message: &str) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch)]
    pub(super) fn run(this: &Link, work: &mut dyn FnMut()) -> Result<(), JsValue>;

    #[wasm_bindgen(method)]
    pub(super) fn heap(this: &Link, malloc: JsValue, free: JsValue) -> JsValue;
}

thread_local! {
    static LINK: Link = {
        trap::watch_for_panics();
        link(wasm_bindgen::memory())
    };

    /// The handle that core gave each element type.
    static DTYPES: RefCell<Vec<(TypeId, u32)>> = const { RefCell::new(Vec::new()) };
}

/// Makes a call into core, which is linked on first use.
pub(super) fn core<R>(call: impl FnOnce(&Link) -> R) -> R {
    LINK.with(call)
}

pub(super) fn dtype_of<T: Element>() -> Result<u32> {
    let id = TypeId::of::<T>();
    let known = DTYPES.with_borrow(|all| all.iter().find(|entry| entry.0 == id).copied());
    if let Some((_, handle)) = known {
        return Ok(handle);
    }
    let handle = core(|link| link.dtype(&T::LAYOUT.spec()))?;
    DTYPES.with_borrow_mut(|all| all.push((id, handle)));
    Ok(handle)
}

/// One of core's errors.
pub(super) fn error(fault: Fault, message: &str) -> Error {
    let thrown = core(|link| link.fail(fault.code(), message)).err();
    thrown
        .unwrap_or_else(|| JsError::new(message).into())
        .into()
}
