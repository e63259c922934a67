export const LIMITS = {
  messageBytes: 16 * 2 ** 20,
  nesting: 32,
  /** For each connection. A client that awaits each answer stays far below it. */
  messagesPerSecond: 50_000,
  connections: 256,
  /** Sent to a client that does not read it. */
  unreadBytes: 64 * 2 ** 20,
  /** A trainer's requests that await their answer. */
  waitingRequests: 1024,
  snapshots: 100_000,
  snapshotBytes: 64 * 2 ** 20,
} as const;
