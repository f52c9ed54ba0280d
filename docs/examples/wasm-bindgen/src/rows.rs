//! A function that takes nested lists, and returns an array.

use arrayborrow::binding::Result;
use arrayborrow::ndarray::Axis;
use arrayborrow::{ArrayLike2, View1};
use wasm_bindgen::prelude::*;

/// Adds up each row of a matrix, which may be nested lists.
#[wasm_bindgen(js_name = rowTotals)]
pub fn row_totals(matrix: ArrayLike2<f64>) -> Result<View1<f64>> {
    matrix.with(|matrix| matrix.as_array().sum_axis(Axis(1)).into())
}
