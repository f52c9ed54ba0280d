//! Sums floats in the contract's order while reading memory in its own order, for an array whose
//! last axis is not its densest, such as a transposed matrix.
//!
//! A *column* is the terms under one index of the densest axis, so neighbouring columns lie side by
//! side in memory. This module cuts the columns into strips, and `strip` sums the blocks of each.

use std::ops::Range;

use super::call::Fold;
use super::elementwise::BUFFERED;
use super::fold::BLOCK;
use super::reduce::{Partial, Reducer};
use super::strip::{SIDE_BY_SIDE, Strip, rows_needed};
use super::walk::{Axis, Cursor, locate};

/// The most terms to sum at a time, which bounds the memory for the sums of their blocks.
pub const MOST_TERMS: usize = 1 << 22;

/// With fewer terms, rows or columns than these, gathering the terms is faster.
const LEAST_TERMS: usize = 1 << 15;
const LEAST_ROWS: usize = 96;
const LEAST_COLUMNS: usize = 3 * SIDE_BY_SIDE;

/// The most bytes in a row of a strip. The rows in use and those being fetched then fit the first cache.
const STRIP_BYTES: usize = BUFFERED * size_of::<f32>();

/// The terms of a sum, seen as columns.
pub struct Transposed<'a> {
    reducer: &'a Reducer,
    at: Cursor,
    /// The loops over the columns, of which the last is the densest, and those within a column.
    across: &'a [Axis],
    down: &'a [Axis],
    /// The terms in a column.
    rows: usize,
    /// How many of the columns along the densest axis are followed by all that their blocks need.
    usable: usize,
}

impl<'a> Transposed<'a> {
    /// Gives `None` unless this is the faster way to reduce `len` of the terms of these loops.
    pub fn new(reducer: &'a Reducer, at: Cursor, axes: &'a [Axis], len: usize) -> Option<Self> {
        if reducer.fold != Fold::Sum || !reducer.ordered || len < LEAST_TERMS {
            return None;
        }
        let stride = |&k: &usize| axes[k].step[1].unsigned_abs();
        let densest = (0..axes.len()).rev().min_by_key(stride)?;
        let (across, down) = axes.split_at(densest + 1);
        let rows: usize = down.iter().map(|axis| axis.len).product();
        let usable = axes[densest]
            .len
            .checked_sub((rows_needed(rows) - 1) / rows)?;
        let columns = usable.min(len.min(MOST_TERMS) / rows);
        (columns >= LEAST_COLUMNS && rows >= LEAST_ROWS).then_some(Self {
            reducer,
            at,
            across,
            down,
            rows,
            usable,
        })
    }

    /// The sum of each block in `range`, which starts a block. It leaves out a short last block, and
    /// the blocks that start in the last few columns along the densest axis.
    ///
    /// # Safety
    ///
    /// All the terms must be valid memory, and `range` some of them.
    pub unsafe fn block_sums(&self, range: Range<usize>) -> Vec<Option<Partial>> {
        let &Self {
            reducer,
            across,
            down,
            rows,
            ..
        } = self;
        let mut sums = vec![None; range.len().div_ceil(BLOCK)];
        let mut keep = |block: usize, sum: Partial| {
            if block >= range.start && range.end.saturating_sub(block) >= BLOCK {
                sums[(block - range.start) / BLOCK] = Some(sum);
            }
        };
        let Axis { len, step } = across[across.len() - 1];
        let widest = STRIP_BYTES / reducer.stages[1].size;
        let (mut next, end) = (range.start / rows, range.end.div_ceil(rows));
        while next < end {
            let line = next - next % len;
            let limit = line + self.usable;
            if next >= limit {
                next = line + len;
                continue;
            }
            // A strip is whole vectors wide, so the last one may go back over some columns.
            let first = next.min(limit - SIDE_BY_SIDE);
            let room = (limit - first).min(widest) / SIDE_BY_SIDE * SIDE_BY_SIDE;
            let width = room.min((end - first).next_multiple_of(SIDE_BY_SIDE));
            let top = locate(self.at, across, first);
            let strip = Strip {
                reducer,
                top,
                step,
                down,
                rows,
                first_term: first * rows,
                width,
            };
            // SAFETY: the strip is usable columns, which are neighbours along the densest axis.
            unsafe { strip.sum_blocks(&mut keep) };
            next = first + width;
        }
        sums
    }
}
