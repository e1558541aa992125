import { useMemo } from 'react';
import type { Check } from '../../../practice/checks/check';
import type { Attempt } from '../../../practice/attempts/stored';
import { storyOf } from '../../../practice/attempts/story';
import type { Display } from '../../views/turn/forms/formProps';
import { useTurn, type TurnInHand } from '../../views/turn/useTurn';

export interface CheckProps {
  readonly check: Check;
  readonly attempt: Attempt;
  readonly display: Display;
  readonly onAttempt: (attempt: Attempt) => void;
}

const ignore = (): void => undefined;
const SETTLED = { hand: null, wrong: new Set<string>(), revealed: undefined };
const INERT = { onHand: ignore, onAnswer: ignore, onGive: ignore };

/** Answering a check. Once it is solved, its form keeps the answer on show and takes no other. */
export function useCheck(
  { check, attempt, display, onAttempt }: CheckProps,
  idle: boolean,
): TurnInHand & { readonly solved: boolean } {
  const { done, next } = useMemo(() => storyOf(check, attempt), [check, attempt]);
  const story = next ?? { turn: check.turn, events: [] };
  const moves = { onDraft: onAttempt, onMove: onAttempt };
  const turn = useTurn({ task: check, mode: 'training', story, attempt, display, ...moves }, idle);
  if (next) return { ...turn, solved: false };
  const form = { ...turn.form, ...SETTLED, ...INERT, answer: done[0].answer };
  return { ...turn, form, solved: true };
}
