import { computed, signal } from '@preact/signals';
import type { Selection } from '../../core/inspect/typed-point.ts';
import { vertexAt, vertexCount } from '../../core/mesh/mesh.ts';
import type { Vec4 } from '../../core/transform/matrix.ts';
import { mesh } from './view.ts';

export const selection = signal<Selection | null>(null);

/** Null too when a reload has taken the vertex away. */
export const selectedPoint = computed((): Vec4 | null => {
  const chosen = selection.value;
  if (chosen?.kind !== 'vertex') return chosen?.point ?? null;
  return mesh.value && chosen.index < vertexCount(mesh.value)
    ? vertexAt(mesh.value, chosen.index)
    : null;
});

export const selectionLabel = computed(() =>
  selection.value?.kind === 'vertex' ? `Vertex ${selection.value.index}` : 'Typed point',
);
