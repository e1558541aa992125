import type { ReactNode } from 'react';
import { useMailMap } from '../../views/MailMap';
import { Show } from '../LessonStage/view';

/** The map on the stage, and its controls in the text. */
export default function MapScene(): ReactNode {
  const { picture, controls } = useMailMap(false);
  return (
    <>
      {controls}
      <Show caption="Обласні центри та Сімферополь" picture={picture} />
    </>
  );
}
