// What can be done to a room, from its menu and from the keyboard.
import { Footprints, Link2, MapPin, Pencil, Trash2 } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import type { MapEdit, MapStatus, SheetRoom } from '../../shared/protocol/map';
import { focusInput } from '../app/focus';
import { tell } from '../bridge/engine';
import { lazyDialog } from '../ui/dialogs';
import type { MenuEntry } from '../ui/menu';
import type { MapView } from './use-map';

export const openRoomDialog = lazyDialog(() => import('./room-dialog'));
const openLinkDialog = lazyDialog(() => import('./link-dialog'));

export const ZOOM_STEP = 1.3;
const ARROWS: Record<string, [east: number, north: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function walkTo(sessionId: string, view: MapView, vnum: number): void {
  tell('map.walk', { sessionId, vnum });
  view.select(undefined);
  view.follow(true);
}

export function roomMenu(sessionId: string, view: MapView, { vnum, x, y, z }: SheetRoom): MenuEntry[] {
  const edit = (change: MapEdit) => () => tell('map.edit', { sessionId, edit: change });
  return [
    { label: 'Walk Here', icon: Footprints, shortcut: 'Enter', onSelect: () => walkTo(sessionId, view, vnum) },
    { label: 'I am here', icon: MapPin, onSelect: () => tell('map.locate', { sessionId, vnum }) },
    'separator',
    { label: 'Edit Room…', icon: Pencil, shortcut: 'F2', onSelect: () => openRoomDialog({ sessionId, vnum }) },
    { label: 'Add an Exit…', icon: Link2, onSelect: () => openLinkDialog({ sessionId, vnum }) },
    { label: 'Move Up a Level', onSelect: edit({ type: 'move', vnum, x, y, z: z + 1 }) },
    { label: 'Move Down a Level', onSelect: edit({ type: 'move', vnum, x, y, z: z - 1 }) },
    'separator',
    { label: 'Delete Room', icon: Trash2, shortcut: 'Del', danger: true, onSelect: edit({ type: 'delete', vnum }) },
  ];
}

export function stepLevel({ sheet, z, showLevel }: MapView, step: number): (() => void) | undefined {
  const height = sheet?.heights[sheet.heights.indexOf(z) + step];
  return height === undefined ? undefined : () => showLevel(height);
}

/** What a key does on the canvas, if anything. */
export function keyAction(
  event: KeyboardEvent,
  sessionId: string,
  status: MapStatus,
  view: MapView,
): (() => void) | undefined {
  const { key, shiftKey } = event;
  if (event.ctrlKey || event.metaKey) {
    const call = { z: shiftKey ? 'map.redo' : 'map.undo', y: 'map.redo' }[key.toLowerCase()];
    return call ? () => tell(call as 'map.undo' | 'map.redo', { sessionId }) : undefined;
  }
  const room = view.sheet?.room(view.selected);
  const arrow = ARROWS[key];
  if (arrow && shiftKey && room) {
    const edit = { type: 'move', vnum: room.vnum, x: room.x + arrow[0], y: room.y + arrow[1], z: room.z } as const;
    return () => tell('map.edit', { sessionId, edit });
  }
  if (arrow) return () => selectNext(view, room ?? view.sheet?.room(status.here?.vnum), arrow);
  const actions: Record<string, (() => void) | undefined> = {
    '+': () => view.camera.zoomBy(ZOOM_STEP),
    '=': () => view.camera.zoomBy(ZOOM_STEP),
    '-': () => view.camera.zoomBy(1 / ZOOM_STEP),
    PageUp: stepLevel(view, 1),
    PageDown: stepLevel(view, -1),
    Home: () => view.follow(true),
    Escape: () => (room ? view.select(undefined) : focusInput(sessionId)),
    Enter: room && (() => walkTo(sessionId, view, room.vnum)),
    F2: room && (() => openRoomDialog({ sessionId, vnum: room.vnum })),
    Delete: room && (() => tell('map.edit', { sessionId, edit: { type: 'delete', vnum: room.vnum } })),
  };
  return actions[key];
}

function selectNext(view: MapView, from: SheetRoom | undefined, [east, north]: [number, number]): void {
  const level = view.sheet?.level(view.z);
  const next = from?.z === view.z ? level?.nextFrom(from, east, north) : level?.rooms[0];
  if (!next) return;
  view.select(next.vnum);
  if (view.camera.shows(next)) return;
  view.follow(false);
  view.camera.moveTo(next);
}
