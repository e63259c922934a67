import { MeshStandardMaterial } from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { Course, type Racetrack } from '../../../play/scenery.ts';
import { trackModel } from './track-model.ts';

export async function trackGltf(track: Racetrack): Promise<ArrayBuffer> {
  const model = trackModel(new Course(track), (look) => new MeshStandardMaterial(look));
  // The exporter names only nodes, and some engines show the names of meshes.
  const exporter = new GLTFExporter().register(() => ({
    writeMesh({ geometry }, definition) {
      definition.name = geometry.name;
    },
  }));
  return (await exporter.parseAsync(model, { binary: true })) as ArrayBuffer;
}
