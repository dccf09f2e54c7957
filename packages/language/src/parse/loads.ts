/** The loading of a nested parser, which placeholders in the tree wait for. */
export interface Load {
  status: "pending" | "loaded" | "failed";
  error?: unknown;
  /** Resolves, never rejects, once `status` has changed. */
  readonly settled: Promise<void>;
}

const loads = new WeakMap<Promise<unknown>, Load>();

/** The one `Load` that follows `promise`. */
export function loadOf(promise: Promise<unknown>): Load {
  const known = loads.get(promise);
  if (known) return known;
  const load: Load = {
    status: "pending",
    settled: promise.then(
      () => void (load.status = "loaded"),
      (error) => void Object.assign(load, { status: "failed", error }),
    ),
  };
  loads.set(promise, load);
  return load;
}
