#!/usr/bin/env node
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HELP, readOptions, type Options } from './options';
import { siteServer } from './server';

const SITE = fileURLToPath(new URL('../build', import.meta.url));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function explain(error: NodeJS.ErrnoException, { port, host }: Options): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `Порт ${port} уже зайнятий. Виберіть інший: radial-routes --port ${port === 8080 ? 8081 : 8080}`;
    case 'EACCES':
      return `Немає дозволу на порт ${port}. Виберіть порт, більший за 1023.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `Адреса «${host}» не належить цьому комп’ютеру. Спробуйте 127.0.0.1 або 0.0.0.0.`;
    default:
      return `Не вдалося запустити сервер на ${host}:${port} (${error.code ?? error.message}).`;
  }
}

/** What to type into a browser: the wildcard address itself opens nothing. */
function reachableHosts(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [host.includes(':') ? `[${host}]` : host];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family }) => family === 'IPv4')
    .map(({ address }) => address);
}

function serve(options: Options): void {
  if (!existsSync(join(SITE, '404.html'))) fail('Сайт іще не зібрано. Виконайте: npm run build');
  const server = siteServer(SITE);
  server.on('error', (error) => fail(explain(error, options)));
  server.listen(options.port, options.host, () => {
    const { port } = server.address() as AddressInfo;
    console.log('Сайт працює. Щоб зупинити його, натисніть Ctrl+C.');
    for (const host of reachableHosts(options.host)) console.log(`  http://${host}:${port}/`);
  });
}

const options = readOptions(process.argv.slice(2));
if (typeof options === 'string') fail(options);
if (options.help) console.log(HELP);
else serve(options);
