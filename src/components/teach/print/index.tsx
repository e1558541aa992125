import { range } from 'd3';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { tasksFor } from '../../../classroom/tasks';
import { titleOf } from '../../../classroom/wording';
import { LAST_VARIANT, parseOrdinal } from '../../../practice/tasks/id';
import { makeTask } from '../../../practice/tasks';
import { Button, Card, Field, Hint, RadioGroup, Row, Stack } from '../../ui/controls';
import { askOrdinal, KindAndSize, type Sort } from '../../views/taskChoices';
import { GroupKeys } from './GroupKeys';
import { Key } from './Key';
import type { Handout } from './Sheet';
import styles from './styles.module.css';
import { Worksheet } from './Worksheet';

const MOST_AT_ONCE = 60;
const PAPERS = [
  ['worksheets', 'Аркуші із завданнями'],
  ['group', 'Відповіді для групи'],
  ['keys', 'Повні розв’язання'],
] as const;
const SOURCES = [
  ['students', 'Як у завданні'],
  ['variants', 'За номерами варіантів'],
] as const;
const LABELS = {
  variants: ['Перший варіант', 'Останній варіант'],
  students: ['Від № у списку', 'До № у списку'],
};

function rangeProblem(first: number | null, last: number | null, most: number): string | null {
  if (last === null) return askOrdinal(most);
  if (first === null) return null;
  if (last < first) return 'Останній номер не може бути меншим за перший.';
  return last - first >= MOST_AT_ONCE
    ? `За раз можна підготувати до ${MOST_AT_ONCE} номерів.`
    : null;
}

interface Props {
  /** The chosen one. Without it, only variants by their numbers are offered. */
  readonly assignment: Assignment | null;
}

/** Worksheets and keys, for a range of variants or for an assignment's students. */
export function Print({ assignment }: Props): ReactNode {
  const [by, setBy] = useState<keyof typeof LABELS>(assignment ? 'students' : 'variants');
  const [sort, setSort] = useState<Sort>({ kind: 'relief', size: 8 });
  const [paper, setPaper] = useState<(typeof PAPERS)[number][0]>('worksheets');
  const [ranges, setRanges] = useState({
    variants: { first: '1', last: '2' },
    students: { first: '1', last: String(Math.min(assignment?.students ?? 1, MOST_AT_ONCE)) },
  });
  const typed = ranges[by];
  const type = (part: Partial<typeof typed>): void =>
    setRanges({ ...ranges, [by]: { ...typed, ...part } });
  const assigned = by === 'students' ? assignment : null;
  const most = assigned?.students ?? LAST_VARIANT;
  const [first, last] = [parseOrdinal(typed.first, most), parseOrdinal(typed.last, most)];
  const problem = rangeProblem(first, last, most);

  const sheets = useMemo(() => {
    if (!first || !last || problem) return null;
    const handouts = range(first, last + 1).flatMap((number): Handout[] =>
      assigned
        ? tasksFor(assigned, number).map(({ task }) => ({
            task,
            student: number,
            assignment: assigned,
          }))
        : [{ task: makeTask({ ...sort, variant: number }) }],
    );
    if (paper === 'group') return <GroupKeys handouts={handouts} />;
    const Paper = paper === 'keys' ? Key : Worksheet;
    return handouts.map((handout, at) => <Paper key={at} {...handout} />);
  }, [assigned, sort, paper, first, last, problem]);
  // Sixty sheets take a while to draw, and the form answers meanwhile.
  const shown = useDeferredValue(sheets, null);

  return (
    <>
      <Card className="screen-only">
        <Stack>
          {assignment && (
            <RadioGroup legend="Які варіанти" value={by} options={SOURCES} onChange={setBy} />
          )}
          {assigned ? (
            <Hint>
              Кожен студент дістане ті самі завдання, що й за посиланням на «{titleOf(assigned)}».
            </Hint>
          ) : (
            <>
              <Hint>Це варіанти зі сторінки «Вправи», а не із завдання за посиланням.</Hint>
              <KindAndSize value={sort} onChange={setSort} />
            </>
          )}
          <Row className={styles.range}>
            <Field
              label={LABELS[by][0]}
              inputMode="numeric"
              value={typed.first}
              problem={first ? null : askOrdinal(most)}
              onChange={(text) => type({ first: text })}
            />
            <Field
              label={LABELS[by][1]}
              inputMode="numeric"
              value={typed.last}
              problem={problem}
              onChange={(text) => type({ last: text })}
            />
          </Row>
          <RadioGroup legend="Що друкувати" value={paper} options={PAPERS} onChange={setPaper} />
          <Row>
            <Button primary disabled={!sheets || shown !== sheets} onClick={() => print()}>
              Друкувати
            </Button>
          </Row>
        </Stack>
      </Card>
      {shown}
    </>
  );
}
