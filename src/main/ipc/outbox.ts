import type { Mesh } from '../../core/mesh/mesh.ts';
import type { Model } from '../../core/mesh/model.ts';
import type { MeshArray, Parcel } from '../../preload/contract.ts';

/** One large message would freeze both processes, and is slower for its size than many small ones. */
const SLICE_BYTES = 4 * 2 ** 20;

/** Holds a model's large arrays while the page fetches them, slice by slice. */
export class Outbox {
  private readonly held = new Map<number, MeshArray>();
  private nextTicket = 0;

  pack(model: Model): Parcel {
    const large = Object.entries(model.mesh).filter(
      ([, array]) => ArrayBuffer.isView(array) && array.byteLength > SLICE_BYTES,
    ) as [keyof Mesh, MeshArray][];
    const emptied = Object.fromEntries(large.map(([field, array]) => [field, array.slice(0, 0)]));
    const rest = large.map(([field, array]) => {
      this.held.set(this.nextTicket, array);
      return { field, length: array.length, ticket: this.nextTicket++ };
    });
    return { model: { ...model, mesh: { ...model.mesh, ...emptied } }, rest };
  }

  /** The last slice lets go of the array. */
  slice({ ticket, start }: { ticket: number; start: number }): MeshArray {
    const array = this.held.get(ticket);
    if (!array) throw new Error('Refused: no such ticket.');
    const end = start + SLICE_BYTES / array.BYTES_PER_ELEMENT;
    if (end >= array.length) this.held.delete(ticket);
    return array.slice(start, end);
  }

  clear(): void {
    this.held.clear();
  }
}
