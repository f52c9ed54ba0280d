//! Euclid's algorithm in two forms. Each takes its cost off `work`, the steps left.

/// The largest integer that JavaScript holds exactly, along with its neighbours.
pub(super) const MAX_SAFE: i64 = (1 << 53) - 1;

/// Stands for "more steps than any region has room for".
const NEVER: i64 = MAX_SAFE + 1;

/// `x / m` rounded down, for `x >= 0`. Many processors divide 32 bits several times faster than 64.
pub(super) fn quotient(x: i64, m: i64) -> i64 {
    if (x | m) >> 32 == 0 {
        i64::from(x as u32 / m as u32)
    } else {
        x / m
    }
}

/// `x` modulo `m`, for `x >= -m`.
pub(super) fn modulo(x: i64, m: i64) -> i64 {
    if x < 0 { x + m } else { x - quotient(x, m) * m }
}

/// The greatest common divisor, at one step for each division.
pub(super) fn gcd(mut x: i64, mut y: i64, work: &mut i64) -> i64 {
    while y > 0 {
        *work -= 1;
        (x, y) = (y, modulo(x, y));
    }
    x
}

/// The least `k >= 0` with `(start + k * step) mod m <= width`, for `0 <= start < m`. It may be
/// `NEVER` instead if `k * step` would pass 2^53, and is if there is no such `k`.
pub(super) fn first_hit(start: i64, step: i64, m: i64, width: i64, work: &mut i64) -> i64 {
    if start <= width {
        return 0;
    }
    *work -= 2;
    let step = modulo(step, m);
    if step == 0 {
        return NEVER;
    }
    // Counting the laps round `m` before the hit is the same problem, with `step` as the modulus.
    let gap = m - start;
    let laps = first_hit(modulo(gap + width, step), m, step, width, work);
    let distance = m.saturating_mul(laps).saturating_add(gap);
    if distance > MAX_SAFE {
        NEVER
    } else {
        quotient(distance + step - 1, step)
    }
}
