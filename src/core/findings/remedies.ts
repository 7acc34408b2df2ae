import { anglesOf } from '../transform/angles-of.ts';
import { across, cross, dot, plus, scaled, unit } from '../transform/vector.ts';
import { wrapDegrees } from '../transform/angles.ts';
import { DEFAULT_CAMERA, hasPerspective, type Camera } from '../transform/camera.ts';
import { diagonal, multiply, translation, type Matrix } from '../transform/matrix.ts';
import type { Display } from '../view/display.ts';
import { changeCamera, encloseModel, fitView } from '../view/fit.ts';
import type { Remedy } from './finding.ts';
import { isDrawing, planeNormal, pointAt } from './flatness.ts';
import { boxInFront } from './on-screen.ts';
import type { Survey } from './survey.ts';

/** Proposes a view, or null when it does not apply. A proposal is tried before it is offered. */
export type Proposal = (survey: Survey) => Remedy | null;

function refitted(
  { view, mesh, camera, rightHanded }: Survey,
  change: Partial<Camera>,
): Remedy['view'] {
  // Parameters left over from before a custom matrix may not suit this model.
  const flipZ = camera ? camera.flipZ : view.camera.flipZ || rightHanded;
  return fitView({ ...view, camera: { ...view.camera, flipZ, ...change } }, mesh.bounds);
}

function withPlanesAround({ view, mesh }: Survey, camera: Camera): Remedy['view'] {
  return { ...view, camera: encloseModel(camera, mesh.bounds), planesFollow: true };
}

function withMatrix({ view }: Survey, label: string, ...factors: Matrix[]): Remedy {
  return { label, view: { ...view, customMatrix: multiply(...factors) } };
}

export const fit: Proposal = (survey) => ({
  label: survey.camera ? 'Fit the model' : 'Drop the custom matrix and fit',
  view: refitted(survey, {}),
});

export const enclose: Proposal = (survey) => {
  const label = 'Move near and far around the model';
  // Without projection the planes have no effect, and moving them would bring perspective back.
  if (survey.camera && !hasPerspective(survey.camera)) return null;
  if (survey.camera) return { label, view: withPlanesAround(survey, survey.camera) };
  const depths = boxInFront(survey).map(([, , z, w]) => z / w);
  if (depths.length === 0) return null;
  const [low, high] = [Math.min(...depths), Math.max(...depths)];
  const stretch = high - low > 1e-12 ? 1.8 / (high - low) : 1;
  const centred = translation(0, 0, -(low + high) / 2);
  return withMatrix(survey, label, diagonal(1, 1, stretch), centred, survey.matrix);
};

export const usePerspective: Proposal = (survey) => {
  const d = survey.view.camera.d || DEFAULT_CAMERA.d;
  const camera = { ...survey.view.camera, d, n: -d / 2, f: d };
  return { label: 'Turn perspective on', view: withPlanesAround(survey, camera) };
};

export const flipZ: Proposal = (survey) => {
  const { camera, view, mesh, matrix } = survey;
  if (camera) {
    return { label: 'Turn Flip z on', view: changeCamera(view, { flipZ: true }, mesh.bounds) };
  }
  const aboutCentre = translation(0, 0, 2 * (mesh.bounds?.centre[2] ?? 0));
  return withMatrix(survey, 'Flip z', matrix, aboutCentre, diagonal(1, 1, -1));
};

export const reverseDepth: Proposal = (survey) =>
  withMatrix(survey, 'Negate the depth row', diagonal(1, 1, -1), survey.matrix);

export const turnAround: Proposal = (survey) => {
  if (!survey.camera) return null;
  const { ry, rz } = survey.camera;
  const turned = { ry: wrapDegrees(ry + 180), rz: wrapDegrees(-rz) };
  return { label: 'Look from the other side', view: refitted(survey, turned) };
};

export const turnAside: Proposal = (survey) => ({
  label: 'Look from the side',
  view: refitted(survey, { ry: wrapDegrees(survey.view.camera.ry + 90) }),
});

export const faceOn: Proposal = (survey) => {
  const { mesh } = survey;
  const normal = planeNormal(mesh);
  if (!normal) return null;
  const label = 'Look at it face on';
  const level = refitted(survey, { rx: 0, ry: 0, rz: 0, exz: false });
  if (isDrawing(mesh)) return { label, view: level };
  const [a, b, c] = [0, 1, 2].map((corner) => pointAt(mesh, mesh.triangles[corner]));
  const front = dot(cross(unit(plus(b, a, -1)), unit(plus(c, a, -1))), normal) < 0 ? -1 : 1;
  const [x, y, z] = scaled(normal, -front);
  const forward = [x, y, level.camera.flipZ ? -z : z] as const;
  const up = unit(across(Math.abs(y) < 0.9 ? [0, 1, 0] : [0, 0, -y], forward));
  const angles = anglesOf(cross(up, forward), up, forward, 1e-9);
  return { label, view: refitted(survey, { ...angles, exz: false }) };
};

export function drawAs(style: Display['style'], label: string): Proposal {
  return ({ view }) => ({ label, view: { ...view, display: { ...view.display, style } } });
}

export const drawAsPoints = drawAs('points', 'Draw the vertices as points');
