import { effect } from '@preact/signals';
import { Pane, type FolderApi } from 'tweakpane';
import { layout } from '../state/layout.ts';
import { addLookAt, addProjection, addRotation, addZoom } from './camera-controls.ts';
import { addDisplay } from './display-controls.ts';
import { exactNumberPlugin } from './exact-number.ts';
import { READING_TITLE, setFolded } from './folders.ts';
import { addReading } from './reading-controls.ts';

const FOLDERS: Readonly<Record<string, (folder: FolderApi) => void>> = {
  'Look at': addLookAt,
  Rotation: addRotation,
  Zoom: addZoom,
  Projection: addProjection,
  Display: addDisplay,
  [READING_TITLE]: addReading,
};

export function buildPane(container: HTMLElement): void {
  const pane = new Pane({ container });
  pane.registerPlugin({ id: 'scene-inspector', plugin: exactNumberPlugin });
  // The pane's own title button is hidden by style alone, and has no name.
  pane.element.querySelector('.tp-rotv_b')?.remove();
  for (const [title, fill] of Object.entries(FOLDERS)) {
    const folder = pane.addFolder({ title, expanded: !layout.peek().folded.includes(title) });
    fill(folder);
    folder.element.dataset.folder = title;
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
