import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Links to other sites, which a build does not visit. */
const EXTERNAL = /^(https?|mailto|data):/;

/**
 * @param {string} html
 * @param {string} names A pattern for the attributes' names.
 */
function attributes(html, names) {
  const pattern = new RegExp(`\\s(?:${names})="([^"]*)"`, 'g');
  const tags = html.match(/<[a-z][^>]*>/g) ?? [];
  return new Set(tags.flatMap((tag) => [...tag.matchAll(pattern)].map((match) => match[1])));
}

/**
 * Follows every link of a built site. TypeDoc's own checks miss an anchor within a page, a path from
 * the host's root, a link to a folder, and all of the playground.
 * @param {string} site Its folder.
 * @returns {string[]} A line for each link that leads nowhere.
 */
export function brokenLinks(site) {
  const pages = new Map(
    readdirSync(site, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.html'))
      .map((name) => {
        const html = readFileSync(join(site, name), 'utf8');
        const page = { ids: attributes(html, 'id'), links: attributes(html, 'href|src') };
        return [join(site, name), page];
      }),
  );

  /** @type {(link: string, from: string) => string | undefined} */
  const faultOf = (link, from) => {
    if (EXTERNAL.test(link)) return undefined;
    const url = new URL(link, pathToFileURL(from));
    if (url.pathname.endsWith('/')) url.pathname += 'index.html';
    const file = url.protocol === 'file:' && !url.host ? fileURLToPath(url) : '';
    if (!file.startsWith(site + sep)) return 'it is outside the site';
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return 'there is no such file';
    const anchor = decodeURIComponent(url.hash.slice(1));
    return anchor && pages.get(file)?.ids.has(anchor) === false
      ? 'there is no such anchor'
      : undefined;
  };

  return [...pages].flatMap(([file, { links }]) =>
    [...links].flatMap((link) => {
      const fault = faultOf(link, file);
      return fault ? `${relative(site, file)} links to ${link}, but ${fault}.` : [];
    }),
  );
}
