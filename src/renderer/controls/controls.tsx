import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Pane, type FolderApi } from 'tweakpane';
import { layout, setLayout } from '../state/layout.ts';
import { addLookAt, addProjection, addRotation, addZoom } from './camera-controls.ts';
import { addDisplay } from './display-controls.ts';
import { exactNumberPlugin } from './exact-number.ts';
import { addReading } from './reading-controls.ts';

const READING_TITLE = 'Read file as';

const FOLDERS: Readonly<Record<string, (folder: FolderApi) => void>> = {
  'Look at': addLookAt,
  Rotation: addRotation,
  Zoom: addZoom,
  Projection: addProjection,
  Display: addDisplay,
  [READING_TITLE]: addReading,
};

const elements = new Map<string, HTMLElement>();

function setFolded(title: string, isFolded: boolean): void {
  const others = layout.peek().folded.filter((other) => other !== title);
  setLayout({ folded: isFolded ? [...others, title] : others });
}

export function revealReadingControls(): void {
  const folder = elements.get(READING_TITLE);
  const reveal = (): void => {
    folder?.scrollIntoView({ block: 'end' });
    folder?.querySelector<HTMLElement>('select:enabled, input:enabled')?.focus();
  };
  if (!layout.peek().folded.includes(READING_TITLE)) return reveal();
  folder?.addEventListener('transitionend', reveal, { once: true });
  setFolded(READING_TITLE, false);
}

function build(container: HTMLElement): void {
  const pane = new Pane({ container });
  pane.registerPlugin({ id: 'scene-inspector', plugin: exactNumberPlugin });
  // The pane's own title button is hidden by style alone, and has no name.
  pane.element.querySelector('.tp-rotv_b')?.remove();
  for (const [title, fill] of Object.entries(FOLDERS)) {
    const folder = pane.addFolder({ title, expanded: !layout.peek().folded.includes(title) });
    fill(folder);
    elements.set(title, folder.element);
    folder.on(
      'fold',
      ({ expanded }) =>
        expanded === layout.peek().folded.includes(title) && setFolded(title, !expanded),
    );
    effect(() => {
      folder.expanded = !layout.value.folded.includes(title);
      folder.element
        .querySelector('button')
        ?.setAttribute('aria-expanded', String(folder.expanded));
    });
  }
}

export function Controls(): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (container.current && build(container.current)), []);
  return <div class="controls" ref={container} />;
}
