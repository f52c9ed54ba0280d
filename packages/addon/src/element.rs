//! The Rust types that an array can hold.

use ndarray::{ArrayViewMut, Dimension};
use num_complex::Complex;

use crate::layout::Layout;

/// An [`Element`] or an array of them: what a field of a record can be.
///
/// # Safety
///
/// Any initialised bytes must be a valid value, and `LAYOUT` must be the type's true layout.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a record",
    note = "use a number of fixed size, `Bool`, a `#[derive(Record)]` struct or an array of those"
)]
pub unsafe trait Member: Copy + Send + Sync + 'static {
    /// The dtype.
    const LAYOUT: &'static Layout;
}

/// A type that an array can hold.
///
/// | Rust | dtype |
/// | --- | --- |
/// | `i8` to `i64`, `u8` to `u64` | `int8` to `int64`, `uint8` to `uint64` |
/// | `f32`, `f64` | `float32`, `float64` |
/// | [`Complex32`](crate::Complex32), [`Complex64`](crate::Complex64) | `complex64`, `complex128` |
/// | [`Bool`] | `bool` |
/// | a struct with [`#[derive(Record)]`](crate::Record) | a record |
///
/// JavaScript can put any bytes in an array, so only types that are valid whatever their bytes
/// qualify. That rules out `bool`, `char`, enums and references.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the element of an array",
    note = "use a number of fixed size, `Bool` in place of `bool`, or a `#[derive(Record)]` struct"
)]
pub trait Element: Member {}

/// An element of dtype `bool`. As in JavaScript, any byte but 0 is true.
///
/// ```
/// use arrayborrow::Bool;
///
/// assert!(Bool::from(true).get());
/// assert!(!bool::from(Bool::default()));
/// ```
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
pub struct Bool(u8);

impl Bool {
    /// The value as a `bool`.
    pub const fn get(self) -> bool {
        self.0 != 0
    }
}

impl From<bool> for Bool {
    fn from(value: bool) -> Self {
        Self(value.into())
    }
}

impl From<Bool> for bool {
    fn from(value: Bool) -> Self {
        value.get()
    }
}

impl PartialEq for Bool {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl Eq for Bool {}

impl std::fmt::Debug for Bool {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.get().fmt(f)
    }
}

macro_rules! scalars {
    ($($type:ty = $name:literal $(as $alias:ident)?,)*) => {$(
        // SAFETY: the type is numbers with nothing between them, and every number's bytes are valid.
        unsafe impl Member for $type {
            const LAYOUT: &'static Layout = &Layout::Scalar($name, size_of::<Self>());
        }

        impl Element for $type {}

        $(
            #[doc = concat!("`", stringify!($type), "`, under a name that the generated ")]
            #[doc = concat!("TypeScript declarations turn into `'", $name, "'`.")]
            pub type $alias = $type;
        )?
    )*};
}

scalars! {
    i8 = "int8" as I8,
    i16 = "int16" as I16,
    i32 = "int32" as I32,
    i64 = "int64" as I64,
    u8 = "uint8" as U8,
    u16 = "uint16" as U16,
    u32 = "uint32" as U32,
    u64 = "uint64" as U64,
    f32 = "float32" as F32,
    f64 = "float64" as F64,
    Complex<f32> = "complex64",
    Complex<f64> = "complex128",
    Bool = "bool",
}

// SAFETY: an array is its items end to end.
unsafe impl<T: Member, const N: usize> Member for [T; N] {
    const LAYOUT: &'static Layout = &Layout::Array(T::LAYOUT, N);
}

/// Zeroes the padding of records. Writing a whole struct leaves it uninitialised, which would show
/// JavaScript stray bytes of this process and make a later borrow as `u8` undefined.
pub(crate) fn clear_padding<T: Element, D: Dimension>(mut elements: ArrayViewMut<'_, T, D>) {
    if !const { T::LAYOUT.is_padded() } {
        return;
    }
    let gaps = T::LAYOUT.padding();
    elements.map_inplace(|element| {
        let bytes = std::ptr::from_mut(element).cast::<u8>();
        for gap in &gaps {
            // SAFETY: the gap lies inside the element, and no field covers it.
            unsafe { bytes.add(gap.start).write_bytes(0, gap.len()) };
        }
    });
}
