import { checkpointChaser, type DriverFactory } from './driver.ts';
import { FITTED_STYLES } from './fitted-styles.ts';
import { humanDriver } from './human-driver.ts';

/** The paper's driver, and one fitted to each cluster of Solid Rally's players. */
export const DRIVERS: Record<'checkpoint' | 'beginners' | 'excited' | 'unexcited', DriverFactory> = {
  checkpoint: checkpointChaser,
  beginners: humanDriver(FITTED_STYLES.beginners),
  excited: humanDriver(FITTED_STYLES.excited),
  unexcited: humanDriver(FITTED_STYLES.unexcited),
};
