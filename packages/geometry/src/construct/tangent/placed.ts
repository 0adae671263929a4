/** The radii in one layer of the grid are within this factor. */
const layerRatio = 2.5;
/** A cell's width, in the largest radii of its layer. */
const cellWidth = 4.5;

const hash = (x: number, y: number, z: number, layer: number): number =>
  x + Math.imul(y, 0x2c9277b5) + Math.imul(z, 0x5bd1e995) + Math.imul(layer, 0x27d4eb2f);

/**
 * The spheres that have been placed, largest first, in a hashed grid with a layer for each range of radii. It has no
 * bounds, so the packing may grow. In the plane, z is 0.
 */
export class Placed {
  count = 0;
  /** For each sphere: x, y, z and radius. */
  readonly balls: Float64Array;
  /** What `gather` found. */
  readonly near: Int32Array;
  nearCount = 0;
  private readonly isFlat: boolean;
  private readonly largest: number[] = [];
  /** The spheres of a bucket form a linked list. They count from 1 there, so that 0 ends it. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  /** Each sphere's cell. Several cells may share a bucket. */
  private readonly cellOf: Int32Array;

  constructor(capacity: number, dimension: number) {
    this.isFlat = dimension === 2;
    this.balls = new Float64Array(4 * capacity);
    this.near = new Int32Array(capacity);
    this.first = new Int32Array(2 ** Math.ceil(Math.log2(2 * capacity + 16)));
    this.next = new Int32Array(capacity);
    this.cellOf = new Int32Array(capacity);
  }

  clear(): void {
    this.count = 0;
    this.largest.length = 0;
    this.first.fill(0);
  }

  /** Adds a sphere. Neither it nor any later one has a radius above `most`. */
  add(x: number, y: number, z: number, radius: number, most: number): void {
    const { balls, largest, first } = this;
    const i = this.count++;
    if (i === 0 || layerRatio * most < largest[largest.length - 1]) largest.push(most);
    const layer = largest.length - 1;
    const perLength = 1 / (cellWidth * largest[layer]);
    const cell = hash(Math.floor(x * perLength), Math.floor(y * perLength), Math.floor(z * perLength), layer) | 0;
    balls[4 * i] = x;
    balls[4 * i + 1] = y;
    balls[4 * i + 2] = z;
    balls[4 * i + 3] = radius;
    this.cellOf[i] = cell;
    this.next[i] = first[cell & (first.length - 1)];
    first[cell & (first.length - 1)] = i + 1;
  }

  /**
   * Lists in `near` the spheres within `sight` of a point. It stops at one that is nearer than `clear`, and returns that,
   * or else −1.
   */
  gather(x: number, y: number, z: number, sight: number, clear: number): number {
    const { balls, largest, first, next, cellOf, near, isFlat } = this;
    const mask = first.length - 1;
    let found = 0;
    for (let layer = largest.length - 1; layer >= 0; layer--) {
      const perLength = 1 / (cellWidth * largest[layer]);
      const range = sight + largest[layer];
      const lowX = Math.floor((x - range) * perLength);
      const lowY = Math.floor((y - range) * perLength);
      const lowZ = isFlat ? 0 : Math.floor((z - range) * perLength);
      const highX = Math.floor((x + range) * perLength);
      const highY = Math.floor((y + range) * perLength);
      const highZ = isFlat ? 0 : Math.floor((z + range) * perLength);
      for (let atZ = lowZ; atZ <= highZ; atZ++) {
        for (let atY = lowY; atY <= highY; atY++) {
          const row = hash(0, atY, atZ, layer);
          for (let atX = lowX; atX <= highX; atX++) {
            const cell = (row + atX) | 0;
            for (let i = first[cell & mask] - 1; i >= 0; i = next[i] - 1) {
              if (cellOf[i] !== cell) continue;
              const dx = balls[4 * i] - x;
              const dy = balls[4 * i + 1] - y;
              const dz = balls[4 * i + 2] - z;
              const radius = balls[4 * i + 3];
              const squared = dx * dx + dy * dy + dz * dz;
              if (squared > (radius + sight) * (radius + sight)) continue;
              if (squared < (radius + clear) * (radius + clear)) return i;
              near[found++] = i;
            }
          }
        }
      }
    }
    this.nearCount = found;
    return -1;
  }
}
