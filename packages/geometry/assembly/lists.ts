/** Stands where there is no sphere, spot or partner. */
export const nothing: i32 = -1;

/** A copy with twice the room. */
export function doubled<Entry>(list: StaticArray<Entry>): StaticArray<Entry> {
  const wider = new StaticArray<Entry>(2 * list.length);
  memory.copy(changetype<usize>(wider), changetype<usize>(list), <usize>list.length * sizeof<Entry>());
  return wider;
}

/** A binary heap of whole numbers, which gives them back by rising key. */
export class Heap {
  length: i32 = 0;
  private entries: StaticArray<i32> = new StaticArray<i32>(256);
  private keys: StaticArray<f64> = new StaticArray<f64>(256);

  add(entry: i32, key: f64): void {
    if (this.length === this.keys.length) {
      this.entries = doubled(this.entries);
      this.keys = doubled(this.keys);
    }
    const entries = this.entries;
    const keys = this.keys;
    let at = this.length++;
    for (; at > 0 && keys[(at - 1) >> 1] > key; at = (at - 1) >> 1) {
      entries[at] = entries[(at - 1) >> 1];
      keys[at] = keys[(at - 1) >> 1];
    }
    entries[at] = entry;
    keys[at] = key;
  }

  /** The heap must not be empty. */
  take(): i32 {
    const entries = this.entries;
    const keys = this.keys;
    const least = entries[0];
    const last = --this.length;
    const key = keys[last];
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      entries[at] = entries[child];
      keys[at] = keys[child];
    }
    entries[at] = entries[last];
    keys[at] = key;
    return least;
  }
}
