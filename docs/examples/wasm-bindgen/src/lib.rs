//! A WebAssembly module that takes its arrays through `arrayborrow`, with no `unsafe` of its own.

// The workspace is also built for the machine it is on, and there this crate is empty.
#![cfg(target_arch = "wasm32")]
#![deny(unsafe_code)]

pub mod points;
pub mod rows;

use arrayborrow::binding::{Error, Result};
use arrayborrow::{Readonly1, Readwrite1, with};
use wasm_bindgen::prelude::*;

arrayborrow::export_heap!();

/// Adds `a * x` to `y`.
#[wasm_bindgen]
pub fn axpy(a: f64, x: Readonly1<f64>, mut y: Readwrite1<f64>) -> Result<()> {
    if x.len() != y.len() {
        return Err(Error::from_reason("The arrays must have one length."));
    }
    with((&x, &mut y), |(x, mut y)| {
        y.as_array_mut().scaled_add(a, &x.as_array());
    })
}
