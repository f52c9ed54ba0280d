//! The error of a function that wasm-bindgen exports.

use wasm_bindgen::convert::{FromWasmAbi, IntoWasmAbi};
use wasm_bindgen::{JsError, JsValue};

use super::call::Call;

/// A value that JavaScript will throw. `?` turns it into a `JsValue` or a `JsError`, and it stays
/// the same object, so core's errors keep their class and code.
#[derive(Clone, Debug)]
pub struct Error(JsValue);

/// The result of [`with`](crate::with), which a `#[wasm_bindgen]` function can return.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// A plain `Error` with this message.
    ///
    /// If an argument of the running call was refused, this is that argument's error instead. In an
    /// addon the function would not have started, and its own checks would not have failed.
    pub fn from_reason(reason: impl Into<String>) -> Self {
        Call::unreported_refusal().unwrap_or_else(|| JsError::new(&reason.into()).into())
    }
}

impl From<JsValue> for Error {
    fn from(thrown: JsValue) -> Self {
        Self(thrown)
    }
}

impl From<JsError> for Error {
    fn from(error: JsError) -> Self {
        Self(error.into())
    }
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        error.0
    }
}

// `std::error::Error` is left out for this: `JsError` would then keep only the text.
impl From<Error> for JsError {
    fn from(error: Error) -> Self {
        // SAFETY: a `JsError` crosses the boundary as the `JsValue` that it wraps.
        unsafe { Self::from_abi(error.0.into_abi()) }
    }
}
