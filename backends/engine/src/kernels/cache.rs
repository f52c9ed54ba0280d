//! Ways to spare the memory system on operands too large for the caches. None changes a result, and
//! they have an effect only on x86-64.

/// The bytes in a cache line. A vector that straddles two lines costs as much as two vectors.
pub const LINE: usize = 64;

/// A value that starts on the edge of a cache line.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Aligned<T>(pub T);

/// The bytes in a page of memory.
pub const PAGE: usize = 4096;

/// A line of elements with this many bytes outgrows the second-level cache, and repays [`prefetch`].
pub const FAR_BYTES: usize = 1 << 20;

/// An output with this many bytes would not stay in the last cache, and repays [`stream`].
pub const STREAM_BYTES: usize = 6 << 20;

/// Asks for a page that a forward walk from `at` will soon reach, so that its address is translated
/// by then. JavaScript's buffers seldom have huge pages. Call it once for each page: the processor
/// fetches the rest by itself, and asking for more lines, or for a nearer page, slows that down.
#[inline(always)]
pub fn prefetch<T>(at: *const T) {
    fetch(at.wrapping_byte_add(32 * PAGE));
}

/// Asks for the cache line at any address.
#[inline(always)]
pub fn fetch<T>(at: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is only a hint, which no address makes fault, and x86-64 always has it.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(at.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = at;
}

/// Writes a whole cache line without first reading it into the caches.
///
/// # Safety
///
/// `T` must be [`LINE`] bytes without padding, and `to` valid and aligned to as many. The thread
/// must call [`finish_streaming`] before anything else touches those bytes.
#[inline(always)]
pub unsafe fn stream<T>(to: *mut T, value: T) {
    #[cfg(target_arch = "x86_64")]
    for part in 0..LINE / 16 {
        use std::arch::x86_64::{__m128i, _mm_stream_si128};
        // SAFETY: passed on from the caller.
        unsafe {
            let bytes = (&raw const value)
                .cast::<__m128i>()
                .add(part)
                .read_unaligned();
            _mm_stream_si128(to.cast::<__m128i>().add(part), bytes);
        }
    }
    #[cfg(not(target_arch = "x86_64"))]
    // SAFETY: passed on from the caller.
    unsafe {
        to.write(value)
    };
}

/// Orders this thread's [`stream`]s before whatever it writes next.
#[inline(always)]
pub fn finish_streaming() {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: x86-64 always has this instruction.
    unsafe {
        std::arch::x86_64::_mm_sfence()
    };
}
