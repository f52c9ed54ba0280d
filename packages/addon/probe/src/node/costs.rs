//! Functions that do next to nothing, so that a benchmark sees only the cost of their arguments.

use arrayborrow::{F64, SendReadonly1, with};
use napi::Result;
use napi::bindgen_prelude::{Float64Array, Float64ArraySlice};
use napi_derive::napi;

#[napi]
pub fn first_of_slices(x: Float64ArraySlice, y: Float64ArraySlice) -> f64 {
    x[0] + y[0]
}

#[napi]
pub fn first_of_arrays(x: Float64Array, y: Float64Array) -> f64 {
    x[0] + y[0]
}

#[napi]
pub fn first_of_send_guards(x: SendReadonly1<F64>, y: SendReadonly1<F64>) -> Result<f64> {
    with((&x, &y), |(x, y)| x.as_array()[0] + y.as_array()[0])
}
