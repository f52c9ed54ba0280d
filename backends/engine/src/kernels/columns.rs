//! Reduces many neighbouring lines at once, a row of terms at a time.
//!
//! This keeps the contract's order when the reduced axis is not the contiguous one: every addition
//! that a single line would make is made here on a whole row. The rows of partial results form a
//! stack, as deep as the tree and the fold of the lanes together.

use super::call::Fold;
use super::elementwise::{BUFFERED, Buffer};
use super::fold::{BLOCK, LANES, left_half};
use super::reduce::{Reducer, ZERO};
use super::walk::Run;

pub struct Columns<'a> {
    reducer: &'a Reducer,
    /// The number of rows, and the distance between them.
    rows: (usize, isize),
    /// Two buffers to convert a row in, then the stack. Allocated on first use.
    buffers: Vec<Buffer>,
}

impl<'a> Columns<'a> {
    pub fn new(reducer: &'a Reducer, len: usize, step: isize) -> Self {
        let (rows, buffers) = ((len, step), Vec::new());
        Self {
            reducer,
            rows,
            buffers,
        }
    }

    /// # Safety
    ///
    /// In `run`, `out` must be valid results and `x` the first row of their terms. All the rows, of
    /// which there is at least one, must be valid.
    pub unsafe fn reduce(&mut self, run: &Run) {
        let (len, step) = self.rows;
        let depth = 1 + LANES.ilog2() + len.div_ceil(BLOCK).next_power_of_two().ilog2();
        self.buffers.resize_with(2 + depth as usize, Buffer::new);
        let Some((spare, stack)) = self.buffers.split_first_chunk_mut() else {
            return;
        };
        let (reducer, out) = (self.reducer, self.reducer.stages[0]);
        for run in run.pieces(BUFFERED) {
            let mut tile = Tile {
                reducer,
                run,
                step,
                spare,
            };
            // SAFETY: passed on from the caller; a piece fits a buffer.
            unsafe {
                tile.tree(0, len, stack);
                (out.mover)(&Run::unary(run.line(0), stack[0].line(out.size), run.len));
            }
        }
    }
}

/// At most [`BUFFERED`] columns. Each method leaves its result in the first buffer of `stack` and
/// may overwrite the others.
struct Tile<'a> {
    reducer: &'a Reducer,
    run: Run,
    step: isize,
    spare: &'a mut [Buffer; 2],
}

impl Tile<'_> {
    /// Reduces the rows from `start` to `end`.
    ///
    /// # Safety
    ///
    /// Those rows, at least one, must be valid.
    unsafe fn tree(&mut self, start: usize, end: usize, stack: &mut [Buffer]) {
        // SAFETY: each call covers some of the caller's rows, and at least one.
        unsafe {
            if !self.reducer.ordered {
                self.lane(start, end, 1, &mut stack[0]);
            } else if end - start <= BLOCK {
                self.lanes(start, end, 1, stack);
            } else {
                let middle = start + left_half(end - start);
                self.tree(start, middle, stack);
                self.tree(middle, end, &mut stack[1..]);
                self.merge(stack);
            }
        }
    }

    /// Folds the lanes that hold every `gap`-th row from `first`. Read from its last step back, the
    /// contract's fold adds the odd lanes to the even ones, and so on within each half.
    ///
    /// # Safety
    ///
    /// As [`Self::tree`].
    unsafe fn lanes(&mut self, first: usize, end: usize, gap: usize, stack: &mut [Buffer]) {
        // SAFETY: each call covers some of the caller's rows, and at least one.
        unsafe {
            // One or two rows add up the same in one lane as in two.
            if gap == LANES || first + 2 * gap >= end {
                self.lane(first, end, gap, &mut stack[0]);
            } else {
                self.lanes(first, end, 2 * gap, stack);
                self.lanes(first + gap, end, 2 * gap, &mut stack[1..]);
                self.merge(stack);
            }
        }
    }

    /// Combines every `gap`-th row from `first`, in order.
    ///
    /// # Safety
    ///
    /// As [`Self::tree`].
    unsafe fn lane(&mut self, first: usize, end: usize, gap: usize, result: &mut Buffer) {
        let Reducer {
            fold,
            stages: [out, x, _],
            combine,
            widen,
            ..
        } = *self.reducer;
        let (total, len) = (result.line(out.size), self.run.len);
        let mut so_far = (fold == Fold::Sum).then_some(((&raw const ZERO).cast_mut().cast(), 0));
        for index in (first..end).step_by(gap) {
            let mut row = (
                self.run.at.advance([self.step; 3], index).0[1],
                self.run.step[1],
            );
            // SAFETY: the row is valid, it fits a buffer, and `so_far` was written before it is read.
            unsafe {
                if x.swapped || widen.is_some() {
                    row = x.read(row, len, &mut self.spare[0]);
                }
                if let Some(widen) = widen {
                    let wide = self.spare[1].line(out.size);
                    widen(&Run::unary(wide, row, len));
                    row = wide;
                }
                combine(&Run::binary(total, so_far.unwrap_or(row), row, len));
            }
            so_far = Some(total);
        }
    }

    /// Adds the second buffer of `stack` to the first.
    ///
    /// # Safety
    ///
    /// Both must hold results.
    unsafe fn merge(&self, stack: &mut [Buffer]) {
        let size = self.reducer.stages[0].size;
        if let [left, right, ..] = stack {
            let (left, right) = (left.line(size), right.line(size));
            // SAFETY: passed on from the caller.
            unsafe { (self.reducer.combine)(&Run::binary(left, left, right, self.run.len)) };
        }
    }
}
