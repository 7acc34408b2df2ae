import { onOneLine } from './terminal.ts';

export interface Row {
  readonly label: string;
  readonly value: string;
}

/** Labels in one column and values in the next. */
export function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(({ label }) => label.length)) + 2;
  return rows.map(({ label, value }) => `${label.padEnd(width)}${onOneLine(value)}\n`).join('');
}

/** One row an item, with the label on the first. */
export function listRows(label: string, items: readonly string[]): Row[] {
  return items.map((value, index) => ({ label: index === 0 ? label : '', value }));
}

export function findingRows(findings: readonly { code: string; message: string }[]): Row[] {
  const lines = findings.map(({ code, message }) => `[${code}] ${message}`);
  return listRows('Findings', lines.length > 0 ? lines : ['none']);
}

export const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
