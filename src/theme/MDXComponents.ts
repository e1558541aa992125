// The tags that any page of docs/ may use without importing them. CONTRIBUTING.md lists the reusable ones.
// The theme's own set is not included, since its code blocks would bring Prism to every page.
import Admonition from '@theme/Admonition';
import Heading from '@theme/Heading';
import A from '@theme/MDXComponents/A';
import Img from '@theme/MDXComponents/Img';
import Li from '@theme/MDXComponents/Li';
import { createElement, type ComponentProps, type ReactNode } from 'react';
import { guarded } from '../components/ui/Boundary';
import { LinkButton, Row } from '../components/ui/controls';
import { Criteria } from '../components/lessons/Criteria';
import { Hero } from '../components/site/Home';
import { LessonList } from '../components/site/Home/LessonList';
import { Beyond999 } from '../components/lessons/Beyond999';
import { Beyond, Goals, Recap } from '../components/lessons/boxes';
import { FACTS } from '../components/lessons/facts';
import { BookFigure, FlowchartFigure, LessonPlayer } from '../components/lessons/figures';
import { Option, Question, Quiz, Why } from '../components/lessons/Quiz';
import { ReliefHeights } from '../components/lessons/ReliefHeights';
import { RouteReader } from '../components/lessons/RouteReader';
import { RouteList, StepTables } from '../components/lessons/StepTables';

const heading =
  (as: 'h2' | 'h3' | 'h4') =>
  (props: ComponentProps<'h2'>): ReactNode =>
    createElement(Heading, { as, ...props });

export default {
  a: A,
  admonition: Admonition,
  h2: heading('h2'),
  h3: heading('h3'),
  h4: heading('h4'),
  img: Img,
  li: Li,
  ...FACTS,
  Beyond,
  Goals,
  Hero,
  LinkButton,
  Option,
  Question,
  Recap,
  Row,
  Why,
  Beyond999: guarded(Beyond999),
  BookFigure: guarded(BookFigure),
  Criteria: guarded(Criteria),
  FlowchartFigure: guarded(FlowchartFigure),
  LessonList: guarded(LessonList),
  Player: guarded(LessonPlayer),
  Quiz: guarded(Quiz),
  ReliefHeights: guarded(ReliefHeights),
  RouteList: guarded(RouteList),
  RouteReader: guarded(RouteReader),
  StepTables: guarded(StepTables),
};
