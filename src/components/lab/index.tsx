import { useHistory, useLocation } from '@docusaurus/router';
import { useEffect, useState, type ReactNode } from 'react';
import { isLabLink, packLink } from '../../formats/labLink';
import { writeLabState, type LabState } from '../../formats/labState';
import { bookSetup } from '../../networks/ready/book';
import { Failure } from '../ui/Failure';
import { Button, Notice, Row } from '../ui/controls';
import { changeAddress } from '../ui/hooks/useQuery';
import { Message } from '../ui/Update';
import { withEngine } from './engine';
import { loadLab, saveLab, type SaveResult } from './lastNetwork';
import { Busy } from './useJob';
import { Workbench } from './Workbench';

interface Opened {
  readonly state: LabState;
  /** Such a network is not saved over the reader's own network. */
  readonly isFromLink: boolean;
  readonly warning?: string;
}

async function open(fragment: string): Promise<Opened> {
  const linked = isLabLink(fragment)
    ? await withEngine((engine) => engine.restore('link', fragment))
    : null;
  if (linked && !('refusal' in linked)) return { state: linked, isFromLink: true };
  const own = await loadLab();
  const warnings = [
    linked && `Мережу з посилання не відкрито. ${linked.refusal}`,
    own === 'damaged' && 'Збережену мережу пошкоджено, тому відкрито приклад.',
  ];
  const state = typeof own === 'string' ? { ...bookSetup(false), step: 0 } : own;
  return { state, isFromLink: false, warning: warnings.filter(Boolean).join(' ') };
}

/** So that a reload keeps the changes to a network from a link. */
function keepInLink(state: LabState): 'saved' | 'too-long' {
  const fragment = packLink(writeLabState(state));
  if (fragment === null) return 'too-long';
  changeAddress({ hash: fragment });
  return 'saved';
}

const UNSAVED = {
  refused:
    'Браузер не дає зберегти мережу. Щоб не втратити її, завантажте файл на вкладці «Зберегти».',
  'too-long':
    'Мережа вже не вміщається в адресу сторінки. Щоб не втратити змін, зробіть мережу своєю або завантажте файл.',
  conflict: 'В іншій вкладці збережено іншу мережу, тому цю не збережено.',
};

/** Opens the link's network, or else the last one, and keeps the reader's own saved. */
export default function Lab(): ReactNode {
  const router = useHistory();
  const address = useLocation();
  const { pathname, hash } = address;
  // The router does not see edits change the address, so following the same link must open it again.
  const visit = isLabLink(hash.slice(1)) ? address : null;
  const [openings, setOpenings] = useState(0);
  const [opened, setOpened] = useState<Opened | { error: unknown } | null>(null);
  const [saving, setSaving] = useState<SaveResult | 'too-long'>('saved');

  useEffect(() => {
    let current = true;
    const show = (result: typeof opened): void => {
      if (!current) return;
      setOpened(result);
      setOpenings((count) => count + 1);
      setSaving('saved');
    };
    open(hash.slice(1)).then(show, (error: unknown) => show({ error }));
    return () => void (current = false);
  }, [hash, visit]);

  async function save(state: LabState, overwrite = false): Promise<boolean> {
    const result = await saveLab(state, overwrite);
    setSaving(result);
    return result === 'saved';
  }

  async function adopt(state: LabState): Promise<void> {
    if (confirm('Замінити вашу збережену мережу цією?') && (await save(state, true))) {
      router.replace(pathname);
    }
  }

  const linkNotice = (state: LabState): ReactNode => (
    <Notice tone="warning">
      <p>
        Це мережа з посилання. Ваша власна мережа не змінилася, а зміни в цій мережі зберігаються
        лише в адресі сторінки.
      </p>
      <Row>
        <Button onClick={() => router.push(pathname)}>До моєї мережі</Button>
        <Button onClick={() => void adopt(state)}>Зробити моєю</Button>
      </Row>
    </Notice>
  );

  return (
    <>
      <h1 className="screen-only">Лабораторія</h1>
      {opened === null && <Busy label="Відкриваємо мережу…" />}
      {opened && 'error' in opened && (
        <Failure of="Мережу не відкрито, але її не втрачено." error={opened.error} />
      )}
      {opened && 'state' in opened && (
        <Workbench
          key={openings}
          initial={opened.state}
          startsOnRun={opened.isFromLink}
          onChange={(state) =>
            opened.isFromLink ? setSaving(keepInLink(state)) : void save(state)
          }
          notices={(state) => (
            <>
              {opened.isFromLink && linkNotice(state)}
              {opened.warning && (
                <Notice tone="warning" role="alert">
                  <Message text={opened.warning} />
                </Notice>
              )}
              {saving !== 'saved' && (
                <Notice tone="warning" role="alert">
                  <p>{UNSAVED[saving]}</p>
                  {saving === 'conflict' && (
                    <Row>
                      <Button onClick={() => void save(state, true)}>
                        Зберегти цю замість тієї
                      </Button>
                      <Button onClick={() => location.reload()}>Відкрити ту</Button>
                    </Row>
                  )}
                </Notice>
              )}
            </>
          )}
        />
      )}
    </>
  );
}
