// The tags that any page of docs/ may use without importing them. CONTRIBUTING.md lists them.
import Original from '@theme-original/MDXComponents';
import type { MDXComponentsObject } from '@theme/MDXComponents';
import { guarded } from '../components/Boundary';
import { LinkButton, Row } from '../components/controls';
import { Criteria } from '../components/Criteria';
import { Hero } from '../components/Home';
import { LessonList } from '../components/Home/LessonList';
import { Beyond999 } from '../components/lesson/Beyond999';
import { Beyond, Goals, Recap } from '../components/lesson/boxes';
import { FACTS } from '../components/lesson/facts';
import { BookFigure, FlowchartFigure, LessonPlayer } from '../components/lesson/figures';
import { Option, Question, Quiz, Why } from '../components/Quiz';
import { ReliefHeights } from '../components/ReliefHeights';
import { RouteReader } from '../components/RouteReader';
import { RouteList, StepTables } from '../components/StepTables';

export default {
  ...(Original as MDXComponentsObject),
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
