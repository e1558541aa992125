import type { ReactNode } from 'react';
import { EMPTY_LAB, type LabState } from '../../../formats/labState';
import { bookSetup } from '../../../networks/ready/book';
import { UKRAINE } from '../../../networks/ready/ukraine';
import { seededRandom } from '../../../practice/variants/random';
import { teachingSetup } from '../../../practice/variants/teaching';
import { Button, Row } from '../../ui/controls';

const READY: readonly (readonly [title: string, make: () => Omit<LabState, 'step'>])[] = [
  ['Порожня', () => EMPTY_LAB],
  ['Рис. 2.3', () => bookSetup(false)],
  ['Обласні центри України', () => ({ network: UKRAINE, source: 'Київ', unit: false })],
  ['Випадкова', () => teachingSetup(12, false, seededRandom(String(Math.random())))],
];

export function Ready({ onReplace }: { readonly onReplace: (state: LabState) => void }): ReactNode {
  return (
    <Row role="group" aria-label="Готові мережі">
      {READY.map(([title, make]) => (
        <Button key={title} onClick={() => onReplace({ ...make(), step: 0 })}>
          {title}
        </Button>
      ))}
    </Row>
  );
}
