import { SaxesParser } from 'saxes';
import { ReadError } from '../ReadError';

export interface Tag {
  /** Without its namespace's prefix. */
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly line: number;
  readonly parent: Tag | null;
  /** Its own text; whole once the tag is closed. */
  text: string;
}

interface Visitor {
  readonly open?: (tag: Tag) => void;
  readonly close?: (tag: Tag) => void;
}

const DEEPEST = 100;

/** Visits the tags in order and keeps no tree, so that a large file needs little memory. */
export function walkXml(xml: string, { open, close }: Visitor): void {
  const parser = new SaxesParser();
  const path: Tag[] = [];
  const fail = (): never => {
    const reason = 'розмітку XML порушено, тож файл не вдалося прочитати.';
    throw new ReadError('syntax', parser.line, reason);
  };
  const addText = (text: string): void => {
    if (path.length > 0) path[path.length - 1].text += text;
  };
  parser.on('error', fail);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    const parent = path.at(-1) ?? null;
    const tag = { name: local, attributes, line: parser.line, parent, text: '' };
    if (path.push(tag) > DEEPEST) fail();
    open?.(tag);
  });
  parser.on('closetag', () => {
    const tag = path.pop();
    if (tag) close?.(tag);
  });
  // A declaration must come first, and a pasted one may follow empty lines.
  parser.write(xml.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1')).close();
}
