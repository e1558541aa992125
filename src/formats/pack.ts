// Text for a link: deflated, then written in URL-safe base64.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { Unpacking } from './unpack';

export function packText(text: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Throws a `ReadError` past `mostBytes`, and some other error if the code is damaged. */
export function unpackText(code: string, mostBytes?: number): string {
  const packed = strToU8(atob(code.replaceAll('-', '+').replaceAll('_', '/')), true);
  const unpacking = new Unpacking(mostBytes);
  const { receive, bytes } = unpacking.collect();
  unpacking.feed(packed, new Inflate(receive));
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes());
}
