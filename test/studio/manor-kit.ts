// What the manor's tests bundle and run in the browser.
export { Raycaster, Vector3 } from 'three';
export { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
export { liveGame } from '../../src/play/index.ts';
export { createStage, exportGltf } from '../../src/studio/web/manor/stage.ts';
