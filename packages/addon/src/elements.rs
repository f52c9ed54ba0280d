//! The elements of a guard, as the closure of [`with`](crate::with) sees them.

use ndarray::{ArrayView, ArrayViewMut, Dimension, NdIndex, RawArrayView, RawArrayViewMut};

use crate::element::{Element, clear_padding};
use crate::geometry::Geometry;
use crate::host::Pass;

/// Elements that may be read, from any thread, until the closure that was given them returns.
#[derive(Clone, Debug)]
pub struct Elements<'a, T, D: Dimension>(ArrayView<'a, T, D>);

/// Elements that may be read and written, from any thread, until the closure that was given them
/// returns.
#[derive(Debug)]
pub struct ElementsMut<'a, T, D: Dimension>(ArrayViewMut<'a, T, D>);

impl<'a, T, D: Dimension> Elements<'a, T, D> {
    /// The elements as an `ndarray` view.
    pub fn as_array(&self) -> ArrayView<'a, T, D> {
        self.0.clone()
    }

    /// The elements as a slice, or `None` unless they are contiguous in row-major order.
    pub fn as_slice(&self) -> Option<&'a [T]> {
        self.0.to_slice()
    }

    /// One element, or `None` if the index is out of bounds.
    pub fn get(&self, index: impl NdIndex<D>) -> Option<&T> {
        self.0.get(index)
    }
}

impl<T, D: Dimension> ElementsMut<'_, T, D> {
    /// The elements as an `ndarray` view.
    pub fn as_array(&self) -> ArrayView<'_, T, D> {
        self.0.view()
    }

    /// The elements as a mutable `ndarray` view.
    pub fn as_array_mut(&mut self) -> ArrayViewMut<'_, T, D> {
        self.0.view_mut()
    }

    /// The elements as a slice, or `None` unless they are contiguous in row-major order.
    pub fn as_slice(&self) -> Option<&[T]> {
        self.0.as_slice()
    }

    /// The elements as a mutable slice, or `None` unless they are contiguous in row-major order.
    pub fn as_slice_mut(&mut self) -> Option<&mut [T]> {
        self.0.as_slice_mut()
    }

    /// One element, or `None` if the index is out of bounds.
    pub fn get(&self, index: impl NdIndex<D>) -> Option<&T> {
        self.0.get(index)
    }

    /// One element to write, or `None` if the index is out of bounds.
    pub fn get_mut(&mut self, index: impl NdIndex<D>) -> Option<&mut T> {
        self.0.get_mut(index)
    }
}

/// Located elements that no reference points to yet, since another guard of the group may still
/// fail, which runs JavaScript.
pub struct Held<T, D> {
    view: RawArrayView<T, D>,
    _pass: Option<Pass>,
}

/// As [`Held`], for writing.
pub struct HeldMut<T: Element, D: Dimension> {
    view: RawArrayViewMut<T, D>,
    opened: bool,
    _pass: Option<Pass>,
}

impl<T: Element, D: Dimension> Held<T, D> {
    /// # Safety
    ///
    /// `base` must start an allocation that holds the geometry, aligned.
    pub(crate) unsafe fn new(geometry: &Geometry<T, D>, base: *mut u8, pass: Option<Pass>) -> Self {
        // SAFETY: passed on from the caller.
        let view = unsafe { geometry.view(base) };
        Self { view, _pass: pass }
    }

    /// # Safety
    ///
    /// The memory must stay, and nobody may write to the elements, until `self` is dropped.
    pub(crate) unsafe fn open(&mut self) -> Elements<'_, T, D> {
        // SAFETY: passed on from the caller. Any bytes are a valid `T`.
        Elements(unsafe { self.view.clone().deref_into_view() })
    }
}

impl<T: Element, D: Dimension> HeldMut<T, D> {
    /// # Safety
    ///
    /// As [`Held::new`], and the geometry must have been parsed for writing.
    pub(crate) unsafe fn new(geometry: &Geometry<T, D>, base: *mut u8, pass: Option<Pass>) -> Self {
        Self {
            // SAFETY: passed on from the caller.
            view: unsafe { geometry.view_mut(base) },
            opened: false,
            _pass: pass,
        }
    }

    /// # Safety
    ///
    /// The memory must stay, and nobody else may use the elements, until `self` is dropped.
    pub(crate) unsafe fn open(&mut self) -> ElementsMut<'_, T, D> {
        self.opened = true;
        // SAFETY: passed on from the caller. Any bytes are a valid `T`.
        ElementsMut(unsafe { self.view.clone().deref_into_view_mut() })
    }
}

impl<T: Element, D: Dimension> Drop for HeldMut<T, D> {
    fn drop(&mut self) {
        if self.opened {
            // SAFETY: whoever opened it vouched for the memory until now.
            clear_padding(unsafe { self.open() }.0);
        }
    }
}
