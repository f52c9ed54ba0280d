//! The guards that stay on the JavaScript thread.

use ndarray::Dimension;

use crate::element::Element;
use crate::guard_macros::{guard, write_guard};
use crate::host::{AddonBorrow, argument};
use crate::source::{Access, Source};

/// An argument that is borrowed for reading until it is dropped.
///
/// JavaScript may pass a view, a guard or, for rank 1, a typed array. The call throws, with nothing
/// left borrowed, if the argument:
///
/// | | code |
/// | --- | --- |
/// | is not an array of `T` in this machine's byte order | `ERR_DTYPE` |
/// | has another rank, is unaligned, or has a stride that is not whole elements | `ERR_LAYOUT` |
/// | shares a byte with a write borrow | `ERR_BORROW_CONFLICT` |
/// | is a guard that has been released | `ERR_GUARD_RELEASED` |
/// | has lost its buffer | `ERR_BUFFER_DETACHED` |
///
/// wasm-bindgen has no safe way to refuse an argument, so there the function starts, and its first
/// [`with`](crate::with) returns the error.
///
/// ```
/// use arrayborrow::{F64, Readonly2};
/// use napi_derive::napi;
///
/// #[napi]
/// pub fn trace(matrix: Readonly2<F64>) -> napi::Result<f64> {
///     matrix.with(|matrix| matrix.as_array().diag().sum())
/// }
/// # fn main() {}
/// ```
pub struct Readonly<T: Element, D: Dimension>(pub(crate) AddonBorrow<T, D>);

/// An argument that is borrowed for reading and writing until it is dropped.
///
/// It is checked as a [`Readonly`] is, but conflicts with any borrow that shares a byte. A view that
/// is read-only, frozen or overlaps itself, and a read guard, give `ERR_NOT_WRITEABLE`.
///
/// ```
/// use arrayborrow::{F32, ReadwriteDyn};
/// use napi_derive::napi;
///
/// #[napi]
/// pub fn negate(mut x: ReadwriteDyn<F32>) -> napi::Result<()> {
///     x.with_mut(|mut x| x.as_array_mut().mapv_inplace(|value| -value))
/// }
/// # fn main() {}
/// ```
pub struct Readwrite<T: Element, D: Dimension>(pub(crate) AddonBorrow<T, D>);

/// An argument that may be anything core's `array()` takes: nested lists, iterables, or an array of
/// another dtype or alignment.
///
/// What a [`Readonly`] would accept is borrowed in place. Anything else is copied, and a value that
/// does not fit `T` or a ragged list is an error that names its position.
///
/// ```
/// use arrayborrow::{ArrayLike1, U32};
/// use napi_derive::napi;
///
/// #[napi]
/// pub fn largest(values: ArrayLike1<U32>) -> napi::Result<Option<u32>> {
///     values.with(|values| values.as_array().iter().copied().max())
/// }
/// # fn main() {}
/// ```
pub struct ArrayLike<T: Element, D: Dimension>(pub(crate) AddonBorrow<T, D>);

guard!(Readonly);
guard!(Readwrite);
guard!(ArrayLike);
write_guard!(Readwrite);

argument!(Readonly, Access::Read);
argument!(Readwrite, Access::Write);
argument!(ArrayLike, Access::Convert);
