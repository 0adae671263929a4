import { isIP } from "node:net";
import { fault } from "@phipack/core/internal";
import { Redis, type RedisOptions } from "ioredis";
import { unavailable } from "./errors.js";

export interface QueueOptions {
  /** `redis://[[user]:password@]host[:port][/database]`, or `rediss://` for TLS. */
  readonly url: string;
  /** Used when the URL has none. */
  readonly password?: string;
}

export interface Connection {
  readonly redis: Redis;
  /** The URL without its user and password. Only this may be shown. */
  readonly address: string;
}

const connectMs = 5000;
const silenceMs = 15_000;

/** A password with a bare `/`, `?` or `#` is misread as a host or a path, so no part of a bad URL is repeated. */
function parseUrl({ url: text, password }: QueueOptions): { options: RedisOptions; address: string } {
  try {
    const url = new URL(text);
    const isValid = /^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname);
    if (isValid && !url.search && !url.hash) {
      const host = url.hostname.replace(/^\[|\]$/g, "");
      const options = {
        host,
        port: Number(url.port || 6379),
        db: Number(url.pathname.slice(1)),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || password,
        // Node sends a server name only when it is told to, and an address may not be one.
        tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
      };
      return { options, address: `${url.protocol}//${url.host}${url.pathname}` };
    }
  } catch {
    // Refused below.
  }
  const message = "The queue's URL must look like redis://host:6379/0, with any password percent-encoded.";
  throw fault("bad-syntax", message, "queue");
}

function reasonFor(error: NodeJS.ErrnoException, password: string | undefined): string {
  if (/^(NOAUTH|WRONGPASS)/.test(error.message)) return "the password is missing or wrong";
  if (error.code === "ECONNREFUSED") return "nothing is listening there";
  if (error.code === "ENOTFOUND" || error.code === "EAI_AGAIN") return "the host is unknown";
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(error.code ?? "")) {
    return "its certificate is from an unknown authority; name that authority's file in NODE_EXTRA_CA_CERTS";
  }
  const message = (error.message || String(error.code)).split("\n")[0].replace(/\.$/, "");
  return password ? message.replaceAll(password, "***") : message;
}

/** Resolves when the work is done, has failed, or has had its time. For leaving, when Redis may be gone. */
export function atMost(ms: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    const end = (): void => resolve(clearTimeout(timer));
    work.then(end, end);
  });
}

/**
 * Reconnects when a command has gone unanswered from one check to the next. ioredis's `socketTimeout` is meant for this,
 * but its timer outlives the socket: it keeps the program alive, and then cuts the next connection.
 */
function watch(redis: Redis): Redis {
  return redis
    .on("error", () => {})
    .on("connect", () => {
      const { stream } = redis;
      let waitingAt: number | undefined;
      const timer = setTimeout(() => {
        if (waitingAt === stream.bytesRead) stream.destroy();
        const isWaiting = redis.commandQueue.length > 0 && stream.writableLength === 0;
        waitingAt = isWaiting ? stream.bytesRead : undefined;
        timer.refresh();
      }, silenceMs).unref();
      stream.once("close", () => clearTimeout(timer));
    });
}

/** Another connection to the same server. The first one reports outages for both. */
export function duplicate(redis: Redis): Redis {
  return watch(redis.duplicate());
}

/**
 * Connects, or throws an `InputError` within seconds. Once it has connected, it reconnects for as long as it takes,
 * holds commands meanwhile, and says when Redis goes and comes back.
 */
export async function connect(queue: QueueOptions, onMessage: (message: string) => void): Promise<Connection> {
  const { options, address } = parseUrl(queue);
  const redis = new Redis({
    ...options,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(100 * attempt, 1000),
    keepAlive: 10_000,
    // The check runs INFO, which hosted servers often deny.
    enableReadyCheck: false,
    disconnectTimeout: 100,
  });
  watch(redis);
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`it did not answer within ${connectMs / 1000} s`)), connectMs);
      redis.once("error", reject);
      redis.ping().then(resolve, reject);
    });
  } catch (error) {
    redis.disconnect();
    throw unavailable(`Cannot reach Redis at ${address}: ${reasonFor(error as Error, options.password)}.`);
  } finally {
    clearTimeout(timer);
  }

  let isDown = false;
  redis.on("reconnecting", () => {
    if (!isDown) onMessage(`Lost the connection to Redis at ${address}; trying again until it is back.`);
    isDown = true;
  });
  redis.on("ready", () => {
    if (isDown) onMessage(`Redis at ${address} is back.`);
    isDown = false;
  });
  return { redis, address };
}
