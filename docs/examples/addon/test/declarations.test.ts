import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

// The project's `tsc` skips declaration files, and would take a name that they lack for `any`.
test('the generated declarations compile', () => {
  const files = ['../generated', '../node_modules/@arrayborrow/addon-probe/generated'].map(
    (folder) => ts.sys.realpath(fileURLToPath(new URL(`${folder}/index.d.ts`, import.meta.url))),
  );
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2024.d.ts', 'lib.esnext.disposable.d.ts'],
    types: [],
  });
  const problems = files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  expect(problems.map(({ messageText }) => messageText)).toEqual([]);
});
