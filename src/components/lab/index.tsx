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
  /** It came from a link, and is not saved over the reader's own network. */
  readonly guest: boolean;
  readonly warning?: string;
}

async function open(fragment: string): Promise<Opened> {
  const linked = isLabLink(fragment)
    ? await withEngine((engine) => engine.restore('link', fragment))
    : null;
  if (linked && !('refusal' in linked)) return { state: linked, guest: true };
  const own = await loadLab();
  const warnings = [
    linked && `Мережу з посилання не відкрито. ${linked.refusal}`,
    own === 'damaged' && 'Збережену мережу пошкоджено, тому відкрито приклад.',
  ];
  const state = typeof own === 'string' ? { ...bookSetup(false), step: 0 } : own;
  return { state, guest: false, warning: warnings.filter(Boolean).join(' ') };
}

/** So that a reload keeps a guest network's changes. */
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
  const place = useLocation();
  const { pathname, hash } = place;
  // Edits change the address behind the router's back, so the same link followed again is news.
  const visit = isLabLink(hash.slice(1)) ? place : null;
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

  const guestNotice = (state: LabState): ReactNode => (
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
          startsOnRun={opened.guest}
          onChange={(state) => (opened.guest ? setSaving(keepInLink(state)) : void save(state))}
          notices={(state) => (
            <>
              {opened.guest && guestNotice(state)}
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
