//! Work on other threads, with the borrows held until it is done.

use arrayborrow::ndarray::{ArrayView3, ArrayViewMut2, Axis, s};
use arrayborrow::{SendReadonly3, SendReadonlyDyn, SendReadwrite3, U8, U32, View1, with};
use napi::bindgen_prelude::AsyncTask;
use napi::{Env, Error, Result, Task};
use napi_derive::napi;
use rayon::prelude::*;

use crate::same_shape;

/// One call of [`blur`].
pub struct Blur {
    source: SendReadonly3<U8>,
    out: SendReadwrite3<U8>,
    radius: usize,
}

fn blur_row(source: ArrayView3<u8>, y: usize, mut row: ArrayViewMut2<u8>, radius: usize) {
    let (height, width, _) = source.dim();
    let around = |at: usize, end: usize| at.saturating_sub(radius)..end.min(at + radius + 1);
    for ((x, channel), value) in row.indexed_iter_mut() {
        let square = source.slice(s![around(y, height), around(x, width), channel]);
        let (total, count) = (
            square.fold(0, |sum, &each| sum + usize::from(each)),
            square.len(),
        );
        *value = ((total + count / 2) / count) as u8;
    }
}

#[napi]
impl Task for Blur {
    type Output = ();
    type JsValue = ();

    fn compute(&mut self) -> Result<()> {
        let radius = self.radius;
        with((&self.source, &mut self.out), |(source, mut out)| {
            let mut out = out.as_array_mut();
            let rows = out.axis_iter_mut(Axis(0)).enumerate().par_bridge();
            rows.for_each(|(y, row)| blur_row(source.as_array(), y, row, radius));
        })
    }

    fn resolve(&mut self, env: Env, (): ()) -> Result<()> {
        self.out.write_back(&env)
    }

    fn reject(&mut self, _: Env, error: Error) -> Result<()> {
        self.out.discard_writes();
        Err(error)
    }
}

/// Sets each pixel of `out` to the mean of those of `source` within `radius`, a row to a thread.
/// Both are `[height, width, channels]`, and stay borrowed until the promise settles.
#[napi(catch_unwind)]
pub fn blur(
    source: SendReadonly3<U8>,
    out: SendReadwrite3<U8>,
    radius: u16,
) -> Result<AsyncTask<Blur>> {
    same_shape(source.shape(), out.shape())?;
    let radius = radius.into();
    Ok(AsyncTask::new(Blur {
        source,
        out,
        radius,
    }))
}

/// Counts how often each of the 256 values occurs.
#[napi]
pub async fn histogram(image: SendReadonlyDyn<U8>) -> Result<View1<U32>> {
    let mut counts = vec![0; 256];
    image.with(|image| {
        image
            .as_array()
            .for_each(|&value| counts[usize::from(value)] += 1)
    })?;
    image.release().await?;
    Ok(counts.into())
}
