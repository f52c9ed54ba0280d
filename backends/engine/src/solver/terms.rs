//! The terms of the equation, largest stride first.

use super::MAX_RANK;
use super::arithmetic::{MAX_SAFE, modulo};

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

/// How much of the sum is movement in the first region, or `None` if there is no such sum.
pub(super) type Found = Result<Option<i64>, GaveUp>;

/// A search stopped before it had an answer.
pub(super) struct GaveUp;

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

/// Folds each axis into a narrower one of the same region that fills its gaps, as the rows of a
/// contiguous matrix fold into one run. Returns the new count.
pub(super) fn fold(terms: &mut [Term], work: &mut i64) -> usize {
    for i in (1..terms.len()).rev() {
        let (wider, narrower) = terms.split_at_mut(i);
        let narrow = &mut narrower[0];
        for wide in wider.iter_mut().rev() {
            let gap = wide.stride - narrow.stride;
            if gap > narrow.reach {
                break;
            }
            *work -= 1;
            if modulo(wide.stride, narrow.stride) > 0 || narrow.reach + wide.reach > MAX_SAFE {
                continue;
            }
            let own = if gap <= narrow.own { wide.own } else { 0 };
            let other = if gap <= narrow.reach - narrow.own {
                wide.reach - wide.own
            } else {
                0
            };
            narrow.own += own;
            wide.own -= own;
            narrow.reach += own + other;
            wide.reach -= own + other;
        }
    }
    let mut kept = 0;
    for i in 0..terms.len() {
        let Term {
            stride, reach, own, ..
        } = terms[i];
        kept = insert(terms, kept, stride, reach, own);
    }
    kept
}
