import MiniSearch from 'minisearch';
import { stem, WORD } from './stem';

/** The file that the build writes at the site's root. */
export const SECTIONS_FILE = 'search.json';

/** A stretch of a page, from one heading to the next. */
export interface Section {
  readonly address: string;
  readonly page: string;
  readonly heading: string;
  readonly text: string;
}

export interface Hit extends Section {
  /** A passage round the first match, as pieces that are or are not matches. */
  readonly excerpt: readonly { readonly text: string; readonly match: boolean }[];
}

/** Words that make a query a question, and that its answer need not hold. */
const ASKING =
  /^(що|таке|такий|така|такі|це|як|який|яка|яке|які|чому|навіщо|коли|де|чи|скільки|означає|значить|знайти|працює)$/i;

const MOST_HITS = 12;
const BEFORE = 50;
const EXCERPT = 170;

export function createSearch(sections: readonly Section[]): (query: string) => Hit[] {
  const index = new MiniSearch<Section & { id: number }>({
    fields: ['page', 'heading', 'text'],
    tokenize: (text) => text.match(WORD) ?? [],
    processTerm: stem,
    searchOptions: {
      boost: { heading: 4, page: 2 },
      boostDocument: (id: number) => (sections[id].heading === '' ? 2 : 1),
      prefix: (term) => term.length > 2,
      combineWith: 'AND',
    },
  });
  index.addAll(sections.map((section, id) => ({ ...section, id })));

  return (typed) => {
    const subject = typed.match(WORD)?.filter((word) => !ASKING.test(word));
    const query = subject?.join(' ') || typed;
    const exact = index.search(query);
    const results = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.25 });
    return results.slice(0, MOST_HITS).map(({ id, terms }) => {
      const section = sections[id as number];
      return { ...section, excerpt: excerptOf(section.text, terms) };
    });
  };
}

function excerptOf(text: string, stems: readonly string[]): Hit['excerpt'] {
  const first = [...text.matchAll(WORD)].find(([word]) => stems.includes(stem(word)))?.index ?? 0;
  const start = first > BEFORE ? text.lastIndexOf(' ', first - BEFORE) + 1 : 0;
  const end = text.indexOf(' ', start + EXCERPT);
  const passage = `${start > 0 ? '…' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)}…`}`;
  return passage
    .split(new RegExp(`(${WORD.source})`, 'u'))
    .map((piece) => ({ text: piece, match: stems.includes(stem(piece)) }));
}
