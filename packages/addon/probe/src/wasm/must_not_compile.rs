//! More lines that must be errors, marked as in the crate's other file of this name.

use arrayborrow::*;
use wasm_bindgen::convert::{FromWasmAbi, IntoWasmAbi};

fn argument<T: FromWasmAbi>() {}

fn result<T: IntoWasmAbi>() {}

pub fn returning_a_guard() {
    result::<Readonly1<F64>>(); //~ E0277
}

pub fn taking_a_result_type() {
    argument::<View1<F64>>(); //~ E0277
}

pub fn taking_elements_without_a_guard() {
    argument::<Elements<'static, f64, ndarray::Ix1>>(); //~ E0277
}

pub fn a_send_guard(x: Readonly1<F64>) {
    let _ = x.into_send(); //~ E0599
}

pub fn keeping_a_slice_in_a_static(x: Readonly1<F64>) {
    static KEPT: std::sync::Mutex<Option<&'static [f64]>> = std::sync::Mutex::new(None);
    let _ = x.with(|x| *KEPT.lock().unwrap() = x.as_slice()); //~ E0521
}

pub fn dropping_a_guard_beneath_its_elements(x: Readonly1<F64>) {
    let _ = with(&x, |_| drop(x)); //~ E0277
}
