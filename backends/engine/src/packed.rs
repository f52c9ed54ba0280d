//! The solver's questions in the form that both bindings receive them, an array of numbers:
//!
//! ```text
//! max_work, then for each region: byte_offset, itemsize, rank, shape.., byte_strides..
//! ```
//!
//! Any numbers at all may be passed. Those after the last region are ignored.

use crate::solver::{self, MAX_RANK, Region, Verdict};

/// The most numbers that one question takes.
pub const QUESTION_LENGTH: usize = 1 + 2 * (3 + 2 * MAX_RANK);

/// Answers a question with two regions, as [`solver::overlap`] does.
pub fn overlap(question: &[f64]) -> f64 {
    answer(question, |a, rest, max_work| {
        Some(solver::overlap(a, &Region::unpack(rest)?.0, max_work))
    })
}

/// Answers a question with one region, as [`solver::self_overlap`] does.
pub fn self_overlap(question: &[f64]) -> f64 {
    answer(question, |region, _, max_work| {
        Some(solver::self_overlap(region, max_work))
    })
}

fn answer(question: &[f64], solve: impl FnOnce(&Region, &[f64], f64) -> Option<Verdict>) -> f64 {
    let verdict = question.split_first().and_then(|(&max_work, regions)| {
        let (first, rest) = Region::unpack(regions)?;
        solve(&first, rest, max_work)
    });
    verdict.unwrap_or(Verdict::Invalid).to_f64()
}
