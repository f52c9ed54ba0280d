//! What the host offers: an instruction set and, perhaps, threads. Neither changes a result.

use super::call::Call;
use super::walk::Run;

/// An inner loop, compiled for one element type and one instruction set.
pub type LoopFn<Work = Run> = unsafe fn(&Work);

/// An inner loop before an instruction set is chosen.
pub trait InnerLoop<Work = Run> {
    /// Implementations are `#[inline(always)]`, so that each caller compiles its own copy.
    ///
    /// # Safety
    ///
    /// Every element of the run must be valid memory, in the layout that the implementation states.
    unsafe fn run(run: &Work);
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Simd(Level);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
enum Level {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Simd {
    /// What the compilation target guarantees: SSE2, NEON or SIMD128.
    pub const PORTABLE: Self = Self(Level::Portable);

    /// The widest set that the kernels have loops for.
    #[inline]
    pub fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        {
            use std::arch::is_x86_feature_detected as has;
            // The processors that slow their clock for AVX-512 are those from before VBMI2.
            if has!("avx2") && has!("avx512f") && has!("avx512bw") && has!("avx512vbmi2") {
                return Self(Level::Avx512);
            }
            if has!("avx2") {
                return Self(Level::Avx2);
            }
        }
        Self::PORTABLE
    }

    /// The same processor without AVX-512.
    #[inline]
    pub fn narrow(self) -> Self {
        #[cfg(target_arch = "x86_64")]
        if self.0 == Level::Avx512 {
            return Self(Level::Avx2);
        }
        self
    }

    /// Compiles a loop for vectors of up to 32 bytes.
    #[inline]
    pub(super) fn compile<L: InnerLoop>(self) -> LoopFn {
        #[cfg(target_arch = "x86_64")]
        if self.0 >= Level::Avx2 {
            return with_avx2::<L, Run>;
        }
        L::run
    }

    /// Compiles a loop for AVX-512 too. That is one more copy, so it is for the loops that gain.
    #[inline]
    pub(super) fn compile_wide<L: InnerLoop<Work>, Work>(self) -> LoopFn<Work> {
        match self.0 {
            Level::Portable => L::run,
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => with_avx2::<L, Work>,
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => with_avx512::<L, Work>,
        }
    }
}

/// # Safety
///
/// As [`InnerLoop::run`], and the processor must have AVX2, which only `detect` claims.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
unsafe fn with_avx2<L: InnerLoop<Work>, Work>(run: &Work) {
    // SAFETY: passed on from the caller.
    unsafe { L::run(run) }
}

/// A compiler older than 1.89 cannot target AVX-512, and makes an AVX2 loop here.
///
/// # Safety
///
/// As [`InnerLoop::run`], and the processor must have these features, which only `detect` claims.
#[cfg(target_arch = "x86_64")]
#[rustversion::attr(since(1.89), target_feature(enable = "avx512f,avx512bw"))]
#[target_feature(enable = "avx2")]
unsafe fn with_avx512<L: InnerLoop<Work>, Work>(run: &Work) {
    // SAFETY: passed on from the caller.
    unsafe { L::run(run) }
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
