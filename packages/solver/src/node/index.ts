export { loadPlugins } from "./load-plugins.js";
export { createWorkerPool, type WorkerPool, type WorkerPoolOptions } from "./pool.js";
