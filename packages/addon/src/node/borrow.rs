//! A borrow entered in core's ledger, and the way from it to the bytes.

use std::marker::PhantomData;
use std::sync::Arc;

use napi::{Result, sys};
use ndarray::Dimension;

use crate::element::Element;
use crate::fault::Fault;
use crate::geometry::{Geometry, Misfit};
use crate::node::env_state::{EnvState, Memory, Session};
use crate::source::{Access, Place, Source, attempt_converted};

/// The entry in the ledger, which ends when this is dropped.
struct Entry {
    env_state: Arc<EnvState>,
    handle: u32,
}

impl Drop for Entry {
    fn drop(&mut self) {
        release(&self.env_state, self.handle);
    }
}

fn release(env_state: &Arc<EnvState>, handle: u32) {
    let released = env_state.enter().and_then(|session| {
        session.argument_taken(None);
        session.release(handle)
    });
    // This may be inside `with`, or the stack may be too full for a call. Both will pass.
    if released.is_err() && env_state.lifetime.check().is_ok() {
        let again = env_state.clone();
        env_state
            .lifetime
            .defer(Box::new(move || release(&again, handle)));
    }
}

/// A borrowed array. It keeps no address: JavaScript may move or free the bytes whenever it runs.
pub(crate) struct AddonBorrow<T, D> {
    entry: Entry,
    pub(crate) geometry: Geometry<T, D>,
    /// Core's name for the buffer, or 0 if core must be asked for the buffer each time.
    buffer_id: u64,
    /// Only the JavaScript thread can find the memory, so a borrow is neither `Send` nor `Sync`.
    thread: PhantomData<sys::napi_env>,
}

impl<T: Element, D: Dimension> AddonBorrow<T, D> {
    /// Borrows a view, a typed array or a guard.
    ///
    /// # Safety
    ///
    /// `value` must be a live handle of `env`, on its thread.
    #[inline(always)]
    pub(crate) unsafe fn take(
        env: sys::napi_env,
        value: sys::napi_value,
        access: Access,
    ) -> Result<Self> {
        // SAFETY: passed on from the caller, whose handle shows that a scope is open.
        unsafe {
            let env_state = EnvState::of(env)?;
            let session = env_state.enter_open_scope()?;
            let position = session.next_argument(value);
            let write = access == Access::Write;
            let attempt = |value| Self::attempt(&env_state, &session, value, write, position);
            let convert = |copy| session.convert::<T, D>(value, copy, position);
            let taken = match access {
                Access::Convert => attempt_converted(convert, attempt),
                _ => Self::attempt(&env_state, &session, value, write, position),
            };
            let taken =
                taken.and_then(|taken| taken.map_err(|misfit| refuse::<T>(&session, misfit)));
            // An attempt that was given up has released its borrow, which looks like the end of a call.
            session.argument_taken(taken.is_ok().then_some(position));
            taken
        }
    }

    /// # Safety
    ///
    /// `value` must be a live handle.
    #[inline(always)]
    unsafe fn attempt(
        env_state: &Arc<EnvState>,
        session: &Session,
        value: sys::napi_value,
        write: bool,
        position: u32,
    ) -> Result<std::result::Result<Self, Misfit>> {
        let entry = Entry {
            // SAFETY: passed on from the caller.
            handle: unsafe { session.borrow::<T, D>(value, write, position) }?,
            env_state: env_state.clone(),
        };
        let (geometry, facts) = session.read_layout(|numbers| Geometry::parse(numbers, write))?;
        let borrow = geometry.map(|geometry| Self {
            entry,
            geometry,
            buffer_id: facts.buffer_id,
            thread: PhantomData,
        });
        // Shared memory can hide behind a second buffer object, which only its address gives away.
        if let (Ok(borrow), true) = (&borrow, facts.must_locate) {
            session.locate(
                borrow.entry.handle,
                borrow.visit(false, |memory| memory.base)?,
            )?;
        }
        Ok(borrow)
    }

    pub(crate) fn env_state(&self) -> &Arc<EnvState> {
        &self.entry.env_state
    }

    /// The buffer's bytes, which hold every element, aligned. It runs JavaScript only if it fails.
    ///
    /// # Safety
    ///
    /// [`Source::find`] must have given `buffer` in a handle scope that is still open.
    #[inline(always)]
    unsafe fn measure(&self, buffer: sys::napi_value) -> Result<Memory> {
        // SAFETY: the scope is open, and so the buffer's handle is live.
        let memory = unsafe { Memory::of(self.env_state().env(), buffer) };
        if memory.length < self.geometry.end {
            let message =
                "The buffer is gone: it was transferred or shrank while the addon held it.";
            return Err(self.env_state().enter()?.error(Fault::Detached, message));
        }
        if !self.geometry.is_aligned(memory.base) {
            return Err(refuse::<T>(&self.env_state().enter()?, Misfit::Offset));
        }
        Ok(memory)
    }

    /// Runs `visit` on the buffer's bytes. `visit` must not call JavaScript while it uses them.
    pub(crate) fn visit<R>(&self, writing: bool, visit: impl FnOnce(Memory) -> R) -> Result<R> {
        let _session = self.env_state().enter()?;
        // SAFETY: the session's scope is open throughout.
        let memory = unsafe { self.measure(self.find(writing)?) }?;
        Ok(visit(memory))
    }
}

impl<T: Element, D: Dimension> Source<T, D> for AddonBorrow<T, D> {
    fn dim(&self) -> &D {
        &self.geometry.shape
    }

    #[inline(always)]
    fn enter(&self) -> Result<Option<Session<'_>>> {
        let session = self.env_state().enter()?;
        session.argument_taken(None);
        Ok(Some(session))
    }

    #[inline(always)]
    unsafe fn find(&self, writing: bool) -> Result<sys::napi_value> {
        // SAFETY: the caller has a scope open.
        let session = unsafe { self.env_state().enter_open_scope() }?;
        session.known_buffer(self.buffer_id, || {
            session.memory(self.entry.handle, writing)
        })
    }

    #[inline(always)]
    unsafe fn locate(&self, buffer: sys::napi_value, _: bool) -> Result<Place<'_, T, D>> {
        // SAFETY: passed on from the caller.
        Ok((&self.geometry, unsafe { self.measure(buffer) }?.base, None))
    }
}

fn refuse<T>(session: &Session, misfit: Misfit) -> napi::Error {
    session.error(Fault::Layout, &misfit.explain::<T>())
}
