//! Elements that stay where they are whatever JavaScript does.

use std::sync::atomic::{AtomicBool, Ordering};

use napi::Result;
use ndarray::{ArrayView, Axis, Dimension};

use crate::element::{Element, clear_padding};
use crate::fault::Fault;
use crate::geometry::Geometry;
use crate::node::borrow::AddonBorrow;
use crate::node::env_state::Pass;
use crate::source::Place;

/// A borrow, with its elements in shared memory or in a copy.
pub(super) struct Stable<T, D> {
    pub(super) borrow: AddonBorrow<T, D>,
    base: *mut u8,
    copy: Option<Snapshot<T, D>>,
}

struct Snapshot<T, D> {
    /// Reached only through `base`.
    _elements: Vec<T>,
    geometry: Geometry<T, D>,
    written: AtomicBool,
    discarded: bool,
}

// SAFETY: `base` is of memory that this owns or that threads share. The borrow reaches JavaScript only
// after a session has checked the thread.
unsafe impl<T: Element, D: Dimension> Send for Stable<T, D> {}
// SAFETY: as above.
unsafe impl<T: Element, D: Dimension> Sync for Stable<T, D> {}

/// The elements in row-major order, with what an axis repeats taken once. `None` if out of memory.
fn gather<T: Element, D: Dimension>(
    mut view: ArrayView<'_, T, D>,
    geometry: &Geometry<T, D>,
) -> Option<Vec<T>> {
    for axis in (0..view.ndim()).filter(|&axis| geometry.repeats(axis)) {
        view.collapse_axis(Axis(axis), 0);
    }
    let mut elements = Vec::new();
    elements.try_reserve_exact(view.len()).ok()?;
    match view.as_slice() {
        Some(slice) => elements.extend_from_slice(slice),
        None => view.iter().for_each(|&element| elements.push(element)),
    }
    Some(elements)
}

impl<T: Element, D: Dimension> Stable<T, D> {
    pub(super) fn new(borrow: AddonBorrow<T, D>, write: bool) -> Result<Self> {
        let geometry = &borrow.geometry;
        let found = borrow.visit(false, |memory| {
            if memory.shared {
                return Some((memory.base, None));
            }
            // SAFETY: the memory has been measured, is borrowed, and no JavaScript runs here.
            let view = unsafe { geometry.view(memory.base).deref_into_view() };
            let mut elements = gather(view, geometry)?;
            Some((elements.as_mut_ptr().cast(), Some(elements)))
        })?;
        let Some((base, elements)) = found else {
            let message = format!(
                "The addon needs a copy of an array of shape {:?} for another thread, and there is \
                 no room for one. Pass a smaller array, or one in shared memory.",
                geometry.shape.slice()
            );
            return Err(borrow.env_state().enter()?.error(Fault::Limit, &message));
        };
        if write && elements.is_none() {
            // Another thread cannot end the leases when it begins to write.
            borrow.visit(true, drop)?;
        }
        let copy = elements.map(|elements| Snapshot {
            _elements: elements,
            geometry: geometry.compacted(),
            written: AtomicBool::new(false),
            discarded: false,
        });
        Ok(Self { borrow, base, copy })
    }

    pub(super) fn is_copy(&self) -> bool {
        self.copy.is_some()
    }

    pub(super) fn locate(&self, writing: bool) -> Result<Place<'_, T, D>> {
        let Some(copy) = &self.copy else {
            let pass = Pass::new(self.borrow.env_state())?;
            return Ok((&self.borrow.geometry, self.base, Some(pass)));
        };
        copy.written.fetch_or(writing, Ordering::Relaxed);
        Ok((&copy.geometry, self.base, None))
    }

    pub(super) fn discard_writes(&mut self) {
        if let Some(copy) = &mut self.copy {
            copy.discarded = true;
        }
    }

    /// Copies writes back, element by element: the bytes between may be someone else's.
    pub(super) fn write_back(&mut self) -> Result<()> {
        let Some(copy) = &mut self.copy else {
            return Ok(());
        };
        if copy.discarded || !*copy.written.get_mut() {
            return Ok(());
        }
        // On another environment's thread this fails, and the writes stay due.
        let _session = self.borrow.env_state().enter()?;
        // A write that is lost is reported once.
        *copy.written.get_mut() = false;
        self.borrow.visit(true, |memory| {
            // SAFETY: only a guard parsed for writing is ever written. The memory has been measured
            // and is borrowed, `&mut self` keeps the copy still, and no JavaScript runs here.
            let (mut target, source) = unsafe {
                (
                    self.borrow
                        .geometry
                        .view_mut(memory.base)
                        .deref_into_view_mut(),
                    copy.geometry.view(self.base).deref_into_view(),
                )
            };
            target.assign(&source);
            clear_padding(target);
        })
    }
}
