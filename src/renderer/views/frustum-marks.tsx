import type { JSX } from 'preact';
import { formatNumber } from '../../core/format-number.ts';
import type { Frustum } from '../../core/inspect/frustum.ts';
import { boxCorners } from '../../core/mesh/bounds.ts';
import type { Vec3 } from '../../core/transform/matrix.ts';
import { asPoint } from '../../core/transform/vector.ts';
import { AXIS_COLORS } from '../../core/view/colors.ts';
import { AXIS_NAMES, type Projector, type Spot } from './marks.tsx';

function pathThrough(project: Projector, lines: readonly (readonly Vec3[])[]): string {
  const runs = lines.map((line) => line.map((point) => project(asPoint(point))));
  return runs.flatMap((spots) => (spots.includes(null) ? [] : [`M${spots.join('L')}`])).join('');
}

function Label({
  at,
  text,
  above = true,
}: {
  at: Spot | null | undefined;
  text: string;
  above?: boolean;
}): JSX.Element | null {
  return at ? (
    <text x={at[0]} y={at[1] + (above ? -6 : 16)} text-anchor="middle">
      {text}
    </text>
  ) : null;
}

function Plane({
  name,
  corners,
  project,
}: {
  name: string;
  corners: readonly Vec3[];
  project: Projector;
}): JSX.Element {
  const spots = corners.flatMap((corner) => project(asPoint(corner))?.slice() ?? []);
  const topFirst = corners
    .map((corner) => project(asPoint(corner)))
    .sort((a, b) => (a?.[1] ?? 0) - (b?.[1] ?? 0));
  // The screen often lies close to another plane, so its name goes to the other end.
  const above = name !== 'screen';
  return (
    <g class={`plane ${name}`}>
      {spots.length === 8 && <polygon points={spots.join(' ')} />}
      <Label at={topFirst.at(above ? 0 : -1)} text={name} above={above} />
    </g>
  );
}

function Dot({ name, at }: { name: string; at: Spot | null }): JSX.Element | null {
  return (
    at && (
      <g class={`dot ${name}`}>
        <circle cx={at[0]} cy={at[1]} r={3.5} />
        <Label at={at} text={name} above={false} />
      </g>
    )
  );
}

/** `showsEye` is false once the divide by w is carrying the eye off to infinity. */
export function FrustumMarks({
  frustum,
  project,
  showsEye,
}: {
  frustum: Frustum;
  project: Projector;
  showsEye: boolean;
}): JSX.Element {
  const { lookAt, screen, near, far, reach } = frustum;
  const eye = showsEye ? frustum.eye : null;
  const rays = eye
    ? [...near.map((corner) => [eye, corner]), ...(lookAt ? [[eye, lookAt]] : [])]
    : [];
  return (
    <g class="frustum">
      <path class="rays" d={pathThrough(project, rays)} />
      <path
        class="edges"
        d={pathThrough(
          project,
          near.map((corner, at) => [corner, (far ?? reach)[at]]),
        )}
      />
      {far && <Plane name="far" corners={far} project={project} />}
      {screen && <Plane name="screen" corners={screen} project={project} />}
      <Plane name="near" corners={near} project={project} />
      {lookAt && <Dot name="look-at" at={project(asPoint(lookAt))} />}
      {eye && <Dot name="eye" at={project(asPoint(eye))} />}
    </g>
  );
}

const CUBE = boxCorners({ min: [-1, -1, -1], max: [1, 1, 1] });
const CUBE_EDGES = CUBE.flatMap((corner, at) =>
  [1, 2, 4].flatMap((bit) => (at & bit ? [] : [[corner, CUBE[at | bit]]])),
);

/** The largest of 1, 2, 5, 10, 20 and so on that is at most `limit`. */
function roundLength(limit: number): number {
  const decade = 10 ** Math.floor(Math.log10(limit));
  return decade * ([5, 2].find((factor) => factor * decade <= limit) ?? 1);
}

/** The axes of the space the model is in now. The view keeps its framing, so these show the scale. */
export function SpaceAxes({
  project,
  reach,
  showsCube,
}: {
  project: Projector;
  reach: number;
  showsCube: boolean;
}): JSX.Element {
  const length = roundLength(reach);
  return (
    <g>
      {showsCube && <path class="cube" d={pathThrough(project, CUBE_EDGES)} />}
      {AXIS_NAMES.map((name, axis) => {
        const end: Vec3 = [
          axis === 0 ? length : 0,
          axis === 1 ? length : 0,
          axis === 2 ? length : 0,
        ];
        return (
          <g key={name} class="axis" style={{ color: AXIS_COLORS[axis] }}>
            <path d={pathThrough(project, [[[0, 0, 0], end]])} />
            <Label at={project(asPoint(end))} text={`${name} = ${formatNumber(length)}`} />
          </g>
        );
      })}
    </g>
  );
}
