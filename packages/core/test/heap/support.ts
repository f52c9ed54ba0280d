/** The address of a view, asked for as users do. */
export function addressOf(heap, view): number {
  const guard = view.readonly();
  try {
    return heap.pointer(guard);
  } finally {
    guard.release();
  }
}

export function valuesOf(view) {
  const guard = view.readonly();
  try {
    return guard.toArray();
  } finally {
    guard.release();
  }
}
