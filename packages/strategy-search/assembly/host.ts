/** Evaluates one of the container's walls on the first `count` entries of the wall batch. */
export declare function evaluateWall(wall: i32, count: i32, size: f64): void;

/** Writes the pairs within `margin` of touching to `pairs` and `pairExtra`, and returns how many there are. */
export declare function findPairs(margin: f64): i32;

/** Throws: there are more pairs than there is room for. */
export declare function overflow(): void;
