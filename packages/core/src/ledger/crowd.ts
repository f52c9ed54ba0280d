import type { Solver } from '@arrayborrow/contract';
import { type Branch, sift, treeOf, waiterAt } from './crowd-tree.js';
import type { Claim, Waiter } from './protocol.js';
import { randomBelow } from './random.js';

/**
 * A set of waiters that can pick out those whom a borrow does not hold up, without a look at the others.
 *
 * It sorts them into trees only when asked that. Each tree is under half the size of the one before when
 * it is made, so there are few. A waiter that leaves stays in its tree until that is next rebuilt.
 */
export class Crowd {
  readonly #loose = new Set<Waiter>();
  readonly #sorted = new Set<Waiter>();
  #trees: Branch[] = [];

  get size(): number {
    return this.#loose.size + this.#sorted.size;
  }

  waiters(): Waiter[] {
    return [...this.#sorted, ...this.#loose];
  }

  add(waiter: Waiter): void {
    this.#loose.add(waiter);
  }

  delete(waiter: Waiter): void {
    if (!this.#loose.delete(waiter)) this.#sorted.delete(waiter);
  }

  /** A waiter at random, of a crowd that is not empty. It may be one that has left. */
  sample(): Waiter {
    this.#sort();
    let at = randomBelow(this.#leaves());
    let tree = 0;
    while (at >= this.#trees[tree].size) at -= this.#trees[tree++].size;
    return waiterAt(this.#trees[tree], at);
  }

  /** The waiters that `held` may not hold up. The caller must delete them. */
  freeOf(held: Claim, solver: Solver): Waiter[] {
    this.#sort();
    const free: Waiter[] = [];
    this.#trees = this.#trees.flatMap((tree) => sift(tree, held, solver, free) ?? []);
    return free.filter((waiter) => this.#sorted.has(waiter));
  }

  #leaves(): number {
    return this.#trees.reduce((total, { size }) => total + size, 0);
  }

  #sort(): void {
    const [loose, sorted, trees] = [this.#loose, this.#sorted, this.#trees];
    const mostHaveLeft = this.#leaves() > 2 * sorted.size;
    while (trees.length > 0 && (mostHaveLeft || trees[trees.length - 1].size <= 2 * loose.size)) {
      const tree = trees.pop() as Branch;
      for (let at = 0; at < tree.size; at++) {
        const waiter = waiterAt(tree, at);
        if (sorted.delete(waiter)) loose.add(waiter);
      }
    }
    if (loose.size > 0) trees.push(treeOf(loose));
    for (const waiter of loose) sorted.add(waiter);
    loose.clear();
  }
}
