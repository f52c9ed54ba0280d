//! Lenstra's method: cut the lattice into the few layers that meet the box, and search each layer.

use super::lattice::{Cuboid, Lattice, MOST_TERMS, Vector, ZERO, reduce, translate};
use super::simplex::Simplex;
use super::terms::{Found, GaveUp, Term};

/// The most that a scale shrinks at a time, which keeps each reduction within reach of doubles.
const SHRINK: f64 = 4096.0;

/// Up to this many layers are cheaper to try than to fit the box again.
const FEW_LAYERS: f64 = 4.0;

/// The scale that suits a range. A range of one value needs a scale above zero too.
fn scale_of(low: f64, high: f64) -> f64 {
    high - low + 0.25
}

/// Does what `solve` does, for at most [`MOST_TERMS`] terms. The coordinates of a point are the count
/// of each term's strides, and then their sum. It gives up if the work runs out or doubles are too short.
// Inlined, its arrays would enlarge the stack frame of every search.
#[inline(never)]
pub(super) fn solve_by_lattice(terms: &[Term], target: i64, work: &mut i64) -> Found {
    let rank = terms.len();
    let (mut basis, mut low, mut high) = ([ZERO; MOST_TERMS], ZERO, ZERO);
    for (j, term) in terms.iter().enumerate() {
        (basis[j][j], basis[j][rank]) = (1.0, term.stride as f64);
        high[j] = (term.reach.min(target) / term.stride) as f64;
    }
    (low[rank], high[rank]) = (target as f64, target as f64);
    let scale = high.map(|most| scale_of(0.0, most));
    let lattice = Lattice {
        size: rank + 1,
        rank,
        origin: ZERO,
        basis,
    };
    let moved = |(term, count): (&Term, f64)| (count as i64 * term.stride).min(term.own);
    let found = find_point(lattice, Cuboid { low, high, scale }, work)?;
    Ok(found.map(|point| terms.iter().zip(point).map(moved).sum()))
}

/// Finds a point of the lattice in the box, one layer at a time.
fn find_point(
    mut lattice: Lattice,
    mut cuboid: Cuboid,
    work: &mut i64,
) -> Result<Option<Vector>, GaveUp> {
    let size = lattice.size;
    if lattice.rank == 0 {
        let inside = |i: usize| (cuboid.low[i]..=cuboid.high[i]).contains(&lattice.origin[i]);
        return Ok((0..size).all(inside).then_some(lattice.origin));
    }
    let Some((first, count)) = find_layers(&mut lattice, &mut cuboid, work)? else {
        return Ok(None);
    };
    lattice.rank -= 1;
    let step = &lattice.basis[lattice.rank][..size];
    // From the middle outward: if there are many layers, the middle one holds a point.
    let middle = first + ((count - 1.0) / 2.0).floor();
    for tried in 0..count as i64 {
        let away = if tried % 2 == 1 { tried + 1 } else { -tried } / 2;
        let mut layer = lattice.clone();
        translate(&mut layer.origin, middle + away as f64, step, work)?;
        if let Some(point) = find_point(layer, cuboid.clone(), work)? {
            return Ok(Some(point));
        }
    }
    Ok(None)
}

/// Fits the basis and the box to each other, and finds the first layer that meets the box and how
/// many do. A layer is the points with one value of the last coefficient, and reduction puts those
/// layers far apart.
fn find_layers(
    lattice: &mut Lattice,
    cuboid: &mut Cuboid,
    work: &mut i64,
) -> Result<Option<(f64, f64)>, GaveUp> {
    let (size, layer) = (lattice.size, lattice.size + lattice.rank - 1);
    let fits = |Cuboid { low, high, scale }: &Cuboid| {
        (0..size).all(|i| scale[i] <= 2.0 * scale_of(low[i], high[i]))
    };
    loop {
        for i in 0..size {
            let own = scale_of(cuboid.low[i], cuboid.high[i]);
            cuboid.scale[i] = own.max(cuboid.scale[i] / SHRINK);
        }
        let limits = reduce(lattice, cuboid, work)?;
        let mut simplex = Simplex::new(lattice, cuboid, &limits);
        if !simplex.narrow(layer, work) {
            return Ok(None);
        }
        let first = simplex.low[layer];
        let count = simplex.high[layer] - first + 1.0;
        if count > FEW_LAYERS && fits(cuboid) {
            // The lattice may cut only a sliver off the box. A basis that suits the sliver has fewer layers.
            for i in 0..size {
                if cuboid.low[i] == cuboid.high[i] {
                    continue;
                }
                if !simplex.narrow(i, work) {
                    return Ok(None);
                }
                cuboid.low[i] = lattice.origin[i] + simplex.low[i];
                cuboid.high[i] = lattice.origin[i] + simplex.high[i];
            }
        }
        if count == 1.0 || fits(cuboid) {
            return Ok(Some((first, count)));
        }
    }
}
