//! The engine as a Node-API addon. It keeps no state, so it loads in any number of workers.

use arrayborrow_engine::packed;
use napi_derive::napi;

/// Answers a packed question with two regions.
#[napi(catch_unwind)]
pub fn overlap(question: &[f64]) -> f64 {
    packed::overlap(question)
}

/// Answers a packed question with one region.
#[napi(catch_unwind)]
pub fn self_overlap(question: &[f64]) -> f64 {
    packed::self_overlap(question)
}
