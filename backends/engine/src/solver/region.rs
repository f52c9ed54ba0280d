//! Strided sets of bytes, checked on the way in.

use super::MAX_RANK;
use super::arithmetic::MAX_SAFE;

/// A strided set of bytes. Element `(i, j, ...)` covers `itemsize` bytes from
/// `byte_offset + i * byte_strides[0] + j * byte_strides[1] + ...`.
///
/// The numbers are `f64`, as JavaScript hands them over. Each must be a safe integer, and only
/// strides may be negative. `shape` and `byte_strides` have one length, at most [`MAX_RANK`]. Every
/// byte covered lies in `0..2^53 - 1`. The solver answers [`Invalid`](super::Verdict::Invalid) for
/// a region that breaks these rules.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Region<'a> {
    /// Where the element at index zero starts, from the start of the buffer.
    pub byte_offset: f64,
    /// The length of each axis.
    pub shape: &'a [f64],
    /// The distance in bytes between neighbours along each axis.
    pub byte_strides: &'a [f64],
    /// The bytes in one element.
    pub itemsize: f64,
}

/// Where a region lies.
pub(super) enum Bounds {
    Invalid,
    Empty,
    Bytes { first: i64, last: i64 },
}

/// `value` as an integer, if it is a safe one and at least `least`.
fn integer(value: f64, least: i64) -> Option<i64> {
    let whole = value as i64;
    (whole as f64 == value && (least..=MAX_SAFE).contains(&whole)).then_some(whole)
}

impl<'a> Region<'a> {
    /// Reads `[byte_offset, itemsize, rank, shape.., byte_strides..]` from the front of `packed`,
    /// and returns the region with the numbers after it. Gives `None` if the rank is not a count
    /// or `packed` is too short; the solver checks the rest.
    pub fn unpack(packed: &'a [f64]) -> Option<(Self, &'a [f64])> {
        let (&[byte_offset, itemsize, rank], rest) = packed.split_first_chunk()?;
        let rank = usize::try_from(integer(rank, 0)?).ok()?;
        let (shape, rest) = rest.split_at_checked(rank)?;
        let (byte_strides, rest) = rest.split_at_checked(rank)?;
        Some((
            Self {
                byte_offset,
                shape,
                byte_strides,
                itemsize,
            },
            rest,
        ))
    }

    /// Checks the region and finds its first and last byte.
    pub(super) fn measure(&self) -> Bounds {
        self.try_measure().unwrap_or(Bounds::Invalid)
    }

    fn try_measure(&self) -> Option<Bounds> {
        if self.shape.len() > MAX_RANK || self.shape.len() != self.byte_strides.len() {
            return None;
        }
        let itemsize = integer(self.itemsize, 0)?;
        let mut empty = itemsize == 0;
        let mut first = integer(self.byte_offset, 0)?;
        let mut last = first + (itemsize - 1);
        for (&length, &stride) in self.shape.iter().zip(self.byte_strides) {
            let length = integer(length, 0)?;
            let stride = integer(stride, -MAX_SAFE)?;
            empty |= length == 0;
            let reach = stride.saturating_mul(length - 1);
            first = first.saturating_add(reach.min(0));
            last = last.saturating_add(reach.max(0));
        }
        if empty {
            return Some(Bounds::Empty);
        }
        (first >= 0 && last < MAX_SAFE).then_some(Bounds::Bytes { first, last })
    }

    /// The unsigned stride and the length of each axis of a region that `measure` has passed.
    pub(super) fn axes(&self) -> impl Iterator<Item = (i64, i64)> {
        let pairs = self.byte_strides.iter().zip(self.shape);
        pairs.map(|(&stride, &length)| (stride.abs() as i64, length as i64))
    }
}
