import type { ReactNode } from 'react';
import type { Choices, Question } from '../../../formats/read/Remarks';
import { Disclosure, Notice, RadioGroup, Select, Stack } from '../../ui/controls';
import { marksIn, mayDropMarks } from './marks';
import styles from './styles.module.css';

interface Props {
  readonly questions: readonly Question[];
  readonly choices: Choices;
  readonly onChoices: (choices: Choices) => void;
}

/** These decide which cells the later questions are about. */
const STRUCTURE = ['sheet', 'layout', 'header'];
const MOST_CHIPS = 4;

/** The reader's answer, which is ahead of `chosen` while the input is being read again. */
function answerTo({ id, options, chosen }: Question, choices: Choices): string {
  return options.find(([option]) => option === choices[id])?.[0] ?? chosen;
}

function fieldProps(
  question: Question,
  { questions, choices, onChoices }: Props,
): { value: string; options: (readonly [string, string])[]; onChange: (option: string) => void } {
  const earlier = questions.slice(0, questions.indexOf(question));
  const isSheet = question.id === 'sheet';
  const marks = isSheet ? {} : marksIn(choices);
  const kept = STRUCTURE.includes(question.id)
    ? { ...marks, ...Object.fromEntries(earlier.map(({ id, chosen }) => [id, chosen])) }
    : choices;
  return {
    value: answerTo(question, choices),
    options: question.options.map(([option, text]) => [option, text]),
    onChange(option) {
      if (!isSheet || mayDropMarks(choices)) onChoices({ ...kept, [question.id]: option });
    },
  };
}

/** The questions that have two likely answers. */
export function Doubts(props: Props): ReactNode {
  return props.questions.map(
    (question) =>
      question.doubt && (
        <Notice key={question.id} tone="warning" className={styles.choices}>
          {question.options.length > MOST_CHIPS ? (
            <Select label={question.doubt} {...fieldProps(question, props)} />
          ) : (
            <RadioGroup legend={question.doubt} {...fieldProps(question, props)} />
          )}
        </Notice>
      ),
  );
}

/** All else that the reader may change. */
export function OtherChoices(props: Props): ReactNode {
  // The first row is set on the table itself.
  const others = props.questions.filter(
    ({ id, doubt, options }) => !doubt && options.length > 1 && id !== 'header',
  );
  if (others.length === 0) return null;
  return (
    <Disclosure summary="Прочитати інакше">
      <Stack className={styles.choices}>
        {others.map((question) => (
          <Select key={question.id} label={question.label} {...fieldProps(question, props)} />
        ))}
      </Stack>
    </Disclosure>
  );
}
