// A `.wrl`, a `.tin` or a quick connection lives only in memory, so what is edited in it goes when it closes.
import type { SessionSummary } from '../../shared/protocol/sessions';
import type { SettingsPatch } from '../../shared/world/world';
import { onCall } from '../bridge/engine';

const edited = new Set<string>();

export function followEdits(): void {
  onCall('rules.edit', ({ sessionId }) => edited.add(sessionId));
  // Moving a pane or zooming is no work that anyone would miss.
  onCall('settings.patch', ({ sessionId, patch }) => {
    const { layout, display: _display, ...others } = patch as SettingsPatch;
    if (layout?.buttons || Object.keys(others).length > 0) edited.add(sessionId);
  });
}

export const hasUnsavedEdits = ({ id, savedIn }: SessionSummary) => savedIn === 'memory' && edited.has(id);
