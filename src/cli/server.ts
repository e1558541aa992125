import { readFileSync, type ReadStream } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import serveStatic from 'serve-static';
import { sendCompressed } from './compressed';

/** Serves a built site. Files are looked up for each request, so the folder may be built anew meanwhile. */
export function siteServer(folder: string): Server {
  const notFound = readFileSync(join(folder, '404.html'));
  const files = serveStatic(folder, {
    setHeaders: (response) =>
      response.setHeader('Cache-Control', 'no-cache').setHeader('Vary', 'Accept-Encoding'),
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
    function fail(error: Error): void {
      console.error(`Не вдалося прочитати файл сайту: ${error.message}`);
      refuse(response, 500);
    }

    response.once('pipe', (file: ReadStream) => void sendCompressed(file, response).catch(fail));
    try {
      files(request, response, (error) => {
        if (error && error.statusCode >= 500) fail(error);
        else refuse(response, error ? error.statusCode : 404);
      });
    } catch {
      // serve-static throws on an address that cannot be parsed.
      refuse(response, 400);
    }
  }

  return createServer(serve);
}
