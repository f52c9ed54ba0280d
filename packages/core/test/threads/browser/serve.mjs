import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Serves the test page on the loopback interface: isolated at `/`, and not at `/plain`. */
export async function serve() {
  const { outputFiles } = await build({
    entryPoints: ['page.mjs', 'worker.mjs'].map((f) => fileURLToPath(new URL(f, import.meta.url))),
    bundle: true,
    format: 'esm',
    outdir: 'unused',
    write: false,
    logLevel: 'error',
  });
  const scripts = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  const server = createServer(({ url }, response) => {
    response.writeHead(200, {
      'Content-Type': scripts.has(url) ? 'text/javascript' : 'text/html',
      ...(url !== '/plain' && ISOLATION),
    });
    response.end(
      scripts.get(url) ?? '<!doctype html><script type="module" src="/page.js"></script>',
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}
