import type { Model } from '../core/mesh/model.ts';
import { requestedReading, type ViewRequest } from '../core/view/view-request.ts';

export async function loadModel(path: string, request: ViewRequest): Promise<Model> {
  const { readModelFile } = await import('../main/files/models/read-model.ts');
  return readModelFile(path, requestedReading(request));
}
