//! The error type of the binding that the crate is compiled for.
//!
//! A function that uses these names compiles for napi-rs and for wasm-bindgen. In an addon they are
//! napi-rs's own `Error` and `Result`.
//!
//! ```
//! use arrayborrow::binding::{Error, Result};
//! use arrayborrow::{F64, Readonly1};
//!
//! fn mean(x: Readonly1<F64>) -> Result<f64> {
//!     x.with(|x| x.as_array().mean())?.ok_or_else(|| Error::from_reason("The array is empty."))
//! }
//! ```

pub use crate::host::{Error, Result};
