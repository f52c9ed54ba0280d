//! The inner loops that convert one element type to another.

use std::marker::PhantomData;

use super::element::{Type, with_number};
use super::half;
use super::machine::{InnerLoop, LoopFn, Simd};
use super::number::inlined;
use super::walk::Run;

/// A type that can be made from any exact value.
trait Target: Copy {
    fn from_i64(value: i64) -> Self;
    fn from_u64(value: u64) -> Self;
    fn from_f32(value: f32) -> Self;
    fn from_f64(value: f64) -> Self;
}

trait Convert<To>: Copy {
    fn convert(self) -> To;
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Bool(u8);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct F16(u16);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct BF16(u16);

/// An `f32` rounded to odd, on its way to a 16-bit float.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct Odd(f32);

/// Whether a cast from a float to an integer of so many bits is clamped by hand, because `as` is slow.
///
/// Every other target keeps `as`. On arm64 it is one instruction, and the clamp would be wrong: LLVM
/// compiles it to `fmaxnm`, which turns a signalling NaN into a quiet one instead of into the bound.
const fn clamps_by_hand(bits: u32) -> bool {
    cfg!(any(target_arch = "x86", target_arch = "x86_64"))
        || cfg!(target_family = "wasm") && bits < 32
}

/// What `as` does.
macro_rules! saturate {
    ($value:ident: $float:ty => $integer:ty) => {{
        let (low, high) = (<$integer>::MIN as $float, <$integer>::MAX as $float);
        if !clamps_by_hand(<$integer>::BITS) {
            $value as $integer
        } else if <$integer>::BITS == 64 {
            // There is no vector instruction for these, and a branch is well predicted.
            #[cold]
            #[inline(never)]
            fn rarely(value: $float) -> $integer {
                value as $integer
            }
            if $value >= low && $value < i64::MAX as $float {
                // SAFETY: the value is a number that both `i64` and the integer type hold.
                unsafe { $value.to_int_unchecked::<i64>() as $integer }
            } else {
                rarely($value)
            }
        } else {
            let number = if low < 0.0 && $value.is_nan() {
                0.0
            } else {
                $value
            };
            let number = if number > low { number } else { low };
            // Where the greatest integer is no float, `high` is one more than it.
            let exact = <$integer>::BITS <= <$float>::MANTISSA_DIGITS;
            let top = if exact {
                high
            } else {
                <$float>::from_bits(high.to_bits() - 1)
            };
            let clamped = if number < top { number } else { top };
            // SAFETY: `clamped` is a number between two that the integer type holds.
            let truncated = unsafe { clamped.to_int_unchecked() };
            if exact || number < high {
                truncated
            } else {
                <$integer>::MAX
            }
        }
    }};
}

macro_rules! integer_targets {
    ($($type:ty),*) => {$(
        impl Target for $type {
            inlined! {
                fn from_i64(value: i64) -> Self { value as Self }
                fn from_u64(value: u64) -> Self { value as Self }
                fn from_f32(value: f32) -> Self { saturate!(value: f32 => $type) }
                fn from_f64(value: f64) -> Self { saturate!(value: f64 => $type) }
            }
        }
    )*};
}

macro_rules! float_targets {
    ($($type:ty),*) => {$(
        impl Target for $type {
            inlined! {
                fn from_i64(value: i64) -> Self { value as Self }
                fn from_u64(value: u64) -> Self { value as Self }
                fn from_f32(value: f32) -> Self { value as Self }
                fn from_f64(value: f64) -> Self { value as Self }
            }
        }
    )*};
}

integer_targets!(i8, u8, i16, u16, i32, u32, i64, u64);
float_targets!(f32, f64);

impl Target for Bool {
    inlined! {
        fn from_i64(value: i64) -> Self { Self(u8::from(value != 0)) }
        fn from_u64(value: u64) -> Self { Self(u8::from(value != 0)) }
        fn from_f32(value: f32) -> Self { Self(u8::from(value != 0.0)) }
        fn from_f64(value: f64) -> Self { Self(u8::from(value != 0.0)) }
    }
}

impl Target for Odd {
    inlined! {
        fn from_i64(value: i64) -> Self {
            let magnitude = half::odd_f32_from_u64(value.unsigned_abs());
            Self(if value < 0 { -magnitude } else { magnitude })
        }
        fn from_u64(value: u64) -> Self { Self(half::odd_f32_from_u64(value)) }
        fn from_f32(value: f32) -> Self { Self(value) }
        fn from_f64(value: f64) -> Self { Self(half::odd_f32_from_f64(value)) }
    }
}

macro_rules! sources {
    ($($method:ident: $($type:ty),*;)*) => {$($(
        impl<To: Target> Convert<To> for $type {
            inlined! { fn convert(self) -> To { To::$method(self.into()) } }
        }
    )*)*};
}

sources! {
    from_i64: i8, i16, i32, i64;
    from_u64: u8, u16, u32, u64;
    from_f32: f32;
    from_f64: f64;
}

impl<To: Target> Convert<To> for Bool {
    inlined! { fn convert(self) -> To { To::from_u64(u64::from(self.0 != 0)) } }
}

macro_rules! halves {
    ($($type:ident: $widen:ident, $narrow:ident;)*) => {$(
        impl Convert<f32> for $type {
            inlined! { fn convert(self) -> f32 { half::$widen(self.0) } }
        }

        impl Convert<$type> for Odd {
            inlined! { fn convert(self) -> $type { $type(half::$narrow(self.0)) } }
        }
    )*};
}

halves! {
    F16: f32_from_f16, f16_from_f32;
    BF16: f32_from_bf16, bf16_from_f32;
}

/// Takes a contiguous `out` and `x`, whatever the run's strides say.
struct Cast<From, To>(PhantomData<(From, To)>);

impl<From: Convert<To>, To> InnerLoop for Cast<From, To> {
    #[inline(always)]
    unsafe fn run(run: &Run) {
        let (out, x) = (run.at.0[0].cast::<To>(), run.at.0[1].cast::<From>());
        for index in 0..run.len {
            // SAFETY: both are elements of the run.
            unsafe {
                let value = x.add(index).read_unaligned();
                out.add(index).write_unaligned(value.convert());
            }
        }
    }
}

fn to<To: Target>(from: Type, simd: Simd) -> LoopFn {
    match from {
        Type::Bool => simd.compile::<Cast<Bool, To>>(),
        _ => with_number!(from, From => simd.compile::<Cast<From, To>>()),
    }
}

/// The loop from one type to another, each of which is arithmetic or `bool`.
pub fn direct(from: Type, target: Type, simd: Simd) -> LoopFn {
    match (from, target) {
        (_, Type::Bool) => to::<Bool>(from, simd),
        (Type::F32, _) => with_number!(target, To => simd.compile::<Cast<f32, To>>()),
        (Type::F64, _) => with_number!(target, To => simd.compile::<Cast<f64, To>>()),
        _ => with_number!(wrapping target, To => to::<To>(from, simd)),
    }
}

/// The loop between two different types other than `raw`, or two loops with `f32` between them.
pub fn steps(from: Type, target: Type, simd: Simd) -> (LoopFn, Option<LoopFn>) {
    let widen = match from {
        Type::F16 => Some(simd.compile::<Cast<F16, f32>>()),
        Type::BF16 => Some(simd.compile::<Cast<BF16, f32>>()),
        _ => None,
    };
    let narrow = match target {
        Type::F16 => Some(simd.compile::<Cast<Odd, F16>>()),
        Type::BF16 => Some(simd.compile::<Cast<Odd, BF16>>()),
        _ => None,
    };
    match (widen, narrow) {
        (None, None) => (direct(from, target, simd), None),
        (Some(widen), None) if target == Type::F32 => (widen, None),
        (Some(widen), None) => (widen, Some(direct(Type::F32, target, simd))),
        (Some(widen), Some(_)) => (widen, narrow),
        (None, Some(narrow)) => match from {
            Type::F32 => (narrow, None),
            Type::I32 | Type::U32 | Type::I64 | Type::U64 | Type::F64 => {
                (to::<Odd>(from, simd), Some(narrow))
            }
            _ => (direct(from, Type::F32, simd), Some(narrow)),
        },
    }
}
