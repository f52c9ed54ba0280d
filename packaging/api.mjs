// `npm run api` refreshes the reports in `api`, one for each public entry point. A test compares them.
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ROOT } from '../scripts/lib/paths.mjs';
import { main, ScriptError, say } from '../scripts/lib/process.mjs';
import { entryPoints } from '../scripts/release/packages.mjs';

/** The folder of the committed reports. */
export const REPORTS = join(import.meta.dirname, 'api');

/**
 * @param {ReturnType<typeof entryPoints>[number]} entry
 * @param {string} into
 */
function configure({ specifier, folder, declarations }, into) {
  const projectFolder = join(ROOT, folder);
  const compilerOptions = { module: 'nodenext', strict: true, skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: specifier.replace('@arrayborrow/', '').replace('/', '-'),
        reportFolder: into,
        reportTempFolder: into,
        // A change to a type that an export mentions can break its users just as well.
        includeForgottenExports: true,
      },
    },
  });
}

/**
 * Writes the reports of the built packages into a folder, in place of what it held.
 * @param {string} into
 */
export function writeReports(into) {
  rmSync(into, { recursive: true, force: true });
  mkdirSync(into);
  // The pinned entry points of core have the very declarations of the main one.
  const distinct = entryPoints()
    .reverse()
    .map(
      (entry) => /** @type {const} */ ([entry.folder + readFileSync(entry.declarations), entry]),
    );
  const configs = [...new Map(distinct).values()].map((entry) => configure(entry, into));
  const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });
  for (const config of configs) {
    Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback(message) {
        if (message.logLevel === 'error')
          throw new ScriptError(message.formatMessageWithLocation(ROOT));
        message.handled = true;
      },
    });
  }
}

main(import.meta.url, () => {
  writeReports(REPORTS);
  say(`wrote ${readdirSync(REPORTS).length} reports to ${REPORTS}`);
});
