/**
 * The signed distance from a point to one of the container's walls. A drawn wall looks only twice the reach away, and
 * gives that distance and no gradient if it sees nothing.
 */
export declare function wallDistance(wall: i32, x: f64, y: f64, z: f64, reach: f64): f64;

/** One coordinate of the gradient at the last `wallDistance`. */
export declare function wallSlope(axis: i32): f64;
