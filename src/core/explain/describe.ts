import { formatNumber } from '../format-number.ts';
import type { Camera } from '../transform/camera.ts';
import type { Explanation } from './explain.ts';

export interface DescriptionRow {
  readonly label: string;
  readonly value: string;
}

const shown = (value: number): string => formatNumber(value, 6);

function describeParameters(camera: Camera): string {
  return Object.entries(camera)
    .filter(([, value]) => value !== false)
    .map(([name, value]) => (value === true ? `${name} on` : `${name} = ${shown(value)}`))
    .join(', ');
}

/** What the window and the terminal both show, notes included. The findings are listed apart. */
export function describeExplanation(explanation: Explanation): DescriptionRow[] {
  const { eye, fovYDegrees, aspect, near, far, parameters } = explanation;
  const distance = (value: number): string => `${shown(value)} from the ${eye ? 'eye' : 'origin'}`;
  const rows: (readonly [string, string | null])[] = [
    ['Layout', `${explanation.layout}. ${explanation.layoutReason}`],
    ['Depth range', `${explanation.depth}. ${explanation.depthReason}`],
    ['Projection', explanation.projection],
    ['Eye', eye && `(${eye.map(shown).join(', ')})`],
    ['Field of view', fovYDegrees === null ? null : `${shown(fovYDegrees)}° vertically`],
    ['Aspect', aspect === null ? null : shown(aspect)],
    ['Near', near === null ? null : distance(near)],
    ['Far', far === null ? (near === null ? null : 'at infinity') : distance(far)],
    ['Parameters', parameters ? describeParameters(parameters) : explanation.whyNoParameters],
    ['Notes', explanation.notes.join(' ')],
  ];
  return rows.flatMap(([label, value]) => (value ? [{ label, value }] : []));
}
