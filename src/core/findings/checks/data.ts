import { formatCount } from '../../format-number.ts';
import { subject, type Check } from '../check.ts';
import { FRUSTUM } from '../clip.ts';
import { degenerateTriangles } from '../degenerate-triangles.ts';
import { perMesh } from '../per-mesh.ts';
import { drawAsPoints } from '../remedies.ts';
import { countVertices, INVALID, UNPLACED } from '../vertex-census.ts';

/** Scans and exports nearly always hold a few slivers, which harm nothing. */
const NOTABLE_SHARE = 0.01;

export const nothingToDraw: Check = {
  code: 'nothing-to-draw',
  hides: true,
  message: ({ vertices, batches }) => {
    if (vertices === 0) return 'The model has no vertices, so there is nothing to draw.';
    if (batches.length > 0) return null;
    const count = formatCount(vertices, 'vertex', 'vertices');
    return `The model has ${count} but no triangle, line or point, so there is nothing to draw.`;
  },
  remedies: [drawAsPoints],
};

export const invalidVertices: Check = {
  code: 'invalid-vertices',
  hides: false,
  message: ({ vertices, census }) => {
    const { tally, outcodes } = census();
    if (tally[INVALID] === 0) return null;
    return (
      `${subject(tally[INVALID], vertices)} NaN, infinite or incomplete, starting at index ` +
      `${outcodes.indexOf(INVALID)}. Nothing that uses such a vertex is drawn.`
    );
  },
  remedies: [],
};

const countNegativeW = perMesh(({ w }) => w?.reduce((sum, each) => sum + Number(each < 0), 0) ?? 0);

export const atInfinity: Check = {
  code: 'at-infinity',
  hides: false,
  message: ({ mesh: { w }, vertices, census }) => {
    const { outcodes } = census();
    if (!w || countVertices(census(), UNPLACED) === 0) return null;
    let clipped = 0;
    for (let at = w.indexOf(0); at >= 0; at = w.indexOf(0, at + 1)) {
      if (outcodes[at] & FRUSTUM) clipped++;
    }
    if (clipped === 0) return null;
    return (
      `${subject(clipped, vertices)} at infinity (w = 0) and clipped. ` +
      'Such a vertex is a direction, and only a far plane at infinity can keep it.'
    );
  },
  remedies: [],
};

export const negativeW: Check = {
  code: 'negative-w',
  hides: false,
  message: ({ mesh, vertices }) =>
    countNegativeW(mesh) === 0
      ? null
      : `${subject(countNegativeW(mesh), vertices)} given with a negative w. WebGL clips before ` +
        'it divides, so it drops such a vertex even where x/w, y/w, z/w is in view.',
  remedies: [],
};

export const degenerate: Check = {
  code: 'degenerate-triangles',
  hides: false,
  message: ({ mesh }) => {
    const total = mesh.triangles.length / 3;
    const { count, first } = degenerateTriangles(mesh);
    if (count === 0 || count < total * NOTABLE_SHARE) return null;
    const corners = mesh.triangles.subarray(first * 3, first * 3 + 3).join(', ');
    return (
      `${subject(count, total, 'triangle', 'triangles')} degenerate: the corners coincide or lie ` +
      `on one line, so there is no area to fill. The first is triangle ${first}, of vertices ${corners}.`
    );
  },
  remedies: [],
};
