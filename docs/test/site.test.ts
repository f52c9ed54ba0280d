import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@arrayborrow/core';
import { beforeAll, expect, test } from 'vitest';
import { EXTRAS } from '../../packages/core/generator/api-table.mjs';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { buildSite } from '../site/build.mjs';
import { guideFiles, slugOf } from '../site/guides.mjs';
import { browse } from './browser.js';
import { scratchFolder } from './folders.js';

const site = scratchFolder();
let problems: string[];
beforeAll(async () => {
  problems = await buildSite(ROOT, site);
});
const open = browse(site);

test('every export is documented and every link leads somewhere', () => {
  expect(problems).toEqual([]);
});

test('every entry point of core has a reference page', () => {
  const index = readFileSync(join(site, 'modules.html'), 'utf8').replaceAll('<wbr/>', '');
  // The pinned entry points share the main one's page.
  for (const path of ['', ...EXTRAS.map((name) => `/${name}`)]) {
    expect(index).toContain(`>@arrayborrow/core${path}<`);
  }
});

test('every function of core is shown as one, with its signature and an example', () => {
  const names = Object.keys(core).filter((name) => /^[a-z]/.test(name));
  expect(names).toContain('view');
  for (const name of names) {
    const html = readFileSync(join(site, `functions/_arrayborrow_core.${name}.html`), 'utf8');
    expect(html.includes(`<span class="tsd-kind-call-signature">${name}</span>`), name).toBe(true);
    expect(html.includes('tsd-tag-example'), name).toBe(true);
  }
});

test('below a sub-path, the menu has every guide and the playground is a click away', async () => {
  const page = await open('index.html');
  await page.locator('.col-content').getByText('Getting started').first().click();
  await page.waitForSelector('#tsd-nav-container a.current');
  const links = await page.$$eval('#tsd-nav-container a', (all) => all.map((a) => a.href));
  for (const file of guideFiles(ROOT)) {
    expect(links).toContain(new URL(`${slugOf(file)}.html`, page.url()).href);
  }
  await page.getByRole('link', { name: 'Playground' }).first().click();
  await page.waitForSelector('#verdict.refused');
});
