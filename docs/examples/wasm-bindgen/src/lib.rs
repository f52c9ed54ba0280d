//! A WebAssembly module that takes its arrays through `arrayborrow`, with no `unsafe` of its own.

// The workspace is also built for the machine it is on, and there this crate is empty.
#![cfg(target_arch = "wasm32")]
#![deny(unsafe_code)]

use arrayborrow::binding::{Error, Result};
use arrayborrow::ndarray::Axis;
use arrayborrow::{ArrayLike2, Readonly1, Readwrite1, Record, View1, with};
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

/// Adds up each row of a matrix, which may be nested lists.
#[wasm_bindgen(js_name = rowTotals)]
pub fn row_totals(matrix: ArrayLike2<f64>) -> Result<View1<f64>> {
    matrix.with(|matrix| matrix.as_array().sum_axis(Axis(1)).into())
}

/// A point with a weight.
#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct Point {
    position: [f32; 2],
    weight: f32,
}

/// Moves every point along the first axis, by `distance` times its weight.
#[wasm_bindgen]
pub fn push(mut points: Readwrite1<Point>, distance: f32) -> Result<()> {
    points.with_mut(|mut points| {
        for point in points.as_array_mut() {
            point.position[0] += distance * point.weight;
        }
    })
}
