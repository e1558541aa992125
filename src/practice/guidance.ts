// Feedback in stages: a question, then the rule, and only then the worked step.
import type { NoWeight } from '../text/notation';
import { rich, strong, type Rich } from '../text/rich';
import type { Finding } from './grading/findings';
import type { Stage } from './storedAttempt';
import { hintsOf, missesOf, type TurnStory } from './story';
import { fieldsOf } from './turns/fields';
import { explain } from './wording/explain';
import type { Hint } from './wording/hints';
import { MISTAKES } from './wording/mistakes';
import { nudge, placeOf } from './wording/nudges';

export interface Guidance extends Hint {
  readonly stage: Stage;
  /** The slip that it speaks of, if there is one. */
  readonly finding?: Finding;
}

const stageAfter = (slips: number): Stage => (slips <= 1 ? 1 : slips === 2 ? 2 : 3);

/** Each row of a table goes through the stages by itself. */
function subjectOf(finding: Finding): string {
  return finding.about === 'row' || finding.about === 'contradiction'
    ? placeOf(finding)
    : finding.about;
}

/** The rule that a named slip breaks. */
function ruleFor(finding: Finding): Hint | null {
  const cause = finding.causes.at(0);
  if (!cause) return null;
  const { rule, lesson } = MISTAKES[cause];
  return { text: rich`${strong(`${placeOf(finding)}.`)} ${rule}`, link: lesson };
}

/** What to say after the turn's last event; of several slips, about the field in hand. */
export function guidanceOf(
  story: TurnStory,
  inHand?: string,
  noWeight?: NoWeight,
): Guidance | null {
  const last = story.events.at(-1);
  if (!last) return null;
  const { hints, worked } = story.turn;
  const misses = missesOf(story);
  const standing = misses.at(-1)?.findings ?? [];
  const finding =
    standing.find((each) => fieldsOf(each).some((field) => field === inHand)) ?? standing.at(0);
  const repeats = misses.filter(
    ({ findings }) => finding && subjectOf(findings[0]) === subjectOf(finding),
  );
  const stage = 'hint' in last ? last.hint : stageAfter(repeats.length);

  const say = (text: Rich): Guidance => ({ stage, finding, text });
  if (stage === 3) {
    return say(finding?.about === 'contradiction' ? explain(finding, noWeight) : worked);
  }
  if (stage === 2) return { stage, finding, ...((finding && ruleFor(finding)) ?? hints[1]) };
  if (!finding) return say(hints[0].text);
  const unnamed = finding.about === 'value' && finding.slip === null;
  return say(rich`${nudge(finding, noWeight)}${unnamed ? hints[0].text : []}`);
}

/** What the next request for help will show. */
export function nextStage(story: TurnStory): Stage {
  return stageAfter(Math.max(guidanceOf(story)?.stage ?? 0, ...hintsOf(story)) + 1);
}
