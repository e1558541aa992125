import type { Plugin } from '@docusaurus/types';

const ON_DEMAND = /[\\/]components[\\/](Lab|Practice|Teach|Search)[\\/]/;

/** Keeps out of a lesson's download what Docusaurus would add to every page. */
export function lightPages(): Plugin {
  return {
    name: 'light-pages',
    configureWebpack(_, isServer) {
      if (isServer) return {};
      // All CSS would go into one file; this leaves the tools' styles with their code.
      const test = (module: { nameForCondition(): string | null }): boolean =>
        !ON_DEMAND.test(module.nameForCondition() ?? '');
      return {
        optimization: { splitChunks: { cacheGroups: { styles: { test } } } },
        // The theme loads Prism whether or not it is used (see remarkCode.ts).
        resolve: { alias: { 'prism-react-renderer': false } },
      };
    },
  };
}
