#![doc = include_str!("../README.md")]

// The derive macro names this crate, and the unit tests use the macro.
#[cfg(test)]
extern crate self as arrayborrow;

mod access;
mod aliases;
pub mod binding;
mod element;
mod elements;
mod fault;
mod geometry;
mod guard_macros;
mod guards;
mod layout;
mod source;
mod view;

// The target selects the binding. Each module gives the rest of the crate the same few names.
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
mod node;
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
mod wasm;

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
use self::node as host;
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
use self::wasm as host;

/// Makes a `#[repr(C)]` struct an [`Element`], whose dtype is a record.
///
/// Each field is an [`Element`] or an array of them. A borrow compares the names, order, dtypes and
/// offsets of the fields and the size of the record, and throws `ERR_DTYPE` with the first
/// difference. The struct below matches
/// `record({ position: ['f4', [3]], isAlive: 'bool' }, { align: true })`.
///
/// ```
/// use arrayborrow::{Bool, Record};
///
/// #[derive(Clone, Copy, Record)]
/// #[repr(C)]
/// pub struct Particle {
///     pub position: [f32; 3],
///     #[record(name = "isAlive")]
///     pub is_alive: Bool,
/// }
/// # fn main() {}
/// ```
///
/// | attribute | on | effect |
/// | --- | --- | --- |
/// | `#[record(name = "...")]` | a field | Gives its name in the dtype. The default is its Rust name. |
/// | `#[record(skip_typescript)]` | the struct | Declares no TypeScript type for it: for a struct that is also `#[napi(object)]`, or a native crate without `napi-derive`. |
///
/// If the struct has padding, that is set to zero in every element after each write access, which
/// takes time in proportion to the array. Fill the gaps with fields to avoid it.
pub use arrayborrow_derive::Record;
pub use ndarray;
pub use num_complex::{Complex, Complex32, Complex64};

pub use self::access::{Guards, with};
pub use self::aliases::*;
pub use self::element::{Bool, Element, F32, F64, I8, I16, I32, I64, U8, U16, U32, U64};
pub use self::elements::{Elements, ElementsMut};
pub use self::guards::{ArrayLike, Readonly, Readwrite};
pub use self::host::exports::*;
pub use self::view::View;

/// What the code that `#[derive(Record)]` writes refers to. It may change in any release.
#[doc(hidden)]
pub mod __derive {
    pub use crate::element::Member;
    pub use crate::layout::{Field, Layout};
}
