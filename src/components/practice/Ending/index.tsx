import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { comparisonOf } from '../../../practice/attempts/comparison';
import { finishedRun } from '../../../practice/attempts/finishedRun';
import type { Way } from '../../../practice/progress/course';
import { isRetry } from '../../../practice/progress/record';
import { scoreOf } from '../../../practice/attempts/score';
import { masteryOf, skillOf } from '../../../practice/progress/skills';
import type { Attempt } from '../../../practice/attempts/attempt';
import { isSolved, mistakesOf, type Story } from '../../../practice/attempts/story';
import { encodeTaskId, taskAddress, type PracticeMode } from '../../../practice/tasks/id';
import type { Task } from '../../../practice/tasks';
import { legendOf } from '../../../practice/tasks/words';
import {
  adviceText,
  masteryNote,
  RESULTS,
  scoreNotes,
  scoreText,
} from '../../../practice/progress/words';
import { Disclosure, Hint, LinkButton } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import { GraphView } from '../../views/GraphView';
import { useAdvice, useHistory } from '../records';
import { MistakeList } from '../../views/review/MistakeList';
import styles from './styles.module.css';
import { StepTables } from '../../views/review/StepTables';
import { TurnReview } from '../../views/review/TurnReview';

interface Props {
  readonly task: Task;
  readonly mode: PracticeMode;
  readonly attempt: Attempt;
  readonly story: Story;
  readonly onward?: Way;
}

const SIGNS = { right: '✓', wrong: '✕', shown: '?', void: '–', spared: '✓' };

/** The score, the finished graph, each mistake, and one thing to do next. */
export function Ending({ task, mode, attempt, story, onward }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const history = useHistory();
  const advice = useAdvice();
  const score = useMemo(() => scoreOf(task, attempt), [task, attempt]);
  const run = useMemo(() => finishedRun(task, story), [task, story]);
  const steps = useMemo(() => comparisonOf(task, story), [task, story]);
  const { earned, possible, points } = score;
  const name = task.id.variant === null ? null : encodeTaskId(task.id);
  const record = history.find(({ id }) => encodeTaskId(id) === name);
  const skill = skillOf(task.id.kind, mode);
  const repeated = isRetry(attempt, score, record);
  const novelty = repeated ? 'retry' : name ? 'first' : 'unknown';

  useEffect(() => {
    heading.current?.focus();
  }, []);

  return (
    <section aria-label="Результат" className={styles.ending}>
      <div className={styles.scroller}>
        <div className={styles.score} data-full={earned === possible || undefined}>
          <h2 ref={heading} tabIndex={-1}>
            {scoreText(score)}
          </h2>
          <ol className={styles.points}>
            {points.map(({ name, worth, result }) => (
              <li key={name} data-result={result} title={`${name}: ${RESULTS[result]}`}>
                <span aria-hidden>
                  {SIGNS[result]}
                  {worth > 1 && ` ${worth}`}
                </span>
                <span className="visually-hidden">{`${name}: ${RESULTS[result]}`}</span>
              </li>
            ))}
          </ol>
          <p>
            {isSolved(story) && 'Завдання розв’язано.'} {scoreNotes(score, novelty)}
          </p>
          {story.done.map(
            ({ turn }) =>
              turn.reveals && (
                <p key={turn.title}>
                  <RichText text={turn.worked} />
                </p>
              ),
          )}
          {name && (
            <p>
              {masteryNote(masteryOf(history, skill), skill)}{' '}
              {repeated
                ? 'Повторна спроба не зараховується.'
                : record?.debut?.counts === false &&
                  'Це давніша редакція завдання, тож вона не зараховується.'}
            </p>
          )}
        </div>
        <div className={styles.mistakes}>
          <MistakeList mistakes={mistakesOf(story)} />
        </div>
        <figure className={styles.tree}>
          <div>
            <GraphView
              unit={task.setup.unit}
              finished
              noWeight={task.noWeight}
              marks={{ centres: [task.setup.source] }}
              {...run}
            />
          </div>
          <figcaption>
            Товсті ребра — дерево найкоротших шляхів із вершини {task.setup.source}, у дужках — ваги
            вершин. {legendOf(task)}
          </figcaption>
        </figure>
        <div className={styles.details}>
          {steps.length > 0 && <StepTables steps={steps} noWeight={task.noWeight} />}
          <Disclosure summary="Розбір усіх відповідей">
            {story.done.map((each, at) => (
              <TurnReview key={at} finished={each} noWeight={task.noWeight} />
            ))}
          </Disclosure>
        </div>
      </div>
      <div className={styles.next}>
        <Hint>{!onward && <RichText text={adviceText(advice)} />}</Hint>
        <LinkButton primary to={onward?.to ?? taskAddress(advice.id, advice.mode)}>
          {onward?.text ?? 'Наступне завдання'}
        </LinkButton>
      </div>
    </section>
  );
}
