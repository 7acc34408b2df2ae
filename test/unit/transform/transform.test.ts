import fc from 'fast-check';
import { Euler, Matrix4, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { formatNumber, withoutNoise } from '../../../src/core/format-number.ts';
import {
  DEFAULT_CAMERA,
  projectionTerms,
  type Camera,
} from '../../../src/core/transform/camera.ts';
import { STAGES } from '../../../src/core/transform/stages.ts';
import {
  cameraMatrix,
  getTransformationMatrix,
  stageMatrix,
} from '../../../src/core/transform/transform.ts';
import cases from '../../fixtures/matrices.json';
import { apply, between, cameras, device, expectClose, points, SEEDED } from './cameras.ts';

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** The file's point that stages 1 to 6 carry to (x, y, z), worked out with three.js. */
function pointAt(
  { ox, oy, oz, rx, ry, rz, s, ar, flipZ }: Camera,
  x: number,
  y: number,
  z: number,
) {
  const back = new Matrix4()
    .makeRotationFromEuler(new Euler(radians(rx), radians(ry), radians(rz), 'ZYX'))
    .transpose();
  const offset = new Vector3((x * ar) / s, y / s, z / s).applyMatrix4(back);
  return [ox + offset.x, oy + offset.y, oz + (flipZ ? -offset.z : offset.z)];
}

describe.each(cases)('reference matrix: $name', ({ parameters: p, columnMajor }) => {
  it('is met to 1e-9, cell by cell', () => {
    const actual = cameraMatrix({ ...p, flipZ: false });
    columnMajor.forEach((value, at) =>
      expect(Math.abs(actual[at] - value)).toBeLessThanOrEqual(1e-9 * Math.abs(value) + 1e-15),
    );
  });

  it('comes from getTransformationMatrix, in radians and float32', () => {
    const actual = getTransformationMatrix(
      p.ox,
      p.oy,
      p.oz,
      radians(p.rx),
      radians(p.ry),
      radians(p.rz),
      p.s,
      p.d,
      p.f,
      p.n,
      p.ar,
      p.exz,
    );
    expect(actual).toBeInstanceOf(Float32Array);
    expectClose(actual, columnMajor, 1e-7);
  });
});

describe('properties', () => {
  const unit = between(-1, 1);

  it('keeps x and y of the plane z = 0, whatever d is', () => {
    fc.assert(
      fc.property(cameras, unit, unit, (camera, x, y) =>
        expectClose(device(cameraMatrix(camera), pointAt(camera, x, y, 0)).slice(0, 2), [x, y]),
      ),
      SEEDED,
    );
  });

  it('lands near on −1 and far on +1', () => {
    fc.assert(
      fc.property(cameras, unit, unit, (camera, x, y) => {
        const depths = [camera.n, camera.f].map(
          (z) => device(cameraMatrix(camera), pointAt(camera, x, y, z))[2],
        );
        expectClose(depths, [-1, 1]);
      }),
      SEEDED,
    );
  });

  it('tends to no projection as d grows', () => {
    fc.assert(
      fc.property(cameras, points, (camera, point) => {
        const flat = device(cameraMatrix({ ...camera, d: 0, n: -1, f: 1 }), point);
        expectClose(
          device(cameraMatrix({ ...camera, d: 1e9 }), point).slice(0, 2),
          flat.slice(0, 2),
          1e-6,
        );
      }),
      SEEDED,
    );
  });

  it('keeps a square square in pixels', () => {
    fc.assert(
      fc.property(cameras, (camera) => {
        const matrix = cameraMatrix({ ...camera, rx: 0, ry: 0 });
        const pixel = (x: number, y: number) => {
          const [across, up] = device(matrix, [camera.ox + x, camera.oy + y, camera.oz]);
          return [across * 500 * camera.ar, up * 500];
        };
        const [a, b] = [pixel(1, 0), pixel(0, 1)];
        expectClose(b, [-a[1], a[0]], 1e-8);
      }),
      SEEDED,
    );
  });

  it('has stages that, acting in turn, do what M does', () => {
    fc.assert(
      fc.property(cameras, points, fc.boolean(), fc.boolean(), (base, point, exz, flat) => {
        const camera = { ...base, exz, ...(flat && { n: -base.d }) };
        const staged = STAGES.reduce(
          (moved, stage) => apply(stageMatrix(stage, camera), moved),
          [...point, 1],
        );
        expectClose(apply(cameraMatrix(camera), point), staged);
      }),
      SEEDED,
    );
  });

  it('lets a direction ignore every translation', () => {
    fc.assert(
      fc.property(cameras, points, (camera, point) => {
        const direction = [...point, 0];
        expectClose(
          apply(cameraMatrix(camera), direction),
          apply(cameraMatrix({ ...camera, ox: 70, oy: 0, oz: -9 }), direction),
        );
        expectClose(
          apply(STAGES.find(({ symbol }) => symbol === 'D')!.matrix(camera, 1), direction),
          direction,
        );
      }),
      SEEDED,
    );
  });

  it('shows symbols that come to the numbers', () => {
    const camera = {
      ...DEFAULT_CAMERA,
      ox: 1,
      oy: 2,
      oz: 3,
      rx: 20,
      ry: 30,
      rz: 40,
      s: 5,
      ar: 2,
      exz: true,
      flipZ: true,
    };
    const named: Record<string, any> = { ...camera, ...projectionTerms(camera), '1/ar': 0.5 };
    const valueOf = (text: string): number => {
      if (text.startsWith('−')) return -valueOf(text.slice(1));
      const [, call, name] = /^(sin|cos) (\w+)$/.exec(text) ?? [];
      return call ? Math[call as 'sin'](radians(named[name])) : (named[text] ?? Number(text));
    };
    for (const stage of STAGES) {
      const cells = stage.rows.map((row) => row.split(',').map(valueOf));
      expectClose(
        stageMatrix(stage, camera),
        [0, 1, 2, 3].flatMap((column) => cells.map((row) => row[column])),
      );
    }
  });
});

it.each([
  [{ s: 0 }, /Scale s must be greater than 0/],
  [{ ar: -1 }, /Aspect ar must be greater than 0/],
  [{ d: -1 }, /Distance d must be 0 or more/],
  [{ n: 1 }, /n < f/],
  [{ d: 0, n: 0.5 }, /d = 0 is singular/],
  [{ rx: NaN }, /rx must be a finite number/],
  [{ s: 1e300, ox: 1e300 }, /overflow/],
])('refuses %o and names the rule', (change, rule) => {
  expect(() => cameraMatrix({ ...DEFAULT_CAMERA, ...change })).toThrow(rule);
});

it('gives exact zeros at right angles', () => {
  expect(cameraMatrix({ ...DEFAULT_CAMERA, d: 0, ry: 90, rz: 180 })).toEqual([
    0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1,
  ]);
});

it('shows numbers without -0 or rounding noise', () => {
  const shown = withoutNoise([-0, 6.1e-17, 78612.169, 0.00012344, -2.5e-7]).map((value) =>
    formatNumber(value),
  );
  expect(shown).toEqual(['0', '0', '78612', '0.0001234', '-2.5e-7']);
});
