//! The terms of the equation, largest stride first.

use super::MAX_RANK;
use super::arithmetic::MAX_SAFE;

/// Adds a multiple of `stride` from 0 to `reach`. Up to `own` of that is movement in the first
/// region.
#[derive(Clone, Copy, Default)]
pub(super) struct Term {
    pub stride: i64,
    pub reach: i64,
    pub own: i64,
    /// The gcd of the strides up to this term, as the latest scan in `solve` found it.
    pub unit: i64,
    /// How far this term moves a sum's remainder, as the latest `spread` found. Down is negative.
    pub drift: i64,
}

/// Calls `run` with room on the stack for `axes` axes and the bytes of two items.
pub(super) fn with_room<T>(axes: usize, run: impl FnOnce(&mut [Term]) -> T) -> T {
    // Clearing room for the highest rank would take longer than most questions do.
    if axes <= 10 {
        run(&mut [Term::default(); 12])
    } else {
        run(&mut [Term::default(); 2 * MAX_RANK + 2])
    }
}

/// Adds a term to the first `count`, or to one with the same stride. Returns the new count.
pub(super) fn insert(terms: &mut [Term], count: usize, stride: i64, reach: i64, own: i64) -> usize {
    if reach == 0 {
        return count;
    }
    let mut at = count;
    while at > 0 && terms[at - 1].stride < stride {
        at -= 1;
    }
    if at > 0 && terms[at - 1].stride == stride && terms[at - 1].reach + reach <= MAX_SAFE {
        terms[at - 1].reach += reach;
        terms[at - 1].own += own;
        return count;
    }
    for i in (at..count).rev() {
        terms[i + 1] = terms[i];
    }
    terms[at] = Term {
        stride,
        reach,
        own,
        ..Term::default()
    };
    count + 1
}
