export type TensorFlow = typeof import('@tensorflow/tfjs-core') & typeof import('@tensorflow/tfjs-layers');

/** Named through a constant, so that neither the compiler nor a bundler looks for this optional peer. */
const NATIVE = '@tensorflow/tfjs-node';

let loading: Promise<TensorFlow> | undefined;

/** False where it is not installed, or where its binary was never downloaded. */
async function registerNative(): Promise<boolean> {
  try {
    await import(/* @vite-ignore */ NATIVE);
    return true;
  } catch {
    return false;
  }
}

async function load(): Promise<TensorFlow> {
  const core = await import('@tensorflow/tfjs-core');
  // The layers package also registers the gradients.
  const layers = await import('@tensorflow/tfjs-layers');
  const tf: TensorFlow = { ...core, ...layers };
  if ((await registerNative()) && (await tf.setBackend('tensorflow'))) return tf;
  await import('@tensorflow/tfjs-backend-wasm');
  if (await tf.setBackend('wasm')) return tf;
  throw new Error(
    `TensorFlow.js could not start its WebAssembly backend. Allow WebAssembly, or install ${NATIVE}.`,
  );
}

/** TensorFlow.js, loaded on first use: on tfjs-node where the user has installed it, else on WebAssembly. */
export function loadTensorFlow(): Promise<TensorFlow> {
  loading ??= load();
  return loading;
}
