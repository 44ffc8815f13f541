// Finds what is wrong or unsupported in a script and the files that it reads, without running any of it.
import { realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { messageOf, type Problem } from '../../../shared/problem';
import { fullCommandName } from '../../../shared/tintin/commands';
import { readBytes } from '../../store/text-file';
import { commandNamed } from '../command-table';
import { commandAfterBlock, eachCommand, readCommandWord } from '../syntax/arguments';
import { charsetName, decodeScript } from '../syntax/charset';
import { commandCharacterOf, type FileCommand, lineAt, parseScriptFile } from '../syntax/script-file';
import { Checker, type Findings, isLiteral } from './checker';
import { sessionsNear } from './neighbours';

/** Deeper than any script that a person wrote, and well within the stack. */
const MAX_NESTING = 200;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

class Survey {
  private readonly problems: Problem[] = [];
  private readonly seen = new Set<string>();
  private readonly sessions = new Set(['gts', 'ats']);
  /** A word that is no command may be a session that is opened further on. */
  private readonly unknownWords = new Map<Problem, string>();
  private takesAnyWord = false;
  private commandCharacter = '#';
  private gameCharset: string | undefined;

  constructor(
    private readonly folder: string,
    private readonly charset: string | undefined,
  ) {}

  result(): Problem[] {
    if (this.unknownWords.size > 0) for (const name of sessionsNear(this.folder)) this.sessions.add(name);
    return this.problems.filter((problem) => {
      const word = this.unknownWords.get(problem);
      if (word === undefined) return true;
      return !this.sessions.has(word) && !(this.takesAnyWord && !fullCommandName(word));
    });
  }

  file(path: string): void {
    try {
      const bytes = readBytes(path);
      if (this.seen.has(realpathSync(path))) return;
      this.seen.add(realpathSync(path));
      const { text, doubt } = decodeScript(bytes, path, this.charset, this.gameCharset);
      if (doubt) this.problems.push({ path, line: doubt.line ?? 1, message: doubt.message });
      this.text(text, path);
    } catch (error) {
      this.problems.push({ path, line: 1, message: messageOf(error) });
    }
  }

  text(source: string, path: string): void {
    const parsed = parseScriptFile(source);
    if (parsed.fault) {
      this.problems.push({
        path,
        line: parsed.fault.line,
        message: `${parsed.fault.message}, so none of the file runs`,
      });
      return;
    }
    this.commandCharacter = commandCharacterOf(parsed) ?? this.commandCharacter;
    for (const command of parsed.commands) this.commands(command.text, 0, command, path, 0);
  }

  private commands(text: string, base: number, source: FileCommand, path: string, nesting: number): void {
    if (nesting > MAX_NESTING) return;
    eachCommand(text, (statement, start) => {
      if (statement[0] !== this.commandCharacter) return;
      const findings = this.findings(source, path, nesting);
      const { word, end } = readCommandWord(statement);
      const name = this.sessions.has(word) ? undefined : fullCommandName(word);
      const shape = name && commandNamed(name)?.shape;
      const cut = shape ? commandAfterBlock(statement, end, shape) : undefined;
      const checker = new Checker(name ?? word, statement.slice(end, cut), base + start + end, findings);
      const before = this.problems.length;
      if (name) commandNamed(name)?.check?.(checker);
      else if (/^[\d(]/.test(word) || !isLiteral(word) || this.sessions.has(word)) checker.body();
      else checker.complain('there is no such command or session');
      // Even a command that Kiln does not support, such as #test, may turn out to be a session's name.
      const isAboutWord = !name || /does not support this/.test(this.problems[before]?.message ?? '');
      if (isAboutWord && this.problems.length === before + 1 && isLiteral(word))
        this.unknownWords.set(this.problems[before]!, word);
      if (cut) this.commands(statement.slice(cut), base + start + cut, source, path, nesting + 1);
    });
  }

  private findings(source: FileCommand, path: string, nesting: number): Findings {
    const complain = (offset: number, message: string) =>
      void this.problems.push({ path, line: lineAt(source, offset), message });
    return {
      complain,
      body: (text, offset) => this.commands(text, offset, source, path, nesting + 1),
      file: (name, offset) => {
        const found = this.locate(name, path);
        if (found) this.file(found);
        // A file that an alias or a trigger reads may well be written first.
        else if (nesting === 0 && !isAbsolute(name) && name[0] !== '~')
          complain(offset, `the file ${name} is not there`);
      },
      session: ({ name }) => {
        this.sessions.add(name);
        this.takesAnyWord ||= !isLiteral(name);
      },
      configured: (name, value) => {
        if (name === 'tintin char') this.commandCharacter = value;
        if (name === 'charset') this.gameCharset = charsetName(value);
      },
      event: (name) => {
        this.takesAnyWord ||= name === 'UNKNOWN COMMAND';
      },
    };
  }

  /** A script names files from the folder that it is started in, which may lie above a module that is checked alone. */
  private locate(name: string, from: string): string | undefined {
    const folders = [this.folder];
    for (let folder = resolve(dirname(from)); !folders.includes(folder, 1); folder = dirname(folder))
      folders.push(folder);
    const found = folders.map((folder) => resolve(folder, name.replace(/^~(?=\/)/, homedir))).find(isFile);
    return found && (isAbsolute(this.folder) ? found : join('.', relative('.', found)));
  }
}

export function checkTintin(path: string, charset?: string): Problem[] {
  const survey = new Survey(dirname(path), charset);
  survey.file(path);
  return survey.result();
}

/** For a world's own TinTin++ commands. `path` names them in the problems, and files are looked for in `folder`. */
export function checkTintinText(text: string, path: string, folder = dirname(path)): Problem[] {
  const survey = new Survey(folder, undefined);
  survey.text(text, path);
  return survey.result();
}

/** For a rule's action, whose lines are joined as they are inside braces. */
export const checkTintinAction = (action: string, path: string, folder = dirname(path)) =>
  checkTintinText(`#else {${action}}`, path, folder);
