/** A place in a tree of keys. Objects are held weakly, so an entry goes when one of its keys does. */
class Slot<T> {
  value: T | undefined;
  readonly byObject = new WeakMap<object, Slot<T>>();
  readonly byPrimitive = new Map<unknown, Slot<T>>();

  next(key: unknown): Slot<T> {
    const slots = (Object(key) === key ? this.byObject : this.byPrimitive) as WeakMap<object, Slot<T>>;
    let slot = slots.get(key as object);
    if (!slot) slots.set(key as object, (slot = new Slot()));
    return slot;
  }
}

/** Remembers one value for each list of keys. Arrays among the keys are compared by their elements. */
export class Memo<T> {
  private readonly root = new Slot<T>();

  get(keys: readonly unknown[], make: () => T): T {
    return (descend(this.root, keys).value ??= make());
  }
}

function descend<T>(slot: Slot<T>, key: unknown): Slot<T> {
  return Array.isArray(key)
    ? key.reduce<Slot<T>>(descend, slot.next(Array).next(key.length))
    : slot.next(key);
}
