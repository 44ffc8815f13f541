import { useRef, useState } from 'react';
import type { Settings } from '../../shared/world/world';
import { toastError } from '../ui/toast';
import { changeSettings, useSettings } from './settings';

type SectionName = 'connection' | 'login' | 'commands' | 'display' | 'input' | 'logging' | 'scripts' | 'switches';

/** Ties an editor page's controls to a section of the settings. A change shows at once, ahead of the engine's answer. */
export function useSection<Name extends SectionName>(sessionId: string, name: Name) {
  type Values = Settings[Name];
  const saved = useSettings(sessionId)![name];
  const [unsaved, setUnsaved] = useState<Partial<Values>>({});
  const inFlight = useRef(0);

  const values: Values = { ...saved, ...unsaved };
  const change = (patch: Partial<Values>) => {
    setUnsaved((before) => ({ ...before, ...patch }));
    inFlight.current++;
    return changeSettings(sessionId, { [name]: patch })
      .catch(toastError)
      .finally(() => --inFlight.current === 0 && setUnsaved({}));
  };
  const set = (field: keyof Values) => (value: unknown) => change({ [field]: value } as Partial<Values>);
  return {
    values,
    change,
    bind: <Field extends keyof Values>(field: Field) => ({ value: values[field], onChange: set(field) }),
    toggle: (field: keyof Values) => ({ checked: values[field] === true, onChange: set(field) }),
  };
}
