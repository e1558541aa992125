// The lesson that the address names, without its prose. Its check `next-vertex` comes first, and is
// current. Each other check stands as a question with one right option.
import { Check } from '../../src/components/lessons/Check';
import { Option, Question, Why } from '../../src/components/lessons/Check/Question';
import { Lesson } from '../../src/components/lessons/Lesson';
import { Beat } from '../../src/components/lessons/Lesson/Beat';
import { LessonEnd } from '../../src/components/lessons/LessonEnd';
import { useDoc, usePluginData } from './docusaurus/docs';

export default function LessonPage() {
  const { metadata } = useDoc();
  const { checks } = usePluginData().find(({ id }) => id === metadata.id);
  return (
    <Lesson table flowchart="2.5">
      <Beat id="first" name="Вправа" step={4}>
        {checks.includes('next-vertex') && <Check id="next-vertex" ask="choose" step={5} />}
      </Beat>
      {checks
        .filter((id) => id !== 'next-vertex')
        .map((id) => (
          <Beat key={id} id={id} name="Запитання" wide>
            <Question id={id}>
              <p>Запитання</p>
              <Option correct>
                Правильно<Why>Пояснення</Why>
              </Option>
              <Option>
                Неправильно<Why>Пояснення</Why>
              </Option>
            </Question>
          </Beat>
        ))}
      <Beat id="end" name="Підсумок" wide>
        <LessonEnd />
      </Beat>
    </Lesson>
  );
}
