import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import { commonMistakes } from '../../../classroom/classTable';
import type { Grade } from '../../../classroom/grade';
import { rangesOf } from '../../../classroom/wording';
import { MISTAKES } from '../../../practice/mistakes';
import { counted } from '../../../text/plural';
import { Card } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

const MISTAKES_SHOWN = 5;

export function CommonMistakes({ works }: { readonly works: readonly Grade[] }): ReactNode {
  const common = commonMistakes(works).slice(0, MISTAKES_SHOWN);
  if (common.length === 0) return null;
  return (
    <Card aria-label="Що пояснити ще раз" className={styles.common}>
      <h2>Що пояснити ще раз</h2>
      <ol>
        {common.map(([kind, numbers]) => {
          const { name, rule, lesson } = MISTAKES[kind];
          return (
            <li key={kind}>
              <h3>
                <RichText text={name} />
              </h3>
              <small>
                {counted(numbers.length, ['студент', 'студенти', 'студентів'])}: №&nbsp;
                {rangesOf([...new Set(numbers)])}
              </small>
              <RichText text={rule} /> {lesson && <Link to={lesson.to}>{lesson.text}</Link>}
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
