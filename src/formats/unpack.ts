import { MOST_BYTES } from './limits';
import { tooLarge } from './read/ReadError';

/** Deflate packs at most about 1,000 to 1, so a slice this long overshoots the limit by little. */
const SLICE = 4096;

/** Unpacks slice by slice and counts what really comes out, since declared sizes may lie. */
export class Unpacking {
  private total = 0;

  constructor(private readonly mostBytes = MOST_BYTES) {}

  /** A receiver for one stream's output, and a way to get all of it. */
  collect(): { receive: (chunk: Uint8Array) => void; bytes: () => Uint8Array } {
    const chunks: Uint8Array[] = [];
    return {
      receive: (chunk) => {
        this.total += chunk.length;
        chunks.push(chunk);
      },
      bytes: () => {
        const all = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
        chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
        return all;
      },
    };
  }

  feed(packed: Uint8Array, stream: { push(chunk: Uint8Array, final: boolean): void }): void {
    for (let at = 0; at < packed.length; at += SLICE) {
      stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
      if (this.total > this.mostBytes) throw tooLarge('unpacked');
    }
  }
}

export function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, at) => bytes[at] === byte);
}
