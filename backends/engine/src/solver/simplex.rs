//! Bounds the real points of a lattice's span that lie in a box, by the dual simplex method.

use super::lattice::{Cuboid, Lattice, MOST_TERMS, Vector};

/// A share of a coordinate's scale that is too small to act on. It affects speed alone.
const NEGLIGIBLE: f64 = 1e-10;

/// More than the relative error of any sum of products in `prove`.
const ROUNDING: f64 = 1.0 / (1u64 << 47) as f64;

/// One number for each variable.
type Row = [f64; 2 * MOST_TERMS + 1];

/// The variables are the coordinates, measured from the lattice's origin, and then the
/// coefficients `z`.
pub(super) struct Simplex {
    /// The range of each variable.
    pub low: Row,
    pub high: Row,
    scale: Row,
    /// The number of coordinates, and of coefficients.
    size: usize,
    rank: usize,
    /// How each variable moves with each coefficient.
    vectors: [Row; MOST_TERMS],
    /// The variables that sit at an end of their range, and how each variable moves with them.
    held: [usize; MOST_TERMS],
    rows: [Row; MOST_TERMS],
}

impl Simplex {
    /// `limits` bounds the size of each coefficient.
    pub fn new(lattice: &Lattice, cuboid: &Cuboid, limits: &Vector) -> Self {
        let &Lattice { size, rank, .. } = lattice;
        let blank = [0.0; 2 * MOST_TERMS + 1];
        let (mut low, mut high, mut scale) = (blank, blank, blank);
        for i in 0..size {
            low[i] = cuboid.low[i] - lattice.origin[i];
            high[i] = cuboid.high[i] - lattice.origin[i];
            scale[i] = cuboid.scale[i];
        }
        let mut vectors = [blank; MOST_TERMS];
        for j in 0..rank {
            (low[size + j], high[size + j], scale[size + j]) = (-limits[j], limits[j], limits[j]);
            vectors[j][..size].copy_from_slice(&lattice.basis[j][..size]);
            vectors[j][size + j] = 1.0;
        }
        Self {
            low,
            high,
            scale,
            size,
            rank,
            vectors,
            held: std::array::from_fn(|j| size + j),
            rows: vectors,
        }
    }

    /// Narrows the range of a variable. Returns false if no whole number is left in it.
    pub fn narrow(&mut self, goal: usize, work: &mut i64) -> bool {
        self.high[goal] = self.maximise(goal, 1.0, work).min(self.high[goal]).floor();
        if self.high[goal] < self.low[goal] {
            return false;
        }
        self.low[goal] = (-self.maximise(goal, -1.0, work))
            .max(self.low[goal])
            .ceil();
        self.low[goal] <= self.high[goal]
    }

    /// The upper end of a variable's range if `side` is positive, and else the lower end.
    fn end(&self, variable: usize, side: f64) -> f64 {
        if side > 0.0 {
            self.high[variable]
        } else {
            self.low[variable]
        }
    }

    /// An upper bound on `sign` times a variable, or minus infinity if the span misses the box.
    fn maximise(&mut self, goal: usize, sign: f64, work: &mut i64) -> f64 {
        let mut sides = [0.0; MOST_TERMS];
        for (side, row) in sides.iter_mut().zip(&self.rows) {
            *side = if sign * row[goal] > 0.0 { 1.0 } else { -1.0 };
        }
        // Ties can make the method go round in circles, but it may stop at any time with a true bound.
        for _ in 0..3 * self.size {
            let Some((broken, side)) = self.most_broken(&sides, work) else {
                break;
            };
            // Let go of the variable that brings the broken one back at the least cost to the goal.
            let (mut freed, mut cheapest) = (None, f64::INFINITY);
            for (j, row) in self.rows[..self.rank].iter().enumerate() {
                let slope = side * sides[j] * row[broken];
                let cost = row[goal].abs() / slope;
                let play = self.high[self.held[j]] - self.low[self.held[j]];
                if slope * play > NEGLIGIBLE * self.scale[broken] && cost < cheapest {
                    (freed, cheapest) = (Some(j), cost);
                }
            }
            let Some(freed) = freed else {
                if self.prove(broken, -side, work) < -side * self.end(broken, side) {
                    return f64::NEG_INFINITY;
                }
                break;
            };
            self.hold(freed, broken, work);
            sides[freed] = side;
        }
        self.prove(goal, sign, work)
    }

    /// The coordinate that is farthest out of its range, and on which side, when the held variables
    /// are at these `sides` of theirs.
    fn most_broken(&self, sides: &[f64], work: &mut i64) -> Option<(usize, f64)> {
        *work -= self.rank as i64;
        let (mut broken, mut worst) = (None, NEGLIGIBLE);
        for i in 0..self.size {
            let part = |j: usize| self.rows[j][i] * self.end(self.held[j], sides[j]);
            let value = (0..self.rank).fold(0.0, |sum, j| sum + part(j));
            let side = if value > self.high[i] { 1.0 } else { -1.0 };
            let excess = side * (value - self.end(i, side)) / self.scale[i];
            if excess > worst {
                (broken, worst) = (Some((i, side)), excess);
            }
        }
        broken
    }

    /// Makes row `j` that of `variable`.
    fn hold(&mut self, j: usize, variable: usize, work: &mut i64) {
        *work -= self.rank as i64;
        let mut row = self.rows[j];
        let pivot = row[variable];
        let used = &mut row[..self.size + self.rank];
        used.iter_mut().for_each(|value| *value /= pivot);
        for other in &mut self.rows[..self.rank] {
            let times = other[variable];
            for (value, step) in other.iter_mut().zip(&*used) {
                *value -= times * step;
            }
        }
        (self.rows[j], self.held[j]) = (row, variable);
    }

    /// An upper bound on `sign` times a variable that holds whatever errors the rows have gathered.
    /// The rows give the variable as a combination of the held ones. The part that this combination
    /// misses is worked out from the exact basis, as a combination of the coefficients.
    fn prove(&self, goal: usize, sign: f64, work: &mut i64) -> f64 {
        *work -= self.rank as i64;
        let rows = &self.rows[..self.rank];
        let (mut bound, mut magnitude) = (0.0, 0.0);
        for (k, vector) in self.vectors[..self.rank].iter().enumerate() {
            let times = sign * rows[k][goal];
            let term = times * self.end(self.held[k], times);
            let (mut missed, mut parts) = (vector[goal], vector[goal].abs());
            for (row, &held) in rows.iter().zip(&self.held) {
                let part = row[goal] * vector[held];
                missed -= part;
                parts += part.abs();
            }
            let limit = self.scale[self.size + k];
            bound += term + missed.abs() * limit;
            magnitude += term.abs() + parts * limit;
        }
        if magnitude.is_finite() {
            bound + magnitude * ROUNDING
        } else {
            f64::INFINITY
        }
    }
}
