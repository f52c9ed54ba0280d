//! The way back: an owned array becomes a view in JavaScript.

use ndarray::{Array, ArrayViewMut1, Dimension, Ix1};

use crate::element::{Element, clear_padding};
use crate::geometry::{MAX_RANK, Numbers};

/// A return value that JavaScript gets as a view, with the array's shape and strides.
///
/// An addon hands the array's memory over without a copy, and it is freed when JavaScript has no more
/// use for it. Node frees such memory only when its event loop turns. So once 32 MiB have been handed
/// over in one turn, further results are copied into ordinary buffers, which any collection can free.
/// A result is also copied where the runtime forbids foreign memory, as Electron does, and always
/// out of a WebAssembly module.
///
/// ```
/// use arrayborrow::{F64, View2, ndarray::Array2};
/// use napi_derive::napi;
///
/// #[napi]
/// pub fn identity(size: u32) -> View2<F64> {
///     Array2::eye(size as usize).into()
/// }
/// # fn main() {}
/// ```
#[derive(Clone, Debug)]
pub struct View<T, D: Dimension> {
    array: Array<T, D>,
    #[cfg_attr(
        target_arch = "wasm32",
        allow(dead_code, reason = "a module always copies")
    )]
    pub(crate) copy: bool,
}

impl<T: Element, D: Dimension> View<T, D> {
    /// Has the elements copied into an ordinary `ArrayBuffer`. Node cannot transfer one whose memory
    /// came from an addon, so use this for a result that will be moved to a worker.
    #[must_use]
    pub fn transferable(self) -> Self {
        Self { copy: true, ..self }
    }

    /// The array's memory, with every byte initialised, and where the elements lie in it. The error
    /// is the message of an `ERR_LIMIT`.
    pub(crate) fn into_parts(self) -> Result<(Vec<T>, Numbers), String> {
        let Self { array, .. } = self;
        let rank = array.ndim();
        if rank > MAX_RANK {
            return Err(format!(
                "The addon returned {rank} axes, but the limit is {MAX_RANK}."
            ));
        }
        let itemsize = size_of::<T>() as f64;
        let mut layout: Numbers = [0.0; 2 + 2 * MAX_RANK];
        layout[1] = rank as f64;
        for (axis, &stride) in array.strides().iter().enumerate() {
            layout[2 + axis] = array.shape()[axis] as f64;
            layout[2 + rank + axis] = stride as f64 * itemsize;
        }
        let (mut elements, first) = array.into_raw_vec_and_offset();
        layout[0] = first.unwrap_or(0) as f64 * itemsize;
        clear_padding(ArrayViewMut1::from(&mut elements[..]));
        Ok((elements, layout))
    }
}

impl<T: Element, D: Dimension> From<Array<T, D>> for View<T, D> {
    fn from(array: Array<T, D>) -> Self {
        Self { array, copy: false }
    }
}

impl<T: Element> From<Vec<T>> for View<T, Ix1> {
    fn from(elements: Vec<T>) -> Self {
        Array::from_vec(elements).into()
    }
}
