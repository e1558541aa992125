// Help in stages: a question, then the rule, and only then the worked step.
import { rich, strong, type Rich } from '../../text/rich';
import type { LessonLink } from '../asking/lessonLinks';
import { ruleOf, type Mistake } from '../asking/turn';
import type { Stage } from './attempt';
import { hintsOf, refusedIn, type TurnStory } from './story';

export interface Guidance {
  readonly stage: Stage;
  readonly text: Rich;
  readonly link?: LessonLink;
  /** The mistake that it speaks of, if there is one. */
  readonly mistake?: Mistake;
}

const stageAfter = (tries: number): Stage => (tries <= 1 ? 1 : tries === 2 ? 2 : 3);

const keyOf = ({ row, fields }: Mistake): string => row ?? fields[0];

/** What to say after the turn's last event; of several mistakes, about the active field. */
export function guidanceOf(story: TurnStory, activeField?: string): Guidance | null {
  const { turn, events } = story;
  const last = events.at(-1);
  if (!last) return null;
  const refused = refusedIn(story);
  const standing = refused.at(-1)?.mistakes ?? [];
  const mistake =
    standing.find(({ fields }) => fields.some((field) => field === activeField)) ?? standing.at(0);
  const repeats = refused.filter(
    ({ mistakes }) => mistake && keyOf(mistakes[0]) === keyOf(mistake),
  );
  const stage = 'hint' in last ? last.hint : stageAfter(repeats.length);

  if (stage === 3) return { stage, mistake, text: mistake?.worked ?? turn.worked };
  const kind = mistake?.kinds.at(0);
  const subject = mistake ? rich`${strong(`${mistake.subject}.`)} ` : [];
  if (stage === 2) {
    const { rule, lesson } = ruleOf(turn, mistake);
    return { stage, mistake, text: rich`${kind ? subject : []}${rule}`, link: lesson };
  }
  const nudge = mistake?.nudges?.[kind ?? ''] ?? mistake?.nudge ?? turn.hint;
  return { stage, mistake, text: rich`${subject}${nudge}` };
}

/** What the next request for help will show. */
export function nextStage(story: TurnStory): Stage {
  return stageAfter(Math.max(guidanceOf(story)?.stage ?? 0, ...hintsOf(story)) + 1);
}
