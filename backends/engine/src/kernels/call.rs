//! Turns untrusted numbers into a call whose every element is known to lie in its memory.

use super::element::Type;
use crate::solver::{self, MAX_RANK, Region, Verdict};

/// The most numbers that one call takes.
pub const CALL_LENGTH: usize = 3 + 3 * (5 + 2 * MAX_RANK);

const MAX_SAFE_INTEGER: f64 = 9_007_199_254_740_991.0;

/// How a call ended. The values are the contract's status codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The kernel ran.
    Done = 0,
    /// A code, shape, type or number breaks the contract.
    Invalid = -3,
    /// An operand covers a byte outside its memory.
    OutOfBounds = -4,
}

/// The buffer that an operand's offsets count from.
#[derive(Clone, Copy, Debug)]
pub struct Memory {
    /// Its first byte. May be null if `len` is zero.
    pub start: *mut u8,
    /// Its length in bytes.
    pub len: usize,
}

#[derive(Clone, Copy)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl BinaryOp {
    #[inline]
    pub fn from_code(code: usize) -> Option<Self> {
        [Self::Add, Self::Subtract, Self::Multiply, Self::Divide]
            .get(code)
            .copied()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fold {
    Sum,
    Min,
    Max,
    Dot,
}

#[derive(Clone, Copy)]
pub enum Kernel {
    Binary(BinaryOp),
    Copy,
    /// Along one axis, or over all of them.
    Reduce(Fold, Option<usize>),
}

/// An operand that lies inside its memory.
#[derive(Clone, Copy)]
pub struct Operand<'a> {
    pub first: *mut u8,
    pub kind: Type,
    pub size: usize,
    pub swapped: bool,
    pub count: usize,
    pub shape: &'a [f64],
    pub strides: &'a [f64],
}

#[inline(always)]
fn require(condition: bool) -> Result<(), Status> {
    condition.then_some(()).ok_or(Status::Invalid)
}

/// The safe integer that `value` is. The range test spares the slow saturating cast.
#[inline(always)]
fn integer(value: f64) -> Result<i64, Status> {
    require(value.abs() <= MAX_SAFE_INTEGER)?;
    // SAFETY: the value is finite, and fits.
    let whole = unsafe { value.to_int_unchecked::<i64>() };
    require(whole as f64 == value).map(|()| whole)
}

#[inline(always)]
fn count(value: f64) -> Result<usize, Status> {
    usize::try_from(integer(value)?).or(Err(Status::Invalid))
}

impl<'a> Operand<'a> {
    /// Reads one operand and moves `numbers` past it.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn read(numbers: &mut &'a [f64], memory: Memory) -> Result<Self, Status> {
        let (&[kind, swapped, offset, itemsize, rank], rest) =
            numbers.split_first_chunk().ok_or(Status::Invalid)?;
        let kind = Type::from_code(count(kind)?).ok_or(Status::Invalid)?;
        let (size, rank, start) = (count(itemsize)?, count(rank)?, count(offset)?);
        require(rank <= MAX_RANK && 2 * rank <= rest.len())?;
        require(kind.size().is_none_or(|expected| expected == size))?;
        let (shape, rest) = rest.split_at(rank);
        let (strides, rest) = rest.split_at(rank);
        *numbers = rest;

        // Doubles are exact up to 2^53. Each total moves one way only, so one that passes 2^53 and
        // rounds stays out of range.
        let (mut low, mut high, mut elements, mut empty) = (offset, offset + itemsize, 1.0, false);
        for (&length, &stride) in shape.iter().zip(strides) {
            require(integer(length)? >= 0 && integer(stride).is_ok())?;
            let reach = (length - 1.0) * stride;
            if reach < 0.0 {
                low += reach;
            } else {
                high += reach;
            }
            elements *= length;
            empty |= length == 0.0;
        }
        let count = if empty { 0 } else { count(elements)? };
        if count > 0
            && size > 0
            && (low < 0.0 || high > MAX_SAFE_INTEGER || high > memory.len as i64 as f64)
        {
            return Err(Status::OutOfBounds);
        }
        Ok(Self {
            first: memory.start.wrapping_add(start),
            kind,
            size,
            swapped: swapped != 0.0 && size > 1 && kind != Type::Raw,
            count,
            shape,
            strides,
        })
    }

    /// The stride along `axis`. A scalar stands still on every axis.
    #[inline(always)]
    pub fn stride(&self, axis: usize) -> isize {
        // SAFETY: `read` found every stride to be a safe integer.
        let whole = |stride: &f64| unsafe { stride.to_int_unchecked::<i64>() };
        self.strides.get(axis).map_or(0, whole) as isize
    }

    #[inline(always)]
    fn fits(&self, out: &Self) -> bool {
        self.shape.is_empty() || self.shape == out.shape
    }

    /// The bytes covered, by address, so that two objects over one block of memory compare rightly.
    fn region(&self) -> Region<'a> {
        Region {
            byte_offset: self.first.addr() as f64,
            shape: self.shape,
            byte_strides: self.strides,
            itemsize: self.size as f64,
        }
    }
}

/// A call that follows the contract, except perhaps by overlapping operands.
pub struct Call<'a> {
    pub kernel: Kernel,
    pub out: Operand<'a>,
    pub x: Operand<'a>,
    /// The second input, or `x` again.
    pub y: Operand<'a>,
}

impl<'a> Call<'a> {
    #[inline(always)]
    pub fn read(numbers: &'a [f64], memory: [Memory; 3]) -> Result<Self, Status> {
        let (&[code, op, axis], mut rest) = numbers.split_first_chunk().ok_or(Status::Invalid)?;
        let axis = (axis != -1.0).then(|| count(axis)).transpose()?;
        let kernel = match (count(code)?, count(op)?, axis) {
            (0, op, None) => Kernel::Binary(BinaryOp::from_code(op).ok_or(Status::Invalid)?),
            (1, 0, None) => Kernel::Copy,
            (2, 0, _) => Kernel::Reduce(Fold::Sum, axis),
            (2, 1, _) => Kernel::Reduce(Fold::Min, axis),
            (2, 2, _) => Kernel::Reduce(Fold::Max, axis),
            (3, 0, None) => Kernel::Reduce(Fold::Dot, None),
            _ => return Err(Status::Invalid),
        };
        let out = Operand::read(&mut rest, memory[0])?;
        let x = Operand::read(&mut rest, memory[1])?;
        let y = match kernel {
            Kernel::Binary(_) | Kernel::Reduce(Fold::Dot, _) => {
                Operand::read(&mut rest, memory[2])?
            }
            Kernel::Copy | Kernel::Reduce(Fold::Sum | Fold::Min | Fold::Max, _) => x,
        };
        let call = Self { kernel, out, x, y };
        require(call.types_agree() && call.shapes_agree())?;
        Ok(call)
    }

    #[inline(always)]
    fn types_agree(&self) -> bool {
        let Self { out, x, y, .. } = self;
        match self.kernel {
            Kernel::Copy if x.kind != Type::Raw => out.kind != Type::Raw,
            Kernel::Copy => out.kind == Type::Raw && out.size == x.size,
            Kernel::Reduce(Fold::Sum, _) => x.kind.is_arithmetic() && out.kind == x.kind.widened(),
            Kernel::Binary(_) | Kernel::Reduce(Fold::Min | Fold::Max | Fold::Dot, _) => {
                x.kind.is_arithmetic() && y.kind == x.kind && out.kind == x.kind
            }
        }
    }

    #[inline(always)]
    fn shapes_agree(&self) -> bool {
        let Self { out, x, y, .. } = self;
        let Kernel::Reduce(fold, axis) = self.kernel else {
            return x.fits(out) && y.fits(out);
        };
        let may_be_empty = matches!(fold, Fold::Sum | Fold::Dot);
        let Some(axis) = axis else {
            return out.shape.is_empty() && x.shape == y.shape && (may_be_empty || x.count > 0);
        };
        let Some((before, [terms, after @ ..])) = x.shape.split_at_checked(axis) else {
            return false;
        };
        before.iter().chain(after).eq(out.shape) && (may_be_empty || *terms > 0.0)
    }

    /// Whether threads that write different elements of `out` are sure not to race.
    pub fn is_race_free(&self) -> bool {
        const MAX_WORK: f64 = 1000.0;
        let out = self.out.region();
        let harmless = |input: &Operand| {
            let in_place = !matches!(self.kernel, Kernel::Reduce(..))
                && (input.first, input.size) == (self.out.first, self.out.size)
                && input.strides == self.out.strides;
            in_place || solver::overlap(&out, &input.region(), MAX_WORK) == Verdict::Disjoint
        };
        solver::self_overlap(&out, MAX_WORK) == Verdict::Disjoint
            && harmless(&self.x)
            && harmless(&self.y)
    }
}
