//! An addon and a WebAssembly module for the tests. It is compiled apart from the example, so it is
//! also the second addon.

#![allow(missing_docs, reason = "the tests say what each function is for")]

pub mod arrays;
#[cfg(feature = "must-not-compile")]
pub mod must_not_compile;
#[cfg(not(target_arch = "wasm32"))]
pub mod node;
#[cfg(target_arch = "wasm32")]
pub mod wasm;

#[cfg(not(target_arch = "wasm32"))]
use napi_derive::napi as export;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen::prelude::wasm_bindgen as export;
