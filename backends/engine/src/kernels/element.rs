//! Element types as run-time values, and the way from one to generic code.

/// How an element is read. The order is that of the contract's codes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Type {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    F32,
    F64,
    F16,
    BF16,
    Bool,
    Raw,
}

impl Type {
    pub fn from_code(code: usize) -> Option<Self> {
        use Type::*;
        const ALL: [Type; 14] = [
            I8, U8, I16, U16, I32, U32, I64, U64, F32, F64, F16, BF16, Bool, Raw,
        ];
        ALL.get(code).copied()
    }

    /// The bytes in one element, or `None` if the operand decides.
    pub fn size(self) -> Option<usize> {
        match self {
            Self::I8 | Self::U8 | Self::Bool => Some(1),
            Self::I16 | Self::U16 | Self::F16 | Self::BF16 => Some(2),
            Self::I32 | Self::U32 | Self::F32 => Some(4),
            Self::I64 | Self::U64 | Self::F64 => Some(8),
            Self::Raw => None,
        }
    }

    pub fn is_integer(self) -> bool {
        self as u8 <= Self::U64 as u8
    }

    pub fn is_arithmetic(self) -> bool {
        self as u8 <= Self::F64 as u8
    }

    /// The type of a sum of these.
    pub fn widened(self) -> Self {
        match self {
            Self::I8 | Self::I16 | Self::I32 => Self::I64,
            Self::U8 | Self::U16 | Self::U32 => Self::U64,
            other => other,
        }
    }
}

/// Evaluates `$body` with `$name` standing for the Rust type of `$type`, which must be arithmetic.
///
/// With `wrapping` in front, signed integers are treated as unsigned. That gives the same bits for
/// wrapping arithmetic and spares a copy of each loop.
macro_rules! with_number {
    (wrapping $type:expr, $name:ident => $body:expr) => {
        with_number!(@match $type, $name, $body,
            I8 | U8: u8, I16 | U16: u16, I32 | U32: u32, I64 | U64: u64, F32: f32)
    };
    (@match $type:expr, $name:ident, $body:expr, $($($case:ident)|+: $rust:ty),+) => {
        match $type {
            $($($crate::kernels::element::Type::$case)|+ => {
                type $name = $rust;
                $body
            })+
            _ => {
                type $name = f64;
                $body
            }
        }
    };
    ($type:expr, $name:ident => $body:expr) => {
        with_number!(@match $type, $name, $body,
            I8: i8, U8: u8, I16: i16, U16: u16, I32: i32, U32: u32, I64: i64, U64: u64, F32: f32)
    };
}

pub(super) use with_number;
