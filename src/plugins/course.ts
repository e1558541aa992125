import type { LoadedContent } from '@docusaurus/plugin-content-docs';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { readFileSync } from 'node:fs';
import type { Lesson } from '../practice/progress/course';
import { kindOf } from '../practice/tasks';
import { decodeTaskId } from '../practice/tasks/id';

/** remarkChecks.ts makes sure that each of these tags starts with a plain id. */
export function checksIn(source: string): string[] {
  return [...source.matchAll(/<(?:Check|Question)\s+id="([^"]+)"/g)].map(([, id]) => id);
}

/** Gives every page the list of lessons, with the checks and the task of each. */
export function course({ siteDir }: LoadContext): Plugin {
  return {
    name: 'course',
    allContentLoaded({ allContent, actions }) {
      const content = allContent['docusaurus-plugin-content-docs'].default as LoadedContent;
      const lessons = content.loadedVersions[0].docs
        .filter(({ id }) => id.startsWith('lessons/'))
        .sort((a, b) => (a.sidebarPosition ?? 0) - (b.sidebarPosition ?? 0))
        .map(({ id, title, permalink, source, frontMatter }): Lesson => {
          const task = decodeTaskId(String(frontMatter.task));
          if (!task && 'task' in frontMatter) {
            throw new Error(`The \`task\` of ${source} must be a variant, such as 1-relief-5-1.`);
          }
          const helped = frontMatter.task_helped === true;
          return {
            id,
            address: permalink,
            label: frontMatter.sidebar_label ?? title,
            checks: checksIn(readFileSync(source.replace('@site', siteDir), 'utf8')),
            task: task && { id: task, title: kindOf(task.kind).title, helped },
            beyond: frontMatter.beyond === true,
          };
        });
      actions.setGlobalData(lessons);
    },
  };
}
