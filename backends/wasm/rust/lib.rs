//! The engine as a WebAssembly module. Only numbers cross the boundary: JavaScript writes larger
//! arguments straight into linear memory.

mod heap;
mod kernels;

use arrayborrow_engine::packed::{self, QUESTION_LENGTH};
use wasm_bindgen::prelude::wasm_bindgen;

static mut QUESTION: [f64; QUESTION_LENGTH] = [0.0; QUESTION_LENGTH];

fn answer(solve: impl FnOnce(&[f64]) -> f64) -> f64 {
    let question = &raw const QUESTION;
    // SAFETY: only JavaScript writes to `QUESTION`, and none runs during this call: the module has
    // one thread and calls no import.
    solve(unsafe { &*question })
}

/// The address to which JavaScript writes a packed question.
#[wasm_bindgen]
pub fn question() -> *mut f64 {
    (&raw mut QUESTION).cast()
}

/// Answers the question at [`question`], which has two regions.
#[wasm_bindgen]
pub fn overlap() -> f64 {
    answer(packed::overlap)
}

/// Answers the question at [`question`], which has one region.
#[wasm_bindgen(js_name = selfOverlap)]
pub fn self_overlap() -> f64 {
    answer(packed::self_overlap)
}
