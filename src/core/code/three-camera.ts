import { InputError } from '../input-error.ts';
import { toDegrees } from '../transform/angles.ts';
import { hasPerspective, type Camera } from '../transform/camera.ts';
import { rowOf } from '../transform/matrix.ts';
import { orientationMatrix } from '../transform/transform.ts';
import type { CodeFormat } from './code-format.ts';
import { listOf } from './literals.ts';

const MIRROR_REMARK = [
  '// Flip z is off and three.js is right-handed, so the width is negative to mirror the picture.',
  '// That also reverses the winding: give materials side: THREE.DoubleSide.',
];

function construction(camera: Camera): string {
  const { s, d, n, f, ar, flipZ } = camera;
  const width = flipZ ? ar : -ar;
  if (!hasPerspective(camera)) {
    return `OrthographicCamera(${listOf([-width / s, width / s, 1 / s, -1 / s, 0, 2 / s])})`;
  }
  const fov = toDegrees(2 * Math.atan(1 / d));
  return `PerspectiveCamera(${listOf([fov, width, (d + n) / s, (d + f) / s])})`;
}

function placement(camera: Camera): string[] {
  const orientation = orientationMatrix(camera);
  const target = [camera.ox, camera.oy, camera.oz];
  const distance = (hasPerspective(camera) ? camera.d : 1) / camera.s;
  const forward = rowOf(orientation, 2);
  const eye = target.map((value, axis) => value - forward[axis] * distance);
  return [
    `camera.position.set(${listOf(eye)});`,
    `camera.up.set(${listOf(rowOf(orientation, 1).slice(0, 3))});`,
    `camera.lookAt(${listOf(target)});`,
    'camera.updateMatrixWorld();',
  ];
}

function cannotExpress(what: string): InputError {
  return new InputError(
    `A three.js camera cannot express ${what}. Choose a format that holds the 16 numbers, such as js.`,
  );
}

export const threeCamera: CodeFormat = {
  id: 'three',
  label: 'three.js camera',
  extension: 'js',
  layout: 'A camera: projectionMatrix times matrixWorldInverse (column-major) gives this picture.',
  defaultDepth: '-1..1',
  float32: false,
  comment: '//',
  write: ({ view: { camera, customMatrix }, depth }) => {
    if (customMatrix) throw cannotExpress('a custom matrix');
    if (camera.exz && hasPerspective(camera)) throw cannotExpress('the exchange of x and z');
    return [
      "import * as THREE from 'three';",
      '',
      ...(camera.flipZ ? [] : MIRROR_REMARK),
      `const camera = new THREE.${construction(camera)};`,
      ...(depth === '0..1'
        ? [
            'camera.coordinateSystem = THREE.WebGPUCoordinateSystem;',
            'camera.updateProjectionMatrix();',
          ]
        : []),
      ...placement(camera),
    ];
  },
};
