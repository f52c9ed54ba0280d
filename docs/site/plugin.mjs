// What TypeDoc's options cannot say: the guides' titles, sections and addresses, and the menu.
import { Comment, Converter, DefaultTheme, KindRouter, PageEvent } from 'typedoc';
import { sectionOf, slugOf } from './guides.mjs';
import { PLAYGROUND } from './options.mjs';

/** Puts a page `NAME.md` at `guides/NAME.html`, an address that outlives a change of title. */
class SiteRouter extends KindRouter {
  /**
   * @override
   * @param {import('typedoc').Reflection} page
   */
  getIdealBaseName(page) {
    return page.isDocument() ? `guides/${page.frontmatter.slug}` : super.getIdealBaseName(page);
  }
}

class SiteTheme extends DefaultTheme {
  /**
   * @override
   * @param {import('typedoc').ProjectReflection} project
   */
  buildNavigation(project) {
    return super.buildNavigation(project).map((section) => {
      if (section.text !== 'Modules') return section;
      // The scope would push the part that differs out of the menu.
      const children = (section.children ?? []).map((entry) => ({
        ...entry,
        text: entry.text.replace('@arrayborrow/', ''),
      }));
      return { text: 'API reference', children };
    });
  }
}

/**
 * Resolves links to core's errors, which its other entry points mention without importing them.
 * @param {Comment} comment
 * @param {import('typedoc').ProjectReflection} project
 */
function linkToErrors(comment, project) {
  for (const part of [...comment.summary, ...comment.blockTags.flatMap((tag) => tag.content)]) {
    if (part.kind !== 'inline-tag' || part.target || !part.text.endsWith('Error')) continue;
    const target = project.getChildByName(['@arrayborrow/core', part.text]);
    if (target) part.target = target;
  }
}

/**
 * Turns several `@throws` tags into one list, since each would get a heading of its own.
 * @param {Comment} comment
 */
function listThrows(comment) {
  const [first, ...others] = comment.getTags('@throws');
  if (others.length === 0) return;
  first.content = [first, ...others].flatMap((tag) => [
    { kind: 'text', text: '\n- ' },
    ...tag.content,
  ]);
  comment.blockTags = comment.blockTags.filter((tag) => !others.includes(tag));
}

/** @param {import('typedoc').Application} app */
export function customise(app) {
  app.renderer.defineRouter('site', SiteRouter);
  app.renderer.defineTheme('site', SiteTheme);
  app.options.setValue('router', 'site');
  app.options.setValue('theme', 'site');

  // Front matter would do this, but the guides are also read as plain files.
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    const slug = slugOf(page.name);
    const title = /^# (.+)/.exec(Comment.combineDisplayParts(page.content))?.[1];
    if (title) page.name = title.replaceAll('`', '');
    else app.logger.error(`${page.name}.md does not start with a "# Title".`);
    Object.assign(page.frontmatter, { slug, group: sectionOf(slug) });
  });

  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const { comment } of Object.values(project.reflections)) {
      if (!comment) continue;
      linkToErrors(comment, project);
      listThrows(comment);
    }
  });

  // TypeDoc writes `navigationLinks` as they are, and the site may be served from any path.
  app.renderer.on(PageEvent.END, (page) => {
    const up = '../'.repeat(page.url.split('/').length - 1);
    page.contents = (page.contents ?? '').replaceAll(
      `href="${PLAYGROUND}"`,
      `href="${up}${PLAYGROUND}"`,
    );
  });
}
