// Written by scripts/fit-bundled-model.mjs.
import type { Bundle } from './bundle.ts';

export const RACE_BUNDLE: Bundle = {
  formatVersion: 1,
  info: {
    name: 'logistic',
    corpus: 'again-solid',
    corpusHash: '27823cc58eb60e88db5d8ce27f184b917d0108ba6216d2b1e67630862a3fb0a2',
    cluster: 'all',
    modelLabelled: false,
    credit:
      'Solid Rally, from the AGAIN dataset (Melhart, Liapis and Yannakakis, 2022), annotated by its players and windowed by Matthew Barthet. MIT licence.',
    details: {
      bundled: true,
      penalty: 1,
      threshold: 0.15,
      pairs: 777,
      players: 121,
    },
  },
  parameters: {
    features: [
      'playerStanding',
      'playerSpeed',
      'playerIsGrounded',
      'playerIsMidAir',
      'playerIsLooping',
      'playerIsCrashing',
      'playerIsOffRoad',
      'playerGasPedal',
      'playerSteering',
      'playerLap',
      'playerDistanceToWayPoint',
      'playerDeltaDistance',
      'playerDeltaRotation',
      'playerRespawn',
      'visibleBotCount',
      'botStanding',
      'botSpeed',
      'botIsGrounded',
      'botIsLooping',
      'botIsOffRoad',
      'botIsCrashing',
      'botGasPedal',
      'botSteering',
      'botLap',
      'botDistanceToWayPoint',
      'botDeltaDistance',
      'botDeltaRotation',
      'botPlayerDistance',
      'visibleLoopCount',
    ],
    ranges: {
      min: [
        -1, 0, 0, 0, 0, 0, 0, -0.769658, -1, 0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0, -0.0739077, -0.860119, 0, 0,
        0, 0, 0, 0,
      ],
      max: [
        4, 95.4649, 1, 1, 1, 0.213636, 1, 1, 1, 2, 445.424, 7.57742, 10.8479, 0.181818, 3, 4, 91.5382, 1,
        0.775758, 0.91819, 0.1325, 0.8, 0.6, 2, 317.652, 5.97131, 8.45162, 307.423, 1,
      ],
    },
    weights: [
      -0.29859, 1.02981, 0.361341, -0.361341, -0.82211, -0.91791, -0.24231, -1.16176, -1.36635, 0.328045,
      -1.44645, 0.194844, -0.478231, 0.467074, 0.0747547, -0.804535, -0.104768, 1.20176, 0.853686, 0.697924,
      0.103468, -0.30217, 0.0685339, -0.763231, -0.0872176, -0.0567629, 0.167469, -0.941507, 0.105549,
      0.929283, 1.04804, -0.195215, 0.195215, 0.718519, 1.47458, -0.438746, 0.905013, -1.02018, -0.641108,
      -1.01059, 0.144573, 0.984045, -0.494098, -0.0637461, -0.473056, -0.797516, -0.19226, 0.0449423,
      -0.568144, 0.0156431, 1.1356, -0.36522, 0.354689, 0.425486, 0.456606, -0.591701, -1.48324, 0.171628,
    ],
    intercept: 0.850298,
  },
};
