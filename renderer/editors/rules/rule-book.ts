// The editor's hold on one kind of rule in one world: the list, the selection, typing not yet saved, undo and redo.
// It outlives the dialog, so a slip can still be undone after the editor was closed.
import { createStore } from 'zustand';
import type { RuleEdit, RuleEntry } from '../../../shared/protocol/rules';
import type { Rule, RuleKind } from '../../../shared/world/rules';
import { call, on, tell } from '../../bridge/engine';
import { toastError } from '../../ui/toast';
import { ALL_KINDS, lookOf } from './kinds';
import { listRules } from './list-rules';

/** Typing is applied after this pause, so that the game is not answered with half a command. */
const TYPING_PAUSE_MS = 700;
const UNDO_STEPS = 200;

const newRuleId = () => crypto.randomUUID().slice(-12);

interface Step {
  edits: RuleEdit[];
  /** Steps in a row with one key are undone as one, such as all the typing in one field. */
  key?: string;
}

interface Draft {
  id: string;
  /** Only the changed ones, so that what a script changes meanwhile is not overwritten. */
  fields: Partial<Rule>;
}

export interface RuleBookState {
  entries?: RuleEntry[];
  selected: string[];
  draft?: Draft;
  /** The rule just made, whose form takes the focus, and the line to try it on. */
  fresh?: { id: string; sample: string };
  undo: Step[];
  redo: Step[];
}

export class RuleBook {
  readonly store = createStore<RuleBookState>(() => ({ selected: [], undo: [], redo: [] }));
  /** Each call waits for the one before, so that every edit starts from the list that the last one left. */
  private queue: Promise<unknown> = Promise.resolve();
  private refreshing = false;
  private pause: ReturnType<typeof setTimeout> | undefined;
  /** Unfinished rules that were off before they were emptied, and so stay off. */
  private readonly offByChoice = new Set<string>();

  constructor(
    readonly sessionId: string,
    readonly kind: RuleKind,
  ) {}

  refresh(): void {
    if (this.refreshing) return;
    this.refreshing = true;
    this.enqueue(() => {
      this.refreshing = false;
      return this.load();
    });
  }

  select(selected: string[]): void {
    this.save();
    this.store.setState({ selected, fresh: undefined });
  }

  /** Selects a rule, once the list that is on its way has come. */
  reveal(id: string): void {
    this.enqueue(() => this.store.setState({ selected: [id], fresh: undefined }));
  }

  add(fields: Partial<Rule> = {}, sample = ''): void {
    // The engine fills in the other fields.
    const rule = this.heldBack({ id: newRuleId(), ...lookOf(this.kind).fresh, ...fields } as Rule);
    // The old form goes at once, or quick typing would land in it.
    this.select([]);
    this.edit(() => [{ type: 'put', rule }], { selected: [rule.id], fresh: { id: rule.id, sample } });
  }

  /** Changes fields of a rule. With `typing`, the engine hears of it later. */
  change(id: string, fields: Partial<Rule>, typing = false): void {
    const { draft } = this.store.getState();
    if (draft && draft.id !== id) this.save();
    this.store.setState({ draft: { id, fields: { ...(draft?.id === id && draft.fields), ...fields } } });
    clearTimeout(this.pause);
    if (!typing) this.save();
    // Half a pattern is broken or matches too much, so it waits until the field is left.
    else if (!('pattern' in fields)) this.pause = setTimeout(() => this.save(), TYPING_PAUSE_MS);
  }

  /** Applies what is still only typed. Settles when every edit so far has reached the engine. */
  save(): Promise<unknown> {
    clearTimeout(this.pause);
    const { draft } = this.store.getState();
    if (!draft) return this.queue;
    return this.enqueue(async () => {
      const rule = this.changedBy(draft);
      try {
        if (!rule) return;
        const typedOnly = Object.values(draft.fields).every((value) => typeof value !== 'boolean');
        await this.record([{ type: 'put', rule }], typedOnly ? `${rule.id} ${Object.keys(draft.fields)}` : undefined);
      } finally {
        if (this.store.getState().draft === draft) this.store.setState({ draft: undefined });
      }
    });
  }

  /** Goes ahead of the queue, which a closing window cannot wait for. */
  saveAtOnce(): void {
    const { draft } = this.store.getState();
    const rule = draft && this.changedBy(draft);
    if (rule) tell('rules.edit', { sessionId: this.sessionId, kind: this.kind, edits: [{ type: 'put', rule }] });
  }

  changeAll(ids: readonly string[], fields: Partial<Rule>): void {
    this.edit(() =>
      this.rulesOf(ids).map((rule) => ({ type: 'put', rule: this.heldBack({ ...rule, ...fields } as Rule, rule) })),
    );
  }

  /** Removes from the end, which spares the engine renumbering the rest after each one. */
  remove(ids: readonly string[], selected: string[] = []): void {
    this.edit(
      () =>
        this.rulesOf(ids)
          .reverse()
          .map(({ id }) => ({ type: 'remove', id })),
      { selected },
    );
  }

  duplicate(ids: readonly string[]): void {
    this.save();
    this.enqueue(async () => {
      const originals = this.rulesOf(ids);
      const after = this.entries().findIndex(({ rule }) => rule === originals.at(-1)) + 1;
      const copies = originals.map((rule) => ({ ...rule, id: newRuleId() }));
      await this.record(copies.map((rule, offset) => ({ type: 'put', rule, index: after + offset })));
      this.store.setState({ selected: copies.map(({ id }) => id) });
    });
  }

  /** Moves the rules, in their present order, to just before or after another. */
  move(ids: readonly string[], targetId: string, side: 'before' | 'after'): void {
    if (ids.includes(targetId)) return;
    this.edit(() => {
      const order = this.entries().map(({ rule }) => rule.id);
      const moved = this.rulesOf(ids).map(({ id }) => id);
      return (side === 'after' ? moved.reverse() : moved).map((id) => {
        order.splice(order.indexOf(id), 1);
        const index = order.indexOf(targetId) + Number(side === 'after');
        order.splice(index, 0, id);
        return { type: 'move', id, index };
      });
    });
  }

  /** Takes the last step of one stack, and puts its opposite on the other. */
  travel(from: 'undo' | 'redo'): void {
    const to = from === 'undo' ? 'redo' : 'undo';
    this.save();
    this.enqueue(async () => {
      const { [from]: steps, [to]: opposites } = this.store.getState();
      const step = steps.at(-1);
      if (!step) return;
      this.store.setState({ [from]: steps.slice(0, -1) });
      const edits = await this.apply(step.edits);
      const selected = step.edits.flatMap((edit) => (edit.type === 'put' ? String(edit.rule.id) : []));
      this.store.setState({ [to]: [...opposites, { edits }], selected, fresh: undefined });
    });
  }

  private edit(makeEdits: () => RuleEdit[], after: Partial<RuleBookState> = {}): void {
    this.save();
    this.enqueue(async () => {
      await this.record(makeEdits());
      this.store.setState(after);
    });
  }

  private async record(edits: RuleEdit[], key?: string): Promise<void> {
    if (edits.length === 0) return;
    const opposite = await this.apply(edits);
    this.store.setState(({ undo }) => ({
      undo: key && undo.at(-1)?.key === key ? undo : [...undo, { edits: opposite, key }].slice(-UNDO_STEPS),
      redo: [],
    }));
  }

  private async apply(edits: RuleEdit[]): Promise<RuleEdit[]> {
    const opposite = await call('rules.edit', { sessionId: this.sessionId, kind: this.kind, edits });
    await this.load();
    return opposite;
  }

  private async load(): Promise<void> {
    this.store.setState({ entries: await listRules(this.sessionId, this.kind) });
  }

  /** Undefined if the rule is gone, or is as the draft has it already. */
  private changedBy({ id, fields }: Draft): Rule | undefined {
    const [saved] = this.rulesOf([id]);
    const rule = saved && this.heldBack({ ...saved, ...fields } as Rule, saved);
    return JSON.stringify(rule) === JSON.stringify(saved) ? undefined : rule;
  }

  /** An empty pattern matches every line, so an unfinished rule stays off, and comes on once it is finished. */
  private heldBack(rule: Rule, before?: Rule): Rule {
    const { lacks } = lookOf(this.kind);
    const wasUnfinished = before !== undefined && lacks(before) !== undefined;
    // A file may hold such a rule on purpose.
    if (wasUnfinished && before.enabled) return rule;
    if (!lacks(rule)) return wasUnfinished && !this.offByChoice.has(rule.id) ? { ...rule, enabled: true } : rule;
    if (before && !wasUnfinished) this.offByChoice[before.enabled ? 'delete' : 'add'](rule.id);
    return { ...rule, enabled: false };
  }

  private entries(): RuleEntry[] {
    return this.store.getState().entries ?? [];
  }

  private rulesOf(ids: readonly string[]): Rule[] {
    const wanted = new Set(ids);
    return this.entries().flatMap(({ rule }) => (wanted.has(rule.id) ? [rule] : []));
  }

  private enqueue(work: () => unknown): Promise<unknown> {
    this.queue = this.queue.then(work).catch(toastError);
    return this.queue;
  }
}

const books = new Map<string, RuleBook>();

export function ruleBook(sessionId: string, kind: RuleKind): RuleBook {
  const book = books.get(`${sessionId} ${kind}`) ?? new RuleBook(sessionId, kind);
  books.set(`${sessionId} ${kind}`, book);
  return book;
}

export function saveAllRules(sessionId: string): Promise<unknown> {
  return Promise.all(ALL_KINDS.map((kind) => books.get(`${sessionId} ${kind}`)?.save()));
}

export function forgetRuleBooks(sessionId: string): void {
  for (const kind of ALL_KINDS) books.delete(`${sessionId} ${kind}`);
}

on('session.closed', ({ sessionId }) => forgetRuleBooks(sessionId));
window.addEventListener('beforeunload', () => {
  for (const book of books.values()) book.saveAtOnce();
});
