// `npm run test:platforms`: builds the packages, and runs their tests on other platforms.
import { build } from '../../scripts/lib/build.mjs';
import { readArguments } from '../../scripts/lib/options.mjs';
import { main } from '../../scripts/lib/process.mjs';
import { installDependencies } from '../../scripts/lib/workspace.mjs';

const USAGE = `npm run test:platforms -- [NAME ...] [OPTION ...]

  NAME            linux-arm64-gnu, linux-x64-musl, win32-x64, firefox, webkit or workerd. The default is all.
  --areas=A,B     Runs only these areas of the conformance suite.
  --backends=A,B  Runs the suite only on these of napi, wasm and ts.
  --only=PART     Runs only the conformance suite (conformance), or only the other tests (host).
  --no-build      Uses the packages and the addons as they were last built.`;

main(import.meta.url, async () => {
  const { values, positionals } = readArguments(USAGE, {
    areas: { type: 'string' },
    backends: { type: 'string' },
    only: { type: 'string' },
    'no-build': { type: 'boolean' },
  });
  const reuse = values['no-build'] ?? false;
  installDependencies();
  // These are imported only now, because they need what is installed and built here.
  const { choosePlatforms } = await import('./table.mjs');
  const names = choosePlatforms(positionals);
  if (!reuse) await build(['--projects=@arrayborrow/conformance']);
  const { runPlatforms } = await import('./run.mjs');
  await runPlatforms(names, { ...values, reuse });
});
