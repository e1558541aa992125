import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import type { Mistake } from '../../../practice/story';
import { explain } from '../../../practice/wording/explain';
import { MISTAKES } from '../../../practice/wording/mistakes';
import type { NoWeight } from '../../../text/notation';
import { rich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

/** Slips of one kind stand together, under their rule and its lesson. */
export function MistakeList({
  mistakes,
  noWeight,
}: {
  readonly mistakes: readonly Mistake[];
  readonly noWeight: NoWeight;
}): ReactNode {
  const kinds = [...new Set(mistakes.map(({ finding }) => finding.causes.at(0)))];
  return kinds.map((kind) => {
    const slips = mistakes.filter(({ finding }) => finding.causes.at(0) === kind);
    const [, { text, link }] = slips[0].turn.hints;
    const { name, rule, lesson } = kind
      ? MISTAKES[kind]
      : { name: rich`інша помилка`, rule: text, lesson: link };
    return (
      <div key={kind ?? ''} className={styles.mistake}>
        <h3>
          <RichText text={name} />
        </h3>
        <p>
          <RichText text={rule} /> {lesson && <Link to={lesson.to}>{lesson.text}</Link>}
        </p>
        <ul>
          {slips.map(({ turn, finding }, at) => (
            <li key={at}>
              {turn.points.length === 1 && <strong>{turn.points[0]}. </strong>}
              <RichText text={explain(finding, noWeight)} />
            </li>
          ))}
        </ul>
      </div>
    );
  });
}
