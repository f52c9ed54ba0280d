//! Lattices of whole numbers, held in doubles so that TypeScript can take the very same steps.

use std::array::from_fn;

use super::terms::GaveUp;

/// The most terms that are solved as a lattice.
pub(super) const MOST_TERMS: usize = 12;

/// The coordinates of a point. Those past the lattice's `size` are unused.
pub(super) type Vector = [f64; MOST_TERMS + 1];

pub(super) const ZERO: Vector = [0.0; MOST_TERMS + 1];

/// Whole numbers below this are exact in a double.
const EXACT: f64 = (1u64 << 53) as f64;

/// The points `origin + z[0] * basis[0] + z[1] * basis[1] + ...` for whole numbers `z`. Every
/// coordinate is a safe integer.
#[derive(Clone)]
pub(super) struct Lattice {
    /// The number of coordinates.
    pub size: usize,
    /// The number of basis vectors.
    pub rank: usize,
    pub origin: Vector,
    pub basis: [Vector; MOST_TERMS],
}

/// The points whose coordinates lie from `low` to `high`.
#[derive(Clone)]
pub(super) struct Cuboid {
    pub low: Vector,
    pub high: Vector,
    /// The distance that counts as 1 along each coordinate. It shrinks toward the box's own width.
    pub scale: Vector,
}

/// Adds `times * step` to `vector`, or gives up if a double might not hold that exactly.
pub(super) fn translate(
    vector: &mut Vector,
    times: f64,
    step: &[f64],
    work: &mut i64,
) -> Result<(), GaveUp> {
    if times == 0.0 {
        return Ok(());
    }
    *work -= 1;
    for (value, step) in vector.iter_mut().zip(step) {
        let distance = times * step;
        *value += distance;
        if !(distance.abs() < EXACT && value.abs() < EXACT) {
            return Err(GaveUp);
        }
    }
    Ok(())
}

/// A basis made orthogonal by Gram and Schmidt's method, with each coordinate over its scale.
struct Frame<'a> {
    weights: &'a [f64],
    /// The part of each basis vector that is orthogonal to the earlier ones, and its squared length.
    normals: [Vector; MOST_TERMS],
    squares: [f64; MOST_TERMS],
}

impl Frame<'_> {
    fn dot(&self, one: &Vector, other: &Vector, work: &mut i64) -> f64 {
        *work -= 1;
        let terms = one.iter().zip(other).zip(self.weights);
        terms.fold(0.0, |sum, ((one, other), weight)| {
            sum + one * other * weight
        })
    }

    /// Sets normal `k` from `vector`. Returns how many times normal `k - 1` it took away.
    fn project(&mut self, k: usize, vector: &Vector, work: &mut i64) -> f64 {
        let (mut normal, mut times) = (*vector, 0.0);
        for (earlier, square) in self.normals[..k].iter().zip(&self.squares) {
            times = self.dot(&normal, earlier, work) / square;
            for (value, earlier) in normal.iter_mut().zip(&earlier[..self.weights.len()]) {
                *value -= times * earlier;
            }
        }
        self.normals[k] = normal;
        self.squares[k] = self.dot(&normal, &normal, work);
        times
    }

    /// Moves `vector` by the vectors of `basis` to near `centre`.
    fn approach(
        &self,
        mut vector: Vector,
        basis: &[Vector],
        centre: &Vector,
        work: &mut i64,
    ) -> Result<Vector, GaveUp> {
        for (j, step) in basis.iter().enumerate().rev() {
            let offset = from_fn(|i| vector[i] - centre[i]);
            let times = (0.5 - self.dot(&offset, &self.normals[j], work) / self.squares[j]).floor();
            translate(&mut vector, times, &step[..self.weights.len()], work)?;
        }
        Ok(vector)
    }
}

/// Makes the basis short and nearly orthogonal by the method of Lenstra, Lenstra and Lovász, and
/// moves the origin near the middle of the box. The lattice keeps the same points.
///
/// Returns, for each `j`, a bound on `|z[j]|` that holds all over the box. Gives up if the work runs
/// out, or if doubles are too short for this lattice.
pub(super) fn reduce(
    lattice: &mut Lattice,
    Cuboid { low, high, scale }: &Cuboid,
    work: &mut i64,
) -> Result<Vector, GaveUp> {
    let basis = &mut lattice.basis[..lattice.rank];
    let mut frame = Frame {
        weights: &scale.map(|each| 1.0 / (each * each))[..lattice.size],
        normals: [ZERO; MOST_TERMS],
        squares: [0.0; MOST_TERMS],
    };
    let mut k = 0;
    while k < basis.len() {
        basis[k] = frame.approach(basis[k], &basis[..k], &ZERO, work)?;
        if *work <= 0 {
            return Err(GaveUp);
        }
        let lean = frame.project(k, &basis[k], work);
        if k > 0 && frame.squares[k] < (0.9 - lean * lean) * frame.squares[k - 1] {
            basis.swap(k, k - 1);
            k -= 1;
        } else {
            k += 1;
        }
    }
    let centre = from_fn(|i| (low[i] + high[i]) / 2.0);
    let origin = frame.approach(lattice.origin, basis, &centre, work)?;
    lattice.origin = origin;

    let corner = from_fn(|i| (origin[i] - low[i]).max(high[i] - origin[i]));
    let farthest = frame.dot(&corner, &corner, work);
    // The squared volume of the basis, with each vector cut to length 1. No unit combination of such
    // vectors has a squared length below `volume / e`, and 4 in place of `e` covers the rounding.
    let (mut lengths, mut volume) = (ZERO, 1.0);
    for (j, vector) in basis.iter().enumerate() {
        lengths[j] = frame.dot(vector, vector, work);
        volume *= frame.squares[j] / lengths[j];
    }
    if volume > 1.0 / f64::from(1 << 30) && corner.iter().all(|&distance| distance < EXACT) {
        Ok(lengths.map(|length| (4.0 * farthest / (volume * length)).sqrt()))
    } else {
        Err(GaveUp)
    }
}
