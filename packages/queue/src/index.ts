export type { QueueOptions } from "./connection.js";
export { createQueueExecutor, type QueueExecutor } from "./coordinator.js";
export { type QueueWorker, type QueueWorkerOptions, startWorker } from "./worker.js";
