import type { Region, Solver } from '@arrayborrow/contract';
import type { DType } from '../dtype/index.js';
import type { AnyView } from '../memory/exchange.js';
import type { Accessors } from './accessors.js';
import type { Layout, Writability } from './layout.js';

/** What the layers below `NdView` need of a view. */
export interface BaseView extends AnyView {
  readonly layout: Layout;
  readonly solver: Solver;
  readonly accessors: Accessors;
  origin: object | undefined;
  writability: Writability;
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly byteOffset: number;
  readonly size: number;
  readonly ndim: number;
  derive(region: Region): BaseView;
  asReadonly(): BaseView;
  toString(): string;
}
