// Writes the library, its types and the command to dist/.
import { build } from 'esbuild';
import { execSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { index: 'src/index.ts', cli: 'src/cli/main.ts' },
  outdir: 'dist',
  // "type": "module" would break the Docusaurus build, so the extension marks these as ESM.
  outExtension: { '.js': '.mjs' },
  bundle: true,
  format: 'esm',
  platform: 'neutral',
  packages: 'external',
  external: ['node:*'],
  target: 'es2022',
  charset: 'utf8',
});
execSync(
  'npx tsc src/index.ts --ignoreConfig --declaration --emitDeclarationOnly --stripInternal --strict ' +
    '--skipLibCheck --target es2023 --module esnext --moduleResolution bundler --outDir dist/types',
  { stdio: 'inherit' },
);
writeFileSync('dist/index.d.mts', "export * from './types/index.js';\n");
