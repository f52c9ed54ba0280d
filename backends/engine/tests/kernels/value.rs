//! Exact values, and the contract's conversions done with integers so as to share nothing with the
//! engine's.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Int { signed: bool, size: usize },
    Float { exponent: u32, fraction: u32 },
    Bool,
}

const fn int(signed: bool, size: usize) -> Kind {
    Kind::Int { signed, size }
}

const fn float(exponent: u32, fraction: u32) -> Kind {
    Kind::Float { exponent, fraction }
}

pub const F32: Kind = float(8, 23);
pub const F64: Kind = float(11, 52);
pub const F16: Kind = float(5, 10);
pub const BF16: Kind = float(8, 7);
pub const I64: Kind = int(true, 8);

/// In the order of the contract's codes. The first ten are arithmetic.
pub const KINDS: [Kind; 13] = [
    int(true, 1),
    int(false, 1),
    int(true, 2),
    int(false, 2),
    int(true, 4),
    int(false, 4),
    I64,
    int(false, 8),
    F32,
    F64,
    F16,
    BF16,
    Kind::Bool,
];

#[derive(Clone, Copy, Debug)]
pub enum Value {
    Int(i128),
    Float(f64),
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (*self, *other) {
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => {
                a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
            }
            _ => false,
        }
    }
}

/// `value * 2^power`, exactly whenever the result is a double.
fn scale(value: f64, power: i32) -> f64 {
    let two_to = |power: i32| f64::from_bits(((1023 + power) as u64) << 52);
    value * two_to(power / 2) * two_to(power - power / 2)
}

/// `digits * 2^power` rounded to nearest, ties to even.
fn round(digits: u128, power: i32, exponent: u32, fraction: u32) -> f64 {
    let bias = (1 << (exponent - 1)) - 1;
    let top = digits.checked_ilog2().unwrap_or(0) as i32 + power;
    let dropped = (top.max(1 - bias) - fraction as i32 - power).clamp(0, 100);
    let (kept, rest) = (digits >> dropped, 2 * (digits % (1 << dropped)));
    let up = rest > 1 << dropped || rest == 1 << dropped && kept % 2 == 1;
    let value = scale((kept + u128::from(up)) as f64, power + dropped);
    if value >= scale(1.0, bias + 1) {
        f64::INFINITY
    } else {
        value
    }
}

impl Kind {
    pub fn size(self) -> usize {
        match self {
            Self::Int { size, .. } => size,
            Self::Float { exponent, fraction } => (1 + exponent + fraction) as usize / 8,
            Self::Bool => 1,
        }
    }

    pub fn decode(self, bits: u64) -> Value {
        let Self::Float { exponent, fraction } = self else {
            return self.convert(Value::Int(bits.into()));
        };
        let (all, bias) = ((1 << exponent) - 1, (1 << (exponent - 1)) - 1);
        let (field, digits) = ((bits >> fraction) as i32 & all, bits % (1 << fraction));
        let magnitude = match field {
            0 => scale(digits as f64, 1 - bias - fraction as i32),
            _ if field < all => scale(
                (digits + (1 << fraction)) as f64,
                field - bias - fraction as i32,
            ),
            _ if digits == 0 => f64::INFINITY,
            _ => f64::NAN,
        };
        let negative = (bits >> (exponent + fraction)) & 1 == 1;
        Value::Float(if negative { -magnitude } else { magnitude })
    }

    pub fn convert(self, value: Value) -> Value {
        match (self, value) {
            (Self::Bool, Value::Int(value)) => Value::Int((value != 0).into()),
            (Self::Bool, Value::Float(value)) => Value::Int((value != 0.0).into()),
            (Self::Int { signed, size }, _) => {
                let span = 1i128 << (8 * size);
                let least = if signed { -span / 2 } else { 0 };
                Value::Int(match value {
                    Value::Int(value) => value.wrapping_sub(least).rem_euclid(span) + least,
                    Value::Float(value) => (value as i128).clamp(least, least + span - 1),
                })
            }
            (Self::Float { exponent, fraction }, Value::Int(value)) => Value::Float(
                round(value.unsigned_abs(), 0, exponent, fraction).copysign(value as f64),
            ),
            (Self::Float { exponent, fraction }, Value::Float(value)) => {
                if self == F64 || !value.is_finite() {
                    return Value::Float(value);
                }
                let (field, digits) = (value.abs().to_bits() >> 52, value.to_bits() % (1 << 52));
                let digits = digits + (u64::from(field > 0) << 52);
                let power = field.max(1) as i32 - 1075;
                Value::Float(round(digits.into(), power, exponent, fraction).copysign(value))
            }
        }
    }

    /// Operation `op` of `binary`. Rounding a double to `float32` is harmless after these four.
    pub fn apply(self, op: usize, x: Value, y: Value) -> Value {
        self.convert(match (x, y) {
            (Value::Float(x), Value::Float(y)) => Value::Float([x + y, x - y, x * y, x / y][op]),
            (Value::Int(x), Value::Int(y)) => {
                let floor = (x * y.signum()).checked_div_euclid(y.abs()).unwrap_or(0);
                Value::Int([x + y, x - y, x.wrapping_mul(y), floor][op])
            }
            _ => unreachable!("operands have one kind"),
        })
    }
}
