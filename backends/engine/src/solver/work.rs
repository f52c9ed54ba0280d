//! The limit on the steps of one question.

/// The steps left. Lattices are counted apart, so a failed attempt costs no guesses.
#[derive(Default)]
pub(super) struct Work {
    pub guessing: i64,
    pub lattice: i64,
}

impl Work {
    /// Gives `None` unless `max_work` is a count. Every `f64` too large for an `i64` is whole, or
    /// infinity.
    pub fn allow(max_work: f64) -> Option<Self> {
        let steps = max_work as i64;
        let is_count = max_work >= 0.0 && max_work <= steps as f64 || steps == i64::MAX;
        // No search lasts 2^52 steps, and up to that the total cannot overflow.
        let steps = steps.min(1 << 52);
        is_count.then_some(Self {
            guessing: steps,
            lattice: steps,
        })
    }

    pub fn total(&self) -> i64 {
        self.guessing + self.lattice
    }
}
