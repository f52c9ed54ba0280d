//! Arguments and results that only napi-rs has.

use arrayborrow::ndarray::{Array2, Axis, ShapeBuilder, s};
use arrayborrow::*;
use napi::bindgen_prelude::Either;
use napi::{Error, Result};
use napi_derive::napi;

#[napi(strict)]
pub fn bits_of(x: Either<Readonly1<F32>, Readonly1<F64>>) -> u32 {
    if matches!(x, Either::A(_)) { 32 } else { 64 }
}

/// `[[0, 1, 2], [10, 11, 12]]` in some layout, and where Rust had its first element.
#[napi]
pub fn make(layout: String, transferable: bool) -> Result<(View2<I32>, f64)> {
    let value = |(i, j)| (10 * i + j) as i32;
    let array = match layout.as_str() {
        "rows" => Array2::from_shape_fn((2, 3), value),
        "columns" => Array2::from_shape_fn((2, 3).f(), value),
        "flipped" => {
            let mut array = Array2::from_shape_fn((2, 3), |(i, j)| value((1 - i, j)));
            array.invert_axis(Axis(0));
            array
        }
        "sliced" => Array2::from_shape_fn((3, 6), |(i, j)| value((i, j / 2)) - 10)
            .slice_move(s![1.., 1..;2]),
        _ => return Err(Error::from_reason("no such layout")),
    };
    let address = array.as_ptr().addr() as f64;
    let view = View::from(array);
    Ok((
        if transferable {
            view.transferable()
        } else {
            view
        },
        address,
    ))
}
