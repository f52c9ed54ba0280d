//! The search for a sum of terms.

use super::arithmetic::{first_hit, gcd, modulo, quotient};
use super::lattice::MOST_TERMS;
use super::layers::solve_by_lattice;
use super::terms::{Found, GaveUp, Term};
use super::work::Work;

/// Makes `terms` add up to `target`, which is `slack` short of their whole reach.
pub(super) fn solve(terms: &mut [Term], mut target: i64, mut slack: i64, work: &mut Work) -> Found {
    let (mut from, mut moved) = (0, 0);
    let (mut unit, mut low, mut high) = (0, -slack, 0);
    // Wherever the terms scanned so far have one possible sum, they are settled and left behind.
    for i in 0..terms.len() {
        if target == 0 {
            break;
        }
        work.guessing -= 1;
        unit = gcd(terms[i].stride, unit, &mut work.guessing);
        terms[i].unit = unit;
        low += terms[i].reach;
        high += terms[i].reach;
        let sum = quotient(target.min(high), unit) * unit;
        if sum < low {
            return Ok(None);
        }
        if sum - unit >= low.max(0) {
            continue;
        }
        let spare = sum - low;
        if i > from + 1 {
            let rest = if i + 1 < terms.len() {
                split(
                    &mut terms[from..],
                    i + 1 - from,
                    sum,
                    target,
                    slack,
                    spare,
                    work,
                )?
            } else {
                choose(&mut terms[from..], target, slack, work)?
            };
            return Ok(rest.map(|rest| moved + rest));
        }
        let Term { stride, own, .. } = terms[i];
        let head = if i == from {
            Some(sum.min(own))
        } else {
            branch(&mut terms[from..=i], 1, sum, slack - spare, stride, work)?
        };
        let Some(head) = head else { return Ok(None) };
        moved += head;
        target -= sum;
        slack = spare;
        from = i + 1;
        (unit, low, high) = (0, -slack, 0);
    }
    Ok(Some(moved))
}

/// Solves the head `..cut` for `sum`, and the tail for the rest with `spare` as its slack.
fn split(
    terms: &mut [Term],
    cut: usize,
    sum: i64,
    target: i64,
    slack: i64,
    spare: i64,
    work: &mut Work,
) -> Found {
    let (head, tail) = terms.split_at_mut(cut);
    let mut parts = [(head, sum, slack - spare), (tail, target - sum, spare)];
    // A head of three terms or more needs a search, which is wasted if the tail then fails.
    if cut > 2 {
        parts.reverse();
    }
    let [
        (terms, target, slack),
        (other_terms, other_target, other_slack),
    ] = parts;
    let one = if cut == 1 {
        Some(sum.min(terms[0].own))
    } else {
        solve(terms, target, slack, work)?
    };
    let Some(one) = one else { return Ok(None) };
    Ok(solve(other_terms, other_target, other_slack, work)?.map(|other| one + other))
}

/// The width of a window that holds every sum of `terms` modulo `m`. Fills each `drift`.
fn spread(terms: &mut [Term], m: i64, work: &mut i64) -> f64 {
    let mut width = 0.0;
    for term in terms {
        *work -= 2;
        let rest = modulo(term.stride, m);
        term.drift =
            if rest > m - rest { rest - m } else { rest } * quotient(term.reach, term.stride);
        width += term.drift.abs() as f64;
    }
    width
}

/// Where `sum` lies modulo `m`, from the start of the window of the latest `spread`.
fn phase(terms: &[Term], m: i64, sum: i64) -> i64 {
    let down: i64 = terms.iter().map(|term| term.drift.min(0)).sum();
    modulo(modulo(sum, m) - m - down, m)
}

/// About how many sums, `step` apart over `span`, fall in a `window` of each `period`.
fn estimate(span: i64, step: i64, window: f64, period: f64) -> f64 {
    let (span, step) = (span as f64, step as f64);
    (span / step + 1.0) * (window / period.min(span + step)).min(1.0)
}

/// Picks the head and the modulus that promise the fewest sums to try, and tries them.
fn choose(terms: &mut [Term], target: i64, slack: i64, work: &mut Work) -> Found {
    if work.guessing <= 0 {
        return Err(GaveUp);
    }
    let room = |low: i64, high: i64| target.min(high) - low.max(0);
    let count = terms.len();
    let unit = terms[count - 1].unit as f64;
    let Term { stride, reach, .. } = terms[0];
    let mut fewest = room(reach - slack, reach) as f64 / stride as f64;
    let (mut first, mut size, mut modulus) = (0, 1, 1);
    let pairs = (0..count).flat_map(|gap| (gap..count).rev().map(move |j| (j - gap, j)));
    for (tried, (left, right)) in pairs.enumerate() {
        // Planning stops when it would cost more than the best plan so far, or too much in any case.
        if (tried + 10) as f64 >= fewest || tried * count >= 128 {
            break;
        }
        let m = gcd(terms[left].stride, terms[right].stride, &mut work.guessing);
        let width = spread(terms, m, &mut work.guessing);
        if width < m as f64 && phase(terms, m, target) > width as i64 {
            return Ok(None);
        }
        let period = (width + unit).min(m as f64);
        let mut tail = width + unit;
        let (mut low, mut high) = (-slack, 0);
        for (i, term) in terms.iter().enumerate() {
            work.guessing -= 2;
            let drift = term.drift.abs() as f64;
            let alone = estimate(
                room(term.reach - slack, term.reach),
                term.stride,
                width + unit - drift,
                period,
            );
            tail -= drift;
            low += term.reach;
            high += term.reach;
            let mut together = f64::INFINITY;
            if i > 0 && i + 1 < count {
                together = estimate(room(low, high), term.unit, tail, period);
                // A head of three terms or more needs a search of its own for each sum.
                if i > 1 {
                    together *= together.max(1.0);
                }
            }
            if alone.min(together) < fewest {
                fewest = alone.min(together);
                first = if alone <= together { i } else { 0 };
                size = i + 1 - first;
                modulus = m;
            }
        }
    }
    terms[..=first].rotate_right(1);
    let found = branch(terms, size, target, slack, modulus, work);
    terms[..=first].rotate_left(1);
    found
}

/// Tries each sum of the head `..cut` that leaves the tail a possible remainder modulo `m`.
fn branch(
    terms: &mut [Term],
    cut: usize,
    target: i64,
    slack: i64,
    m: i64,
    work: &mut Work,
) -> Found {
    let (mut unit, mut low, mut high) = (0, -slack, 0);
    for term in &terms[..cut] {
        unit = gcd(term.stride, unit, &mut work.guessing);
        low += term.reach;
        high += term.reach;
    }
    let width = if m > 1 {
        spread(&mut terms[cut..], m, &mut work.guessing) as i64
    } else {
        m
    };
    let origin = if width < m {
        phase(&terms[cut..], m, target)
    } else {
        0
    };
    let least = low.max(0);
    let count = terms.len();
    // Guessing gets about as many steps as lattice reduction is likely to take.
    let mut patience = match count {
        3..=MOST_TERMS => work.total() - 4 * count.pow(3) as i64,
        _ => i64::MIN,
    };
    let mut sum = quotient(target.min(high), unit) * unit;
    while sum >= least {
        // With two terms the first hit is a solution, so there is no search to limit.
        if count > 2 && work.guessing <= 0 {
            return Err(GaveUp);
        }
        if work.total() < patience {
            let found = solve_by_lattice(terms, target, &mut work.lattice);
            if found.is_ok() {
                return found;
            }
            patience = i64::MIN;
        }
        work.guessing -= 2;
        if width < m {
            let start = modulo(origin - modulo(sum, m), m);
            sum -= unit.saturating_mul(first_hit(start, unit, m, width, &mut work.guessing));
        }
        if sum < least {
            break;
        }
        if let Some(moved) = split(terms, cut, sum, target, slack, sum - low, work)? {
            return Ok(Some(moved));
        }
        sum -= unit;
    }
    Ok(None)
}
