//! The search for a sum of terms.

use super::arithmetic::{first_hit, gcd, modulo, quotient};
use super::terms::Term;

/// How much of the sum is movement in the first region, or `None` if there is no such sum.
pub(super) type Found = Result<Option<i64>, OutOfWork>;

/// The work limit ran out.
pub(super) struct OutOfWork;

/// Makes `terms` add up to `target`, which is `slack` short of their whole reach.
pub(super) fn solve(terms: &mut [Term], target: i64, slack: i64, work: &mut i64) -> Found {
    if target == 0 {
        return Ok(Some(0));
    }
    let (mut unit, mut low, mut high) = (0, -slack, 0);
    for i in 0..terms.len() {
        *work -= 1;
        unit = gcd(terms[i].stride, unit, work);
        low += terms[i].reach;
        high += terms[i].reach;
        let sum = quotient(target.min(high), unit) * unit;
        if sum < low {
            return Ok(None);
        }
        if i + 1 == terms.len() {
            break;
        }
        let room = sum - low.max(0);
        if room < unit {
            return split(terms, i + 1, sum, target, slack, sum - low, work);
        }
        terms[i].choices = room as f64 / unit as f64 + 1.0;
    }
    match *terms {
        [only] => Ok(Some(target.min(only.own))),
        [_, second] => branch(terms, 1, target, slack, second.stride, work),
        _ => choose(terms, target, slack, unit, work),
    }
}

/// Solves the head `..cut` for `sum`, and the tail for the rest with `spare` as its slack.
fn split(
    terms: &mut [Term],
    cut: usize,
    sum: i64,
    target: i64,
    slack: i64,
    spare: i64,
    work: &mut i64,
) -> Found {
    let (head, tail) = terms.split_at_mut(cut);
    let head = if cut == 1 {
        Some(sum.min(head[0].own))
    } else {
        solve(head, sum, slack - spare, work)?
    };
    let Some(head) = head else { return Ok(None) };
    Ok(solve(tail, target - sum, spare, work)?.map(|tail| head + tail))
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

/// Picks the head and the modulus that promise the fewest sums to try, and tries them.
fn choose(terms: &mut [Term], target: i64, slack: i64, unit: i64, work: &mut i64) -> Found {
    let count = terms.len();
    let (mut fewest, mut first, mut size, mut modulus) = (terms[0].choices, 0, 1, 1);
    let pairs = (0..count).flat_map(|gap| (gap..count).rev().map(move |j| (j - gap, j)));
    for (tried, (left, right)) in pairs.take(32).enumerate() {
        // Looking for a better plan stops once it has cost as much as the best plan would.
        if (tried + 2) as f64 >= fewest {
            break;
        }
        if *work <= 0 {
            return Err(OutOfWork);
        }
        let m = gcd(terms[left].stride, terms[right].stride, work);
        let width = spread(terms, m, work);
        if width < m as f64 && phase(terms, m, target) > width as i64 {
            return Ok(None);
        }
        let share = |width: f64| ((width + unit as f64) / m as f64).min(1.0);
        let mut tail = width;
        for (i, term) in terms.iter().enumerate() {
            *work -= 1;
            let drift = term.drift.abs() as f64;
            let room = target.min(term.reach) - (term.reach - slack).max(0);
            let alone = (room as f64 / term.stride as f64 + 1.0) * share(width - drift);
            tail -= drift;
            let together = if i + 1 < count {
                term.choices * share(tail)
            } else {
                f64::INFINITY
            };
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
    work: &mut i64,
) -> Found {
    let (mut unit, mut low, mut high) = (0, -slack, 0);
    for term in &terms[..cut] {
        unit = gcd(term.stride, unit, work);
        low += term.reach;
        high += term.reach;
    }
    let width = spread(&mut terms[cut..], m, work) as i64;
    let origin = if width < m {
        phase(&terms[cut..], m, target)
    } else {
        0
    };
    let least = low.max(0);
    let mut sum = quotient(target.min(high), unit) * unit;
    while sum >= least {
        // With two terms the first hit is a solution, so there is no search to limit.
        if terms.len() > 2 && *work <= 0 {
            return Err(OutOfWork);
        }
        *work -= 2;
        let start = modulo(origin - modulo(sum, m), m);
        sum -= unit.saturating_mul(first_hit(start, unit, m, width, work));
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
