import { expect, test, vi } from 'vitest';
import { loadTensorFlow } from '../../src/core/tensorflow.ts';

// A backend that starts, and has no operation.
vi.mock('@tensorflow/tfjs-node', async () => {
  const { KernelBackend, registerBackend } = await import('@tensorflow/tfjs-core');
  registerBackend('tensorflow', () => new KernelBackend(), 3);
  return {};
});

test("a native backend that cannot compute gives way to WebAssembly, which leaves the program's errors alone", async () => {
  const handlers = () => ['uncaughtException', 'unhandledRejection'].map((name) => process.listeners(name));
  const before = handlers();
  const tf = await loadTensorFlow();
  expect(tf.findBackendFactory('tensorflow')).not.toBeNull();
  expect([tf.getBackend(), tf.add(1, 2).arraySync()]).toEqual(['wasm', 3]);
  expect(handlers()).toEqual(before);
});
