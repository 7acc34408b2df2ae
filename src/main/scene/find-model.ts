import { findExample } from '../../core/examples/examples.ts';
import type { ModelLink } from '../../core/presets/preset.ts';
import { locateModel } from '../files/presets/model-path.ts';
import type { LoadedModel, Source } from './source.ts';

export type Whereabouts =
  | { readonly kind: 'found'; readonly source: Source }
  | { readonly kind: 'ask'; readonly path: string }
  | { readonly kind: 'missing' };

export async function isLinkedModel(
  link: ModelLink,
  { source, sha256 }: LoadedModel,
): Promise<boolean> {
  if (link.example) return source.kind === 'example' && source.id === link.example;
  return link.sha256 !== undefined && link.sha256 === (await sha256);
}

/** Looks only where a stranger's preset may lead: inside itself, our examples and its own folder. */
export async function findModel(link: ModelLink, presetFile: string | null): Promise<Whereabouts> {
  const { mesh, example } = link;
  if (mesh) return { kind: 'found', source: { kind: 'embedded', link: { ...link, mesh } } };
  if (example)
    return findExample(example)
      ? { kind: 'found', source: { kind: 'example', id: example } }
      : { kind: 'missing' };
  const { kind, path } = await locateModel(link, presetFile);
  return kind === 'inside' ? { kind: 'found', source: { kind: 'file', path } } : { kind, path };
}

/** What to tell the user when the model on show is not the one the preset was made with. */
export async function mismatch(
  link: ModelLink | null,
  loaded: LoadedModel,
): Promise<string | null> {
  if (!link || !(link.sha256 ?? link.example) || (await isLinkedModel(link, loaded))) return null;
  return link.name === loaded.name
    ? `The view was applied, but ${link.name} differs from the file it was made with.`
    : `The view was applied to ${loaded.name}, but it was made with ${link.name}.`;
}
