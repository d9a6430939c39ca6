import { randomUUID } from 'node:crypto';

/** Where messages go. Any text may come from an engine or a stranger. */
export interface Log {
  info(text: string): void;
  warn(text: string): void;
  /** Replaces the last progress line in a terminal; elsewhere most calls print nothing. */
  progress(text: string): void;
  /** Shows the output of a build as it comes. */
  section<T>(title: string, body: (write: (text: string) => void) => Promise<T>): Promise<T>;
}

export interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

const PLAIN_PROGRESS_MS = 30_000;
const CLEAR_LINE = '\r\x1b[2K';

/** A log on plain streams. Under GitHub's runner, nothing written through it is obeyed as a workflow command. */
export class StreamLog implements Log {
  private live = false;
  private lastProgress: number | undefined;

  constructor(
    private readonly results: Stream = process.stdout,
    private readonly status: Stream = process.stderr,
    private readonly underRunner = process.env['GITHUB_ACTIONS'] === 'true',
  ) {}

  info(text: string): void {
    this.print(this.results, text);
  }

  warn(text: string): void {
    this.print(this.status, `warning: ${text}`);
  }

  error(text: string): void {
    this.print(this.status, `error: ${text}`);
  }

  progress(text: string): void {
    const now = Date.now();
    this.lastProgress ??= now;
    if (this.status.isTTY) {
      this.status.write(CLEAR_LINE + text.slice(0, (this.status.columns || 80) - 1));
      this.live = true;
    } else if (now - this.lastProgress >= PLAIN_PROGRESS_MS) {
      this.lastProgress = now;
      this.print(this.status, text);
    }
  }

  async section<T>(title: string, body: (write: (text: string) => void) => Promise<T>): Promise<T> {
    this.clearProgress();
    const { stop, resume } = commandGuard();
    this.status.write(this.underRunner ? `::group::${title}\n${stop}` : `${title}\n`);
    try {
      return await body((text) => this.status.write(text));
    } finally {
      if (this.underRunner) this.status.write(`\n${resume}::endgroup::\n`);
    }
  }

  private clearProgress(): void {
    if (this.live) this.status.write(CLEAR_LINE);
    this.live = false;
  }

  private print(stream: Stream, text: string): void {
    this.clearProgress();
    const lines = `${text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')}\n`;
    if (this.underRunner && /::|##\[/.test(lines)) {
      const { stop, resume } = commandGuard();
      stream.write(stop + lines + resume);
    } else {
      stream.write(lines);
    }
  }
}

/** Between these two lines the runner obeys no workflow command. */
function commandGuard(): { stop: string; resume: string } {
  const token = randomUUID();
  return { stop: `::stop-commands::${token}\n`, resume: `::${token}::\n` };
}

const nowhere: Stream = { write: () => undefined };
export const SILENT: Log = new StreamLog(nowhere, nowhere, false);
