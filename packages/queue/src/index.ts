export { createQueueExecutor, type QueueExecutor } from "./coordinator/coordinator.js";
export type { QueueOptions } from "./redis/connection.js";
export { type QueueWorker, type QueueWorkerOptions, startWorker } from "./worker/worker.js";
