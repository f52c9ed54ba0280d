//! Counts the array arguments of a call, so that a conflict can say which is which.
//!
//! napi-rs gives a conversion only its value: not the function, the index or the start of the call.
//! So a conversion is taken to continue a call unless there is a sign that it does not. The count
//! goes into messages and nowhere else.

use std::cell::Cell;

use napi::sys::napi_value;

use super::Session;

/// A handle that is less than this far above a conversion's own frame is on the stack.
const NEARBY: usize = 1 << 16;

/// The latest conversions.
#[derive(Default)]
pub(super) struct ArgumentCount {
    /// It is 0 once a guard has been used or dropped, or an argument refused.
    position: Cell<u32>,
    /// The latest handle on the stack.
    handle: Cell<usize>,
}

impl Session<'_> {
    /// The position, from 1, of the array argument `value`.
    #[inline(always)]
    pub(crate) fn next_argument(&self, value: napi_value) -> u32 {
        let (count, handle) = (&self.env_state.arguments, value.addr());
        // In V8 the handle of an argument is its address on the stack, and each argument of a call is
        // just above the one before. The handle of a list's item tells nothing, and nor does Bun's.
        let is_on_stack = handle.wrapping_sub((&raw const value).addr()) < NEARBY;
        let before = if is_on_stack {
            count.handle.replace(handle)
        } else {
            0
        };
        let is_new_call = before != 0 && !(1..=256).contains(&handle.wrapping_sub(before));
        if is_new_call || count.position.get() == 0 {
            count.handle.set(if is_on_stack { handle } else { 0 });
            return 1;
        }
        count.position.get() + 1
    }

    /// Records the position of the latest argument, or that its call has no more to convert.
    #[inline(always)]
    pub(crate) fn argument_taken(&self, position: Option<u32>) {
        self.env_state.arguments.position.set(position.unwrap_or(0));
    }
}
