//! The threads that share a large kernel. The pool belongs to the process, not to one worker, and
//! starts when it is first needed.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::{Duration, Instant};

use arrayborrow_engine::kernels::Threads;
use napi_derive::napi;
use rayon_core::{ThreadPool, ThreadPoolBuilder};

const MOST_THREADS: usize = 256;

/// What `setThreads` asked for, or zero before the default has been looked up.
static COUNT: AtomicUsize = AtomicUsize::new(0);

/// The threads other than the caller's.
static HELPERS: Mutex<Option<Arc<ThreadPool>>> = Mutex::new(None);

fn default_count() -> usize {
    let setting = std::env::var("ARRAYBORROW_THREADS").ok();
    let asked = setting.and_then(|text| text.trim().parse().ok());
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let count = asked.filter(|&count| count > 0).unwrap_or_else(cores);
    count.min(MOST_THREADS)
}

/// A pool of `count` threads, or `None` if the system will not start them.
fn helpers(count: usize) -> Option<Arc<ThreadPool>> {
    let mut pool = HELPERS.lock().unwrap_or_else(PoisonError::into_inner);
    if pool.as_ref().map(|pool| pool.current_num_threads()) != Some(count) {
        // The threads outlive the worker that first loaded this library, so its code must too.
        napi::bindgen_prelude::retain_current_module_for_unload_safety();
        let builder = ThreadPoolBuilder::new().thread_name(|index| format!("arrayborrow-{index}"));
        *pool = builder.num_threads(count).build().ok().map(Arc::new);
    }
    pool.clone()
}

/// The engine's way to the pool.
pub(crate) struct Pool;

impl Threads for Pool {
    fn count(&self) -> usize {
        if COUNT.load(Relaxed) == 0 {
            // Losing this race to `setThreads` is as it should be.
            let _ = COUNT.compare_exchange(0, default_count(), Relaxed, Relaxed);
        }
        COUNT.load(Relaxed)
    }

    fn run(&self, parts: usize, task: &(dyn Fn(usize) + Sync)) {
        let next = AtomicUsize::new(0);
        let work = || {
            let claimed = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
            claimed.take_while(|&part| part < parts).for_each(task);
        };
        let others = self.count() - 1;
        let Some(pool) = (others > 0).then(|| helpers(others)).flatten() else {
            return work();
        };
        with_help(&pool, others.min(parts - 1), &work);
    }
}

/// Runs `work` on this thread and on up to `count` threads of `pool`. It waits only for those that
/// have begun by the time this one is done. A scope would wait for all of them, which on a busy
/// machine, or behind another worker's kernel, can take longer than the work itself.
fn with_help(pool: &ThreadPool, count: usize, work: &(dyn Fn() + Sync)) {
    type Work = &'static (dyn Fn() + Sync);
    /// The work while it is on offer, and whether a helper has panicked in it.
    struct Offer(RwLock<Option<Work>>, AtomicBool);

    // SAFETY: helpers use `work` only under the read lock, and it is taken back under the write lock
    // before this function returns or unwinds.
    let lent = unsafe { std::mem::transmute::<&(dyn Fn() + Sync), Work>(work) };
    let offer = Arc::new(Offer(RwLock::new(Some(lent)), AtomicBool::new(false)));
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        for _ in 0..count {
            let offer = offer.clone();
            pool.spawn(move || {
                let open = offer.0.read().unwrap_or_else(PoisonError::into_inner);
                if open.is_some_and(|work| catch_unwind(AssertUnwindSafe(work)).is_err()) {
                    offer.1.store(true, Relaxed);
                }
            });
        }
        work();
    }));
    // A helper is usually moments from the end of its last part, and sleeping costs more than that.
    let waiting = Instant::now();
    while offer.0.try_write().is_err() && waiting.elapsed() < Duration::from_micros(50) {
        std::hint::spin_loop();
    }
    *offer.0.write().unwrap_or_else(PoisonError::into_inner) = None;
    assert!(
        outcome.is_ok() && !offer.1.load(Relaxed),
        "a part of a kernel panicked"
    );
}

/// Sets the most threads that a kernel may use, or the default if `count` is zero, and returns the
/// number in force. Anything but a whole number from zero up changes nothing.
#[napi(catch_unwind)]
pub fn set_threads(count: f64) -> u32 {
    if count == 0.0 {
        COUNT.store(default_count(), Relaxed);
    } else if count > 0.0 && count.fract() == 0.0 {
        COUNT.store((count as usize).min(MOST_THREADS), Relaxed);
    }
    Pool.count() as u32
}
