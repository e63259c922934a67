import { createServer, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import type { Access } from '../../remote/access.ts';
import { createGuard, refuseUpgrade } from '../../remote/guard.ts';
import { listen } from '../../remote/listen.ts';
import { attend, STUDIO_LIMITS } from './connection.ts';
import type { Caller } from './method.ts';
import { pageServer } from './pages.ts';
import { participantWithLink } from './study/links.ts';
import type { Workspace } from './workspace.ts';

export async function serveStudio(
  workspace: Workspace,
  access: Access & { port: number },
): Promise<{ address: string; close(): Promise<void> }> {
  const guard = createGuard(access);
  const servePage = await pageServer();
  const sockets = new WebSocketServer({ noServer: true, maxPayload: STUDIO_LIMITS.messageBytes });
  // The pages are the package's own code and hold no data, so they need no token.
  const server = createServer({ keepAlive: true, keepAliveInitialDelay: 30_000 }, (request, response) => {
    const refusal = guard.strangerRefusal(request);
    if (refusal) response.writeHead(refusal.status).end(refusal.message);
    else servePage(request, response);
  });
  server.maxConnections = 4 * STUDIO_LIMITS.connections;

  async function callerOf(request: IncomingMessage, socket: Duplex): Promise<Caller | undefined> {
    const secret = new URLSearchParams(request.url?.split('?')[1]).get('participant');
    const refusal = guard.strangerRefusal(request);
    if (secret === null && !refusal)
      return guard.admitsUpgrade(request, socket) ? { role: 'owner' } : undefined;
    const participant =
      refusal || !secret ? undefined : await participantWithLink(workspace, secret).catch(() => undefined);
    if (participant !== undefined) return { role: 'participant', participant };
    refuseUpgrade(socket, refusal ?? { status: 401, message: 'This link belongs to no participant.' });
    return undefined;
  }

  server.on('upgrade', async (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const caller = await callerOf(request, socket);
    if (!caller) return;
    if (sockets.clients.size >= STUDIO_LIMITS.connections)
      refuseUpgrade(socket, { status: 503, message: 'All connections are taken.' });
    else sockets.handleUpgrade(request, socket, head, (client) => attend(client, caller, workspace));
  });
  return {
    address: await listen(server, guard.host, access.port),
    async close() {
      // Refuses an upgrade whose link is still being looked up.
      sockets.close();
      for (const client of sockets.clients) client.terminate();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
      await workspace.close();
    },
  };
}
