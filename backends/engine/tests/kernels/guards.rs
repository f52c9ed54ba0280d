use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use arrayborrow_engine::kernels::{self, Machine, Memory, Simd, Status, Threads};

use crate::array::{Array, Random, machines};
use crate::value::{F64, KINDS};

/// Runs a call whose operands all lie in `bytes`.
fn run(numbers: &[f64], bytes: &mut [u8], machine: Machine) -> Status {
    let memory = Memory {
        start: bytes.as_mut_ptr(),
        len: bytes.len(),
    };
    // SAFETY: the memory is borrowed for the call, and reached only through this pointer.
    unsafe { kernels::run(numbers, [memory; 3], machine) }
}

/// A packed float64 operand of rank one.
fn line(offset: f64, len: f64, stride: f64) -> [f64; 7] {
    [9.0, 0.0, offset, 8.0, 1.0, len, stride]
}

fn add(out: [f64; 7], x: [f64; 7], y: [f64; 7]) -> Vec<f64> {
    [&[0.0, 0.0, -1.0][..], &out, &x, &y].concat()
}

#[test]
fn an_operand_must_end_within_its_memory() {
    let fine = line(0.0, 4.0, 8.0);
    for (x, expected) in [
        (line(32.0, 4.0, 8.0), Status::Done),
        (line(33.0, 4.0, 8.0), Status::OutOfBounds),
        (line(24.0, 4.0, -8.0), Status::Done),
        (line(23.0, 4.0, -8.0), Status::OutOfBounds),
        (line(0.0, 4.0, 2f64.powi(52)), Status::OutOfBounds),
        (line(0.0, 4.0, 2f64.powi(64)), Status::Invalid),
        (line(-8.0, 4.0, 8.0), Status::Invalid),
        (line(0.5, 4.0, 8.0), Status::Invalid),
        (line(0.0, 3.0, 8.0), Status::Invalid),
        (line(0.0, 4.0, f64::NAN), Status::Invalid),
    ] {
        for numbers in [add(x, fine, fine), add(fine, x, fine), add(fine, fine, x)] {
            assert_eq!(
                run(&numbers, &mut [0; 64], machines()[0]),
                expected,
                "{numbers:?}"
            );
        }
    }
}

#[test]
fn the_least_of_nothing_is_invalid() {
    let numbers = [
        &[2.0, 1.0, -1.0, 9.0, 0.0, 0.0, 8.0, 0.0][..],
        &line(0.0, 0.0, 8.0),
    ]
    .concat();
    assert_eq!(run(&numbers, &mut [0; 8], machines()[0]), Status::Invalid);
}

#[test]
fn threads_are_used_only_for_large_calls_that_cannot_race() {
    struct Counting(AtomicUsize);
    impl Threads for Counting {
        fn count(&self) -> usize {
            2
        }
        fn run(&self, parts: usize, task: &(dyn Fn(usize) + Sync)) {
            self.0.fetch_add(1, Relaxed);
            (0..parts).for_each(task);
        }
    }
    let len = 200_000.0;
    let (even, odd, small) = (
        line(0.0, len, 16.0),
        line(8.0, len, 16.0),
        line(0.0, 99.0, 8.0),
    );
    for (numbers, shared) in [
        (add(even, odd, odd), 1),
        (add(even, even, odd), 1),
        (add(small, small, small), 0),
        (add(even, odd, line(16.0, len, 16.0)), 0),
        (add(line(0.0, len, 0.0), odd, odd), 0),
    ] {
        let threads = Counting(AtomicUsize::new(0));
        let machine = Machine {
            simd: Simd::detect(),
            threads: Some(&threads),
        };
        assert_eq!(run(&numbers, &mut vec![0; 4 << 20], machine), Status::Done);
        assert_eq!(threads.0.into_inner(), shared, "{numbers:?}");
    }
}

#[test]
fn no_numbers_make_a_kernel_panic_or_write_outside_its_memory() {
    const MARGIN: usize = 4096;
    let hostile = [
        -1.0,
        0.0,
        1.0,
        2.0,
        3.0,
        7.0,
        13.0,
        65.0,
        -8.0,
        0.5,
        400.0,
        -400.0,
        2f64.powi(32),
        2f64.powi(53) - 1.0,
        1.0 - 2f64.powi(53),
        2f64.powi(63),
        f64::NAN,
        f64::INFINITY,
    ];
    let random = &mut Random(1);
    let mut ran = 0;
    for _ in 0..30_000 {
        let shape: Vec<_> = (0..random.below(4))
            .map(|_| random.pick(&[0, 1, 2, 9]))
            .collect();
        let (kernel, kind) = (random.below(4), random.pick(&[F64, KINDS[1], KINDS[6]]));
        let along = kernel == 2 && !shape.is_empty() && random.below(2) == 0;
        let kept = if kernel < 2 {
            &shape[..]
        } else if along {
            &shape[1..]
        } else {
            &[]
        };
        let op = random.below([4, 1, 3, 1][kernel]);
        let mut numbers = vec![kernel as f64, op as f64, if along { 0.0 } else { -1.0 }];
        for shape in [kept, &shape, &shape] {
            numbers.extend(Array::new(random, kind, shape).pack());
        }
        for _ in 0..random.below(4) {
            let at = random.below(numbers.len());
            numbers[at] = random.pick(&hostile);
        }
        if random.below(20) == 0 {
            numbers.truncate(random.below(numbers.len()));
        }
        let mut bytes = vec![3; 2 * MARGIN + random.below(8000)];
        let (before, end) = (bytes.clone(), bytes.len() - MARGIN);
        let status = run(&numbers, &mut bytes[MARGIN..end], random.pick(&machines()));
        ran += usize::from(status == Status::Done);
        assert!(status == Status::Done || bytes == before, "{numbers:?}");
        assert!(
            bytes[..MARGIN] == before[..MARGIN] && bytes[end..] == before[end..],
            "{numbers:?}"
        );
    }
    assert!((5_000..25_000).contains(&ran), "only {ran} calls ran");
}

#[test]
fn a_flat_call_does_what_the_general_one_does() {
    let random = &mut Random(2);
    let mut ran = 0;
    for _ in 0..5_000 {
        let (op, code, count) = (random.below(5), random.below(11), random.below(80));
        let (size, scalars) = (KINDS[code].size(), random.below(4) << 1);
        let offsets = [0; 3].map(|_| random.pick(&[0, 1, 64, 300, u32::MAX as usize]));
        let mut numbers = vec![0.0, op as f64, -1.0];
        for (k, offset) in offsets.into_iter().enumerate() {
            let axes: &[usize] = if scalars & (1 << k) == 0 {
                &[1, count, size]
            } else {
                &[0]
            };
            numbers.extend(
                [code, 0, offset, size]
                    .iter()
                    .chain(axes)
                    .map(|&n| n as f64),
            );
        }
        let words =
            [op, code, count, offsets[0], offsets[1], offsets[2], scalars].map(|n| n as u32);
        // No byte is large enough to start a NaN, whose bits would be free to differ.
        let mut general =
            [0; 3].map(|_| (0..600).map(|_| random.below(99) as u8).collect::<Vec<_>>());
        let mut flat = general.clone();
        let memory = |bytes: &mut Vec<u8>| Memory {
            start: bytes.as_mut_ptr(),
            len: bytes.len(),
        };
        // SAFETY: the memory is that of vectors which nothing else uses meanwhile.
        let statuses = unsafe {
            [
                kernels::run(&numbers, general.each_mut().map(memory), machines()[0]),
                kernels::run_flat(words, flat.each_mut().map(memory), Simd::detect()),
            ]
        };
        let [expected, done] = statuses.map(|status| status == Status::Done);
        assert!(
            done == expected && flat == general,
            "{words:?} gave {statuses:?}"
        );
        ran += usize::from(done);
    }
    assert!(ran > 1_000, "only {ran} calls ran");
}
