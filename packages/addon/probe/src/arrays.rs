//! Every kind of argument and return value.

use arrayborrow::ndarray::{Array, Array2, ArrayD, Axis, Dimension, Ix0, IxDyn, ShapeBuilder, s};
use arrayborrow::*;
use napi::bindgen_prelude::Either;
use napi::{Error, Result};
use napi_derive::napi;

fn copy<T: Element, D: Dimension>(x: &Readonly<T, D>) -> Result<View<T, D>> {
    x.with(|x| x.as_array().to_owned().into())
}

/// Eleven bytes of this are padding.
#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct Gappy {
    tag: u8,
    value: f64,
    pair: [[i16; 2]; 1],
}

#[derive(Clone, Copy, Record)]
#[repr(C, packed)]
pub struct Packed {
    tag: u8,
    value: Complex<f32>,
}

macro_rules! echoes {
    ($($name:ident: $type:ident,)*) => {$(
        #[napi]
        pub fn $name(x: ReadonlyDyn<$type>) -> Result<ViewDyn<$type>> {
            copy(&x)
        }
    )*};
}

echoes! {
    echo_int8: I8,
    echo_int16: I16,
    echo_int32: I32,
    echo_int64: I64,
    echo_uint8: U8,
    echo_uint16: U16,
    echo_uint32: U32,
    echo_uint64: U64,
    echo_float32: F32,
    echo_float64: F64,
    echo_complex64: Complex32,
    echo_complex128: Complex64,
    echo_bool: Bool,
    echo_gappy: Gappy,
    echo_packed: Packed,
}

#[napi]
pub fn ranks(
    a: Readonly<f64, Ix0>,
    b: Readonly4<f64>,
    c: Readonly5<f64>,
    d: Option<Readonly6<f64>>,
) -> Result<f64> {
    with((&a, &b, &c, d.as_ref()), |(a, b, c, d)| {
        let rest = d.map_or(0.0, |d| d.as_array().sum());
        a.as_array().sum() + b.as_array().sum() + c.as_array().sum() + rest
    })
}

/// Numbers the elements from 1 in row-major order.
#[napi]
pub fn count_up(mut x: ReadwriteDyn<I32>) -> Result<()> {
    x.with_mut(|mut x| {
        x.as_array_mut()
            .iter_mut()
            .zip(1..)
            .for_each(|(each, n)| *each = n)
    })
}

#[napi]
pub fn slice_of(x: Readonly2<F64>) -> Result<Option<Vec<f64>>> {
    x.with(|x| x.as_slice().map(<[f64]>::to_vec))
}

#[napi]
pub fn reverse_slice(mut x: Readwrite2<F64>) -> Result<bool> {
    x.with_mut(|mut x| x.as_slice_mut().map(<[f64]>::reverse).is_some())
}

#[napi]
pub fn replace_at(mut x: Readwrite2<F64>, i: u32, j: u32, value: f64) -> Result<Option<f64>> {
    let index = (i as usize, j as usize);
    let old = x.get(index)?;
    x.with_mut(|mut x| x.get_mut(index).map(|each| *each = value))?;
    Ok(old)
}

#[napi]
pub fn count_true(x: Readonly1<Bool>) -> Result<u32> {
    x.with(|x| {
        x.as_array()
            .iter()
            .filter(|&&each| each == true.into())
            .count() as u32
    })
}

#[napi]
pub fn overwrite_gappy(mut x: Readwrite1<Gappy>) -> Result<()> {
    let (tag, value, pair) = (1, 0.0, [[2, 3]]);
    x.with_mut(|mut x| x.as_array_mut().fill(Gappy { tag, value, pair }))
}

#[napi]
pub fn number_each(mut all: Vec<Readwrite1<I32>>) -> Result<()> {
    with(all.iter_mut().collect::<Vec<_>>(), |all| {
        for (mut each, n) in all.into_iter().zip(1..) {
            each.as_array_mut().fill(n);
        }
    })
}

#[napi(strict)]
pub fn bits_of(x: Either<Readonly1<F32>, Readonly1<F64>>) -> u32 {
    if matches!(x, Either::A(_)) { 32 } else { 64 }
}

#[napi]
pub fn echo_like(x: ArrayLike2<U32>) -> Result<View2<U32>> {
    x.with(|x| x.as_array().to_owned().into())
}

#[napi]
pub fn echo_like_gappy(x: ArrayLikeDyn<Gappy>) -> Result<ViewDyn<Gappy>> {
    x.with(|x| x.as_array().to_owned().into())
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

#[napi]
pub fn address_of(x: ArrayLike2<I32>) -> Result<f64> {
    x.with(|x| x.as_array().as_ptr().addr() as f64)
}

#[napi]
pub fn ones(shape: Vec<u32>) -> ViewDyn<U8> {
    let shape: Vec<usize> = shape.into_iter().map(|length| length as usize).collect();
    let array: ArrayD<u8> = Array::ones(IxDyn(&shape));
    array.into()
}
