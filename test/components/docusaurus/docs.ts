// The real lessons, as the docs plugin and our course plugin hand them to a page.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { course } from '../../../src/plugins/course';
import { useLocation } from './router';

const docs = readdirSync('docs/lessons')
  .filter((file) => file.endsWith('.mdx'))
  .map((file) => {
    const [id, source] = [`lessons/${file.replace('.mdx', '')}`, `docs/lessons/${file}`];
    const frontMatter = parse(readFileSync(source, 'utf8').split('---\n')[1]);
    const { title, sidebar_position: sidebarPosition } = frontMatter;
    return { id, source, title, sidebarPosition, frontMatter, permalink: `/${id}/` };
  });

let lessons;
course({ siteDir: '.' }).allContentLoaded({
  allContent: { 'docusaurus-plugin-content-docs': { default: { loadedVersions: [{ docs }] } } },
  actions: { setGlobalData: (data) => (lessons = data) },
});

export const usePluginData = () => lessons;

export function useDoc() {
  const { pathname } = useLocation();
  const { id, frontMatter } = docs.find(({ permalink }) => permalink === pathname);
  return { metadata: { id }, frontMatter };
}
