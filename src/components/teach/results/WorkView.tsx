import { useState, type ReactNode } from 'react';
import type { GradedWork } from '../../../classroom/grade';
import { hintsOf, mistakesOf } from '../../../practice/attempts/story';
import { scoreNotes, scoreText } from '../../../practice/progress/words';
import { taskTitle } from '../../../practice/tasks';
import { Button, Disclosure, Hint, Notice, Row, Select } from '../../ui/controls';
import FullScreen from '../../ui/FullScreen';
import { MistakeList } from '../../views/review/MistakeList';
import { TurnReview } from '../../views/review/TurnReview';
import { TaskPicture } from '../../views/TaskPicture';
import styles from './work.module.css';

interface Props {
  readonly work: GradedWork;
  readonly onClose: () => void;
  /** What the teacher may do with the work. */
  readonly children: ReactNode;
}

const HINTS = { 1: 'навідне запитання', 2: 'правило', 3: 'розв’язання' };

/** One student's answers, a turn at a time. */
export function WorkView({ work, onClose, children }: Props): ReactNode {
  const turns = work.tasks.flatMap((graded, index) =>
    graded.story.done.map((finished) => ({
      ...graded,
      finished,
      taskNumber: index + 1,
      mistakes: mistakesOf({ done: [finished], next: null }),
    })),
  );
  const [at, setAt] = useState(0);
  const shown = turns.at(at);
  const nextMistake = turns.findIndex(({ mistakes }, index) => index > at && mistakes.length > 0);
  const hints = shown ? hintsOf(shown.finished) : [];

  return (
    <FullScreen windowed label={`Робота: ${work.name}`} onClose={onClose}>
      <div className={styles.work}>
        <header>
          <h2>
            №&nbsp;{work.number}. <bdi>{work.name}</bdi>
          </h2>
          {shown && (
            <Hint>
              {taskTitle(shown.task.id)} · {scoreText(shown.score)}
              {shown.score.halved && ' (зменшено вдвічі)'}
            </Hint>
          )}
          <Disclosure summary="Дії з роботою">{children}</Disclosure>
        </header>
        <div
          className={styles.turn}
          key={at}
          role="region"
          aria-label="Розбір відповіді"
          tabIndex={0}
        >
          {shown ? (
            <>
              <TaskPicture task={shown.task} marks={shown.finished.turn.marks} />
              <TurnReview finished={shown.finished} noWeight={shown.task.noWeight}>
                {shown.mistakes.length === 0 && <Notice tone="good">Відповідь правильна.</Notice>}
                <MistakeList mistakes={shown.mistakes} />
                {hints.length > 0 && (
                  <Hint>Відкрито підказки: {hints.map((stage) => HINTS[stage]).join(', ')}.</Hint>
                )}
                {shown.score.halved && (
                  <Notice tone="warning">{scoreNotes(shown.score, 'unknown')}</Notice>
                )}
              </TurnReview>
            </>
          ) : (
            <p>У цій роботі немає жодної відповіді.</p>
          )}
        </div>
        {shown && (
          <Row className={styles.controls}>
            <Select
              label="Відповідь"
              value={at}
              options={turns.map(({ finished, taskNumber, mistakes }, index) => [
                index,
                `${mistakes.length > 0 ? '✕' : '✓'} ${work.tasks.length > 1 ? `Завдання ${taskNumber}. ` : ''}${finished.turn.title}`,
              ])}
              onChange={setAt}
            />
            <Button data-repeats disabled={at === 0} onClick={() => setAt(at - 1)}>
              Назад
            </Button>
            <Button
              data-repeats
              primary
              disabled={at === turns.length - 1}
              onClick={() => setAt(at + 1)}
            >
              Далі
            </Button>
            <Button data-repeats disabled={nextMistake < 0} onClick={() => setAt(nextMistake)}>
              До помилки
            </Button>
          </Row>
        )}
      </div>
    </FullScreen>
  );
}
