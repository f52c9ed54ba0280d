//! The 16-bit floats, and rounding to odd.
//!
//! Rounding to odd truncates, then sets the last bit if anything was lost. A value rounded that way
//! to a format at least two bits wider than the final one rounds to nearest exactly as the original
//! would. So every type reaches the 16-bit floats through `f32`, with the effect of one rounding.

/// The difference between the exponent biases of `f32` and float16, in place.
const REBIAS: u32 = (127 - 15) << 23;

#[inline(always)]
pub fn f32_from_f16(half: u16) -> f32 {
    let magnitude = u32::from(half & 0x7fff);
    let bits = match magnitude {
        0..0x400 => (magnitude as i32 as f32 / 16_777_216.0).to_bits(),
        0x400..0x7c00 => (magnitude << 13) + REBIAS,
        _ => (magnitude << 13) | f32::INFINITY.to_bits(),
    };
    f32::from_bits(bits | u32::from(half & 0x8000) << 16)
}

#[inline(always)]
pub fn f16_from_f32(value: f32) -> u16 {
    const SMALLEST_NORMAL: f32 = 1.0 / 16_384.0;
    let magnitude = value.abs();
    let half = if magnitude < SMALLEST_NORMAL {
        // The last place of 0.5 is worth one subnormal step, so the addition does the rounding.
        (magnitude + 0.5).to_bits().wrapping_sub(0.5f32.to_bits())
    } else if magnitude < 65_536.0 {
        shift_to_nearest(magnitude.to_bits().wrapping_sub(REBIAS), 13)
    } else if value.is_nan() {
        0x7e00
    } else {
        0x7c00
    };
    (half | (value.to_bits() >> 16) & 0x8000) as u16
}

#[inline(always)]
pub fn f32_from_bf16(half: u16) -> f32 {
    f32::from_bits(u32::from(half) << 16)
}

#[inline(always)]
pub fn bf16_from_f32(value: f32) -> u16 {
    if value.is_nan() {
        0x7fc0
    } else {
        shift_to_nearest(value.to_bits(), 16) as u16
    }
}

/// Drops low bits, ties to even. A carry into the exponent is the right result, infinity included.
#[inline(always)]
fn shift_to_nearest(bits: u32, shift: u32) -> u32 {
    bits.wrapping_add((1 << (shift - 1)) - 1 + ((bits >> shift) & 1)) >> shift
}

#[inline(always)]
pub fn odd_f32_from_f64(value: f64) -> f32 {
    let nearest = value as f32;
    let (back, exact) = (f64::from(nearest).abs(), value.abs());
    let (over, under) = (back > exact, back < exact);
    f32::from_bits(nearest.to_bits().wrapping_sub(u32::from(over)) | u32::from(over | under))
}

#[inline(always)]
pub fn odd_f32_from_u64(value: u64) -> f32 {
    // A double has room for the top 53 of the 64 bits.
    const LOW: u64 = (1 << 11) - 1;
    let fitting = if value >> 53 == 0 || value & LOW == 0 {
        value
    } else {
        (value & !LOW) | (LOW + 1)
    };
    odd_f32_from_f64(fitting as f64)
}
