//! A borrow entered in core's ledger, and the way from it to bytes in this module's memory.

use std::cell::{OnceCell, UnsafeCell};
use std::mem::MaybeUninit;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;

use ndarray::Dimension;
use wasm_bindgen::JsValue;

use super::call::Call;
use super::link::{Description, core, dtype_of, error};
use super::trap::{Entry, Pass};
use super::{Found, Result};
use crate::element::Element;
use crate::fault::Fault;
use crate::geometry::{Geometry, Misfit, rank_of, shape_in};
use crate::source::{Access, Place, Source, attempt_converted};

const PAGE: u64 = 65_536;

/// An argument, which core has granted or refused.
pub(crate) struct AddonBorrow<T, D> {
    /// A refused argument keeps its shape if it can, so that the function's own checks pass.
    granted: Result<Granted<T, D>, D>,
    /// It comes last, because dropping it may throw.
    call: Rc<Call>,
}

// A panic leaves no cell half written, and wasm-bindgen asks for these where panics unwind.
impl<T, D> UnwindSafe for AddonBorrow<T, D> {}
impl<T, D> RefUnwindSafe for AddonBorrow<T, D> {}

struct Granted<T, D> {
    entry: Rc<Entry>,
    /// Of the array itself if that is in this module's memory, and otherwise of its copy.
    geometry: Geometry<T, D>,
    storage: Storage<T>,
}

enum Storage<T> {
    InPlace(*mut u8),
    /// The first `with` makes it. Sooner, it could grow the memory and so detach a later argument.
    Copy(OnceCell<Vec<UnsafeCell<MaybeUninit<T>>>>),
}

impl<T, D> Drop for Granted<T, D> {
    fn drop(&mut self) {
        self.entry.end();
    }
}

impl<T, D> Drop for AddonBorrow<T, D> {
    fn drop(&mut self) {
        self.call.begin();
    }
}

impl<T: Element, D: Dimension> Granted<T, D> {
    fn attempt(value: &JsValue, write: bool, position: u32) -> Result<Result<Self, Misfit>> {
        let (dtype, mut found) = (dtype_of::<T>()?, Description::new());
        // SAFETY: `found` is a description that nothing else refers to.
        let handle = core(|link| unsafe {
            link.take(
                value,
                dtype,
                rank_of::<D>(),
                write,
                position,
                &raw mut found,
            )
        })?;
        let entry = Entry::new(handle);
        let placed = Geometry::parse(&found.layout, write)
            .and_then(|geometry| place(geometry, found.origin));
        if placed.is_err() {
            entry.end();
        }
        Ok(placed.map(|(geometry, storage)| Self {
            entry,
            geometry,
            storage,
        }))
    }

    /// Where the elements start, or null if their copy is still to be made.
    fn base(&self) -> *mut u8 {
        match &self.storage {
            Storage::InPlace(base) => *base,
            Storage::Copy(copy) => copy.get().map_or(std::ptr::null_mut(), |copy| {
                UnsafeCell::raw_get(copy.as_ptr()).cast()
            }),
        }
    }

    fn open(&self, writing: bool) -> Result<()> {
        let handle = self.entry.handle()?;
        if writing || matches!(self.storage, Storage::Copy(_)) {
            core(|link| link.open(handle, writing))?;
        }
        if let Storage::Copy(copy) = &self.storage
            && copy.get().is_none()
        {
            // JavaScript may have opened this guard meanwhile, and then that copy stays.
            let _ = copy.set(self.copy_in()?);
        }
        Ok(())
    }

    fn copy_in(&self) -> Result<Vec<UnsafeCell<MaybeUninit<T>>>> {
        let (mut copy, length) = (Vec::new(), self.geometry.end.div_ceil(size_of::<T>()));
        if copy.try_reserve_exact(length).is_err() {
            let message = format!(
                "The module needs a copy of an array of shape {:?}, and its memory has no room for one. \
                 Pass a smaller array, or one from the module's own heap.",
                self.geometry.shape.slice()
            );
            return Err(error(Fault::Limit, &message));
        }
        let (handle, room): (_, *mut UnsafeCell<MaybeUninit<T>>) =
            (self.entry.handle()?, copy.as_mut_ptr());
        // SAFETY: there is room for the compacted elements, and core writes each of them.
        unsafe {
            core(|link| link.copy_in(handle, room.cast()))?;
            copy.set_len(length);
        }
        Ok(copy)
    }
}

/// Uses an array in place if Rust can refer to all of it in this module's memory.
fn place<T, D: Dimension>(
    geometry: Geometry<T, D>,
    origin: f64,
) -> Result<(Geometry<T, D>, Storage<T>), Misfit> {
    if origin < 0.0 {
        return Ok((geometry.compacted(), Storage::Copy(OnceCell::new())));
    }
    let base = std::ptr::with_exposed_provenance_mut(origin as usize);
    let size = std::arch::wasm32::memory_size::<0>() as u64 * PAGE;
    if (origin as u64).saturating_add(geometry.end as u64) > size {
        return Err(Misfit::Size);
    }
    if !geometry.is_aligned(base) {
        return Err(Misfit::Offset);
    }
    Ok((geometry, Storage::InPlace(base)))
}

fn shape_of_refused<D: Dimension>(value: &JsValue) -> D {
    let mut found = Description::new();
    // SAFETY: `found` is a description that nothing else refers to.
    let described = core(|link| unsafe { link.describe(value, &raw mut found) });
    let shape = described.ok().and_then(|()| shape_in(&found.layout));
    shape.unwrap_or_else(|| D::zeros(D::NDIM.unwrap_or(1)))
}

impl<T: Element, D: Dimension> AddonBorrow<T, D> {
    /// Borrows a view, a typed array or a guard, or leaves the refusal with the call.
    pub(crate) fn take(value: JsValue, access: Access) -> Self {
        let (call, position) = Call::next_argument();
        let convert = |copy| {
            let dtype = dtype_of::<T>()?;
            Ok(core(|link| {
                link.convert(&value, dtype, rank_of::<D>(), copy, position)
            })?)
        };
        let attempt = |converted| Granted::attempt(&converted, false, position);
        let taken = match access {
            Access::Convert => attempt_converted(convert, attempt),
            _ => Granted::attempt(&value, access == Access::Write, position),
        };
        let granted = taken
            .and_then(|taken| taken.map_err(|misfit| error(Fault::Layout, &misfit.explain::<T>())))
            .map_err(|refusal| {
                call.refuse(refusal);
                shape_of_refused(&value)
            });
        drop(value);
        call.argument_taken();
        Self { granted, call }
    }

    fn granted(&self) -> Result<&Granted<T, D>> {
        self.call.check()?;
        Ok(self
            .granted
            .as_ref()
            .unwrap_or_else(|_| unreachable!("the call holds the refusal")))
    }
}

impl<T: Element, D: Dimension> Source<T, D> for AddonBorrow<T, D> {
    fn dim(&self) -> &D {
        self.granted
            .as_ref()
            .map_or_else(|shape| shape, |granted| &granted.geometry.shape)
    }

    unsafe fn find(&self, writing: bool) -> Result<Found> {
        self.granted()?.open(writing)
    }

    unsafe fn locate(&self, (): Found, _: bool) -> Result<Place<'_, T, D>> {
        let granted = self.granted()?;
        Ok((
            &granted.geometry,
            granted.base(),
            Some(Pass::new(&granted.entry)?),
        ))
    }

    fn close(&self, written: bool) -> Result<()> {
        let granted = self.granted()?;
        if !written || matches!(granted.storage, Storage::InPlace(_)) {
            return Ok(());
        }
        let handle = granted.entry.handle()?;
        // SAFETY: `with` made the copy, and has set its padding. No reference to it is left.
        Ok(core(|link| unsafe {
            link.copy_back(handle, granted.base())
        })?)
    }
}
