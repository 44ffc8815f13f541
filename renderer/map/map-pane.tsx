import { FolderOpen, Map as MapIcon, Square } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { MapStatus } from '../../shared/protocol/map';
import type { SessionProps } from '../app/feature';
import { useIsActive } from '../app/sessions';
import { changeSettings, useSettings } from '../app/settings';
import { tell } from '../bridge/engine';
import { Button, IconButton } from '../ui/button';
import { EmptyState } from '../ui/empty-state';
import { Select, Switch } from '../ui/inputs';
import { Menu, type MenuEntry } from '../ui/menu';
import { toastError } from '../ui/toast';
import { MapCanvas } from './map-canvas';
import { TOOLS, ToolButtons, ViewButtons } from './map-controls';
import { clearMap, countRooms, exportMap, importMap } from './map-files';
import { countSteps } from './room-card';
import { RoomSearch } from './room-search';
import type { Tool } from './use-gestures';
import { useMapStatus, useMapView } from './use-map';
import './map.css';

type StatusProps = SessionProps & { status: MapStatus };

export default function MapPane({ sessionId }: SessionProps) {
  const status = useMapStatus(sessionId);
  if (!status) return null;
  return (
    <div className="map-pane">
      {status.roomCount > 0 ? (
        <MapBody sessionId={sessionId} status={status} />
      ) : (
        <NoMap sessionId={sessionId} status={status} />
      )}
    </div>
  );
}

function AutoSwitch({ sessionId }: SessionProps) {
  const auto = useSettings(sessionId)?.map.auto ?? false;
  const change = (on: boolean) => changeSettings(sessionId, { map: { auto: on } }).catch(toastError);
  return <Switch label="Map as I walk" checked={auto} onChange={change} />;
}

function NoMap({ sessionId, status }: StatusProps) {
  const action = (
    <div className="stack map-start">
      <AutoSwitch sessionId={sessionId} />
      <Button small onClick={() => importMap(sessionId)}>
        Import a TinTin++ Map…
      </Button>
      {status.undo && (
        <Button small onClick={() => tell('map.undo', { sessionId })}>
          Undo {status.undo}
        </Button>
      )}
    </div>
  );
  return (
    <EmptyState icon={MapIcon} title="No map yet" action={action}>
      Switch mapping on and walk about. Each room appears here as you find it.
    </EmptyState>
  );
}

function MapBody({ sessionId, status }: StatusProps) {
  const view = useMapView(sessionId, status);
  const [tool, setTool] = useState<Tool>('walk');
  const menu = (): MenuEntry[] => [
    { label: 'Import a TinTin++ Map…', onSelect: () => importMap(sessionId) },
    { label: 'Export for TinTin++…', onSelect: () => exportMap(sessionId) },
    'separator',
    { label: 'Clear the Map…', danger: true, onSelect: () => clearMap(sessionId) },
  ];
  const areas = status.areas.map(({ name }) => ({ value: name, label: name || 'No area' }));
  return (
    <>
      <div className="map-bar">
        <RoomSearch sessionId={sessionId} label="Find a room" onPick={view.showRoom} />
        {areas.length > 1 && <Select aria-label="Area" options={areas} value={view.area} onChange={view.showArea} />}
        <Menu items={menu}>
          <IconButton small icon={FolderOpen} label="Import, export or clear the map" />
        </Menu>
      </div>
      <div className="map-stage">
        <MapCanvas sessionId={sessionId} status={status} view={view} tool={tool} menu={menu} />
        <ViewButtons view={view} />
      </div>
      <Whereabouts sessionId={sessionId} status={status} hint={TOOLS[tool].hint} />
      <div className="map-bar">
        <AutoSwitch sessionId={sessionId} />
        <span className="grow" />
        <ToolButtons sessionId={sessionId} status={status} tool={tool} onTool={setTool} />
      </div>
    </>
  );
}

function Whereabouts({ sessionId, status, hint }: StatusProps & { hint: string }) {
  const { walk, walkProblem, here, roomCount } = status;
  const stoppable = useIsActive(sessionId) && walk !== undefined;
  useEffect(() => {
    if (!stoppable) return;
    const stop = ({ key }: KeyboardEvent) => key === 'Escape' && tell('map.stop', { sessionId });
    addEventListener('keydown', stop, true);
    return () => removeEventListener('keydown', stop, true);
  }, [stoppable, sessionId]);

  const place = here?.name ?? 'Right-click your room: "I am here".';
  const text = walk ? `To ${walk.to}: ${countSteps(walk.rooms.length)}` : (walkProblem ?? (hint || place));
  return (
    <div className="map-bar map-whereabouts" data-problem={Boolean(walkProblem)}>
      <span className="grow truncate" role="status" aria-live={walk ? 'off' : 'polite'} title={text}>
        {text}
      </span>
      {walk ? (
        <Button small variant="primary" icon={Square} title="Esc" onClick={() => tell('map.stop', { sessionId })}>
          Stop
        </Button>
      ) : (
        !walkProblem && <span className="muted map-count">{countRooms(roomCount)}</span>
      )}
    </div>
  );
}
