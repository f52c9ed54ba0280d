//! `Send` guards on other threads.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::Duration;

use arrayborrow::*;
use napi::bindgen_prelude::{AsyncTask, Promise};
use napi::{Env, Error, Result, Task};
use napi_derive::napi;

/// Waits for `go`, numbers the elements from 1, and waits for the release.
#[napi]
pub async fn count_up_later(mut x: SendReadwriteDyn<I32>, go: Promise<()>) -> Result<()> {
    go.await?;
    x.with_mut(|mut x| {
        x.as_array_mut()
            .iter_mut()
            .zip(1..)
            .for_each(|(each, n)| *each = n)
    })?;
    x.release().await
}

#[napi]
pub async fn echo_later(x: SendReadonlyDyn<I32>, go: Promise<()>) -> Result<ViewDyn<I32>> {
    go.await?;
    x.with(|x| x.as_array().to_owned().into())
}

/// Fills `x` with 7 after `go`, and just drops it.
#[napi]
pub async fn fill_and_drop(mut x: SendReadwrite1<F64>, go: Promise<()>) -> Result<()> {
    go.await?;
    x.with_mut(|mut x| x.as_array_mut().fill(7.0))
}

/// Keeps the JavaScript thread waiting while another drops the guard.
#[napi]
pub fn fill_on_joined_thread(x: Readwrite1<F64>) -> Result<()> {
    let mut x = x.into_send()?;
    let filler = thread::spawn(move || x.with_mut(|mut x| x.as_array_mut().fill(7.0)));
    filler.join().expect("the thread does not panic")
}

#[napi]
pub fn is_copy(x: SendReadonlyDyn<F64>) -> bool {
    x.is_copy()
}

/// Fills its array with 7, and then fails.
pub struct Doomed {
    out: SendReadwrite1<F64>,
    discard: bool,
}

#[napi]
impl Task for Doomed {
    type Output = ();
    type JsValue = ();

    fn compute(&mut self) -> Result<()> {
        self.out.with_mut(|mut x| x.as_array_mut().fill(7.0))?;
        Err(Error::from_reason("gave up"))
    }

    fn resolve(&mut self, env: Env, (): ()) -> Result<()> {
        self.out.write_back(&env)
    }

    fn reject(&mut self, _: Env, error: Error) -> Result<()> {
        if self.discard {
            self.out.discard_writes();
        }
        Err(error)
    }
}

#[napi]
pub fn fill_and_fail(out: SendReadwrite1<F64>, discard: bool) -> AsyncTask<Doomed> {
    AsyncTask::new(Doomed { out, discard })
}

/// Drops the guards where they cannot be released at once, as a drop on another thread does.
#[napi]
pub fn drop_all_inside(x: Readonly1<F64>, all: Vec<SendReadonly1<F64>>) -> Result<()> {
    x.with(|_| drop(all))
}

static PARKED: Mutex<Option<SendReadwrite1<F64>>> = Mutex::new(None);

/// Puts a guard where any thread can take it.
#[napi]
pub fn park(x: SendReadwrite1<F64>) {
    *PARKED.lock().unwrap() = Some(x);
}

/// Takes the parked guard, fills it with 7, and drops it.
#[napi]
pub fn unpark() -> Result<()> {
    let mut x = PARKED.lock().unwrap().take().expect("a guard is parked");
    x.with_mut(|mut x| x.as_array_mut().fill(7.0))
}

/// As `unpark`, but releases the guard and does not await that.
#[napi]
pub fn unpark_unheard() -> Result<()> {
    let mut x = PARKED.lock().unwrap().take().expect("a guard is parked");
    x.with_mut(|mut x| x.as_array_mut().fill(7.0))?;
    drop(x.release());
    Ok(())
}

/// As `unpark`, but asks for the write-back before the drop.
#[napi]
pub fn unpark_writing_back(env: Env) -> Result<()> {
    let mut x = PARKED.lock().unwrap().take().expect("a guard is parked");
    x.with_mut(|mut x| x.as_array_mut().fill(7.0))?;
    x.write_back(&env)
}

static WRITING: AtomicBool = AtomicBool::new(false);

/// Has a thread write slowly to `x`, again and again until that fails. Returns once it has begun.
#[napi]
pub fn write_for_ever(mut x: SendReadwrite1<F64>) {
    let (begun, wait) = mpsc::channel();
    thread::spawn(move || {
        let round = |mut x: ElementsMut<f64, _>| {
            WRITING.store(true, Ordering::SeqCst);
            let _ = begun.send(());
            thread::sleep(Duration::from_millis(200));
            x.as_array_mut().map_inplace(|each| *each += 1.0);
            WRITING.store(false, Ordering::SeqCst);
        };
        while x.with_mut(round).is_ok() {}
    });
    let _ = wait.recv();
}

#[napi]
pub fn is_writing() -> bool {
    WRITING.load(Ordering::SeqCst)
}

/// Fills `x` with 1, and after a pause with 7, all in one `with_mut` on the JavaScript thread.
#[napi]
pub fn fill_slowly(mut x: Readwrite1<F64>, pause_ms: u32) -> Result<()> {
    x.with_mut(|mut x| {
        // The pointer escapes, so the compiler must make the first write before the pause.
        std::hint::black_box(&mut x).as_array_mut().fill(1.0);
        thread::sleep(Duration::from_millis(pause_ms.into()));
        x.as_array_mut().fill(7.0);
    })
}
