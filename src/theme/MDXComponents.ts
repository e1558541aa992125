// The small tags, which every page of docs/ loads. plugins/remarkWidgets.ts supplies the widgets.
// The theme's own set is not included, since its code blocks would bring Prism to every page.
import Heading from '@theme/Heading';
import A from '@theme/MDXComponents/A';
import Img from '@theme/MDXComponents/Img';
import Li from '@theme/MDXComponents/Li';
import { createElement, type ComponentProps, type ReactNode } from 'react';
import { Boundary } from '../components/ui/Boundary';
import { FACTS } from '../components/lessons/prose/facts';
import { Term } from '../components/lessons/prose/Term';

const heading =
  (as: 'h2' | 'h3' | 'h4') =>
  (props: ComponentProps<'h2'>): ReactNode =>
    createElement(Heading, { as, ...props });

export default {
  a: A,
  h2: heading('h2'),
  h3: heading('h3'),
  h4: heading('h4'),
  img: Img,
  li: Li,
  wrapper: Boundary,
  ...FACTS,
  Term,
};
