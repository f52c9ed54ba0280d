//! Weak references to the buffers of recent borrows, which spare `with` a call to core.

use std::cell::Cell;
use std::ptr::null_mut;

use napi::{Result, sys};

use super::Session;

const SLOTS: usize = 64;

/// Each buffer's id picks its slot, and a newer buffer takes the slot over.
pub(super) struct KnownBuffers([Cell<(u64, sys::napi_ref)>; SLOTS]);

impl KnownBuffers {
    pub(super) fn new() -> Self {
        Self([const { Cell::new((0, null_mut())) }; SLOTS])
    }

    pub(super) fn references(&self) -> impl Iterator<Item = sys::napi_ref> {
        let references = self.0.iter().map(|slot| slot.get().1);
        references.filter(|reference| !reference.is_null())
    }
}

impl Session<'_> {
    /// The buffer that core calls `id`, from an earlier answer of `ask` if there is one.
    #[inline(always)]
    pub(crate) fn known_buffer(
        &self,
        id: u64,
        ask: impl FnOnce() -> Result<sys::napi_value>,
    ) -> Result<sys::napi_value> {
        if id == 0 {
            return ask();
        }
        let slot = &self.env_state.buffers.0[id as usize % SLOTS];
        let ((known, reference), mut buffer) = (slot.get(), null_mut());
        if known == id {
            // SAFETY: a reference in a slot has not been deleted. It gives null once collected.
            unsafe { sys::napi_get_reference_value(self.env(), reference, &mut buffer) };
        }
        if !buffer.is_null() {
            return Ok(buffer);
        }
        let (buffer, mut reference) = (ask()?, null_mut());
        // SAFETY: `buffer` is a live handle, and the reference that is replaced is in no slot.
        unsafe {
            self.check(sys::napi_create_reference(
                self.env(),
                buffer,
                0,
                &mut reference,
            ))?;
            let (_, old) = slot.replace((id, reference));
            if !old.is_null() {
                sys::napi_delete_reference(self.env(), old);
            }
        }
        Ok(buffer)
    }
}
