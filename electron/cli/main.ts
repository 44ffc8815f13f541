// The command line. A command's code is loaded only when it is the one that runs.
import { messageOf } from '../../shared/problem';
import { VERSION } from '../../shared/version';

const USAGE = `Kiln, a MUD client

  kiln run FILE           play in this terminal: a Kiln world, a .wrl, a .tin or a telnet:// link
  kiln FILE               the same
  kiln serve [FILE...]    play in a browser; --port N picks the port
  kiln check FILE...      say what is wrong or unsupported, without connecting
  kiln convert IN OUT     convert between .kiln, .wrl and .tin
  kiln pcretest [FILE]    try patterns, in pcre2test's format

run, serve, check and convert also take:

  --config DIR            the data folder
  --allow-dir DIR         let scripts use the files in DIR; may be repeated
  --allow-shell           let scripts run programs
  --charset NAME          the charset of files that do not say which they are in
`;

type Command = (args: string[]) => Promise<number>;

const COMMANDS: Record<string, () => Promise<Command>> = {
  run: async () => (await import('./run')).runCommand,
  serve: async () => (await import('./serve')).serveCommand,
  check: async () => (await import('./check')).checkCommand,
  convert: async () => (await import('./convert')).convertCommand,
  pcretest: async () => (await import('./pcretest')).pcretestCommand,
};

async function main(args: string[]): Promise<number> {
  const [name = '', ...rest] = args;
  if (name === '--version' || name === '-v') process.stdout.write(`${VERSION}\n`);
  else if (name === 'help' || name === '-h' || (name !== 'pcretest' && args.includes('--help')))
    process.stdout.write(USAGE);
  else if (Object.hasOwn(COMMANDS, name)) return (await COMMANDS[name]!())(rest);
  else if (/[./\\]|^--/.test(name)) return main(['run', ...args]);
  else {
    process.stderr.write(name ? `kiln: there is no command named ${name}\n\n${USAGE}` : USAGE);
    return 2;
  }
  return 0;
}

/** Node's own words for an unknown flag are about positional arguments. */
function describeFailure(error: unknown): string {
  const flag = /^Unknown option '(.*?)'/.exec(messageOf(error))?.[1];
  return flag ? `there is no flag ${flag}; see kiln --help` : messageOf(error);
}

main(process.argv.slice(2)).then(
  (code) => {
    process.exitCode = code;
  },
  (error) => {
    process.stderr.write(`kiln: ${describeFailure(error)}\n`);
    process.exitCode = 2;
  },
);
