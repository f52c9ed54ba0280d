//! Copies a returned array out of the module.
//!
//! A view of the module's memory could be freed only by a finaliser, and those never run during a
//! synchronous loop. An ordinary buffer is freed by any collection.

use ndarray::Dimension;
use wasm_bindgen::JsValue;
use wasm_bindgen::convert::{IntoWasmAbi, OptionIntoWasmAbi};

use super::link::{core, dtype_of, error};
use super::{Result, type_name};
use crate::element::Element;
use crate::fault::Fault;
use crate::view::View;

type_name!(View);

fn copy_out<T: Element, D: Dimension>(view: View<T, D>) -> Result<JsValue> {
    let (elements, layout) = view
        .into_parts()
        .map_err(|message| error(Fault::Limit, &message))?;
    let (dtype, bytes, length) = (
        dtype_of::<T>()?,
        elements.as_ptr().cast(),
        size_of_val(&elements[..]),
    );
    // SAFETY: core reads a layout, and that many initialised bytes.
    Ok(core(|link| unsafe {
        link.result(dtype, layout.as_ptr(), bytes, length)
    })?)
}

/// An `async fn` returns its result through this.
impl<T: Element, D: Dimension> From<View<T, D>> for JsValue {
    fn from(view: View<T, D>) -> Self {
        // The function has returned, so its guards are gone, and there is no other way to fail.
        copy_out(view).unwrap_or_else(|error| wasm_bindgen::throw_val(error.into()))
    }
}

impl<T: Element, D: Dimension> IntoWasmAbi for View<T, D> {
    type Abi = <JsValue as IntoWasmAbi>::Abi;

    fn into_abi(self) -> Self::Abi {
        JsValue::from(self).into_abi()
    }
}

impl<T: Element, D: Dimension> OptionIntoWasmAbi for View<T, D> {
    fn none() -> Self::Abi {
        <JsValue as OptionIntoWasmAbi>::none()
    }
}
