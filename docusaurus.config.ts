import type * as Preset from '@docusaurus/preset-classic';
import type { Config } from '@docusaurus/types';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import {
  MATHS_FONTS,
  mathsFonts,
  rehypeFailOnMathsError,
  rehypeKeepPunctuation,
  rehypeNameFormulas,
  rehypeReserveSymbolWidths,
} from './src/plugins/maths';
import { course } from './src/plugins/course';
import { graderDigest } from './src/plugins/graderDigest';
import { lightPages } from './src/plugins/lightPages';
import { mistakeIds } from './src/plugins/mistakeIds';
import { remarkBeats } from './src/plugins/remarkBeats';
import { noScripts } from './src/plugins/noScripts';
import { remarkChecks } from './src/plugins/remarkChecks';
import { remarkCode } from './src/plugins/remarkCode';
import { remarkTags } from './src/plugins/remarkTags';
import { remarkTerms } from './src/plugins/remarkTerms';
import { remarkWidgets } from './src/plugins/remarkWidgets';
import { searchAndOffline } from './src/plugins/searchAndOffline';

/** `BASE_URL` with a slash at each end, however it was written. */
const baseUrl = `/${process.env.BASE_URL ?? ''}/`.replace(/\/+/g, '/');

const TOOLS = [
  { to: '/play', label: 'Програвач' },
  { to: '/practice', label: 'Вправи' },
  { to: '/lab', label: 'Лабораторія' },
  { to: '/teach', label: 'Викладачам' },
];

const config: Config = {
  title: 'Радіальні маршрути',
  url: process.env.SITE_URL ?? 'http://localhost',
  baseUrl,
  // The form that static hosts redirect a folder to. Addresses without the slash still open.
  trailingSlash: true,
  // Its banner is in English.
  baseUrlIssueBanner: false,
  favicon: 'img/logo.svg',
  staticDirectories: ['static', MATHS_FONTS],
  i18n: { defaultLocale: 'uk', locales: ['uk'] },
  customFields: { grader: graderDigest() },
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  future: {
    v4: { removeLegacyPostBuildHeadAttribute: true },
    faster: {
      swcJsLoader: true,
      swcJsMinimizer: true,
      swcHtmlMinimizer: true,
      lightningCssMinimizer: true,
      mdxCrossCompilerCache: true,
      rspackBundler: true,
      // No persistent cache: it would miss a change to the code that a lesson quotes.
    },
  },
  markdown: {
    hooks: { onBrokenMarkdownLinks: 'throw' },
    parseFrontMatter: async (page) => {
      const { frontMatter, content } = await page.defaultParseFrontMatter(page);
      // Also beside a page that `in_sidebar: false` keeps out of it.
      return { content, frontMatter: { displayed_sidebar: 'defaultSidebar', ...frontMatter } };
    },
  },
  presets: [
    [
      'classic',
      {
        blog: false,
        docs: {
          routeBasePath: '/',
          admonitions: false,
          sidebarCollapsible: false,
          // On a phone the sidebar stands in for the navbar, so it lists the tools too.
          sidebarItemsGenerator: async ({ defaultSidebarItemsGenerator, ...site }) => {
            const tools = TOOLS.map(({ to, label }) => ({
              type: 'link' as const,
              href: to,
              label,
            }));
            const docs = site.docs.filter(({ frontMatter }) => frontMatter.in_sidebar !== false);
            const items = await defaultSidebarItemsGenerator({ ...site, docs });
            return items.toSpliced(-1, 0, { type: 'category', label: 'Практика', items: tools });
          },
          beforeDefaultRemarkPlugins: [remarkCode],
          remarkPlugins: [
            remarkMath,
            remarkChecks,
            remarkTags,
            remarkBeats,
            remarkTerms,
            remarkWidgets,
          ],
          rehypePlugins: [
            [rehypeKatex, { strict: 'error' }],
            rehypeFailOnMathsError,
            rehypeKeepPunctuation,
            rehypeNameFormulas,
            rehypeReserveSymbolWidths,
          ],
        },
        theme: { customCss: './src/css/site.css' },
      } satisfies Preset.Options,
    ],
  ],
  plugins: [course, mistakeIds, mathsFonts, lightPages, noScripts, searchAndOffline],
  clientModules: [
    './src/client/doubleTap.ts',
    './src/client/noPrefetch.ts',
    './src/client/scrollBack.ts',
    './src/client/translation.ts',
  ],
  headTags: [
    { tagName: 'link', attributes: { rel: 'manifest', href: `${baseUrl}manifest.webmanifest` } },
    {
      tagName: 'link',
      attributes: { rel: 'apple-touch-icon', href: `${baseUrl}img/icon-192.png` },
    },
    { tagName: 'meta', attributes: { name: 'theme-color', content: '#1b4b9b' } },
  ],
  themeConfig: {
    image: 'img/preview.png',
    colorMode: { respectPrefersColorScheme: true },
    navbar: {
      title: 'Радіальні маршрути',
      logo: { alt: '', src: 'img/logo.svg', width: 32, height: 32 },
      items: [
        { to: '/lessons/problem', label: 'Уроки', activeBasePath: 'lessons' },
        ...TOOLS,
        { to: '/reference/notation', label: 'Довідка', activeBasePath: 'reference' },
        { type: 'custom-lesson', position: 'right' },
      ],
    },
    footer: {
      links: [{ to: '/reference/api', label: 'Для програмістів' }],
      copyright: 'За розділом 2.3 навчального посібника «Мережі та системи поштового зв’язку»',
    },
  } satisfies Preset.ThemeConfig,
};

export default config;
