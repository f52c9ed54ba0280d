//! The binding for wasm-bindgen.

mod argument;
mod borrow;
mod call;
mod error;
mod heap;
mod link;
mod result;
mod trap;
pub(crate) mod type_names;

pub(crate) use self::argument::argument;
pub(crate) use self::borrow::AddonBorrow;
pub use self::error::{Error, Result};
pub(crate) use self::trap::{Pass, while_held};
pub(crate) use self::type_names::type_name;

/// What only this binding adds to the crate's root.
pub(crate) mod exports {
    #[doc(hidden)]
    pub use super::heap::heap_exports as __heap_exports;
}

/// A module needs no scope in which to call JavaScript.
pub type Session<'a> = &'a ();

/// A module's memory needs no handle.
pub(crate) type Found = ();
