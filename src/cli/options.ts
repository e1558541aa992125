import { parseArgs } from 'node:util';

export const HELP = `Радіальні маршрути: відкриває сайт на цьому комп’ютері.

Використання: radial-routes [--port ЧИСЛО] [--host АДРЕСА]

  --port   порт від 0 до 65535; типово 3000, а 0 означає будь-який вільний
  --host   адреса; типово 127.0.0.1, тобто лише цей комп’ютер.
           Щоб сайт бачив увесь клас у локальній мережі, вкажіть 0.0.0.0
  --help   показати цю довідку`;

export interface Options {
  readonly port: number;
  readonly host: string;
  readonly help: boolean;
}

const KNOWN = {
  port: { type: 'string' },
  host: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The options, or a sentence that says what is wrong with the arguments. */
export function readOptions(args: string[]): Options | string {
  // Not strict, because Node's own complaints are in English.
  const { values, tokens } = parseArgs({ args, options: KNOWN, strict: false, tokens: true });
  const stray = tokens.find(
    (token) => token.kind !== 'option' || !Object.hasOwn(KNOWN, token.name),
  );
  if (stray) return `Невідомий аргумент «${args[stray.index]}». Довідка: radial-routes --help`;

  const { port = '3000', host = '127.0.0.1', help } = values;
  if (typeof port !== 'string' || !/^\d+$/.test(port) || Number(port) > 65535) {
    return 'Після --port має стояти ціле число від 0 до 65535.';
  }
  if (typeof host !== 'string' || host === '' || host.startsWith('-')) {
    return 'Після --host має стояти адреса, наприклад 0.0.0.0.';
  }
  return { port: Number(port), host, help: help !== undefined };
}
