//! Walks up to three operands in step. They are numbered `out` 0, `x` 1 and `y` 2.

use std::ops::Range;

/// A place in each operand.
#[derive(Clone, Copy)]
pub struct Cursor(pub [*mut u8; 3]);

// SAFETY: a cursor is only addresses; the code that reads or writes through one answers for that.
unsafe impl Sync for Cursor {}

impl Cursor {
    /// The place `count` steps further. Wrapping, because a loop's last step may leave the buffer.
    #[inline(always)]
    pub fn advance(self, step: [isize; 3], count: usize) -> Self {
        let moved = |k: usize| self.0[k].wrapping_offset(step[k].wrapping_mul(count as isize));
        Self([moved(0), moved(1), moved(2)])
    }
}

/// One loop: its length, and each operand's stride in bytes.
#[derive(Clone, Copy)]
pub struct Axis {
    pub len: usize,
    pub step: [isize; 3],
}

/// What an inner loop works on: a strided line of each operand.
#[derive(Clone, Copy)]
pub struct Run {
    pub at: Cursor,
    pub step: [isize; 3],
    pub len: usize,
}

impl Run {
    /// A run with one input.
    #[inline]
    pub fn unary(out: (*mut u8, isize), x: (*mut u8, isize), len: usize) -> Self {
        Self::binary(out, x, x, len)
    }

    /// A run from the start and stride of each operand.
    #[inline]
    pub fn binary(
        out: (*mut u8, isize),
        x: (*mut u8, isize),
        y: (*mut u8, isize),
        len: usize,
    ) -> Self {
        let (at, step) = (Cursor([out.0, x.0, y.0]), [out.1, x.1, y.1]);
        Self { at, step, len }
    }

    /// The start and stride of one operand.
    #[inline]
    pub fn line(&self, operand: usize) -> (*mut u8, isize) {
        (self.at.0[operand], self.step[operand])
    }

    /// Consecutive pieces of at most `most` elements.
    #[inline]
    pub fn pieces(self, most: usize) -> impl Iterator<Item = Self> {
        (0..self.len).step_by(most).map(move |start| Self {
            at: self.at.advance(self.step, start),
            len: most.min(self.len - start),
            ..self
        })
    }
}

/// Nested loops with at least one element in them.
pub struct Nest {
    pub at: Cursor,
    /// Outermost first. There is at least one.
    pub axes: Vec<Axis>,
}

impl Nest {
    /// Merges `axes` into the fewest loops. They keep their logical order, unless `lead` names an
    /// operand to walk in order of address.
    pub fn new(mut at: Cursor, mut axes: Vec<Axis>, lead: Option<usize>) -> Self {
        axes.retain(|axis| axis.len > 1);
        if let Some(lead) = lead {
            // An insertion sort: ranks are small, and the library's sort is large in WebAssembly.
            for index in 0..axes.len() {
                let axis = &mut axes[index];
                if axis.step[lead] < 0 {
                    at = at.advance(axis.step, axis.len - 1);
                    axis.step = axis.step.map(isize::wrapping_neg);
                }
                for to in (0..index).rev() {
                    if axes[to].step[lead] < axes[to + 1].step[lead] {
                        axes.swap(to, to + 1);
                    }
                }
            }
        }
        axes.dedup_by(|inner, outer| {
            let merges = outer.step == inner.step.map(|step| step.wrapping_mul(inner.len as isize));
            if merges {
                (outer.len, outer.step) = (outer.len * inner.len, inner.step);
            }
            merges
        });
        if axes.is_empty() {
            let step = [0; 3];
            axes.push(Axis { len: 1, step });
        }
        Self { at, axes }
    }
}

/// The place of the element numbered `index` in the loops `axes`, of which there is at least one.
#[inline]
pub fn locate(mut at: Cursor, axes: &[Axis], mut index: usize) -> Cursor {
    for axis in axes[1..].iter().rev() {
        at = at.advance(axis.step, index % axis.len);
        index /= axis.len;
    }
    at.advance(axes[0].step, index)
}

/// Visits, in no set order, runs that cover the elements numbered `range` of the loops `axes`.
pub fn for_each_run(at: Cursor, axes: &[Axis], range: Range<usize>, visit: &mut dyn FnMut(&Run)) {
    let Some((&Axis { step, .. }, inner)) = axes.split_first() else {
        return;
    };
    let Range { start, end } = range;
    let row: usize = inner.iter().map(|axis| axis.len).product();
    let (first, last) = (start.div_ceil(row), end / row);
    if start % row != 0 {
        let (index, from) = (start / row, start % row);
        let to = row.min(end - index * row);
        for_each_run(at.advance(step, index), inner, from..to, visit);
    }
    if first < last {
        let len = last - first;
        whole_rows(at.advance(step, first), Axis { len, step }, inner, visit);
    }
    if first <= last && end % row != 0 {
        for_each_run(at.advance(step, last), inner, 0..end % row, visit);
    }
}

fn whole_rows(at: Cursor, outer: Axis, inner: &[Axis], visit: &mut dyn FnMut(&Run)) {
    let Axis { len, step } = outer;
    match *inner {
        [] => visit(&Run { at, step, len }),
        [columns] => plane(at, outer, columns, visit),
        [next, ref rest @ ..] => {
            for index in 0..len {
                whole_rows(at.advance(step, index), next, rest, visit);
            }
        }
    }
}

/// Rows shorter than this cost more to start than to run.
const SHORT_ROW: usize = 8;

/// The length of a run down a column of short rows.
const COLUMN_RUN: usize = 256;

/// The width of the strips in which a transposed operand is walked. Each element of such a run is
/// on a cache line of its own, which must still be there when the next row wants its neighbour.
const STRIP: usize = 32;

fn plane(at: Cursor, rows: Axis, columns: Axis, visit: &mut dyn FnMut(&Run)) {
    let transposed = (1..3).any(|k| {
        let (down, across) = (rows.step[k].unsigned_abs(), columns.step[k].unsigned_abs());
        down != 0 && down < across && across >= 64
    });
    let (along, over, most) = if columns.len < SHORT_ROW && rows.len > columns.len {
        (rows, columns, COLUMN_RUN)
    } else {
        (columns, rows, if transposed { STRIP } else { columns.len })
    };
    let Axis { len, step } = along;
    for strip in (Run { at, step, len }).pieces(most) {
        for index in 0..over.len {
            let at = strip.at.advance(over.step, index);
            visit(&Run { at, ..strip });
        }
    }
}
