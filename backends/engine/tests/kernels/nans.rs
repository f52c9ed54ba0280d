//! Signalling NaNs, which arm64's `fminnm` and `fmaxnm` treat differently from quiet ones. Only an
//! optimised build picks those instructions, so run these with `--release` on a new target.

use crate::array::{Array, Random};
use crate::elementwise::{check_binary_on, check_copy};
use crate::reductions::{MAX, MIN, SUM, check_reduce};
use crate::value::{BF16, F16, F32, F64, KINDS, Kind};

/// The bits of signalling and quiet NaNs, with the least and the greatest payload and both signs.
fn nans(kind: Kind) -> Vec<u64> {
    let Kind::Float { exponent, fraction } = kind else {
        unreachable!("only floats have NaNs")
    };
    let (infinity, quiet) = (((1 << exponent) - 1) << fraction, 1 << (fraction - 1));
    let positive = [1, quiet - 1, quiet, 2 * quiet - 1].map(|payload| infinity | payload);
    let negative = positive.map(|bits| bits | 1 << (exponent + fraction));
    [positive, negative].concat()
}

/// Finite values, with `nan` as the element numbered `place`.
fn with_one(random: &mut Random, kind: Kind, shape: &[usize], nan: u64, place: usize) -> Array {
    let mut index = 0..;
    Array::new(random, kind, shape).filled(|| match index.next() == Some(place) {
        true => nan,
        false => random.tame(kind),
    })
}

#[test]
fn every_nan_casts_alike_in_a_vector_and_alone() {
    let random = &mut Random(1);
    for from in [F16, BF16, F32, F64] {
        for nan in nans(from) {
            for to in KINDS {
                for shape in [&[1][..], &[127]] {
                    let source = Array::new(random, from, shape).filled(|| nan);
                    check_copy(random, &source, to, shape);
                }
            }
        }
    }
}

#[test]
fn every_nan_survives_arithmetic_and_reductions_wherever_it_stands() {
    let random = &mut Random(2);
    for kind in [F32, F64] {
        for nan in nans(kind) {
            for place in 0..81 {
                let x = with_one(random, kind, &[9, 9], nan, place);
                let y = with_one(random, kind, &[9, 9], nan, 80 - place);
                check_binary_on(place % 4, &x, None, &y);
                for op in [SUM, MIN, MAX] {
                    for axis in [None, Some(0), Some(1)] {
                        check_reduce(random, op, &x, axis);
                    }
                }
            }
        }
    }
}
