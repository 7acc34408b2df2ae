import { computed, effect } from '@preact/signals';
import type { FolderApi } from 'tweakpane';
import { formatNumber } from '../../core/format-number.ts';
import { toDegrees } from '../../core/transform/angles.ts';
import {
  DEFAULT_CAMERA,
  hasPerspective,
  PARAMETER_NAMES,
  type Camera,
  type NumericParameter,
} from '../../core/transform/camera.ts';
import { changeCamera, encloseModel } from '../../core/view/fit.ts';
import { pointedParameter } from '../state/layout.ts';
import { spinning, toggleSpin } from '../state/spin.ts';
import { bounds, setView, steer, view } from '../state/view.ts';
import { addButtonRow, addRemark, bind, makeButton } from './binding.ts';
import { draft, propose, refuse } from './camera-draft.ts';
import type { ExactNumberParams } from './exact-number.ts';

type Range = () => readonly [number, number];

const camera = (): Camera => view.value.camera;
const isCustom = (): boolean => view.value.customMatrix !== null;
const radius = (): number => bounds.value?.radius || 1;
const ANGLE: Range = () => [-180, 180];

function aroundModel(axis: number): Range {
  return () => {
    const centre = bounds.value?.centre[axis] ?? 0;
    const reach = Math.max(2 * radius(), Math.abs(centre) * 1e-9);
    return [centre - reach, centre + reach];
  };
}

function lightCellsOf(parameter: keyof Camera, element: HTMLElement): void {
  element.dataset.parameter = parameter;
  for (const name of ['pointerenter', 'focusin'])
    element.addEventListener(name, () => (pointedParameter.value = parameter));
  for (const name of ['pointerleave', 'focusout'])
    element.addEventListener(name, () => (pointedParameter.value = null));
}

function addNumber(
  folder: FolderApi,
  parameter: NumericParameter,
  range: Range,
  hint: string,
): HTMLElement {
  const params: ExactNumberParams = {
    view: 'exact',
    range: computed(range),
    onUnreadable: (text) =>
      refuse(parameter, `"${text}" is not a number. Write it like 1.5, -2e-3 or 16/9.`),
  };
  const { element } = bind(folder, {
    label: PARAMETER_NAMES[parameter],
    symbol: parameter,
    hint,
    params,
    read: () => draft.value?.values[parameter] ?? camera()[parameter],
    write: (value, gesture) => propose(parameter, value, gesture),
    isDisabled: () => isCustom() && parameter !== 'ar',
  });
  addRemark(element, 'problem', () => (draft.value?.at === parameter ? draft.value.message : null));
  effect(() =>
    element
      .querySelector('input')
      ?.setAttribute('aria-invalid', String(parameter in (draft.value?.values ?? {}))),
  );
  lightCellsOf(parameter, element);
  return element;
}

function addSwitch(folder: FolderApi, parameter: 'exz' | 'flipZ', hint: string): void {
  const label = parameter === 'exz' ? 'Exchange' : PARAMETER_NAMES[parameter];
  const write = (on: boolean): void => steer({ [parameter]: on });
  lightCellsOf(
    parameter,
    bind(folder, {
      label,
      symbol: parameter,
      hint,
      read: () => camera()[parameter],
      write,
      isDisabled: isCustom,
    }).element,
  );
}

export function addLookAt(folder: FolderApi): void {
  (['ox', 'oy', 'oz'] as const).forEach((parameter, axis) =>
    addNumber(
      folder,
      parameter,
      aroundModel(axis),
      "The point looked at, in the file's coordinates",
    ),
  );
  addSwitch(folder, 'flipZ', 'Reverses z, so that a right-handed model is not mirrored');
}

export function addRotation(folder: FolderApi): void {
  addNumber(folder, 'rx', ANGLE, 'Degrees. Positive: the observer sinks and looks upward');
  addNumber(folder, 'ry', ANGLE, 'Degrees. Positive: the observer moves right and looks leftward');
  addNumber(folder, 'rz', ANGLE, 'Degrees. Applied last, so it turns the picture');
  const spins = (['rx', 'ry', 'rz'] as const).map((axis) => {
    const button = makeButton(axis[1], `Spin about ${axis[1]}`, () => toggleSpin(axis));
    effect(() => void (button.ariaPressed = String(spinning.value.includes(axis))));
    return button;
  });
  effect(() => spins.forEach((button) => (button.disabled = isCustom())));
  addButtonRow(folder, 'Spin', spins);
}

export function addZoom(folder: FolderApi): void {
  addNumber(folder, 's', () => [0.05 / radius(), 4 / radius()], 'Zoom, the same on all axes');
}

/** Off moves the near plane to the eye, which is the boundary d = −n. */
function setPerspective(on: boolean): void {
  const now = view.peek();
  const { d, f } = now.camera;
  if (!on) return setView(changeCamera(now, { n: 0 - d, f: Math.max(f, 1) }, null));
  const withEye = { ...now.camera, d: d || DEFAULT_CAMERA.d };
  const enclosed = bounds.peek()
    ? encloseModel(withEye, bounds.peek())
    : { ...withEye, n: -withEye.d / 3, f: 1 };
  setView({ ...now, camera: enclosed, planesFollow: true });
}

export function addProjection(folder: FolderApi): void {
  const perspective = bind(folder, {
    label: 'Perspective',
    hint: 'There is perspective while d > −n',
    read: () => hasPerspective(camera()),
    write: setPerspective,
    isDisabled: isCustom,
  });
  addRemark(perspective.element, 'remark', () =>
    isCustom() || hasPerspective(camera())
      ? null
      : 'No projection, because d ≤ −n. Near, far and the exchange have no effect, and depth clips at ±1.',
  );
  const distance = addNumber(folder, 'd', () => [0.1, 12], '');
  effect(() => {
    const fieldOfView = formatNumber(toDegrees(2 * Math.atan(1 / camera().d)));
    distance.title = `From the eye to the point looked at. It sets the strength of perspective and never zooms. Field of view: ${fieldOfView}°`;
  });
  addNumber(
    folder,
    'n',
    () => [-4, 4],
    'z of the near plane, from the point looked at, after scaling',
  );
  addNumber(
    folder,
    'f',
    () => [-4, 4],
    'z of the far plane, from the point looked at, after scaling',
  );
  bind(folder, {
    label: 'Planes follow',
    hint: 'Keep near and far round the model. Setting either switches this off',
    read: () => view.value.planesFollow,
    write: (on) => (on ? setPerspective(true) : setView({ ...view.peek(), planesFollow: false })),
    isDisabled: isCustom,
  });
  addNumber(folder, 'ar', () => [0.25, 4], 'Width / height. Setting it locks it');
  bind(folder, {
    label: 'Lock aspect',
    hint: 'Otherwise the aspect follows the shape of the camera view',
    read: () => view.value.aspectLocked,
    write: (aspectLocked) => setView({ ...view.peek(), aspectLocked }),
  });
  addSwitch(folder, 'exz', 'Exchange x and z after projection, to see depth from the side');
}
