//! Safe code that does its best to outlive, lose or tangle a borrow.

use std::cell::RefCell;

use arrayborrow::*;
use napi::bindgen_prelude::{Function, Unknown};
use napi::{Env, Error, Result};
use napi_derive::napi;

/// Holds `x` for reading while the callback runs, then sums it.
#[napi]
pub fn while_reading(x: ReadonlyDyn<F64>, callback: Function<(), Unknown>) -> Result<f64> {
    callback.call(())?;
    x.with(|x| x.as_array().sum())
}

/// Holds `x` for writing while the callback runs, then fills it with 7.
#[napi]
pub fn while_writing(mut x: ReadwriteDyn<F64>, callback: Function<(), Unknown>) -> Result<()> {
    callback.call(())?;
    x.with_mut(|mut x| x.as_array_mut().fill(7.0))
}

#[napi]
pub fn give_up(_x: Readwrite1<F64>) -> Result<()> {
    Err(Error::from_reason("gave up"))
}

#[napi(catch_unwind)]
pub fn panic_inside(mut x: Readwrite1<F64>) -> Result<()> {
    // Unlike `panic!`, this prints nothing.
    x.with_mut(|_| std::panic::resume_unwind(Box::new("out of cheese")))
}

#[napi]
pub fn throw_then_fill(env: &Env, mut x: Readwrite1<F64>, y: SendReadwrite1<F64>) -> Result<()> {
    env.throw_error("thrown first", Some("FIRST"))?;
    let mut y = y;
    with((&mut x, &mut y), |(mut x, mut y)| {
        x.as_array_mut().fill(7.0);
        y.as_array_mut().fill(8.0);
    })
}

#[napi]
pub fn forget(x: Readwrite1<F64>, y: SendReadwrite1<F64>) {
    std::mem::forget((x, y));
}

/// Drops `y` between two writes to `x`. Its release is seen by tracing listeners.
#[napi]
pub fn drop_inside(mut x: Readwrite1<F64>, y: SendReadonly1<F64>) -> Result<()> {
    x.with_mut(|mut x| {
        let mut x = x.as_array_mut();
        x.fill(1.0);
        drop(y);
        x.fill(2.0);
    })
}

thread_local! {
    static STASH: RefCell<Option<Readwrite1<F64>>> = const { RefCell::new(None) };
}

#[napi]
pub fn stash(x: Option<Readwrite1<F64>>) {
    drop(STASH.replace(x));
}

#[napi]
pub fn sum_stash() -> Result<Option<f64>> {
    STASH.with_borrow(|x| with(x.as_ref(), |x| x.map(|x| x.as_array().sum())))
}

/// Opens the stashed guard first, and others with it.
#[napi]
pub fn sum_stash_among(others: Vec<Readonly1<F64>>) -> Result<Option<f64>> {
    let others: Vec<_> = others.iter().collect();
    STASH.with_borrow(|x| with((x.as_ref(), others), |(x, _)| x.map(|x| x.as_array().sum())))
}

/// Reaches the stashed guard from inside `with`, and drops it there.
#[napi]
pub fn use_stash_inside(x: Readonly1<F64>) -> Result<Option<f64>> {
    x.with(|_| {
        let sum = sum_stash();
        stash(None);
        sum
    })?
}

/// Holds a borrow until it is collected.
#[napi]
pub struct Holder(#[allow(dead_code, reason = "it is only dropped")] Readwrite1<F64>);

#[napi]
impl Holder {
    #[napi(constructor)]
    pub fn new(x: Readwrite1<F64>) -> Self {
        Self(x)
    }
}

/// Takes arrays of every kind among other arguments, and does nothing with them.
#[napi]
pub fn take_mixed(
    _scale: f64,
    _first: ArrayLike1<F64>,
    _second: Option<SendReadonly1<F64>>,
    _rest: Vec<Option<ReadwriteDyn<F64>>>,
    _last: Readonly1<F64>,
) {
}
