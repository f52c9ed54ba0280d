//! What is compiled only for wasm-bindgen: safe code that traps, grows, calls back and keeps guards.

#[cfg(feature = "must-not-compile")]
pub mod must_not_compile;

use arrayborrow::binding::{Error, Result};
use arrayborrow::*;
use wasm_bindgen::prelude::*;

export_heap!();

#[wasm_bindgen]
extern "C" {
    /// The tests put a function here. An exception from it passes Rust's frames by.
    #[wasm_bindgen(js_namespace = globalThis, js_name = probeCallback)]
    fn call_back();
}

#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct OddNames {
    #[record(name = "größe */ 'x'")]
    size: u8,
    inner: [Inner; 2],
}

#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct Inner {
    flag: Bool,
}

#[wasm_bindgen]
pub fn echo_odd_names(x: Readonly1<OddNames>) -> Result<Option<View1<OddNames>>> {
    x.with(|x| Some(x.as_array().to_owned().into()))
}

/// The peer of `first_of_guards` in the benchmark.
#[wasm_bindgen]
pub fn first_of_slices(x: &[f64], y: &mut [f64]) -> f64 {
    x[0] + y[0]
}

/// Fills `x` with 1, calls back from inside `with`, and adds 1.
#[wasm_bindgen]
pub fn call_back_inside(mut x: Readwrite1<F64>, _bystander: Option<Readonly1<F64>>) -> Result<()> {
    x.with_mut(|mut x| {
        let mut x = x.as_array_mut();
        x.fill(1.0);
        call_back();
        x += 1.0;
    })
}

/// Fills `x` with 1, calls back between two uses of `with`, and adds 1.
#[wasm_bindgen]
pub fn call_back_between(mut x: Readwrite1<F64>) -> Result<(), JsError> {
    x.with_mut(|mut x| x.as_array_mut().fill(1.0))?;
    call_back();
    Ok(x.with_mut(|mut x| x.as_array_mut().map_inplace(|each| *each += 1.0))?)
}

/// Fills `x` with 1, and traps without a panic.
#[wasm_bindgen]
pub fn trap_inside(mut x: Readwrite1<F64>) -> Result<()> {
    x.with_mut(|mut x| {
        x.as_array_mut().fill(1.0);
        std::arch::wasm32::unreachable()
    })
}

#[wasm_bindgen]
pub fn panic_outside(x: Readwrite1<F64>) {
    assert!(x.is_empty());
}

/// Checks the shapes, and then writes to the first array before it opens the second.
#[wasm_bindgen]
pub fn fill_in_turn(mut x: Readwrite1<F64>, mut y: Readwrite1<F64>) -> Result<()> {
    if x.shape() != y.shape() {
        return Err(Error::from_reason("the shapes differ"));
    }
    x.with_mut(|mut x| x.as_array_mut().fill(1.0))?;
    y.with_mut(|mut y| y.as_array_mut().fill(2.0))
}

/// Never opens its guards.
#[wasm_bindgen]
pub fn total_length(x: Readwrite1<F64>, y: Readonly1<F64>) -> usize {
    x.len() + y.len()
}

/// Holds a borrow until it is freed.
#[wasm_bindgen]
pub struct Holder(Readwrite1<F64>);

#[wasm_bindgen]
impl Holder {
    #[wasm_bindgen(constructor)]
    pub fn new(x: Readwrite1<F64>) -> Self {
        Self(x)
    }

    pub fn add(&mut self, other: Readonly1<F64>) -> Result<()> {
        with((&mut self.0, &other), |(mut x, other)| {
            x.as_array_mut().scaled_add(1.0, &other.as_array())
        })
    }
}
