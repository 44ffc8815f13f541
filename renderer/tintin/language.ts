// Colouring and completion of TinTin++ commands, for CodeMirror.
import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { StreamLanguage, type StringStream } from '@codemirror/language';
import { fullCommandName, tintinCommands } from '../../shared/tintin/commands';
import { tintinEvents } from '../../shared/tintin/events';

interface State {
  /** Inside a #nop: how many braces it has open. */
  nop: number | undefined;
  inComment: boolean;
}

function nop(stream: StringStream, state: State): string {
  for (let next = stream.peek(); next && state.nop !== undefined; next = stream.peek()) {
    if (state.nop === 0 && (next === ';' || next === '}')) state.nop = undefined;
    else state.nop += next === '{' ? 1 : next === '}' ? -1 : 0;
    if (state.nop !== undefined) stream.next();
  }
  if (state.nop === 0) state.nop = undefined;
  return 'comment';
}

function token(stream: StringStream, state: State): string | null {
  state.inComment ||= stream.sol() && Boolean(stream.match(/^\s*\/\*/));
  if (state.inComment) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  if (state.nop !== undefined) return nop(stream, state);
  const command = stream.match(/^#(\w+)/) as RegExpMatchArray | null;
  if (command && fullCommandName(command[1]!) === 'nop') {
    state.nop = 0;
    return nop(stream, state);
  }
  if (command) return fullCommandName(command[1]!) ? 'keyword' : 'meta';
  if (stream.match(/^(?:[$&*]+(?:[A-Za-z]\w*|\{[\w ]+\})|@+[A-Za-z]\w*(?=\{)|[%&]+\d\d?)/)) return 'variableName';
  if (stream.match(/^(?:<(?:\d{3}|[a-f]{3}|g\d\d|[FB][\da-f]{3}|[FB][\da-f]{6})>|\\(?:x[\da-f]{2}|.))/i))
    return 'string';
  if (stream.match(/^[{};]/)) return 'punctuation';
  if (stream.match(/^\d+(?:\.\d+)?\b/)) return 'number';
  if (!stream.match(/^\w+/)) stream.next();
  return null;
}

function completeTintin(context: CompletionContext): CompletionResult | null {
  const event = context.matchBefore(/#(?:un)?ev\w*\s*\{[A-Z ]*/i);
  if (event) {
    const options = tintinEvents().map(({ name, summary }) => ({ label: name, info: summary }));
    return { from: event.from + event.text.indexOf('{') + 1, options, validFor: /^[A-Z ]*$/i };
  }
  const command = context.matchBefore(/(?<=^\s*|[;{]\s*|\s)#[A-Za-z]*/);
  if (!command) return null;
  const options = tintinCommands()
    .filter(({ summary }) => !summary.startsWith('Not supported'))
    .map(({ name, usage, summary }) => ({ label: `#${name}`, detail: usage.slice(name.length + 2), info: summary }));
  return { from: command.from, options, validFor: /^#[A-Za-z]*$/ };
}

export const tintinLanguage = StreamLanguage.define<State>({
  startState: () => ({ nop: undefined, inComment: false }),
  token,
  languageData: { autocomplete: completeTintin },
});
