//! Drives `reduce` and `dot`: cuts the terms along the contract's tree, for threads or for a buffer.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::call::{Call, Fold, Operand};
use super::columns::Columns;
use super::elementwise::Stage;
use super::fold::{self, BLOCK, left_half};
use super::machine::{LoopFn, MAX_PARTS, Machine, Simd, Threads};
use super::transposed::{self, Transposed};
use super::walk::{Axis, Cursor, Nest, Run, for_each_run};
use super::{cast, zip};

/// One value of the result's type, in the first bytes.
pub type Partial = u64;

/// The terms gathered at a time from one strided line, and from several. Several may be the columns
/// of a matrix, and then it takes many at once to use the whole of each cache line.
const GATHERED: (usize, usize) = (4 * BLOCK, 64 * BLOCK);

/// The inner loops of one reduction.
pub struct Reducer {
    pub fold: Fold,
    /// Whether the order of the terms changes the result.
    pub ordered: bool,
    pub stages: [Stage; 3],
    /// Combines two lines of the result's type.
    pub combine: LoopFn,
    /// Converts elements to the result's type, if that is wider.
    pub widen: Option<LoopFn>,
    pub simd: Simd,
    line: LoopFn,
}

/// The terms of one result: operands `x` and `y` of some loops, in the order of those loops.
#[derive(Clone, Copy)]
struct Terms<'a> {
    at: Cursor,
    axes: &'a [Axis],
}

impl Reducer {
    fn join(&self, mut left: Partial, mut right: Partial) -> Partial {
        let (sum, other) = ((&raw mut left).cast(), (&raw mut right).cast());
        // SAFETY: both are locals with room for any arithmetic type.
        unsafe { (self.combine)(&Run::binary((sum, 0), (sum, 0), (other, 0), 1)) };
        left
    }

    /// Combines the results of one or more blocks by the tree, a whole level at a time.
    fn join_all(&self, mut partials: Vec<Partial>) -> Partial {
        let (first, mut gap) = (partials.as_mut_ptr(), 1);
        while gap < partials.len() {
            let step = (2 * gap * size_of::<Partial>()) as isize;
            let [left, right] = [0, gap].map(|at| (first.wrapping_add(at).cast(), step));
            let pairs = (partials.len() - gap).div_ceil(2 * gap);
            // SAFETY: each pair is two of the partials, which have room for any arithmetic type.
            unsafe { (self.combine)(&Run::binary(left, left, right, pairs)) };
            gap *= 2;
        }
        partials[0]
    }

    /// Combines by the tree what `leaf` gives for each `most` terms, a power of two of blocks.
    fn tree(
        &self,
        range: Range<usize>,
        most: usize,
        leaf: &mut dyn FnMut(Range<usize>) -> Partial,
    ) -> Partial {
        if range.len() <= most {
            return leaf(range);
        }
        let middle = range.start + left_half(range.len());
        let left = self.tree(range.start..middle, most, leaf);
        self.join(left, self.tree(middle..range.end, most, leaf))
    }

    /// # Safety
    ///
    /// `x` and `y` must each be `len` plain elements, at least one.
    unsafe fn fold_line(&self, x: *mut u8, y: *mut u8, len: usize) -> Partial {
        let mut result: Partial = 0;
        // SAFETY: passed on from the caller, and `result` has room for any arithmetic type.
        unsafe {
            (self.line)(&Run::binary(
                ((&raw mut result).cast(), 0),
                (x, 0),
                (y, 0),
                len,
            ))
        };
        result
    }

    /// Whether operand `k` of these loops is one contiguous line in the host's byte order.
    fn is_plain(&self, axes: &[Axis], k: usize) -> bool {
        axes.len() == 1 && self.stages[k].is_plain(axes[0].step[k])
    }

    /// Reduces a subtree of the terms on this thread. `buffer` is kept between calls to be reused.
    ///
    /// # Safety
    ///
    /// The terms must be valid memory, and `range` some of them, at least one. Operand `out` of their
    /// loops must step as a contiguous array of the terms would.
    unsafe fn subtree(&self, terms: Terms, range: Range<usize>, buffer: &mut Vec<u64>) -> Partial {
        let Terms { at, axes } = terms;
        if self.is_plain(axes, 1) && self.is_plain(axes, 2) {
            let [_, x, y] = at.advance(axes[0].step, range.start).0;
            // SAFETY: the range is within the two plain lines.
            return unsafe { self.fold_line(x, y, range.len()) };
        }
        let Some(transposed) = Transposed::new(self, at, axes, range.len()) else {
            // SAFETY: passed on from the caller.
            return unsafe { self.gathered(terms, range, buffer) };
        };
        self.tree(range, transposed::MOST_TERMS, &mut |range| {
            // SAFETY: passed on from the caller.
            let sums = unsafe { transposed.block_sums(range.clone()) };
            let fill = |(sum, start): (Option<Partial>, usize)| {
                let block = start..range.end.min(start + BLOCK);
                // SAFETY: the block is some of the caller's range.
                sum.unwrap_or_else(|| unsafe { self.gathered(terms, block, buffer) })
            };
            let starts = range.clone().step_by(BLOCK);
            self.join_all(sums.into_iter().zip(starts).map(fill).collect())
        })
    }

    /// Reduces a subtree by copying its terms to `buffer`, a few at a time.
    ///
    /// # Safety
    ///
    /// As [`Self::subtree`].
    unsafe fn gathered(&self, terms: Terms, range: Range<usize>, buffer: &mut Vec<u64>) -> Partial {
        let Terms { at, axes } = terms;
        let most = if axes.len() == 1 {
            GATHERED.0
        } else {
            GATHERED.1
        };
        let (inputs, room) = (
            1 + usize::from(self.fold == Fold::Dot),
            most.min(range.len()),
        );
        buffer.reserve(inputs * room);
        let space = buffer.as_mut_ptr();
        self.tree(range, most, &mut |range| {
            let mut lines = at.advance(axes[0].step, range.start).0;
            for k in (1..=inputs).filter(|&k| !self.is_plain(axes, k)) {
                let Stage { mover, size, .. } = self.stages[k];
                lines[k] = space.wrapping_add((k - 1) * room).cast();
                let origin = lines[k].wrapping_sub(range.start.wrapping_mul(size));
                let at = Cursor([origin, at.0[1], at.0[2]]);
                for_each_run(at, axes, range.clone(), &mut |run| {
                    // SAFETY: from `origin`, the terms of `range` fall on this input's `room`.
                    unsafe { mover(&Run::unary(run.line(0), run.line(k), run.len)) };
                });
            }
            // SAFETY: each input was plain already or has just been gathered.
            unsafe { self.fold_line(lines[1], lines[inputs], range.len()) }
        })
    }

    /// Reduces all `len` terms and writes the result to `out`.
    ///
    /// # Safety
    ///
    /// As [`Self::subtree`], and `out` must be an element of the result.
    unsafe fn store(
        &self,
        out: *mut u8,
        (terms, len): (Terms, usize),
        sharing: Option<(&dyn Threads, usize)>,
        buffer: &mut Vec<u64>,
    ) {
        let mut result = if let Some((threads, parts)) = sharing {
            let each = len.div_ceil(parts).next_power_of_two().max(BLOCK);
            let partials = [const { AtomicU64::new(0) }; MAX_PARTS];
            threads.run(len.div_ceil(each), &|part| {
                let range = part * each..len.min((part + 1) * each);
                // SAFETY: passed on from the caller.
                let partial = unsafe { self.subtree(terms, range, &mut Vec::new()) };
                partials[part].store(partial, Relaxed);
            });
            self.tree(0..len, each, &mut |range| {
                partials[range.start / each].load(Relaxed)
            })
        } else {
            // SAFETY: passed on from the caller.
            unsafe { self.subtree(terms, 0..len, buffer) }
        };
        // SAFETY: one element moves from a local to `out`.
        unsafe { (self.stages[0].mover)(&Run::unary((out, 0), ((&raw mut result).cast(), 0), 1)) };
    }
}

/// # Safety
///
/// The operands of `call` must be valid memory, and `out` must have elements.
pub unsafe fn reduce(fold: Fold, axis: Option<usize>, call: &Call, machine: Machine) {
    let Call { out, x, y, .. } = call;
    let at = Cursor([out.first, x.first, y.first]);
    let bytes = x
        .count
        .saturating_mul(x.size << usize::from(fold == Fold::Dot));
    let (simd, sharing) = (machine.simd, machine.share(call, bytes));
    let line = fold::folding(fold, x.kind, simd);
    // Plain vectors need no plan. Planning shows even in a long call, which leaves the caches cold.
    let is_plain = |input: &Operand| {
        input.shape.len() == 1 && !input.swapped && input.stride(0) == input.size as isize
    };
    if sharing.is_none() && x.count > 0 && !out.swapped && is_plain(x) && is_plain(y) {
        let (step, len) = ([0; 3], x.count);
        // SAFETY: the inputs are plain lines with elements, and a vector reduces to one element.
        return unsafe { line(&Run { at, step, len }) };
    }
    let reducer = &Reducer {
        fold,
        ordered: matches!(fold, Fold::Sum | Fold::Dot) && !x.kind.is_integer(),
        stages: [out, x, y].map(|operand| Stage::new(operand, simd)),
        combine: zip::combining(fold, out.kind, simd),
        widen: (x.kind != out.kind).then(|| cast::direct(x.kind, out.kind, simd)),
        simd,
        line,
    };
    if axis.is_some() || x.count == 0 {
        // SAFETY: passed on from the caller.
        return unsafe { along_axis(reducer, call, axis.unwrap_or(0), sharing) };
    }

    let axes = x.shape.iter().enumerate().map(|(axis, &len)| Axis {
        len: len as usize,
        step: [0, x.stride(axis), y.stride(axis)],
    });
    let Nest { at, mut axes } = Nest::new(at, axes.collect(), (!reducer.ordered).then_some(1));
    let mut packed = x.size as isize;
    for axis in axes.iter_mut().rev() {
        axis.step[0] = packed;
        packed = packed.wrapping_mul(axis.len as isize);
    }
    let terms = (Terms { at, axes: &axes }, x.count);
    // SAFETY: the loops cover the inputs, and `out` is one element.
    unsafe { reducer.store(out.first, terms, sharing, &mut Vec::new()) };
}

/// Fewer results than this, side by side, do not fill a vector.
const NARROW: usize = 8;

/// Lines shorter than this cost more to start than to reduce.
const SHORT: usize = 24;

/// Reduces along `axis`. If `x` is empty it writes zeros, whatever the axis.
///
/// # Safety
///
/// As [`reduce`].
unsafe fn along_axis(
    reducer: &Reducer,
    Call { out, x, .. }: &Call,
    axis: usize,
    sharing: Option<(&dyn Threads, usize)>,
) {
    let (results, len, step) = (out.count, x.count / out.count, x.stride(axis));
    let kept = out.shape.iter().enumerate().map(|(index, &len)| {
        let stride = x.stride(index + usize::from(index >= axis));
        let step = [out.stride(index), stride, stride];
        Axis {
            len: len as usize,
            step,
        }
    });
    let nest = &Nest::new(
        Cursor([out.first, x.first, x.first]),
        kept.collect(),
        Some(1),
    );
    let line = [Axis {
        len,
        step: [x.size as isize, step, step],
    }];
    let side_by_side = |width: usize, across: isize| {
        width >= NARROW && (across.unsigned_abs() < step.unsigned_abs() || len < SHORT)
    };
    // With few results, the threads share the terms of each. Otherwise they share the results.
    let within = sharing.filter(|_| results < NARROW);
    let reduce_range = |range| {
        let (mut buffer, mut columns) = (Vec::new(), Columns::new(reducer, len, step));
        for_each_run(nest.at, &nest.axes, range, &mut |run| {
            // SAFETY: each element of the run is a result, and the start of its line of terms.
            unsafe {
                if len == 0 {
                    let zero = ((&raw const ZERO).cast_mut().cast(), 0);
                    (reducer.stages[0].mover)(&Run::unary(run.line(0), zero, run.len));
                } else if side_by_side(run.len, run.step[1]) {
                    columns.reduce(run);
                } else {
                    for Run { at, .. } in run.pieces(1) {
                        let terms = (Terms { at, axes: &line }, len);
                        reducer.store(at.0[0], terms, within, &mut buffer);
                    }
                }
            }
        });
    };
    match sharing {
        Some((threads, parts)) if within.is_none() => {
            // Narrow strips of columns would have the threads fetch the same cache lines.
            let strips = nest
                .axes
                .last()
                .is_some_and(|axis| side_by_side(axis.len, axis.step[1]));
            let least = if strips { 2048 / x.size } else { 1 };
            let each = results.div_ceil(parts).next_multiple_of(least);
            threads.run(results.div_ceil(each), &|part| {
                reduce_range(part * each..results.min((part + 1) * each));
            });
        }
        _ => reduce_range(0..results),
    }
}

/// Zero in every arithmetic type and either byte order.
pub static ZERO: Partial = 0;
