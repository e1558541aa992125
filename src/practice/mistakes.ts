// The one list of mistakes: those of every question. plugins/mistakeIds.ts fails the build on a clash.
import type { MistakeKind } from './asking/turn';
import * as QUESTIONS from './questions';

export const MISTAKES: Readonly<Record<string, MistakeKind>> = Object.fromEntries(
  Object.values(QUESTIONS).flatMap(({ mistakes }) => Object.entries<MistakeKind>(mistakes)),
);

export const MISTAKE_KINDS = Object.keys(MISTAKES);
