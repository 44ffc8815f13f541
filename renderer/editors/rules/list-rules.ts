import { unpackRules } from '../../../shared/packed-rules';
import type { RuleEntry } from '../../../shared/protocol/rules';
import type { RuleKind } from '../../../shared/world/rules';
import { call } from '../../bridge/engine';

export async function listRules(sessionId: string, kind: RuleKind): Promise<RuleEntry[]> {
  return unpackRules(await call('rules.list', { sessionId, kind }));
}
