import { layout, setLayout } from '../state/layout.ts';

export const READING_TITLE = 'Read file as';

export function setFolded(title: string, isFolded: boolean): void {
  const others = layout.peek().folded.filter((other) => other !== title);
  setLayout({ folded: isFolded ? [...others, title] : others });
}

export function revealReadingControls(): void {
  const folder = document.querySelector(`[data-folder="${READING_TITLE}"]`);
  const reveal = (): void => {
    folder?.scrollIntoView({ block: 'end' });
    folder?.querySelector<HTMLElement>('select:enabled, input:enabled')?.focus();
  };
  if (!layout.peek().folded.includes(READING_TITLE)) return reveal();
  folder?.addEventListener('transitionend', reveal, { once: true });
  setFolded(READING_TITLE, false);
}
