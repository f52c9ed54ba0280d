//! An addon that takes its arrays through `arrayborrow`, and so has no `unsafe` of its own.

#![deny(unsafe_code)]

mod image;
mod particles;

use arrayborrow::ndarray::Axis;
use arrayborrow::{ArrayLike2, F64, Readonly1, Readwrite1, View1, with};
use napi::{Error, Result, Status};
use napi_derive::napi;

pub use crate::image::{blur, histogram};
pub use crate::particles::step;

/// Fails unless two arrays have one shape. `ndarray` would panic.
fn same_shape(a: &[usize], b: &[usize]) -> Result<()> {
    if a == b {
        return Ok(());
    }
    let reason = format!("The arrays must have one shape, but have {a:?} and {b:?}.");
    Err(Error::new(Status::InvalidArg, reason))
}

/// Adds `a * x` to `y`.
#[napi(catch_unwind)]
pub fn axpy(a: f64, x: Readonly1<F64>, mut y: Readwrite1<F64>) -> Result<()> {
    same_shape(x.shape(), y.shape())?;
    with((&x, &mut y), |(x, mut y)| {
        y.as_array_mut().scaled_add(a, &x.as_array());
    })
}

/// Adds up the rows of a matrix, which may be nested lists.
#[napi(catch_unwind)]
pub fn sum_of_rows(matrix: ArrayLike2<F64>) -> Result<View1<F64>> {
    matrix.with(|matrix| matrix.as_array().sum_axis(Axis(0)).into())
}
