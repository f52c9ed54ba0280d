//! The engine as a Node-API addon. It loads in any number of workers, which share only the pool
//! of threads.

pub mod background;
pub mod kernels;
pub mod threads;

use arrayborrow_engine::packed;
use napi::bindgen_prelude::ArrayBuffer;
use napi_derive::napi;

/// Answers a packed question with two regions.
#[napi(catch_unwind)]
pub fn overlap(question: ArrayBuffer) -> f64 {
    packed::overlap(numbers(&question))
}

/// Answers a packed question with one region.
#[napi(catch_unwind)]
pub fn self_overlap(question: ArrayBuffer) -> f64 {
    packed::self_overlap(numbers(&question))
}

/// Node-API opens a bare buffer faster than a typed array, whose kind it must first find out.
fn numbers(bytes: &[u8]) -> &[f64] {
    // SAFETY: every bit pattern is an `f64`.
    match unsafe { bytes.align_to() } {
        ([], numbers, _) => numbers,
        _ => &[],
    }
}
