// `node serve.mjs` bundles the page and the worklet, and serves them on this machine.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const PAGE = `<!doctype html><title>Ring buffer</title><link rel="icon" href="data:,">
<p>What the worklet played:</p><script type="module" src="page.js"></script>`;

export async function serve() {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    entryPoints: ['src/page.ts', 'src/worklet.ts'],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'dist',
    write: false,
  });
  const server = createServer(({ url }, response) => {
    const script = outputFiles.find(({ path }) => url === `/${basename(path)}`);
    response.writeHead(200, {
      'content-type': `text/${script ? 'javascript' : 'html'}; charset=utf-8`,
      // Only a page with these two has SharedArrayBuffer.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(script?.text ?? PAGE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, close: () => server.close() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log((await serve()).url);
