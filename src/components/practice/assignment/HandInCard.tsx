import useBaseUrl from '@docusaurus/useBaseUrl';
import type { ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { encodeHandIn, type Student } from '../../../classroom/handIn';
import { LONGEST_MESSAGE } from '../../../formats/limits';
import { fileName } from '../../../classroom/wording';
import type { Attempt } from '../../../practice/attempts/attempt';
import { listed } from '../../../text/plural';
import { Button, Card, Hint, Notice, Row, Stack } from '../../ui/controls';
import { LinkField, useDownload } from '../../ui/transfer';

interface Props {
  readonly assignment: Assignment;
  readonly student: Student;
  readonly attempts: readonly Attempt[];
  /** The numbers of the tasks that are not finished. */
  readonly unfinished: readonly string[];
}

export function HandInCard({ assignment, student, attempts, unfinished }: Props): ReactNode {
  const link = `${location.origin}${useBaseUrl('/teach/')}#${encodeHandIn(assignment, student, attempts)}`;
  const [download, help] = useDownload();
  const fits = link.length <= LONGEST_MESSAGE;
  const name = fileName(`робота ${student.number} ${student.name}`, 'txt');
  const asFile = (
    <Button primary={!fits} onClick={() => download(`${link}\n`, name)}>
      Зберегти файлом
    </Button>
  );
  return (
    <Card aria-label="Здати роботу">
      <Stack>
        <h2>Надішліть роботу викладачеві</h2>
        {unfinished.length > 0 && (
          <Notice tone="warning" role="alert">
            Не завершено завдання {listed(unfinished)}. Викладач побачить позначку «роботу не
            завершено», а бали будуть лише за підтверджені відповіді. Завершену роботу можна
            надіслати згодом.
          </Notice>
        )}
        {fits ? (
          <LinkField primary label="Посилання на вашу роботу" link={link}>
            {asFile}
          </LinkField>
        ) : (
          <>
            <p>Робота не вміщається в одне повідомлення, тож надішліть її файлом.</p>
            <Row>{asFile}</Row>
          </>
        )}
        {help}
        <Hint>
          Сайт сам нічого не надсилає. У роботі записано ваше ім’я, номер, усі відповіді й відкриті
          підказки. Прочитати їх може кожен, хто має посилання або файл.
        </Hint>
      </Stack>
    </Card>
  );
}
