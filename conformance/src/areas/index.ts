// Every area of the suite, under the name it has in a report. One line here adds another.
export { agreement } from './agreement.js';
export { borrows } from './borrows.js';
export { checked } from './checked.js';
export { dtypes } from './dtypes.js';
export { kernels } from './kernels.js';
export { large } from './large.js';
export { limits } from './limits.js';
export { numpy } from './numpy.js';
export { refusals } from './refusals.js';
export { scenarios } from './scenarios.js';
export { scheduling } from './scheduling.js';
export { sequences } from './sequences.js';
export { solver } from './solver.js';
export { threads } from './threads.js';
export { views } from './views.js';
