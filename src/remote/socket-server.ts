import { createServer } from 'node:http';
import type { WebSocket } from 'ws';
import type { Access } from './access.ts';
import { createGuard, refuseUpgrade } from './guard.ts';
import { LIMITS } from './limits.ts';
import { listen } from './listen.ts';

export interface Address extends Access {
  /** 0 picks a free one. */
  readonly port: number;
}

export interface Listener {
  readonly url: string;
  close(): Promise<void>;
}

/** The other end of one connection. */
export interface Peer {
  send(message: object): void;
  /** Sends an error message, and closes the connection. */
  dismiss(message: string, details?: object): void;
  /** Pings, and tells whether anything has arrived since the ping before. */
  ping(): boolean;
}

export interface Session {
  receive(text: string): void;
  /** Called once, whichever side ends the connection. No message follows. */
  end(cause: string): void;
}

const CLOSE_GRACE_MS = 250;
const GOING_AWAY = 1001;
const POLICY_VIOLATION = 1008;

/** Gives a function that counts a message, and tells whether this second has had too many. */
function floodMeter(): () => boolean {
  let since = 0;
  let count = 0;
  return () => {
    const now = performance.now();
    if (now - since >= 1000) [since, count] = [now, 0];
    return ++count > LIMITS.messagesPerSecond;
  };
}

function hangUp(socket: WebSocket, code: number): void {
  socket.close(code);
  // A stalled client never completes the closing handshake.
  setTimeout(() => socket.terminate(), CLOSE_GRACE_MS).unref();
}

function attend(socket: WebSocket, start: (peer: Peer) => Session): void {
  const flooded = floodMeter();
  let heard = true;
  let ended = false;
  const end = (cause: string): void => {
    if (ended) return;
    ended = true;
    session.end(cause);
  };
  const peer: Peer = {
    send(message) {
      if (socket.bufferedAmount > LIMITS.unreadBytes) socket.terminate();
      else socket.send(JSON.stringify(message));
    },
    dismiss(message, details) {
      peer.send({ type: 'error', message, ...details });
      hangUp(socket, POLICY_VIOLATION);
      end(message);
    },
    ping() {
      const alive = heard;
      heard = false;
      socket.ping();
      return alive;
    },
  };
  const session = start(peer);
  const admit = (): boolean => {
    heard = true;
    if (!ended && flooded()) peer.dismiss(`More than ${LIMITS.messagesPerSecond} messages came in a second.`);
    return !ended;
  };
  socket.on('message', (data) => admit() && session.receive(data.toString()));
  socket.on('ping', admit).on('pong', admit);
  socket.on('close', () => end('The connection closed.'));
  socket.on('error', (error: NodeJS.ErrnoException) =>
    end(
      error.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH'
        ? `A message was over ${LIMITS.messageBytes / 2 ** 20} MiB.`
        : `${error.message}.`,
    ),
  );
}

/** A guarded WebSocket server that starts a session for each connection. */
export async function serveSockets(address: Address, start: (peer: Peer) => Session): Promise<Listener> {
  const guard = createGuard(address);
  const { WebSocketServer } = await import('ws');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.messageBytes });
  const server = createServer({ keepAlive: true, keepAliveInitialDelay: 30_000 }, (request, response) => {
    if (guard.admitsRequest(request, response))
      response.writeHead(426, { Upgrade: 'websocket' }).end('Connect with a WebSocket client.');
  });
  // Leaves room to tell further clients why they are refused.
  server.maxConnections = 2 * LIMITS.connections;
  server.on('upgrade', (request, socket, head) => {
    if (!guard.admitsUpgrade(request, socket)) return;
    if (sockets.clients.size >= LIMITS.connections)
      refuseUpgrade(socket, { status: 503, message: `All ${LIMITS.connections} connections are taken.` });
    else sockets.handleUpgrade(request, socket, head, (client) => attend(client, start));
  });
  const url = `ws://${await listen(server, guard.host, address.port)}`;
  let closed: Promise<void> | undefined;
  const close = (): Promise<void> => {
    closed ??= new Promise((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
      for (const client of sockets.clients) hangUp(client, GOING_AWAY);
    });
    return closed;
  };
  return { url, close };
}
