import type { Plugin } from '@docusaurus/types';

/** The theme's body is one window high, and a sticky banner would leave with it. */
const banner = (content: string): string =>
  `<style>body{height:auto}</style><div class="no-scripts" role="alert">${content}</div>`;

const OFF = banner(
  'У браузері вимкнено JavaScript: читати можна, але кнопки й вправи не працюють. ' +
    '<a href="">Спробувати ще раз</a>',
);
const LOST = banner(
  'Сторінка завантажилася не повністю, тому кнопки не працюють. Перевірте зв’язок. ' +
    '<button onclick="location.reload()">Спробувати ще раз</button>',
);

/** A script of the HTML fails with an event; a page's own chunk, with a rejected promise. */
const WATCH = `{
  const tell = ({ target, reason }) => {
    const lost = target.tagName === 'SCRIPT' || /^Loading (CSS )?chunk/.test(reason?.message);
    const told = document.querySelector('.no-scripts, [data-has-hydrated=true]');
    if (lost && !told) document.body.insertAdjacentHTML('afterbegin', '${LOST}');
  };
  addEventListener('error', tell, true);
  addEventListener('unhandledrejection', tell);
}`;

/** Says why a page's buttons do nothing. It is inline, since no other file may have loaded. */
export function noScripts(): Plugin {
  return {
    name: 'no-scripts',
    injectHtmlTags: () => ({ preBodyTags: `<noscript>${OFF}</noscript><script>${WATCH}</script>` }),
  };
}
