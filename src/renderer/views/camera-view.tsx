import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { orientationMatrix } from '../../core/transform/transform.ts';
import { BACK_FACE_COLOR } from '../../core/view/colors.ts';
import { isFilled } from '../../core/view/display.ts';
import { orbit, pan } from '../../core/view/navigation.ts';
import { cameraFrame } from '../gl/frame.ts';
import { FirstFinding } from '../panels/findings-panel.tsx';
import { attempt } from '../state/notices.ts';
import { warmUp } from '../state/start-up.ts';
import { endGesture, matrix, mesh, paneSize, pictureBox, steerBy, view } from '../state/view.ts';
import type { Steering } from './gestures.ts';
import { Compass, cssSize, projector, SelectionMark } from './marks.tsx';
import { pickAt } from './picking.ts';
import { lasting } from './lasting.ts';
import { Surface } from './surface.tsx';

const frame = lasting(() => mesh.value && cameraFrame(mesh.value, view.value));
const size = computed(() => cssSize(pictureBox.value));

const steering: Steering = {
  orbit: (right, up, gesture) => steerBy((camera) => orbit(camera, right, up), gesture),
  pan(right, up, gesture) {
    const unit = size.peek().height / 2;
    steerBy((camera) => pan(camera, right / unit, up / unit), gesture);
  },
  zoom: (factor, gesture) =>
    steerBy(({ s }) => ({ s: Number((s * factor).toPrecision(6)) }), gesture),
  click: (x, y) => attempt(() => pickAt(frame.peek(), pictureBox.peek(), x, y)),
  end: endGesture,
};

function Marks(): JSX.Element {
  const { camera, customMatrix } = view.value;
  return (
    <>
      {!customMatrix && <Compass rotation={orientationMatrix(camera)} size={size.value} />}
      <SelectionMark project={projector(matrix.value, size.value)} size={size.value} />
    </>
  );
}

function Caption(): JSX.Element {
  const { width, height } = pictureBox.value;
  const { style, tintBackFaces } = view.value.display;
  const isTinting = tintBackFaces && isFilled(style) && Boolean(mesh.value?.triangles.length);
  return (
    <div class="caption">
      <h2 class="chip">Camera</h2>
      <span class="chip quiet">
        {width} × {height}
        {view.value.aspectLocked && ' · aspect locked'}
      </span>
      {view.value.customMatrix && <span class="chip partial">Custom matrix</span>}
      {isTinting && (
        <span class="chip quiet key">
          <i style={{ background: BACK_FACE_COLOR }} /> back faces
        </span>
      )}
    </div>
  );
}

export function CameraView(): JSX.Element {
  return (
    <section class="view camera-view">
      <Surface
        label="Camera view"
        frame={frame}
        room={paneSize}
        box={pictureBox}
        steering={steering}
        onShowing={(showing) => showing !== 'pending' && warmUp()}
      >
        <Marks />
      </Surface>
      <Caption />
      <FirstFinding />
    </section>
  );
}
