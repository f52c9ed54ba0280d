//! What the host offers: an instruction set and, perhaps, threads. Neither changes a result.

use super::call::Call;
use super::walk::Run;

/// An inner loop, compiled for one element type and one instruction set.
pub type LoopFn = unsafe fn(&Run);

/// An inner loop before an instruction set is chosen.
pub trait InnerLoop {
    /// Implementations are `#[inline(always)]`, so that each caller compiles its own copy.
    ///
    /// # Safety
    ///
    /// Every element of the run must be valid memory, in the layout that the implementation states.
    unsafe fn run(run: &Run);
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Simd {
    avx2: bool,
}

impl Simd {
    /// What the compilation target guarantees: SSE2, NEON or SIMD128.
    pub const PORTABLE: Self = Self { avx2: false };

    /// The widest set that the kernels have loops for.
    #[inline]
    pub fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        if std::arch::is_x86_feature_detected!("avx2") {
            return Self { avx2: true };
        }
        Self::PORTABLE
    }

    #[inline]
    pub(super) fn compile<L: InnerLoop>(self) -> LoopFn {
        #[cfg(target_arch = "x86_64")]
        if self.avx2 {
            /// # Safety
            ///
            /// As [`InnerLoop::run`], and the processor must have AVX2, which only `detect` claims.
            #[target_feature(enable = "avx2")]
            unsafe fn with_avx2<L: InnerLoop>(run: &Run) {
                // SAFETY: passed on from the caller.
                unsafe { L::run(run) }
            }
            return with_avx2::<L>;
        }
        L::run
    }
}

/// Asks for the memory that a forward walk from `at` will reach a little later. The processor's own
/// prefetcher stops at the end of each page, and JavaScript's buffers seldom have huge pages.
#[inline(always)]
pub fn prefetch<T>(at: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is only a hint, which no address makes fault, and x86-64 always has it.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(at.wrapping_byte_add(1536).cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = at;
}

/// A way to use more than the calling thread.
pub trait Threads: Sync {
    /// How many threads there are, the caller's included.
    fn count(&self) -> usize;

    /// Calls `task` once with each number below `parts`, in any order and on any threads, and
    /// returns when all those calls have.
    fn run(&self, parts: usize, task: &(dyn Fn(usize) + Sync));
}

/// The resources that one call may use.
#[derive(Clone, Copy)]
pub struct Machine<'a> {
    /// The instruction set.
    pub simd: Simd,
    /// The threads, used only for a call large enough to repay waking them.
    pub threads: Option<&'a dyn Threads>,
}

/// The most parts that a call is cut into.
pub const MAX_PARTS: usize = 256;

/// The least work, in bytes read and written, that is shared between threads. Below it, waking a
/// thread and moving the operands to its cache costs more than the thread saves.
const PARALLEL_BYTES: usize = 2 << 20;

/// The least work in one part.
const PART_BYTES: usize = 256 << 10;

impl<'a> Machine<'a> {
    /// The threads for a call that costs as much as moving `bytes`, and how many parts to cut it into.
    #[inline]
    pub(super) fn share(self, call: &Call, bytes: usize) -> Option<(&'a dyn Threads, usize)> {
        if cfg!(target_family = "wasm") || bytes < PARALLEL_BYTES {
            return None;
        }
        let threads = self.threads?;
        let count = threads.count();
        // Several parts each, so that a thread that starts late or is interrupted holds nobody up.
        let parts = (bytes / PART_BYTES).min(count.saturating_mul(8));
        (count > 1 && call.is_race_free()).then_some((threads, parts.min(MAX_PARTS)))
    }
}
