import { Command, CommanderError } from "commander";
import manifest from "../../package.json";
import { diskFault } from "../hosts/node/disk-fault.ts";
import { Fault, Faults } from "../model/fault.ts";

/** In the order of the help text. Each is a file in `commands/`, which is loaded only when needed. */
const COMMANDS =
  `studio init new import list show mark check build dev serve publish exam scan review grade gradebook
  export run-checks wording`.split(/\s+/);
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

const program = new Command("psetgen")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('Run "psetgen --help", or a command with --help.')
  .exitOverride();

async function addCommand(name: string): Promise<void> {
  const module: { define(command: Command): void } = await import(`./commands/${name}.ts`);
  module.define(program.command(name).option("--dir <course>", "the course folder", "."));
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const shown = diskFault(error, "used");
  if (!(shown instanceof Fault || shown instanceof Faults)) throw error;
  console.error(shown instanceof Fault ? String(shown) : shown.message);
  return 1;
}

// Exiting runs the handlers that remove unfinished output and stop browsers and interpreters.
for (const [signal, code] of Object.entries(SIGNALS)) process.on(signal, () => process.exit(code));
process.stdout.on("error", () => process.exit());

try {
  const asked = COMMANDS.filter((name) => name === process.argv[2]);
  for (const name of asked.length > 0 ? asked : COMMANDS) await addCommand(name);
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
