//! The contract's arithmetic on single elements.

/// The bytes that an inner loop takes at a time: a cache line.
pub const CHUNK: usize = super::cache::LINE;

pub trait Number: Copy {
    const ZERO: Self;
    const ALL_BITS: Self;
    const IS_FLOAT: bool;
    /// What sums of this type are kept in. Signed sums wrap just as unsigned ones do.
    type Sum: Number;
    /// [`CHUNK`] bytes of elements.
    type Chunk: Copy + AsRef<[Self]> + AsMut<[Self]>;

    fn chunk(element: impl FnMut(usize) -> Self) -> Self::Chunk;
    fn widen(self) -> Self::Sum;
    /// The bits that both have.
    fn and(self, other: Self) -> Self;
    fn add(self, other: Self) -> Self;
    fn subtract(self, other: Self) -> Self;
    fn multiply(self, other: Self) -> Self;
    fn divide(self, other: Self) -> Self;
    fn least(self, other: Self) -> Self;
    /// Reverses the order of all values. Doing so twice changes nothing.
    fn mirror(self) -> Self;

    #[inline(always)]
    fn greatest(self, other: Self) -> Self {
        self.mirror().least(other.mirror()).mirror()
    }
}

/// Defines methods that are always inlined, so that they take on the caller's instruction set.
macro_rules! inlined {
    ($($method:item)*) => { $(#[inline(always)] $method)* };
}

pub(super) use inlined;

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Number for $type {
            const ZERO: Self = 0;
            const ALL_BITS: Self = !0;
            const IS_FLOAT: bool = false;
            type Sum = u64;
            type Chunk = [Self; CHUNK / size_of::<Self>()];

            inlined! {
                fn chunk(element: impl FnMut(usize) -> Self) -> Self::Chunk { std::array::from_fn(element) }
                fn widen(self) -> u64 { self as u64 }
                fn and(self, other: Self) -> Self { self & other }
                fn add(self, other: Self) -> Self { self.wrapping_add(other) }
                fn subtract(self, other: Self) -> Self { self.wrapping_sub(other) }
                fn multiply(self, other: Self) -> Self { self.wrapping_mul(other) }
                fn least(self, other: Self) -> Self { self.min(other) }
                fn mirror(self) -> Self { !self }

                fn divide(self, other: Self) -> Self {
                    if other == 0 {
                        return 0;
                    }
                    let rounded_up = self.wrapping_rem(other) != 0 && (self ^ other) < Self::ZERO;
                    self.wrapping_div(other).wrapping_sub(rounded_up as Self)
                }
            }
        }
    )*};
}

macro_rules! floats {
    ($($type:ty),*) => {$(
        impl Number for $type {
            const ZERO: Self = 0.0;
            const ALL_BITS: Self = Self::from_bits(!0);
            const IS_FLOAT: bool = true;
            type Sum = Self;
            type Chunk = [Self; CHUNK / size_of::<Self>()];

            inlined! {
                fn chunk(element: impl FnMut(usize) -> Self) -> Self::Chunk { std::array::from_fn(element) }
                fn widen(self) -> Self { self }
                fn and(self, other: Self) -> Self { Self::from_bits(self.to_bits() & other.to_bits()) }
                fn add(self, other: Self) -> Self { self + other }
                fn subtract(self, other: Self) -> Self { self - other }
                fn multiply(self, other: Self) -> Self { self * other }
                fn divide(self, other: Self) -> Self { self / other }
                fn mirror(self) -> Self { -self }

                // Each choice is one vector instruction. They differ only for a NaN or for zeros
                // of opposite sign, and then the union of their bits is a NaN or -0, as it must be.
                fn least(self, other: Self) -> Self {
                    let one = if self < other { self } else { other };
                    let two = if other < self { other } else { self };
                    Self::from_bits(one.to_bits() | two.to_bits())
                }
            }
        }
    )*};
}

integers!(i8, u8, i16, u16, i32, u32, i64, u64);
floats!(f32, f64);

/// A function of two elements.
pub trait Operation<T> {
    /// Whether processors have a vector instruction for it.
    const VECTOR: bool = true;
    fn apply(x: T, y: T) -> T;
}

macro_rules! operations {
    ($($name:ident: $method:ident $(if $vector:expr)?),*) => {$(
        pub struct $name;

        impl<T: Number> Operation<T> for $name {
            $(const VECTOR: bool = $vector;)?
            inlined! { fn apply(x: T, y: T) -> T { x.$method(y) } }
        }
    )*};
}

operations! {
    Add: add,
    Subtract: subtract,
    Multiply: multiply,
    Divide: divide if T::IS_FLOAT,
    Min: least,
    Max: greatest
}
