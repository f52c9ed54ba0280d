//! Every kind of argument and return value. This file is compiled for both bindings.

use arrayborrow::binding::Result;
use arrayborrow::ndarray::{Array, ArrayD, Dimension, Ix0, IxDyn};
use arrayborrow::*;

use crate::export;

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
        #[export]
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

#[export]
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
#[export]
pub fn count_up(mut x: ReadwriteDyn<I32>) -> Result<()> {
    x.with_mut(|mut x| {
        x.as_array_mut()
            .iter_mut()
            .zip(1..)
            .for_each(|(each, n)| *each = n)
    })
}

#[export]
pub fn slice_of(x: Readonly2<F64>) -> Result<Option<Vec<f64>>> {
    x.with(|x| x.as_slice().map(<[f64]>::to_vec))
}

#[export]
pub fn reverse_slice(mut x: Readwrite2<F64>) -> Result<bool> {
    x.with_mut(|mut x| x.as_slice_mut().map(<[f64]>::reverse).is_some())
}

#[export]
pub fn replace_at(mut x: Readwrite2<F64>, i: u32, j: u32, value: f64) -> Result<Option<f64>> {
    let index = (i as usize, j as usize);
    let old = x.get(index)?;
    x.with_mut(|mut x| x.get_mut(index).map(|each| *each = value))?;
    Ok(old)
}

#[export]
pub fn count_true(x: Readonly1<Bool>) -> Result<u32> {
    x.with(|x| {
        x.as_array()
            .iter()
            .filter(|&&each| each == true.into())
            .count() as u32
    })
}

#[export]
pub fn overwrite_gappy(mut x: Readwrite1<Gappy>) -> Result<()> {
    let (tag, value, pair) = (1, 0.0, [[2, 3]]);
    x.with_mut(|mut x| x.as_array_mut().fill(Gappy { tag, value, pair }))
}

#[export]
pub fn number_each(mut all: Vec<Readwrite1<I32>>) -> Result<()> {
    with(all.iter_mut().collect::<Vec<_>>(), |all| {
        for (mut each, n) in all.into_iter().zip(1..) {
            each.as_array_mut().fill(n);
        }
    })
}

#[export]
pub fn echo_like(x: ArrayLike2<U32>) -> Result<View2<U32>> {
    x.with(|x| x.as_array().to_owned().into())
}

#[export]
pub fn echo_like_gappy(x: ArrayLikeDyn<Gappy>) -> Result<ViewDyn<Gappy>> {
    x.with(|x| x.as_array().to_owned().into())
}

#[export]
pub fn address_of(x: ArrayLike2<I32>) -> Result<f64> {
    x.with(|x| x.as_array().as_ptr().addr() as f64)
}

#[export]
pub fn ones(shape: Vec<u32>) -> ViewDyn<U8> {
    let shape: Vec<usize> = shape.into_iter().map(|length| length as usize).collect();
    let array: ArrayD<u8> = Array::ones(IxDyn(&shape));
    array.into()
}

#[export]
pub fn fill_with_sum(mut x: Readwrite1<F64>, values: ArrayLike1<F64>) -> Result<()> {
    with((&mut x, &values), |(mut x, values)| {
        x.as_array_mut().fill(values.as_array().sum())
    })
}

/// Reads one element of each, so that a benchmark sees only the cost of the arguments.
#[export]
pub fn first_of_guards(x: Readonly1<F64>, mut y: Readwrite1<F64>) -> Result<f64> {
    with((&x, &mut y), |(x, y)| x.as_array()[0] + y.as_array()[0])
}
