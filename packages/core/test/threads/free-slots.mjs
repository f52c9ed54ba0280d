/** How many more borrows and waiters a shared view's ledger takes. Nothing may hold the view. */
export async function freeSlots(view) {
  const isFull = (error) => {
    if (error.code !== 'ERR_LIMIT') throw error;
  };
  const guards = [];
  try {
    for (;;) guards.push(view.readonly());
  } catch (error) {
    isFull(error);
  }
  const aborts = [];
  let full = false;
  while (!full) {
    const controller = new AbortController();
    view.acquire('readwrite', { signal: controller.signal }).catch((error) => {
      if (controller.signal.aborted) return;
      isFull(error);
      full = true;
    });
    await new Promise((resolve) => setTimeout(resolve));
    if (!full) aborts.push(controller);
  }
  for (const controller of aborts) controller.abort();
  for (const guard of guards) guard.release();
  return { borrows: guards.length, waiters: aborts.length };
}
