import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import { ruleOf } from '../../../practice/asking/turn';
import type { MadeMistake } from '../../../practice/attempts/story';
import { MISTAKES } from '../../../practice/mistakes';
import { rich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

/** Mistakes of one kind stand together, under their rule and its lesson. */
export function MistakeList({
  mistakes,
}: {
  readonly mistakes: readonly MadeMistake[];
}): ReactNode {
  const kinds = [...new Set(mistakes.map(({ mistake }) => mistake.kinds.at(0)))];
  return kinds.map((kind) => {
    const made = mistakes.filter(({ mistake }) => mistake.kinds.at(0) === kind);
    const { rule, lesson } = ruleOf(made[0].turn, made[0].mistake);
    const name = kind ? MISTAKES[kind].name : rich`інша помилка`;
    return (
      <div key={kind ?? ''} className={styles.mistake}>
        <h3>
          <RichText text={name} />
        </h3>
        <p>
          <RichText text={rule} /> {lesson && <Link to={lesson.to}>{lesson.text}</Link>}
        </p>
        <ul>
          {made.map(({ turn, mistake }, at) => (
            <li key={at}>
              {turn.points.length === 1 && <strong>{turn.points[0]}. </strong>}
              <RichText text={mistake.explanation ?? []} />
            </li>
          ))}
        </ul>
      </div>
    );
  });
}
