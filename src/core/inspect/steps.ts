import type { Camera } from '../transform/camera.ts';
import {
  fromRows,
  IDENTITY,
  mixMatrices,
  multiply,
  rowOf,
  type Matrix,
} from '../transform/matrix.ts';
import { STAGES, type Stage } from '../transform/stages.ts';
import { stageMatrix } from '../transform/transform.ts';
import type { View } from '../view/view.ts';

/** One place on the stage strip, for one view. */
export interface Step extends Pick<Stage, 'id' | 'symbol' | 'title' | 'sentence' | 'parameters'> {
  /** Null where there are no symbols to show. */
  readonly rows: Stage['rows'] | null;
  readonly whySkipped: string | null;
  readonly matrix: (amount: number) => Matrix;
}

const NOT_A_MATRIX = {
  parameters: [],
  rows: null,
  whySkipped: null,
  matrix: (): Matrix => IDENTITY,
};

const MODEL: Step = {
  ...NOT_A_MATRIX,
  id: 'model',
  symbol: 'Model',
  title: 'The model',
  sentence: 'The vertices as the file gives them, before any stage has acted.',
};

const DIVIDE: Step = {
  ...NOT_A_MATRIX,
  id: 'divide',
  symbol: '÷w',
  title: 'Divide by w',
  sentence:
    'Not a matrix: the GPU divides x, y and z by w. Far things shrink, and the frustum becomes the cube from −1 to 1.',
};

function customStep(matrix: Matrix): Step {
  return {
    ...NOT_A_MATRIX,
    id: 'project',
    symbol: 'M',
    title: 'Custom matrix',
    sentence: 'The pasted matrix acts as a whole, since it does not split into the usual stages.',
    matrix: (amount) => mixMatrices(IDENTITY, matrix, amount),
  };
}

function stageStep(stage: Stage, camera: Camera): Step {
  return {
    ...stage,
    whySkipped: stage.whySkipped?.(camera) ?? null,
    matrix: (amount) => stageMatrix(stage, camera, amount),
  };
}

export function stepsOf({ camera, customMatrix }: View): Step[] {
  const middle = customMatrix
    ? [customStep(customMatrix)]
    : STAGES.map((stage) => stageStep(stage, camera));
  return [MODEL, ...middle, DIVIDE];
}

const amountOf = (index: number, position: number): number =>
  Math.min(1, Math.max(0, position - index + 1));

/** The product so far. Position 2.5 is steps 1 and 2 whole, and half of step 3. */
export function productAt(steps: readonly Step[], position: number): Matrix {
  const acting = steps.slice(0, Math.ceil(position) + 1);
  return multiply(...acting.map((step, index) => step.matrix(amountOf(index, position))).reverse());
}

/** How far the divide by w has gone, from 0 to 1. */
export function divideAmount(steps: readonly Step[], position: number): number {
  return amountOf(steps.length - 1, position);
}

/** Where the outside view puts a point: the product so far, with w ignored until the divide. */
export function placementAt(steps: readonly Step[], position: number): Matrix {
  const product = productAt(steps, position);
  const undivided = fromRows(rowOf(product, 0), rowOf(product, 1), rowOf(product, 2), [0, 0, 0, 1]);
  return mixMatrices(undivided, product, divideAmount(steps, position));
}

/** Whether every stage that acts is wholly in the product, which is then the exported matrix. */
export function isWhole(steps: readonly Step[], position: number): boolean {
  return position >= steps.slice(0, -1).findLastIndex((step) => !step.whySkipped);
}
