/** Remembers a value for each list of keys. Objects among the keys count by identity, and are held weakly. */
export class Memo<Value> {
  private value: Value | undefined;
  private readonly byPrimitive = new Map<unknown, Memo<Value>>();
  private readonly byObject = new WeakMap<object, Memo<Value>>();

  /** The value for `keys`, which `make` supplies the first time. */
  get(keys: readonly unknown[], make: () => Value): Value {
    if (keys.length === 0) return (this.value ??= make());
    const [key, ...rest] = keys as object[];
    const table = Object(key) === key ? this.byObject : this.byPrimitive;
    if (!table.has(key)) table.set(key, new Memo());
    return table.get(key)!.get(rest, make);
  }
}
