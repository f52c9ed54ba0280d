//! An array of records, seen as structs.

use arrayborrow::binding::Result;
use arrayborrow::{Readwrite1, Record};
use wasm_bindgen::prelude::*;

/// A point with a weight.
#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct Point {
    position: [f32; 2],
    weight: f32,
}

/// Moves every point along the first axis, by `distance` times its weight.
#[wasm_bindgen]
pub fn push(mut points: Readwrite1<Point>, distance: f32) -> Result<()> {
    points.with_mut(|mut points| {
        for point in points.as_array_mut() {
            point.position[0] += distance * point.weight;
        }
    })
}
