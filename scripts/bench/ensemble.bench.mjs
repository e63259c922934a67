import { fitModel } from '../../dist/affect/models/fit.js';
import { randomDesigns } from '../../dist/core/rollout.js';
import { prepareRun } from '../../dist/experiment/design-run.js';
import { printTable, timeInterleaved } from './support/measure.mjs';
import { findSolid } from './support/solid.mjs';

const TRACKS = 50;

const solid = await findSolid('the ensemble benchmark');
if (solid) {
  const { corpus } = solid;
  const fortyWindows = corpus.sessions[0].windows.slice(0, 40);
  const evaluations = {};
  const predictions = {};
  for (const name of ['ensemble', 'knn']) {
    const { problem } = await prepareRun({ game: 'racetrack', corpus, model: name });
    const tracks = randomDesigns(problem.game.createEnv(problem.gameOptions, problem.target), TRACKS, 1);
    const { model } = await fitModel(corpus, { model: name });
    evaluations[name] = () => problem.scorer.score(tracks);
    predictions[name] = () => model.predict(fortyWindows);
  }
  const beside = async (tasks, factor) => {
    const { ensemble, knn } = await timeInterleaved(tasks);
    return { value: factor * ensemble.median, peer: 'knn', peerValue: factor * knn.median };
  };
  const { fit } = await timeInterleaved(
    { fit: () => fitModel(corpus, { model: 'ensemble' }) },
    { rounds: 3 },
  );
  printTable([
    {
      figure: 'race and score a track',
      unit: 'ms',
      ...(await beside(evaluations, 1000 / TRACKS)),
      atMost: 2,
    },
    { figure: 'predict 39 pairs', unit: 'µs', ...(await beside(predictions, 1e6)) },
    { figure: 'fit to all players', unit: 's', value: fit.median, atMost: 1 },
  ]);
}
