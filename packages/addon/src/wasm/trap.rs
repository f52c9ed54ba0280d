//! Ends the module's borrows after a trap, which drops no guard.
//!
//! Two things notice one. The closure of `with` is called through JavaScript, which catches whatever
//! stops it. And a panic anywhere runs the panic hook before it traps.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::call::Call;
use super::link::core;
use super::{Result, Session};

/// A borrow in core's ledger.
pub(super) struct Entry {
    handle: Cell<Option<u32>>,
    /// How many uses of `with` have references to its elements.
    passes: Cell<u32>,
}

thread_local! {
    /// The entries that have not ended, by handle.
    static LIVE: RefCell<Vec<Option<Rc<Entry>>>> = const { RefCell::new(Vec::new()) };
}

impl Entry {
    pub(super) fn new(handle: u32) -> Rc<Self> {
        let entry = Rc::new(Self {
            handle: Cell::new(Some(handle)),
            passes: Cell::new(0),
        });
        LIVE.with_borrow_mut(|live| {
            live.resize(live.len().max(handle as usize + 1), None);
            live[handle as usize] = Some(entry.clone());
        });
        entry
    }

    /// Core's handle for the borrow, unless a trap has ended it.
    pub(super) fn handle(&self) -> Result<u32> {
        let reason =
            "The array is no longer borrowed: the module trapped, which ended all its borrows.";
        self.handle
            .get()
            .ok_or_else(|| wasm_bindgen::JsError::new(reason).into())
    }

    pub(super) fn end(&self) {
        let Some(handle) = self.handle.take() else {
            return;
        };
        LIVE.with_borrow_mut(|live| live[handle as usize] = None);
        // This fails only when the stack is full, and a drop has nobody to tell.
        let _ = core(|link| link.release(handle));
    }
}

/// Keeps a trap from ending a borrow, as one in a nested call otherwise could beneath a live reference.
pub(crate) struct Pass(Rc<Entry>);

impl Pass {
    pub(super) fn new(entry: &Rc<Entry>) -> Result<Self> {
        entry.handle()?;
        entry.passes.set(entry.passes.get() + 1);
        Ok(Self(entry.clone()))
    }
}

impl Drop for Pass {
    fn drop(&mut self) {
        self.0.passes.set(self.0.passes.get() - 1);
    }
}

/// Nothing tells the guards of the lost frames from those kept elsewhere, so all of them end.
fn end_borrows() {
    Call::abandon();
    // The list is in use only if the panic came from this file, as when memory runs out.
    let live = LIVE.with(|live| live.try_borrow().map(|live| live.clone()));
    let entries = live.unwrap_or_default().into_iter().flatten();
    entries
        .filter(|entry| entry.passes.get() == 0)
        .for_each(|entry| entry.end());
}

/// Adds to the panic hook. Where panics unwind, the guards are dropped and need no help.
pub(super) fn watch_for_panics() {
    // After a panic that aborted, the thread counts as panicking for good, and may not set a hook.
    if cfg!(panic = "abort") && !std::thread::panicking() {
        let previous = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            previous(panic);
            end_borrows();
        }));
    }
}

/// Runs `work`. If a trap or an exception stops it, ends the borrows and throws that on.
pub(crate) fn while_held<H, R>(
    _: Option<&Session>,
    mut held: H,
    work: impl FnOnce(&mut H) -> R,
) -> R {
    let (mut work, mut result) = (Some(work), None);
    let mut once = || result = work.take().map(|work| work(&mut held));
    let thrown = core(|link| link.run(&mut once)).err();
    drop(held);
    // The closure may have left its data half changed, so no Rust code may go on as after an error.
    result.unwrap_or_else(|| {
        end_borrows();
        wasm_bindgen::throw_val(thrown.unwrap_or_default())
    })
}
