// Each file is compressed once, and all readers share the result: a compressor for each would take megabytes.
import Negotiator from 'negotiator';
import type { ReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** The best first. Brotli's highest quality would keep the first reader waiting for seconds. */
const COMPRESSORS = {
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
};
type Encoding = keyof typeof COMPRESSORS;

const copies = new Map<string, { readonly tag: string; readonly bytes: Promise<Buffer> }>();

/** `tag` changes with the file. */
function copyOf(path: string, tag: string, encoding: Encoding): Promise<Buffer> {
  const key = `${encoding} ${path}`;
  const kept = copies.get(key);
  if (kept?.tag === tag) return kept.bytes;
  const bytes = readFile(path).then(COMPRESSORS[encoding]);
  copies.set(key, { tag, bytes });
  bytes.catch(() => copies.delete(key));
  return bytes;
}

/** None for a range, which counts the file's own bytes, or for fonts and pictures. */
function encodingFor(response: ServerResponse): Encoding | undefined {
  const isText = /text|json|xml/.test(String(response.getHeader('Content-Type')));
  if (response.statusCode !== 200 || !isText) return undefined;
  const offered = Object.keys(COMPRESSORS) as Encoding[];
  const accepted = new Negotiator(response.req).encodings(offered);
  return offered.find((encoding) => accepted.includes(encoding));
}

/** Sends the compressed copy in place of a file that has just been piped to the response. */
export async function sendCompressed(file: ReadStream, response: ServerResponse): Promise<void> {
  const encoding = encodingFor(response);
  if (!encoding) return;
  file.unpipe(response).destroy();
  const bytes = await copyOf(String(file.path), String(response.getHeader('ETag')), encoding);
  // The file may have vanished and been refused meanwhile.
  if (response.headersSent) return;
  response.removeHeader('Accept-Ranges');
  response
    .writeHead(200, { 'Content-Encoding': encoding, 'Content-Length': bytes.length })
    .end(bytes);
}
