use crate::array::{Array, Random, check};
use crate::value::{F32, F64, I64, KINDS, Kind, Value};

pub const SUM: usize = 0;
pub const MIN: usize = 1;
pub const MAX: usize = 2;

/// The order of a sum, word for word as the guide gives it.
fn sum(kind: Kind, terms: &[Value]) -> Value {
    if terms.len() > 256 {
        let (first, rest) = terms.split_at(terms.len().next_power_of_two() / 2);
        return kind.apply(0, sum(kind, first), sum(kind, rest));
    }
    let mut lanes = [kind.decode(0); 16];
    for (i, &term) in terms.iter().enumerate() {
        lanes[i % 16] = kind.apply(0, lanes[i % 16], term);
    }
    for width in [8, 4, 2, 1] {
        for j in 0..width {
            lanes[j] = kind.apply(0, lanes[j], lanes[j + width]);
        }
    }
    lanes[0]
}

fn extreme(op: usize, terms: &[Value]) -> Value {
    let order = |a: &&Value, b: &&Value| match (a, b) {
        (Value::Float(a), Value::Float(b)) => a.total_cmp(b),
        (Value::Int(a), Value::Int(b)) => a.cmp(b),
        _ => unreachable!("terms have one kind"),
    };
    if terms.contains(&Value::Float(f64::NAN)) {
        return Value::Float(f64::NAN);
    }
    let best = if op == MIN {
        terms.iter().min_by(order)
    } else {
        terms.iter().max_by(order)
    };
    *best.unwrap()
}

pub fn check_reduce(random: &mut Random, op: usize, x: &Array, axis: Option<usize>) {
    let kind = match x.kind {
        Kind::Int { signed, .. } if op == SUM => Kind::Int { signed, size: 8 },
        kind => kind,
    };
    let (values, mut shape) = (x.values(), x.shape.clone());
    let len = axis.map_or(values.len(), |axis| shape.remove(axis));
    if axis.is_none() {
        shape.clear();
    }
    if len == 0 && op != SUM {
        return;
    }
    let inner: usize = shape[axis.unwrap_or(0)..].iter().product();
    let result = |i: usize| {
        let first = i / inner * inner * len + i % inner;
        let terms: Vec<_> = (0..len).map(|k| values[first + k * inner]).collect();
        if op == SUM {
            sum(kind, &terms)
        } else {
            extreme(op, &terms)
        }
    };
    let expected: Vec<_> = (0..shape.iter().product()).map(result).collect();
    let codes = [2.0, op as f64, axis.map_or(-1.0, |axis| axis as f64)];
    check(
        codes,
        &Array::new(random, kind, &shape),
        Some(x),
        x,
        &expected,
    );
}

fn check_dot(random: &mut Random, kind: Kind, shape: &[usize]) {
    let (x, y) = (tame(random, kind, shape), tame(random, kind, shape));
    check_dot_on(random, &x, &y);
}

fn check_dot_on(random: &mut Random, x: &Array, y: &Array) {
    let kind = x.kind;
    let pairs = x.values().into_iter().zip(y.values());
    let terms: Vec<_> = pairs.map(|(x, y)| kind.apply(2, x, y)).collect();
    let out = Array::new(random, kind, &[]);
    check([3.0, 0.0, -1.0], &out, Some(x), y, &[sum(kind, &terms)]);
}

fn tame(random: &mut Random, kind: Kind, shape: &[usize]) -> Array {
    Array::new(random, kind, shape).filled(|| random.tame(kind))
}

fn axes(shape: &[usize]) -> impl Iterator<Item = Option<usize>> {
    (0..shape.len()).map(Some).chain([None])
}

#[test]
fn float_sums_keep_the_order_around_every_boundary() {
    let random = &mut Random(1);
    let edges = [256, 512, 768, 1024, 1280, 1792, 2048, 3072]
        .map(|edge| [edge - 1, edge, edge + 1, edge + 17]);
    for len in (0..50).chain(edges.into_iter().flatten()) {
        for kind in [F32, F64] {
            check_dot(random, kind, &[len]);
            for shape in [&[len][..], &[len, 9]] {
                let x = tame(random, kind, shape);
                check_reduce(random, SUM, &x, None);
                check_reduce(random, SUM, &x, Some(0));
            }
        }
    }
}

#[test]
fn reductions_are_right_for_every_type_layout_and_axis() {
    let random = &mut Random(2);
    let shapes: [&[usize]; 10] = [
        &[],
        &[0],
        &[0, 9],
        &[1, 1],
        &[1300],
        &[300, 10],
        &[3, 600],
        &[2, 30, 11],
        &[3, 0, 2],
        &[5, 1, 4, 9],
    ];
    for &kind in &KINDS[..10] {
        for shape in shapes {
            check_dot(random, kind, shape);
            for axis in axes(shape) {
                for op in [SUM, MIN, MAX] {
                    let mut x = tame(random, kind, shape);
                    if !shape.is_empty() && random.below(8) == 0 {
                        x.strides[random.below(shape.len())] = 0;
                    }
                    check_reduce(random, op, &x, axis);
                }
            }
        }
    }
}

#[test]
fn one_special_value_is_noticed_wherever_it_stands() {
    let random = &mut Random(3);
    let cases = [
        (0.0, -0.0),
        (-0.0, 0.0),
        (-0.0, -0.0),
        (1.0, f64::NAN),
        (f64::NEG_INFINITY, -f64::NAN),
        (1e-40, f64::INFINITY),
    ];
    for kind in [F32, F64] {
        let bits = |value: f64| {
            if kind == F32 {
                (value as f32).to_bits().into()
            } else {
                value.to_bits()
            }
        };
        for (usual, special) in cases {
            for place in 0..81 {
                let mut index = 0..;
                let value = || {
                    bits(if index.next() == Some(place) {
                        special
                    } else {
                        usual
                    })
                };
                let x = Array::new(random, kind, &[9, 9]).filled(value);
                for op in [SUM, MIN, MAX] {
                    check_reduce(random, op, &x, None);
                    check_reduce(random, op, &x, Some(place % 2));
                }
            }
        }
    }
}

#[test]
fn calls_large_enough_for_threads_give_the_same_bits() {
    let random = &mut Random(4);
    for shape in [&[270_001][..], &[2, 135_003], &[521, 519]] {
        check_dot(random, F64, shape);
        let x = tame(random, F64, shape);
        for axis in axes(shape) {
            check_reduce(random, SUM, &x, axis);
        }
    }
    let x = tame(random, I64, &[521, 519]);
    check_reduce(random, MAX, &x, None);
}

#[test]
fn a_float_sum_has_the_same_bits_wherever_it_starts_in_a_cache_line() {
    let random = &mut Random(5);
    for kind in [F32, F64] {
        for margin in (0..64).step_by(2) {
            let shape = [random.pick(&[769, 1024, 1025, 1600, 4500])];
            let [x, y] = [margin, random.below(64)].map(|margin| {
                Array::dense(kind, &shape, &[0], margin).filled(|| random.tame(kind))
            });
            check_reduce(random, SUM, &x, None);
            check_dot_on(random, &x, &y);
        }
    }
}

#[test]
fn a_long_float_sum_keeps_the_order() {
    let random = &mut Random(7);
    // A long line is summed in stretches of 128 blocks, which keep clear of its first block and its
    // last two.
    for len in [130 * 256, 130 * 256 + 1, 258 * 256, 258 * 256 + 1, 150_000] {
        for kind in [F32, F64] {
            let [x, y] = [random.below(8) * 8, random.below(64)].map(|margin| {
                Array::dense(kind, &[len], &[0], margin).filled(|| random.tame(kind))
            });
            check_reduce(random, SUM, &x, None);
            check_dot_on(random, &x, &y);
        }
    }
}

#[test]
fn a_transposed_float_sum_keeps_the_order() {
    let random = &mut Random(6);
    let layouts: [(&[usize], &[usize]); 9] = [
        (&[128, 256], &[0, 1]),
        (&[33, 1024], &[0, 1]),
        (&[343, 96], &[0, 1]),
        (&[530, 97], &[0, 1]),
        (&[25, 1400], &[0, 1]),
        (&[129, 257], &[0, 1]),
        (&[40, 29, 31], &[0, 1, 2]),
        (&[40, 29, 31], &[0, 2, 1]),
        (&[3, 41, 300], &[1, 0, 2]),
    ];
    for (shape, innermost) in layouts {
        for kind in [F32, F64] {
            let mut x = Array::dense(kind, shape, innermost, random.below(9));
            x.swapped = random.below(4) == 0;
            for (stride, len) in x.strides.iter_mut().zip(shape) {
                if random.below(4) == 0 {
                    x.offset += *stride * (*len as isize - 1);
                    *stride *= -1;
                }
            }
            let x = x.filled(|| random.tame(kind));
            check_reduce(random, SUM, &x, None);
        }
    }
    // Threads take parts that begin and end inside a column.
    for shape in [[523, 517], [353, 768]] {
        let x = Array::dense(F64, &shape, &[0, 1], 0).filled(|| random.tame(F64));
        check_reduce(random, SUM, &x, None);
    }
}
