//! What the array arguments of one call share: their count, and the error of any that was refused.
//!
//! A conversion that throws leaves wasm-bindgen's frame on the module's stack for good, so a few
//! thousand conflicts would overflow it. A conversion therefore always succeeds. The refusal waits
//! here, and the first `with` on any guard of the call returns it.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use wasm_bindgen::JsValue;
use wasm_bindgen::convert::IntoWasmAbi;

use super::{Error, Result};

#[derive(Default)]
pub(super) struct Call {
    arguments: Cell<u32>,
    refusal: OnceCell<Error>,
    is_reported: Cell<bool>,
    /// Whether a guard has been used or dropped, so that no more arguments can be on their way.
    has_begun: Cell<bool>,
    /// What [`next_slot`] gave after the latest argument.
    slot: Cell<u32>,
}

thread_local! {
    static LATEST: RefCell<Weak<Call>> = const { RefCell::new(Weak::new()) };
}

/// The place that wasm-bindgen would give the next `JsValue`.
///
/// Nothing announces a new call. But a call takes places for all its arguments before it converts
/// any, so this changes between two calls, and not between two conversions.
fn next_slot() -> u32 {
    (&JsValue::from_f64(0.0)).into_abi()
}

impl Call {
    /// The call that the argument about to be converted belongs to, and its position from 1.
    pub(super) fn next_argument() -> (Rc<Self>, u32) {
        let latest = LATEST.with_borrow(Weak::upgrade);
        let continued =
            latest.filter(|call| !call.has_begun.get() && call.slot.get() == next_slot());
        let call = continued.unwrap_or_default();
        call.arguments.set(call.arguments.get() + 1);
        let position = call.arguments.get();
        (call, position)
    }

    /// Ends a conversion, which must have dropped its value by now.
    pub(super) fn argument_taken(self: &Rc<Self>) {
        self.slot.set(next_slot());
        LATEST.set(Rc::downgrade(self));
    }

    pub(super) fn refuse(&self, error: Error) {
        // The first refusal is the one that an addon would throw.
        let _ = self.refusal.set(error);
    }

    pub(super) fn begin(&self) {
        self.has_begun.set(true);
    }

    /// Fails if any argument was refused.
    pub(super) fn check(&self) -> Result<()> {
        self.begin();
        self.is_reported.set(self.refusal.get().is_some());
        self.refusal.get().cloned().map_or(Ok(()), Err)
    }

    /// Takes on the duty to report the latest call's refusal, if it has one that nobody has.
    pub(super) fn unreported_refusal() -> Option<Error> {
        let call = LATEST.with_borrow(Weak::upgrade)?;
        let is_due = call.refusal.get().is_some() && !call.is_reported.get();
        is_due.then(|| call.check().err())?
    }

    /// Forgets the latest call, whose frames are gone.
    pub(super) fn abandon() {
        LATEST.take();
    }
}

impl Drop for Call {
    /// A function that never opened its guards must not seem to succeed. They have all been dropped by
    /// now, so the throw leaves no borrow behind.
    fn drop(&mut self) {
        let is_unwinding = cfg!(panic = "unwind") && std::thread::panicking();
        if let Some(error) = self.refusal.take()
            && !self.is_reported.get()
            && !is_unwinding
        {
            wasm_bindgen::throw_val(error.into());
        }
    }
}
