import { checkpointChaser, type DriverFactory } from './driver.ts';

/** The built-in drivers. Until they are fitted, the clusters' drivers chase checkpoints too. */
export const DRIVERS: Record<'checkpoint' | 'beginners' | 'excited' | 'unexcited', DriverFactory> = {
  checkpoint: checkpointChaser,
  beginners: checkpointChaser,
  excited: checkpointChaser,
  unexcited: checkpointChaser,
};
