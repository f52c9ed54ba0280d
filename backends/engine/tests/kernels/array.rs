//! Arrays in awkward layouts, and the way to run a kernel on them.

use arrayborrow_engine::kernels::{self, Machine, Memory, Simd, Status, Threads};

use crate::value::{F32, F64, KINDS, Kind, Value};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.next() % limit as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Bits that favour zeros, extremes, infinities, NaNs, subnormals and ties.
    pub fn wild(&mut self, kind: Kind) -> u64 {
        let width = 8 * kind.size();
        let (a, b) = (1u64 << self.below(width), 1u64 << self.below(width));
        let sign = (self.next() & 1) << (width - 1);
        let bits = match (self.below(8), kind) {
            (0, _) => sign,
            (1, _) => sign ^ u64::MAX,
            (2, _) => (a | b).wrapping_add(self.pick(&[0, 1, u64::MAX])),
            (3, _) => sign ^ a.wrapping_neg(),
            (4, _) => self.next() >> self.below(64),
            (5 | 6, Kind::Float { exponent, fraction }) => {
                let field = ((1 << (exponent - 1)) + self.below(100) as u64).wrapping_sub(30);
                let digits = (a | b).wrapping_add(self.pick(&[0, 1, u64::MAX])) % (1 << fraction);
                sign | field << fraction | self.pick(&[0, digits, digits])
            }
            _ => self.next(),
        };
        bits & (u64::MAX >> (64 - width))
    }

    /// Finite floats whose sum depends on its order, or wild integers.
    pub fn tame(&mut self, kind: Kind) -> u64 {
        let value = self.next() as i64 as f64 / (1u64 << (50 + self.below(12))) as f64;
        match kind {
            F32 => (value as f32).to_bits().into(),
            F64 => value.to_bits(),
            _ => self.wild(kind),
        }
    }
}

#[derive(Clone)]
pub struct Array {
    pub bytes: Vec<u8>,
    pub kind: Kind,
    pub swapped: bool,
    pub offset: isize,
    pub shape: Vec<usize>,
    pub strides: Vec<isize>,
}

/// What fills the bytes that belong to no element.
const GAP: u8 = 0xa5;

impl Array {
    /// An array that is plain half the time, and otherwise permuted, gapped, flipped or swapped.
    pub fn new(random: &mut Random, kind: Kind, shape: &[usize]) -> Self {
        let odd = random.below(2) == 0;
        let mut chance = |one_in| if odd { random.below(one_in) } else { 0 };
        let (mut axes, mut strides): (Vec<_>, _) =
            ((0..shape.len()).rev().collect(), vec![0; shape.len()]);
        let (mut offset, mut span) = (0, kind.size());
        while !axes.is_empty() {
            let axis = axes.remove(chance(axes.len()));
            span += [0, 0, kind.size(), 3][chance(4)];
            strides[axis] = span as isize;
            if chance(4) == 3 {
                strides[axis] *= -1;
                offset += shape[axis].saturating_sub(1) * span;
            }
            span *= shape[axis].max(1);
        }
        let (margin, swapped) = (chance(9), chance(3) == 2);
        let (bytes, offset) = (vec![GAP; margin + span], (margin + offset) as isize);
        Self {
            bytes,
            kind,
            swapped,
            offset,
            shape: shape.to_vec(),
            strides,
        }
    }

    /// A dense array in the host's byte order, with its axes in memory from `innermost` outward.
    pub fn dense(kind: Kind, shape: &[usize], innermost: &[usize], margin: usize) -> Self {
        let (mut strides, mut span) = (vec![0; shape.len()], kind.size());
        for &axis in innermost {
            strides[axis] = span as isize;
            span *= shape[axis];
        }
        Self {
            bytes: vec![GAP; margin + span],
            kind,
            swapped: false,
            offset: margin as isize,
            shape: shape.to_vec(),
            strides,
        }
    }

    pub fn filled(mut self, mut bits: impl FnMut() -> u64) -> Self {
        let size = self.kind.size();
        for at in self.offsets() {
            let element = &mut self.bytes[at..at + size];
            element.copy_from_slice(&bits().to_le_bytes()[..size]);
            if self.swapped != cfg!(target_endian = "big") {
                element.reverse();
            }
        }
        self
    }

    fn offsets(&self) -> Vec<usize> {
        let mut offsets = vec![self.offset as usize];
        for (&len, &stride) in self.shape.iter().zip(&self.strides) {
            let line =
                |at: usize| (0..len).map(move |i| at.wrapping_add_signed(i as isize * stride));
            offsets = offsets.into_iter().flat_map(line).collect();
        }
        offsets
    }

    /// The bits of each element, in logical order.
    pub fn bits(&self) -> Vec<u64> {
        let join = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let read = |at: usize| {
            let element = self.bytes[at..at + self.kind.size()].iter();
            match self.swapped != cfg!(target_endian = "big") {
                true => element.fold(0, join),
                false => element.rev().fold(0, join),
            }
        };
        self.offsets().into_iter().map(read).collect()
    }

    pub fn values(&self) -> Vec<Value> {
        self.bits()
            .into_iter()
            .map(|bits| self.kind.decode(bits))
            .collect()
    }

    pub fn pack(&self) -> Vec<f64> {
        let code = KINDS.iter().position(|&kind| kind == self.kind).unwrap();
        let head = [
            code,
            self.swapped.into(),
            self.offset as usize,
            self.kind.size(),
            self.shape.len(),
        ];
        let counts = head.iter().chain(&self.shape).map(|&count| count as f64);
        counts
            .chain(self.strides.iter().map(|&stride| stride as f64))
            .collect()
    }

    pub fn memory(&mut self) -> Memory {
        Memory {
            start: self.bytes.as_mut_ptr(),
            len: self.bytes.len(),
        }
    }
}

/// Runs the parts on real threads, the last part first.
pub struct Backwards(pub usize);

impl Threads for Backwards {
    fn count(&self) -> usize {
        self.0
    }

    fn run(&self, parts: usize, task: &(dyn Fn(usize) + Sync)) {
        std::thread::scope(|scope| {
            for part in (0..parts).rev() {
                scope.spawn(move || task(part));
            }
        });
    }
}

pub fn machines() -> [Machine<'static>; 4] {
    let machine = |simd, threads| Machine { simd, threads };
    [
        machine(Simd::PORTABLE, None),
        machine(Simd::detect().narrow(), None),
        machine(Simd::detect(), None),
        machine(Simd::detect(), Some(&Backwards(3))),
    ]
}

/// Asserts that on every machine the call `[kernel, op, axis]` gives `expected` and leaves the gaps in
/// `out` alone. Without `x`, it works in place. Returns the last `out`.
#[track_caller]
pub fn check(
    codes: [f64; 3],
    out: &Array,
    x: Option<&Array>,
    y: &Array,
    expected: &[Value],
) -> Array {
    let numbers = [
        codes.to_vec(),
        out.pack(),
        x.unwrap_or(out).pack(),
        y.pack(),
    ]
    .concat();
    let results = machines().map(|machine| {
        let (mut out, mut x, mut y) = (out.clone(), x.cloned(), y.clone());
        let target = out.memory();
        let memory = [target, x.as_mut().map_or(target, Array::memory), y.memory()];
        // SAFETY: the memory is that of vectors which nothing else uses meanwhile.
        let status = unsafe { kernels::run(&numbers, memory, machine) };
        assert_eq!(status, Status::Done, "{numbers:?}");
        let values = out.values();
        assert_eq!(values.len(), expected.len());
        for (index, (value, expected)) in values.iter().zip(expected).enumerate() {
            assert_eq!(
                value, expected,
                "element {index} of {numbers:?} on {:?}",
                machine.simd
            );
        }
        let blanked = out.clone().filled(|| u64::from_le_bytes([GAP; 8]));
        assert!(
            blanked.bytes.iter().all(|&byte| byte == GAP),
            "a gap changed: {numbers:?}"
        );
        out
    });
    let [.., last] = results;
    last
}
