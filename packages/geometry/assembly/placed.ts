// The spheres that have been placed, in a hashed grid with a layer for each range of radii. It has no bounds, so a packing
// may grow. In the plane, z is 0.
import { doubled, nothing } from "./lists";
import { count, isFlat, order } from "./supply";

/** A layer takes spheres until the largest that is left is smaller by this factor. */
const layerRatio: f64 = 2.5;
/** A cell's width, in the largest radii of its layer. */
const cellWidth: f64 = 4.5;

export let placedCount: i32 = 0;
/** For each placed sphere: x, y, z and radius. */
export let balls = new StaticArray<f64>(0);
/** For each placed sphere: its turn. */
export let turns = new StaticArray<i32>(0);
/** What `gather` found. */
export let near = new StaticArray<i32>(0);
export let nearCount: i32 = 0;
/** For the host to read, after `listCenters`. */
export let centers = new StaticArray<f64>(0);
/** By layer: the largest radius. */
let largest = new StaticArray<f64>(16);
let layers: i32 = 0;
/** The spheres of a bucket form a linked list. */
let first = new StaticArray<i32>(0);
let next = new StaticArray<i32>(0);
/** Each sphere's cell. Several cells may share a bucket. */
let cellOf = new StaticArray<i32>(0);

export function allocatePlaced(): void {
  balls = new StaticArray<f64>(4 * count);
  turns = new StaticArray<i32>(count);
  near = new StaticArray<i32>(count);
  centers = new StaticArray<f64>(3 * count);
  first = new StaticArray<i32>(1 << (32 - clz(2 * count + 16)));
  next = new StaticArray<i32>(count);
  cellOf = new StaticArray<i32>(count);
}

export function clearPlaced(): void {
  placedCount = 0;
  nearCount = 0;
  layers = 0;
  first.fill(nothing);
}

function indexOf(length: f64): i64 {
  return <i64>floor(length);
}

function hash(x: i64, y: i64, z: i64, layer: i32): i32 {
  return <i32>x + <i32>y * 0x2c9277b5 + <i32>z * 0x5bd1e995 + layer * 0x27d4eb2f;
}

/** Adds a sphere. Neither it nor any later one has a radius above `most`. */
export function addPlaced(turn: i32, x: f64, y: f64, z: f64, radius: f64, most: f64): void {
  const i = placedCount++;
  if (layers === largest.length) largest = doubled(largest);
  if (layers === 0 || layerRatio * most < largest[layers - 1]) largest[layers++] = most;
  const perLength = 1 / (cellWidth * largest[layers - 1]);
  const cell = hash(indexOf(x * perLength), indexOf(y * perLength), indexOf(z * perLength), layers - 1);
  balls[4 * i] = x;
  balls[4 * i + 1] = y;
  balls[4 * i + 2] = z;
  balls[4 * i + 3] = radius;
  turns[i] = turn;
  cellOf[i] = cell;
  next[i] = first[cell & (first.length - 1)];
  first[cell & (first.length - 1)] = i;
}

/** Lists in `near` the spheres within `sight` of a point. It stops at one that is nearer than `clear`, and then says false. */
export function gather(x: f64, y: f64, z: f64, sight: f64, clear: f64): bool {
  const mask = first.length - 1;
  let found = 0;
  for (let layer = layers - 1; layer >= 0; layer--) {
    const perLength = 1 / (cellWidth * largest[layer]);
    const range = sight + largest[layer];
    const lowX = indexOf((x - range) * perLength);
    const lowY = indexOf((y - range) * perLength);
    const lowZ = isFlat ? 0 : indexOf((z - range) * perLength);
    // The spans are counted, so that the loops end even at a point that is absurdly far away.
    const spanX = <i32>(indexOf((x + range) * perLength) - lowX);
    const spanY = <i32>(indexOf((y + range) * perLength) - lowY);
    const spanZ = isFlat ? 0 : <i32>(indexOf((z + range) * perLength) - lowZ);
    for (let atZ = 0; atZ <= spanZ; atZ++) {
      for (let atY = 0; atY <= spanY; atY++) {
        const row = hash(lowX, lowY + atY, lowZ + atZ, layer);
        for (let atX = 0; atX <= spanX; atX++) {
          const cell = row + atX;
          for (let i = first[cell & mask]; i !== nothing; i = next[i]) {
            if (cellOf[i] !== cell) continue;
            const dx = balls[4 * i] - x;
            const dy = balls[4 * i + 1] - y;
            const dz = balls[4 * i + 2] - z;
            const radius = balls[4 * i + 3];
            const squared = dx * dx + dy * dy + dz * dz;
            if (squared > (radius + sight) * (radius + sight)) continue;
            if (squared < (radius + clear) * (radius + clear) || found === count) return false;
            near[found++] = i;
          }
        }
      }
    }
  }
  nearCount = found;
  return true;
}

/** Writes the centres in the instance's order, once every sphere is placed. This point becomes the origin. */
export function listCenters(x: f64, y: f64): void {
  for (let i = 0; i < count; i++) {
    const at = (isFlat ? 2 : 3) * order[turns[i]];
    centers[at] = balls[4 * i] - x;
    centers[at + 1] = balls[4 * i + 1] - y;
    if (!isFlat) centers[at + 2] = balls[4 * i + 2];
  }
}
