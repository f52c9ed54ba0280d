//! Turns a layout in bytes into one that `ndarray` can take, or says why it cannot.
//!
//! ```text
//! buffer    0 ........ start ................ byteOffset ...... end
//!                      | lowest element       | element at index zero
//! ```
//!
//! `ndarray` builds a view from its lowest element and positive strides, and then flips axes.

use std::marker::PhantomData;

use ndarray::{Axis, Dimension, RawArrayView, RawArrayViewMut, ShapeBuilder};

/// The most axes that a view can have.
pub(crate) const MAX_RANK: usize = 64;

/// The offset, the rank, the shape and the strides in bytes, as JavaScript passes them.
pub(crate) type Numbers = [f64; 2 + 2 * MAX_RANK];

/// The rank as core takes it.
pub(crate) fn rank_of<D: Dimension>() -> i32 {
    D::NDIM.map_or(-1, |rank| rank as i32)
}

/// Why a layout cannot be a view of Rust references.
#[derive(Debug, PartialEq)]
pub(crate) enum Misfit {
    Offset,
    Stride,
    Entangled,
    Size,
}

impl Misfit {
    pub(crate) fn explain<T>(&self) -> String {
        let (size, alignment) = (size_of::<T>(), align_of::<T>());
        let cause = match self {
            Self::Offset => format!("its address is not a multiple of {alignment}"),
            Self::Stride => format!("a stride is not a whole number of {size}-byte elements"),
            Self::Entangled => "its axes interleave, which ndarray cannot write through".into(),
            Self::Size => "its shape is too large for this machine".into(),
        };
        format!("The addon cannot take the array: {cause}. Pass a copy made with array().")
    }
}

/// Where the elements of type `T` lie in a buffer.
#[derive(Clone, Debug)]
pub(crate) struct Geometry<T, D> {
    pub(crate) shape: D,
    /// In elements and without their signs.
    strides: D,
    /// One bit for each axis whose stride is negative.
    flipped: u64,
    start: usize,
    /// How many bytes the buffer must have. It is 0 exactly if there are no elements.
    pub(crate) end: usize,
    element: PhantomData<T>,
}

/// A count that Rust can use as an offset.
#[inline(always)]
fn count(number: f64) -> Option<usize> {
    let count = number as i64;
    isize::try_from(count)
        .ok()
        .filter(|_| count as f64 == number && count < i64::MAX)?
        .try_into()
        .ok()
}

/// The shape in a layout, if it has the rank of `D` and `ndarray` can count its elements.
#[inline(always)]
pub(crate) fn shape_in<D: Dimension>(numbers: &Numbers) -> Option<D> {
    let rank = count(numbers[1])
        .filter(|&rank| rank <= MAX_RANK && D::NDIM.is_none_or(|fixed| fixed == rank))?;
    let (mut shape, mut size) = (D::zeros(rank), 1_isize);
    for (axis, &length) in numbers[2..2 + rank].iter().enumerate() {
        shape[axis] = count(length)?;
        size = size.checked_mul(shape[axis].max(1) as isize)?;
    }
    Some(shape)
}

impl<T, D: Dimension> Geometry<T, D> {
    /// Checks all that does not depend on the buffer. Core has checked much of it, but memory
    /// safety does not rest on that.
    #[inline(always)]
    pub(crate) fn parse(numbers: &Numbers, write: bool) -> Result<Self, Misfit> {
        const { assert!(size_of::<T>() > 0, "an element must take at least a byte") };
        let mut found = Self::empty(shape_in(numbers).ok_or(Misfit::Size)?);
        if found.shape.size() == 0 {
            return Ok(found);
        }
        let rank = found.shape.ndim();
        let steps = &numbers[2 + rank..2 + 2 * rank];
        found.start = count(numbers[0]).ok_or(Misfit::Size)?;
        found.end = found.start + size_of::<T>();
        for (axis, &step) in steps.iter().enumerate() {
            found.extend(axis, step)?;
        }
        isize::try_from(found.end).map_err(|_| Misfit::Size)?;
        if !found.start.is_multiple_of(align_of::<T>()) {
            return Err(Misfit::Offset);
        }
        if write && !found.axes_nest() {
            return Err(Misfit::Entangled);
        }
        Ok(found)
    }

    fn empty(shape: D) -> Self {
        Self {
            strides: D::zeros(shape.ndim()),
            shape,
            flipped: 0,
            start: 0,
            end: 0,
            element: PhantomData,
        }
    }

    /// Takes in the stride of one axis.
    fn extend(&mut self, axis: usize, step: f64) -> Result<(), Misfit> {
        // An axis of length 1 is never stepped along, so any stride will do.
        if self.shape[axis] == 1 {
            return Ok(());
        }
        let bytes = count(step.abs()).ok_or(Misfit::Size)?;
        if !bytes.is_multiple_of(size_of::<T>()) {
            return Err(Misfit::Stride);
        }
        self.strides[axis] = bytes / size_of::<T>();
        let reach = bytes.checked_mul(self.shape[axis] - 1);
        let reach = reach.ok_or(Misfit::Size)?;
        if step < 0.0 {
            self.flipped |= 1 << axis;
            self.start = self.start.checked_sub(reach).ok_or(Misfit::Size)?;
        } else {
            self.end = self.end.checked_add(reach).ok_or(Misfit::Size)?;
        }
        Ok(())
    }

    /// Whether each axis steps over all that the finer ones span, as `ndarray` asks of a mutable
    /// view. No two indices can then name one element.
    fn axes_nest(&self) -> bool {
        let axes = || (0..self.shape.ndim()).filter(|&axis| self.shape[axis] > 1);
        axes().all(|axis| {
            let stride = self.strides[axis];
            let finer = axes().filter(|&other| other != axis && self.strides[other] <= stride);
            let span = finer.map(|other| self.strides[other] * (self.shape[other] - 1));
            span.sum::<usize>() < stride
        })
    }

    /// Whether an axis repeats one element, as broadcasting makes it.
    pub(crate) fn repeats(&self, axis: usize) -> bool {
        self.end > 0 && self.strides[axis] == 0
    }

    /// The geometry of a row-major copy that holds what an axis repeats only once.
    pub(crate) fn compacted(&self) -> Self {
        let mut copy = Self::empty(self.shape.clone());
        if self.end > 0 {
            let mut size = 1_usize;
            for axis in (0..self.shape.ndim()).rev() {
                if !self.repeats(axis) {
                    copy.strides[axis] = size;
                    size *= self.shape[axis];
                }
            }
            copy.end = size.saturating_mul(size_of::<T>());
        }
        copy
    }

    /// Whether the elements are aligned in a buffer that starts at `base`.
    pub(crate) fn is_aligned(&self, base: *mut u8) -> bool {
        self.end == 0 || base.cast::<T>().is_aligned()
    }

    fn lowest(&self, base: *mut u8) -> *mut T {
        // An empty buffer may have no address at all.
        if self.end == 0 {
            return std::ptr::dangling_mut();
        }
        base.wrapping_add(self.start).cast()
    }

    fn flipped_axes(&self) -> impl Iterator<Item = Axis> {
        let flipped = self.flipped;
        (0..self.shape.ndim())
            .filter(move |axis| flipped >> axis & 1 == 1)
            .map(Axis)
    }

    /// # Safety
    ///
    /// `base` must start an allocation of at least `self.end` bytes.
    pub(crate) unsafe fn view(&self, base: *mut u8) -> RawArrayView<T, D> {
        let shape = self.shape.clone().strides(self.strides.clone());
        // SAFETY: no stride is negative, and every element lies between `start` and `end`.
        let mut view = unsafe { RawArrayView::from_shape_ptr(shape, self.lowest(base)) };
        self.flipped_axes().for_each(|axis| view.invert_axis(axis));
        view
    }

    /// # Safety
    ///
    /// As [`Self::view`], and the geometry must have been parsed for writing.
    pub(crate) unsafe fn view_mut(&self, base: *mut u8) -> RawArrayViewMut<T, D> {
        let shape = self.shape.clone();
        // `ndarray` would take the zero strides of an empty array for an overlap.
        let shape = match self.end {
            0 => shape.into(),
            _ => shape.strides(self.strides.clone()),
        };
        // SAFETY: as in `view`, and the axes nest.
        let mut view = unsafe { RawArrayViewMut::from_shape_ptr(shape, self.lowest(base)) };
        self.flipped_axes().for_each(|axis| view.invert_axis(axis));
        view
    }
}
