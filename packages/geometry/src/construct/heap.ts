/** A copy with twice the room. */
export function doubled<List extends Float64Array | Int32Array>(list: List): List {
  const wider = new (list.constructor as new (length: number) => List)(2 * list.length);
  wider.set(list);
  return wider;
}

/** A binary heap of whole numbers, which gives them back by rising key. */
export class Heap {
  length = 0;
  private entries = new Int32Array(256);
  private keys = new Float64Array(256);

  add(entry: number, key: number): void {
    if (this.length === this.keys.length) {
      this.entries = doubled(this.entries);
      this.keys = doubled(this.keys);
    }
    const { entries, keys } = this;
    let at = this.length++;
    for (; at > 0 && keys[(at - 1) >> 1] > key; at = (at - 1) >> 1) {
      entries[at] = entries[(at - 1) >> 1];
      keys[at] = keys[(at - 1) >> 1];
    }
    entries[at] = entry;
    keys[at] = key;
  }

  /** The heap must not be empty. */
  take(): number {
    const { entries, keys } = this;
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
