import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { commandFiles } from "./command-files.ts";
import { digest } from "./digest.ts";
import { fileDigest, isFile } from "./file-digest.ts";
import {
  type FirstFingerprint,
  firstCommandFingerprint,
  firstModuleFingerprint,
} from "./first-release.ts";
import { withoutRunSettings } from "./run-settings.ts";

/** All that is known to decide an objective's scores. */
interface CodeParts {
  /** A problem module, or one that gives a command's space, with its `traceImports`. */
  readonly module?: { readonly path: string; readonly imports: readonly string[] };
  readonly command?: readonly string[];
  readonly scorePattern?: string;
  /** Whether the score is the command's time. */
  readonly time?: boolean;
  /** Files and folders that the user has named. */
  readonly dependsOn?: readonly string[];
}

/** Names an objective's code, wherever it lies and whatever its budget. */
export interface Fingerprint {
  readonly name: string;
  /** What the first release called it, if that could run it. */
  inFirstRelease(): FirstFingerprint | undefined;
  /** A file whose edit, since this was made, has changed the code. */
  editedFile(): string | undefined;
}

function filesBelow(path: string): string[] {
  if (isFile(path)) return [path];
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new RangeError(
      `the dependsOn option ${JSON.stringify(path)}: there is no such file or folder`,
    );
  }
  // Hidden files and Python's caches change when the code does not.
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith(".") && name !== "__pycache__",
  );
  return entries.flatMap((entry) => {
    const below = join(path, entry.name);
    return entry.isDirectory() || isFile(below) ? filesBelow(below) : [];
  });
}

function moduleDigest(path: string): string {
  const source = isFile(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";
  return digest(...withoutRunSettings(source, resolve(path)));
}

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
}

/** The fingerprint of the code as it is now. Checkpoints store its `name`, so every release gives the same. */
export function fingerprint(parts: CodeParts): Fingerprint {
  const { module, command = [], scorePattern, time, dependsOn = [] } = parts;
  const named = command.length > 0 ? commandFiles(command) : [];
  const others = [...(module?.imports ?? []), ...named, ...dependsOn.flatMap(filesBelow)];
  const track = (path: string, read: (path: string) => string) => ({
    path,
    read,
    stamp: stampOf(path),
    content: read(path),
  });
  const files = others.map((path) => track(path, (file) => basename(file) + fileDigest(file)));
  if (module) files.push(track(module.path, moduleDigest));
  const words = command.map((word, i) =>
    i === 0 || named.includes(resolve(word)) ? basename(word) : word,
  );
  const contents = files.map(({ content }) => content).sort();
  return {
    name: digest(JSON.stringify([words, time || scorePattern, contents])),
    inFirstRelease() {
      if (command.length === 0)
        return module && firstModuleFingerprint(module.path, module.imports);
      return module || time || scorePattern !== undefined
        ? undefined
        : firstCommandFingerprint(command, named);
    },
    editedFile: () =>
      files.find((file) => {
        const stamp = stampOf(file.path);
        if (stamp === file.stamp) return false;
        if (file.read(file.path) !== file.content) return true;
        file.stamp = stamp;
        return false;
      })?.path,
  };
}
