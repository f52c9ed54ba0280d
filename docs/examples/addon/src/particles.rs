//! An array of records, seen as structs.

use arrayborrow::{Bool, Readwrite1, Record};
use napi::Result;
use napi_derive::napi;

/// A point in motion.
#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct Motion {
    position: [f32; 3],
    velocity: [f32; 3],
}

/// A particle, which dies when its time is up.
#[derive(Clone, Copy, Record)]
#[repr(C)]
pub struct Particle {
    motion: Motion,
    #[record(name = "timeLeft")]
    time_left: f32,
    alive: Bool,
}

/// Moves the living particles on by `dt`, and returns how many are still alive.
#[napi(catch_unwind)]
pub fn step(mut particles: Readwrite1<Particle>, dt: f64) -> Result<u32> {
    let dt = dt as f32;
    particles.with_mut(|mut particles| {
        let mut survivors = 0;
        for particle in particles.as_array_mut() {
            if particle.alive.get() {
                let Motion { position, velocity } = &mut particle.motion;
                for (along, speed) in position.iter_mut().zip(velocity) {
                    *along += *speed * dt;
                }
                particle.time_left -= dt;
                particle.alive = (particle.time_left > 0.0).into();
                survivors += u32::from(particle.alive.get());
            }
        }
        survivors
    })
}
