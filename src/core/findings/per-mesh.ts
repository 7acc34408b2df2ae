import type { Mesh } from '../mesh/mesh.ts';

/** Remembers a measurement for as long as its mesh lives. */
export function perMesh<Value>(measure: (mesh: Mesh) => Value): (mesh: Mesh) => Value {
  const known = new WeakMap<Mesh, { value: Value }>();
  return (mesh) => {
    const entry = known.get(mesh) ?? { value: measure(mesh) };
    known.set(mesh, entry);
    return entry.value;
  };
}
