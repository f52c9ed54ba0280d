// Gives the functions that the test runs in the page the library, and workers to run functions in.
import * as api from '@arrayborrow/core';
import { freeSlots } from '../free-slots.mjs';
import { SIDE, TALLY } from '../stress/work.mjs';

function spawn(backend = 'ts') {
  const worker = new Worker('/worker.js', { type: 'module', name: backend });
  const calls = [];
  worker.onmessage = ({ data: { id, value, error } }) =>
    error ? calls[id].reject(error) : calls[id].resolve(value);
  const run = (task, ...args) =>
    new Promise((resolve, reject) => {
      worker.postMessage({ id: calls.push({ resolve, reject }) - 1, source: String(task), args });
    });
  return { worker, run };
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

globalThis.tools = { ...api, spawn, sleep, freeSlots, SIDE, TALLY };
