import type { Plugin } from '@docusaurus/types';

const ON_DEMAND = /[\\/]components[\\/](Lab|Practice|Teach|Search)[\\/]/;

/** Docusaurus puts all CSS in one file. This leaves the styles that no lesson needs with their code. */
export function pageStyles(): Plugin {
  return {
    name: 'page-styles',
    configureWebpack(_, isServer) {
      const test = (module: { nameForCondition(): string | null }): boolean =>
        !ON_DEMAND.test(module.nameForCondition() ?? '');
      return isServer
        ? {}
        : { optimization: { splitChunks: { cacheGroups: { styles: { test } } } } };
    },
  };
}
