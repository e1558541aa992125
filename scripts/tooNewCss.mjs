// Holds CSS to the browsers in package.json, by MDN's data. Run alone, it lints src/.
import browserslist from 'browserslist';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import postcss from 'postcss';

const require = createRequire(import.meta.url);
const { css } = require('@mdn/browser-compat-data');
const MDN_NAMES = { ios_saf: 'safari_ios', samsung: 'samsunginternet_android' };
/** browserslist gives each browser's versions from the newest down, so the oldest stays. */
const OLDEST = new Map(
  browserslist().map((entry) => {
    const [name, version] = entry.split(' ');
    return [MDN_NAMES[name] ?? name, parseFloat(version)];
  }),
);

/** What a browser may ignore, and what a reader then gets. */
const OPTIONAL = [
  [/^(cursor|resize|scrollbar-width|text-size-adjust)\b/, 'the browser’s own look'],
  [/^(::)?-(webkit|moz)-/, 'the rule for its own engine, or its own look'],
  [/^(@page|(page-)?break-after|print-color-adjust)\b/, 'its own margins and page breaks'],
  [/^(content-visibility|::details-content)\b/, 'all content drawn, and folds opened by a script'],
  [/^overflow-anchor\b/, 'no anchoring of its own, which is what the rule asks for'],
  [/^zoom\b/, 'a projected question at a laptop’s size'],
  [/^forced-color-adjust\b/, 'no forced colours to adjust'],
];

const versionOf = (text) => parseFloat(String(text).replace('≤', ''));

/** The browsers whose oldest version lacks the feature. The build adds prefixes. */
function lacking(feature) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = ([name, oldest]) =>
    [support[name]]
      .flat()
      .some(
        ({ version_added: added, flags, alternative_name: other }) =>
          !flags && !other && (added === true || versionOf(added) <= oldest),
      );
  return [...OLDEST].filter((browser) => !has(browser)).map((browser) => browser.join(' '));
}

function featuresOf(node) {
  if (node.type === 'atrule') {
    const { page } = css['at-rules'];
    return [
      [`@${node.name}`, node.parent.name === 'page' ? page[node.name] : css['at-rules'][node.name]],
    ];
  }
  if (node.type === 'rule') {
    return [...node.selector.matchAll(/::?([a-z-]+)/g)].map(([text, name]) => [
      text,
      css.selectors[name],
    ]);
  }
  if (node.type !== 'decl') return [];
  const property = css.properties[node.prop];
  const { color, image, gradient = image.gradient } = css.types;
  const words = [...node.value.matchAll(/([a-z-]+)(\()?/g)].map(([, word, call]) => [
    `${node.prop}: ${word}`,
    call
      ? (css.types[word] ?? color[word] ?? gradient[word])
      : (property?.[word] ?? property?.flex_context?.[word.replace(/^(un)?safe$/, 'safe_unsafe')]),
  ]);
  return [[node.prop, property], ...words];
}

/** An earlier value stands where this one is dropped; with `var()` it is dropped too late for that. */
function hasFallback(node) {
  for (let outer = node.parent; outer; outer = outer.parent)
    if (outer.name === 'supports') return true;
  return node.type === 'decl' && node.prev()?.prop === node.prop && !node.value.includes('var(');
}

export function tooNewIn(text) {
  const faults = [];
  postcss.parse(text).walk((node) => {
    for (const [name, feature] of hasFallback(node) ? [] : featuresOf(node)) {
      const browsers = OPTIONAL.some(([names]) => names.test(name)) ? [] : lacking(feature);
      if (browsers.length > 0) faults.push({ line: node.source.start.line, name, browsers });
    }
  });
  return faults;
}

export function tooNewUnder(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.css'))
    .flatMap((file) =>
      tooNewIn(readFileSync(`${folder}/${file}`, 'utf8')).map((fault) => ({ file, ...fault })),
    );
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  for (const { file, line, name, browsers } of tooNewUnder('src')) {
    console.error(`src/${file}:${line}: ${name} has no fallback for ${browsers.join(', ')}`);
    process.exitCode = 1;
  }
}
