import { range } from 'd3';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Assignment } from '../../../classroom/assignment';
import type { Series } from '../../../classroom/tasks';
import { rangesOf, titleOf } from '../../../classroom/wording';
import { LAST_VARIANT, parseOrdinal } from '../../../practice/tasks/id';
import { Button, Card, Field, Hint, RadioGroup, Row, Stack } from '../../ui/controls';
import { useWindowEvent } from '../../ui/hooks/useWindowEvent';
import { askOrdinal, KindAndSize } from '../../views/taskChoices';
import { Sheets, type Job } from './Sheets';
import styles from './styles.module.css';

/** A sheet of the largest size takes about 8 MB to print. */
const MOST_SHEETS = 40;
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
  const [series, setSeries] = useState<Series>({ kind: 'relief', size: 8 });
  const [paper, setPaper] = useState<Job['paper']>('worksheets');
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

  const jobs = useMemo((): Job[] => {
    if (!first || !last || problem) return [];
    const size =
      paper === 'group' ? MOST_AT_ONCE : Math.floor(MOST_SHEETS / (assigned?.count ?? 1));
    return range(first, last + 1, size).map((start) => ({
      paper,
      assignment: assigned,
      series,
      numbers: range(start, Math.min(start + size, last + 1)),
    }));
  }, [assigned, series, paper, first, last, problem]);
  const [picked, setPicked] = useState<Job | null>(null);
  const job = jobs.find((each) => each === picked) ?? jobs.at(0) ?? null;
  // Variants take a while to draw, and the form answers meanwhile.
  const shown = useDeferredValue(job, null);
  // A phone lays the page out again after `afterprint`, so the sheets stay until the job changes.
  const [printed, setPrinted] = useState<Job | null>(null);
  const prepare = (): void => flushSync(() => setPrinted(shown));
  useWindowEvent('beforeprint', prepare);

  function printJob(): void {
    prepare();
    print();
  }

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
              <KindAndSize value={series} onChange={setSeries} />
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
          {job && jobs.length > 1 && (
            <>
              <RadioGroup
                legend="Частина"
                value={jobs.indexOf(job)}
                options={jobs.map(({ numbers }, at) => [at, `№\u00a0${rangesOf(numbers)}`])}
                onChange={(at) => setPicked(jobs[at])}
              />
              <Hint>Аркушів багато, тож надрукуйте частини по черзі.</Hint>
            </>
          )}
          <Row>
            <Button primary disabled={!job || shown !== job} onClick={printJob}>
              Друкувати
            </Button>
          </Row>
        </Stack>
      </Card>
      {shown && <Sheets job={shown} isPrinted={shown === printed} />}
    </>
  );
}
