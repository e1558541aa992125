import type { Plugin } from '@docusaurus/types';

/** None of these is in the built HTML, which links the common stylesheet alone. */
const ON_DEMAND =
  /[\\/]components[\\/](lab|teach|practice[\\/]assignment|site[\\/]Search|ui[\\/](transfer|FullScreen)|Projector)[\\/]/;

/** Keeps out of a lesson's download what Docusaurus would add to every page. */
export function lightPages(): Plugin {
  return {
    name: 'light-pages',
    configureWebpack(_, isServer) {
      if (isServer) return {};
      // All CSS would go into one file; this leaves these styles with their code.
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
