// Light suffix stripping for Ukrainian: enough to bring a word's cases together, and no more.

const ENDINGS =
  /(ями|ами|ими|іми|ого|ому|ові|еві|ією|ою|ею|ій|ий|ої|их|іх|им|ім|ом|ем|ам|ям|ах|ях|ів|їв|ей|ія|ії|ію|ти|[аяоеєиіїуюьй])$/;
const SHORTEST_STEM = 3;

export function stem(word: string): string {
  const plain = word
    .toLowerCase()
    .replace(/['’ʼ‘`]/g, '')
    .replaceAll('ґ', 'г')
    .replace(/іст(ь|ю)$/, 'ості');
  const stripped = plain.slice(0, SHORTEST_STEM) + plain.slice(SHORTEST_STEM).replace(ENDINGS, '');
  // A vowel that comes and goes: ребер and ребро, вузол and вузла.
  return stripped.length > 4 ? stripped.replace(/([^аеєиіїоуюя])[ое]([клрцн])$/, '$1$2') : stripped;
}

/** Words, with their apostrophes inside. */
export const WORD = /[\p{L}\d]+(?:['’‘`]\p{L}+|\.\d+)*/gu;
