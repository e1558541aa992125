import type { KnipConfig } from 'knip';
import { importsOf } from './src/plugins/remarkWidgets';

export default {
  // Its Docusaurus plugin runs ours without a bundler's real config, so the entries are listed here.
  docusaurus: false,
  entry: [
    'docusaurus.config.ts',
    'docs/**/*.mdx',
    'src/{client,pages,theme}/**/*.{ts,tsx}',
    'src/cli/main.ts',
    'src/index.ts',
    'src/offline/serviceWorker.ts',
    // Lessons ask these by name.
    'src/practice/questions/index.ts',
    'test/bench/*.mjs',
  ],
  compilers: { mdx: importsOf },
  paths: { '@site/*': ['./*'] },
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreDependencies: [
    // Aliases that Docusaurus supplies, and the theme that its preset brings.
    /^@docusaurus\/(Link|Head|ErrorBoundary|router|use\w+|theme-classic)$/,
    /^@theme/,
    // cspell's settings name its file by path.
    '@cspell/dict-uk-ua',
    // Stryker finds its runner by name.
    '@stryker-mutator/vitest-runner',
  ],
} satisfies KnipConfig;
