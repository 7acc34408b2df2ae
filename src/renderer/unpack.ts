import type { Model } from '../core/mesh/model.ts';
import type { MeshArray, Parcel } from '../preload/contract.ts';
import { request } from './bridge.ts';

async function fetchArray(empty: MeshArray, ticket: number, length: number): Promise<MeshArray> {
  const whole = new (empty.constructor as new (length: number) => MeshArray)(length);
  for (let start = 0; start < length;) {
    const slice = await request('slice', { ticket, start });
    whole.set(slice, start);
    start += slice.length;
  }
  return whole;
}

/** Fetches the arrays that were too large for one message. */
export async function unpack({ model, rest }: Parcel): Promise<Model> {
  const arrays = await Promise.all(
    rest.map(async ({ field, ticket, length }) => [
      field,
      await fetchArray(model.mesh[field] as MeshArray, ticket, length),
    ]),
  );
  return { ...model, mesh: { ...model.mesh, ...Object.fromEntries(arrays) } };
}
