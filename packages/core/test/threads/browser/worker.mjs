// The browser's counterpart of `remote-worker.mjs`.
import * as ts from '@arrayborrow/core/ts';
import * as wasm from '@arrayborrow/core/wasm';
import { work } from '../stress/work.mjs';

const api = { ts, wasm }[self.name];
const scope = { ...api, api, work, kept: {} };

self.onmessage = async ({ data: { id, source, args } }) => {
  try {
    const url = `data:text/javascript,export default ${encodeURIComponent(source)}`;
    self.postMessage({ id, value: await (await import(url)).default(scope, ...args) });
  } catch (error) {
    self.postMessage({ id, error: { ...error, message: error.message } });
  }
};
