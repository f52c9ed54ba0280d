import { dirname, join } from 'node:path';
import { Application, Logger, LogLevel, TSConfigReader } from 'typedoc';
import { brokenLinks } from './links.mjs';
import { PLAYGROUND, typedocOptions } from './options.mjs';
import { buildPlayground } from './playground.mjs';
import { customise } from './plugin.mjs';

/**
 * What needs no comment of its own: an error's `name`, and the members of an object type that is
 * written inline, within something that has one.
 */
const SELF_EVIDENT = /(Error\.name|\.__type\.\S+) \(\w+\), .* does not have any documentation$/;

/** Keeps TypeDoc's warnings and errors, any one of which fails the build. */
class Problems extends Logger {
  /** @type {string[]} */
  messages = [];

  /**
   * @override
   * @param {string} message
   * @param {LogLevel} level
   */
  log(message, level) {
    if (SELF_EVIDENT.test(message)) return;
    super.log(message, level);
    if (level >= LogLevel.Warn) this.messages.push(message);
  }
}

/**
 * Builds the site from a checkout whose packages are built.
 * @param {string} root The top of the checkout.
 * @param {string} out The site's folder, which is emptied first.
 * @returns {Promise<string[]>} What is wrong with the site: nothing, if it is fit to publish.
 */
export async function buildSite(root, out) {
  const app = await Application.bootstrap(typedocOptions(root), [new TSConfigReader()]);
  if (app.logger.hasErrors()) return ["TypeDoc's configuration is not valid."];
  const problems = new Problems();
  app.logger = problems;
  app.options.setValue('entryPoints', [...app.options.getFileNames()]);
  customise(app);

  const project = await app.convert();
  if (!project) return problems.messages;
  app.validate(project);
  await app.generateDocs(project, out);
  await buildPlayground(join(out, dirname(PLAYGROUND)));
  return [...problems.messages, ...brokenLinks(out)];
}
