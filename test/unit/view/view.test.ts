import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { measureBounds } from '../../../src/core/mesh/bounds.ts';
import { cameraMatrix, cameraProblem } from '../../../src/core/transform/transform.ts';
import { aimAtModel, changeCamera, fitView } from '../../../src/core/view/fit.ts';
import { record, startHistory, stepBack, stepForward } from '../../../src/core/view/history.ts';
import { letterbox } from '../../../src/core/view/letterbox.ts';
import { orbit, pan } from '../../../src/core/view/navigation.ts';
import { NO_REQUEST, resolveView } from '../../../src/core/view/view-request.ts';
import { DEFAULT_VIEW } from '../../../src/core/view/view.ts';
import { between, cameras, device, expectClose, points, SEEDED } from '../transform/cameras.ts';

const boundsOf = (vertices: number[][]) => measureBounds(new Float64Array(vertices.flat()), null);
const clouds = fc.array(points, { minLength: 2, maxLength: 12 });

describe('fit', () => {
  it('frames any model, tiny or huge, at any angle and aspect', () => {
    fc.assert(
      fc.property(
        cameras,
        clouds,
        fc.integer({ min: -100, max: 100 }),
        (camera, cloud, exponent) => {
          const vertices = cloud.map((point) =>
            point.map((value) => (value + 1000) * 10 ** exponent),
          );
          const matrix = cameraMatrix(
            fitView({ ...DEFAULT_VIEW, camera }, boundsOf(vertices)).camera,
          );
          for (const vertex of vertices)
            expect(Math.max(...device(matrix, vertex).map(Math.abs))).toBeLessThan(1);
        },
      ),
      SEEDED,
    );
  });

  it('fills most of the picture', () => {
    const { camera } = fitView(
      DEFAULT_VIEW,
      boundsOf([
        [0, -7, 0],
        [0, 7, 0],
      ]),
    );
    expect(device(cameraMatrix(camera), [0, 7, 0])[1]).toBeGreaterThan(0.8);
  });

  it.each([[[]], [[[4, 5, 6]]]])('gives a valid camera for %j', (vertices) => {
    expect(cameraProblem(fitView(DEFAULT_VIEW, boundsOf(vertices)).camera)).toBeNull();
  });

  it('keeps perspective at any zoom, and slices nothing while the eye is outside the model', () => {
    fc.assert(
      fc.property(cameras, clouds, between(-6, 6), (camera, cloud, zoom) => {
        const bounds = boundsOf(cloud)!;
        const fitted = fitView({ ...DEFAULT_VIEW, camera }, bounds);
        const zoomed = changeCamera(fitted, { s: fitted.camera.s * 10 ** zoom }, bounds).camera;
        expect(zoomed.d).toBeGreaterThan(-zoomed.n);
        if (zoomed.s * bounds.radius > zoomed.d * 0.99) return;
        for (const vertex of cloud)
          expect(Math.abs(device(cameraMatrix(zoomed), vertex)[2])).toBeLessThan(1);
      }),
      SEEDED,
    );
  });

  it('stops following once near is set', () => {
    const bounds = boundsOf([
      [0, 0, 0],
      [1, 1, 1],
    ]);
    const set = changeCamera(fitView(DEFAULT_VIEW, bounds), { n: -0.25 }, bounds);
    expect(changeCamera(set, { s: 50 }, bounds).camera).toMatchObject({
      n: -0.25,
      f: set.camera.f,
    });
  });
});

describe('navigation', () => {
  /** The point one unit toward the eye from the one looked at: minus the w row, in direction. */
  function nearSide(camera: any) {
    const m = cameraMatrix(camera);
    const by = 0.1 / camera.s ** 2;
    return [camera.ox - m[3] * by, camera.oy - m[7] * by, camera.oz - m[11] * by];
  }

  it('turns the near side the way the pointer goes, at any roll and at gimbal lock', () => {
    fc.assert(
      fc.property(cameras, between(0, 2 * Math.PI), between(2, 60), (camera, heading, degrees) => {
        const [right, up] = [Math.cos(heading), Math.sin(heading)];
        const [x, y] = device(
          cameraMatrix({ ...camera, ...orbit(camera, right * degrees, up * degrees) }),
          nearSide(camera),
        );
        const moved = Math.hypot(x * camera.ar, y);
        expectClose([(x * camera.ar) / moved, y / moved], [right, up], 2e-3);
      }),
      SEEDED,
    );
  });

  it('changes only the yaw on a level drag, also past 90°', () => {
    expect(orbit({ ...DEFAULT_VIEW.camera, rx: 10, ry: 85 }, -10, 0)).toEqual({
      rx: 10,
      ry: 95,
      rz: 0,
    });
    expect(orbit({ ...DEFAULT_VIEW.camera, rx: 10, ry: 85 }, -5, 0)).toEqual({
      rx: 10,
      ry: 90,
      rz: 0,
    });
  });

  it('keeps the point looked at under the pointer while panning', () => {
    fc.assert(
      fc.property(cameras, between(-1, 1), between(-1, 1), (camera, right, up) => {
        const [x, y] = device(cameraMatrix({ ...camera, ...pan(camera, right, up) }), [
          camera.ox,
          camera.oy,
          camera.oz,
        ]);
        expectClose([x * camera.ar, y], [right, up]);
      }),
      SEEDED,
    );
  });
});

it('undoes a gesture as one step, and drops redo after a new change', () => {
  const dragged = [1, 2, 3].reduce(
    (history, value) => record(history, value, 'drag'),
    startHistory(0),
  );
  expect(stepBack(dragged).present).toBe(0);
  expect(stepForward(stepBack(dragged)).present).toBe(3);
  expect(record(stepBack(dragged), 9, null)).toMatchObject({ past: [0], present: 9, future: [] });
});

it('letterboxes either way', () => {
  expect(letterbox({ width: 800, height: 600 }, 2)).toEqual({
    x: 0,
    y: 100,
    width: 800,
    height: 400,
  });
  expect(letterbox({ width: 800, height: 600 }, 0.5)).toEqual({
    x: 250,
    y: 0,
    width: 300,
    height: 600,
  });
});

describe('a view from the command line', () => {
  const model: any = {
    rightHanded: true,
    mesh: {
      bounds: boundsOf([
        [10, 0, 0],
        [30, 0, 0],
      ]),
    },
  };

  it('is fitted and flipped with no flag, and taken as given with one', () => {
    expect(resolveView(NO_REQUEST, model).camera).toMatchObject({ ox: 20, flipZ: true });
    expect(resolveView({ ...NO_REQUEST, overrides: { rx: 5 } }, model).camera).toMatchObject({
      ox: 0,
      s: 1,
      n: -1,
      rx: 5,
    });
  });

  it('lets flags win over a fit, and keeps perspective at a short distance', () => {
    const { camera } = resolveView(
      { ...NO_REQUEST, fit: true, overrides: { oy: 1, d: 0.5 } },
      model,
    );
    expect(camera).toMatchObject({ ox: 20, oy: 1, d: 0.5 });
    expect(camera.d).toBeGreaterThan(-camera.n);
  });

  it('leaves the handedness of a preset alone', () => {
    expect(resolveView({ ...NO_REQUEST, base: DEFAULT_VIEW }, model).camera).toEqual(
      DEFAULT_VIEW.camera,
    );
  });
});

it('aims at the model without changing the picture', () => {
  const bounds = boundsOf([
    [-0.1, 0, 0],
    [0.1, 0, 0],
  ]);
  expectClose(
    Object.values(aimAtModel({ ...DEFAULT_VIEW.camera, oz: -27 }, bounds)).slice(0, 10),
    [0, 0, 0, 0, 0, 0, 0.1, 3, -2.8, -2.6],
  );
  fc.assert(
    fc.property(cameras, (camera) => {
      const point = [camera.ox + 0.01, camera.oy + 0.02, camera.oz + 0.03];
      expectClose(
        device(cameraMatrix(aimAtModel(camera, bounds)), point),
        device(cameraMatrix(camera), point),
        1e-6,
      );
    }),
    SEEDED,
  );
});
