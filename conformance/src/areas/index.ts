// Every area of the suite, under the name it has in a report. One line here adds another.
export { agreement } from './agreement.js';
export { borrows } from './borrows.js';
export { dtypes } from './dtypes.js';
export { large } from './large.js';
export { limits } from './limits.js';
export { scenarios } from './scenarios.js';
export { sequences } from './sequences.js';
export { solver } from './solver.js';
export { views } from './views.js';
