// Tells the reader why a download, a file or the site itself failed.

/** A script, worker or file of the site did not arrive. */
export class DownloadError extends Error {
  override name = 'DownloadError';
}

/** Ours, the bundler's, and what a worker's `importScripts` throws. Only names cross from a worker. */
const DOWNLOADS = ['DownloadError', 'ChunkLoadError', 'NetworkError'];

/** For the `catch` of a file's reading. The same names mean other things elsewhere in a browser. */
export function throwAsFileError(error: Error): never {
  if (!['NotReadableError', 'NotFoundError'].includes(error.name)) throw error;
  throw Object.assign(new Error(error.message), { name: 'FileError' });
}

/** A sentence or two for the reader. `online` is the browser's own belief. */
export function failureText(error: unknown, online: boolean): string {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (DOWNLOADS.includes(name) || /^Loading CSS chunk/.test(message)) {
    return online
      ? 'Частина сайту не завантажилася: перервався зв’язок або сайт щойно оновили. Спробуйте ще раз, а якщо не допоможе, оновіть сторінку.'
      : 'Немає зв’язку, а цієї частини сайту ще не збережено на пристрої. Спробуйте ще раз, коли зв’язок з’явиться.';
  }
  if (name === 'FileError') {
    return 'Файл не вдалося прочитати: його змінили чи перемістили, або це тека. Виберіть файл ще раз.';
  }
  if (/out of memory|allocation failed/i.test(message)) {
    return 'Пристрою забракло пам’яті. Закрийте інші вкладки або зменште обсяг даних.';
  }
  return `Це помилка самого сайту, а не ваша. Якщо вона повториться, передайте авторам сайту цей рядок: ${name}: ${message}`;
}

/** Ends every message about something that a later version of the site has made. */
export const UPDATE_PAGE = 'Оновіть сторінку.';

export function asksForUpdate(message: string): boolean {
  return message.toLowerCase().includes(UPDATE_PAGE.toLowerCase());
}
