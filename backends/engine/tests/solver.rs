//! The solver against a list of every byte. These run with overflow checks on, which the builds that
//! the conformance suite loads do not have.

use std::collections::HashSet;

use arrayborrow_engine::solver::{Region, Verdict, overlap, self_overlap};

const END: i64 = (1 << 53) - 1;

/// A seeded xorshift generator.
struct Random(u64);

impl Random {
    fn between(&mut self, low: i64, high: i64) -> i64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        low + (self.0 % (high - low + 1) as u64) as i64
    }

    /// A packed region whose lowest byte is `first`.
    fn region(&mut self, first: i64, rank: i64, longest: i64, widest: i64) -> Vec<f64> {
        let shape: Vec<i64> = (0..rank).map(|_| self.between(1, longest)).collect();
        let strides: Vec<i64> = (0..rank).map(|_| self.between(-widest, widest)).collect();
        let down: i64 = shape
            .iter()
            .zip(&strides)
            .map(|(n, stride)| (n - 1) * stride.min(&0))
            .sum();
        let head = [first - down, self.between(1, 4), rank];
        head.iter()
            .chain(&shape)
            .chain(&strides)
            .map(|&number| number as f64)
            .collect()
    }
}

fn unpack(packed: &[f64]) -> Region<'_> {
    Region::unpack(packed).unwrap().0
}

fn bytes_of(region: &Region) -> Vec<u64> {
    let start = region.byte_offset as i64;
    let mut bytes: Vec<i64> = (start..start + region.itemsize as i64).collect();
    for (&length, &stride) in region.shape.iter().zip(region.byte_strides) {
        let along = |&byte: &i64| (0..length as i64).map(move |i| byte + i * stride as i64);
        bytes = bytes.iter().flat_map(along).collect();
    }
    bytes.into_iter().map(|byte| byte as u64).collect()
}

fn is_right(verdict: Verdict, shared: &HashSet<u64>) -> bool {
    match verdict {
        Verdict::Shared(byte) => shared.contains(&byte),
        _ => verdict == Verdict::Disjoint && shared.is_empty(),
    }
}

#[test]
fn verdicts_match_a_list_of_every_byte() {
    let mut random = Random(1);
    for round in 0..6000 {
        let (rank, longest) = [(1, 40), (2, 16), (3, 6), (5, 3)][round % 4];
        let widest = [30, 3000, END / 3 / rank / longest][round % 3];
        let a = random.region(END / 3, rank, longest, widest);
        let mut b = random.region(END / 3, rank, longest, widest);
        let a = unpack(&a);
        let (in_a, in_b) = (bytes_of(&a), bytes_of(&unpack(&b)));
        // Bring a byte of each close together, or nearly every pair would be disjoint.
        b[0] += (in_a[round % in_a.len()] as i64 - in_b[round % in_b.len()] as i64
            + random.between(-3, 3)) as f64;
        let b = unpack(&b);
        let mut seen = HashSet::new();
        let repeated = in_a
            .into_iter()
            .filter(|&byte| !seen.insert(byte))
            .collect();
        let shared = bytes_of(&b)
            .into_iter()
            .filter(|byte| seen.contains(byte))
            .collect();
        assert!(
            is_right(overlap(&a, &b, f64::INFINITY), &shared),
            "{a:?} {b:?}"
        );
        assert!(
            is_right(self_overlap(&a, f64::INFINITY), &repeated),
            "{a:?}"
        );
    }
}

#[test]
fn nothing_overflows_at_any_rank_or_magnitude() {
    let mut random = Random(2);
    for _ in 0..3000 {
        let rank = [1, 2, 3, 8, 64][random.between(0, 4) as usize];
        let longest = 1 << random.between(1, 40);
        let widest = (END - 8) / rank / (longest - 1);
        let [a, b] = [0, 1].map(|first| random.region(first, rank, longest, widest));
        let (a, b) = (unpack(&a), unpack(&b));
        assert_ne!(overlap(&a, &b, 3000.0), Verdict::Invalid, "{a:?} {b:?}");
        assert_ne!(self_overlap(&a, 3000.0), Verdict::Invalid, "{a:?}");
    }
}

#[test]
fn a_bad_number_anywhere_is_invalid() {
    let good = [8.0, 4.0, 1.0, 2.0, 8.0];
    for bad in [
        f64::NAN,
        f64::INFINITY,
        f64::MIN,
        f64::MAX,
        0.5,
        -9.0,
        (END + 1) as f64,
    ] {
        for at in [0, 1, 3, 4] {
            let mut packed = good;
            packed[at] = bad;
            assert_eq!(
                overlap(&unpack(&good), &unpack(&packed), 9.0),
                Verdict::Invalid
            );
            assert_eq!(self_overlap(&unpack(&packed), 9.0), Verdict::Invalid);
        }
    }
    for max_work in [f64::NAN, f64::NEG_INFINITY, -1.0, 0.5] {
        assert_eq!(self_overlap(&unpack(&good), max_work), Verdict::Invalid);
    }
}

#[test]
fn unpack_refuses_a_rank_that_the_numbers_do_not_cover() {
    for rank in [2.0, -1.0, 0.5, 1e15, f64::NAN] {
        assert_eq!(Region::unpack(&[0.0, 1.0, rank, 2.0, 8.0]), None);
    }
    assert_eq!(Region::unpack(&[0.0, 1.0]), None);
    assert_eq!(
        Region::unpack(&[0.0, 1.0, 1.0, 2.0, 8.0, 7.0]).unwrap().1,
        [7.0]
    );
}

#[test]
fn equations_of_few_terms_are_decided_at_any_size() {
    let mut random = Random(3);
    for round in 0..1500 {
        // About as many elements as bytes, which is where guessing does worst.
        let (rank, bits) = (3 + round % 4, random.between(24, 48));
        let longest = 2 << (bits / rank);
        let a = random.region(0, rank, longest, (1 << bits) / longest);
        let a = unpack(&a);
        let element =
            |(&length, &stride): (&f64, &f64)| random.between(0, length as i64 - 1) as f64 * stride;
        let byte = a.byte_offset + a.shape.iter().zip(a.byte_strides).map(element).sum::<f64>();
        let ask = |byte| overlap(&a, &unpack(&[byte, 1.0, 0.0]), 30_000.0);
        assert_eq!(ask(byte), Verdict::Shared(byte as u64), "{a:?}");
        assert_ne!(ask(byte + 5.0), Verdict::Undecided, "{a:?} {byte}");
        assert_ne!(self_overlap(&a, 30_000.0), Verdict::Undecided, "{a:?}");
    }
}
