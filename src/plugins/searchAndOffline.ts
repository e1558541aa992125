import type { Plugin } from '@docusaurus/types';
import { build } from 'esbuild';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SECTIONS_FILE } from '../search';
import { sectionsOf } from './sections';
import { shortHash } from './shortHash';

/** Files that no page asks for. */
const NOT_NEEDED = /(^|\/)\.|\.txt$|sitemap\.xml$|preview\.png$|favicon\.ico$/;

/** One plugin, because the service worker must list the search's file, and plugins run in parallel. */
export function searchAndOffline(): Plugin {
  return {
    name: 'search-and-offline',
    async postBuild({ outDir, baseUrl, routesPaths, siteDir }) {
      const addresses = routesPaths
        .filter((path) => !path.endsWith('.html'))
        .map((path) => `/${path.slice(baseUrl.length)}`);
      const sections = addresses.flatMap((address) =>
        sectionsOf(readFileSync(join(outDir, address, 'index.html'), 'utf8'), address),
      );
      writeFileSync(join(outDir, SECTIONS_FILE), JSON.stringify(sections));

      const sizeOf = (path: string): number => statSync(join(outDir, path)).size;
      const files = readdirSync(outDir, { recursive: true, encoding: 'utf8' })
        .map((path) => path.replaceAll('\\', '/'))
        .filter((path) => statSync(join(outDir, path)).isFile() && !NOT_NEEDED.test(path))
        // The worker fetches them in this order, so the pages do not wait for a heavy library.
        .sort((a, b) => sizeOf(a) - sizeOf(b) || a.localeCompare(b, 'en'))
        // An asset's name holds its hash, so the browser's own cache may supply it.
        .map((url) => ({
          url,
          revision: url.startsWith('assets/') ? null : shortHash(readFileSync(join(outDir, url))),
        }));
      await build({
        entryPoints: [join(siteDir, 'src/offline/serviceWorker.ts')],
        outfile: join(outDir, 'sw.js'),
        bundle: true,
        minify: true,
        define: { SITE_FILES: JSON.stringify(files), 'process.env.NODE_ENV': '"production"' },
      });
    },
  };
}
