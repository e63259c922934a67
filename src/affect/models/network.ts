import { z } from 'zod';
import { defineModel, type FittedModel } from './definition.ts';
import { sigmoid } from './logistic-regression.ts';
import { type Layers, trainNetwork } from './network-training.ts';
import { rangesFit, scalingShape, weights } from './parameter-schemas.ts';
import { pairPredictor, type Scaling } from './scaling.ts';
import { weightedSums } from './weighted-sums.ts';

type NetworkParameters = Scaling & Layers;

const schema: z.ZodType<NetworkParameters> = z
  .object({
    ...scalingShape,
    hiddenWeights: weights,
    hiddenBiases: weights,
    outputWeights: weights,
    outputBias: z.number(),
  })
  .refine(...rangesFit)
  .refine(
    ({ features, hiddenWeights, hiddenBiases, outputWeights }) =>
      hiddenWeights.length === 2 * features.length * hiddenBiases.length &&
      outputWeights.length === hiddenBiases.length,
    'the sizes of the layers do not fit each other and the features',
  );

/** A plain forward pass: for a few pairs it beats TensorFlow.js, which a saved model then never loads. */
function restore(parameters: NetworkParameters): FittedModel<NetworkParameters> {
  const { features, hiddenWeights, hiddenBiases, outputWeights, outputBias } = parameters;
  const hiddenOf = weightedSums(hiddenWeights, hiddenBiases);
  const predict = pairPredictor(parameters, (pair) => {
    const hidden = hiddenOf(pair);
    let logit = outputBias;
    for (let unit = 0; unit < hidden.length; unit++) logit += outputWeights[unit] * Math.tanh(hidden[unit]);
    return sigmoid(logit);
  });
  return { name: 'network', features, parameters, predict };
}

export const network = defineModel({
  name: 'network',
  description: 'A network with one hidden layer, trained on TensorFlow.js',
  options: {
    units: z.int().min(1).max(1024).default(16).describe('Hidden tanh units'),
    penalty: z.number().min(0).max(1e6).default(3).describe('Strength of the L2 penalty'),
    updates: z.int().min(1).max(1_000_000).default(200).describe('Steps of Adam, each on up to 512 pairs'),
    learningRate: z.number().gt(0).max(1).default(0.01).describe("Adam's step size"),
  },
  async fit(training, options, seed) {
    const { layers, backend } = await trainNetwork(training, options, seed);
    const { features, ranges } = training;
    return { ...restore({ features, ranges, ...layers }), details: { backend } };
  },
  schema,
  restore,
});
