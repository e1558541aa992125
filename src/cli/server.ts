import compression from 'compression';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import serveStatic from 'serve-static';

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Its types ask for Express's request and response, but it needs only Node's. */
const compress = compression() as Middleware;

/** Serves a built site. Files are looked up for each request, so the folder may be built anew meanwhile. */
export function siteServer(folder: string): Server {
  const notFound = readFileSync(join(folder, '404.html'));
  const files = serveStatic(folder, {
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
  });

  function refuse(response: ServerResponse, status: number): void {
    if (response.headersSent) return void response.destroy();
    // They describe the file that was not sent.
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    response
      .writeHead(status, { 'Content-Type': 'text/html; charset=utf-8' })
      .end(status === 404 ? notFound : '');
  }

  function serve(request: IncomingMessage, response: ServerResponse): void {
    try {
      files(request, response, (error) => {
        if (error && error.statusCode >= 500) {
          console.error(`Не вдалося прочитати файл сайту: ${error.message}`);
        }
        refuse(response, error ? error.statusCode : 404);
      });
    } catch {
      // serve-static throws on an address that cannot be parsed.
      refuse(response, 400);
    }
  }

  return createServer((request, response) =>
    compress(request, response, () => serve(request, response)),
  );
}
