import { readdir, readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';

const FOLDER = new URL('../../../dist/studio/web/', import.meta.url);
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
};
const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: blob:; media-src data: blob:; connect-src 'self' data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  // Links carry secrets.
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-cache',
};

/** Serves the built pages from memory, so that no request ever names a file. All data goes over the socket. */
export async function pageServer(): Promise<(request: IncomingMessage, response: ServerResponse) => void> {
  const files = new Map<string, Buffer>();
  for (const name of await readdir(FOLDER)) files.set(`/${name}`, await readFile(new URL(name, FOLDER)));
  return ({ method, url = '' }, response) => {
    const path = url.split('?')[0].replace(/^\/$/, '/index.html');
    const body = method === 'GET' || method === 'HEAD' ? files.get(path) : undefined;
    if (body)
      response
        .writeHead(200, { ...HEADERS, 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' })
        .end(body);
    else response.writeHead(404, HEADERS).end('Not found.');
  };
}
