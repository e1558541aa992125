import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { RichText } from '../../src/components/ui/RichText';
import { asHeight, B, letter, offeredP, P, plainText, rich, strong } from '../../src/text/rich';

const [j, k, n] = ['j', 'k', 'n'].map(letter);

test.each([
  [rich`${offeredP('3')} = ${2} + ${1.5} = ${strong(3.5)}, тож 4`, '=2+1,5=3,5'],
  [rich`(${letter('P')}(${k}, ${j})), ${n} − 1 вершин`, '(,)−1'],
  [rich`(стовпець ${B('k')}) і ${P('j')} = ∞.`, '=∞'],
  [rich`${B('k')} = ${'12Б'}, ${P('Київ')} = ${asHeight(7, 'Київ')}`, '=='],
])('a formula ends where its words begin: %#', (text, signs) => {
  const { container } = render(<RichText text={text} />);
  const set = [...container.querySelectorAll('[class*=signs]')].map((each) => each.textContent);
  expect(set.join('').replace(/\s/g, '')).toBe(signs);
  expect(container.textContent).toBe(plainText(text));
});
