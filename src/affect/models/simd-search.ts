import { KERNEL } from './kernel.generated.ts';
import { BATCH, type FillRows, type NeighbourSearch, type SearchSize } from './search.ts';

/** The exports of assembly/knn.ts. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  layOut(rowCount: number, stride: number, k: number, batch: number): void;
  rowsAt(): number;
  windowsAt(): number;
  nearestAt(): number;
  squaresAt(): number;
  prepare(): void;
  search(queries: number): void;
}

let compiled: WebAssembly.Module | undefined;

function instantiate(): Kernel | undefined {
  if (typeof WebAssembly === 'undefined' || !WebAssembly.validate(KERNEL)) return undefined;
  compiled ??= new WebAssembly.Module(KERNEL);
  try {
    return new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  } catch (error) {
    // An instance reserves gigabytes of address space, which `ulimit -v` can deny.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Undefined where WebAssembly SIMD cannot run. Each search has its own instance, which is freed with it. */
export function simdSearch({ rowCount, stride, k }: SearchSize, fill: FillRows): NeighbourSearch | undefined {
  const kernel = instantiate();
  if (!kernel) return undefined;
  kernel.layOut(rowCount, stride, k, BATCH);
  const { buffer } = kernel.memory;
  fill(new Float64Array(buffer, kernel.rowsAt(), rowCount * 2 * stride));
  kernel.prepare();
  return {
    kernel: 'simd',
    windows: new Float64Array(buffer, kernel.windowsAt(), (BATCH + 1) * stride),
    nearest: new Int32Array(buffer, kernel.nearestAt(), BATCH * k),
    squares: new Float64Array(buffer, kernel.squaresAt(), BATCH * k),
    run: kernel.search,
  };
}
