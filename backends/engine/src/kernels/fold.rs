//! The inner loops that reduce a contiguous line to one value, which they write to `out`. Each takes
//! at least one element and ignores the run's strides.

use std::marker::PhantomData;

use super::call::Fold;
use super::element::{Type, with_number};
use super::machine::{InnerLoop, LoopFn, Simd};
use super::number::{Max, Min, Number, Operation, inlined};
use super::walk::Run;

/// The running sums in a block.
pub const LANES: usize = 16;

/// The terms in a block.
pub const BLOCK: usize = 256;

/// Where a line of `len` terms, more than a block, splits in the contract's tree.
#[inline]
pub fn left_half(len: usize) -> usize {
    1 << (len - 1).ilog2()
}

/// What is added up.
trait Term<T> {
    type Sum: Number;
    fn of(x: T, y: T) -> Self::Sum;
}

struct Element;

impl<T: Number> Term<T> for Element {
    type Sum = T::Sum;
    inlined! { fn of(x: T, _: T) -> T::Sum { x.widen() } }
}

struct Product;

impl<T: Number> Term<T> for Product {
    type Sum = T;
    inlined! { fn of(x: T, y: T) -> T { x.multiply(y) } }
}

struct Sum<T, K>(PhantomData<(T, K)>);

impl<T: Number, K: Term<T>> Sum<T, K> {
    /// # Safety
    ///
    /// `index` must be within the run.
    #[inline(always)]
    unsafe fn term(run: &Run, index: usize) -> K::Sum {
        let (x, y) = (run.at.0[1].cast::<T>(), run.at.0[2].cast::<T>());
        // SAFETY: passed on from the caller.
        unsafe { K::of(x.add(index).read_unaligned(), y.add(index).read_unaligned()) }
    }

    /// # Safety
    ///
    /// The `len` terms from `start` must be within the run.
    #[inline(always)]
    unsafe fn block(run: &Run, start: usize, len: usize) -> K::Sum {
        let mut lanes = [K::Sum::ZERO; LANES];
        for row in 0..len / LANES {
            for (lane, sum) in lanes.iter_mut().enumerate() {
                // SAFETY: the row is whole.
                *sum = sum.add(unsafe { Self::term(run, start + row * LANES + lane) });
            }
        }
        // Seeing the fold below, the compiler would choose narrow vectors for the loop above.
        let mut spilled = lanes;
        let lanes = std::hint::black_box(&mut spilled);
        let done = len - len % LANES;
        for (sum, index) in lanes.iter_mut().zip(done..len) {
            // SAFETY: the index is below `len`.
            *sum = sum.add(unsafe { Self::term(run, start + index) });
        }
        let eight: [_; 8] = std::array::from_fn(|lane| lanes[lane].add(lanes[lane + 8]));
        let four: [_; 4] = std::array::from_fn(|lane| eight[lane].add(eight[lane + 4]));
        four[0].add(four[2]).add(four[1].add(four[3]))
    }

    /// Adds the blocks as a binary counter carries, which builds the contract's tree.
    ///
    /// # Safety
    ///
    /// The run must be valid.
    #[inline(always)]
    unsafe fn pairwise(run: &Run) -> K::Sum {
        // Level `k` holds the sum of 2^k blocks while bit `k` of the count of blocks is set.
        let mut levels = [K::Sum::ZERO; usize::BITS as usize];
        let whole = run.len / BLOCK;
        for index in 0..whole {
            // SAFETY: the block is whole.
            let mut sum = unsafe { Self::block(run, index * BLOCK, BLOCK) };
            let carries = index.trailing_ones() as usize;
            for earlier in &levels[..carries] {
                sum = earlier.add(sum);
            }
            levels[carries] = sum;
        }
        // SAFETY: these are the last terms of the run. If there are none, +0 changes nothing.
        let mut sum = unsafe { Self::block(run, whole * BLOCK, run.len % BLOCK) };
        let mut waiting = whole;
        while waiting != 0 {
            sum = levels[waiting.trailing_zeros() as usize].add(sum);
            waiting &= waiting - 1;
        }
        sum
    }
}

impl<T: Number, K: Term<T>> InnerLoop for Sum<T, K> {
    #[inline(always)]
    unsafe fn run(run: &Run) {
        // SAFETY: every index is within the run, and `out` has room for a sum.
        unsafe {
            let mut sum = K::Sum::ZERO;
            if T::IS_FLOAT {
                sum = Self::pairwise(run);
            } else {
                for index in 0..run.len {
                    sum = sum.add(Self::term(run, index));
                }
            }
            run.at.0[0].cast::<K::Sum>().write_unaligned(sum);
        }
    }
}

struct Extreme<T, O>(PhantomData<(T, O)>);

impl<T: Number, O: Operation<T>> InnerLoop for Extreme<T, O> {
    #[inline(always)]
    unsafe fn run(run: &Run) {
        // Enough independent lanes to hide the latency of the three steps of a float comparison.
        const WIDTH: usize = if cfg!(target_family = "wasm") { 16 } else { 32 };
        let x = run.at.0[1].cast::<T>();
        // SAFETY: every index is within the run, and `out` has room for an element.
        unsafe {
            let (mut best, mut done) = (x.read_unaligned(), 0);
            // The compiler finds lanes for integers by itself.
            if T::IS_FLOAT && run.len >= 2 * WIDTH {
                let mut lanes = [best; WIDTH];
                while done + WIDTH <= run.len {
                    for (lane, best) in lanes.iter_mut().enumerate() {
                        *best = O::apply(*best, x.add(done + lane).read_unaligned());
                    }
                    done += WIDTH;
                }
                for value in std::hint::black_box(lanes) {
                    best = O::apply(best, value);
                }
            }
            for index in done..run.len {
                best = O::apply(best, x.add(index).read_unaligned());
            }
            run.at.0[0].cast::<T>().write_unaligned(best);
        }
    }
}

/// The loop that reduces a line of an arithmetic type.
pub fn folding(fold: Fold, kind: Type, simd: Simd) -> LoopFn {
    match fold {
        Fold::Sum => with_number!(kind, T => simd.compile::<Sum<T, Element>>()),
        Fold::Dot => with_number!(wrapping kind, T => simd.compile::<Sum<T, Product>>()),
        Fold::Min => with_number!(kind, T => simd.compile::<Extreme<T, Min>>()),
        Fold::Max => with_number!(kind, T => simd.compile::<Extreme<T, Max>>()),
    }
}
