import type { Plugin } from '@docusaurus/types';

/** Folders of `components/` whose CSS can load with their code, since no built HTML needs it. */
const ON_DEMAND = [
  'lab',
  'teach',
  'practice',
  'site/Search',
  'ui/FullScreen',
  'ui/transfer',
  'views/review',
  'views/turn',
  'views/MailMap',
  'views/Share',
  'views/Stage/editing',
];

/** Many chunks use these, and Docusaurus would count them as common to every page. */
const COMMON = /^(?!.*[\\/]node_modules[\\/]d3-)/;

interface Rspack {
  readonly SwcJsMinimizerRspackPlugin: new (options: object) => object;
}

/** Docusaurus's minimizer would write each Cyrillic letter as a six-character escape. */
function keepCyrillic(minimizers: unknown[], bundler: unknown): void {
  const Minimizer = (bundler as Rspack).SwcJsMinimizerRspackPlugin;
  const at = minimizers.findIndex((each) => each instanceof Minimizer);
  const format = { ecma: 2020, comments: false, asciiOnly: false };
  // The development server has none.
  if (at >= 0) {
    minimizers[at] = new Minimizer({ minimizerOptions: { ecma: 2020, module: true, format } });
  }
}

/** Keeps out of a lesson's download what Docusaurus would add to every page. */
export function lightPages(): Plugin {
  return {
    name: 'light-pages',
    configureWebpack(config, isServer, { currentBundler }) {
      if (isServer) return {};
      keepCyrillic(config.optimization?.minimizer ?? [], currentBundler.instance);
      // All CSS would go into one file; this leaves these styles with their code.
      const test = (module: { nameForCondition(): string | null }): boolean => {
        const path = module.nameForCondition()?.replaceAll('\\', '/') ?? '';
        return !ON_DEMAND.some((folder) => path.includes(`/components/${folder}/`));
      };
      return {
        optimization: {
          splitChunks: { cacheGroups: { styles: { test }, common: { test: COMMON } } },
        },
        // The theme loads Prism whether or not it is used (see remarkCode.ts).
        resolve: { alias: { 'prism-react-renderer': false } },
      };
    },
  };
}
