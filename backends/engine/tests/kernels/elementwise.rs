use arrayborrow_engine::kernels::{self, Memory, Status};

use crate::array::{Array, Random, check, machines};
use crate::value::{BF16, F16, F32, F64, I64, KINDS, Kind, Value};

const COPY: [f64; 3] = [1.0, 0.0, -1.0];

/// Around the sizes of a chunk and a buffer, and in the shapes that are walked in strips.
const SHAPES: [&[usize]; 14] = [
    &[],
    &[0],
    &[3, 0],
    &[1],
    &[7],
    &[8],
    &[63],
    &[65],
    &[513],
    &[1100],
    &[300, 3],
    &[40, 35],
    &[2, 1, 9, 17],
    &[5, 4, 3, 2],
];

fn wild(random: &mut Random, kind: Kind, shape: &[usize]) -> Array {
    Array::new(random, kind, shape).filled(|| random.wild(kind))
}

/// An input that may be a scalar, or broadcast along an axis.
fn input(random: &mut Random, kind: Kind, shape: &[usize]) -> Array {
    match random.below(6) {
        0 => wild(random, kind, &[]),
        1 if !shape.is_empty() => {
            let mut array = wild(random, kind, shape);
            array.strides[random.below(shape.len())] = 0;
            array
        }
        _ => wild(random, kind, shape),
    }
}

fn check_binary(random: &mut Random, op: usize, kind: Kind, shape: &[usize]) {
    let (out, y) = (wild(random, kind, shape), input(random, kind, shape));
    let x = (random.below(3) > 0).then(|| input(random, kind, shape));
    check_binary_on(op, &out, x.as_ref(), &y);
}

/// Without `x`, it works in place.
pub fn check_binary_on(op: usize, out: &Array, x: Option<&Array>, y: &Array) {
    let (kind, left, right) = (out.kind, x.unwrap_or(out).values(), y.values());
    let expected: Vec<_> = (0..out.shape.iter().product())
        .map(|i| kind.apply(op, left[i % left.len()], right[i % right.len()]))
        .collect();
    check([0.0, op as f64, -1.0], out, x, y, &expected);
}

pub fn check_copy(random: &mut Random, source: &Array, kind: Kind, shape: &[usize]) -> Array {
    let converted = source.values().into_iter().map(|value| kind.convert(value));
    let expected: Vec<_> = converted.cycle().take(shape.iter().product()).collect();
    check(
        COPY,
        &Array::new(random, kind, shape),
        Some(source),
        source,
        &expected,
    )
}

#[test]
fn arithmetic_is_right_for_every_type_and_layout() {
    let random = &mut Random(1);
    for &kind in &KINDS[..10] {
        for op in 0..4 {
            for shape in SHAPES.iter().chain(&SHAPES) {
                check_binary(random, op, kind, shape);
            }
        }
    }
}

#[test]
fn every_cast_rounds_once_or_saturates() {
    let random = &mut Random(2);
    for from in KINDS {
        for to in KINDS {
            for shape in [&[1500][..], random.pick(&SHAPES), random.pick(&SHAPES)] {
                let source = input(random, from, shape);
                check_copy(random, &source, to, shape);
            }
        }
    }
}

#[test]
fn values_just_off_a_tie_are_not_rounded_twice() {
    let random = &mut Random(3);
    let two_to = |power| 2f64.powi(power);
    for (from, bits, to, expected) in [
        (I64, (1 << 60) + (1 << 36) + 1, F32, two_to(60) + two_to(37)),
        (
            I64,
            (1 << 60) + (1 << 52) + 1,
            BF16,
            two_to(60) + two_to(53),
        ),
        (
            KINDS[4],
            (1 << 30) + (1 << 22) + 1,
            BF16,
            two_to(30) + two_to(23),
        ),
        (
            F64,
            (1.0 + two_to(-11)).to_bits() + 1,
            F16,
            1.0 + two_to(-10),
        ),
        (F64, 65520f64.to_bits() - 1, F16, 65504.0),
        (F64, two_to(-25).to_bits() + 1, F16, two_to(-24)),
    ] {
        let source = Array::new(random, from, &[40]).filled(|| bits);
        let out = check_copy(random, &source, to, &[40]);
        assert_eq!(out.values()[0], Value::Float(expected));
    }
}

#[test]
fn every_16_bit_float_widens_exactly_and_comes_back() {
    let random = &mut Random(4);
    for kind in [F16, BF16] {
        let mut patterns = 0..;
        let all = Array::new(random, kind, &[1 << 16]).filled(|| patterns.next().unwrap());
        let wide = check_copy(random, &all, F32, &all.shape);
        assert!(check_copy(random, &wide, kind, &all.shape).values() == all.values());
    }
}

#[test]
fn a_copy_to_the_same_type_keeps_every_bit() {
    let random = &mut Random(5);
    for kind in KINDS {
        for shape in SHAPES {
            let source = wild(random, kind, shape);
            assert_eq!(
                check_copy(random, &source, kind, shape).bits(),
                source.bits()
            );
        }
    }
}

#[test]
fn raw_elements_of_any_size_are_copied_and_filled() {
    let random = &mut Random(6);
    for size in [0, 1, 2, 3, 5, 6, 8, 12, 16, 24, 33, 40, 100] {
        for (to_step, from_step) in [(size, size), (size + 1, size), (size, 2 * size), (size, 0)] {
            let len = 600;
            let mut source: Vec<_> = (0..2 * len * size).map(|_| random.next() as u8).collect();
            let mut expected = vec![0; len * to_step];
            for i in 0..len {
                expected[i * to_step..][..size].copy_from_slice(&source[i * from_step..][..size]);
            }
            // The first says that it is swapped, which `raw` ignores.
            let operands = [
                13, 1, 0, size, 1, len, to_step, 13, 0, 0, size, 1, len, from_step,
            ];
            let numbers = [&COPY[..], &operands.map(|count| count as f64)].concat();
            for machine in machines() {
                let mut out = vec![0; expected.len()];
                let [to, from] = [&mut out, &mut source].map(|bytes| Memory {
                    start: bytes.as_mut_ptr(),
                    len: bytes.len(),
                });
                // SAFETY: the memory is that of vectors which nothing else uses meanwhile.
                let status = unsafe { kernels::run(&numbers, [to, from, from], machine) };
                assert_eq!((status, &out), (Status::Done, &expected), "{numbers:?}");
            }
        }
    }
}

#[test]
fn calls_large_enough_for_threads_give_the_same_results() {
    let random = &mut Random(7);
    for shape in [&[150_001][..], &[3, 50_001], &[401, 377]] {
        check_binary(random, 1, F64, shape);
        let source = wild(random, I64, shape);
        check_copy(random, &source, F64, shape);
    }
}

#[test]
fn an_output_too_large_for_the_caches_is_right_to_both_ends() {
    let len = (6 << 20) / 8 + 77;
    let mut x: Vec<_> = (0..2 * len as u64).collect();
    let memory = |words: &mut [u64]| Memory {
        start: words.as_mut_ptr().cast(),
        len: size_of_val(words),
    };
    let operand = |step: usize| [7, 0, 0, 8, 1, len, 8 * step].map(|count| count as f64);
    let cases = machines()
        .into_iter()
        .flat_map(|machine| [(machine, 1), (machine, 2)]);
    for (margin, (machine, step)) in (1..).zip(cases) {
        let multiply = [
            &[0.0, 2.0, -1.0][..],
            &operand(1),
            &operand(1),
            &operand(step),
        ]
        .concat();
        let mut out = vec![1; margin + len + 8];
        let (to, from) = (memory(&mut out[margin..]), memory(&mut x));
        // SAFETY: the memory is that of vectors which nothing else uses meanwhile.
        let status = unsafe { kernels::run(&multiply, [to, from, from], machine) };
        assert_eq!(status, Status::Done);
        let expected = [
            vec![1; margin],
            (0..len).map(|i| x[i] * x[i * step]).collect(),
            vec![1; 8],
        ]
        .concat();
        assert!(out == expected, "on {:?}", machine.simd);
    }
}

/// A vector in the host's byte order whose elements are `stride` bytes apart.
fn spaced(random: &mut Random, kind: Kind, len: usize, stride: isize) -> Array {
    let (margin, span) = (random.below(64), (len - 1) * stride.unsigned_abs());
    let mut array = Array::dense(kind, &[len], &[0], margin + span);
    array.offset = (margin + if stride < 0 { span } else { 0 }) as isize;
    array.strides[0] = stride;
    array.filled(|| random.wild(kind))
}

#[test]
fn long_strided_inputs_are_gathered_in_order() {
    let random = &mut Random(8);
    for &kind in KINDS[..10].iter().filter(|kind| kind.size() >= 4) {
        let size = kind.size() as isize;
        let strides = [2 * size, -size, size + 3, -5 * size, size, 0];
        for op in 0..4 {
            for stride in strides {
                let (len, other) = (2048 + random.below(40), random.pick(&strides));
                let [out, x, y] = [size, other, stride].map(|by| spaced(random, kind, len, by));
                check_binary_on(op, &out, Some(&x), &y);
                check_binary_on(op, &out, None, &y);
                check(COPY, &out, Some(&y), &y, &y.values());
            }
        }
    }
}
