import { load } from 'cheerio';
import type { Section } from '../search';

const NOT_TEXT =
  'svg, button, select, noscript, script, .katex-html, annotation, .hash-link, .screen-only, [role=status], [role=group], pre, section[aria-label]';

/** Cuts a built page into sections for the search. Built pages hold the computed numbers too. */
export function sectionsOf(html: string, address: string): Section[] {
  const $ = load(html);
  const page = $('h1').first().text();
  const description = $('meta[name=description]').attr('content') ?? '';
  const body = $('.markdown');
  body.find(NOT_TEXT).remove();
  body.find('p, li, td, th, caption, figcaption, div').append(' ');
  const tidy = (text: string): string => text.replaceAll('\u200b', '').replace(/\s+/g, ' ').trim();

  const sections = [{ address, page, heading: '', text: description }];
  body.find('h1').remove();
  const blocks = body.find('[data-beat]').length > 0 ? body.find('[data-beat] > div') : body;
  // The recap's heading stands inside its box.
  blocks.find('#recap').unwrap();
  blocks.children().each((_, child) => {
    const element = $(child);
    if (element.is('h2[id], h3[id]')) {
      const heading = tidy(element.text());
      sections.push({ address: `${address}#${element.attr('id')}`, page, heading, text: '' });
    } else {
      sections[sections.length - 1].text += ` ${element.text()}`;
    }
  });
  return sections
    .map((section) => ({ ...section, text: tidy(section.text) }))
    .filter(({ text }) => text !== '');
}
