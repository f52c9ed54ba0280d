import type { Region, Solver } from '@arrayborrow/contract';
import type { DType, TypedArrayConstructor } from '../dtype/index.js';
import type { AnyView } from '../memory/exchange.js';
import type { IsAsMade } from './accessor-parts.js';
import type { Accessors } from './accessors.js';
import type { Layout, Writability } from './layout.js';

/** A view's typed array, kept because making one costs several times what a borrow does. */
export interface HandedOut {
  /** From the view's lowest element to its highest. */
  readonly array: InstanceType<TypedArrayConstructor>;
  readonly length: number;
  readonly prototype: object;
  readonly isAsMade: IsAsMade;
  /** The memory's `data` when the array was made. It is another object once the bytes have moved. */
  readonly data: DataView;
  readonly isContiguous: boolean;
  readonly offset: number;
  readonly strides: readonly number[];
}

/** What the layers below `NdView` need of a view. */
export interface BaseView extends AnyView {
  readonly layout: Layout;
  readonly solver: Solver;
  readonly accessors: Accessors;
  /** `byteOffset` as a plain field. */
  readonly position: number;
  /** What `typedArray()` or `raw()` last gave. */
  handedOut: HandedOut | undefined;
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
