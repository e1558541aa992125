// What holds of any check in any lesson. The build has posed each on its lesson's own network.
import { expect, test } from 'vitest';
import { checksIn } from '../../src/plugins/course';
import { pose } from '../../src/practice/checks/check';
import { plainText } from '../practice/sample';
import { COURSE, setupOf } from './source';

test.each(COURSE)('the course lists the checks of $id', ({ source, tags }) => {
  expect(checksIn(source)).toEqual(tags.map(({ id }) => id));
});
