/** Evaluates one of the container's walls on the first `count` entries of the wall batch. */
export declare function evaluateWall(wall: i32, count: i32, size: f64): void;

/** Corrects a list of so many pairs for those with clearances of their own, sets `pairExtra`, and returns its length. */
export declare function amendPairs(length: i32, margin: f64): i32;

/** Has `runDomain` called for every domain, on any threads, and returns when all are done. */
export declare function runAllDomains(): void;

/** Throws: the problem needs more memory than there is. */
export declare function overflow(): void;
