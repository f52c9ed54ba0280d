//! The inner loops that reduce a contiguous line to one value, which they write to `out`. Each takes
//! at least one element and ignores the run's strides.

use std::array::from_fn;
use std::hint::black_box;
use std::marker::PhantomData;
use std::mem::MaybeUninit;

use super::cache::{self, Aligned, FAR_BYTES, LINE, PAGE};
use super::call::Fold;
use super::element::{Type, with_number};
use super::machine::{InnerLoop, LoopFn, Simd};
use super::number::{Number, inlined};
use super::walk::Run;

/// The running sums in a block.
pub const LANES: usize = 16;

/// The terms in a block.
pub const BLOCK: usize = 256;

/// In a long float64 line, two blocks this far apart are summed side by side, so that the processor
/// fetches ahead in two places at once. Taking whole blocks in turn is slower on some processors.
const APART: usize = 64;

/// Where a line of `len` terms, more than a block, splits in the contract's tree.
#[inline]
pub fn left_half(len: usize) -> usize {
    1 << (len - 1).ilog2()
}

/// Adds up the lanes of a block. Rotating the lanes changes nothing, since each addition joins the
/// same two sets of lanes whichever lane is first.
#[inline(always)]
fn fold_lanes<T: Number>(lanes: &[T; LANES]) -> T {
    let halve = |lanes: &[T; LANES]| -> [T; 8] { from_fn(|lane| lanes[lane].add(lanes[lane + 8])) };
    // Seeing the whole fold, the compiler would choose narrow vectors for the lanes. So the fold
    // passes through memory where it is one cache line wide.
    let eight = if size_of_val(lanes) <= LINE {
        halve(&black_box(&Aligned(*lanes)).0)
    } else {
        black_box(&Aligned(halve(lanes))).0
    };
    let four: [_; 4] = from_fn(|lane| eight[lane].add(eight[lane + 4]));
    four[0].add(four[2]).add(four[1].add(four[3]))
}

/// Adds the sums of blocks as a binary counter carries, which builds the contract's tree.
struct Tree<T> {
    blocks: usize,
    /// Level `k` holds the sum of 2^k blocks while bit `k` of `blocks` is set.
    levels: [MaybeUninit<T>; usize::BITS as usize],
}

impl<T: Number> Tree<T> {
    #[inline(always)]
    fn new() -> Self {
        Self {
            blocks: 0,
            levels: [MaybeUninit::uninit(); usize::BITS as usize],
        }
    }

    #[inline(always)]
    fn push(&mut self, mut sum: T) {
        let (mut level, mut bits) = (self.levels.as_mut_ptr().cast::<T>(), self.blocks);
        // SAFETY: a level is read only if its bit is set. Some bit is clear, since a count of terms
        // fits a `usize`, so the walk stops within the levels.
        unsafe {
            while bits & 1 == 1 {
                sum = level.read().add(sum);
                (level, bits) = (level.add(1), bits >> 1);
            }
            level.write(sum);
        }
        self.blocks += 1;
    }

    /// The sum of all the blocks, given that of the last.
    #[inline(always)]
    fn finish(&self, mut sum: T) -> T {
        let mut waiting = self.blocks;
        while waiting != 0 {
            // SAFETY: the level's bit is set.
            sum = unsafe { self.levels[waiting.trailing_zeros() as usize].assume_init() }.add(sum);
            waiting &= waiting - 1;
        }
        sum
    }
}

/// What is added up.
trait Term<T> {
    const INPUTS: usize;
    type Sum: Number;
    fn of(x: T, y: T) -> Self::Sum;
}

struct Element;

impl<T: Number> Term<T> for Element {
    const INPUTS: usize = 1;
    type Sum = T::Sum;
    inlined! { fn of(x: T, _: T) -> T::Sum { x.widen() } }
}

struct Product;

impl<T: Number> Term<T> for Product {
    const INPUTS: usize = 2;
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

    /// As [`cache::prefetch`], once for each page of a long run, but from beyond both places.
    #[inline(always)]
    fn prefetch(run: &Run, start: usize) {
        if run.len >= FAR_BYTES / size_of::<T>() && start.is_multiple_of(PAGE / size_of::<T>()) {
            for at in &run.at.0[1..=K::INPUTS] {
                cache::fetch(at.cast::<T>().wrapping_add(start + 2 * APART * BLOCK));
            }
        }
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
        // Indexed by a variable, the lanes would stay in memory during the loop above.
        let mut spilled = Aligned(lanes);
        let Aligned(lanes) = black_box(&mut spilled);
        let done = len - len % LANES;
        for (sum, index) in lanes.iter_mut().zip(done..len) {
            // SAFETY: the index is below `len`.
            *sum = sum.add(unsafe { Self::term(run, start + index) });
        }
        fold_lanes(lanes)
    }

    /// Sums whole blocks, [`APART`] from each other, in rows that start `skew` terms early, on the
    /// edge of a cache line. That rotates the lanes, and the terms of the neighbouring blocks count
    /// as zeros: `masks` has all bits set for the lanes that count in the first row, and then for
    /// those in the last.
    ///
    /// # Safety
    ///
    /// `skew` must be fewer terms than a cache line holds, and the run must have [`LANES`] terms
    /// on each side of each block.
    #[inline(always)]
    unsafe fn skewed_blocks<const PLACES: usize>(
        run: &Run,
        start: usize,
        skew: usize,
        masks: &[[K::Sum; LANES]; 2],
    ) -> [K::Sum; PLACES] {
        let mut blocks = [[K::Sum::ZERO; LANES]; PLACES];
        // SAFETY: passed on from the caller.
        let term = |place: usize, row: usize, lane| unsafe {
            Self::term(
                run,
                start - skew + place * APART * BLOCK + row * LANES + lane,
            )
        };
        let line = LANES.min(LINE / size_of::<T>());
        for (place, lanes) in blocks.iter_mut().enumerate() {
            for (lane, sum) in lanes.iter_mut().enumerate() {
                let mask = if lane < line {
                    masks[0][lane]
                } else {
                    K::Sum::ALL_BITS
                };
                *sum = sum.add(term(place, 0, lane).and(mask));
            }
        }
        for row in 1..BLOCK / LANES {
            for (place, lanes) in blocks.iter_mut().enumerate() {
                for (lane, sum) in lanes.iter_mut().enumerate() {
                    *sum = sum.add(term(place, row, lane));
                }
            }
        }
        let mut sums = [K::Sum::ZERO; PLACES];
        for (place, lanes) in blocks.iter_mut().enumerate() {
            for (lane, sum) in lanes[..line].iter_mut().enumerate() {
                *sum = sum.add(term(place, BLOCK / LANES, lane).and(masks[1][lane]));
            }
            sums[place] = fold_lanes(lanes);
        }
        sums
    }

    /// # Safety
    ///
    /// The run must be valid.
    #[inline(always)]
    unsafe fn pairwise(run: &Run) -> K::Sum {
        let mut tree = Tree::new();
        let last = (run.len - 1) / BLOCK;
        // SAFETY: the blocks are within the run, and a skewed one has a whole block on each side.
        unsafe {
            if cfg!(target_arch = "x86_64") && last > 2 {
                let skew = run.at.0[1].addr() % LINE / size_of::<T>();
                let mask = |counts| {
                    if counts {
                        K::Sum::ALL_BITS
                    } else {
                        K::Sum::ZERO
                    }
                };
                let masks = [
                    from_fn(|lane| mask(lane >= skew)),
                    from_fn(|lane| mask(lane < skew)),
                ];
                let masks = &black_box(masks);
                tree.push(Self::block(run, 0, BLOCK));
                // The compiler makes no vectors of two blocks of float32 products.
                while size_of::<T>() == 8 && tree.blocks + 2 * APART < last {
                    let mut later = [K::Sum::ZERO; APART];
                    for sum in &mut later {
                        let start = tree.blocks * BLOCK;
                        Self::prefetch(run, start);
                        Self::prefetch(run, start + APART * BLOCK);
                        let [first, second] = Self::skewed_blocks(run, start, skew, masks);
                        tree.push(first);
                        *sum = second;
                    }
                    for sum in later {
                        tree.push(sum);
                    }
                }
                while tree.blocks < last - 1 {
                    let start = tree.blocks * BLOCK;
                    Self::prefetch(run, start);
                    let [sum] = Self::skewed_blocks(run, start, skew, masks);
                    tree.push(sum);
                }
            }
            while tree.blocks < last {
                tree.push(Self::block(run, tree.blocks * BLOCK, BLOCK));
            }
            tree.finish(Self::block(run, last * BLOCK, run.len - last * BLOCK))
        }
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

/// The least element or, if `MAX`, the greatest, found as the least of the mirrored elements.
struct Extreme<T, const MAX: bool>(PhantomData<T>);

impl<T: Number, const MAX: bool> InnerLoop for Extreme<T, MAX> {
    #[inline(always)]
    unsafe fn run(run: &Run) {
        let x = run.at.0[1].cast::<T>();
        let orient = |value: T| if MAX { value.mirror() } else { value };
        // Enough independent lanes to hide the latency of the steps of a float comparison.
        const WIDTH: usize = if cfg!(target_family = "wasm") { 16 } else { 32 };
        // SAFETY: every index is within the run, and `out` has room for an element.
        unsafe {
            let (mut best, mut done) = (orient(x.read_unaligned()), 0);
            // The compiler finds lanes for integers by itself.
            if T::IS_FLOAT && run.len >= 2 * WIDTH {
                let mut lanes = [best; WIDTH];
                while done + WIDTH <= run.len {
                    for (lane, best) in lanes.iter_mut().enumerate() {
                        *best = best.least(orient(x.add(done + lane).read_unaligned()));
                    }
                    done += WIDTH;
                }
                best = black_box(lanes).into_iter().fold(best, T::least);
            }
            for index in done..run.len {
                best = best.least(orient(x.add(index).read_unaligned()));
            }
            run.at.0[0].cast::<T>().write_unaligned(orient(best));
        }
    }
}

/// [`Extreme`] for `f64`, written out because the compiler makes poor SIMD128 of that.
///
/// The one-instruction comparison skips NaNs and takes either zero for the other. So two cheaper
/// totals run beside it: a sum, which a NaN poisons, and the sign that the result must have.
///
/// # Safety
///
/// As [`InnerLoop::run`].
#[cfg(target_feature = "simd128")]
unsafe fn extreme_f64<const MAX: bool>(run: &Run) {
    use std::arch::wasm32::{
        f64x2_add, f64x2_extract_lane, f64x2_pmax, f64x2_pmin, i64x2_shuffle, v128, v128_and,
        v128_or,
    };
    const WIDTH: usize = 8;
    if run.len < 2 * WIDTH {
        // SAFETY: passed on from the caller.
        return unsafe { Extreme::<f64, MAX>::run(run) };
    }
    let choose = |a, b| {
        if MAX {
            f64x2_pmax(a, b)
        } else {
            f64x2_pmin(a, b)
        }
    };
    // The greatest element is negative if all are, and the least if any is.
    let join_signs = |a, b| if MAX { v128_and(a, b) } else { v128_or(a, b) };
    let x = run.at.0[1].cast::<f64>();
    // SAFETY: it is only called with `WIDTH` elements of the run to go.
    let load = |at| unsafe { x.add(at).cast::<[v128; WIDTH / 2]>().read_unaligned() };
    // Starting with the last elements covers the ragged end. Seeing some twice does no harm.
    let last = load(run.len - WIDTH);
    let (mut best, mut sums, mut signs) = (last, last, last);
    for row in 0..run.len / WIDTH {
        for (lane, pair) in load(row * WIDTH).into_iter().enumerate() {
            best[lane] = choose(pair, best[lane]);
            sums[lane] = f64x2_add(sums[lane], pair);
            signs[lane] = join_signs(signs[lane], pair);
        }
    }
    let total = |[a, b, c, d]: [v128; 4], join: &dyn Fn(v128, v128) -> v128| {
        let pair = join(join(a, b), join(c, d));
        f64x2_extract_lane::<0>(join(pair, i64x2_shuffle::<1, 0>(pair, pair)))
    };
    let mut result = total(best, &choose).copysign(total(signs, &join_signs));
    // Opposite infinities poison the sum too.
    if total(sums, &|a, b| f64x2_add(a, b)).is_nan() {
        // SAFETY: every index is within the run.
        let mut elements = (0..run.len).map(|at| unsafe { x.add(at).read_unaligned() });
        result = elements.find(|value| value.is_nan()).unwrap_or(result);
    }
    // SAFETY: `out` has room for an element.
    unsafe { run.at.0[0].cast::<f64>().write_unaligned(result) };
}

/// The loop that reduces a line of an arithmetic type.
pub fn folding(fold: Fold, kind: Type, simd: Simd) -> LoopFn {
    match fold {
        Fold::Sum => with_number!(kind, T => simd.compile_wide::<Sum<T, Element>, _>()),
        Fold::Dot => with_number!(wrapping kind, T => simd.compile_wide::<Sum<T, Product>, _>()),
        #[cfg(target_feature = "simd128")]
        Fold::Min if kind == Type::F64 => extreme_f64::<false>,
        #[cfg(target_feature = "simd128")]
        Fold::Max if kind == Type::F64 => extreme_f64::<true>,
        Fold::Min => with_number!(kind, T => simd.compile::<Extreme<T, false>>()),
        Fold::Max => with_number!(kind, T => simd.compile::<Extreme<T, true>>()),
    }
}
