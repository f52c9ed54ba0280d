//! Decides whether strided regions share a byte. `docs/reference/solver.md` explains the method.
//!
//! The TypeScript backend has the same solver, function for function. The two give the same
//! verdict and the same byte at every work limit, so a change to one is a change to both.
//!
//! ```
//! use arrayborrow_engine::solver::{Region, Verdict, overlap};
//!
//! let even = Region { byte_offset: 0.0, shape: &[5.0], byte_strides: &[16.0], itemsize: 8.0 };
//! let odd = Region { byte_offset: 8.0, ..even };
//! assert_eq!(overlap(&even, &odd, f64::INFINITY), Verdict::Disjoint);
//! ```

mod arithmetic;
mod lattice;
mod layers;
mod region;
mod search;
mod simplex;
mod terms;
mod work;

use region::Bounds;
pub use region::Region;
use search::solve;
use terms::{Found, GaveUp, fold, insert, with_room};
use work::Work;

/// The most axes a region may have.
pub const MAX_RANK: usize = 64;

/// The answer to a question about shared bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The byte at this offset is shared.
    Shared(u64),
    /// No byte is shared.
    Disjoint,
    /// The work limit ran out before the answer was known.
    Undecided,
    /// A region breaks the rules given on [`Region`], or the limit is not a count.
    Invalid,
}

impl Verdict {
    /// The number that stands for this verdict in `@arrayborrow/contract`.
    pub fn to_f64(self) -> f64 {
        match self {
            Self::Shared(byte) => byte as f64,
            Self::Disjoint => -1.0,
            Self::Undecided => -2.0,
            Self::Invalid => -3.0,
        }
    }

    fn counted_from(start: i64, found: Found) -> Self {
        match found {
            Ok(Some(moved)) => Self::Shared((start + moved) as u64),
            Ok(None) => Self::Disjoint,
            Err(GaveUp) => Self::Undecided,
        }
    }
}

/// Finds a byte that `a` and `b` both cover. `max_work` is a whole number of steps, or infinity.
pub fn overlap(a: &Region, b: &Region, max_work: f64) -> Verdict {
    let Some(mut work) = Work::allow(max_work) else {
        return Verdict::Invalid;
    };
    // Walk up from the first byte of `a` and down from the last byte of `b` until the two meet.
    let (start, target, slack) = match (a.measure(), b.measure()) {
        (Bounds::Invalid, _) | (_, Bounds::Invalid) => return Verdict::Invalid,
        (
            Bounds::Bytes { first, last },
            Bounds::Bytes {
                first: first_b,
                last: last_b,
            },
        ) if first <= last_b && first_b <= last => (first, last_b - first, last - first_b),
        _ => return Verdict::Disjoint,
    };
    with_room(a.shape.len() + b.shape.len(), |terms| {
        let mut count = 0;
        for (region, own) in [(a, 1), (b, 0)] {
            for (stride, length) in region.axes() {
                let reach = stride * (length - 1);
                count = insert(terms, count, stride, reach, reach * own);
            }
        }
        count = insert(
            terms,
            count,
            1,
            a.itemsize as i64 - 1,
            a.itemsize as i64 - 1,
        );
        count = insert(terms, count, 1, b.itemsize as i64 - 1, 0);
        // Folding shortens a search, but hides the forced sums that make a search needless.
        let found =
            solve(&mut terms[..count], target, slack, &mut Work::default()).or_else(|GaveUp| {
                let count = fold(&mut terms[..count], &mut work.guessing);
                solve(&mut terms[..count], target, slack, &mut work)
            });
        Verdict::counted_from(start, found)
    })
}

/// Finds a byte that two different elements of `region` both cover. `max_work` is a whole number
/// of steps, or infinity.
pub fn self_overlap(region: &Region, max_work: f64) -> Verdict {
    let Some(mut work) = Work::allow(max_work) else {
        return Verdict::Invalid;
    };
    let first = match region.measure() {
        Bounds::Invalid => return Verdict::Invalid,
        Bounds::Empty => return Verdict::Disjoint,
        Bounds::Bytes { first, .. } => first,
    };
    let itemsize = region.itemsize as i64;
    with_room(region.shape.len(), |terms| {
        let mut count = 0;
        for (stride, length) in region.axes().filter(|&(_, length)| length > 1) {
            let reach = stride * (length - 1);
            // Neighbours along this axis touch, or an earlier axis takes the very same step.
            if stride < itemsize || insert(terms, count, stride, reach, reach) == count {
                return Verdict::Shared((first + stride) as u64);
            }
            count += 1;
        }
        count = insert(terms, count, 1, itemsize - 1, itemsize - 1);
        // Take each axis in turn as the widest on which the two elements differ. One element has
        // index 0 there and the other at least 1, and both roam over the narrower axes.
        let mut below = 0;
        for i in (0..count).rev() {
            let (stride, reach) = (terms[i].stride, terms[i].reach);
            if stride <= below {
                terms[i].reach = reach - stride;
                let found = solve(
                    &mut terms[i..count],
                    below - stride,
                    below + reach,
                    &mut work,
                );
                if !matches!(found, Ok(None)) {
                    return Verdict::counted_from(first + stride, found);
                }
            }
            terms[i].reach = 2 * reach;
            below += reach;
        }
        Verdict::Disjoint
    })
}
