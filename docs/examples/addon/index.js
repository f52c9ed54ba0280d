// The addon borrows through core, so core has to be loaded before the first call.
import '@arrayborrow/core';

export * from './generated/index.js';
