import { printTable } from './support/measure.mjs';
import { measureProcess } from './support/process.mjs';

const API = new URL('../../dist/api/study-eda.js', import.meta.url).href;

/** From an E4 file to the report and driver.csv, with a response every 9 s. */
function analyse(hours) {
  const script = `
    import { writeFileSync } from 'node:fs';
    import { analyseSkin } from ${JSON.stringify(API)};
    const level = (time) => 3 + Math.sin(time / 500) + 0.5 * (Math.exp(-(time % 9) / 2) - Math.exp(-(time % 9) / 0.75));
    const values = Array.from({ length: ${hours} * 3600 * 4 }, (_, at) => (level(at / 4) + 0.003 * Math.sin(at * at)).toFixed(6));
    writeFileSync('EDA.csv', '1700000000\\n4\\n' + values.join('\\n'));
    const start = performance.now();
    await analyseSkin({ file: 'EDA.csv', out: true });
    console.log((performance.now() - start) / 1000);`;
  const { stdout, megabytes } = measureProcess(['--input-type=module', '--eval', script]);
  return { seconds: Number(stdout), megabytes };
}

const [one, ten] = [1, 10].map(analyse);
printTable([
  {
    figure: 'an hour of skin conductance',
    unit: 's',
    value: one.seconds,
    peer: 'the aim',
    peerValue: 2,
    atMost: 1,
  },
  {
    figure: 'ten hours',
    unit: 's',
    value: ten.seconds,
    peer: 'one hour',
    peerValue: one.seconds,
    atMost: 11,
  },
  {
    figure: 'their peak memory',
    unit: 'MB',
    value: ten.megabytes,
    peer: 'the aim',
    peerValue: 300,
    atMost: 1,
  },
]);
