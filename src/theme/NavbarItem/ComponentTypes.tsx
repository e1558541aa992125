import ComponentTypes from '@theme-original/NavbarItem/ComponentTypes';
import type { ComponentTypesObject } from '@theme/NavbarItem/ComponentTypes';
import type { ReactNode } from 'react';
import { LessonBar } from '../../components/views/course/LessonBar';

/** The phone's menu repeats the navbar's items, and this one is in the bar already. */
function LessonItem({ mobile }: { readonly mobile?: boolean }): ReactNode {
  return !mobile && <LessonBar />;
}

export default { ...(ComponentTypes as ComponentTypesObject), 'custom-lesson': LessonItem };
