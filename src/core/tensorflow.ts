export type TensorFlow = typeof import('@tensorflow/tfjs-core') & typeof import('@tensorflow/tfjs-layers');

/** Named through a constant, so that neither the compiler nor a bundler looks for this optional peer. */
const NATIVE = '@tensorflow/tfjs-node';

const UNCAUGHT = ['uncaughtException', 'unhandledRejection'];
const RETHROW = /ExitStatus|{ throw reason; }/;

let loading: Promise<TensorFlow> | undefined;

/** False where it is not installed, where its binary was never downloaded, or where it cannot compute. */
async function startNative(tf: TensorFlow): Promise<boolean> {
  try {
    await import(/* @vite-ignore */ NATIVE);
    if (!(await tf.setBackend('tensorflow'))) return false;
    // From Node 23 on, version 4.22 loads, and then throws in each operation.
    tf.tidy(() => void tf.add(1, 1));
    return true;
  } catch {
    return false;
  }
}

/** The backend adds handlers that throw every uncaught error again, which would overrule a program's own. */
async function startWasm(tf: TensorFlow): Promise<boolean> {
  await import('@tensorflow/tfjs-backend-wasm');
  const host: NodeJS.EventEmitter | undefined = globalThis.process;
  const listeners = () => UNCAUGHT.flatMap((event) => host?.listeners(event) ?? []);
  const before = listeners();
  const started = await tf.setBackend('wasm');
  // The program may have added some of its own meanwhile.
  const added = listeners().filter(
    (listener) => !before.includes(listener) && RETHROW.test(String(listener)),
  );
  for (const listener of added) for (const event of UNCAUGHT) host?.off(event, listener as () => void);
  return started;
}

async function load(): Promise<TensorFlow> {
  const core = await import('@tensorflow/tfjs-core');
  // The layers package also registers the gradients.
  const layers = await import('@tensorflow/tfjs-layers');
  const tf: TensorFlow = { ...core, ...layers };
  if ((await startNative(tf)) || (await startWasm(tf))) return tf;
  throw new Error(
    `TensorFlow.js could not start its WebAssembly backend. Allow WebAssembly, or install ${NATIVE}.`,
  );
}

/** TensorFlow.js, loaded on first use: on tfjs-node where the user has installed it, else on WebAssembly. */
export function loadTensorFlow(): Promise<TensorFlow> {
  loading ??= load();
  return loading;
}
