import Link from '@docusaurus/Link';
import { useMemo, useState, type ReactNode } from 'react';
import { floodAt } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { UKRAINE } from '../../../networks/ready/ukraine';
import { UKRAINE_PLAN } from '../../../networks/ready/ukraineMap';
import { tellMail } from '../../../text/lessons/mail';
import { Hint } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import { LevelSlider } from '../Terrain/LevelSlider';
import { useLevel } from '../Terrain/useLevel';
import { VertexSelect } from '../VertexSelect';
import { Country } from './Country';
import styles from './styles.module.css';

const PACE = { climb: 14_000, rest: 0 };

/** Mail leaving one centre of Ukraine by every road at once. A `cover` plays by itself. */
export function useMailMap(cover: boolean): Record<'picture' | 'controls', ReactNode> {
  const [source, setSource] = useState('Київ');
  const relief = useMemo(() => reliefOf({ network: UKRAINE, source, unit: false }), [source]);
  const control = useLevel(relief, PACE, cover, cover ? undefined : 0);
  const flood = floodAt(relief, control.level);
  const { width, height } = UKRAINE_PLAN.bounds;
  return {
    picture: (
      <div className={styles.frame} style={{ aspectRatio: width / height }}>
        <Country relief={relief} flood={flood} onChoose={setSource} />
      </div>
    ),
    controls: (
      <>
        <LevelSlider label="Пройдено" suffix={'\u00a0км'} control={control} />
        <div className={styles.told} aria-live={control.playing ? 'off' : 'polite'}>
          <RichText text={tellMail(flood)} />
        </div>
        {!cover && (
          <VertexSelect
            label="Звідки"
            vertices={relief.graph.vertices}
            value={source}
            onChange={setSource}
          />
        )}
        <Hint>
          Відстані наближені. Карта: <span lang="en">Natural Earth</span>, GeoNames (
          <Link to="/reference/source#map">джерела</Link>).
        </Hint>
      </>
    ),
  };
}
