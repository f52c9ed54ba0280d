//! Sums the blocks of many neighbouring columns at once, a band of [`BLOCK`] rows at a time.
//!
//! Row `r` is added to lane `r % LANES` of every column. Those are a block's own lanes rotated, which
//! its fold does not notice. In each band, one block of a column ends and the next one begins, at a
//! row that depends on the column. So a column has two sets of lanes, and each term goes to one of
//! them. A block that runs past the end of a column goes on at the top of the next column.

use std::marker::PhantomData;

use super::cache;
use super::elementwise::Buffer;
use super::fold::{BLOCK, LANES};
use super::machine::InnerLoop;
use super::number::Number;
use super::reduce::{Partial, Reducer};
use super::walk::{Axis, Cursor, Run, locate};

/// The columns that the inner loop takes at a time.
pub const SIDE_BY_SIDE: usize = 8;

/// The rows that the inner loop takes at a time. More would compete for one set of the cache.
const DEPTH: usize = 4;

/// How far down the blocks that start in columns of `rows` terms can reach.
pub fn rows_needed(rows: usize) -> usize {
    // Blocks start only at multiples of the greatest common divisor of the two lengths.
    rows - (1 << rows.trailing_zeros().min(BLOCK.ilog2())) + BLOCK
}

/// Neighbouring columns of a float sum.
pub struct Strip<'a> {
    pub reducer: &'a Reducer,
    /// The first term, and the distance between columns.
    pub top: Cursor,
    pub step: [isize; 3],
    /// The loops within a column, and the terms in them.
    pub down: &'a [Axis],
    pub rows: usize,
    /// The number of the first term, among those of the whole sum.
    pub first_term: usize,
    /// A multiple of [`SIDE_BY_SIDE`] that fits a [`Buffer`].
    pub width: usize,
}

impl Strip<'_> {
    /// Calls `keep` with the number of the first term, and the sum, of each block that starts here.
    ///
    /// # Safety
    ///
    /// The columns must be valid, and so must the ones after them, as far as [`rows_needed`] reaches.
    pub unsafe fn sum_blocks(&self, keep: &mut dyn FnMut(usize, Partial)) {
        // SAFETY: passed on from the caller, and the size tells the two floats apart.
        unsafe {
            match self.reducer.stages[1].size {
                4 => self.sum_as::<f32>(keep),
                _ => self.sum_as::<f64>(keep),
            }
        }
    }

    /// # Safety
    ///
    /// As [`Self::sum_blocks`], and the terms must be of type `T`.
    unsafe fn sum_as<T: Number + PartialOrd + From<u8>>(
        &self,
        keep: &mut dyn FnMut(usize, Partial),
    ) {
        let &Self {
            reducer,
            rows,
            width,
            ..
        } = self;
        let top_term = |column: usize| self.first_term + column * rows;
        let start_row = |column: usize| top_term(column).wrapping_neg() % BLOCK;
        let starts: Vec<_> = (0..width)
            .map(|column| T::from(start_row(column) as u8))
            .collect();
        // If a column is whole blocks long, its blocks are its bands.
        let in_step = rows % BLOCK == 0;
        let add_rows = if in_step {
            reducer.simd.compile_wide::<AddRows<T, true>, _>()
        } else {
            reducer.simd.compile_wide::<AddRows<T, false>, _>()
        };
        let mut lanes = vec![T::ZERO; 2 * LANES * width];
        let (mut ending, mut beginning) = lanes.split_at_mut(LANES * width);
        let mut buffers: [_; DEPTH] = std::array::from_fn(|_| Buffer::new());
        let needed = rows_needed(rows);
        for band in (0..=needed).step_by(BLOCK) {
            std::mem::swap(&mut ending, &mut beginning);
            beginning.fill(T::ZERO);
            for pass in 0..BLOCK / DEPTH {
                // One pass takes the rows just below those of the last, which are next in memory.
                let first = pass / LANES * LANES * DEPTH + pass % LANES;
                if band + first >= needed {
                    break;
                }
                // SAFETY: passed on from the caller.
                let terms = unsafe { self.read_rows(band + first, &mut buffers) };
                let lane = first % LANES * width;
                let rows = Rows {
                    terms: terms.map(<*const u8>::cast),
                    numbers: std::array::from_fn(|k| T::from((first + k * LANES) as u8)),
                    starts: starts.as_ptr(),
                    lanes: [&mut ending, &mut beginning].map(|lanes| lanes[lane..].as_mut_ptr()),
                    width,
                    ahead: self.down[self.down.len() - 1].step[1],
                };
                // SAFETY: each pointer is to `width` plain elements.
                unsafe { add_rows(&rows) };
            }
            let Some(earlier) = band.checked_sub(BLOCK) else {
                continue;
            };
            // SAFETY: these are all the lanes.
            unsafe { self.fold(ending.as_mut_ptr().cast()) };
            for (column, &sum) in ending[..width].iter().enumerate() {
                let (row, mut partial) = (earlier + start_row(column), 0);
                if row < rows {
                    // SAFETY: a partial has room and alignment for any arithmetic type.
                    unsafe { (&raw mut partial).cast::<T>().write(sum) };
                    keep(top_term(column) + row, partial);
                }
            }
        }
    }

    /// Gives [`DEPTH`] rows of one lane in plain form, from row `first` on.
    ///
    /// # Safety
    ///
    /// As [`Self::sum_blocks`].
    #[inline(never)]
    unsafe fn read_rows(&self, first: usize, buffers: &mut [Buffer; DEPTH]) -> [*const u8; DEPTH] {
        let (stage, last) = (self.reducer.stages[1], rows_needed(self.rows) - 1);
        let mut lines = [std::ptr::null(); DEPTH];
        for (k, (line, buffer)) in lines.iter_mut().zip(buffers).enumerate() {
            // Rows past the last one needed count for no block that is kept, so any row will do.
            let (mut row, mut top) = (last.min(first + k * LANES), self.top);
            while row >= self.rows {
                (row, top) = (row - self.rows, top.advance(self.step, 1));
            }
            let terms = (locate(top, self.down, row).0[1], self.step[1]);
            // SAFETY: the caller vouches for the row, and it fits a buffer.
            *line = unsafe { stage.read(terms, self.width, buffer) }.0;
        }
        lines
    }

    /// Adds up the lanes of each column, and leaves the sums in the first lane.
    ///
    /// # Safety
    ///
    /// `lanes` must be [`LANES`] times `width` plain elements.
    #[inline(never)]
    unsafe fn fold(&self, lanes: *mut u8) {
        let size = self.reducer.stages[1].size;
        for half in [8, 4, 2, 1].map(|count| count * self.width) {
            let [low, high] = [0, half * size].map(|at| (lanes.wrapping_add(at), size as isize));
            // SAFETY: both halves are within the lanes.
            unsafe { (self.reducer.combine)(&Run::binary(low, low, high, half)) };
        }
    }
}

/// Rows that belong to one lane. Each pointer is to `width` contiguous elements.
struct Rows<T> {
    terms: [*const T; DEPTH],
    /// The number of each row within its band.
    numbers: [T; DEPTH],
    /// The number of the row at which each column's next block begins.
    starts: *const T,
    /// The lane of the blocks that end in this band, and that of the blocks that begin in it.
    lanes: [*mut T; 2],
    width: usize,
    /// The distance from each row to the one that the next call will take.
    ahead: isize,
}

/// If `IN_STEP`, every block begins at the top of a band, so no row belongs to a block that is ending.
struct AddRows<T, const IN_STEP: bool>(PhantomData<T>);

impl<T: Number + PartialOrd, const IN_STEP: bool> InnerLoop<Rows<T>> for AddRows<T, IN_STEP> {
    #[inline(always)]
    unsafe fn run(rows: &Rows<T>) {
        let &Rows {
            terms,
            numbers,
            starts,
            lanes,
            width,
            ahead,
        } = rows;
        for at in (0..width).step_by(SIDE_BY_SIDE) {
            // Otherwise the compiler makes vectors across turns of this loop, with many shuffles.
            std::hint::black_box(());
            // SAFETY: `width` is a multiple of the columns read, and every line has that many.
            let read = |line: *const T| unsafe {
                line.add(at).cast::<[T; SIDE_BY_SIDE]>().read_unaligned()
            };
            let (starts, mut ending, mut beginning) =
                (read(starts), read(lanes[0]), read(lanes[1]));
            for k in 0..DEPTH {
                cache::fetch(terms[k].wrapping_add(at).wrapping_byte_offset(ahead));
                let terms = read(terms[k]);
                for i in 0..SIDE_BY_SIDE {
                    let early = !IN_STEP && numbers[k] < starts[i];
                    ending[i] = ending[i].add(if early { terms[i] } else { T::ZERO });
                    beginning[i] = beginning[i].add(if early { T::ZERO } else { terms[i] });
                }
            }
            // SAFETY: these are the elements that were just read.
            unsafe {
                if !IN_STEP {
                    lanes[0]
                        .add(at)
                        .cast::<[T; SIDE_BY_SIDE]>()
                        .write_unaligned(ending);
                }
                lanes[1]
                    .add(at)
                    .cast::<[T; SIDE_BY_SIDE]>()
                    .write_unaligned(beginning);
            }
        }
    }
}
