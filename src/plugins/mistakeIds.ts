import type { Plugin } from '@docusaurus/types';
import { isDeepStrictEqual } from 'node:util';
import * as QUESTIONS from '../practice/questions';

/** Throws if two questions give one mistake's id different words. */
export function checkMistakeIds(questions: Record<string, { readonly mistakes: object }>): void {
  const seen = new Map<string, { question: string; words: unknown }>();
  for (const [question, { mistakes }] of Object.entries(questions)) {
    for (const [id, words] of Object.entries(mistakes)) {
      const other = seen.get(id);
      if (other && !isDeepStrictEqual(other.words, words)) {
        throw new Error(
          `The questions "${other.question}" and "${question}" give the mistake "${id}" different words. ` +
            'Progress stores only the id, so students would read the words of the wrong question. ' +
            'Give one of them another id, or let both import one definition.',
        );
      }
      seen.set(id, { question, words });
    }
  }
}

export function mistakeIds(): Plugin {
  return { name: 'mistake-ids', loadContent: () => checkMistakeIds(QUESTIONS) };
}
