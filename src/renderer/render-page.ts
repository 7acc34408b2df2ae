import { messageOf } from '../core/input-error.ts';
import { request } from './bridge.ts';
import { drawPicture } from './gl/picture.ts';

try {
  const { model, view, picture } = await request('takeRenderJob');
  await request('finishRenderJob', {
    ok: true,
    value: await drawPicture(model.mesh, view, picture),
  });
} catch (error) {
  await request('finishRenderJob', { ok: false, message: messageOf(error) });
}
