import { useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { placeOf } from '../../core/findings/clip.ts';
import { formatToFit, withoutNoise } from '../../core/format-number.ts';
import { vertexAt, vertexCount, type Mesh } from '../../core/mesh/mesh.ts';
import { transformPoint } from '../../core/transform/matrix.ts';
import { selection } from '../state/selection.ts';
import { matrix } from '../state/view.ts';
import { PLACE_NAMES } from './places.ts';

const ROW_HEIGHT = 18;
/** Browsers cap an element's height, so past this a pixel of scrolling covers more of the list. */
const TALLEST_SCROLL = 4_000_000;

const selectedIndex = (): number =>
  selection.value?.kind === 'vertex' ? selection.value.index : -1;

function Row({ mesh, index }: { mesh: Mesh; index: number }): JSX.Element {
  const vertex = vertexAt(mesh, index);
  const place = vertex.every(Number.isFinite)
    ? placeOf(transformPoint(matrix.value, vertex))
    : null;
  return (
    <div
      role="row"
      id={`vertex-${index}`}
      aria-rowindex={index + 2}
      aria-selected={index === selectedIndex()}
      onClick={() => (selection.value = { kind: 'vertex', index })}
    >
      <span role="gridcell" class="quiet">
        {index}
      </span>
      {withoutNoise(vertex)
        .slice(0, mesh.w ? 4 : 3)
        .map((value, axis) => (
          <span key={axis} role="gridcell" title={String(vertex[axis])}>
            {formatToFit(value, mesh.w ? 6 : 8)}
          </span>
        ))}
      <span role="gridcell" class={place === 'inside' ? 'quiet' : 'clipped'}>
        {place ? PLACE_NAMES[place] : 'invalid'}
      </span>
    </div>
  );
}

/** Only the rows on show exist. `first` leads, and the scroll bar follows it. */
export function VertexTable({ mesh }: { mesh: Mesh }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [first, room, placedAt] = [useSignal(0), useSignal(1), useRef(0)];
  const count = vertexCount(mesh);
  const lastFirst = (): number => Math.max(0, count - room.peek());
  const scrollRange = Math.min(Math.max(0, count - room.value) * ROW_HEIGHT, TALLEST_SCROLL);
  const start = Math.min(Math.round(first.value), lastFirst());

  const moveTo = (row: number): void => {
    first.value = Math.max(0, Math.min(row, lastFirst()));
    const element = scroller.current;
    if (!element) return;
    element.scrollTop =
      (first.peek() / (lastFirst() || 1)) * (element.scrollHeight - element.clientHeight);
    placedAt.current = element.scrollTop;
  };
  useLayoutEffect(() => {
    const measure = (): void =>
      void (room.value = Math.max(
        1,
        Math.floor((scroller.current?.clientHeight ?? 0) / ROW_HEIGHT) - 1,
      ));
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    measure();
    return () => observer.disconnect();
  }, []);
  useSignalEffect(() => {
    const [index, rows] = [selectedIndex(), room.value];
    if (index >= 0 && index < first.peek()) moveTo(index);
    else if (index >= first.peek() + rows) moveTo(index - rows + 1);
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -room.peek(),
      PageDown: room.peek(),
      Home: -count,
      End: count,
    };
    if (!(event.key in moves) || count === 0) return;
    event.preventDefault();
    selection.value = {
      kind: 'vertex',
      index: Math.max(0, Math.min(selectedIndex() + moves[event.key], count - 1)),
    };
  };
  const onScroll = ({
    currentTarget: { scrollTop, scrollHeight, clientHeight },
  }: {
    currentTarget: HTMLElement;
  }): void => {
    if (scrollTop !== placedAt.current)
      first.value = (scrollTop / (scrollHeight - clientHeight || 1)) * lastFirst();
    placedAt.current = scrollTop;
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    moveTo(first.peek() + event.deltaY / ROW_HEIGHT / 2);
  };

  const shown = Array.from({ length: Math.min(room.value, count - start) }, (_, at) => start + at);
  return (
    <div
      ref={scroller}
      class="vertex-table"
      role="grid"
      aria-label="Vertices"
      aria-rowcount={count + 1}
      aria-activedescendant={
        shown.includes(selectedIndex()) ? `vertex-${selectedIndex()}` : undefined
      }
      tabIndex={0}
      style={{
        '--columns': mesh.w ? 4 : 3,
        '--row': `${ROW_HEIGHT}px`,
        '--range': `${scrollRange}px`,
      }}
      onKeyDown={onKeyDown}
      onScroll={onScroll}
      onWheel={onWheel}
    >
      <div role="rowgroup">
        <div role="row" aria-rowindex={1}>
          {['index', 'x', 'y', 'z', ...(mesh.w ? ['w'] : []), 'place'].map((name) => (
            <span key={name} role="columnheader" class={`axis-${name}`}>
              {name}
            </span>
          ))}
        </div>
        {shown.map((index) => (
          <Row key={index} mesh={mesh} index={index} />
        ))}
      </div>
    </div>
  );
}
