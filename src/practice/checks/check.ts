// A check is one turn, asked in a lesson or in the player on the page's network.
import type * as v from 'valibot';
import { MAX_WEIGHT } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { noWeightSign } from '../../text/notation';
import { TOO_HEAVY } from '../asking/options';
import type { Nothing, Question, Run } from '../asking/question';
import type { Asked, Turns } from '../asking/replay';
import type { Turn } from '../asking/turn';
import * as QUESTIONS from '../questions';

type Questions = typeof QUESTIONS;

/** The attributes of a `<Check>` tag: the question that it asks, and that question's options. */
export type Ask = {
  [Name in keyof Questions]: { readonly ask: Name } & v.InferOutput<Questions[Name]['options']>;
}[keyof Questions];

/** Its `setup` may differ from the page's, since a question can change the network first. */
export interface Check extends Asked {
  readonly turn: Turn;
}

/** `Ask` ties the options to the name, which TypeScript cannot follow through a lookup. */
export const questionOf = (name: Ask['ask']): Question<object> =>
  QUESTIONS[name] as unknown as Question<object>;

export function runOn(setup: Setup): Run {
  const relief = reliefOf(setup);
  return { setup, relief, noWeight: noWeightSign(relief) };
}

function checkOf(posed: Turn): Check {
  const turn = { ...posed, prompt: posed.shortPrompt ?? posed.prompt };
  function* turns(): Turns {
    yield turn;
  }
  return { setup: turn.setup, noWeight: turn.noWeight, turn, turns };
}

export function pose(setup: Setup, { ask, ...options }: Ask): Check | Nothing {
  // No field takes a greater number.
  const total = setup.network.edges.reduce((all, { weight }) => all + weight, 0);
  if (total > MAX_WEIGHT) return TOO_HEAVY;
  const question = questionOf(ask);
  const run = runOn(setup);
  const turn = question.pose(run, question.nearest?.(run, options) ?? options);
  return 'nothing' in turn ? turn : checkOf(turn);
}
