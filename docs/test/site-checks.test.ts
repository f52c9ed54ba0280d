import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { buildSite } from '../site/build.mjs';
import { scratchFolder } from './folders.js';

/** A small checkout with one of each fault. */
const FILES = {
  'package.json': '{ "name": "@arrayborrow/core" }',
  'README.md': '# Home\n\n[good](docs/guides/views.md#a-heading) [bad](docs/guides/no-page.md)',
  'CONTRIBUTING.md': '# Contributing',
  'docs/guides/views.md': '# Views\n\n## A heading\n\n[good](#a-heading) [bad](#not-on-this-page)',
  'docs/guides/borrowing.md': 'No title. [bad](views.md#not-on-that-page) [bad](/from-the-root)',
  'docs/guides/unlisted.md': '# An unlisted page\n\n[good](views.md) [good](../../README.md)',
  'docs/site/tsconfig.api.json': JSON.stringify({
    compilerOptions: { lib: ['ES5'], types: [] },
    files: ['../../api.ts'],
  }),
  'api.ts': `
    /** The API. @module api */
    type Helper = (x: number) => number;
    /** Documented, with a link to {@link nothing}. */
    export interface Options { bareMember: Helper }
    export function bareFunction(): void {}
    /** @function */
    export const bareBound: Helper = (x) => x;
    export type BareType = string;`,
};

const root = scratchFolder();
let problems: string[];

beforeAll(async () => {
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  problems = await buildSite(root, join(root, 'site'));
});

const FAULTS = [
  ['an undocumented function', /bareFunction.*documentation/],
  ['an undocumented bound function', /bareBound.*documentation/],
  ['an undocumented type', /BareType.*documentation/],
  ['an undocumented member', /bareMember.*documentation/],
  ['a link to no export', /link to "nothing"/],
  ['a link to no page', /no-page\.md/],
  ['a link to no anchor of the same page', /#not-on-this-page/],
  ['a link to no anchor of another page', /#not-on-that-page/],
  ['a link that fails below a sub-path', /from-the-root/],
  ['a guide without a title', /borrowing\.md does not start with/],
] as const;

test.for(FAULTS)('the build fails on %s', ([, message]) => {
  expect(problems).toContainEqual(expect.stringMatching(message));
});

test('it fails on nothing else, such as a helper type that is not exported', () => {
  expect(problems.filter((line) => !FAULTS.some(([, fault]) => fault.test(line)))).toEqual([]);
});

test('a guide that no section names is on the site', () => {
  const index = readFileSync(join(root, 'site/modules.html'), 'utf8');
  expect(index).toMatch(/More guides.*href="guides\/unlisted\.html">An unlisted page/s);
});
