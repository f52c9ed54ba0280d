//! The inner loop `out[i] = f(x[i], y[i])`, which also moves and byte-swaps elements.

use std::marker::PhantomData;
use std::mem::MaybeUninit;

use super::cache::{self, FAR_BYTES, LINE, STREAM_BYTES};
use super::call::{BinaryOp, Fold};
use super::element::{Type, with_number};
use super::machine::{InnerLoop, LoopFn, Simd};
use super::number::{Add, CHUNK, Divide, Max, Min, Multiply, Number, Operation, Subtract, inlined};
use super::walk::{Cursor, Run};

/// Strided inputs are gathered into chunks if the elements have at least this many bytes, and the
/// line at least this many elements.
const GATHER_SIZE: isize = 4;
const GATHER_LEN: usize = 2048;

/// Points each input of stride zero at a chunk filled with its one element, of `size` bytes.
///
/// # Safety
///
/// That element must be valid.
#[inline(never)]
unsafe fn repeat_scalars(
    mut at: Cursor,
    step: [isize; 3],
    size: usize,
    chunks: &mut [MaybeUninit<[u64; CHUNK / 8]>; 2],
) -> Cursor {
    for (k, chunk) in (1..3).zip(chunks).filter(|&(k, _)| step[k] == 0) {
        // SAFETY: the offset is within the element, since the size is a power of two.
        let word = std::array::from_fn(|byte| unsafe { at.0[k].add(byte & (size - 1)).read() });
        at.0[k] = chunk
            .write([u64::from_ne_bytes(word); CHUNK / 8])
            .as_mut_ptr()
            .cast();
    }
    at
}

/// Whether the contiguous `out` of a run starts a cache line, and lies clear of both inputs.
#[inline(never)]
fn can_stream(&Run { at, step, len }: &Run) -> bool {
    let [out, x, y] = [0, 1, 2].map(|k| {
        let (first, last) = (at.0[k].addr(), at.advance(step, len - 1).0[k].addr());
        first.min(last)..first.max(last) + step[0].unsigned_abs()
    });
    out.start % LINE == 0
        && [x, y]
            .iter()
            .all(|input| input.end <= out.start || out.end <= input.start)
}

/// Takes any strides. `out` may be exactly `x` or `y`.
struct Zip<T, O>(PhantomData<(T, O)>);

impl<T: Number, O: Operation<T>> Zip<T, O> {
    /// # Safety
    ///
    /// `len` elements of each operand must be valid.
    #[inline(always)]
    unsafe fn one_by_one(mut at: Cursor, step: [isize; 3], len: usize) {
        for _ in 0..len {
            let [out, x, y] = at.0.map(<*mut u8>::cast::<T>);
            // SAFETY: this is one of the caller's elements.
            unsafe { out.write_unaligned(O::apply(x.read_unaligned(), y.read_unaligned())) };
            at = at.advance(step, 1);
        }
    }

    /// Loading whole chunks before storing one lets the compiler use vectors without proving that
    /// the operands are apart, which in place they are not.
    ///
    /// # Safety
    ///
    /// A chunk of each input must be valid. Its elements are `step` apart if `GATHER`, and otherwise
    /// contiguous.
    #[inline(always)]
    unsafe fn chunk<const GATHER: bool>(at: Cursor, step: [isize; 3]) -> T::Chunk {
        // SAFETY: passed on from the caller.
        let read = |k: usize| unsafe {
            if GATHER {
                T::chunk(|index| at.advance(step, index).0[k].cast::<T>().read_unaligned())
            } else {
                at.0[k].cast::<T::Chunk>().read_unaligned()
            }
        };
        let (mut x, y) = (read(1), read(2));
        for (x, &y) in x.as_mut().iter_mut().zip(y.as_ref()) {
            *x = O::apply(*x, y);
        }
        x
    }

    /// # Safety
    ///
    /// `chunks` chunks of elements of each operand, at least one, must be valid. `out` must be
    /// contiguous. Unless `GATHER`, each input must be contiguous or of stride zero.
    #[inline(always)]
    unsafe fn by_chunks<const GATHER: bool>(mut at: Cursor, step: [isize; 3], chunks: usize) {
        let (bytes, width) = (chunks * CHUNK, CHUNK / size_of::<T>());
        let far = cfg!(target_arch = "x86_64") && bytes >= FAR_BYTES;
        let streams = far
            && bytes >= STREAM_BYTES
            && can_stream(&Run {
                at,
                step,
                len: chunks * width,
            });
        let mut repeated = [MaybeUninit::uninit(); 2];
        if !GATHER && (step[1] == 0 || step[2] == 0) {
            // SAFETY: there is at least one element.
            at = unsafe { repeat_scalars(at, step, size_of::<T>(), &mut repeated) };
        }
        let jump = [size_of::<T>() as isize, step[1], step[2]]
            .map(|step| step.wrapping_mul(width as isize));
        // A piece is a page of the operand that moves fastest, but long enough to repay a prefetch.
        let fastest = jump[1]
            .max(jump[2])
            .clamp(CHUNK as isize, 4 * CHUNK as isize) as usize;
        let mut left = chunks;
        while left > 0 {
            let mut piece = left;
            if far {
                at.0.into_iter().for_each(|at| cache::prefetch(at));
                piece = left.min(cache::PAGE / fastest);
            }
            // SAFETY: each chunk is one of the caller's, or one of `repeated`. A chunk that is
            // streamed is a whole cache line, and part of no input.
            unsafe {
                if streams {
                    for _ in 0..piece {
                        cache::stream(at.0[0].cast(), Self::chunk::<GATHER>(at, step));
                        at = at.advance(jump, 1);
                    }
                } else {
                    for _ in 0..piece {
                        at.0[0]
                            .cast::<T::Chunk>()
                            .write_unaligned(Self::chunk::<GATHER>(at, step));
                        at = at.advance(jump, 1);
                    }
                }
            }
            left -= piece;
        }
        if streams {
            cache::finish_streaming();
        }
    }
}

impl<T: Number, O: Operation<T>> InnerLoop for Zip<T, O> {
    #[inline(always)]
    unsafe fn run(run: &Run) {
        let &Run {
            mut at,
            step,
            mut len,
        } = run;
        let size = size_of::<T>() as isize;
        let width = CHUNK / size_of::<T>();
        let dense = |step| step == size || step == 0;
        let dense = dense(step[1]) && dense(step[2]);
        let gather = cfg!(target_arch = "x86_64") && size >= GATHER_SIZE && len >= GATHER_LEN;
        if O::VECTOR && len >= width && step[0] == size && (dense || gather) {
            let align = cfg!(not(target_family = "wasm")) && len >= 16 * width;
            let head = usize::from(align) * (at.0[0].addr().wrapping_neg() % LINE) / size_of::<T>();
            let chunks = (len - head) / width;
            // SAFETY: the head and the chunks after it are within the run.
            unsafe {
                Self::one_by_one(at, step, head);
                if gather && !dense {
                    Self::by_chunks::<true>(at.advance(step, head), step, chunks);
                } else {
                    Self::by_chunks::<false>(at.advance(step, head), step, chunks);
                }
            }
            at = at.advance(step, head + chunks * width);
            len -= head + chunks * width;
        }
        // SAFETY: this is the rest of the run.
        unsafe { Self::one_by_one(at, step, len) };
    }
}

/// The loop for an arithmetic operation on an arithmetic type.
#[inline]
pub fn arithmetic(op: BinaryOp, kind: Type, simd: Simd) -> LoopFn {
    match op {
        BinaryOp::Add => with_number!(wrapping kind, T => simd.compile::<Zip<T, Add>>()),
        BinaryOp::Subtract => with_number!(wrapping kind, T => simd.compile::<Zip<T, Subtract>>()),
        BinaryOp::Multiply => with_number!(wrapping kind, T => simd.compile::<Zip<T, Multiply>>()),
        BinaryOp::Divide => with_number!(kind, T => simd.compile::<Zip<T, Divide>>()),
    }
}

/// The loop that combines two lines of partial results, of an arithmetic type.
pub fn combining(fold: Fold, kind: Type, simd: Simd) -> LoopFn {
    match fold {
        Fold::Sum | Fold::Dot => arithmetic(BinaryOp::Add, kind, simd),
        Fold::Min => with_number!(kind, T => simd.compile::<Zip<T, Min>>()),
        Fold::Max => with_number!(kind, T => simd.compile::<Zip<T, Max>>()),
    }
}

/// Gives its first argument, with the bytes reversed if `SWAP`.
struct Move<const SWAP: bool>;

macro_rules! moves {
    ($($type:ty),*) => {$(
        impl<const SWAP: bool> Operation<$type> for Move<SWAP> {
            inlined! {
                fn apply(x: $type, _: $type) -> $type { if SWAP { x.swap_bytes() } else { x } }
            }
        }
    )*};
}

moves!(u8, u16, u32, u64);

/// The loop that moves elements of 1, 2, 4 or 8 bytes, given a [`Run::unary`].
pub fn moving(size: usize, swap: bool, simd: Simd) -> LoopFn {
    match (size, swap) {
        (2, false) => simd.compile::<Zip<u16, Move<false>>>(),
        (2, true) => simd.compile::<Zip<u16, Move<true>>>(),
        (4, false) => simd.compile::<Zip<u32, Move<false>>>(),
        (4, true) => simd.compile::<Zip<u32, Move<true>>>(),
        (8, false) => simd.compile::<Zip<u64, Move<false>>>(),
        (8, true) => simd.compile::<Zip<u64, Move<true>>>(),
        _ => simd.compile::<Zip<u8, Move<false>>>(),
    }
}
